format_version: 1
about: >-
  A mirrored channel whose web is about to fill it, without and with a Position, in each kind of
  sweep.
golden: true
errors:
  # The web must be thinner than the flange is wide, so the limit itself is outside.
  IfcUShapeProfileDef.ValidWebThickness: [110, 112, 114, 116, 120, 122, 124, 126]
  # A tapered sweep must not end in a mirrored profile.
  SWE002: [160, 161, 170, 171, 180, 181, 220, 221, 230, 231, 240, 241]
