format_version: 2
about: The frame that the README checks.
ids: [frame.ids]
golden: true
passes: [ids.steel-grade, ids.piece-marks, ids.fire-rating-of-columns, ids.transport-length, ids.no-proxies]
