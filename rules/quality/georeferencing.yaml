# How a model is tied to the map.

- id: quality.map-scale
  title: A map conversion's scale suits the unit that its target states
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcMapConversion
  let:
    stated_unit: stated_map_unit(self)
    own_unit: target_system(self).map_unit
    scale: Scale ?? 1
  # GRF005 reports a scale that does not suit the system's own unit.
  when: exists(stated_unit) and exists(own_unit) and not is_another_unit(scale * own_unit, metres(1))
  require: not is_another_unit(stated_unit, own_unit)
  headline: The scale to the map does not suit the map's unit
  message: scale {scale:plain} leads to a map unit of {own_unit:plain} m, but MapUnit is {stated_unit:plain} m
  labels:
    (TargetCRS as IfcProjectedCRS).MapUnit: not the system's own unit
    Scale: right for the system's own unit
  help: Give MapUnit the system's own unit, and write the eastings, the northings and the height in that.
  mended_by: exporter
  why: A program that goes by MapUnit shows the model at the wrong size. The official rule looks only at the EPSG register.
  examples:
    pass: ["IfcMapConversion(TargetCRS=IfcProjectedCRS(Name='EPSG:25832', MapUnit=IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.)))"]
    fail: ["@map_project_in_millimetres; @map_in_millimetres; IfcMapConversion(TargetCRS=#9, Scale=0.001)"]
    na: ["@map_project_in_millimetres; @map_in_millimetres; IfcMapConversion(TargetCRS=#9, Scale=1)"]
