format_version: 5
about: The frame that the README checks.
ids: [frame.ids]
golden: true
passes: [ids.steel-grade, ids.piece-marks, ids.fire-rating-of-columns, ids.transport-length, ids.no-proxies]
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
