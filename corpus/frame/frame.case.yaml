format_version: 1
about: The frame that the README checks.
golden: true
warnings:
  # The scale is right by the standard; the Validation Service expects its reciprocal.
  GRF005: [14]
