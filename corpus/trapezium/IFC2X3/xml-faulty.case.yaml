format_version: 3
about: A trapezium whose top has a negative width, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
errors:
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef
      says: TopXDim of IfcTrapeziumProfileDef i10 is -0.12, but a size must be greater than zero
      id: da4dcc6cb9464673
      fault: 1611960cb429
