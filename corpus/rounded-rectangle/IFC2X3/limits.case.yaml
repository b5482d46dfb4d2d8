format_version: 1
about: Each limit of the rounded rectangle from just inside to just outside, with a Position.
golden: true
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1: [110, 120, 230, 240, 260, 270]
  # Exactly half a side is allowed. No radius fits a side that is not positive.
  IfcRoundedRectangleProfileDef.WR31: [150, 180, 210, 230, 240, 260, 270]
