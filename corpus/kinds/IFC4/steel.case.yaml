format_version: 5
about: The rolled and cold-formed sections, with their fillets, edge radii and slopes.
golden: true
with: [none]
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
