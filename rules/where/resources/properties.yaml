# Properties and their templates, and what quantities have in common with them.

- id: <entity>.<label>
  title: The members of an <entity> have different names
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcPropertySet, label: WR32,
        members: HasProperties, noun: property, sample: IfcPropertySingleValue }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcPropertySet, label: UniquePropertyNames,
        members: HasProperties, noun: property, sample: IfcPropertySingleValue }
    - { entity: IfcComplexProperty, label: WR22,
        members: HasProperties, noun: property, sample: IfcPropertySingleValue }
    - { entity: [IfcComplexPropertyTemplate, IfcPropertySetTemplate], label: UniquePropertyNames,
        members: HasPropertyTemplates, noun: property template, sample: IfcSimplePropertyTemplate }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcElementQuantity, label: UniqueQuantityNames,
        members: Quantities, noun: quantity, sample: IfcQuantityLength }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcPhysicalComplexQuantity, label: UniqueQuantityNames,
        members: HasQuantities, noun: quantity, sample: IfcQuantityLength }
  for: <entity>
  let:
    repeated: duplicates(<members>.Name)
    namesakes: "[it for it in <members> if it.Name == repeated[1]]"
  require: is_empty(repeated)
  headline: Sets hold a <noun> twice
  message: "{self} has more than one <noun> named {repeated:quoted}"
  labels:
    <members>: holds both
    namesakes[1].Name: the first of this name
    namesakes[2].Name: the same name again
  help: Rename or remove one. Check for two parameters that are exported under one name.
  why: A <noun> is looked up by its name, so programs show one of the two and drop the other.
  mended_by: modeller
  except:
    - when: exporting_program == 'Revit'
      help: The exporter must tell parameters of one name apart. Until it does, rename any that is your own.
      mended_by: exporter
  examples:
    pass: ["<entity>(<members>=(<sample>(Name='Width'), <sample>(Name='Height')))"]
    fail:
      - <entity>(<members>=(<sample>(Name='Width'), <sample>(Name='Height'), <sample>(Name='Width')))
      - "@from_revit; <entity>(<members>=(<sample>(Name='Material'), <sample>(Name='Material')))"

- id: <entity>.<label>
  title: An <entity> does not hold itself
  logic: express
  repeat:
    - { entity: IfcComplexProperty, label: WR21, members: HasProperties }
    - { entity: IfcComplexPropertyTemplate, label: NoSelfReference, members: HasPropertyTemplates }
    - { schemas: [IFC2X3], entity: IfcPhysicalComplexQuantity, label: WR21, members: HasQuantities }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcPhysicalComplexQuantity, label: NoSelfReference,
        members: HasQuantities }
  for: <entity>
  require: self not in <members>
  headline: Complex properties or quantities hold themselves
  message: "{self} is one of its own members"
  labels:
    <members>: refers back to this record
  help: Remove it from its own <members>.
  why: A program that unfolds the members would never reach the end.
  examples:
    pass: ["<entity>()"]
    fail: ["#1=<entity>(<members>=(#1))"]

- id: IfcPropertyDependencyRelationship.NoSelfReference
  id_in: { IFC2X3: IfcPropertyDependencyRelationship.WR1 }
  title: A property does not depend on itself
  logic: express
  for: IfcPropertyDependencyRelationship
  require: DependingProperty != DependantProperty
  headline: Properties depend on themselves
  message: "{DependingProperty} depends on itself"
  labels:
    DependantProperty: the same as DependingProperty
    DependingProperty: one end
  help: Point one end at the property that was meant, or delete the relationship.
  why: A value that follows from itself cannot be worked out.
  examples:
    pass: ["IfcPropertyDependencyRelationship()"]
    fail:
      - "#1=IfcPropertySingleValue(); IfcPropertyDependencyRelationship(DependingProperty=#1, DependantProperty=#1)"

- id: IfcPropertyBoundedValue.<label>
  title: A range's <one> and <other> are of one type
  logic: express
  repeat:
    - { schemas: [IFC2X3], label: WR21, one: UpperBoundValue, other: LowerBoundValue }
    - { schemas: [IFC4, IFC4X3_ADD2], label: SameUnitUpperLower, one: UpperBoundValue, other: LowerBoundValue }
    - { schemas: [IFC4, IFC4X3_ADD2], label: SameUnitUpperSet, one: UpperBoundValue, other: SetPointValue }
    - { schemas: [IFC4, IFC4X3_ADD2], label: SameUnitLowerSet, one: LowerBoundValue, other: SetPointValue }
  for: IfcPropertyBoundedValue
  require: type_of(<one>) == type_of(<other>)
  headline: The values of ranges differ in data type
  message: "{self} has an {type_of(<one>)} as its <one>, but an {type_of(<other>)} as its <other>"
  labels:
    <other>: an {type_of(<other>)}
    <one>: an {type_of(<one>)}
  help: Write both with the same type.
  why: The values of a range share one unit, and are compared with each other.
  examples:
    pass:
      - "IfcPropertyBoundedValue(<one>=IfcLengthMeasure(2), <other>=IfcLengthMeasure(2))"
      - "IfcPropertyBoundedValue(<one>=IfcLengthMeasure(2))"
    fail: ["IfcPropertyBoundedValue(<one>=IfcLengthMeasure(2), <other>=IfcPositiveLengthMeasure(2))"]

