# Walls, slabs, stairs, reinforcement and their like. See resources/materials.yaml for their materials.

- id: <entity>.WR1
  title: An <entity> has either parts or a shape of its own
  schemas: [IFC2X3]
  logic: express
  repeat:
    - { entity: [IfcRamp, IfcRoof, IfcStair] }
  for: <entity>
  when: not is_empty(IsDecomposedBy)
  checks:
    - require: not exists(Representation)
      headline: Elements have both parts and a shape of their own
      message: "{self} has a shape of its own as well as parts"
      labels:
        Representation: its own shape
        IsDecomposedBy.RelatedObjects: its parts
      help: Leave the shape to the parts, or export it as one element without parts.
    - when: not exists(Representation)
      require: count(IsDecomposedBy) == 1
      headline: The parts of elements are listed in several places
      message: the parts of {self} are spread over {count(IsDecomposedBy)} relationships
      labels:
        self: the whole
        IsDecomposedBy.RelatedObjects: some of its parts
      help: List all the parts in one IfcRelAggregates.
  why: The parts together are its shape. A second shape or list of parts is drawn and measured twice.
  examples:
    pass: ["IfcRelAggregates(RelatingObject=<entity>(), RelatedObjects=(IfcSlab()))"]
    fail:
      - |
        #1=<entity>(Representation=IfcProductDefinitionShape())
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcSlab()))
      - |
        #1=<entity>()
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcSlab()))
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcBeam()))
    na: ["<entity>(Representation=IfcProductDefinitionShape())"]

- id: <entity>ElementedCase.HasDecomposition
  title: An <entity>ElementedCase has parts
  logic: express
  repeat:
    - { entity: [IfcSlab, IfcWall] }
  for: <entity>ElementedCase
  require: not is_empty(IsDecomposedBy)
  headline: Elements that are built of parts have none
  message: "{self} is declared to be built of parts, but has none"
  labels:
    self: aggregates nothing
  help: Aggregate its members and plates under it, or export it as <entity>.
  why: The parts of an elemented case carry its shape and its materials.
  examples:
    pass: ["IfcRelAggregates(RelatingObject=<entity>ElementedCase(), RelatedObjects=(IfcMember()))"]
    fail: ["<entity>ElementedCase()"]

- id: IfcRelConnectsPathElements.Normalized<end>Priorities
  title: The priorities of layers at a joint lie between 0 and 100
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  repeat:
    - { end: [Relating, Related] }
  for: IfcRelConnectsPathElements
  let:
    outside: "[it for it in <end>Priorities if not (0 <= it <= 100)]"
  require: is_empty(outside)
  headline: The priorities of layers at joints are out of range
  message: a layer of {<end>Element} has priority {outside[1]} at a joint, outside 0 to 100
  labels:
    <end>Priorities: each from 0 to 100
  help: Scale the priorities to 0 to 100, keeping their order.
  why: The layer of higher priority runs through the joint, so both elements must use one scale.
  examples:
    pass: ["IfcRelConnectsPathElements(<end>Priorities=(0, 100))", "IfcRelConnectsPathElements()"]
    fail:
      - "IfcRelConnectsPathElements(<end>Priorities=(50, 101))"
      - "IfcRelConnectsPathElements(<end>Priorities=(-1))"

- id: <entity>.BendingShapeCodeProvided
  title: Bending parameters come with a shape code
  logic: express
  repeat:
    - { entity: [IfcReinforcingBarType, IfcReinforcingMeshType] }
  for: <entity>
  when: exists(BendingParameters)
  require: exists(BendingShapeCode)
  headline: Bars have bending parameters but no shape code
  message: "{self} has bending parameters but no shape code"
  labels:
    BendingShapeCode: BendingShapeCode is unset
    BendingParameters: these need it
  help: Give the shape code from the bending standard in use.
  why: Only the shape code says which leg or angle each parameter measures.
  mended_by: modeller
  examples:
    pass: ["<entity>(BendingShapeCode='11', BendingParameters=(IfcLengthMeasure(300)))"]
    fail: ["<entity>(BendingParameters=(IfcLengthMeasure(300)))"]
