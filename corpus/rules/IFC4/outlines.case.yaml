format_version: 5
about: Outlines that keep every rule of the schema and still bound no proper area.
golden: false
errors:
  SWE001:
    - at: IfcPolyline in column "Bow tie" 2_cEuiqWTAbuAKccENeOFI
      says: the outline of IfcArbitraryClosedProfileDef "Bow tie" crosses itself at (120, 60) mm in the profile's own coordinates
      id: ed76248ea3608333
      fault: ecc9e0ba70a9
      values: 102367
  profile.open-outline:
    - at: IfcPolyline in column "Open" 33lqH_g_P2SeeweQVEG19q
      says: the outline of IfcArbitraryClosedProfileDef "Open" is open for 100 mm, from (0, 100) mm to (0, 0) mm in the profile's own coordinates
      id: 457fd886fd8ef071
      fault: 5de245d47972
      values: 93513
  profile.stray-void:
    - at: IfcArbitraryProfileDefWithVoids "Stray void" in column "Stray void" 21Ey8gliL9wu0K4$higFR5
      says: a void of IfcArbitraryProfileDefWithVoids "Stray void" lies outside the outline at (350, 0) mm in the profile's own coordinates
      id: 8182cbc2d7d8badb
      values: 273275
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
  profile.radius:
    - at: IfcLShapeProfileDef "Large fillet" in column "Large fillet" 3ESI_QYFX69eSm2XNNH1aR
      says: fillet radius 90.1 mm does not fit IfcLShapeProfileDef "Large fillet"
      id: 5a8c91cb949695d3
      values: 34953
