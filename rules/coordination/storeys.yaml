# Storeys on which the models disagree. Lengths are in metres.

# Those of another building are not compared.
- define: storeys_nearby
  value: "[it for it in elsewhere('IfcBuildingStorey') if shares_ground(it, instances(IfcBuildingStorey)[1])]"

- define: level_of(storey)
  cache: true
  value: shared_location(storey)[3]

- define: name_key(storey)
  cache: true
  value: lower(trim(storey.Name ?? ''))

- define: is_level_with(one, other)
  value: abs(level_of(one) - level_of(other)) <= 0.005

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
          first(it for it in namesakes if not is_level_with(it, self) and model_of(it).rank not in agreeing
                if support([other for other in namesakes if is_level_with(other, it)]) > own_support)
      # A baseline knows the item, so another difference is a new finding.
      each: millimetres in [floor(1000 * (level_of(self) - level_of(rival)) + 0.5)]
      follows_from: first(it for it in [self, rival] if is_shifted_in_height(it))
      headline: Storeys of one name are at different heights
      message: >-
        {Name:quoted} is at {height:plain} m, but at {floor(1000 * level_of(rival) + 0.5) / 1000:plain} m in
        {model_of(rival).file}
      excess: abs(level_of(rival) - level_of(self))
      help: Take the storeys from the model that leads the project, with their names and heights.
    - let:
        rival: >-
          first(it for it in level_ones if name_key(it) not in ['', name_key(self)] and model_of(it).rank not in agreeing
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

- define: is_shifted_in_height(thing)
  let:
    project: model_of(thing).project
    buildings: displaced_building(project)
  value: exists(raised_over(project)) or ((abs(offset_from(buildings[2], buildings[1])[3]) > 0.005) ?? false)
