format_version: 5
about: A derived profile whose parent is a curve while it is an area, in ifcXML with values as attributes.
golden: false
errors:
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcDerivedProfileDef "Doubled" in column "Post" 3HI0bxtBjKhvLvu5MpG8mX
      says: the profile's type is AREA, but it is derived from IfcRectangleProfileDef, whose type is CURVE
      id: bedbfca94f07f6b3
      values: 38389
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
