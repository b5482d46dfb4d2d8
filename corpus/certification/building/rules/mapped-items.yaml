- define: body_items(element as IfcProduct)
  value: >-
    [item for shape in element.Representation.Representations
     if shape.RepresentationIdentifier == 'Body' for item in shape.Items]

- define: shape_sources(element as IfcProduct)
  value: (body_items(element) as IfcMappedItem).MappingSource

- id: building.shared-shape
  title: The three share their shape through mapped items
  for: IfcFurnishingElement
  checks:
    - require: not is_empty(body_items(self)) and all(item is IfcMappedItem for item in body_items(self))
      message: its body is not made of mapped items
    - require: >-
        all(is_empty(difference(shape_sources(other), shape_sources(self)))
            for other in instances(IfcFurnishingElement))
      message: they do not all use the same representation maps
  help: Write the shape once, as a representation map.

- id: building.shared-type
  title: The three are of one type
  for: IfcFurnishingElement
  require: all((element_type(other) == element_type()) ?? false for other in instances(IfcFurnishingElement))
  message: they have no type in common
  help: Export one type, and relate all three to it.
