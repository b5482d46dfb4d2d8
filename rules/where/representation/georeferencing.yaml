# Coordinate reference systems, and the operations that lead to them.

- id: IfcCoordinateReferenceSystem.NameOrWKT
  title: A coordinate reference system has a name or a full definition
  schemas: [IFC4X3_ADD2]
  logic: express
  for: IfcCoordinateReferenceSystem
  require: exists(Name) or count(WellKnownText) == 1
  headline: The coordinate system has neither a name nor a definition
  message: the coordinate reference system has neither a name nor one definition in well-known text
  labels:
    Name: required without an IfcWellKnownText
  help: Enter the system's EPSG code, such as EPSG:25832, in the project's georeferencing.
  why: Map coordinates mean nothing unless their system can be identified.
  mended_by: modeller
  examples:
    pass: ["IfcProjectedCRS('EPSG:25832')", "IfcWellKnownText(CoordinateReferenceSystem=IfcProjectedCRS())"]
    fail: ["IfcProjectedCRS()"]

- id: <entity>.<label>
  logic: express
  repeat:
    - { schemas: IFC4, entity: IfcProjectedCRS, label: IsLengthUnit, Unit: MapUnit, values: map coordinates }
    - { schemas: IFC4X3_ADD2, entity: IfcProjectedCRS, label: MapUnitIsLength, Unit: MapUnit, values: map coordinates }
    - { entity: IfcGeographicCRS, label: HeightUnitIsLength, Unit: HeightUnit, values: heights }
  title: The unit of <values> is a length
  for: <entity>
  require: <Unit>.UnitType == .LENGTHUNIT.
  headline: Map coordinates or heights are not in a unit of length
  message: the <values> are given in a unit of type {<Unit>.UnitType}
  labels:
    <Unit>: must be a length unit
    <Unit>.UnitType: not LENGTHUNIT
  help: Refer to the length unit that the reference system uses, usually the metre.
  why: The <values> are distances, and are converted with this unit.
  examples:
    pass: ["<entity>(<Unit>=IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.))"]
    fail: ["<entity>(<Unit>=IfcSIUnit(UnitType=.AREAUNIT., Name=.SQUARE_METRE.))"]

- id: IfcGeographicCRS.AngleUnitIsPlaneAngle
  title: The unit of latitude and longitude is a plane angle
  logic: express
  for: IfcGeographicCRS
  require: AngleUnit.UnitType == .PLANEANGLEUNIT.
  headline: Latitude and longitude are not in a unit of angle
  message: latitude and longitude are given in a unit of type {AngleUnit.UnitType}
  labels:
    AngleUnit: must be a plane angle unit
    AngleUnit.UnitType: not PLANEANGLEUNIT
  help: Refer to the degree or the radian. For eastings and northings, use IfcProjectedCRS.
  why: A geographic system locates a point by two angles.
  examples:
    pass: ["IfcGeographicCRS(AngleUnit=IfcSIUnit(UnitType=.PLANEANGLEUNIT., Name=.RADIAN.))"]
    fail: ["IfcGeographicCRS(AngleUnit=IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.))"]

- id: IfcMapConversion.TargetCRSOnlyProjected
  title: A map conversion leads to a projected system
  schemas: [IFC4X3_ADD2]
  logic: express
  for: IfcMapConversion
  require: TargetCRS is IfcProjectedCRS
  headline: The map conversion leads to no projected system
  message: the map conversion leads to {TargetCRS}, which is no projected system
  labels:
    TargetCRS: must be an IfcProjectedCRS
  help: Choose a projected system, such as a UTM zone. For latitude and longitude, use IfcRigidOperation.
  why: Eastings and northings are lengths on a flat map.
  mended_by: modeller
  examples:
    pass: ["IfcMapConversion(TargetCRS=IfcProjectedCRS('EPSG:25832'))"]
    fail: ["IfcMapConversion(TargetCRS=IfcGeographicCRS('EPSG:4326'))"]

- id: IfcRigidOperation.SameCoordinateType
  title: A rigid operation shifts by two lengths or by two angles
  logic: express
  for: IfcRigidOperation
  require: >-
    (FirstCoordinate is IfcLengthMeasure and SecondCoordinate is IfcLengthMeasure)
    or (FirstCoordinate is IfcPlaneAngleMeasure and SecondCoordinate is IfcPlaneAngleMeasure)
  headline: The shift to the map mixes kinds of measure
  message: the operation shifts by an {type_of(FirstCoordinate)} and an {type_of(SecondCoordinate)}
  labels:
    FirstCoordinate: both must be lengths,
    SecondCoordinate: or both angles
  help: Write two IfcLengthMeasure values for a projected system, or two IfcPlaneAngleMeasure values for a geographic one.
  why: The two values are one position, either on a map or on the globe.
  examples:
    pass:
      - IfcRigidOperation(FirstCoordinate=IfcLengthMeasure(-5), SecondCoordinate=IfcPositiveLengthMeasure(5))
      - IfcRigidOperation(FirstCoordinate=IfcPlaneAngleMeasure(48), SecondCoordinate=IfcPlaneAngleMeasure(11))
    fail: ["IfcRigidOperation(FirstCoordinate=IfcPlaneAngleMeasure(48), SecondCoordinate=IfcLengthMeasure(5))"]
