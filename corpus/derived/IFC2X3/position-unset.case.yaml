format_version: 4
about: IFC2X3 requires the Position that later schemas make optional.
golden: false
errors:
  schema.missing-value:
    - at: IfcLShapeProfileDef "No Position" in column "No Position" 1CfdfL_u596B2Fry2ch5e_
      says: Position of IfcLShapeProfileDef is unset, but is mandatory in IFC2X3
      id: fc3231991711af4d
      values: 28541
