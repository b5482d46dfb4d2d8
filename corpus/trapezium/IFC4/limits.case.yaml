format_version: 1
about: Each limit of the trapezium from just inside to just outside, without and with a Position.
golden: true
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1: [120, 121, 140, 141, 180, 181, 200, 201, 240, 241, 260, 261]
warnings:
  # A top that ends above a corner of the bottom does not overhang.
  profile.trapezium-overhang: [320, 321, 380, 381]
