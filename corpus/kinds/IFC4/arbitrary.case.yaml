format_version: 5
about: Profiles that are bounded by curves, follow a centre line, or are made of others.
golden: true
with: [none]
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
