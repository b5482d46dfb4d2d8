# Units. The rules of the measure types are in types/measures.yaml.

# Powers of length, mass, time, current, temperature, amount of substance and luminous intensity.
- table: si_unit_exponents
  rows:
    AMPERE: [0, 0, 0, 1, 0, 0, 0]
    BECQUEREL: [0, 0, -1, 0, 0, 0, 0]
    CANDELA: [0, 0, 0, 0, 0, 0, 1]
    COULOMB: [0, 0, 1, 1, 0, 0, 0]
    CUBIC_METRE: [3, 0, 0, 0, 0, 0, 0]
    DEGREE_CELSIUS: [0, 0, 0, 0, 1, 0, 0]
    FARAD: [-2, -1, 4, 2, 0, 0, 0]
    GRAM: [0, 1, 0, 0, 0, 0, 0]
    GRAY: [2, 0, -2, 0, 0, 0, 0]
    HENRY: [2, 1, -2, -2, 0, 0, 0]
    HERTZ: [0, 0, -1, 0, 0, 0, 0]
    JOULE: [2, 1, -2, 0, 0, 0, 0]
    KELVIN: [0, 0, 0, 0, 1, 0, 0]
    LUMEN: [0, 0, 0, 0, 0, 0, 1]
    LUX: [-2, 0, 0, 0, 0, 0, 1]
    METRE: [1, 0, 0, 0, 0, 0, 0]
    MOLE: [0, 0, 0, 0, 0, 1, 0]
    NEWTON: [1, 1, -2, 0, 0, 0, 0]
    OHM: [2, 1, -3, -2, 0, 0, 0]
    PASCAL: [-1, 1, -2, 0, 0, 0, 0]
    RADIAN: [0, 0, 0, 0, 0, 0, 0]
    SECOND: [0, 0, 1, 0, 0, 0, 0]
    SIEMENS: [-2, -1, 3, 2, 0, 0, 0]
    SIEVERT: [2, 0, -2, 0, 0, 0, 0]
    SQUARE_METRE: [2, 0, 0, 0, 0, 0, 0]
    STERADIAN: [0, 0, 0, 0, 0, 0, 0]
    TESLA: [0, 1, -2, -1, 0, 0, 0]
    VOLT: [2, 1, -3, -1, 0, 0, 0]
    WATT: [2, 1, -3, 0, 0, 0, 0]
    WEBER: [2, 1, -2, -1, 0, 0, 0]

- table: si_unit_for_unit_type
  rows:
    ABSORBEDDOSEUNIT: GRAY
    AMOUNTOFSUBSTANCEUNIT: MOLE
    AREAUNIT: SQUARE_METRE
    DOSEEQUIVALENTUNIT: SIEVERT
    ELECTRICCAPACITANCEUNIT: FARAD
    ELECTRICCHARGEUNIT: COULOMB
    ELECTRICCONDUCTANCEUNIT: SIEMENS
    ELECTRICCURRENTUNIT: AMPERE
    ELECTRICRESISTANCEUNIT: OHM
    ELECTRICVOLTAGEUNIT: VOLT
    ENERGYUNIT: JOULE
    FORCEUNIT: NEWTON
    FREQUENCYUNIT: HERTZ
    ILLUMINANCEUNIT: LUX
    INDUCTANCEUNIT: HENRY
    LENGTHUNIT: METRE
    LUMINOUSFLUXUNIT: LUMEN
    LUMINOUSINTENSITYUNIT: CANDELA
    MAGNETICFLUXDENSITYUNIT: TESLA
    MAGNETICFLUXUNIT: WEBER
    MASSUNIT: GRAM
    PLANEANGLEUNIT: RADIAN
    POWERUNIT: WATT
    PRESSUREUNIT: PASCAL
    RADIOACTIVITYUNIT: BECQUEREL
    SOLIDANGLEUNIT: STERADIAN
    THERMODYNAMICTEMPERATUREUNIT: KELVIN
    TIMEUNIT: SECOND
    VOLUMEUNIT: CUBIC_METRE

# A unit's Dimensions as seven numbers. An SI unit derives them from its name.
- define: named_unit_exponents(unit as IfcNamedUnit)
  let:
    stated: unit.Dimensions
  value: >-
    if unit is IfcSIUnit then si_unit_exponents[unit.Name]
    else if exists(stated) then [
      stated.LengthExponent, stated.MassExponent, stated.TimeExponent, stated.ElectricCurrentExponent,
      stated.ThermodynamicTemperatureExponent, stated.AmountOfSubstanceExponent,
      stated.LuminousIntensityExponent
    ] else unset

