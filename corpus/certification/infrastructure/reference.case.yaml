format_version: 5
about: The shapes of all tasks, from which the suite's golden is made.
golden: true
with: [none]
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
