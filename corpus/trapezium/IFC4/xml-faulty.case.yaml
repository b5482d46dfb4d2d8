format_version: 5
about: A trapezium whose top has a negative width, in ifcXML with values as attributes.
golden: false
errors:
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Wedge" in column "Post" 2k2BsjIcPK8xovhuK1gox8
      says: TopXDim of IfcTrapeziumProfileDef "Wedge" is -120 mm, but a size must be greater than zero
      id: a4ab28d99e0dd469
      fault: 1611960cb429
      values: 33245
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
