- define: own_materials(object)
  value: (object.HasAssociations as IfcRelAssociatesMaterial).RelatingMaterial

# In metres, from the complex quantity that is named after the constituent.
- define: stated_width(wall, constituent)
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    first(
      if exists(width.Unit) then width.LengthValue * unit_scale(width.Unit) else metres(width.LengthValue)
      for quantities in wall.IsDefinedBy.RelatingPropertyDefinition as IfcElementQuantity
      for layer in quantities.Quantities as IfcPhysicalComplexQuantity if layer.Name == constituent.Name
      for width in layer.HasQuantities as IfcQuantityLength if width.Name == 'Width')

# To a tenth of a millimetre, as in `Brick 115`.
- define: in_words(material, thickness)
  value: (material.Name ?? 'unnamed') + ' ' + (join([floor(thickness * 10000 + 0.5) / 10], '') ?? '')

- id: building.layers
  title: The wall's layers have the right thicknesses, and in a layer set the right order
  for: IfcWall
  let:
    material: first(own_materials(self)) ?? first(own_materials(element_type()))
    layer_set: (material as IfcMaterialLayerSetUsage).ForLayerSet ?? (material as IfcMaterialLayerSet)
    found: >-
      if schema != 'IFC2X3' and material is IfcMaterialConstituentSet then
        [in_words(part.Material, stated_width(self, part) ?? part.Fraction * 0.43)
         for part in (material as IfcMaterialConstituentSet).MaterialConstituents]
      else [in_words(layer.Material, metres(layer.LayerThickness)) for layer in layer_set.MaterialLayers]
    wanted: "['Brick 115', 'Mineral wool 120', 'Concrete 180', 'Plaster 15']"
  # Constituents are a set, and so have no order.
  require: >-
    if exists(layer_set)
    then join(found, ', ') in [join(wanted, ', '), join([wanted[n] for n in [4, 3, 2, 1]], ', ')]
    else count(found) == 4 and is_empty(difference(wanted, found))
  message: "its layers, in millimetres, are {if is_empty(found) then 'not given' else found}"
  help: Export the wall's layers with their thicknesses.

- id: building.layer-shares
  title: No layer is an air gap, and no Fraction contradicts its layer's thickness
  for: model
  checks:
    - each: layer in instances(IfcMaterialLayer)
      require: not (layer.IsVentilated ?? false)
      message: "{layer.Material.Name} is ventilated"
    - schemas: [IFC4, IFC4X3_ADD2]
      each: part in [it for it in instances(IfcMaterialConstituent) if exists(it.Fraction)]
      let:
        width: stated_width(instances(IfcWall)[1], part)
      require: not exists(width) or is_near(part.Fraction * 0.43, width, 0.001)
      message: "{part.Name} has the Fraction {part.Fraction}"
  help: Export each layer as solid, with one thickness.
