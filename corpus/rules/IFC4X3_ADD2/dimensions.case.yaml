format_version: 2
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
errors:
  IfcCShapeProfileDef.ValidGirth:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape ValidGirth" 2CfNOnT6T2Bvj$bxRok0XG
      says: two lips 100 mm long close the opening of a C section 200 mm deep
      id: b2ecf868c78da594
  IfcCShapeProfileDef.ValidWallThickness:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape ValidWallThickness" 0HY7ZK9_f68Rje2kWEnm0n
      says: wall thickness 40 mm fills the inside of a 200 × 80 mm C section
      id: be7b52f55b3e4f9a
  IfcCircleHollowProfileDef.WR1:
    - at: IfcCircleHollowProfileDef "Breaks" in column "CircleHollow WR1" 3TVcuKlrv7YwOVwQgYZISc
      says: wall thickness 50 mm leaves no hole in a tube of radius 50 mm
      id: 68bcf410b58b25e5
  IfcIShapeProfileDef.ValidFilletRadius:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidFilletRadius" 0LJflP2ML5wvahpzozSlQo
      says: root radius 70.1 mm does not fit an I section whose flanges stand 70 mm out from the web and 280 mm apart
      id: 4ebd5a210921a25d
  IfcIShapeProfileDef.ValidFlangeThickness:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidFlangeThickness" 0bmlo9nmnFV8eniLc1p9ke
      says: two flanges 150 mm thick leave no web in an I section 300 mm deep
      id: c23288267e7601b1
  IfcIShapeProfileDef.ValidWebThickness:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidWebThickness" 0pZ2RYBon7XvwudLPhfZG7
      says: a web 150 mm thick leaves no flanges on an I section 150 mm wide
      id: 19a926c0fb444351
  IfcLShapeProfileDef.ValidThickness:
    - at: IfcLShapeProfileDef "Breaks" in column "LShape ValidThickness" 1D28O0a4H8GRlk1KUzTqtg
      says: an angle 100 mm thick has a leg that is only 100 mm long
      id: b60c0d9e2aaf9c1e
  IfcRectangleHollowProfileDef.ValidInnerRadius:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidInnerRadius" 0LJ1nZyHv71Bn6jpYNPqRt
      says: inner corner radius 40.1 mm does not fit inside a 200 × 100 mm tube with walls 10 mm thick
      id: 53a1eba045bf986c
  IfcRectangleHollowProfileDef.ValidOuterRadius:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidOuterRadius" 1hCuYM_d926P0KriCX56bc
      says: outer corner radius 50.1 mm does not fit a 200 × 100 mm tube
      id: dd4985b94694ffad
  IfcRectangleHollowProfileDef.ValidWallThickness:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidWallThickness" 0Jfm_qZKb3$f8x9JukeFSy
      says: wall thickness 50 mm leaves no hole in a 200 × 100 mm tube
      id: d6e16329d403de5a
  IfcTShapeProfileDef.ValidFlangeThickness:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape ValidFlangeThickness" 1hFuiNWs9E4uylgSBUenY_
      says: a flange 120 mm thick leaves no web in a T section 120 mm deep
      id: 06169f42c26703e4
  IfcTShapeProfileDef.ValidWebThickness:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape ValidWebThickness" 2AybjiEijB7gSNdoQKrvhS
      says: a web 100 mm thick leaves no flange on a T section 100 mm wide
      id: 83ed06c9e3c780f4
  IfcUShapeProfileDef.ValidFlangeThickness:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape ValidFlangeThickness" 33_wnvKybFqesyLF94JpeH
      says: two flanges 100 mm thick leave no web in a channel 200 mm deep
      id: 4cc200a0a690b3d9
  IfcUShapeProfileDef.ValidWebThickness:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape ValidWebThickness" 0DgJSFr6DCFAd212sihWLj
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: c7fae5eed0ee04e1
  IfcZShapeProfileDef.ValidFlangeThickness:
    - at: IfcZShapeProfileDef "Breaks" in column "ZShape ValidFlangeThickness" 0pS4t2ARfBgBx6RNYE_9kf
      says: two flanges 80 mm thick leave no web in a Z section 160 mm deep
      id: 86ae8c6aaaf356ae
