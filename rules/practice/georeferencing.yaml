# Good practice in tying a model to the map.

- fixture: map_project_in_millimetres
  data: >-
    IfcProject(UnitsInContext=IfcUnitAssignment((IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.))))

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
    system: epsg(to_number(captures(upper(TargetCRS.Name), '^\s*(?:EPSG:+\s*)?([0-9]+)(?:\+[0-9]+)?\s*$')[1][1]))
    # Deprecated and home-made systems are not in the register, but may state their unit.
    map_unit: if exists(system) then system.map_unit else unit_scale((TargetCRS as IfcProjectedCRS).MapUnit)
    scale: Scale ?? 1
    expected: metres(1) / map_unit
  why: With the wrong scale, the model lands on the map at the wrong size.
  checks:
    - when: exists(system)
      require: exists(map_unit)
      headline: The model is placed in a system that is no map projection
      message: the map conversion targets {system.name:quoted}, which is not a map projection
      labels:
        TargetCRS.Name: has no eastings and northings
      help: Choose a projected reference system, such as the site's UTM zone.
    - when: exists(map_unit)
      require: abs(scale - expected) <= 1e-9 * expected
      headline: The scale from the model to the map is wrong
      message: >-
        scale {scale:plain} does not convert the project's length unit ({metres(1):plain} m) to the
        map's ({map_unit:plain} m)
      labels:
        Scale: "{if exists(Scale) then 'does not fit the units' else 'unset, which means 1'}"
      help: Set the scale to {expected:plain}, the project's length unit divided by the map's.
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
    na: ["IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='Site grid'))"]
