format_version: 1
about: A trapezium whose top narrows to nothing, with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1: [110, 111, 120, 121]
