format_version: 4
about: IFC2X3 requires the Position that later schemas make optional.
golden: false
errors:
  schema.missing-value:
    - at: IfcRoundedRectangleProfileDef "No Position" in column "No Position" 1CfdfL_u596B2Fry2ch5e_
      says: Position of IfcRoundedRectangleProfileDef is unset, but is mandatory in IFC2X3
      id: 1945dfd51647dba5
      values: 33911
