# IFC2X3's tasks, dates, resources, costs and facilities management. IFC4 dropped these rules.

- id: <entity>.<label>
  title: An <entity> is linked to its <relatives> by nesting
  schemas: [IFC2X3]
  logic: express
  repeat:
    - { entity: [IfcProcedure, IfcTask], label: WR1, links: Decomposes, relatives: parent }
    - { entity: [IfcProcedure, IfcTask], label: WR2, links: IsDecomposedBy, relatives: steps }
  for: <entity>
  let:
    aggregations: "[link for link in <links> if link is not IfcRelNests]"
  require: is_empty(aggregations)
  headline: Tasks or procedures are linked in the wrong way
  message: "{self} is linked to its <relatives> by {aggregations}"
  labels:
    self: must be nested
    aggregations: aggregates it
  help: Write IfcRelNests in place of IfcRelAggregates.
  why: Scheduling programs read the work breakdown from nesting alone.
  examples:
    pass: ["IfcRelNests(RelatingObject=<entity>(), RelatedObjects=(<entity>()))"]
    fail: ["IfcRelAggregates(RelatingObject=<entity>(), RelatedObjects=(<entity>()))"]

- id: IfcMove.WR1
  title: A move has something assigned to it
  logic: express
  for: IfcMove
  require: not is_empty(OperatesOn)
  headline: Moves have nothing assigned
  message: nothing is assigned to {self}
  labels:
    self: moves nothing
  help: Assign the people, furniture or equipment to be moved.
  why: A move says only from where and to where. What is moved must be assigned to it.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssignsToProcess(RelatingProcess=IfcMove(), RelatedObjects=(IfcActor()))"]
    fail: ["IfcMove()"]

- id: IfcMove.WR2
  title: A move concerns people, furniture or equipment
  logic: express
  for: IfcMove
  require: any(it is IfcActor | IfcFurnishingElement | IfcEquipmentElement for it in OperatesOn.RelatedObjects)
  headline: Moves concern no people, furniture or equipment
  message: "{self} moves no people, furniture or equipment"
  labels:
    self: the move
    OperatesOn.RelatedObjects: none of these can be moved
  help: Assign at least one actor, furnishing element or equipment element to it.
  why: A move relocates the users and contents of a space, not the building.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssignsToProcess(RelatingProcess=IfcMove(), RelatedObjects=(IfcWall(), IfcFurnishingElement()))"]
    fail: ["IfcRelAssignsToProcess(RelatingProcess=IfcMove(), RelatedObjects=(IfcWall()))"]

- id: IfcRelAssignsTasks.WR1
  title: Tasks are scheduled one at a time
  logic: express
  for: IfcRelAssignsTasks
  require: count(RelatedObjects) == 1
  headline: Several tasks are scheduled at once
  message: "{self} schedules {count(RelatedObjects)} objects at once"
  labels:
    RelatedObjects: must hold one task
  help: Write an IfcRelAssignsTasks for each task.
  why: The relationship carries the dates of a single task.
  examples:
    pass: ["IfcRelAssignsTasks(RelatedObjects=(IfcTask()))"]
    fail: ["IfcRelAssignsTasks(RelatedObjects=(IfcTask(), IfcTask()))"]

- id: IfcRelAssignsTasks.WR2
  title: What is scheduled is a task
  logic: express
  for: IfcRelAssignsTasks
  each: object in RelatedObjects
  require: object is IfcTask
  headline: Things that are no tasks are scheduled
  message: "{object} is scheduled as if it were a task"
  labels:
    object: not a task
  help: Schedule a task, and assign this object to the task.
  why: Only a task has a start and a finish.
  examples:
    pass: ["IfcRelAssignsTasks(RelatedObjects=(IfcTask()))"]
    fail: ["IfcRelAssignsTasks(RelatedObjects=(IfcWall()))", "IfcRelAssignsTasks(RelatedObjects=(IfcTask(), IfcWall()))"]

