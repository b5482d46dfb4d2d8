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
  title: The wall's layers have the right order and thicknesses
  for: IfcWall
  let:
    material: first(own_materials(self)) ?? first(own_materials(element_type()))
    layer_set: (material as IfcMaterialLayerSetUsage).ForLayerSet ?? (material as IfcMaterialLayerSet)
    found: >-
      if schema != 'IFC2X3' and material is IfcMaterialConstituentSet then
        [in_words(part.Material, stated_width(self, part) ?? part.Fraction * 0.43)
         for part in (material as IfcMaterialConstituentSet).MaterialConstituents]
      else [in_words(layer.Material, metres(layer.LayerThickness)) for layer in layer_set.MaterialLayers]
  require: >-
    join(found, ', ') in [
      'Brick 115, Mineral wool 120, Concrete 180, Plaster 15',
      'Plaster 15, Concrete 180, Mineral wool 120, Brick 115']
  message: "its layers, in millimetres, are {if is_empty(found) then 'not given' else found}"
  help: Export the wall's layers with their thicknesses.
