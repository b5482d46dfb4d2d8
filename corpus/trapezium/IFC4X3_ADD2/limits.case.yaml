format_version: 1
about: Each limit of the trapezium from just inside to just outside, without and with a Position.
golden: true
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102: [100, 101, 120, 121, 140, 141, 160, 161, 180, 181, 200, 201, 220, 221, 240, 241, 260, 261,
    280, 281, 300, 301, 320, 321, 340, 341, 360, 361, 380, 381]
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1: [120, 121, 140, 141, 180, 181, 200, 201, 240, 241, 260, 261]
warnings:
  # A top that ends above a corner of the bottom does not overhang.
  profile.trapezium-overhang: [320, 321, 380, 381]
