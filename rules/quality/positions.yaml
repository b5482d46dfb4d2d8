# Elements, and whole models, that are in the wrong place. Lengths are in metres.

# The terrain and the spaces join what stands on and in them.
- define: groups_in_space
  value: clusters(physical_elements + instances(IfcSpatialStructureElement), 100)

- define: distance_between_boxes(one, other)
  value: norm([max(0, one.min[n] - other.max[n], other.min[n] - one.max[n]) for n in [1, 2, 3]])

- id: quality.stray
  title: No element lies far from all the others
  logic: express
  for: model
  let:
    main: groups_in_space[1]
    size: distance(main.extent.min, main.extent.max)
    strays: >-
      [element for group in slice(groups_in_space, 2, -1)
       if count(group.members) <= 10 and distance_between_boxes(group.extent, main.extent) > 2 * size
       for element in group.members if is_physical(element)]
    away: distance_between_boxes(extent(element), main.extent)
  # Things along a road, or buildings on a campus, have no one main group.
  when: 3 * count(main.members) >= 2 * sum(count(group.members) for group in groups_in_space)
  each: element in strays
  require: "false"
  at: element
  picks_by_position: true
  headline: Elements lie far from all the others
  message: "{element} lies {round(away, 3):plain} m from the rest of the model"
  excess: away
  labels:
    element.ObjectPlacement: places it there
  help: Move it back to where it belongs, or delete it.
  why: Viewers zoom out to show it, so that the building shrinks to a dot. It is missing where it belongs.
  examples:
    pass: ["@wall_and_door_shapes; @places; IfcWall(Representation=#1); IfcWall(ObjectPlacement=#13, Representation=#1)"]
    fail:
      - >-
        @wall_and_door_shapes; @places; IfcWall(Representation=#1); IfcWall(ObjectPlacement=#13, Representation=#1);
        IfcDoor(Name='Lost', ObjectPlacement=#15, Representation=#2)
    na: ["@wall_and_door_shapes; @places; IfcWall(Representation=#1); IfcWall(ObjectPlacement=#15, Representation=#1)"]

- id: quality.far-from-origin
  title: A model lies within 10 km of its origin
  logic: express
  for: model
  let:
    main: groups_in_space[1].extent
    away: norm([max(0, main.min[n], -main.max[n]) for n in [1, 2, 3]])
  when: exists(main)
  require: away <= 10000
  at: first(instances(IfcProject))
  headline: The model lies so far from its origin that viewers will shake
  message: the model lies {round(away / 1000, 3):plain} km from its origin
  help: >-
    Export it relative to a point on the site, and give the position on the map as georeferencing.
  why: Graphics cards keep seven digits, so from 10 km on corners jump by a millimetre and more.
  examples:
    pass: ["@wall_and_door_shapes; @places; IfcWall(ObjectPlacement=#15, Representation=#1)"]
    fail: ["@wall_and_door_shapes; @places; IfcWall(ObjectPlacement=#16, Representation=#1)"]

# Levels that are less than 2 m apart serve one floor, as those of its slab and its finish do.
- define: levels_around(floor as IfcBuildingStorey)
  cache: true
  let:
    own: location(floor)[3]
    others: "[location(other)[3] for other in whole(floor).IsDecomposedBy.RelatedObjects as IfcBuildingStorey]"
  value: "[max(level for level in others if level <= own - 2), own, min(level for level in others if level >= own + 2)]"

- fixture: two_storeys
  data: |
    @wall_and_door_shapes; @places;
    #21=IfcBuildingStorey(Name='Level 0'); #22=IfcBuildingStorey(Name='Level 1', ObjectPlacement=#14);
    IfcRelAggregates(RelatingObject=IfcBuilding(), RelatedObjects=(#21, #22));

- id: quality.outside-storey
  title: An element is not wholly in another storey than its own
  logic: express
  for: IfcElement
  let:
    holder: first(ContainedInStructure.RelatingStructure)
    floor: holder as IfcBuildingStorey ?? storey(holder)
    levels: levels_around(floor)
    bottom: min(extent(piece).min[3] for piece in solid_pieces(self))
    top: max(extent(piece).max[3] for piece in solid_pieces(self))
    # Slabs, roofs and beams lie just over or under the storey that they are assigned to.
    is_above: bottom >= levels[3] - 0.001 and top > levels[3] + 1
    is_below: exists(levels[1]) and top <= levels[2] + 0.001 and bottom < levels[2] - 1.5
    # A high wall keeps its windows, and a high room its lamps.
    is_held: ((storey(host()) == floor) ?? false) or (holder is IfcSpace and ((box_gap(self, holder) <= 0.5) ?? false))
  when: is_physical(self) and self is not IfcFooting | IfcPile | IfcRoof and exists(floor) and exists(bottom)
  require: not (is_above or is_below) or is_held
  headline: Elements lie wholly outside their storey
  message: >-
    {self} belongs to {floor} at a height of {round(levels[2], 4):plain} m, but reaches from
    {round(bottom, 4):plain} to {round(top, 4):plain} m
  excess: max(bottom - levels[2], levels[2] - top)
  help: Assign it to the storey that it stands on, or correct its height.
  why: Plans, schedules and phases go by storey, so it is missing from one and turns up in another.
  examples:
    pass:
      - "@two_storeys; IfcRelContainedInSpatialStructure(RelatedElements=(IfcWall(Representation=#1)), RelatingStructure=#21)"
    fail:
      - "@two_storeys; IfcRelContainedInSpatialStructure(RelatedElements=(IfcWall(Representation=#1)), RelatingStructure=#22)"
      - >-
        @two_storeys;
        IfcRelContainedInSpatialStructure(RelatedElements=(IfcWall(ObjectPlacement=#14, Representation=#1)), RelatingStructure=#21)
