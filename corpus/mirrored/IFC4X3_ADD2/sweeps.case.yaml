format_version: 5
about: >-
  A mirrored channel whose web is about to fill it, without and with a Position, in each kind of
  sweep.
golden: true
with: [none]
errors:
  # The web must be thinner than the flange is wide, so the limit itself is outside.
  IfcUShapeProfileDef.ValidWebThickness:
    - at: IfcUShapeProfileDef "Parent just outside" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: 7266cf5ef7921e63
      values: 38596
    - at: IfcUShapeProfileDef "Parent just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: 647f4aae29c7db34
      values: 38596
    - at: IfcUShapeProfileDef "Parent just outside, placed" in member "Derived reference sweep, just outside" 2XcZDAejP2lwyKKp$CmSC3 and 8 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: ac7b03f8778c85c5
      values: 74937
    - at: IfcUShapeProfileDef "Parent just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: c748bf1e7adc48ca
      values: 74937
    - at: IfcUShapeProfileDef "Parent on the limit" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: 4c6a2d2c24e37e65
      values: 38589
    - at: IfcUShapeProfileDef "Parent on the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: b8ce2bcb9953e6f6
      values: 38589
    - at: IfcUShapeProfileDef "Parent on the limit, placed" in member "Derived reference sweep, on the limit" 3eZprbaYzCWRQ1SUS7Xa8M and 8 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: b9063ac4d913e2dc
      values: 74920
    - at: IfcUShapeProfileDef "Parent on the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: ab6fecea66504adb
      values: 74920
  # A tapered sweep must not end in a mirrored profile.
  SWE002:
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$
      says: a tapered sweep has IfcMirroredProfileDef "Just inside" at one end
      id: 35a538080f14d798
      fault: 245222ba096b
      values: 545580
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$
      says: a tapered sweep has IfcMirroredProfileDef "Just inside, placed" at one end
      id: 664af33c0eadffb1
      fault: 459baaedba66
      values: 489358
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just outside" 2q$IEfbqnEL8YcHkENkGMq
      says: a tapered sweep has IfcMirroredProfileDef "Just outside" at one end
      id: 92dd9c3be3b9af55
      fault: cd0be3c4f4f3
      values: 545625
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just outside" 2q$IEfbqnEL8YcHkENkGMq
      says: a tapered sweep has IfcMirroredProfileDef "Just outside, placed" at one end
      id: 5b764120cb4fe84c
      fault: 79f82264b5b3
      values: 489407
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, on the limit" 138htEyVL58gsn2E2tUEv0
      says: a tapered sweep has IfcMirroredProfileDef "On the limit" at one end
      id: 71d31a5c43ae1706
      fault: 83568be24d02
      values: 545603
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, on the limit" 138htEyVL58gsn2E2tUEv0
      says: a tapered sweep has IfcMirroredProfileDef "On the limit, placed" at one end
      id: 75767f661923e40c
      fault: 14ae61befdb8
      values: 489382
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just inside" 3rUwCYCVvB59fCJo2_Lg4z
      says: a tapered sweep has IfcMirroredProfileDef "Just inside" at one end
      id: 6d3395ede61a2d50
      fault: 245222ba096b
      values: -57670
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just inside" 3rUwCYCVvB59fCJo2_Lg4z
      says: a tapered sweep has IfcMirroredProfileDef "Just inside, placed" at one end
      id: e403dffcbbcb175c
      fault: 459baaedba66
      values: -113929
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just outside" 2CE9ty7OTCU9dnkoI2UoUu
      says: a tapered sweep has IfcMirroredProfileDef "Just outside" at one end
      id: 09de520839543da5
      fault: cd0be3c4f4f3
      values: -57624
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just outside" 2CE9ty7OTCU9dnkoI2UoUu
      says: a tapered sweep has IfcMirroredProfileDef "Just outside, placed" at one end
      id: 337aeb7dc709d1bd
      fault: 79f82264b5b3
      values: -113882
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, on the limit" 2ifZyLuQHBuPyl5WIgqrCQ
      says: a tapered sweep has IfcMirroredProfileDef "On the limit" at one end
      id: 5767b942798cf113
      fault: 83568be24d02
      values: -57647
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, on the limit" 2ifZyLuQHBuPyl5WIgqrCQ
      says: a tapered sweep has IfcMirroredProfileDef "On the limit, placed" at one end
      id: 8dec85d2a2b78824
      fault: 14ae61befdb8
      values: -113905
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
