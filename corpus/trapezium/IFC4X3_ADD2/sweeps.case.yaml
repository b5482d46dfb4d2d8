format_version: 3
about: >-
  A trapezium whose top narrows to nothing, without and with a Position, in each kind of sweep.
golden: true
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102:
    - at: IfcTrapeziumProfileDef "Just inside" in member "Derived reference sweep, just inside" 01B5fVLjD7LvsVXIEr$nSf and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 4a19d5e8fef318f7
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just inside, curve" in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 4a1c2643ae2cd8fd
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just inside, placed" in member "Derived reference sweep, just inside" 01B5fVLjD7LvsVXIEr$nSf and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8cf71e701d11e600
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just inside, placed, curve" in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 98f45b21833c0d72
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 1f17c14324c91df5
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 5deef115c9347e7d
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: e848f855579032c1
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 66592d443fb6e875
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "On the limit" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 0403125ebca2e200
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "On the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 12a16da420f593cf
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 7f9c250533cafb4d
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ed773ffe4163e350
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Start" in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$ and 5 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: fc377db279cabb8e
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Start, placed" in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$ and 5 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 6b8110ef6168c9e7
      fault: 43259a692787
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside" is -0.1 mm, but a size must be greater than zero
      id: 1f17c14324c91df5
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, curve" is -0.1 mm, but a size must be greater than zero
      id: 5deef115c9347e7d
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: e848f855579032c1
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed, curve" is -0.1 mm, but a size must be greater than zero
      id: 66592d443fb6e875
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit" is 0 mm, but a size must be greater than zero
      id: 0403125ebca2e200
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, curve" is 0 mm, but a size must be greater than zero
      id: 12a16da420f593cf
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed" is 0 mm, but a size must be greater than zero
      id: 7f9c250533cafb4d
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed, curve" is 0 mm, but a size must be greater than zero
      id: ed773ffe4163e350
      fault: 1611960cb429
