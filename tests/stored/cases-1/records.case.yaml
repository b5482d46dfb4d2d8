format_version: 1
about: >-
  Faults of syntax and schema. Each gives one finding, and what uses the broken record gives none.
errors:
  schema.attribute-count: [110]
  schema.reference: [130]
  schema.type: [120]
  syntax.number: [100]
undecided:
  # Whether an undefined number is positive cannot be said.
  IfcPositiveLengthMeasure.WR1: [file]
