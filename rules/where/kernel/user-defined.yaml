# Enumerations other than PredefinedType (see typing.yaml) whose USERDEFINED calls for a text.
# `sample` is the entity that the examples use, since some of the subjects are abstract.

- id: <entity>.<label>
  title: A user-defined <choice> is spelt out in <text>
  logic: express
  repeat:
    - entity: IfcActorRole
      label: WR1
      choice: Role
      text: UserDefinedRole
      sample: IfcActorRole
    - entity: IfcAddress
      label: WR1
      choice: Purpose
      text: UserDefinedPurpose
      sample: IfcPostalAddress
    - entity: IfcConstraint
      label: WR11
      choice: ConstraintGrade
      text: UserDefinedGrade
      sample: IfcObjective
    - entity: IfcDerivedUnit
      label: WR2
      choice: UnitType
      text: UserDefinedType
      sample: IfcDerivedUnit
    - entity: IfcElectricDistributionPoint
      label: WR31
      schemas: [IFC2X3]
      choice: DistributionPointFunction
      text: UserDefinedFunction
      sample: IfcElectricDistributionPoint
    - entity: IfcEnvironmentalImpactValue
      label: WR1
      schemas: [IFC2X3]
      choice: Category
      text: UserDefinedCategory
      sample: IfcEnvironmentalImpactValue
    - entity: IfcEvent
      label: CorrectTypeAssigned
      schemas: [IFC4, IFC4X3_ADD2]
      choice: EventTriggerType
      text: UserDefinedEventTriggerType
      sample: IfcEvent
    - entity: IfcEventType
      label: CorrectEventTriggerType
      schemas: [IFC4, IFC4X3_ADD2]
      choice: EventTriggerType
      text: UserDefinedEventTriggerType
      sample: IfcEventType
    - entity: IfcObjective
      label: WR21
      choice: ObjectiveQualifier
      text: UserDefinedQualifier
      sample: IfcObjective
    - entity: IfcProcedure
      label: WR4
      schemas: [IFC2X3]
      choice: ProcedureType
      text: UserDefinedProcedureType
      sample: IfcProcedure
    - entity: IfcReinforcingBar
      label: WR1
      schemas: [IFC2X3]
      choice: BarRole
      text: ObjectType
      sample: IfcReinforcingBar
    - entity: IfcRelSequence
      label: CorrectSequenceType
      schemas: [IFC4, IFC4X3_ADD2]
      choice: SequenceType
      text: UserDefinedSequenceType
      sample: IfcRelSequence
    - entity: IfcStructuralResultGroup
      label: HasObjectType
      schemas: [IFC4, IFC4X3_ADD2]
      choice: TheoryType
      text: ObjectType
      sample: IfcStructuralResultGroup
    - entity: IfcTimeSeriesSchedule
      label: WR41
      schemas: [IFC2X3]
      choice: TimeSeriesScheduleType
      text: ObjectType
      sample: IfcTimeSeriesSchedule
    - entity: IfcWorkControl
      label: WR1
      schemas: [IFC2X3]
      choice: WorkControlType
      text: UserDefinedControlType
      sample: IfcWorkPlan
  for: <entity>
  when: <choice> == .USERDEFINED.
  require: exists(<text>)
  headline: User-defined choices have no name
  message: "{self} has a user-defined <choice>, but does not say what it is"
  labels:
    <text>: <text> is unset
    <choice>: calls for a text in <text>
  help: Spell it out in <text>, or choose a standard <choice>.
  why: USERDEFINED only says that no standard value fits. Without the text, a reader learns nothing.
  mended_by: modeller
  examples:
    pass: ["<sample>(<choice>=.USERDEFINED., <text>='Custom')"]
    fail: ["<sample>(<choice>=.USERDEFINED.)"]
