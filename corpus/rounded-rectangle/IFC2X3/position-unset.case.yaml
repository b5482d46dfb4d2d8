format_version: 2
about: IFC2X3 requires the Position that later schemas make optional.
errors:
  schema.missing-value:
    - at: IfcRoundedRectangleProfileDef "No Position" in column "No Position" 1CfdfL_u596B2Fry2ch5e_
      says: Position of IfcRoundedRectangleProfileDef is unset, but is mandatory in IFC2X3
      id: ecb25efbc6a6b2b5
