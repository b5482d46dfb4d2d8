# For a task with the tables `parts`, of its spatial structure, and `contents`, of the part that holds each class.

- id: facility.parts
  title: Each facility and part has the task's name, kinds and whole
  for: model
  each: name in keys(parts)
  let:
    row: parts[name]
    part: first(it for it in instances(IfcSpatialStructureElement) if holds(it.Name, name) and is_a(it, row.class))
    parent: whole(part)
  require: >-
    exists(part)
    and (not exists(row.kind) or predefined_type(part) == row.kind)
    and (not exists(row.usage) or (part as IfcFacilityPart).UsageType == row.usage)
    and (if exists(row.whole) then holds(parent.Name, row.whole) else parent is IfcSite | IfcProject)
  message:
    exists(part): >-
      {part} is of the kind {predefined_type(part) ?? 'unset'} and the usage {(part as IfcFacilityPart).UsageType ?? 'unset'},
      and is a part of {parent}
    else: there is no {row.class} named {name:quoted}
  help: Export the spatial structure as the task gives it.

- id: facility.contents
  title: Each element is in the part that the task names
  for: model
  each: element in [it for it in instances(IfcElement) if type_of(it) in contents]
  let:
    row: contents[type_of(element)]
  require: holds(container(element).Name, row.part) and (not exists(row.kind) or predefined_type(element) == row.kind)
  message: "{element} is of the kind {predefined_type(element) ?? 'unset'}, and is in {container(element)}"
  help: Assign each element to its part.
