format_version: 1
about: >-
  A trapezium whose top narrows to nothing, without and with a Position, in each kind of sweep.
golden: true
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102: [100, 101, 110, 111, 112, 113, 120, 121, 122, 123, 130, 131, 132, 133]
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1: [120, 121, 122, 123, 130, 131, 132, 133]
