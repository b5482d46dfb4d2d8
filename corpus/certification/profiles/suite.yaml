# The goldens are those of the two reference models beside this file. Raise the version whenever a
# task or a golden changes, since certificates cite it.
format_version: 2
name: Parameterized, derived and mirrored profiles
version: "3"
golden: reference.golden
references: references/{id}.{schema}.spf
instructions:
  - >-
    Each element is a column 3000 mm long. It stands at the given (x, y) of the project, from z = 0
    straight up, and its profile's x and y are the project's. Lengths are in millimetres; the files
    may use any unit.
  - >-
    Write each profile as the entity that its task names. A parameterized profile is centred on its
    bounding box unless the task moves it. Leave radii and slopes unset where none is given.
  - >-
    No official model view of IFC4 or IFC 4.3 has these profiles, so name another in the header,
    such as DesignTransferView.
may_vary:
  - GlobalIds, descriptions, tags, owner histories and addresses, and the names of all but the columns.
  - The file's units. The precision and the labels of its contexts, and a place on the map.
  - Predefined types and other kinds, and the place of an origin within the thing that it belongs to.
  - line: The site, buildings and storeys that hold the columns.
    classes: [IfcSite, IfcBuilding, IfcBuildingStorey]
  - How a solid is written, as long as it is the same solid from the same kind of profile.
rules: [IfcPositiveLengthMeasure.WR1, IfcSweptAreaSolid.SweptAreaType]

