# Quantities. The rules on their names and nesting are shared with properties.yaml.

- id: IfcQuantity<kind>.WR21
  title: The unit of an IfcQuantity<kind> is of type <unit>
  logic: express
  repeat:
    - { kind: Area, unit: AREAUNIT }
    - { kind: Length, unit: LENGTHUNIT }
    - { kind: Time, unit: TIMEUNIT }
    - { kind: Volume, unit: VOLUMEUNIT }
    - { kind: Weight, unit: MASSUNIT }
  for: IfcQuantity<kind>
  when: exists(Unit)
  require: Unit.UnitType == .<unit>.
  headline: Quantities are in the wrong kind of unit
  message: "{self} is given in a unit of type {Unit.UnitType}, not <unit>"
  labels:
    Unit: must be of type <unit>
    Unit.UnitType: measures something else
  help: Refer to a unit of type <unit>, or leave Unit unset to use the project's.
  why: A quantity in a unit of another kind can be neither converted nor added up.
  examples:
    pass: ["IfcQuantity<kind>(Unit=IfcContextDependentUnit(UnitType=.<unit>.))"]
    fail: ["IfcQuantity<kind>(Unit=IfcSIUnit(UnitType=.FORCEUNIT., Name=.NEWTON.))"]
    na: ["IfcQuantity<kind>()"]

- id: IfcQuantity<kind>.<label>
  title: An IfcQuantity<kind> is not negative
  logic: express
  repeat:
    - kind: [Area, Volume, Weight]
      label: WR22
      remedy: Look at the element's shape, which may be inside out or cut away entirely, and measure it again.
    - { kind: Time, label: WR22, remedy: Enter the duration without a sign. }
    - { kind: Count, label: WR21, remedy: Enter the count without a sign. }
  for: IfcQuantity<kind>
  require: <kind>Value >= 0
  # Shown without the project's unit, since a quantity may have its own.
  headline: <kind> quantities are negative
  message: "{self} is negative, {<kind>Value:plain}"
  labels:
    <kind>Value: at least 0
  help: <remedy>
  why: A negative quantity silently lowers every total that it goes into.
  mended_by: modeller
  examples:
    pass: ["IfcQuantity<kind>(<kind>Value=0)"]
    fail: ["IfcQuantity<kind>(Name='Net', <kind>Value=-2)"]

- id: IfcQuantityLength.WR22
  title: An IfcQuantityLength is not negative
  logic: express
  for: IfcQuantityLength
  require: LengthValue >= 0
  headline: Length quantities are negative
  message: "{self} is negative, {LengthValue:plain}"
  labels:
    LengthValue: at least 0
  help: >-
    A length has no sign. The exporter must write a level or an offset, which may lie below zero, as
    a property and not as a quantity.
  why: A negative quantity silently lowers every total that it goes into.
  examples:
    pass: ["IfcQuantityLength(LengthValue=0)"]
    fail: ["IfcQuantityLength(Name='Net', LengthValue=-2)"]
