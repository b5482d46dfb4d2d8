format_version: 5
about: >-
  An operator that is about to mirror, for a parent without and with a Position, in each kind of
  sweep.
golden: true
with: [none]
errors:
  SWE002:
    - at: IfcDerivedProfileDef "Just outside" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: the operator of IfcDerivedProfileDef "Just outside" mirrors its parent profile
      id: e7b826b11605fa63
      fault: aea2baafd886
      values: 50911
    - at: IfcDerivedProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: the operator of IfcDerivedProfileDef "Just outside, curve" mirrors its parent profile
      id: 1bc612c13676e45f
      fault: aea2baafd886
      values: 50911
    - at: IfcDerivedProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: the operator of IfcDerivedProfileDef "Just outside, placed" mirrors its parent profile
      id: dceb6061154dad6b
      fault: aea2baafd886
      values: 7592
    - at: IfcDerivedProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: the operator of IfcDerivedProfileDef "Just outside, placed, curve" mirrors its parent profile
      id: 9eaaf2f09ca7d7a3
      fault: aea2baafd886
      values: 7592
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
