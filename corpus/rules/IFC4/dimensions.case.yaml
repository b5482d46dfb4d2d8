format_version: 5
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
golden: false
errors:
  IfcCShapeProfileDef.ValidGirth:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape ValidGirth" 2CfNOnT6T2Bvj$bxRok0XG
      says: two lips 100 mm long close the opening of a C section 200 mm deep
      id: fe2ca521b844a620
      values: 72294
  IfcCShapeProfileDef.ValidWallThickness:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape ValidWallThickness" 0HY7ZK9_f68Rje2kWEnm0n
      says: wall thickness 40 mm fills the inside of a 200 × 80 mm C section
      id: c80790e7c06d9a5c
      values: 72765
  IfcCircleHollowProfileDef.WR1:
    - at: IfcCircleHollowProfileDef "Breaks" in column "CircleHollow WR1" 3TVcuKlrv7YwOVwQgYZISc
      says: wall thickness 50 mm leaves no hole in a tube of radius 50 mm
      id: ff373b514da6e3be
      values: 47631
  IfcIShapeProfileDef.ValidFilletRadius:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidFilletRadius" 0LJflP2ML5wvahpzozSlQo
      says: root radius 70.1 mm does not fit an I section whose flanges stand 70 mm out from the web and 280 mm apart
      id: 61e610552f52f63d
      values: 89411
  IfcIShapeProfileDef.ValidFlangeThickness:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidFlangeThickness" 0bmlo9nmnFV8eniLc1p9ke
      says: two flanges 150 mm thick leave no web in an I section 300 mm deep
      id: f1522fada0f28678
      values: 91559
  IfcIShapeProfileDef.ValidWebThickness:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape ValidWebThickness" 0pZ2RYBon7XvwudLPhfZG7
      says: a web 150 mm thick leaves no flanges on an I section 150 mm wide
      id: 5579baad4c9ac5a9
      values: 99283
  IfcLShapeProfileDef.ValidThickness:
    - at: IfcLShapeProfileDef "Breaks" in column "LShape ValidThickness" 1D28O0a4H8GRlk1KUzTqtg
      says: an angle 100 mm thick has a leg that is only 100 mm long
      id: c17ba77497354e5c
      values: 71985
  IfcRectangleHollowProfileDef.ValidInnerRadius:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidInnerRadius" 0LJ1nZyHv71Bn6jpYNPqRt
      says: inner corner radius 40.1 mm does not fit inside a 200 × 100 mm tube with walls 10 mm thick
      id: 341cc808dd12380f
      values: 68349
  IfcRectangleHollowProfileDef.ValidOuterRadius:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidOuterRadius" 1hCuYM_d926P0KriCX56bc
      says: outer corner radius 50.1 mm does not fit a 200 × 100 mm tube
      id: 59a1ad22fd262c75
      values: 78446
  IfcRectangleHollowProfileDef.ValidWallThickness:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow ValidWallThickness" 0Jfm_qZKb3$f8x9JukeFSy
      says: wall thickness 50 mm leaves no hole in a 200 × 100 mm tube
      id: 0fbd5e05668afe5f
      values: 70372
  IfcTShapeProfileDef.ValidFlangeThickness:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape ValidFlangeThickness" 1hFuiNWs9E4uylgSBUenY_
      says: a flange 120 mm thick leaves no web in a T section 120 mm deep
      id: ca070723a10ed4d3
      values: 66829
  IfcTShapeProfileDef.ValidWebThickness:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape ValidWebThickness" 2AybjiEijB7gSNdoQKrvhS
      says: a web 100 mm thick leaves no flange on a T section 100 mm wide
      id: d4fbd0e345f93b7c
      values: 69153
  IfcUShapeProfileDef.ValidFlangeThickness:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape ValidFlangeThickness" 33_wnvKybFqesyLF94JpeH
      says: two flanges 100 mm thick leave no web in a channel 200 mm deep
      id: 7a1385b0ab670748
      values: 72798
  IfcUShapeProfileDef.ValidWebThickness:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape ValidWebThickness" 0DgJSFr6DCFAd212sihWLj
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: ec7cb559df5c70ad
      values: 74920
  IfcZShapeProfileDef.ValidFlangeThickness:
    - at: IfcZShapeProfileDef "Breaks" in column "ZShape ValidFlangeThickness" 0pS4t2ARfBgBx6RNYE_9kf
      says: two flanges 80 mm thick leave no web in a Z section 160 mm deep
      id: 1b7446b6c8f5dc01
      values: 65039
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
