- define: agrees_with_section(profile as IfcProfileDef, name, value, unit)
  let:
    ranges: section_ranges(profile, name)
  value: >-
    is_empty(ranges)
    or any(range[1] <= value * scale <= range[2] for range in ranges for scale in section_scales(name, unit))

# In the unit that the declared value seems to have. What is far below the section's own size is rounding noise.
- define: computed_section_value(profile as IfcProfileDef, name, value, unit)
  let:
    si: section_readings(profile, name)[1]
    noise: 0.00001 * pow(sqrt(section_of(profile).area), max(section_properties[name].power, 0))
    scales: section_scales(name, unit)
    scale: first(it for it in scales if 0.03 < abs(value * it / si) < 30) ?? scales[1]
  value: if abs(si) < noise then 0 else round(si / scale, 4)

# IFC2X3 has them as attributes, one of them under another name.
- define: section_attributes
  value: difference(keys(section_properties), ['MassPerLength']) + ['PhysicalWeight']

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
  logic: express
  checks:
    - schemas: [IFC4, IFC4X3_ADD2]
      for: IfcProfileProperties
      when: Name == 'Pset_ProfileMechanical' and exists(section_of(ProfileDefinition))
      let:
        computed: computed_section_value(ProfileDefinition, property.Name, property.NominalValue, property.Unit)
      each: >-
        property in [it as IfcPropertySingleValue for it in Properties
                     if it is IfcPropertySingleValue and exists(section_properties[it.Name])]
      require: agrees_with_section(ProfileDefinition, property.Name, property.NominalValue, property.Unit)
      at: property
      headline: Declared section properties contradict the profile's shape
      message:
        section_properties[property.Name].is_bound: >-
          {property.Name} is declared as {property.NominalValue:plain}, but the shape of {ProfileDefinition}
          gives at most {computed:plain}
        else: >-
          {property.Name} is declared as {property.NominalValue:plain}, but the shape of {ProfileDefinition}
          gives {computed:plain}
      labels:
        property.NominalValue:
          section_properties[property.Name].is_bound: should be at most {computed:plain}
          else: should be about {computed:plain}
    - schemas: [IFC2X3]
      for: IfcGeneralProfileProperties
      when: exists(section_of(ProfileDefinition))
      let:
        name: if attribute_name == 'PhysicalWeight' then 'MassPerLength' else attribute_name
        computed: computed_section_value(ProfileDefinition, name, self[attribute_name], unset)
      each: attribute_name in [it for it in section_attributes if exists(self[it])]
      require: agrees_with_section(ProfileDefinition, name, self[attribute_name], unset)
      headline: Declared section properties contradict the profile's shape
      message:
        section_properties[name].is_bound: >-
          {attribute_name} is declared as {self[attribute_name]:plain}, but the shape of {ProfileDefinition}
          gives at most {computed:plain}
        else: >-
          {attribute_name} is declared as {self[attribute_name]:plain}, but the shape of {ProfileDefinition}
          gives {computed:plain}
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
