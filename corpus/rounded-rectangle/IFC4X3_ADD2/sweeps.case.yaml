format_version: 2
about: >-
  A corner radius of about half the height, without and with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 026ccb8031cd097c
    - at: IfcRoundedRectangleProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 3569c6b79b07170f
    - at: IfcRoundedRectangleProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: b2782ce5acc177cc
    - at: IfcRoundedRectangleProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: a231d094a2012d96
