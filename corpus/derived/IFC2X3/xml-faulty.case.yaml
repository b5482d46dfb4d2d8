format_version: 2
about: A derived profile whose parent is a curve while it is an area, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
errors:
  IfcDerivedProfileDef.WR1:
    - at: IfcDerivedProfileDef
      says: the profile's type is AREA, but it is derived from IfcRectangleProfileDef i9, whose type is CURVE
      id: e786ed682390e464
