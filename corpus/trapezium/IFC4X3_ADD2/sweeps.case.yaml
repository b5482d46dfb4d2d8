format_version: 5
about: >-
  A trapezium whose top narrows to nothing, without and with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102:
    - at: IfcTrapeziumProfileDef "Just inside" in member "Derived reference sweep, just inside" 01B5fVLjD7LvsVXIEr$nSf and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: b1ca962d3fa58d05
      fault: 43259a692787
      values: 53137
    - at: IfcTrapeziumProfileDef "Just inside, curve" in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: a3e9eaf5156557f7
      fault: 43259a692787
      values: 53137
    - at: IfcTrapeziumProfileDef "Just inside, placed" in member "Derived reference sweep, just inside" 01B5fVLjD7LvsVXIEr$nSf and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 7057b55fd66e521c
      fault: 43259a692787
      values: 109915
    - at: IfcTrapeziumProfileDef "Just inside, placed, curve" in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: a312312900ebf9b4
      fault: 43259a692787
      values: 109915
    - at: IfcTrapeziumProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 916a623f4898abfc
      fault: 43259a692787
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 54853e21f3efd326
      fault: 43259a692787
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 531aa161653f8081
      fault: 43259a692787
      values: 109902
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 872ded298fcc0f4b
      fault: 43259a692787
      values: 109902
    - at: IfcTrapeziumProfileDef "On the limit" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: e80b89648ad55eed
      fault: 43259a692787
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 0ee95475e30734de
      fault: 43259a692787
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9f7622cac343fed6
      fault: 43259a692787
      values: 109909
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: d7bc1a394b27c51a
      fault: 43259a692787
      values: 109909
    - at: IfcTrapeziumProfileDef "Start" in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$ and 5 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 1214ad8a9557825d
      fault: 43259a692787
      values: 61793
    - at: IfcTrapeziumProfileDef "Start, placed" in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$ and 5 more
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8e82700b522f32ec
      fault: 43259a692787
      values: 118692
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside" is -0.1 mm, but a size must be greater than zero
      id: 916a623f4898abfc
      fault: 1611960cb429
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, curve" is -0.1 mm, but a size must be greater than zero
      id: 54853e21f3efd326
      fault: 1611960cb429
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 531aa161653f8081
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed, curve" is -0.1 mm, but a size must be greater than zero
      id: 872ded298fcc0f4b
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "On the limit" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit" is 0 mm, but a size must be greater than zero
      id: e80b89648ad55eed
      fault: 1611960cb429
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, curve" is 0 mm, but a size must be greater than zero
      id: 0ee95475e30734de
      fault: 1611960cb429
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed" is 0 mm, but a size must be greater than zero
      id: 9f7622cac343fed6
      fault: 1611960cb429
      values: 109909
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed, curve" is 0 mm, but a size must be greater than zero
      id: d7bc1a394b27c51a
      fault: 1611960cb429
      values: 109909
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
