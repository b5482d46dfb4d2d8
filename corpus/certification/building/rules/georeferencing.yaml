- define: is_near(value, wanted, tolerance)
  value: (abs(value - wanted) <= tolerance) ?? false

- define: conversions
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    [conversion for conversion in instances(IfcMapConversion)
     if (conversion.SourceCRS as IfcGeometricRepresentationContext).CoordinateSpaceDimension == 3]

# In metres. The standard's editions disagree on what an unset MapUnit means, so Scale tells.
- define: map_unit(conversion as IfcMapConversion)
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    unit_scale((conversion.TargetCRS as IfcProjectedCRS).MapUnit)
    ?? (if is_near(conversion.Scale ?? 1, 1, 0.001) then metres(1) else 1)

- id: building.map
  title: The model is converted to the map "EPSG:25832"
  schemas: [IFC4, IFC4X3_ADD2]
  for: model
  checks:
    - require: not is_empty(conversions)
      message: its 3D context has no map conversion
    - each: conversion in conversions
      require: (conversion.TargetCRS.Name == 'EPSG:25832') ?? false
      message: the map is named {conversion.TargetCRS.Name:quoted}
  help: Export a map conversion to that reference system.

- id: building.map-origin
  title: The origin has the right easting, northing and height
  for: IfcMapConversion
  when: self in conversions
  let:
    origin: "[length * map_unit(self) for length in [Eastings, Northings, OrthogonalHeight]]"
    world: (SourceCRS as IfcGeometricRepresentationContext).WorldCoordinateSystem
  checks:
    - require: is_near(distance(origin, [691000, 5334000, 520]), 0, 0.001)
      message: "it lies at ({join(origin, ', ')}) m"
    - require: is_near(metres(norm(world.Location.Coordinates)), 0, 0.001)
      message: the context's world coordinate system moves it
  help: Give the origin in the map's unit.

- id: building.map-turn
  title: The x axis is turned by 30°
  for: IfcMapConversion
  when: self in conversions
  let:
    degrees: atan2(XAxisOrdinate ?? 0, XAxisAbscissa ?? 1) * 180 / pi
    world: (SourceCRS as IfcGeometricRepresentationContext).WorldCoordinateSystem
    world_x: normalise(world.RefDirection.DirectionRatios)[1] ?? 1
  checks:
    - require: is_near(degrees, 30, 0.001)
      message: "it is turned by {round(degrees, 6):plain}°"
    - require: is_near(world_x, 1, 1e-9)
      message: the context's world coordinate system turns it further
  help: Give the direction of the project's x axis on the map.

- id: building.map-scale
  title: Scale converts the project's unit to the map's
  for: IfcMapConversion
  when: self in conversions
  let:
    wanted: metres(1) / map_unit(self)
  require: is_near((Scale ?? 1) / wanted, 1, 0.001)
  message: "it is {Scale ?? 1:plain}, and should be {wanted:plain}"
  help: Write the ratio of the two units.
