format_version: 4
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
golden: false
errors:
  IfcCShapeProfileDef.WR1:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape WR1" 07Amy16I9FreY3HMTv$n0x
      says: two lips 100 mm long close the opening of a C section 200 mm deep
      id: 7170ebf826517791
      values: 72294
  IfcCShapeProfileDef.WR3:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape WR3" 2EnuiwPbXBO9CRWubSaMgY
      says: wall thickness 40 mm fills the inside of a 200 × 80 mm C section
      id: 35ebcc7e716372f6
      values: 72765
  IfcCircleHollowProfileDef.WR1:
    - at: IfcCircleHollowProfileDef "Breaks" in column "CircleHollow WR1" 3TVcuKlrv7YwOVwQgYZISc
      says: wall thickness 50 mm leaves no hole in a tube of radius 50 mm
      id: ff373b514da6e3be
      values: 47631
  IfcIShapeProfileDef.WR1:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR1" 3BFBYTVs96zvXQeAVCvodY
      says: two flanges 150 mm thick leave no web in an I section 300 mm deep
      id: e4612b677cd4620e
      values: 91559
  IfcIShapeProfileDef.WR2:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR2" 2QlHPIoSTETgVx96khoKS$
      says: a web 150 mm thick leaves no flanges on an I section 150 mm wide
      id: 1e23f68e424859e1
      values: 99283
  IfcIShapeProfileDef.WR3:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR3" 2RA2GBITLBbQhXkQ5RV7aP
      says: root radius 70.1 mm does not fit an I section whose flanges stand 70 mm out from the web and 280 mm apart
      id: 2d688c2f47be2248
      values: 89411
  IfcLShapeProfileDef.WR22:
    - at: IfcLShapeProfileDef "Breaks" in column "LShape WR22" 1xGkEPD_vC5esapk5iAG38
      says: an angle 100 mm thick has its horizontal leg only 100 mm long
      id: eea5df852f6735b1
      values: 71985
  IfcRectangleHollowProfileDef.WR31:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR31" 3klGzGFcLETPqXtqs9WtGI
      says: wall thickness 50 mm leaves no hole in a 200 × 100 mm tube
      id: 8c78f90ddf3c8558
      values: 70372
  IfcRectangleHollowProfileDef.WR32:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR32" 3SzDD9zNr2gBOMgBRr8gIZ
      says: outer corner radius 50.1 mm does not fit a 200 × 100 mm tube
      id: 9eb6e6485297256f
      values: 78446
  IfcRectangleHollowProfileDef.WR33:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR33" 2rbT6Oca50v9UV0e5txsIK
      says: inner corner radius 40.1 mm does not fit inside a 200 × 100 mm tube with walls 10 mm thick
      id: 1d85f35d48415cbe
      values: 68349
  IfcTShapeProfileDef.WR1:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape WR1" 1Isc9kin521e0sgmWpyns9
      says: a flange 120 mm thick leaves no web in a T section 120 mm deep
      id: 082ba9db873ac349
      values: 66829
  IfcTShapeProfileDef.WR2:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape WR2" 1JklxQumn5LfBrCTVL9pVI
      says: a web 100 mm thick leaves no flange on a T section 100 mm wide
      id: 76a7fb1acbd0e5b2
      values: 69153
  IfcUShapeProfileDef.WR21:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape WR21" 1ua5jlRYj05Rb1pr$GIfiI
      says: two flanges 100 mm thick leave no web in a channel 200 mm deep
      id: b8d3a148b2694da5
      values: 72798
  IfcUShapeProfileDef.WR22:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape WR22" 3Qx_7xah14a8MchgOlNke5
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: 21a4546e4e9517b0
      values: 74920
  IfcZShapeProfileDef.WR21:
    - at: IfcZShapeProfileDef "Breaks" in column "ZShape WR21" 1GWQnnGN5DO9PQeHRuWvlp
      says: two flanges 80 mm thick leave no web in a Z section 160 mm deep
      id: 58a7c0aba4e0cd23
      values: 65039
