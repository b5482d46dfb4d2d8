- id: building.column-type
  title: Both columns are of one type, "Square 300"
  for: IfcColumn
  let:
    types: distinct(element_type(column) for column in instances(IfcColumn))
  checks:
    - require: (element_type() is IfcColumnType and holds(element_type().Name, 'Square 300')) ?? false
      message: "its type is {element_type().Name ?? 'not given'}"
    - require: count(types) == 1
      message: each column has a type of its own
  help: Export one column type, and relate both columns to it.

- id: building.beam-type
  title: The beam is of the type "Glulam 200x400"
  for: IfcBeam
  require: (element_type() is IfcBeamType and holds(element_type().Name, 'Glulam 200x400')) ?? false
  message: "its type is {element_type().Name ?? 'not given'}"
  help: Export the beam's type with its name.
