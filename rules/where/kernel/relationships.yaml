# Relationships of the kernel, and the ban on relating something to itself wherever it occurs.

- id: IfcRelAssignsTo<role>.NoSelfReference
  id_in: { IFC2X3: IfcRelAssignsTo<role>.WR1 }
  title: Nothing is assigned to itself
  logic: express
  repeat:
    - { role: Actor, sample: IfcActor }
    - { role: Control, sample: IfcCostItem }
    - { role: Group, sample: IfcGroup }
    - { role: Process, sample: IfcTask }
    - { role: Product, sample: IfcWall }
    - { role: Resource, sample: IfcCrewResource }
  for: IfcRelAssignsTo<role>
  require: Relating<role> not in RelatedObjects
  headline: Things are assigned to themselves
  message: "{Relating<role>} is assigned to itself"
  labels:
    RelatedObjects: holds {Relating<role>}
    Relating<role>: what they are assigned to
  help: Remove it from RelatedObjects.
  why: A program that follows assignments would go round in a circle.
  examples:
    pass: ["IfcRelAssignsTo<role>(Relating<role>=<sample>(), RelatedObjects=(<sample>()))"]
    fail: ["#1=<sample>(); IfcRelAssignsTo<role>(Relating<role>=#1, RelatedObjects=(IfcSlab(), #1))"]

- id: <entity>.<label>
  title: Nothing is a part of itself
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcRelDecomposes, label: WR31, sample: IfcRelAggregates }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcRelAggregates, label: NoSelfReference, sample: IfcRelAggregates }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcRelNests, label: NoSelfReference, sample: IfcRelNests }
  for: <entity>
  require: RelatingObject not in RelatedObjects
  headline: Things are parts of themselves
  message: "{RelatingObject} is listed as a part of itself"
  labels:
    RelatedObjects: the parts include the whole
    RelatingObject: the whole
  help: Remove the whole from its list of parts.
  why: A program that walks down the parts would never reach the end.
  examples:
    pass: ["<sample>(RelatingObject=IfcStair(), RelatedObjects=(IfcStairFlight()))"]
    fail: ["#1=IfcStair(); <sample>(RelatingObject=#1, RelatedObjects=(IfcStairFlight(), #1))"]

- id: IfcRelDeclares.NoSelfReference
  title: A project or library does not declare itself
  logic: express
  for: IfcRelDeclares
  require: RelatingContext not in RelatedDefinitions
  headline: A project or library declares itself
  message: "{RelatingContext} declares itself"
  labels:
    RelatedDefinitions: holds {RelatingContext}
    RelatingContext: the one that declares
  help: Remove it from RelatedDefinitions.
  why: What is declared takes its units from the declaring context, so the chain must end.
  examples:
    pass: ["IfcRelDeclares(RelatingContext=IfcProject(), RelatedDefinitions=(IfcProjectLibrary()))"]
    fail: ["#1=IfcProject(); IfcRelDeclares(RelatingContext=#1, RelatedDefinitions=(#1))"]

- id: IfcRelPositions.NoSelfReference
  title: Nothing is positioned relative to itself
  logic: express
  for: IfcRelPositions
  require: RelatingPositioningElement not in RelatedProducts
  headline: Things are positioned relative to themselves
  message: "{RelatingPositioningElement} is positioned relative to itself"
  labels:
    RelatedProducts: holds {RelatingPositioningElement}
    RelatingPositioningElement: what positions them
  help: Remove it from RelatedProducts.
  why: A position that depends on itself cannot be worked out.
  examples:
    pass: ["IfcRelPositions(RelatingPositioningElement=IfcAlignment(), RelatedProducts=(IfcReferent()))"]
    fail: ["#1=IfcAlignment(); IfcRelPositions(RelatingPositioningElement=#1, RelatedProducts=(#1))"]

- id: <entity>.<label>
  title: The two ends of an <entity> differ
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcRelConnectsElements, label: WR31,
        end: Element, verb: is connected to, sample: IfcWall }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcRelConnectsElements, label: NoSelfReference,
        end: Element, verb: is connected to, sample: IfcWall }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcRelConnectsPorts, label: NoSelfReference,
        end: Port, verb: is connected to, sample: IfcDistributionPort }
    - { schemas: [IFC4], entity: IfcRelInterferesElements, label: NotSelfReference,
        end: Element, verb: clashes with, sample: IfcWall }
    - { schemas: [IFC4X3_ADD2], entity: IfcRelInterferesElements, label: NoSelfReference,
        end: Element, verb: clashes with, sample: IfcWall }
    - { schemas: [IFC2X3], entity: IfcRelSequence, label: WR1,
        end: Process, verb: follows, sample: IfcTask }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcRelSequence, label: AvoidInconsistentSequence,
        end: Process, verb: follows, sample: IfcTask }
  for: <entity>
  require: Relating<end> != Related<end>
  headline: Things are linked to themselves
  message: "{Relating<end>} <verb> itself"
  labels:
    Related<end>: the same as Relating<end>
    Relating<end>: one end
  help: Point one end at the partner that was meant, or delete the relationship.
  why: It takes two to be related so. A program that traces the links would go round in a circle.
  examples:
    pass: ["<entity>(Relating<end>=<sample>(), Related<end>=<sample>())"]
    fail: ["#1=<sample>(); <entity>(Relating<end>=#1, Related<end>=#1)"]

