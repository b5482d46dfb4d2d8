# For a task whose table `place` has the name of a `system`, an `origin` in metres and `degrees`.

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

- id: map.system
  title: The model is converted to the map that the task names
  schemas: [IFC4, IFC4X3_ADD2]
  for: model
  checks:
    - require: not is_empty(conversions)
      message: its 3D context has no map conversion
    - each: conversion in conversions
      require: (conversion.TargetCRS.Name == place.system) ?? false
      message: the map is named {conversion.TargetCRS.Name:quoted}
  help: Export a map conversion to that reference system.

- id: map.origin
  title: The origin has the right easting, northing and height
  for: IfcMapConversion
  when: self in conversions
  let:
    origin: "[length * map_unit(self) for length in [Eastings, Northings, OrthogonalHeight]]"
  require: lies_at(origin, place.origin)
  message: "it lies at ({join(origin, ', ')}) m"
  help: Give the origin in the map's unit.

- id: map.turn
  title: The x axis is turned as the task says
  for: IfcMapConversion
  when: self in conversions
  let:
    degrees: atan2(XAxisOrdinate ?? 0, XAxisAbscissa ?? 1) * 180 / pi
  require: is_near(degrees, place.degrees, 0.001)
  message: "it is turned by {round(degrees, 6):plain}°"
  help: Give the direction of the project's x axis on the map.

- id: map.scale
  title: Scale converts the project's unit to the map's
  for: IfcMapConversion
  when: self in conversions
  let:
    wanted: metres(1) / map_unit(self)
  require: is_near((Scale ?? 1) / wanted, 1, 0.001)
  message: "it is {Scale ?? 1:plain}, and should be {wanted:plain}"
  help: Write the ratio of the two units.

- id: map.factors
  title: No further factor stretches the model
  schemas: [IFC4X3_ADD2]
  for: IfcMapConversion
  let:
    scaled: self as IfcMapConversionScaled
  require: all(is_near(factor, 1, 0.001) for factor in present([scaled.FactorX, scaled.FactorY, scaled.FactorZ]))
  message: its factors are not 1
  help: Write only the ratio of the units, in Scale.
