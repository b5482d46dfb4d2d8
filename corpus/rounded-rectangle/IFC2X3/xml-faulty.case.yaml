format_version: 4
about: A rounded rectangle whose radius is more than half its height, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
golden: false
errors:
  IfcRoundedRectangleProfileDef.WR31:
    - at: IfcRoundedRectangleProfileDef
      says: corner radius 0.06 does not fit a 0.2 × 0.1 rectangle
      id: a8f38abe6cd0c586
      values: 37323
