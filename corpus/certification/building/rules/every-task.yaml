- id: building.ground-storey
  title: A storey that holds an element is at z = 0
  for: model
  let:
    levels: distinct(present([storey(product) for product in instances(IfcProduct) if product is IfcElement | IfcSpace]))
  require: any(is_near(location(level)[3], 0, 0.0001) for level in levels)
  message: none is
  help: Leave the storey at the height of the project's origin.
