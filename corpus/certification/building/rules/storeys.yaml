- id: building.storey-of-<noun>
  title: The <noun> is on "<storey>", at z = <millimetres>
  repeat:
    - { class: IfcWall, noun: wall, storey: Basement, millimetres: "-3000" }
    - { class: IfcColumn, noun: column, storey: Ground floor, millimetres: "0" }
    - { class: IfcSlab, noun: slab, storey: Upper floor, millimetres: "3200" }
  for: <class>
  let:
    level: storey()
    elevation: location(level)[3]
  checks:
    - require: (level.Name == '<storey>') ?? false
      message: "it is on {level.Name ?? 'no named storey'}"
    - require: is_near(elevation * 1000, <millimetres>, 0.1)
      message: "its storey is at {elevation:length}"
  help: Export each storey with its name, its height and its own elements.

- id: building.one-building
  title: The storeys are in one building
  for: model
  require: count(distinct(whole(level) for level in instances(IfcBuildingStorey))) == 1
  message: they are parts of different wholes
  help: Aggregate all storeys in the same building.
