# Units whose name says one size, and whose factor another.

# What `recommended_units` lacks, in SI base units. Squares and cubes follow from the lengths.
- table: other_known_units
  rows:
    LENGTHUNIT:
      { metre: 1, m: 1, millimetre: 0.001, mm: 0.001, centimetre: 0.01, cm: 0.01, decimetre: 0.1, dm: 0.1,
        kilometre: 1000, km: 1000, in: 0.0254, ft: 0.3048, yd: 0.9144 }
    AREAUNIT: { hectare: 10000 }
    VOLUMEUNIT: { millilitre: 0.000001 }
    PLANEANGLEUNIT: { radian: 1, rad: 1, deg: 0.01745329, gon: 0.01570796 }
    MASSUNIT: { gram: 0.001, g: 0.001, kilogram: 1, kg: 1, tonne: 1000, lb: 0.45359237 }
    FORCEUNIT: { newton: 1, kilonewton: 1000, kn: 1000, pound force: 4.448222 }
    PRESSUREUNIT: { pascal: 1, kilopascal: 1000, megapascal: 1000000, bar: 100000 }
    TIMEUNIT: { second: 1, week: 604800 }
    ENERGYUNIT: { joule: 1, kilojoule: 1000, kilowatt hour: 3600000, kwh: 3600000 }
    POWERUNIT: { watt: 1, kilowatt: 1000, kw: 1000 }

# In lower case, in the singular and spelt as in the tables.
- define: plain_unit_name(name)
  let:
    words: replace(replace(lower(trim(name)), '_', ' '), '-', ' ')
    singular: captures(words, '^(.*inch)es$')[1][1] ?? captures(words, '^(.{3,})s$')[1][1] ?? words
  value: replace(replace(replace(singular, 'meter', 'metre'), 'liter', 'litre'), 'feet', 'foot')

- define: listed_unit_size(unit_type, name)
  value: recommended_units[unit_type][name] ?? other_known_units[unit_type][name]

- define: size_by_name(unit_type, name)
  let:
    side_of_square: captures(name, '^(?:square|sq) ?(.+)$')[1][1] ?? captures(name, '^(.+)[2²]$')[1][1]
    side_of_cube: captures(name, '^(?:cubic|cu) ?(.+)$')[1][1] ?? captures(name, '^(.+)[3³]$')[1][1]
  value: >-
    listed_unit_size(unit_type, name) ?? match unit_type {
      .AREAUNIT. => pow(listed_unit_size('LENGTHUNIT', side_of_square), 2),
      .VOLUMEUNIT. => pow(listed_unit_size('LENGTHUNIT', side_of_cube), 3),
    }

- id: quality.unit-name
  title: A unit with a well-known name has the size that the name says
  logic: express
  for: IfcConversionBasedUnit
  let:
    base: ConversionFactor.UnitComponent
    factor: ConversionFactor.ValueComponent
    expected: size_by_name(UnitType, plain_unit_name(Name)) / unit_scale(base)
    # PJS001 holds the project's own units to the factors of the recommended names.
    is_officially_checked: >-
      self is exactly IfcConversionBasedUnit and base is IfcSIUnit and exists(recommended_units[UnitType][lower(Name)])
      and any(not is_empty(referrers(assignment, IfcProject)) for assignment in referrers(self, IfcUnitAssignment))
  when: exists(expected) and not is_officially_checked
  # A factor that is merely rounded misleads nobody.
  require: abs(factor - expected) <= 0.01 * expected
  headline: The names of units contradict their factors
  message: the unit {Name:quoted} has the factor {factor:plain}, but a unit of that name has {round(expected, 7):plain}
  labels:
    ConversionFactor.ValueComponent: does not fit the name
    Name: the unit's name
  help: The exporter must write the name and the factor of the unit that the values are in.
  mended_by: exporter
  why: Some programs go by a unit's name and others by its factor, so they read the model at different sizes.
  examples:
    pass:
      - "@si_bases; IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='METER', ConversionFactor=IfcMeasureWithUnit(IfcReal(1000), #1))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='Feet', ConversionFactor=IfcMeasureWithUnit(IfcReal(305), #1))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.AREAUNIT., Name='sq ft', ConversionFactor=IfcMeasureWithUnit(IfcReal(0.0929), #2))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.MASSUNIT., Name='tonne', ConversionFactor=IfcMeasureWithUnit(IfcReal(1000000), #3))"
    fail:
      - "@si_bases; IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='METER', ConversionFactor=IfcMeasureWithUnit(IfcReal(304.8), #1))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='Inches', ConversionFactor=IfcMeasureWithUnit(IfcReal(304.8), #1))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.AREAUNIT., Name='SQUARE_METERS', ConversionFactor=IfcMeasureWithUnit(IfcReal(0.0929), #2))"
      - "@si_bases; IfcConversionBasedUnit(UnitType=.MASSUNIT., Name='pound', ConversionFactor=IfcMeasureWithUnit(IfcReal(0.4536), #3))"
    na:
      - "@si_bases; IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='module', ConversionFactor=IfcMeasureWithUnit(IfcReal(300), #1))"

- fixture: si_bases
  data: |
    #1=IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.);
    #2=IfcSIUnit(UnitType=.AREAUNIT., Name=.SQUARE_METRE.); #3=IfcSIUnit(UnitType=.MASSUNIT., Name=.GRAM.);
