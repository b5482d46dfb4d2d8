# Sizes are in SI base units, so masses in kilograms. Names are compared in lower case.
- table: recommended_units
  rows:
    LENGTHUNIT:
      { inch: 0.0254, foot: 0.3048, us survey foot: 0.30480060960122, yard: 0.9144, mile: 1609.344 }
    AREAUNIT:
      square inch: 0.00064516
      square foot: 0.09290304
      square yard: 0.83612736
      acre: 4046.873
      square mile: 2589988
    VOLUMEUNIT:
      cubic inch: 0.00001638706
      cubic foot: 0.028316846592
      cubic yard: 0.7645549
      litre: 0.001
      fluid ounce uk: 0.0000284130625
      fluid ounce us: 0.00002957353
      pint uk: 0.000568
      pint us: 0.0004731765
      gallon uk: 0.004546
      gallon us: 0.003785412
    PLANEANGLEUNIT: { degree: 0.017453292519943295 }
    MASSUNIT: { ounce: 0.028349523125, pound: 0.45359237, ton uk: 1016.0469088, ton us: 907.18474 }
    FORCEUNIT: { lbf: 4.4482216153, kip: 4448.2216153 }
    PRESSUREUNIT: { psi: 6894.7572932, ksi: 6894757.2932 }
    TIMEUNIT: { minute: 60, hour: 3600, day: 86400 }
    ENERGYUNIT: { btu: 1055.056 }

- table: si_units_of_geometry
  rows: { LENGTHUNIT: METRE, AREAUNIT: SQUARE_METRE, VOLUMEUNIT: CUBIC_METRE, PLANEANGLEUNIT: RADIAN }

- id: PJS001
  title: The project's converted units have the recommended names and factors
  version: 2
  logic: express
  for: exactly IfcConversionBasedUnit
  when: >-
    any(not is_empty(referrers(assignment, IfcProject))
        for assignment in referrers(self, IfcUnitAssignment))
  let:
    known: recommended_units[UnitType]
    base: ConversionFactor.UnitComponent
    si_name: si_units_of_geometry[UnitType]
  why: Some programs go by a unit's name and others by its factor. They agree only if both are standard.
  checks:
    - when: exists(si_name)
      require: lower(Name) in known
      headline: Units have unusual names
      message: "{Name:quoted} is not a recommended name for a {UnitType}"
      labels:
        Name: not recommended
      help: Export the unit as {nearest_or_all(Name, keys(known)):or}, or use an SI unit.
      let:
        same_size: first(name for name in keys(known) if abs(known[name] / unit_scale(self) - 1) < 0.001)
      fix:
        title: Give units the recommended name of their size
        when: exists(same_size)
        edits:
          - { set: Name, to: same_size }
        example:
          before: "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'feet', IfcMeasureWithUnit(IfcReal(304.8), #3))"
          after: "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'foot', IfcMeasureWithUnit(IfcReal(304.8), #3))"
    - when: base is IfcSIUnit and (base.Name == si_name) ?? true
      let:
        factor: ConversionFactor.ValueComponent
        expected: known[lower(Name)] / unit_scale(base)
      require: abs(factor - expected) <= 1e-6 * max(abs(factor), expected)
      headline: Units have wrong or imprecise conversion factors
      message: one {Name} is {expected} {(base.Prefix ?? '') + base.Name:words}, not {factor}
      labels:
        ConversionFactor.ValueComponent: should be {expected}
        Name: the unit's name
      help: Export the factor to at least seven significant digits.
      fix:
        title: Give units the conversion factor of their name
        edits:
          - { set: ConversionFactor.ValueComponent, to: "round(expected, 15)" }
        example:
          before: "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'foot', IfcMeasureWithUnit(IfcReal(305), #3))"
          after: "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'foot', IfcMeasureWithUnit(IfcReal(304.8), #3))"
    - require: base is IfcSIUnit
      headline: Units are not defined by an SI unit
      message: the unit {Name:quoted} is defined by {base}, not by an SI unit
      labels:
        ConversionFactor.UnitComponent: should be an IfcSIUnit
      help: Export the factor relative to an SI unit.
    - when: base is IfcSIUnit
      require: base.Name == si_name
      headline: Units are defined by a unit of another kind
      message: the {UnitType} {Name:quoted} is defined in {base.Name}
      labels:
        base.Name: should be {si_name}
        UnitType: what it measures
      help: Export the factor relative to the {si_name}.
  examples:
    pass:
      - "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'FOOT', IfcMeasureWithUnit(IfcReal(304.8), #3))"
      - >-
        @project_with_unit; #1=IfcConversionBasedUnit(#2, .TIMEUNIT., 'fortnight',
        IfcMeasureWithUnit(IfcReal(1209600), IfcSIUnit(UnitType=.TIMEUNIT., Name=.SECOND.)))
    fail:
      - "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'feet', IfcMeasureWithUnit(IfcReal(304.8), #3))"
      - "@project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'foot', IfcMeasureWithUnit(IfcReal(305), #3))"
      - "@project_with_unit; #1=IfcConversionBasedUnit(#2, .AREAUNIT., 'acre', IfcMeasureWithUnit(IfcReal(4047), #3))"
      - >-
        @project_with_unit; #1=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'foot', IfcMeasureWithUnit(IfcReal(12), #4));
        #4=IfcConversionBasedUnit(#2, .LENGTHUNIT., 'inch', IfcMeasureWithUnit(IfcReal(25.4), #3))
    na: ["IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='furlong')"]

