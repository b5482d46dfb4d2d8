# The project's unit for each property that the shape decides, and its power of a length.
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

- define: section_of(profile as IfcProfileDef)
  cache: true
  value: section(profile)

# In metres: our reading first, then any other that the standard leaves open.
- define: section_readings(profile as IfcProfileDef, name)
  let:
    it: section_of(profile)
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
      _ => [it.plastic_y / min(it.elastic_y)],
    }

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

# Where the project has no unit for a quantity, both SI and the power of its length unit are taken.
- define: section_scales(name, unit)
  let:
    row: section_properties[name]
    stated: unit_scale(unit ?? project_unit(row.unit))
  value: if exists(stated) then [stated] else [1, pow(metres(1), row.power)]

- define: agrees_with_section(profile as IfcProfileDef, name, value, unit)
  let:
    it: section_of(profile)
    readings: section_readings(profile, name)
    # Values that may be zero are measured against the section's size.
    yardstick: >-
      match name {
        'CentreOfGravityInX' => it.size[1] / 2,
        'CentreOfGravityInY' => it.size[2] / 2,
        'MomentOfInertiaYZ' => sqrt(it.ixx * it.iyy),
        _ => readings[1],
      }
    allowed: yardstick * (if has_unknown_fillets(profile) then 0.15 else 0.02)
  value: >-
    any(abs(value * scale - reading) <= allowed
        for reading in readings for scale in section_scales(name, unit))

# In the unit of the declared value.
- define: computed_section_value(profile as IfcProfileDef, name, unit)
  let:
    si: section_readings(profile, name)[1]
  value: if abs(si) < 0.000000000000001 then 0 else round(si / section_scales(name, unit)[1], 4)

- fixture: profile_flat_bar
  data: "#1=IfcRectangleProfileDef(.AREA., 'flat', IfcAxis2Placement2D(IfcCartesianPoint((0., 0.)), $), 0.2, 0.1)"

- id: profile.declared-section
  severity: warning
  help: >-
    Correct the value or the profile's dimensions. If the two differ by a power of ten, check the
    value's unit.
  why: >-
    Analysis and take-off programs trust the declared values, while viewers and fabrication use the
    shape. When the two disagree, one of them describes another section.
  checks:
    - schemas: [IFC4, IFC4X3_ADD2]
      for: IfcProfileProperties
      when: Name == 'Pset_ProfileMechanical' and exists(section_of(ProfileDefinition))
      let:
        computed: computed_section_value(ProfileDefinition, property.Name, property.Unit)
      each: >-
        property in [it as IfcPropertySingleValue for it in Properties
                     if it is IfcPropertySingleValue and exists(section_properties[it.Name])]
      require: agrees_with_section(ProfileDefinition, property.Name, property.NominalValue, property.Unit)
      at: property
      headline: Declared section properties contradict the profile's shape
      message: >-
        {property.Name} is declared as {property.NominalValue:plain}, but the shape of
        {ProfileDefinition} gives {computed:plain}
      labels:
        property.NominalValue: should be about {computed:plain}
    - schemas: [IFC2X3]
      for: IfcGeneralProfileProperties
      when: exists(section_of(ProfileDefinition))
      let:
        structural: self as IfcStructuralProfileProperties
        steel: self as IfcStructuralSteelProfileProperties
        declared: >-
          [['CrossSectionArea', CrossSectionArea], ['Perimeter', Perimeter],
           ['CentreOfGravityInX', structural.CentreOfGravityInX],
           ['CentreOfGravityInY', structural.CentreOfGravityInY],
           ['MomentOfInertiaY', structural.MomentOfInertiaY],
           ['MomentOfInertiaZ', structural.MomentOfInertiaZ],
           ['MomentOfInertiaYZ', structural.MomentOfInertiaYZ],
           ['MaximumSectionModulusY', structural.MaximumSectionModulusY],
           ['MinimumSectionModulusY', structural.MinimumSectionModulusY],
           ['MaximumSectionModulusZ', structural.MaximumSectionModulusZ],
           ['MinimumSectionModulusZ', structural.MinimumSectionModulusZ],
           ['PlasticShapeFactorY', steel.PlasticShapeFactorY],
           ['PlasticShapeFactorZ', steel.PlasticShapeFactorZ]]
      each: entry in [it for it in declared if exists(it[2])]
      require: agrees_with_section(ProfileDefinition, entry[1], entry[2], unset)
      headline: Declared section properties contradict the profile's shape
      message: >-
        {entry[1]} is declared as {entry[2]:plain}, but the shape of {ProfileDefinition} gives
        {computed_section_value(ProfileDefinition, entry[1], unset):plain}
  examples:
    pass:
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          @profile_flat_bar IfcProfileProperties('Pset_ProfileMechanical', $, (
            IfcPropertySingleValue('CrossSectionArea', $, IfcAreaMeasure(20100.), IfcSIUnit(UnitType=.AREAUNIT., Prefix=.MILLI., Name=.SQUARE_METRE.)),
            IfcPropertySingleValue('CentreOfGravityInX', $, IfcLengthMeasure(0.), $),
            IfcPropertySingleValue('MomentOfInertiaY', $, IfcMomentOfInertiaMeasure(1.67E-5), $)), #1)
      - schemas: [IFC2X3]
        data: >-
          @profile_flat_bar IfcStructuralSteelProfileProperties(ProfileDefinition=#1, Perimeter=0.6,
            MaximumSectionModulusZ=6.67E-4, PlasticShapeFactorY=1.5)
    fail:
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          @profile_flat_bar IfcProfileProperties('Pset_ProfileMechanical', $, (
            IfcPropertySingleValue('MomentOfInertiaZ', $, IfcMomentOfInertiaMeasure(1.67E-5), $)), #1)
      - schemas: [IFC2X3]
        data: "@profile_flat_bar IfcGeneralProfileProperties(ProfileDefinition=#1, CrossSectionArea=0.021)"
