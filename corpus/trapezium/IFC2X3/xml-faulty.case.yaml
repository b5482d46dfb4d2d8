format_version: 4
about: A trapezium whose top has a negative width, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
golden: false
errors:
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef
      says: TopXDim of IfcTrapeziumProfileDef is -0.12, but a size must be greater than zero
      id: 165d32ea9a8eabd8
      fault: 1611960cb429
      values: 33245
