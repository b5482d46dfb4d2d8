- id: building.cyrillic
  title: "Cyrillic: the wall's storey keeps its name"
  for: IfcWall
  require: holds(storey().Name, 'Этаж 1')
  message: it is named {storey().Name:quoted}
  help: Export the storey's name with the escapes of ISO 10303-21.