- id: <entity>.<label>
  title: An <entity> puts <items> into <home>
  logic: express
  repeat:
    - { entity: IfcRelAssignsTasks, label: WR3, items: tasks, home: a work plan or schedule,
        control: IfcWorkControl, sample: IfcWorkSchedule }
    - { entity: IfcRelSchedulesCostItems, label: WR12, items: cost items, home: a cost schedule,
        control: IfcCostSchedule, sample: IfcCostSchedule }
  for: <entity>
  require: RelatingControl is <control>
  headline: Items are in the wrong kind of schedule
  message: <items> are scheduled in {RelatingControl}, which is not <home>
  labels:
    RelatingControl: must be an <control>
  help: Refer to <home>, or use a plain IfcRelAssignsToControl.
  why: Programs find <items> by starting from <home>.
  examples:
    pass: ["<entity>(RelatingControl=<sample>())"]
    fail: ["<entity>(RelatingControl=IfcPermit())"]

- id: IfcRelSchedulesCostItems.WR11
  title: A cost schedule lists only cost items
  logic: express
  for: IfcRelSchedulesCostItems
  let:
    strays: "[it for it in RelatedObjects if it is not IfcCostItem]"
  require: is_empty(strays)
  headline: Cost schedules list things that are no cost items
  message: "{RelatingControl} lists {strays} among its cost items"
  labels:
    RelatedObjects: only cost items
    strays: not a cost item
  help: List a cost item, and assign these objects to that.
  why: Only a cost item carries an amount that the schedule can add up.
  examples:
    pass: ["IfcRelSchedulesCostItems(RelatedObjects=(IfcCostItem()))"]
    fail: ["IfcRelSchedulesCostItems(RelatedObjects=(IfcCostItem(), IfcWall()))"]

- id: IfcAppliedValue.WR1
  title: A cost or impact has a value or components
  schemas: [IFC2X3]
  logic: express
  for: IfcAppliedValue
  require: exists(AppliedValue) or exists(ValueOfComponents)
  headline: Costs or impacts have no value
  message: "{self} has neither a value nor components"
  labels:
    AppliedValue: AppliedValue is unset
  help: Give the value, or the components that it is worked out from.
  why: Without either, it adds nothing to a total.
  examples:
    pass: ["IfcCostValue(AppliedValue=IfcMonetaryMeasure(100))", "IfcCostValue()"]
    cannot_fail: The standard asks whether the set of components exists, and an empty set does.

- id: <entity>.WR1
  title: An <entity> has at most one assignment
  schemas: [IFC2X3]
  logic: express
  repeat: &product_resources
    - { entity: [IfcConstructionMaterialResource, IfcConstructionProductResource] }
  for: <entity>
  require: count(ResourceOf) <= 1
  headline: Resources have more than one assignment
  message: the products of {self} are spread over {count(ResourceOf)} assignments
  labels:
    self: may have one assignment
    ResourceOf.RelatedObjects: assigned here
  help: List all the products in one IfcRelAssignsToResource.
  why: The one assignment says which products the resource stands for.
  examples:
    pass: ["IfcRelAssignsToResource(RelatingResource=<entity>())"]
    fail:
      - "#1=<entity>(); IfcRelAssignsToResource(RelatingResource=#1); IfcRelAssignsToResource(RelatingResource=#1)"

