# Shapes that the schema admits, although they are defined by themselves and can never be built.

- id: profile.placement-cycle
  title: No placement is relative to itself
  logic: express
  for: model
  when: not is_empty(instances(IfcLocalPlacement))
  each: cycle in cycles([placement, placement.PlacementRelTo] for placement in instances(IfcLocalPlacement))
  require: false
  at: cycle[1]
  picks_by_position: true
  headline: Things are placed relative to themselves
  message: "{cycle[1]} is placed relative to itself, in a ring of {count(cycle):# placement|# placements}"
  labels:
    cycle.PlacementRelTo: part of the ring
  help: The exporter must end the chain at a placement that is relative to nothing.
  why: Whatever is placed by such a ring has no position, and a reader may never finish looking for one.
  mended_by: exporter
  examples:
    pass: ["#1=IfcLocalPlacement(); IfcLocalPlacement(PlacementRelTo=#1)"]
    fail: ["#1=IfcLocalPlacement(PlacementRelTo=#2); #2=IfcLocalPlacement(PlacementRelTo=#1)"]

- id: profile.mapping-cycle
  title: No mapped shape contains itself
  logic: express
  for: model
  when: not is_empty(instances(IfcMappedItem))
  each: >-
    cycle in cycles(
      [map, item.MappingSource] for map in instances(IfcRepresentationMap)
      for item in map.MappedRepresentation.Items as IfcMappedItem)
  require: false
  at: cycle[1]
  picks_by_position: true
  headline: Shared shapes contain themselves
  message: "{cycle[1]} holds a copy of itself, in a ring of {count(cycle):# map|# maps}"
  labels:
    cycle.MappedRepresentation: part of the ring
  help: Remove the block or family from its own definition, and export again.
  why: Such a shape has no end, so readers drop the element or run out of memory.
  examples:
    pass: ["IfcMappedItem()"]
    fail:
      - >-
        #1=IfcMappedItem(MappingSource=IfcRepresentationMap(
          MappedRepresentation=IfcShapeRepresentation(Items=(#1))))

- id: profile.geometry-cycle
  title: No solid or curve is built from itself
  logic: express
  for: model
  when: not is_empty(links)
  let:
    links: >-
      [[result, operand] for result in instances(IfcBooleanResult)
        for operand in [result.FirstOperand, result.SecondOperand] as IfcBooleanResult]
      + [[curve, parent] for curve in instances(IfcCompositeCurve)
        for parent in curve.Segments.ParentCurve as IfcCompositeCurve | IfcTrimmedCurve]
      + [[curve, basis] for curve in instances(IfcTrimmedCurve)
        for basis in curve.BasisCurve as IfcCompositeCurve | IfcTrimmedCurve]
  each: cycle in cycles(links)
  require: false
  at: cycle[1]
  picks_by_position: true
  headline: Solids or curves are built from themselves
  message: "{cycle[1]} is built from itself, in a ring of {count(cycle):# item|# items}"
  labels:
    cycle: part of the ring
  help: The exporter must build it from other solids or curves.
  why: Such an item has no shape, and a reader may never finish looking for one.
  mended_by: exporter
  examples:
    pass: ["IfcBooleanResult(FirstOperand=IfcBooleanResult())"]
    fail:
      - "#1=IfcBooleanResult(FirstOperand=#1)"
      - "#1=IfcCompositeCurve(Segments=(IfcCompositeCurveSegment(ParentCurve=#1)))"
