format_version: 3
about: >-
  A mirrored channel whose web is about to fill it, without and with a Position, in each kind of
  sweep.
golden: true
errors:
  # The web must be thinner than the flange is wide, so the limit itself is outside.
  IfcUShapeProfileDef.ValidWebThickness:
    - at: IfcUShapeProfileDef "Parent just outside" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: 0ed8a81ca174694b
    - at: IfcUShapeProfileDef "Parent just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: d44cfc4a6e1a5441
    - at: IfcUShapeProfileDef "Parent just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: d7535b91d970a5e9
    - at: IfcUShapeProfileDef "Parent just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: a web 80.1 mm thick leaves no flange on a channel 80 mm wide
      id: fd7263847e6f1cda
    - at: IfcUShapeProfileDef "Parent on the limit" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 6 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: b7fd2a68df3c2df6
    - at: IfcUShapeProfileDef "Parent on the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: 02c2a611c6c0eaec
    - at: IfcUShapeProfileDef "Parent on the limit, placed" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 6 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: 2d9a134d519662ff
    - at: IfcUShapeProfileDef "Parent on the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: db381bca5d0d7b3b
  # A tapered sweep must not end in a mirrored profile.
  SWE002:
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$
      says: a tapered sweep has IfcMirroredProfileDef "Just inside" at one end
      id: 0af687c33c800039
      fault: a8a07440e552
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just inside" 0YspmZZMTDyeg5ktcEiE9$
      says: a tapered sweep has IfcMirroredProfileDef "Just inside, placed" at one end
      id: 756011651452e5ed
      fault: 4a351dbb6df3
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just outside" 2q$IEfbqnEL8YcHkENkGMq
      says: a tapered sweep has IfcMirroredProfileDef "Just outside" at one end
      id: d67f1977ad1a9c7a
      fault: 8259316f067c
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, just outside" 2q$IEfbqnEL8YcHkENkGMq
      says: a tapered sweep has IfcMirroredProfileDef "Just outside, placed" at one end
      id: 0b58bfc2d39f4d67
      fault: 4976add68faf
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, on the limit" 138htEyVL58gsn2E2tUEv0
      says: a tapered sweep has IfcMirroredProfileDef "On the limit" at one end
      id: 2eb460a4a6111862
      fault: c4604ad61f47
    - at: IfcExtrudedAreaSolidTapered in member "Tapered extrusion, on the limit" 138htEyVL58gsn2E2tUEv0
      says: a tapered sweep has IfcMirroredProfileDef "On the limit, placed" at one end
      id: 0fdcc143405daba0
      fault: 2b7044c18bbc
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just inside" 3rUwCYCVvB59fCJo2_Lg4z
      says: a tapered sweep has IfcMirroredProfileDef "Just inside" at one end
      id: 30470e6312bb7280
      fault: a8a07440e552
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just inside" 3rUwCYCVvB59fCJo2_Lg4z
      says: a tapered sweep has IfcMirroredProfileDef "Just inside, placed" at one end
      id: 06b42fe7f12d240a
      fault: 4a351dbb6df3
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just outside" 2CE9ty7OTCU9dnkoI2UoUu
      says: a tapered sweep has IfcMirroredProfileDef "Just outside" at one end
      id: 6e4fa4f9e49d5873
      fault: 8259316f067c
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, just outside" 2CE9ty7OTCU9dnkoI2UoUu
      says: a tapered sweep has IfcMirroredProfileDef "Just outside, placed" at one end
      id: df1fe82a9f5e0ff2
      fault: 4976add68faf
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, on the limit" 2ifZyLuQHBuPyl5WIgqrCQ
      says: a tapered sweep has IfcMirroredProfileDef "On the limit" at one end
      id: eedaba76ce58f24f
      fault: c4604ad61f47
    - at: IfcRevolvedAreaSolidTapered in member "Tapered revolution, on the limit" 2ifZyLuQHBuPyl5WIgqrCQ
      says: a tapered sweep has IfcMirroredProfileDef "On the limit, placed" at one end
      id: 374684ea31171bf2
      fault: 2b7044c18bbc
