- id: BLT001
  title: A door's operation is stated once and consistently
  version: 1
  schemas: [IFC4, IFC4X3_ADD2]
  why: Where two values say how a door opens, each program believes a different one.
  logic: express
  checks:
    - for: [IfcDoor, IfcDoorType]
      when: UserDefinedOperationType != '' and is_empty(IsTypedBy)
      require: (OperationType == .USERDEFINED.) ?? false
      headline: Doors name an operation that contradicts their operation type
      message: >-
        {self} names its own operation {UserDefinedOperationType:quoted}, but its operation type is
        {OperationType}
      labels:
        OperationType: should be USERDEFINED
        UserDefinedOperationType: or this should be $
      help: Set the operation type to USERDEFINED, or clear the custom name.
      mended_by: modeller
    - for: IfcDoor
      when: not is_empty(IsTypedBy)
      require: not exists(OperationType)
      headline: Doors state an operation that belongs on their type
      message: "{self} has the operation type {OperationType}, which is for its type to state"
      labels:
        OperationType: should be $
        IsTypedBy.RelatingType: its type
      help: Export the operation type on the door type only.
      fix:
        title: Leave the operation type of doors to their type
        when: OperationType in IsTypedBy.RelatingType.OperationType + ['NOTDEFINED']
        edits:
          - { set: OperationType, to: unset }
        example:
          before: >-
            IfcRelDefinesByType(RelatedObjects=(IfcDoor(OperationType=.REVOLVING.)),
              RelatingType=IfcDoorType(OperationType=.REVOLVING.))
          after: >-
            IfcRelDefinesByType(RelatedObjects=(IfcDoor()), RelatingType=IfcDoorType(OperationType=.REVOLVING.))
  examples:
    pass:
      - IfcDoor(OperationType=.USERDEFINED., UserDefinedOperationType='Pivot')
      - IfcRelDefinesByType(RelatedObjects=(IfcDoor()), RelatingType=IfcDoorType(OperationType=.REVOLVING.))
    fail:
      - IfcDoor(UserDefinedOperationType='Pivot')
      - IfcDoorType(OperationType=.REVOLVING., UserDefinedOperationType='Pivot')
      - IfcRelDefinesByType(RelatedObjects=(IfcDoor(OperationType=.REVOLVING.)), RelatingType=IfcDoorType())
    na: ["IfcDoor(OperationType=.REVOLVING.)", "IfcDoor(UserDefinedOperationType='')"]

- id: BLT002
  title: A window's partitioning is stated once and consistently
  version: 1
  schemas: [IFC4, IFC4X3_ADD2]
  why: Where two values say how a window is divided, each program believes a different one.
  logic: express
  checks:
    - for: [IfcWindow, IfcWindowType]
      when: UserDefinedPartitioningType != '' and is_empty(IsTypedBy)
      require: (PartitioningType == .USERDEFINED.) ?? false
      headline: Windows name a partitioning that contradicts their partitioning type
      message: >-
        {self} names its own partitioning {UserDefinedPartitioningType:quoted}, but its partitioning
        type is {PartitioningType}
      labels:
        PartitioningType: should be USERDEFINED
        UserDefinedPartitioningType: or this should be $
      help: Set the partitioning type to USERDEFINED, or clear the custom name.
      mended_by: modeller
    - for: IfcWindow
      when: not is_empty(IsTypedBy)
      require: not exists(PartitioningType)
      headline: Windows state a partitioning that belongs on their type
      message: "{self} has the partitioning type {PartitioningType}, which is for its type to state"
      labels:
        PartitioningType: should be $
        IsTypedBy.RelatingType: its type
      help: Export the partitioning type on the window type only.
      fix:
        title: Leave the partitioning type of windows to their type
        when: PartitioningType in IsTypedBy.RelatingType.PartitioningType + ['NOTDEFINED']
        edits:
          - { set: PartitioningType, to: unset }
        example:
          before: >-
            IfcRelDefinesByType(RelatedObjects=(IfcWindow(PartitioningType=.SINGLE_PANEL.)),
              RelatingType=IfcWindowType(PartitioningType=.SINGLE_PANEL.))
          after: >-
            IfcRelDefinesByType(RelatedObjects=(IfcWindow()), RelatingType=IfcWindowType(PartitioningType=.SINGLE_PANEL.))
  examples:
    pass:
      - IfcWindow(PartitioningType=.USERDEFINED., UserDefinedPartitioningType='Four panes')
      - IfcRelDefinesByType(RelatedObjects=(IfcWindow()), RelatingType=IfcWindowType(PartitioningType=.SINGLE_PANEL.))
    fail:
      - IfcWindowType(PartitioningType=.SINGLE_PANEL., UserDefinedPartitioningType='Four panes')
      - IfcRelDefinesByType(RelatedObjects=(IfcWindow(PartitioningType=.SINGLE_PANEL.)), RelatingType=IfcWindowType())
    na: ["IfcWindow(PartitioningType=.SINGLE_PANEL.)"]

