- id: agreement.length-unit
  title: The project states its unit of length
  for: IfcProject
  require: exists(project_unit('LENGTHUNIT'))
  message: it has none
  help: Assign one, even if it is the metre.
  examples:
    pass: ["IfcProject(UnitsInContext=IfcUnitAssignment((IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.))))"]
    fail: ["IfcProject(UnitsInContext=IfcUnitAssignment((IfcSIUnit(UnitType=.TIMEUNIT., Name=.SECOND.))))"]

- id: agreement.world
  title: The world coordinate system is neither moved nor turned
  for: exactly IfcGeometricRepresentationContext
  let:
    world: WorldCoordinateSystem
    x: normalise(world.RefDirection.DirectionRatios)[1] ?? 1
    z: normalise((world as IfcAxis2Placement3D).Axis.DirectionRatios)[3] ?? 1
  checks:
    - require: is_near(metres(norm(world.Location.Coordinates)), 0, 0.00001)
      message: "it lies at {world.Location.Coordinates}"
    - require: is_near(x, 1, 1e-12) and is_near(z, 1, 1e-12)
      message: it is turned
  help: Leave it at the origin, since some programs apply it and others do not.
  examples:
    pass: ["IfcGeometricRepresentationContext(WorldCoordinateSystem=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0))))"]
    fail:
      - IfcGeometricRepresentationContext(WorldCoordinateSystem=IfcAxis2Placement3D(IfcCartesianPoint((0, 5, 0))))
      - IfcGeometricRepresentationContext(WorldCoordinateSystem=IfcAxis2Placement2D(IfcCartesianPoint((0, 0)), IfcDirection((0, 1))))

# The north of a map projection may be a few degrees from true north.
- id: agreement.north
  title: True north lies within 3° of the map's north, and without a map along the y axis
  for: exactly IfcGeometricRepresentationContext
  when: exists(TrueNorth)
  let:
    turns: >-
      if schema == 'IFC2X3' then []
      else [atan2(map.XAxisOrdinate ?? 0, map.XAxisAbscissa ?? 1) for map in instances(IfcMapConversion)]
    north: atan2(TrueNorth.DirectionRatios[1], TrueNorth.DirectionRatios[2])
    off: max(abs(atan2(sin(north - turn), cos(north - turn))) * 180 / pi for turn in turns + (if is_empty(turns) then [0] else []))
  require: off <= (if is_empty(turns) then 0.001 else 3)
  message: "it is {round(off, 4):plain}° off"
  help: Write the direction of north in the project's coordinates.
  examples:
    pass:
      - IfcGeometricRepresentationContext(TrueNorth=IfcDirection((0, 1)))
      - IfcMapConversion(SourceCRS=IfcGeometricRepresentationContext(TrueNorth=IfcDirection((1, 1))), XAxisAbscissa=1, XAxisOrdinate=1)
    fail:
      - IfcGeometricRepresentationContext(TrueNorth=IfcDirection((0.01, 1)))
      - IfcMapConversion(SourceCRS=IfcGeometricRepresentationContext(TrueNorth=IfcDirection((-1, 1))), XAxisAbscissa=1, XAxisOrdinate=1)

- id: agreement.storey
  title: A storey is level, and placed at its elevation
  for: IfcBuildingStorey
  let:
    height: location()[3]
    above_building: height - (location(whole() as IfcProduct)[3] ?? 0)
  checks:
    - when: exists(Elevation)
      require: any(is_near(metres(Elevation), own, 0.0001) for own in [height, above_building])
      message: "{self} has the elevation {Elevation}, and is placed at {height:length}"
    - require: is_near(placement().z[3], 1, 1e-9)
      message: "{self} is tilted"
  help: Write the same height in both places.
  examples:
    pass: ["@shapes; IfcBuildingStorey(ObjectPlacement=#12, Elevation=3)"]
    fail:
      - "@shapes; IfcBuildingStorey(ObjectPlacement=#12, Elevation=3000)"
      - IfcBuildingStorey(ObjectPlacement=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)), IfcDirection((0, 1, 1)))))