- id: IfcPropertyBoundedValue.WR22
  title: A range has at least one bound
  schemas: [IFC2X3]
  logic: express
  for: IfcPropertyBoundedValue
  require: exists(UpperBoundValue) or exists(LowerBoundValue)
  headline: Ranges have no bounds
  message: "{self} has neither an upper nor a lower bound"
  labels:
    UpperBoundValue: no upper bound
    LowerBoundValue: no lower bound
  help: Give a bound, or leave the property out.
  why: A range that is open at both ends says nothing.
  mended_by: modeller
  examples:
    pass: ["IfcPropertyBoundedValue(LowerBoundValue=IfcReal(0))"]
    fail: ["IfcPropertyBoundedValue()"]

- id: IfcPropertyEnumeratedValue.WR21
  id_in: { IFC2X3: IfcPropertyEnumeratedValue.WR1 }
  title: A chosen value is one of those on offer
  logic: express
  for: IfcPropertyEnumeratedValue
  when: exists(EnumerationReference)
  let:
    offered: EnumerationReference.EnumerationValues
    strays: "difference(EnumerationValues, offered)"
  require: is_empty(strays)
  headline: Properties have values that are not on their list
  message: "{self} is set to {strays:quoted}, which {EnumerationReference} does not offer"
  labels:
    EnumerationValues: not on offer
    EnumerationReference.EnumerationValues: the choices
  help: Choose {offered:or}, or add the value to the enumeration.
  why: Programs show the property as a list to pick from, and cannot show a value outside it.
  mended_by: modeller
  examples:
    pass:
      - >-
        IfcPropertyEnumeratedValue(EnumerationValues=(IfcLabel('NEW')),
          EnumerationReference=IfcPropertyEnumeration('Status', (IfcLabel('NEW'), IfcLabel('EXISTING'))))
    fail:
      - >-
        IfcPropertyEnumeratedValue(EnumerationValues=(IfcLabel('New')),
          EnumerationReference=IfcPropertyEnumeration('Status', (IfcLabel('NEW'), IfcLabel('EXISTING'))))
    na: ["IfcPropertyEnumeratedValue(EnumerationValues=(IfcLabel('New')))"]

- id: <entity>.<label>
  title: The <values> of an <entity> are of one type
  logic: express
  repeat:
    - { entity: IfcPropertyEnumeration, label: WR01, values: EnumerationValues }
    - { entity: IfcPropertyListValue, label: WR31, values: ListValues }
    - { schemas: [IFC2X3], entity: IfcPropertyTableValue, label: WR2, values: DefiningValues }
    - { schemas: [IFC2X3], entity: IfcPropertyTableValue, label: WR3, values: DefinedValues }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcPropertyTableValue, label: WR22, values: DefiningValues }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcPropertyTableValue, label: WR23, values: DefinedValues }
  for: <entity>
  let:
    types: "[type_of(value) for value in <values>]"
    kinds: distinct(present(types))
    odd: position(types, kinds[2])
  require: count(kinds) <= 1
  headline: Lists of values mix data types
  message: the <values> of {self} mix {kinds}
  labels:
    <values>[odd]: an {kinds[2]}
    <values>[1]: an {kinds[1]}
  help: Write all the values with the same type.
  why: The values share one unit, and programs read them all as the type of the first.
  examples:
    pass: ["<entity>(<values>=(IfcLabel('A'), IfcLabel('B')))"]
    fail: ["<entity>(<values>=(IfcLabel('A'), IfcLabel('B'), IfcInteger(3)))"]

- id: IfcPropertyTableValue.WR21
  id_in: { IFC2X3: IfcPropertyTableValue.WR1 }
  title: The two columns of a table property are equally long
  logic: express
  for: IfcPropertyTableValue
  require: count(DefiningValues) == count(DefinedValues)
  headline: The columns of table properties differ in length
  message: >-
    {self} has {count(DefiningValues):# defining value|# defining values}
    but {count(DefinedValues):# defined value|# defined values}
  labels:
    DefinedValues: "{count(DefinedValues):# value|# values}"
    DefiningValues: "{count(DefiningValues):# value|# values}"
  help: Give one defined value for each defining value.
  why: The two lists are paired by position.
  mended_by: modeller
  examples:
    pass:
      - "IfcPropertyTableValue(DefiningValues=(IfcReal(1)), DefinedValues=(IfcReal(20)))"
      - "IfcPropertyTableValue()"
    fail: ["IfcPropertyTableValue(DefiningValues=(IfcReal(1), IfcReal(2)), DefinedValues=(IfcReal(20)))"]