cases:
  - id: rectangle
    title: Rectangle
    shows: [Rectangles]
    task: Use IfcRectangleProfileDef.
    elements:
      R-1: At (0, 0). 200 wide, 100 high.
      R-2: At (1000, 0). The same, turned by 30° anticlockwise and then moved by (50, 20).

  - id: rounded-rectangle
    title: Rounded rectangle
    shows: [Rectangles]
    task: Use IfcRoundedRectangleProfileDef.
    elements:
      RR-1: At (0, 1000). 200 wide, 100 high, corner radius 20.
      RR-2: At (1000, 1000). The same with radius 50, the largest that is allowed.
    rules: [IfcRoundedRectangleProfileDef.ValidRadius]

  - id: hollow-rectangle
    title: Hollow rectangle
    shows: [Rectangles]
    task: Use IfcRectangleHollowProfileDef.
    elements:
      RH-1: At (0, 2000). 200 wide, 100 high, wall 8.
      RH-2: At (1000, 2000). The same with inner radius 8 and outer radius 12.
    rules:
      - IfcRectangleHollowProfileDef.ValidWallThickness
      - IfcRectangleHollowProfileDef.ValidInnerRadius
      - IfcRectangleHollowProfileDef.ValidOuterRadius

  - id: circle
    title: Circle
    shows: [Circles and ellipses]
    task: Use IfcCircleProfileDef.
    elements:
      O-1: At (0, 3000). Radius 75.

  - id: tube
    title: Tube
    shows: [Circles and ellipses]
    task: Use IfcCircleHollowProfileDef.
    elements:
      OH-1: At (0, 4000). Outer radius 84.15, wall 8.
    rules: [IfcCircleHollowProfileDef.WR1]

  - id: ellipse
    title: Ellipse
    shows: [Circles and ellipses]
    task: Use IfcEllipseProfileDef.
    elements:
      E-1: At (0, 5000). Semi-axes of 120 along x and 60 along y.

  # IFC4X3 deprecates the trapezium, so no exporter may write one there.
  - id: trapezium
    title: Trapezium
    shows: [Trapeziums]
    schemas: [IFC2X3, IFC4]
    task: >-
      Use IfcTrapeziumProfileDef. The offset runs along x from the bottom left corner to the top
      left one.
    elements:
      TR-1: At (0, 6000). Bottom 300, top 150, height 200, offset 75.
      TR-2: At (1000, 6000). The same with offset 30.
      TR-3: At (2000, 6000). The same with offset 0.

  - id: i-shape
    title: I shape
    shows: [Rolled sections]
    task: Use IfcIShapeProfileDef.
    elements:
      I-1: At (0, 7000). 150 wide, 300 deep, web 7.1, flanges 10.7, fillet radius 15.
    rules:
      - IfcIShapeProfileDef.ValidFlangeThickness
      - IfcIShapeProfileDef.ValidWebThickness
      - IfcIShapeProfileDef.ValidFilletRadius

  - id: sloped-i-shape
    title: I shape with sloping flanges
    shows: [Rolled sections]
    schemas: [IFC4, IFC4X3_ADD2]
    task: Use IfcIShapeProfileDef.
    elements:
      IS-1: >-
        At (0, 8000). 90 wide, 200 deep, web 7.5, flanges 11.3, fillet radius 7.5, edge radius 4.5,
        flange slope 8°.
    rules: [IfcIShapeProfileDef.ValidFilletRadius]

  - id: asymmetric-i-shape
    title: Asymmetric I shape
    shows: [Rolled sections]
    task: Use IfcAsymmetricIShapeProfileDef.
    elements:
      IA-1: >-
        At (0, 9000). 500 deep, web 12. Bottom flange 300 wide and 25 thick, with fillet radius 15.
        Top flange 200 wide and 20 thick, with fillet radius 10.
    rules:
      - IfcAsymmetricIShapeProfileDef.ValidFlangeThickness
      - IfcAsymmetricIShapeProfileDef.ValidWebThickness

  - id: l-shape
    title: L shape
    shows: [Rolled sections]
    task: Use IfcLShapeProfileDef.
    elements:
      L-1: At (0, 10000). 150 deep, 100 wide, 10 thick, fillet radius 12, edge radius 6.
    rules: [IfcLShapeProfileDef.ValidThickness]

  - id: t-shape
    title: T shape
    shows: [Rolled sections]
    task: Use IfcTShapeProfileDef.
    elements:
      T-1: >-
        At (0, 11000). 120 deep, 120 wide, web 13, flange 13, fillet radius 13, flange edge radius
        6.5, web edge radius 3.
    rules: [IfcTShapeProfileDef.ValidFlangeThickness, IfcTShapeProfileDef.ValidWebThickness]

  - id: u-shape
    title: U shape
    shows: [Rolled sections]
    task: Use IfcUShapeProfileDef.
    elements:
      U-1: At (0, 12000). 200 deep, 80 wide, web 6, flanges 11, fillet radius 13.
      U-2: >-
        At (1000, 12000). 200 deep, 75 wide, web 8.5, flanges 11.5, fillet radius 11.5, edge radius
        6, flange slope 4.5°.
    rules: [IfcUShapeProfileDef.ValidFlangeThickness, IfcUShapeProfileDef.ValidWebThickness]

  - id: c-shape
    title: C shape
    shows: [Rolled sections]
    task: Use IfcCShapeProfileDef.
    elements:
      C-1: At (0, 13000). 200 deep, 75 wide, wall 3, girth 20, internal fillet radius 4.
    rules:
      - IfcCShapeProfileDef.ValidGirth
      - IfcCShapeProfileDef.ValidInternalFilletRadius
      - IfcCShapeProfileDef.ValidWallThickness

  - id: z-shape
    title: Z shape
    shows: [Rolled sections]
    task: Use IfcZShapeProfileDef. A flange's width runs from its tip to the far face of the web.
    elements:
      Z-1: >-
        At (0, 14000). 160 deep, flanges 70 wide and 11 thick, web 8.5, fillet radius 11, edge
        radius 5.5.
    rules: [IfcZShapeProfileDef.ValidFlangeThickness]

  - id: derived
    title: Derived profile
    shows: [Derived profiles]
    task: Use IfcDerivedProfileDef, with a parameterized parent.
    elements:
      D-1: >-
        At (0, 15000). An L shape 150 deep, 100 wide and 10 thick, scaled by 2, turned by 90°
        anticlockwise and then moved by (30, 20).
      D-2: At (1000, 15000). A circle of radius 50, scaled by 2 along x and by 1.5 along y.
    rules:
      - IfcDerivedProfileDef.InvariantProfileType
      - IfcCartesianTransformationOperator.ScaleGreaterZero
      - SWE002

  - id: mirrored
    title: Mirrored profile
    shows: [Mirrored profiles]
    schemas: [IFC4, IFC4X3_ADD2]
    task: Use IfcMirroredProfileDef, with a parameterized parent. It mirrors x to -x.
    elements:
      M-1: At (0, 16000). An L shape 150 deep, 100 wide and 10 thick, mirrored.
      M-2: >-
        At (1000, 16000). A Z shape 160 deep, with flanges 70 wide and 10 thick and a web of 8,
        moved by (100, 0) and then mirrored.
    rules: [IfcDerivedProfileDef.InvariantProfileType]

  - id: mirrored-by-operator
    title: Profile mirrored by its operator
    shows: [Mirrored profiles]
    schemas: [IFC2X3]
    golden: reference-ifc2x3.golden
    task: Use IfcDerivedProfileDef, with a parameterized parent and an operator that mirrors x to -x.
    elements:
      MO-1: At (0, 17000). An L shape 150 deep, 100 wide and 10 thick, mirrored.
    rules: [IfcDerivedProfileDef.InvariantProfileType]

  - id: crane-rail-a
    title: Crane rail, A shape
    shows: [Crane rails]
    schemas: [IFC2X3]
    golden: reference-ifc2x3.golden
    task: Use IfcCraneRailAShapeProfileDef.
    elements:
      RA-1: >-
        At (0, 18000). 95 high, web 60. Head 100 wide with radius 10, HeadDepth2 40, HeadDepth3 30.
        BaseWidth2 200, BaseWidth4 100, BaseDepth1 12, BaseDepth2 30, BaseDepth3 20.

  - id: crane-rail-f
    title: Crane rail, F shape
    shows: [Crane rails]
    schemas: [IFC2X3]
    golden: reference-ifc2x3.golden
    task: Use IfcCraneRailFShapeProfileDef.
    elements:
      RF-1: >-
        At (0, 19000). 80 high, web 70. Head 100 wide with radius 5, HeadDepth2 41, HeadDepth3 31.
        BaseDepth1 12, BaseDepth2 17.
