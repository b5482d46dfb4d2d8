# Models that are not where the others expect them. misplacement.yaml has the evidence.

- id: coordination.origin
  layer: coordination
  title: All models lie in one place
  for: model
  let:
    project: first(instances(IfcProject))
    buildings: displaced_building(project)
    best: better_place(project)
    lower: raised_over(project)
    most: "[model_of(it).file for it in touching_models[1].projects]"
    away: round(distance_from_most(project), 3)
  when: exists(project) and exists(cluster_of(project)) and count(all_models) > 1
  require: "false"
  at: project
  headline: A model is shifted against the others
  picks_by_position: true
  help: >-
    Export it again from the origin that the project has agreed on. In most programs that is a
    setting of the export. Until then, its clashes mean nothing, and its real ones cannot be found.
  why: A model that is not in its place clashes with what it should not, and with nothing that it should.
  # Each check yields to those before it. A baseline knows the item of `each`, so another shift is a new finding.
  checks:
    - when: exists(buildings)
      let:
        offset: offset_from(buildings[2], buildings[1])
        turn: round(turn_from(buildings[2], buildings[1]), 3)
      each: size in [floor(round(100 * norm(offset), 2) + round(100 * abs(turn), 2))]
      with: buildings[2]
      message:
        is_turned_from(buildings[2], buildings[1]): >-
          the building is turned by {turn}° against that of {model_of(buildings[2]).file}, and lies {offset:plain} m from it
        else: "the building lies {offset:plain} m from where {model_of(buildings[2]).file} has it"
    - when: not exists(buildings) and exists(best)
      let:
        offset: "[floor(0.5 - 100 * best.shift[n]) / 100 for n in [1, 2]]"
      each: size in [floor(round(100 * norm(offset), 2))]
      with: best.partner
      message: >-
        the model lies {offset:plain} m in x and y from where it fits {model_of(best.partner).file}: there
        {best.matches:# corner|# corners} would meet those of other models, and here {fit(project, [0, 0, 0]).matches}
    - when: not exists(buildings) and not exists(best) and is_offset_footprint(project)
      let:
        offset: "[round(it, 2) for it in footprint_offset(project)]"
      each: size in [floor(round(norm(offset), 1))]
      with: heaviest_other(project).project
      message: >-
        the model covers as much ground as the others, but about {offset:plain} m off in x and y, and shares
        no corners with them
    - when: not exists(buildings) and exists(lower)
      let:
        rise: floor(100 * rise_over(lower, project) + 0.5) / 100
      each: size in [floor(100 * rise + 0.5)]
      with: lower
      message:
        rise > 0: all its storeys lie {rise:plain} m above those of {model_of(lower).file}
        else: all its storeys lie {abs(rise):plain} m below those of {model_of(lower).file}
    - when: not exists(buildings) and not exists(best) and not exists(lower) and is_far_away(project)
      each: size in [round(away, 1)]
      with: touching_models[1].projects[1]
      headline: A model lies apart from the others
      message: "the model lies {away:plain} m from {most}"
    - require: away == 0 or is_misplaced(project) or all(is_misplaced(it) for it in touching_models[1].projects)
      severity: warning
      with: touching_models[1].projects[1]
      headline: A model does not touch the others
      message: "the model lies {away:plain} m from {most}"
      help: If it is not of another building, export it again from the origin that the project has agreed on.
  examples:
    pass:
      - "@block_and_lid; IfcWall(Representation=#31) --- @block_and_lid; IfcSlab(Representation=#32)"
    fail:
      - "@block_and_lid; IfcWall(Representation=#31) --- @block_and_lid; IfcWall(ObjectPlacement=#22, Representation=#31)"
      - >-
        @one_model; @storeys_at; #41=IfcCartesianPoint((0, 0, 0)); IfcWall(Representation=#1)
        --- @one_model; @storeys_at; #41=IfcCartesianPoint((0, 0, 2)); IfcDoor(ObjectPlacement=#23, Representation=#2)
      - >-
        @one_model; IfcWall(Representation=#1);
        IfcRelAggregates(RelatingObject=#20, RelatedObjects=(IfcBuilding('0uvH1XSn7OeyBERqH_rDLx')))
        --- @one_model; IfcDoor(ObjectPlacement=#13, Representation=#2);
        IfcRelAggregates(RelatingObject=#20, RelatedObjects=(IfcBuilding('0uvH1XSn7OeyBERqH_rDLx', ObjectPlacement=#13)))
      - "@block_and_lid; IfcWall(Representation=#31) --- @block_and_lid; IfcSlab(ObjectPlacement=#22, Representation=#32)"
      - >-
        @block_and_lid; IfcWall(Representation=#31); IfcWall(ObjectPlacement=#11, Representation=#31)
        --- @block_and_lid; IfcSlab(Representation=#31, ObjectPlacement=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((4, 4, 1)))))
      - "@one_model; IfcWall(Representation=#1) --- @one_model; IfcDoor(ObjectPlacement=#15, Representation=#2)"
      - >-
        @one_model; IfcWall(Representation=#1) --- @one_model; IfcWall(ObjectPlacement=#11, Representation=#1)
        --- @one_model; IfcDoor(ObjectPlacement=#22, Representation=#2) --- @one_model; IfcDoor(ObjectPlacement=#22, Representation=#2)
    na: ["@one_model; IfcWall(Representation=#1)"]
