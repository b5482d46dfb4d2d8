format_version: 3
about: >-
  An operator that is about to mirror, for a parent without and with a Position, in each kind of
  sweep.
golden: true
errors:
  SWE002:
    - at: IfcDerivedProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: the operator of IfcDerivedProfileDef "Just outside" mirrors its parent profile
      id: e2792f9f74b8bd4f
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: the operator of IfcDerivedProfileDef "Just outside, curve" mirrors its parent profile
      id: de57b9d512dba303
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: the operator of IfcDerivedProfileDef "Just outside, placed" mirrors its parent profile
      id: a212db067d042008
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: the operator of IfcDerivedProfileDef "Just outside, placed, curve" mirrors its parent profile
      id: 076f1afbdbec3ddc
      fault: aea2baafd886
