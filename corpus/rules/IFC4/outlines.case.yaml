format_version: 3
about: Outlines that keep every rule of the schema and still bound no proper area.
errors:
  SWE001:
    - at: IfcPolyline in column "Bow tie" 2_cEuiqWTAbuAKccENeOFI
      says: the outline of IfcArbitraryClosedProfileDef "Bow tie" crosses itself at (120, 60) mm in the profile's own coordinates
      id: 57cab8bad0358243
      fault: e3cfe4b0fce9
  profile.open-outline:
    - at: IfcPolyline in column "Open" 33lqH_g_P2SeeweQVEG19q
      says: the outline of IfcArbitraryClosedProfileDef "Open" is open for 100 mm, from (0, 100) mm to (0, 0) mm in the profile's own coordinates
      id: 92badd93cbbf1e60
      fault: bb26273bcd17
  profile.stray-void:
    - at: IfcArbitraryProfileDefWithVoids "Stray void" in column "Stray void" 21Ey8gliL9wu0K4$higFR5
      says: a void of IfcArbitraryProfileDefWithVoids "Stray void" lies outside the outline at (350, 0) mm in the profile's own coordinates
      id: 435386f0dbf5f68b
warnings:
  profile.radius:
    - at: IfcLShapeProfileDef "Large fillet" in column "Large fillet" 3ESI_QYFX69eSm2XNNH1aR
      says: fillet radius 90.1 mm does not fit IfcLShapeProfileDef "Large fillet"
      id: 31e717e2c0290adb