- id: IfcNamedUnit.WR1
  title: A unit has the dimensions of what it measures
  logic: express
  for: IfcNamedUnit
  let:
    si_unit: si_unit_for_unit_type[UnitType]
    wanted: si_unit_exponents[si_unit]
    exponents: named_unit_exponents(self)
    is_misprinted: schema == 'IFC2X3' and UnitType == .ELECTRICCAPACITANCEUNIT.
  checks:
    - for: IfcSIUnit
      require: exponents == wanted
      headline: Units measure something else than they are used for
      message: the {UnitType} is {Name}, which measures something else
      labels:
        Name: should be {si_unit}
        UnitType: what it is to measure
      help: Use {si_unit}, with a prefix if need be, or correct the unit type.
    - when: self is not IfcSIUnit
      # What meets IFC2X3's misprint conforms, though it is no capacitance.
      require: exponents == wanted or (is_misprinted and exponents == [-2, 1, 4, 1, 0, 0, 0])
      headline: Units have the wrong dimensions
      message: >-
        {self} has the dimensions ({join(exponents, ', ')}),
        but {UnitType} calls for ({join(wanted, ', ')})
      labels:
        Dimensions: should be ({join(wanted, ', ')})
        UnitType: what it is to measure
      help: Write the exponents of {si_unit}, or correct the unit type.
      fix:
        title: Give converted units the dimensions of what they measure
        safe: true
        when: self is IfcConversionBasedUnit
        edits:
          # Other units may share the old record.
          - { set: Dimensions, to: "new('IfcDimensionalExponents', wanted)" }
        example:
          before: IfcConversionBasedUnit(IfcDimensionalExponents(0, 0, 0, 0, 0, 0, 0), .LENGTHUNIT., 'foot')
          after: IfcConversionBasedUnit(IfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0), .LENGTHUNIT., 'foot')
    - schemas: [IFC2X3]
      when: is_misprinted
      require: exponents != wanted
      headline: The official rule rejects correct units of capacitance
      message: this unit of capacitance is right, yet IFC2X3 as printed rejects it
      labels:
        UnitType: has the dimensions of the farad
      help: Nothing needs fixing, but other validators may report an error here.
      erratum: >-
        IFC2X3 asks for the exponents (-2, 1, 4, 1) and gives its own farad (-2, -1, 4, 1).
        A capacitance has (-2, -1, 4, 2), as IFC4 says.
  why: Values are converted by way of their unit. One of the wrong dimensions makes them all meaningless.
  examples:
    pass:
      - "IfcSIUnit(UnitType=.LENGTHUNIT., Prefix=.MILLI., Name=.METRE.)"
      - "IfcSIUnit(UnitType=.USERDEFINED., Name=.METRE.)"
      - "IfcConversionBasedUnit(IfcDimensionalExponents(2, 0, 0, 0, 0, 0, 0), .AREAUNIT., 'square foot')"
      - schemas: [IFC4, IFC4X3_ADD2]
        data: IfcSIUnit(UnitType=.ELECTRICCAPACITANCEUNIT., Name=.FARAD.)
      - schemas: [IFC2X3]
        data: IfcContextDependentUnit(IfcDimensionalExponents(-2, 1, 4, 1, 0, 0, 0), .ELECTRICCAPACITANCEUNIT.)
    fail:
      - "IfcSIUnit(UnitType=.AREAUNIT., Name=.METRE.)"
      - "IfcConversionBasedUnit(IfcDimensionalExponents(0, 0, 0, 0, 0, 0, 0), .LENGTHUNIT., 'foot')"
      - schemas: [IFC2X3]
        data: IfcSIUnit(UnitType=.ELECTRICCAPACITANCEUNIT., Name=.FARAD.)

- id: IfcDerivedUnit.WR1
  title: A derived unit is more than one named unit
  logic: express
  for: IfcDerivedUnit
  require: count(Elements) > 1 or Elements[1].Exponent != 1
  headline: Derived units consist of a single unit
  message: the derived {UnitType} is only {Elements[1].Unit} to the power of 1
  labels:
    Elements: a single factor
    Elements[1].Exponent: changes nothing
  help: Add the missing factors or correct the exponent; otherwise use the named unit itself.
  why: A derived unit is a product of powers. With one plain factor it is a named unit under another type.
  examples:
    pass:
      - "IfcDerivedUnit((IfcDerivedUnitElement(Exponent=4)))"
      - "IfcDerivedUnit((IfcDerivedUnitElement(Exponent=1), IfcDerivedUnitElement(Exponent=-1)))"
    fail: ["IfcDerivedUnit((IfcDerivedUnitElement(Exponent=1)), .LINEARVELOCITYUNIT.)"]

- id: IfcUnitAssignment.WR01
  title: A project has one unit for each kind of value
  logic: express
  for: IfcUnitAssignment
  checks:
    - let:
        repeated: duplicates(kind for kind in Units.UnitType if kind != .USERDEFINED.)
        rivals: "[unit for unit in Units if unit.UnitType == repeated[1]]"
      require: is_empty(repeated)
      headline: The project has two units for one kind of value
      message: more than one unit is assigned as {repeated}
      labels:
        Units: one of each type
        rivals[1]: the first {repeated[1]}
        rivals[2]: another {repeated[1]}
      help: Keep the one that the file's values are written in.
    - let:
        currencies: Units as IfcMonetaryUnit
      require: count(currencies) <= 1
      headline: The project has several currencies
      message: "{count(currencies)} currencies are assigned, {currencies.Currency}"
      labels:
        Units: at most one currency
        currencies: a currency
      help: Keep the one that the file's costs are written in.
  why: A value does not name its unit. With two to choose from, programs read it at different scales.
  examples:
    pass:
      - >-
        IfcUnitAssignment((IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.), IfcMonetaryUnit(),
          IfcSIUnit(UnitType=.USERDEFINED.), IfcSIUnit(UnitType=.USERDEFINED.)))
    fail:
      - >-
        IfcUnitAssignment((IfcSIUnit(UnitType=.LENGTHUNIT., Name=.METRE.),
          IfcConversionBasedUnit(UnitType=.LENGTHUNIT., Name='foot')))
      - "IfcUnitAssignment((IfcDerivedUnit(UnitType=.TORQUEUNIT.), IfcDerivedUnit(UnitType=.TORQUEUNIT.)))"
      - "IfcUnitAssignment((IfcMonetaryUnit(), IfcMonetaryUnit()))"
