# Models that are not where the others expect them. Lengths are in metres.

# Where models disagree and their numbers are even, the one with more elements is taken to be right.
- define: weight_of(thing)
  cache: true
  let:
    own: model_of(thing)
  value: own.elements + 1 / (2 + own.rank)

- define: touching_models
  value: model_clusters(1)

- define: cluster_of(project)
  value: first(cluster for cluster in touching_models if project in cluster.projects)

- define: distance_from_most(project)
  value: distance_between_boxes(cluster_of(project).extent, touching_models[1].extent)

- define: lies_apart(project)
  let:
    main: touching_models[1].extent
  value: distance_from_most(project) > min(100, max(10, distance(main.min, main.max)))

# Several models that agree with each other, not far away, may be those of the next building.
- define: may_be_neighbour(project)
  value: count(cluster_of(project).projects) > 1 and distance_from_most(project) < 1000

- define: support_for_place(building, all)
  let:
    allies: "[it for it in all if distance(shared_location(it), shared_location(building)) <= 0.05]"
  value: count(allies) + 1 - 1 / (1 + max(weight_of(it) for it in allies))

# Models from one source share the GlobalId of their building, and so should its place.
- define: displaced_building(project)
  cache: true
  let:
    sites: project.IsDecomposedBy.RelatedObjects
    buildings: (sites + sites.IsDecomposedBy.RelatedObjects) as IfcBuilding
  value: >-
    first([own, theirs] for own in buildings
          let all = sharing_global_id(own) + [own]
          for theirs in sharing_global_id(own)
          if support_for_place(theirs, all) > support_for_place(own, all)
          if fit(project, [shared_location(theirs)[n] - shared_location(own)[n] for n in [1, 2, 3]]).matches
             >= fit(project, [0, 0, 0]).matches)

# A flat that is repeated fits its neighbour too, so without clashes only other classes count.
- define: fits_elsewhere(project)
  cache: true
  let:
    is_alone: count(cluster_of(project).projects) == 1 and count(touching_models) > 1
    has_clashes: clash_count(project) >= max(2, model_of(project).elements / 20)
    now: fit(project, [0, 0, 0])
    best: best_fit(project)
    matches: if has_clashes then best.matches else best.matches - best.repeats
  value: >-
    if (is_alone or has_clashes) and 20 * now.matches <= now.corners
       and matches >= max(4, 10 * now.matches, min(100, now.corners / 6))
       and norm(best.shift) > 0.05 and 3 * best.repeats < 2 * now.corners
    then best else unset

# Of two that only fit each other, one has to stay.
- define: better_place(project)
  cache: true
  let:
    best: fits_elsewhere(project)
    is_mutual: (fits_elsewhere(best.partner).partner == project) ?? false
  value: if exists(best) and not (is_mutual and weight_of(project) > weight_of(best.partner)) then best else unset

- define: is_misplaced(project)
  cache: true
  value: >-
    exists(cluster_of(project))
    and (exists(displaced_building(project)) or exists(better_place(project))
         or (lies_apart(project) and not may_be_neighbour(project)))

- define: misplaced_among(things)
  value: first(project for thing in things let project = model_of(thing).project if is_misplaced(project))

- id: coordination.origin
  title: All models lie in one place
  for: model
  let:
    project: first(instances(IfcProject))
    buildings: displaced_building(project)
    best: better_place(project)
    away: round(distance_from_most(project), 3)
  when: exists(project) and exists(cluster_of(project)) and not is_empty(other_models())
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
      - "@one_model; IfcWall(Representation=#1) --- @one_model; IfcDoor(ObjectPlacement=#15, Representation=#2)"
      - >-
        @one_model; IfcWall(Representation=#1) --- @one_model; IfcWall(ObjectPlacement=#11, Representation=#1)
        --- @one_model; IfcDoor(ObjectPlacement=#22, Representation=#2) --- @one_model; IfcDoor(ObjectPlacement=#22, Representation=#2)
    na: ["@one_model; IfcWall(Representation=#1)"]
