# The spatial structure, with its zones, grids, openings and space boundaries.

- id: IfcSpatialStructureElement.WR41
  title: A site, building, storey or space is part of the project or of another such element
  logic: express
  for: IfcSpatialStructureElement
  let:
    parent: Decomposes[1].RelatingObject
  checks:
    - require: not is_empty(Decomposes)
      headline: Sites, buildings, storeys or spaces are not part of the project
      fault: misplaced-in-structure
      message: "{self} is not part of the project's spatial structure"
      labels:
        self: nothing aggregates this
      help: Put it under the project, or under the site, building or storey that it belongs to.
      mended_by: modeller
    - require: count(Decomposes) <= 1
      headline: Sites, buildings, storeys or spaces have several parents
      message: "{self} is made a part {count(Decomposes)} times, of {Decomposes.RelatingObject}"
      labels:
        self: may have one parent
        Decomposes.RelatingObject: a parent
      help: Keep it in one IfcRelAggregates only.
    - when: count(Decomposes) == 1
      require: parent is IfcProject | IfcSpatialStructureElement
      headline: Sites, buildings, storeys or spaces are part of something that is not spatial
      fault: misplaced-in-structure
      message: "{self} is part of {parent}, which is outside the spatial structure"
      labels:
        self: needs a spatial parent
        Decomposes.RelatingObject: its parent
      help: Put it under the project, or under a site, building, storey or space.
      mended_by: modeller
    - schemas: [IFC2X3]
      when: count(Decomposes) == 1 and parent is IfcProject | IfcSpatialStructureElement
      require: Decomposes[1] is IfcRelAggregates
      headline: Sites, buildings, storeys or spaces are nested where they should be parts
      message: "{self} is nested in {parent} rather than aggregated"
      labels:
        self: must be aggregated
        Decomposes: nests it
      help: Write IfcRelAggregates in place of IfcRelNests.
  why: >-
    Programs build their tree of the model by following aggregation down from the project. What hangs
    elsewhere goes missing, with all the elements in it.
  examples:
    pass:
      - |
        #1=IfcSite()
        IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1))
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcBuilding()))
    fail:
      - "IfcBuildingStorey(Name='Level 1')"
      - "IfcRelAggregates(RelatingObject=IfcZone(), RelatedObjects=(IfcSpace()))"
      - |
        #1=IfcSite()
        IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1))
        IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1))
      - schemas: [IFC2X3]
        data: IfcRelNests(RelatingObject=IfcProject(), RelatedObjects=(IfcSite()))

- id: IfcRel<how>InSpatialStructure.WR31
  title: Sites, buildings, storeys and spaces are not listed as elements
  logic: express
  repeat:
    - { how: Contained }
    - { how: Referenced, schemas: [IFC2X3] }
  for: IfcRel<how>InSpatialStructure
  let:
    places: RelatedElements as IfcSpatialStructureElement
  require: is_empty(places)
  headline: Sites, buildings, storeys or spaces are listed as elements
  message: "{RelatingStructure} lists {places} among its elements"
  labels:
    RelatedElements: must hold no site, building, storey or space
    places: part of the spatial structure
  help: Relate spatial elements to each other with IfcRelAggregates.
  why: The spatial tree is made by aggregation alone. A space that is listed as an element is not in it.
  examples:
    pass: ["IfcRel<how>InSpatialStructure(RelatedElements=(IfcWall()), RelatingStructure=IfcBuildingStorey())"]
    fail: ["IfcRel<how>InSpatialStructure(RelatedElements=(IfcSpace()), RelatingStructure=IfcBuildingStorey())"]