- id: IfcRelAssigns.WR1
  title: Assigned objects are of the kind that the assignment states
  schemas: [IFC2X3, IFC4]
  logic: express
  for: IfcRelAssigns
  when: RelatedObjectsType != .NOTDEFINED.
  let:
    entity: >-
      match RelatedObjectsType {
        .ACTOR. => 'IfcActor', .CONTROL. => 'IfcControl', .GROUP. => 'IfcGroup',
        .PROCESS. => 'IfcProcess', .PRODUCT. => 'IfcProduct', .PROJECT. => 'IfcProject',
        .RESOURCE. => 'IfcResource'
      }
    strays: "[it for it in RelatedObjects if not is_a(it, entity)]"
  require: is_empty(strays)
  headline: Assignments hold objects of the wrong kind
  message: an assignment that is restricted to {entity} holds {strays}
  labels:
    RelatedObjectsType: the restriction
    strays: not an {entity}
  help: Leave RelatedObjectsType unset, or assign the other objects separately.
  why: A reader that trusts the stated kind misreads the objects that are of another.
  examples:
    pass: ["IfcRelAssignsToGroup(RelatedObjects=(IfcWall()), RelatedObjectsType=.PRODUCT.)"]
    fail: ["IfcRelAssignsToGroup(RelatedObjects=(IfcTask(), IfcWall()), RelatedObjectsType=.PROCESS.)"]
    na:
      - "IfcRelAssignsToGroup(RelatedObjects=(IfcWall()))"
      - "IfcRelAssignsToGroup(RelatedObjects=(IfcWall()), RelatedObjectsType=.NOTDEFINED.)"

- id: IfcRelAssociates.WR21
  title: Associations are made to objects, types and property definitions
  schemas: [IFC2X3]
  logic: express
  for: IfcRelAssociates
  let:
    strays: RelatedObjects as IfcRelationship
  require: is_empty(strays)
  headline: Information is attached to things that cannot have it
  message: "{self} attaches information to a relationship, {strays}"
  labels:
    RelatedObjects: must hold no relationship
    strays: a relationship
  help: Attach it to the related objects instead.
  why: A relationship has no link back to its associations, so no reader would find them.
  examples:
    pass: ["IfcRelAssociatesDocument(RelatedObjects=(IfcWall(), IfcPropertySet()))"]
    fail: ["IfcRelAssociatesDocument(RelatedObjects=(IfcRelAggregates()))"]

- id: IfcRelDefinesByProperties.NoRelatedTypeObject
  title: A type holds its property sets itself
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcRelDefinesByProperties
  let:
    types: RelatedObjects as IfcTypeObject
  require: is_empty(types)
  headline: Property sets are attached to types in the wrong way
  message: "{RelatingPropertyDefinition} is attached to {types} as if to an occurrence"
  labels:
    RelatedObjects: must hold no type
    types: a type
  help: List the set in the type's HasPropertySets instead.
  why: Programs look for a type's properties in HasPropertySets only, and would miss these.
  examples:
    pass: ["IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=IfcPropertySet())"]
    fail: ["IfcRelDefinesByProperties(RelatedObjects=(IfcWallType()), RelatingPropertyDefinition=IfcPropertySet())"]

- id: IfcRelNests.WR1
  title: Nested objects are of the class of their host
  schemas: [IFC2X3]
  logic: express
  for: IfcRelNests
  let:
    strays: "[it for it in RelatedObjects if type_of(it) != type_of(RelatingObject)]"
  require: is_empty(strays)
  headline: Objects nest objects of another class
  message: "{RelatingObject} nests objects of another class, {strays}"
  labels:
    RelatedObjects: each must be an {type_of(RelatingObject)}
    strays: of another class
  help: Use IfcRelAggregates for parts of another class, and IfcRelConnectsPortToElement for ports.
  why: In IFC2X3, nesting divides something into smaller things of the same class, as a task into subtasks.
  examples:
    pass: ["IfcRelNests(RelatingObject=IfcTask(), RelatedObjects=(IfcTask()))"]
    fail:
      - "IfcRelNests(RelatingObject=IfcFlowSegment(), RelatedObjects=(IfcDistributionPort()))"
      - "IfcRelNests(RelatingObject=IfcTask(), RelatedObjects=(IfcMove()))"

- id: IfcRelOverridesProperties.WR1
  title: Properties are overridden for one object at a time
  logic: express
  for: IfcRelOverridesProperties
  require: count(RelatedObjects) == 1
  headline: Properties are overridden for several objects at once
  message: properties are overridden for {count(RelatedObjects)} objects at once
  labels:
    RelatedObjects: must hold one object
  help: Write an IfcRelOverridesProperties for each object.
  why: An override records how a single occurrence departs from a shared property set.
  examples:
    pass: ["IfcRelOverridesProperties(RelatedObjects=(IfcWall()))"]
    fail: ["IfcRelOverridesProperties(RelatedObjects=(IfcWall(), IfcWall()))"]
