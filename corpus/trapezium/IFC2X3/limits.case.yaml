format_version: 1
about: Each limit of the trapezium from just inside to just outside, with a Position.
golden: true
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1: [110, 120, 140, 150, 170, 180]
warnings:
  # A top that ends above a corner of the bottom does not overhang.
  profile.trapezium-overhang: [210, 240]