- id: <entity>.WR2
  title: What is assigned to an <entity> is declared to be products
  schemas: [IFC2X3]
  logic: express
  repeat: *product_resources
  for: <entity>
  each: assignment in ResourceOf
  require: assignment.RelatedObjectsType == .PRODUCT.
  headline: What is assigned to resources is not declared as products
  message: the objects assigned to {self} are declared as {assignment.RelatedObjectsType}, not PRODUCT
  labels:
    self: stands for products
    assignment.RelatedObjectsType: must be PRODUCT
  help: Assign only products, and set RelatedObjectsType to PRODUCT.
  why: A material or product resource is used up by physical things.
  examples:
    pass: ["IfcRelAssignsToResource(RelatingResource=<entity>(), RelatedObjectsType=.PRODUCT.)", "<entity>()"]
    fail:
      - "IfcRelAssignsToResource(RelatingResource=<entity>(), RelatedObjectsType=.PROCESS.)"
      - >-
        #1=<entity>(); IfcRelAssignsToResource(RelatingResource=#1, RelatedObjectsType=.PRODUCT.);
        IfcRelAssignsToResource(RelatingResource=#1, RelatedObjectsType=.PROCESS.)

- id: IfcAsset.WR1
  title: An asset consists of elements
  schemas: [IFC2X3]
  logic: express
  for: IfcAsset
  let:
    strays: "[it for it in IsGroupedBy.RelatedObjects if it is not IfcElement]"
  require: is_empty(strays)
  headline: Assets hold things that are no elements
  message: "{self} may group only elements, but holds {strays}"
  labels:
    self: the asset
    strays: not an element
  help: Take these out of the asset.
  why: An asset is a set of physical things that are valued and maintained as one.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssignsToGroup(RelatingGroup=IfcAsset(), RelatedObjects=(IfcDoor()))"]
    fail: ["IfcRelAssignsToGroup(RelatingGroup=IfcAsset(), RelatedObjects=(IfcDoor(), IfcSpace()))"]

- id: IfcInventory.WR41
  title: An inventory lists spaces, assets or furniture
  schemas: [IFC2X3]
  logic: express
  for: IfcInventory
  let:
    strays: "[it for it in IsGroupedBy.RelatedObjects if it is not IfcSpace | IfcAsset | IfcFurnishingElement]"
  require: is_empty(strays)
  headline: Inventories list things that are no spaces, assets or furniture
  message: "{self} may list only spaces, assets and furniture, but holds {strays}"
  labels:
    self: the inventory
    strays: cannot be listed
  help: Take these out of the inventory, or group them into an asset and list that.
  why: IFC2X3 knows inventories of these three kinds only.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssignsToGroup(RelatingGroup=IfcInventory(), RelatedObjects=(IfcSpace(), IfcFurnishingElement()))"]
    fail: ["IfcRelAssignsToGroup(RelatingGroup=IfcInventory(), RelatedObjects=(IfcWall()))"]

- id: IfcServiceLifeFactor.WR31
  title: A user-defined service life factor names its kind
  logic: express
  for: IfcServiceLifeFactor
  require: PredefinedType != .USERDEFINED.
  headline: The official rule rejects user-defined service life factors
  message: "{self} is of a user-defined kind, which IFC2X3 as printed always rejects"
  labels:
    PredefinedType: cannot meet the rule
  help: Name the kind in Name. Other validators may report an error unless you choose a standard kind.
  erratum: IFC2X3 asks for the kind in ObjectType, an attribute that this entity does not have.
  why: USERDEFINED only says that no standard factor fits, not what this one accounts for.
  examples:
    pass: ["IfcServiceLifeFactor(PredefinedType=.B_DESIGNLEVEL.)"]
    fail: ["IfcServiceLifeFactor(Name='Salt spray', PredefinedType=.USERDEFINED.)"]

- id: IfcCalendarDate.WR21
  title: A date is in the calendar
  logic: express
  for: IfcCalendarDate
  let:
    is_leap_year: YearComponent % 4 == 0 and (YearComponent % 100 != 0 or YearComponent % 400 == 0)
    last_day: >-
      if MonthComponent == 2 then (if is_leap_year then 29 else 28)
      else if MonthComponent in [4, 6, 9, 11] then 30 else 31
  require: 1 <= DayComponent <= last_day
  headline: Dates are not in the calendar
  message: month {MonthComponent} of {YearComponent} has no day {DayComponent}
  labels:
    DayComponent: from 1 to {last_day}
  help: Correct the date. The order is day, month, year.
  why: Programs refuse an impossible date, or roll it over into the next month.
  mended_by: modeller
  examples:
    pass: ["IfcCalendarDate(29, 2, 2000)", "IfcCalendarDate(29, 2, 2024)", "IfcCalendarDate(31, 12, 2023)"]
    fail: ["IfcCalendarDate(29, 2, 1900)", "IfcCalendarDate(31, 4, 2024)", "IfcCalendarDate(0, 1, 2024)"]

- id: IfcLocalTime.WR21
  title: A time with seconds has minutes
  logic: express
  for: IfcLocalTime
  require: exists(SecondComponent) implies exists(MinuteComponent)
  headline: Times have seconds but no minutes
  message: a time gives hour {HourComponent} and second {SecondComponent}, but no minute
  labels:
    MinuteComponent: the minute is unset
  help: Write the minute, even if it is 0.
  why: Seconds count from the start of a minute.
  examples:
    pass: ["IfcLocalTime(9, 0, 30)", "IfcLocalTime(9)"]
    fail: ["IfcLocalTime(HourComponent=9, SecondComponent=30)"]
