format_version: 2
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
errors:
  IfcCShapeProfileDef.WR1:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape WR1" 07Amy16I9FreY3HMTv$n0x
      says: two lips 100 mm long close the opening of a C section 200 mm deep
      id: 7acb75a6c3404ee1
  IfcCShapeProfileDef.WR3:
    - at: IfcCShapeProfileDef "Breaks" in column "CShape WR3" 2EnuiwPbXBO9CRWubSaMgY
      says: wall thickness 40 mm fills the inside of a 200 × 80 mm C section
      id: 4e974822fcbc33f6
  IfcCircleHollowProfileDef.WR1:
    - at: IfcCircleHollowProfileDef "Breaks" in column "CircleHollow WR1" 3TVcuKlrv7YwOVwQgYZISc
      says: wall thickness 50 mm leaves no hole in a tube of radius 50 mm
      id: 68bcf410b58b25e5
  IfcIShapeProfileDef.WR1:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR1" 3BFBYTVs96zvXQeAVCvodY
      says: two flanges 150 mm thick leave no web in an I section 300 mm deep
      id: cabb281c84d20d85
  IfcIShapeProfileDef.WR2:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR2" 2QlHPIoSTETgVx96khoKS$
      says: a web 150 mm thick leaves no flanges on an I section 150 mm wide
      id: 685b2fb64566a98f
  IfcIShapeProfileDef.WR3:
    - at: IfcIShapeProfileDef "Breaks" in column "IShape WR3" 2RA2GBITLBbQhXkQ5RV7aP
      says: root radius 70.1 mm does not fit an I section whose flanges stand 70 mm out from the web and 280 mm apart
      id: cf0c74d3c86b76a8
  IfcLShapeProfileDef.WR22:
    - at: IfcLShapeProfileDef "Breaks" in column "LShape WR22" 1xGkEPD_vC5esapk5iAG38
      says: an angle 100 mm thick has its horizontal leg only 100 mm long
      id: a3a02c048b747c42
  IfcRectangleHollowProfileDef.WR31:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR31" 3klGzGFcLETPqXtqs9WtGI
      says: wall thickness 50 mm leaves no hole in a 200 × 100 mm tube
      id: 055c25452c7ec50e
  IfcRectangleHollowProfileDef.WR32:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR32" 3SzDD9zNr2gBOMgBRr8gIZ
      says: outer corner radius 50.1 mm does not fit a 200 × 100 mm tube
      id: 30945b03c4045fd6
  IfcRectangleHollowProfileDef.WR33:
    - at: IfcRectangleHollowProfileDef "Breaks" in column "RectangleHollow WR33" 2rbT6Oca50v9UV0e5txsIK
      says: inner corner radius 40.1 mm does not fit inside a 200 × 100 mm tube with walls 10 mm thick
      id: dbe94177d4a4e63d
  IfcTShapeProfileDef.WR1:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape WR1" 1Isc9kin521e0sgmWpyns9
      says: a flange 120 mm thick leaves no web in a T section 120 mm deep
      id: 688ed2338c02d7e0
  IfcTShapeProfileDef.WR2:
    - at: IfcTShapeProfileDef "Breaks" in column "TShape WR2" 1JklxQumn5LfBrCTVL9pVI
      says: a web 100 mm thick leaves no flange on a T section 100 mm wide
      id: e0c609b45d0ce6ba
  IfcUShapeProfileDef.WR21:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape WR21" 1ua5jlRYj05Rb1pr$GIfiI
      says: two flanges 100 mm thick leave no web in a channel 200 mm deep
      id: 98c9ee4c569283b3
  IfcUShapeProfileDef.WR22:
    - at: IfcUShapeProfileDef "Breaks" in column "UShape WR22" 3Qx_7xah14a8MchgOlNke5
      says: a web 80 mm thick leaves no flange on a channel 80 mm wide
      id: 50ca27afe36b9aea
  IfcZShapeProfileDef.WR21:
    - at: IfcZShapeProfileDef "Breaks" in column "ZShape WR21" 1GWQnnGN5DO9PQeHRuWvlp
      says: two flanges 80 mm thick leave no web in a Z section 160 mm deep
      id: c7f99bcd0619b715
