format_version: 1
about: >-
  Each limit of the rounded rectangle from just inside to just outside, without and with a
  Position.
golden: true
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1: [120, 121, 140, 141, 360, 361, 380, 381, 420, 421, 440, 441]
  # Exactly half a side is allowed. No radius fits a side that is not positive.
  IfcRoundedRectangleProfileDef.ValidRadius: [200, 201, 260, 261, 320, 321, 360, 361, 380, 381, 420,
    421, 440, 441]
