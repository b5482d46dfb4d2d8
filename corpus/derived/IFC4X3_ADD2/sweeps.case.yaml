format_version: 5
about: >-
  An operator that is about to mirror, for a parent without and with a Position, in each kind of
  sweep.
golden: true
with: [none]
errors:
  SWE002:
    - at: IfcDerivedProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: the operator of IfcDerivedProfileDef "Just outside" mirrors its parent profile
      id: 652c773f01cca391
      fault: aea2baafd886
      values: 50911
    - at: IfcDerivedProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: the operator of IfcDerivedProfileDef "Just outside, curve" mirrors its parent profile
      id: 1bc612c13676e45f
      fault: aea2baafd886
      values: 50911
    - at: IfcDerivedProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: the operator of IfcDerivedProfileDef "Just outside, placed" mirrors its parent profile
      id: a25c20e9ba9c63aa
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
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
