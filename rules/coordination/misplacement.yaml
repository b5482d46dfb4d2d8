# What shows that a model is not in its place. Each model is known by its project. Lengths are in metres.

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

- define: heaviest_other(project)
  let:
    others: "[it for it in all_models if it.project != project]"
  value: first(it for it in others if weight_of(it.project) == max(weight_of(other.project) for other in others))

- define: ground_of_others(project)
  cache: true
  let:
    boxes: "[it.extent for it in all_models if it.project != project and exists(it.extent)]"
  value: "[[min(it.min[n] for it in boxes) for n in [1, 2]], [max(it.max[n] for it in boxes) for n in [1, 2]]]"

# The share of its footprint that would lie on the ground that the others cover.
- define: covered(project, shift)
  let:
    own: model_of(project).extent
    ground: ground_of_others(project)
    shares: >-
      [max(0, min(own.max[n] + shift[n], ground[2][n]) - max(own.min[n] + shift[n], ground[1][n])) / (own.max[n] - own.min[n])
       for n in [1, 2]]
  value: shares[1] * shares[2]

- define: sticks_out(project)
  value: (covered(project, [0, 0]) < 0.75) ?? false

- define: clashes_much(project, share)
  value: clash_count(project) >= max(2, share * model_of(project).elements)

- define: meets_nothing(project)
  cache: true
  let:
    now: fit(project, [0, 0, 0])
  value: 100 * now.matches <= now.corners

# It sticks out, and there is a place on the others' ground where its corners meet theirs. A flat that
# is repeated fits its neighbour too, so without clashes only corners of other classes count.
- define: fit_on_common_ground(project)
  let:
    own: model_of(project).extent
    ground: ground_of_others(project)
    ends: "[[ground[1][n] - own.min[n], ground[2][n] - own.max[n]] for n in [1, 2]]"
    slack: "[0.1 * (own.max[n] - own.min[n]) for n in [1, 2]]"
    best: best_fit(project, [min(ends[n]) - slack[n] for n in [1, 2]], [max(ends[n]) + slack[n] for n in [1, 2]])
    has_clashes: clashes_much(project, 0.05)
    matches: if has_clashes then best.matches else best.matches - best.repeats
    needed: if has_clashes then min(30, best.corners / 6) else best.corners / 6
  value: >-
    if sticks_out(project) and meets_nothing(project) and matches >= max(4, needed, 10 * fit(project, [0, 0, 0]).matches)
       and covered(project, best.shift) >= covered(project, [0, 0]) + 0.2
       and (has_clashes or 3 * best.repeats < 2 * best.corners)
    then best else unset

# In a regular building some small shift always makes a few corners meet, so it takes very many.
- define: fit_nearby(project)
  let:
    best: best_fit(project, [-2, -2], [2, 2])
  value: >-
    if clashes_much(project, 0.3) and meets_nothing(project) and best.matches >= max(16, 0.4 * best.corners)
    then best else unset

- define: fits_elsewhere(project)
  cache: true
  value: fit_on_common_ground(project) ?? fit_nearby(project)

# Of two that only fit each other, one has to stay.
- define: better_place(project)
  cache: true
  let:
    best: fits_elsewhere(project)
    is_mutual: (fits_elsewhere(best.partner).partner == project) ?? false
  value: if exists(best) and not (is_mutual and weight_of(project) > weight_of(best.partner)) then best else unset

- define: footprint_offset(project)
  let:
    own: model_of(project).extent
    ground: ground_of_others(project)
  value: "[(own.min[n] + own.max[n] - ground[1][n] - ground[2][n]) / 2 for n in [1, 2]]"

# Where no corners tell, its footprint may: it has the size of the others', and runs into them sideways.
- define: is_offset_footprint(project)
  let:
    own: model_of(project).extent
    ground: ground_of_others(project)
    other: heaviest_other(project).project
    stays: >-
      count(it for it in all_models if exists(it.extent)) == 2
      and (weight_of(project) > weight_of(other) or exists(better_place(other)) or exists(displaced_building(other)))
  value: >-
    sticks_out(project) and covered(project, [0, 0]) > 0.1 and clashes_much(project, 0.05)
    and all(0.85 < (own.max[n] - own.min[n]) / (ground[2][n] - ground[1][n]) < 1.18 for n in [1, 2])
    and meets_nothing(project) and not stays

- define: is_misplaced(project)
  cache: true
  value: >-
    exists(cluster_of(project))
    and (exists(displaced_building(project)) or exists(better_place(project)) or is_offset_footprint(project)
         or (lies_apart(project) and not may_be_neighbour(project)))

- define: misplaced_among(things)
  value: first(project for thing in things let project = model_of(thing).project if is_misplaced(project))
