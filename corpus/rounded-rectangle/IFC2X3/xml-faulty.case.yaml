format_version: 2
about: A rounded rectangle whose radius is more than half its height, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
errors:
  IfcRoundedRectangleProfileDef.WR31:
    - at: IfcRoundedRectangleProfileDef
      says: corner radius 0.06 does not fit a 0.2 × 0.1 rectangle
      id: 1e1dc4fd36c9b085
