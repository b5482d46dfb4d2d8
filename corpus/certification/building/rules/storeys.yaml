# The placements of sites, buildings and storeys stand upright, so their heights add up.
- define: height_of(placement)
  value: >-
    if placement is IfcLocalPlacement
    then placement.RelativePlacement.Location.Coordinates[3] + height_of(placement.PlacementRelTo)
    else 0

- id: building.storey-of-<noun>
  title: The <noun> is on "<storey>", at z = <millimetres>
  repeat:
    - { class: IfcWall, noun: wall, storey: Basement, millimetres: "-3000" }
    - { class: IfcColumn, noun: column, storey: Ground floor, millimetres: "0" }
    - { class: IfcSlab, noun: slab, storey: Upper floor, millimetres: "3200" }
  for: <class>
  let:
    level: storey()
    elevation: level.Elevation ?? height_of(level.ObjectPlacement)
  checks:
    - require: (level.Name == '<storey>') ?? false
      message: "it is on {level.Name ?? 'no named storey'}"
    - require: (abs(metres(elevation) * 1000 - (<millimetres>)) <= 0.1) ?? false
      message: "its storey is at {elevation:length}"
  help: Export each storey with its name, its height and its own elements.

- id: building.one-building
  title: The storeys are in one building
  for: model
  require: count(distinct(whole(level) for level in instances(IfcBuildingStorey))) == 1
  message: they are parts of different wholes
  help: Aggregate all storeys in the same building.
