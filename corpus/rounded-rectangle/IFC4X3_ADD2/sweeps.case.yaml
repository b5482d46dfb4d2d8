format_version: 5
about: >-
  A corner radius of about half the height, without and with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 533a462a08e53361
      values: 36541
    - at: IfcRoundedRectangleProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: b38918473da0968b
      values: 36541
    - at: IfcRoundedRectangleProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 274db29fdd609082
      values: 70388
    - at: IfcRoundedRectangleProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: a5e87bef4edb93e4
      values: 70388
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
