format_version: 5
about: The reference model of the suite, from which its golden is made.
golden: true
with: [none]
warnings:
  GRF003:
    - at: the file
      says: the model has IfcBuilding "Building", but no coordinate reference system
      id: bde5cb9da00df2ee
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
