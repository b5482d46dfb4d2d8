format_version: 2
about: IFC2X3 requires the Position that later schemas make optional.
errors:
  schema.missing-value:
    - at: IfcLShapeProfileDef "No Position" in column "No Position" 1CfdfL_u596B2Fry2ch5e_
      says: Position of IfcLShapeProfileDef is unset, but is mandatory in IFC2X3
      id: 37c27659d7a84056
