# Good practice in tying a model to the map.

- fixture: map_project_in_millimetres
  data: >-
    IfcProject(UnitsInContext=IfcUnitAssignment((IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.))))

- fixture: map_in_millimetres
  data: "#9=IfcProjectedCRS(Name='EPSG:25832', MapUnit=IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.))"

- define: target_system(it as IfcMapConversion)
  schemas: [IFC4, IFC4X3_ADD2]
  value: epsg(to_number(captures(upper(it.TargetCRS.Name), '^\s*(?:EPSG:+\s*)?([0-9]+)(?:\+[0-9]+)?\s*$')[1][1]))

- define: stated_map_unit(it as IfcMapConversion)
  schemas: [IFC4, IFC4X3_ADD2]
  value: unit_scale((it.TargetCRS as IfcProjectedCRS).MapUnit)

# Files round a foot, and take the US survey foot for the international one.
- define: is_another_unit(size, other)
  value: (abs(size - other) > 0.0001 * other) ?? false

- id: GRF003
  title: A model with a building or another facility names a coordinate reference system
  version: 1
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: model
  when: exists(facility)
  let:
    facility: if schema == 'IFC4' then instances(IfcBuilding)[1] else instances(IfcFacility)[1]
  at: facility
  picks_by_position: true
  require: not is_empty(instances(IfcCoordinateReferenceSystem))
  headline: The model is not placed on a map
  message: the model has {facility}, but no coordinate reference system
  help: >-
    Set the project's map coordinates and EPSG code in the authoring program, and export them. A
    site's latitude and longitude are not enough.
  why: Without one, the model cannot be combined with surveys, maps or its neighbours.
  examples:
    pass: ["IfcBuilding(); IfcProjectedCRS(Name='EPSG:25832')"]
    fail: ["IfcBuilding(Name='Depot')"]
    na: ["IfcSite()"]

- id: GRF005
  title: A map conversion's scale makes up for the difference in length units
  version: 1
  logic: express
  for: IfcMapConversion
  let:
    system: target_system(self)
    stated_unit: stated_map_unit(self)
    # Deprecated and home-made systems are not in the register, but may state their unit.
    map_unit: if exists(system) then system.map_unit else stated_unit
    scale: Scale ?? 1
    expected: metres(1) / map_unit
    is_right: abs(scale - expected) <= 1e-9 * expected
    fits_stated_unit: is_another_unit(stated_unit, map_unit) and not is_another_unit(scale * stated_unit, metres(1))
  why: With the wrong scale, the model lands on the map at the wrong size.
  checks:
    - when: exists(system)
      require: exists(map_unit)
      headline: The model is placed in a system that is no map projection
      message: the map conversion targets {system.name:quoted}, which is not a map projection
      labels:
        TargetCRS.Name: has no eastings and northings
      help: Choose a projected reference system, such as the site's UTM zone.
    - when: exists(map_unit) and not fits_stated_unit
      require: is_right
      headline: The scale from the model to the map is wrong
      message: >-
        scale {scale:plain} does not convert the project's length unit ({metres(1):plain} m) to the
        map's ({map_unit:plain} m)
      labels:
        Scale:
          exists(Scale): does not fit the units
          else: unset, which means 1
      help: >-
        Set the scale to {expected:plain}, the project's length unit divided by the map's. MapUnit, the
        eastings, the northings and the height must be in the map's unit too.
    - when: fits_stated_unit
      require: is_right
      headline: The map's unit is not that of its coordinate system
      message: >-
        scale {scale:plain} suits the MapUnit of {stated_unit:plain} m, but {system.name:quoted} has a
        unit of {map_unit:plain} m
      labels:
        (TargetCRS as IfcProjectedCRS).MapUnit: not the system's own unit
        Scale: right for that MapUnit
      help: >-
        Change all of these together: give MapUnit the system's unit, multiply the eastings, the northings
        and the height by {stated_unit / map_unit:plain}, and set the scale to {expected:plain}. A new scale
        alone would change the size of the model.
      erratum: The official rule takes the map's unit from the EPSG register, though IFC lets MapUnit set another.
  examples:
    pass:
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832'))"
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='WKT', MapUnit=IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.)))"
      - "@map_project_in_millimetres; IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832'), Scale=0.001)"
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:2277'), Scale=3.280833333333)"
    fail:
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:4326'))"
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:2277'))"
      - "@map_project_in_millimetres; IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832'), Scale=1000)"
      - "@map_project_in_millimetres; IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832'))"
      - "IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832'), Scale=0)"
      - "@map_project_in_millimetres; @map_in_millimetres; IfcMapConversion(TargetCRS=#9, Scale=1)"
    na: ["IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='Site grid'))"]
