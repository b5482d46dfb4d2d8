format_version: 1
about: >-
  A trapezium whose top narrows to nothing, without and with a Position, in each kind of sweep.
select: [syntax, header, schema, where, profile]
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1: [120, 121, 122, 123, 130, 131, 132, 133]
