format_version: 3
about: A trapezium whose top has a negative width, in ifcXML with values as attributes.
errors:
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Wedge" in column "Post" 2k2BsjIcPK8xovhuK1gox8
      says: TopXDim of IfcTrapeziumProfileDef "Wedge" (i10) is -120 mm, but a size must be greater than zero
      id: 296cf69a7ff7a2f4
      fault: 1611960cb429
