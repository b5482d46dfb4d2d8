# What shows that a model is not in its place. Each model is known by its project. Lengths are in metres.

# Where models disagree and their numbers are even, the one with more elements is taken to be right.
- define: weight_of(thing)
  cache: true
  let:
    own: model_of(thing)
  value: own.elements + 1 / (2 + own.rank)

- define: support(allies)
  value: count(distinct([model_of(it).rank for it in allies])) + 1 - 1 / (1 + max(weight_of(it) for it in allies))

- define: touching_models
  value: model_clusters(1)

- define: cluster_of(project)
  value: first(cluster for cluster in touching_models if project in cluster.projects)

- define: distance_from_most(project)
  value: distance_between_boxes(cluster_of(project).extent, touching_models[1].extent)

- define: lies_apart(project)
  let:
    main: touching_models[1].extent
  value: distance_from_most(project) > min(100, max(25, 2 * distance(main.min, main.max)))

# Several models that agree with each other, not far away, may be those of the next building.
- define: may_be_neighbour(project)
  value: count(cluster_of(project).projects) > 1 and distance_from_most(project) < 1000

# The building that it should share may show that it is the others which have moved.
- define: is_far_away(project)
  value: >-
    lies_apart(project) and not may_be_neighbour(project)
    and not all(exists(displaced_building(it)) for it in touching_models[1].projects)

- define: shared_location(product)
  cache: true
  value: shared_placement(product).origin

# In degrees, anticlockwise.
- define: turn_from(other, one)
  let:
    own: shared_placement(one).x
    theirs: shared_placement(other).x
  value: atan2(cross(theirs, own)[3], dot(theirs, own)) * 180 / pi

- define: offset_from(other, one)
  value: "[floor(100 * (shared_location(one)[n] - shared_location(other)[n]) + 0.5) / 100 for n in [1, 2, 3]]"

- define: is_turned_from(other, one)
  value: abs(turn_from(other, one)) > 0.1

- define: is_in_place_of(other, one)
  value: distance(shared_location(one), shared_location(other)) <= 0.05 and not is_turned_from(other, one)

- define: support_for_place(building, all)
  let:
    allies: "[it for it in all if is_in_place_of(it, building)]"
  value: support(allies)

# Models from one source share the GlobalId of their building, and so should its place.
- define: displaced_building(project)
  cache: true
  let:
    sites: project.IsDecomposedBy.RelatedObjects
    buildings: (sites + sites.IsDecomposedBy.RelatedObjects) as IfcBuilding
  value: >-
    first([own, theirs] for own in buildings
          let all = sharing_global_id(own) + [own]
          for theirs in sharing_global_id(own) if not is_in_place_of(theirs, own)
          if support_for_place(theirs, all) > support_for_place(own, all)
          if (if is_turned_from(theirs, own) then meets_nothing(project)
              else fit(project, offset_from(own, theirs)).matches >= fit(project, [0, 0, 0]).matches))

- define: storeys_of(project)
  cache: true
  let:
    sites: project.IsDecomposedBy.RelatedObjects
    buildings: sites + sites.IsDecomposedBy.RelatedObjects
  value: "[it for it in buildings.IsDecomposedBy.RelatedObjects as IfcBuildingStorey if name_key(it) != '']"

# How far all its storeys lie above their namesakes in another model, if they do so alike.
- define: rise_over(other, project)
  let:
    rises: >-
      [level_of(own) - level_of(theirs) for own in storeys_of(project) for theirs in storeys_of(other)
       if name_key(own) == name_key(theirs)]
  value: if count(rises) >= 2 and max(rises) - min(rises) <= 0.005 then rises[1] else unset

- define: raised_over(project)
  cache: true
  let:
    others: "[it.project for it in all_models if it.project != project and shares_ground(it.project, project)]"
    allies: "[it for it in others if abs(rise_over(it, project)) <= 0.05]"
    rivals: "[it for it in others if abs(rise_over(it, project)) > 0.05]"
  value: >-
    if not is_empty(rivals) and support(rivals) > support(allies + [project]) and meets_nothing(project)
    then rivals[1] else unset

- define: shares_ground(one, other)
  let:
    own: model_of(one).extent
    theirs: model_of(other).extent
  value: all(own.min[n] <= theirs.max[n] + 1 and theirs.min[n] <= own.max[n] + 1 for n in [1, 2]) ?? true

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
    needed: min(if has_clashes then 30 else 100, best.corners / 6)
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
    if model_of(project).elements >= 10 and clashes_much(project, 0.3) and meets_nothing(project)
       and best.matches >= max(16, 0.4 * best.corners)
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
    is_apart: cluster_of(best.partner) != cluster_of(project)
    stays: >-
      exists(displaced_building(best.partner))
      or (if is_apart and (is_mutual or lies_apart(best.partner)) then project in touching_models[1].projects
          else is_mutual and weight_of(project) > weight_of(best.partner))
  value: if exists(best) and not stays then best else unset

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
         or exists(raised_over(project))
         or is_far_away(project))

- define: misplaced_among(things)
  value: first(project for thing in things let project = model_of(thing).project if is_misplaced(project))
