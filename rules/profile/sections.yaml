# What the shape of a profile gives for each property of Pset_ProfileMechanical, and what may be declared.

# The project's unit for each property that the shape decides, and its power of a length. For
# some, the shape only sets an upper bound.
- table: section_properties
  rows:
    CrossSectionArea: { unit: AREAUNIT, power: 2 }
    Perimeter: { unit: LENGTHUNIT, power: 1 }
    CentreOfGravityInX: { unit: LENGTHUNIT, power: 1 }
    CentreOfGravityInY: { unit: LENGTHUNIT, power: 1 }
    MomentOfInertiaY: { unit: MOMENTOFINERTIAUNIT, power: 4 }
    MomentOfInertiaZ: { unit: MOMENTOFINERTIAUNIT, power: 4 }
    MomentOfInertiaYZ: { unit: MOMENTOFINERTIAUNIT, power: 4 }
    MaximumSectionModulusY: { unit: SECTIONMODULUSUNIT, power: 3 }
    MinimumSectionModulusY: { unit: SECTIONMODULUSUNIT, power: 3 }
    MaximumSectionModulusZ: { unit: SECTIONMODULUSUNIT, power: 3 }
    MinimumSectionModulusZ: { unit: SECTIONMODULUSUNIT, power: 3 }
    PlasticShapeFactorY: { power: 0 }
    PlasticShapeFactorZ: { power: 0 }
    TorsionalConstantX: { unit: MOMENTOFINERTIAUNIT, power: 4 }
    WarpingConstant: { unit: WARPINGCONSTANTUNIT, power: 6 }
    ShearCentreY: { unit: LENGTHUNIT, power: 1 }
    ShearCentreZ: { unit: LENGTHUNIT, power: 1 }
    ShearDeformationAreaY: { unit: AREAUNIT, power: 2 }
    ShearDeformationAreaZ: { unit: AREAUNIT, power: 2 }
    ShearAreaY: { unit: AREAUNIT, power: 2, is_bound: true }
    ShearAreaZ: { unit: AREAUNIT, power: 2, is_bound: true }
    TorsionalSectionModulus: { unit: SECTIONMODULUSUNIT, power: 3, is_bound: true }
    MinimumPlateThickness: { unit: LENGTHUNIT, power: 1 }
    MaximumPlateThickness: { unit: LENGTHUNIT, power: 1 }
    MassPerLength: { unit: MASSPERLENGTHUNIT, power: -1, has_mass: true }

- define: section_of(profile as IfcProfileDef)
  cache: true
  value: section(profile)

- define: torsion_of(profile as IfcProfileDef)
  cache: true
  value: torsion(profile)

# In metres: our reading first, then any other that the standard leaves open.
- define: section_readings(profile as IfcProfileDef, name)
  let:
    it: section_of(profile)
    # Only a property that needs it has it solved.
    solved: torsion_of(profile)
    axis: if ends_with(name, 'Y') then 1 else 2
    offset: solved.shear_centre[axis] - it.centroid[axis]
  value: >-
    match name {
      'CrossSectionArea' => [it.area],
      'Perimeter' => [it.outer_perimeter, it.perimeter],
      'CentreOfGravityInX' => [it.centroid[1], it.centroid[1] - it.middle[1]],
      'CentreOfGravityInY' => [it.centroid[2], it.centroid[2] - it.middle[2]],
      'MomentOfInertiaY' => [it.ixx],
      'MomentOfInertiaZ' => [it.iyy],
      'MomentOfInertiaYZ' => [it.ixy, -it.ixy],
      'MaximumSectionModulusY' => [it.elastic_x[2]],
      'MinimumSectionModulusY' => [it.elastic_x[1]],
      'MaximumSectionModulusZ' => [it.elastic_y[2]],
      'MinimumSectionModulusZ' => [it.elastic_y[1]],
      'PlasticShapeFactorY' => [it.plastic_x / min(it.elastic_x)],
      'PlasticShapeFactorZ' => [it.plastic_y / min(it.elastic_y)],
      'TorsionalConstantX' => [solved.constant],
      'WarpingConstant' => [solved.warping_constant],
      'ShearCentreY' | 'ShearCentreZ' => [-offset, offset, solved.shear_centre[axis], -solved.shear_centre[axis]],
      'ShearDeformationAreaY' | 'ShearDeformationAreaZ' => [solved.shear_areas[axis]],
      'ShearAreaY' | 'ShearAreaZ' => [it.area],
      'TorsionalSectionModulus' => [sqrt(it.area * (it.ixx + it.iyy))],
      'MinimumPlateThickness' => [min(plate_thicknesses(profile))],
      'MaximumPlateThickness' => [max(plate_thicknesses(profile))],
      'MassPerLength' => [it.area * density for density in densities_of(profile) if density > 0],
    }

# The ranges in which a declared value agrees. docs/mechanical.md gives the reasons for the margins.
- define: section_ranges(profile as IfcProfileDef, name)
  let:
    it: section_of(profile)
    readings: present(section_readings(profile, name))
    own: readings[1]
    is_vague: has_unknown_fillets(profile)
    share: if is_vague then 0.15 else 0.02
    # Values that may be zero are measured against the section's size.
    margin: >-
      match name {
        'CentreOfGravityInX' => share * it.size[1] / 2,
        'CentreOfGravityInY' => share * it.size[2] / 2,
        'MomentOfInertiaYZ' => share * sqrt(it.ixx * it.iyy),
        'ShearCentreY' | 'ShearCentreZ' => 0.04 * max(it.size),
        'MinimumPlateThickness' | 'MaximumPlateThickness' => 0.02 * own,
      }
    torsion_constants: present([own, thin_torsion_constant(profile)])
    may_have_fillets: profile is not IfcParameterizedProfileDef and not exists(plates_of(profile)) and not has_holes(profile)
    shear_areas: present([own, thin_shear_area(profile, if ends_with(name, 'Y') then 1 else 2)])
    # An angle or a tee warps by less than this, and only across the thickness of its plates.
    slight_warping: (it.ixx + it.iyy) * pow(2 * it.area / it.perimeter, 2) / 2
  value: >-
    if is_empty(readings) then []
    else match name {
      'TorsionalConstantX' => [[min(torsion_constants) * (if may_have_fillets then 0.55 else 0.85),
                                max(torsion_constants) * (if is_vague then 2 else 1.15)]],
      'WarpingConstant' => [[if own < slight_warping or has_holes(profile) then 0 else 0.8 * own,
                             1.2 * own + 0.01 * slight_warping]],
      'ShearDeformationAreaY' | 'ShearDeformationAreaZ' => [[0, 0], [0.8 * min(shear_areas), 1.3 * max(shear_areas)]],
      'ShearAreaY' | 'ShearAreaZ' | 'TorsionalSectionModulus' => [[0, (1 + share) * own]],
      'MassPerLength' => [[reading * (1 - share), reading * (1 + share)] for reading in readings],
      _ => [[reading - (margin ?? share * own), reading + (margin ?? share * own)] for reading in readings],
    }

- define: section_scales(name, unit)
  let:
    row: section_properties[name]
  value: possible_scales(unit ?? project_unit(row.unit), row.power, row.has_mass ?? false)

# Where a quantity has no unit, both SI and what the project's base units give are taken.
- define: possible_scales(unit, power, has_mass)
  let:
    stated: unit_scale(unit)
    mass: if has_mass then unit_scale(project_unit('MASSUNIT')) ?? 1 else 1
  value: if exists(stated) then [stated] else [1, mass * pow(metres(1), power)]
