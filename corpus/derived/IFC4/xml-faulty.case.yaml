format_version: 2
about: A derived profile whose parent is a curve while it is an area, in ifcXML with values as attributes.
errors:
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcDerivedProfileDef "Doubled" in column "Post" 3HI0bxtBjKhvLvu5MpG8mX
      says: the profile's type is AREA, but it is derived from IfcRectangleProfileDef at line 10, whose type is CURVE
      id: 7a84999156dbc403
