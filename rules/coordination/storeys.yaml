# Storeys on which the models disagree. Lengths are in metres.

# Those of another building are not compared.
- define: storeys_nearby
  let:
    own: model_of(first(instances(IfcBuildingStorey))).extent
  value: >-
    [storey for storey in elsewhere('IfcBuildingStorey')
     let theirs = model_of(storey).extent
     if all(own.min[n] <= theirs.max[n] + 1 and theirs.min[n] <= own.max[n] + 1 for n in [1, 2]) ?? true]

- define: level_of(storey)
  cache: true
  value: shared_location(storey)[3]

- define: name_key(storey)
  cache: true
  value: lower(trim(storey.Name ?? ''))

- define: is_level_with(one, other)
  value: abs(level_of(one) - level_of(other)) <= 0.005

- define: support(allies)
  value: count(distinct([model_of(it).rank for it in allies])) + 1 - 1 / (1 + max(weight_of(it) for it in allies))

- id: coordination.storeys
  layer: coordination
  title: Storeys have the same names and heights in all models
  severity: warning
  for: IfcBuildingStorey
  let:
    namesakes: "[it for it in storeys_nearby if name_key(it) == name_key(self)]"
    level_ones: "[it for it in storeys_nearby if is_level_with(it, self)]"
    allies: "[it for it in namesakes if is_level_with(it, self)]"
    own_support: support(allies + [self])
    # A model that has this very storey too does not disagree by having others.
    agreeing: "[model_of(it).rank for it in allies]"
    height: floor(1000 * level_of(self) + 0.5) / 1000
  when: name_key(self) != '' and not is_empty(storeys_nearby)
  require: not exists(rival)
  with: rival
  labels:
    Name: this storey
  why: Plans, schedules and filters go by storey, so each trade would show and count something else.
  checks:
    - let:
        rival: >-
          first(it for it in namesakes if model_of(it).rank not in agreeing
                if support([other for other in namesakes if is_level_with(other, it)]) > own_support)
      follows_from: misplaced_among(if abs(shift_in_height(self) - shift_in_height(rival)) > 0.005 then [self, rival] else [])
      headline: Storeys of one name are at different heights
      message: >-
        {Name:quoted} is at {height:plain} m, but at {floor(1000 * level_of(rival) + 0.5) / 1000:plain} m in
        {model_of(rival).file}
      excess: abs(level_of(rival) - level_of(self))
      help: Take the storeys from the model that leads the project, with their names and heights.
    - let:
        rival: >-
          first(it for it in level_ones if model_of(it).rank not in agreeing and name_key(it) != ''
                if not any(name_key(own) == name_key(it) and is_level_with(own, it) for own in instances(IfcBuildingStorey))
                if support([other for other in level_ones if name_key(other) == name_key(it)]) > own_support)
      headline: Storeys at one height have different names
      message: "the storey at {height:plain} m is {Name:quoted}, but {rival.Name:quoted} in {model_of(rival).file}"
      help: Take the storeys from the model that leads the project, with their names and heights.
  examples:
    pass:
      - "@two_storeys --- @two_storeys"
      - "@two_storeys --- IfcBuildingStorey(Name='level 0 ')"
    fail:
      - "@two_storeys --- @two_storeys --- IfcBuildingStorey(Name='Level 1', ObjectPlacement=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 3.4)))))"
      - "@two_storeys --- @two_storeys --- IfcBuildingStorey(Name='Ground floor')"
    na: ["@two_storeys --- IfcWall()"]

- define: shift_in_height(thing)
  let:
    buildings: displaced_building(model_of(thing).project)
  value: (shared_location(buildings[1])[3] - shared_location(buildings[2])[3]) ?? 0