- fixture: project_with_unit
  data: >-
    IfcProject(UnitsInContext=IfcUnitAssignment((#1))); #2=IfcDimensionalExponents();
    #3=IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.)

- id: PJS002
  title: A project declares no products
  version: 2
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcProject
  when: not is_empty(Declares)
  each: declared in Declares.RelatedDefinitions
  require: >-
    declared is IfcActor | IfcControl | IfcGroup | IfcProcess | IfcProjectLibrary
                | IfcPropertySetTemplate | IfcResource | IfcTypeObject
  at: declared
  headline: The project declares what it should contain
  message: the project declares {declared}
  labels:
    declared: cannot be declared
    Declares.RelatedDefinitions: declared here
  help: >-
    Declare only types, libraries, property set templates, groups, actors, controls, processes and
    resources. Products belong in the spatial structure.
  why: Declaration is for what has no place in the spatial structure. Nothing looks for products there.
  examples:
    pass: ["IfcRelDeclares(RelatingContext=IfcProject(), RelatedDefinitions=(IfcBeamType()))"]
    fail: ["IfcRelDeclares(RelatingContext=IfcProject(), RelatedDefinitions=(IfcBeam()))"]
    na: ["IfcRelDeclares(RelatingContext=IfcProjectLibrary(), RelatedDefinitions=(IfcBeam()))"]

- id: PJS003
  title: A GlobalId is a well-formed 128-bit number
  version: 1
  logic: express
  for: IfcRoot
  let:
    strays: characters_outside(GlobalId, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$')
  require: matches(GlobalId, '^[0-3][0-9A-Za-z_$]{21}$')
  headline: GlobalIds are malformed
  fault: malformed-global-id
  message:
    length(GlobalId) != 22: GlobalId {GlobalId:quoted} has {length(GlobalId):# character|# characters}, not 22
    not is_empty(strays): GlobalId {GlobalId:quoted} contains {join(strays, ''):quoted}
    else: GlobalId {GlobalId:quoted} does not start with 0, 1, 2 or 3
  labels:
    GlobalId: not a 128-bit number in IFC's base 64
  help: Export 22 characters from 0-9, A-Z, a-z, _ and $, of which the first is 0, 1, 2 or 3.
  why: Programs unpack the id into a UUID to track an object between exports, and fail on any other text.
  fix:
    title: Derive new GlobalIds
    edits:
      - { set: GlobalId, to: renewed_global_id(self) }
    example:
      before: IfcWall(GlobalId='ffffffff-ffff-ffff-ffff-ffffffffffc1')
      after: IfcWall(GlobalId='3$$$$$$$$$$$$$$$$$$$$1')
  examples:
    pass: ["IfcWall(GlobalId='3vB2YO$MX4xv5uCqZZG05_')"]
    fail:
      - IfcWall(GlobalId='3vB2YO')
      - IfcWall(GlobalId='3vB2YO+MX4xv5uCqZZG05/')
      - IfcWall(GlobalId='3vB2YOäMX4xv5uCqZZG05_')
      - IfcWall(GlobalId='4vB2YO$MX4xv5uCqZZG05_')
