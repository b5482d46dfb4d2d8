format_version: 4
about: A derived profile whose parent is a curve while it is an area, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
golden: false
errors:
  IfcDerivedProfileDef.WR1:
    - at: IfcDerivedProfileDef
      says: the profile's type is AREA, but it is derived from IfcRectangleProfileDef, whose type is CURVE
      id: 82de53b01f563462
      values: 38389
