# The layer quality holds volumes, main areas and lengths to the solid. These take the rest.

- define: base_quantities(element)
  value: "[it for it in properties(element) if matches(it.set, '^(Qto_[A-Za-z]+)?BaseQuantities$') and exists(it.value)]"

- id: agreement.sizes
  title: The base quantities for width, height and depth are sizes of the solid
  for: [IfcWall, IfcSlab, IfcSpace]
  when: not is_empty(solid_pieces(self))
  each: quantity in [it for it in base_quantities(self) if it.name in ['Width', 'Height', 'Depth']]
  let:
    height: size_of(self, [0, 0, 1])
    sizes: "[size_of(self, axis.direction) for axis in gross_solid(solid_pieces(self)[1]).axes]"
    # Under a slope, programs give the greatest height, the least or one between.
    is_sloped: any(abs(axis.direction[3]) > 0.999 and axis.ends[2] < 0.5 * axis.ends[1] for axis in gross_solid().axes)
  require: >-
    if quantity.name == 'Height' and self is not IfcSlab
    then is_near(quantity.value, height, 0.001 + 0.001 * height) or is_sloped and 0.5 * height <= quantity.value <= 1.5 * height
    else has_thickness(self, quantity.value) or self is not IfcWall and any(is_near(quantity.value, size, 0.001) for size in sizes)
  message: "{quantity.name} of {self} is {millimetres(quantity.value):plain} mm"
  help: Measure the solid, and give the value in the file's unit.
  examples:
    pass:
      - >-
        @shapes; IfcRelDefinesByProperties(RelatedObjects=(IfcWall(Representation=#1)), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityLength('Width', LengthValue=0.2), IfcQuantityLength('Height', LengthValue=3))))
    fail:
      - >-
        @shapes; IfcRelDefinesByProperties(RelatedObjects=(IfcWall(Representation=#1)), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityLength('Height', LengthValue=4))))

- id: agreement.amounts
  title: Other base quantities are of the solid's order of size
  for: IfcProduct
  when: not is_empty(solid_pieces(self))
  each: quantity in [it for it in base_quantities(self) if matches(it.name, '(Length|Width|Height|Depth|Perimeter|Area|Volume)$')]
  let:
    solids: "[gross_solid(piece) for piece in solid_pieces(self)]"
    least: min(solid.axes[1].size for solid in solids)
    range: >-
      if ends_with(quantity.name, 'Volume')
      then [0.5 * sum(net_solid(piece).volume ?? 0 for piece in solid_pieces(self)),
            1.5 * sum(solid.axes[1].size * solid.axes[2].size * solid.axes[3].size for solid in solids)]
      else if ends_with(quantity.name, 'Area') then [0.02 * least * least, 1.5 * sum(solids.area)]
      else [0.1 * least, 4 * sum(axis.size for solid in solids for axis in solid.axes)]
    # An opening may reach far beyond its host, and a room need have no finish.
    may_be_small: self is IfcOpeningElement or starts_with(quantity.name, 'Finish')
  require: (if may_be_small then 0 else range[1]) <= quantity.value <= range[2]
  message: "{quantity.name} of {self} is {round(quantity.value, 4):plain} in SI units"
  help: Measure the solid, and give the value in the file's unit.
  examples:
    pass:
      - >-
        @shapes; IfcRelDefinesByProperties(RelatedObjects=(IfcWall(Representation=#1)), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityArea('GrossFootprintArea', AreaValue=0.8))))
    fail:
      - >-
        @shapes; IfcRelDefinesByProperties(RelatedObjects=(IfcWall(Representation=#1)), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityArea('GrossFootprintArea', AreaValue=800000))))
