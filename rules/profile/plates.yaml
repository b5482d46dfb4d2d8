# A parameterized profile as a catalogue sees it: thin plates, fillets and a material.

# An unset radius is unknown, not zero, and a catalogue counts the fillets that it stands for.
- define: has_unknown_fillets(it as IfcProfileDef)
  value: >-
    match it {
      IfcAsymmetricIShapeProfileDef => not exists(it.TopFlangeFilletRadius),
      IfcIShapeProfileDef | IfcLShapeProfileDef | IfcTShapeProfileDef | IfcUShapeProfileDef
        | IfcZShapeProfileDef => not exists(it.FilletRadius),
      IfcCShapeProfileDef => not exists(it.InternalFilletRadius),
      IfcRectangleHollowProfileDef => not exists(it.OuterFilletRadius),
      IfcMirroredProfileDef | IfcDerivedProfileDef => has_unknown_fillets(it.ParentProfile),
      _ => false,
    }

# Its plates that run along x, and those that run along y. Each is a length and a thickness.
- define: plates_of(it as IfcProfileDef)
  let:
    bottom: "[it['BottomFlangeWidth'] ?? it['OverallWidth'], it['BottomFlangeThickness'] ?? it['FlangeThickness']]"
    top: "[it['TopFlangeWidth'] ?? bottom[1], it['TopFlangeThickness'] ?? bottom[2]]"
  value: >-
    match it {
      IfcIShapeProfileDef | IfcAsymmetricIShapeProfileDef =>
        [[bottom, top], [[it.OverallDepth - bottom[2] - top[2], it.WebThickness]]],
      IfcUShapeProfileDef | IfcZShapeProfileDef =>
        [[[2 * it.FlangeWidth, it.FlangeThickness]], [[it.Depth - 2 * it.FlangeThickness, it.WebThickness]]],
      IfcTShapeProfileDef =>
        [[[it.FlangeWidth, it.FlangeThickness]], [[it.Depth - it.FlangeThickness, it.WebThickness]]],
      IfcLShapeProfileDef =>
        [[[it.Width ?? it.Depth, it.Thickness]], [[it.Depth - it.Thickness, it.Thickness]]],
      IfcCShapeProfileDef =>
        [[[2 * it.Width, it.WallThickness]], [[it.Depth + 2 * it.Girth - 4 * it.WallThickness, it.WallThickness]]],
      IfcRectangleHollowProfileDef =>
        [[[2 * it.XDim, it.WallThickness]], [[2 * it.YDim, it.WallThickness]]],
      IfcMirroredProfileDef => plates_of(it.ParentProfile),
    }

# In metres. None where a face slopes, since its plate then has no one thickness.
- define: plate_thicknesses(it as IfcProfileDef)
  value: >-
    match it {
      IfcMirroredProfileDef => plate_thicknesses(it.ParentProfile),
      IfcCircleHollowProfileDef => [metres(it.WallThickness)],
      _ => [metres(plate[2]) for plate in flatten(plates_of(it)) if is_empty(slopes_of(it))],
    }

# What the formula for thin open sections gives. It leaves the fillets out.
- define: thin_torsion_constant(it as IfcProfileDef)
  value: >-
    if has_holes(it) or not exists(plates_of(it)) then unset
    else sum([metres(plate[1]) * pow(metres(plate[2]), 3) / 3 for plate in flatten(plates_of(it))])

# The area of the plates along x, or along y.
- define: thin_shear_area(it as IfcProfileDef, axis)
  value: >-
    if exists(plates_of(it)) then sum([metres(plate[1]) * metres(plate[2]) for plate in plates_of(it)[axis]])
    else unset

- define: has_holes(it as IfcProfileDef)
  value: section_of(it).perimeter > section_of(it).outer_perimeter * 1.000001

# In kg/m³, of each material that the profile is made of.
- define: densities_of(profile as IfcProfileDef)
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    [property.NominalValue * scale
     for use in referrers(profile, IfcMaterialProfile.Profile)
     for property in use.Material.HasProperties.Properties as IfcPropertySingleValue
     if property.Name == 'MassDensity' and property.NominalValue is IfcMassDensityMeasure
     for scale in density_scales(property.Unit)]

- define: densities_of(profile as IfcProfileDef)
  schemas: [IFC2X3]
  value: >-
    [general.MassDensity * scale
     for properties in referrers(profile, IfcProfileProperties.ProfileDefinition)
     for link in referrers(properties, IfcRelAssociatesProfileProperties.RelatingProfileProperties)
     for material in distinct(flatten([materials(element) for element in link.RelatedObjects]))
     for general in referrers(material, IfcGeneralMaterialProperties.Material)
     if exists(general.MassDensity)
     for scale in density_scales(unset)]

- define: density_scales(unit)
  value: possible_scales(unit ?? project_unit('MASSDENSITYUNIT'), -3, true)