- id: IfcRelReferencedInSpatialStructure.AllowedRelatedElements
  title: Of the spatial structure, only spaces are referenced from elsewhere in it
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcRelReferencedInSpatialStructure
  let:
    places: "[it for it in RelatedElements as IfcSpatialStructureElement if it is not IfcSpace]"
  require: is_empty(places)
  headline: Sites, buildings or storeys are referenced as elements
  message: "{RelatingStructure} references {places} among its elements"
  labels:
    RelatedElements: may hold spaces, but no other spatial structure
    places: part of the spatial structure
  help: Relate sites, buildings and storeys to each other with IfcRelAggregates.
  why: A space may reach through several storeys, but the levels above it have one place in the tree.
  examples:
    pass: ["IfcRelReferencedInSpatialStructure(RelatedElements=(IfcSpace()), RelatingStructure=IfcBuildingStorey())"]
    fail: ["IfcRelReferencedInSpatialStructure(RelatedElements=(IfcBuilding()), RelatingStructure=IfcSite())"]

- id: IfcZone.WR1
  title: A zone groups only spaces and zones
  logic: express
  for: IfcZone
  let:
    strays: "[it for it in IsGroupedBy.RelatedObjects if it is not IfcSpace | IfcZone | IfcSpatialZone]"
  require: is_empty(strays)
  headline: Zones group things that are no spaces
  message: "{self} may group only spaces and zones, but holds {strays}"
  labels:
    self: the zone
    strays: neither a space nor a zone
  help: Take these out of the zone. To collect elements, use a group or a system.
  why: A zone's area and volume are the sum of its spaces.
  mended_by: modeller
  examples:
    pass:
      - "IfcRelAssignsToGroup(RelatingGroup=IfcZone(), RelatedObjects=(IfcSpace(), IfcZone()))"
      - "IfcRelAssignsToGroup(RelatingGroup=IfcZone(), RelatedObjects=(IfcSpatialZone()))"
    fail:
      - "IfcRelAssignsToGroup(RelatingGroup=IfcZone(), RelatedObjects=(IfcSpace(), IfcWall()))"
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          #1=IfcZone(); IfcRelAssignsToGroup(RelatingGroup=#1, RelatedObjects=(IfcSpace()));
          IfcRelAssignsToGroup(RelatingGroup=#1, RelatedObjects=(IfcWall()))

- id: <entity>.<label>
  title: An <entity> has a placement
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcGrid, label: WR41 }
    - { schemas: [IFC4], entity: IfcGrid, label: HasPlacement }
    - { schemas: [IFC4X3_ADD2], entity: IfcPositioningElement, label: HasPlacement }
  for: <entity>
  require: exists(ObjectPlacement)
  headline: Required placements are missing
  message: "{self} has no placement"
  labels:
    ObjectPlacement: ObjectPlacement is unset
  help: Write a placement for it, even if that is at the origin.
  why: Other elements are positioned from it, so its own position must be known.
  examples:
    pass: ["IfcGrid(ObjectPlacement=IfcLocalPlacement())"]
    fail: ["IfcGrid()"]

- id: IfcFeatureElement.NotContained
  title: An opening or other feature is not contained in the spatial structure
  schemas: [IFC4X3_ADD2]
  logic: express
  for: IfcFeatureElement
  require: is_empty(ContainedInStructure)
  headline: Openings or other features are assigned to a storey or space
  message: "{self} is listed among the elements of {ContainedInStructure.RelatingStructure}"
  labels:
    self: a feature of another element
    ContainedInStructure.RelatedElements: listed here
  help: Remove it from this list, and contain only the element that it modifies.
  why: A feature is wherever its host is. Listed by itself, it is counted as an element.
  examples:
    pass: ["IfcOpeningElement()"]
    fail: ["IfcRelContainedInSpatialStructure(RelatedElements=(IfcOpeningElement()), RelatingStructure=IfcSite())"]

- id: IfcFeatureElementSubtraction.HasNoSubtraction
  title: An opening has no openings of its own
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcFeatureElementSubtraction
  require: is_empty(HasOpenings)
  headline: Openings have openings of their own
  message: "{self} is a void, yet is itself cut by {HasOpenings.RelatedOpeningElement}"
  labels:
    self: already a void
    HasOpenings.RelatingBuildingElement: named as the element to cut
  help: Cut both openings from the host element, or give the one opening its final shape.
  why: An opening has no material that another could take away.
  examples:
    pass: ["IfcRelVoidsElement(RelatingBuildingElement=IfcWall(), RelatedOpeningElement=IfcOpeningElement())"]
    fail: ["IfcRelVoidsElement(RelatingBuildingElement=IfcOpeningElement(), RelatedOpeningElement=IfcOpeningElement())"]

