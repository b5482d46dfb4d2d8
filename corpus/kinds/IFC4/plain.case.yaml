format_version: 5
about: Rectangles, circles and the ellipse, solid and hollow.
golden: true
with: [none]
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