- id: GRP001
  title: No group is a member of itself
  version: 1
  logic: express
  for: model
  when: not is_empty(instances(IfcGroup))
  let:
    memberships: >-
      [[member, assignment.RelatingGroup]
       for assignment in instances(IfcRelAssignsToGroup)
       for member in assignment.RelatedObjects as IfcGroup]
  each: ring in cycles(memberships)
  require: false
  at: ring[1]
  picks_by_position: true
  headline: Groups are members of themselves
  message: "{ring} {ring:is a member of itself|are members of each other}"
  labels:
    ring: leads back to itself
  help: Remove one of these memberships, so that the groups form a hierarchy.
  why: A program that unfolds such a group, zone or system never comes to an end.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssignsToGroup(RelatedObjects=(IfcGroup()), RelatingGroup=IfcGroup())"]
    fail:
      - "#1=IfcGroup(); IfcRelAssignsToGroup(RelatedObjects=(#1), RelatingGroup=#1)"
      - >-
        #1=IfcSystem(Name='Supply'); #2=IfcSystem(Name='Return');
        IfcRelAssignsToGroup(RelatedObjects=(#1), RelatingGroup=#2);
        IfcRelAssignsToGroup(RelatedObjects=(#2), RelatingGroup=#1)
    na: ["IfcWall()"]

- id: OJP001
  title: A part is placed relative to its assembly
  version: 3
  schemas: [IFC2X3, IFC4]
  logic: express
  for: IfcElement
  let:
    wholes: referrers(self, IfcRelAggregates.RelatedObjects).RelatingObject
  when: any(whole is IfcElement for whole in wholes)
  why: Otherwise the parts stay behind when the assembly is moved.
  checks:
    - require: ObjectPlacement is IfcLocalPlacement
      headline: Parts of assemblies have no local placement
      message: "{self} is part of {wholes}, but has no local placement"
      labels:
        ObjectPlacement: should be an IfcLocalPlacement
      help: Export a local placement that is relative to the assembly's.
    - when: ObjectPlacement is IfcLocalPlacement
      let:
        base: ObjectPlacement.PlacementRelTo
      each: whole in wholes
      require: (base == whole.ObjectPlacement) ?? not exists(base ?? whole.ObjectPlacement)
      headline: Parts are not placed relative to their assembly
      message: "{self} is not placed relative to {whole}, of which it is a part"
      labels:
        ObjectPlacement.PlacementRelTo: should be {whole.ObjectPlacement}
        whole.ObjectPlacement: the assembly's placement
      help: Export the part's placement relative to the assembly's.
  examples:
    pass:
      - "@placed_roof; IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcSlab(ObjectPlacement=IfcLocalPlacement(#1))))"
      - IfcRelAggregates(RelatingObject=IfcRoof(), RelatedObjects=(IfcSlab(ObjectPlacement=IfcLocalPlacement())))
    fail:
      - "@placed_roof; IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcSlab()))"
      - "@placed_roof; IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcSlab(ObjectPlacement=IfcLocalPlacement())))"
      - "@placed_roof; IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcSlab(ObjectPlacement=#1)))"
    na: ["IfcSlab()"]

- fixture: placed_roof
  data: "#1=IfcLocalPlacement(); #2=IfcRoof(ObjectPlacement=#1)"

- id: OJT001
  title: A predefined type is stated once, and named if it is user-defined
  version: 3
  schemas: [IFC4, IFC4X3_ADD2]
  why: >-
    Programs filter and schedule by predefined type. USERDEFINED without a name says nothing, and a
    second value on the occurrence can contradict the type.
  logic: express
  checks:
    - for: IfcObject
      when: PredefinedType == .USERDEFINED. and is_empty(IsTypedBy)
      require: exists(ObjectType)
      headline: User-defined kinds have no name
      fault: unnamed-kind
      message: "{self} is of a user-defined kind, but does not name it"
      labels:
        ObjectType: the name belongs here
        PredefinedType: needs a name
      help: Fill in the object type, or choose one of the predefined types.
      mended_by: modeller
    - for: IfcTypeObject
      when: PredefinedType == .USERDEFINED.
      require: exists(ElementType ?? ProcessType ?? ResourceType)
      headline: User-defined kinds of types have no name
      fault: unnamed-kind
      message: "{self} is of a user-defined kind, but does not name it"
      labels:
        PredefinedType: needs a name
        ElementType: the name belongs here
      help: Fill in the name of the kind, or choose one of the predefined types.
      mended_by: modeller
    - for: [IfcTypeProcess, IfcTypeResource]
      when: PredefinedType == .USERDEFINED.
      require: not exists(ProcessType ?? ResourceType)
      headline: The official rule rejects user-defined process and resource types
      message: "{self} names its kind {ProcessType ?? ResourceType:quoted}, but not in an ElementType"
      labels:
        PredefinedType: user-defined
      help: Choose one of the predefined types if the file must pass the official service.
      erratum: The official rule asks for ElementType, which process and resource types do not have.
    - for: IfcTypeObject
      when: >-
        has_attribute(self, 'PredefinedType') and (PredefinedType != .NOTDEFINED.) ?? true
        and not is_empty(Types)
      each: occurrence in Types.RelatedObjects
      require: not exists(occurrence.PredefinedType)
      at: occurrence
      headline: Elements state a predefined type that belongs on their type
      message: >-
        {occurrence} has the predefined type {occurrence.PredefinedType}, which is for its type to
        state
      labels:
        occurrence.PredefinedType: should be $
        PredefinedType: the type's
      help: Export the predefined type on the type only.
      fix:
        title: Leave the predefined type of elements to their type
        edits:
          - { set: occurrence.PredefinedType, to: unset }
        example:
          before: >-
            IfcRelDefinesByType(RelatedObjects=(IfcPile(PredefinedType=.BORED.)),
              RelatingType=IfcPileType(PredefinedType=.BORED.))
          after: IfcRelDefinesByType(RelatedObjects=(IfcPile()), RelatingType=IfcPileType(PredefinedType=.BORED.))
  examples:
    pass:
      - IfcPile(PredefinedType=.USERDEFINED., ObjectType='Screw pile')
      - IfcPileType(PredefinedType=.USERDEFINED., ElementType='Screw pile')
      - IfcRelDefinesByType(RelatedObjects=(IfcPile()), RelatingType=IfcPileType(PredefinedType=.BORED.))
    fail:
      - IfcPile(PredefinedType=.USERDEFINED.)
      - IfcPileType(PredefinedType=.USERDEFINED.)
      - IfcTaskType(PredefinedType=.USERDEFINED., ProcessType='Curing')
      - >-
        IfcRelDefinesByType(RelatedObjects=(IfcPile(PredefinedType=.BORED.)),
                            RelatingType=IfcPileType(PredefinedType=.BORED.))
      - IfcRelDefinesByType(RelatedObjects=(IfcFurniture(PredefinedType=.DESK.)), RelatingType=IfcFurnitureType())
    na:
      - IfcRelDefinesByType(RelatedObjects=(IfcPile(PredefinedType=.BORED.)), RelatingType=IfcPileType())
      - IfcRelDefinesByType(RelatedObjects=(IfcPile(PredefinedType=.BORED.)), RelatingType=IfcTypeProduct())