- id: IfcFeatureElementSubtraction.IsNotFilling
  title: An opening does not fill another
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcFeatureElementSubtraction
  require: is_empty(FillsVoids)
  headline: Openings fill other openings
  message: "{self} is a void, yet is said to fill {FillsVoids.RelatingOpeningElement}"
  labels:
    self: a void
    FillsVoids.RelatedBuildingElement: named as the filling
  help: Name the door, window or other element as the filling, or delete the relationship.
  why: Only something with material can fill an opening.
  examples:
    pass: ["IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(), RelatedBuildingElement=IfcDoor())"]
    fail: ["IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(), RelatedBuildingElement=IfcOpeningElement())"]

- id: IfcRelSpaceBoundary.CorrectPhysOrVirt
  id_in: { IFC2X3: IfcRelSpaceBoundary.WR1 }
  title: A space boundary is physical or virtual as its element is
  logic: express
  for: IfcRelSpaceBoundary
  let:
    element: RelatedBuildingElement
  labels:
    PhysicalOrVirtualBoundary: does not suit the element
    RelatedBuildingElement: the bounding element
  checks:
    - when: PhysicalOrVirtualBoundary == .PHYSICAL.
      require: element is not IfcVirtualElement
      headline: Physical space boundaries are formed by virtual elements
      message: a physical boundary of {RelatingSpace} is formed by {element}, which is virtual
      help: Mark the boundary VIRTUAL, or name the wall, slab or other element that forms it.
    - schemas: [IFC2X3]
      when: PhysicalOrVirtualBoundary == .PHYSICAL.
      require: exists(element)
      headline: Physical space boundaries name no element
      message: a physical boundary of {RelatingSpace} names no element
      labels:
        RelatedBuildingElement: RelatedBuildingElement is unset
      help: Name the wall, slab or other element that forms it, or mark the boundary VIRTUAL.
    - when: PhysicalOrVirtualBoundary == .VIRTUAL.
      require: >-
        not exists(element) or element is IfcVirtualElement
        or (schema != 'IFC2X3' and element is IfcOpeningElement)
      headline: Virtual space boundaries are formed by physical elements
      message: a virtual boundary of {RelatingSpace} is formed by {element}
      help: Mark the boundary PHYSICAL, or name an IfcVirtualElement.
  why: Energy analysis lets air through a virtual boundary, and takes a physical one's build-up from its element.
  examples:
    pass:
      - "IfcRelSpaceBoundary(RelatedBuildingElement=IfcWall(), PhysicalOrVirtualBoundary=.PHYSICAL.)"
      - "IfcRelSpaceBoundary(RelatedBuildingElement=IfcVirtualElement(), PhysicalOrVirtualBoundary=.VIRTUAL.)"
      - schemas: [IFC4, IFC4X3_ADD2]
        data: IfcRelSpaceBoundary(RelatedBuildingElement=IfcOpeningElement(), PhysicalOrVirtualBoundary=.VIRTUAL.)
    fail:
      - "IfcRelSpaceBoundary(RelatedBuildingElement=IfcVirtualElement(), PhysicalOrVirtualBoundary=.PHYSICAL.)"
      - "IfcRelSpaceBoundary(RelatedBuildingElement=IfcWall(), PhysicalOrVirtualBoundary=.VIRTUAL.)"
      - { schemas: [IFC2X3], data: IfcRelSpaceBoundary(PhysicalOrVirtualBoundary=.PHYSICAL.) }
      - schemas: [IFC2X3]
        data: IfcRelSpaceBoundary(RelatedBuildingElement=IfcOpeningElement(), PhysicalOrVirtualBoundary=.VIRTUAL.)
