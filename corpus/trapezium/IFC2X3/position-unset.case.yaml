format_version: 4
about: IFC2X3 requires the Position that later schemas make optional.
golden: false
errors:
  schema.missing-value:
    - at: IfcTrapeziumProfileDef "No Position" in column "No Position" 1CfdfL_u596B2Fry2ch5e_
      says: Position of IfcTrapeziumProfileDef is unset, but is mandatory in IFC2X3
      id: c3337e34737a570d
      values: 61793
