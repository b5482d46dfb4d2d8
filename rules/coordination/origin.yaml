# Models that are not where the others expect them. misplacement.yaml has the evidence.

- id: coordination.origin
  layer: coordination
  title: All models lie in one place
  for: model
  let:
    project: first(instances(IfcProject))
    buildings: displaced_building(project)
    best: better_place(project)
    away: round(distance_from_most(project), 3)
  when: exists(project) and exists(cluster_of(project)) and count(all_models) > 1
  at: project
  picks_by_position: true
  help: >-
    Export it again from the origin that the project has agreed on. In most programs that is a
    setting of the export. Until then, its clashes mean nothing, and its real ones cannot be found.
  why: A model that is not in its place clashes with what it should not, and with nothing that it should.
  checks:
    - let:
        offset: "[floor(100 * (shared_location(buildings[1])[n] - shared_location(buildings[2])[n]) + 0.5) / 100 for n in [1, 2, 3]]"
      require: not exists(buildings)
      with: buildings[2]
      headline: A model is shifted against the others
      message: "the building lies {offset:plain} m from where {model_of(buildings[2]).file} has it"
    - let:
        offset: "[floor(0.5 - 100 * best.shift[n]) / 100 for n in [1, 2]]"
      require: exists(buildings) or not exists(best)
      with: best.partner
      headline: A model is shifted against the others
      message: >-
        the model lies {offset:plain} m in x and y from where it fits {model_of(best.partner).file}: there
        {best.matches:# corner|# corners} would meet those of other models, and here {fit(project, [0, 0, 0]).matches}
    - let:
        offset: "[round(it, 2) for it in footprint_offset(project)]"
      require: exists(buildings) or exists(best) or not is_offset_footprint(project)
      with: heaviest_other(project).project
      headline: A model is shifted against the others
      message: >-
        the model covers as much ground as the others, but about {offset:plain} m off in x and y, and shares
        no corners with them
    - require: exists(buildings) or exists(best) or not lies_apart(project) or may_be_neighbour(project)
      with: touching_models[1].projects[1]
      headline: A model lies apart from the others
      message: "the model lies {away:plain} m from {[model_of(it).file for it in touching_models[1].projects]}"
    - require: is_misplaced(project) or not lies_apart(project)
      severity: warning
      with: touching_models[1].projects[1]
      headline: Some models lie apart from the others
      message: "the model lies {away:plain} m from {[model_of(it).file for it in touching_models[1].projects]}"
      help: If they are not of another building, export them again from the origin that the project has agreed on.
  examples:
    pass:
      - "@block_and_lid; IfcWall(Representation=#31) --- @block_and_lid; IfcSlab(Representation=#32)"
      - "@block_and_lid; IfcWall(Representation=#31) --- @block_and_lid; IfcWall(ObjectPlacement=#22, Representation=#31)"
    fail:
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
