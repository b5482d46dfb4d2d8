# Materials, what they are given to, and IFC2X3's mechanical properties of materials and sections.

- id: <entity>.<label>
  title: An <entity> has at most one material assignment
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcWall, label: WR1 }
    - { schemas: [IFC4], entity: IfcBuildingElement, label: MaxOneMaterialAssociation }
    - { schemas: [IFC4X3_ADD2], entity: IfcBuiltElement, label: MaxOneMaterialAssociation }
  for: <entity>
  let:
    assignments: HasAssociations as IfcRelAssociatesMaterial
  require: count(assignments) <= 1
  headline: Elements are given a material more than once
  message: "{self} is given a material {count(assignments)} times: {assignments.RelatingMaterial}"
  labels:
    self: may have one material assignment
    assignments.RelatingMaterial: assigned here
  help: Keep one assignment. Several materials go together in one set, such as a layer set.
  why: Nothing says which of two assignments holds, so programs show different materials.
  examples:
    pass: ["IfcRelAssociatesMaterial(RelatedObjects=(IfcWall()), RelatingMaterial=IfcMaterial())"]
    fail:
      - |
        #1=IfcWall(Name='W-1')
        IfcRelAssociatesMaterial(RelatedObjects=(#1), RelatingMaterial=IfcMaterial('Brick'))
        IfcRelAssociatesMaterial(RelatedObjects=(#1), RelatingMaterial=IfcMaterial('Plaster'))

- id: <entity>StandardCase.<label>
  title: An <entity>StandardCase has one <usage>
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: IfcWall, label: WR1, usage: IfcMaterialLayerSetUsage }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: [IfcPlate, IfcWall], label: HasMaterialLayerSetUsage,
        usage: IfcMaterialLayerSetUsage }
    # The standard spells this one label with a small u.
    - { entity: IfcSlab, label: HasMaterialLayerSetusage, usage: IfcMaterialLayerSetUsage }
    - { entity: [IfcBeam, IfcColumn, IfcMember], label: HasMaterialProfileSetUsage,
        usage: IfcMaterialProfileSetUsage }
  for: <entity>StandardCase
  let:
    assignments: HasAssociations as IfcRelAssociatesMaterial
    materials: assignments.RelatingMaterial
    usages: materials as <usage>
  labels:
    self: needs exactly one <usage>
    assignments.RelatingMaterial: assigned here
  checks:
    - require: not is_empty(usages)
      headline: Standard elements lack their material layers or profiles
      message:
        is_empty(materials): "{self} has no material, where it needs an <usage>"
        else: "{self} has {materials}, where it needs an <usage>"
      help: Assign an <usage> to the element itself, or export it as plain <entity>.
    - require: count(usages) <= 1
      headline: Standard elements are given their layers or profiles more than once
      message: "{self} is given an <usage> {count(usages)} times"
      help: Keep one assignment.
  why: A standard case promises that its body can be rebuilt from the usage's layers or profiles and offsets.
  examples:
    pass: ["IfcRelAssociatesMaterial(RelatedObjects=(<entity>StandardCase()), RelatingMaterial=<usage>())"]
    fail:
      - "<entity>StandardCase()"
      - "IfcRelAssociatesMaterial(RelatedObjects=(<entity>StandardCase()), RelatingMaterial=IfcMaterial('Concrete'))"
      - |
        #1=<entity>StandardCase()
        IfcRelAssociatesMaterial(RelatedObjects=(#1), RelatingMaterial=<usage>())
        IfcRelAssociatesMaterial(RelatedObjects=(#1), RelatingMaterial=<usage>())

- id: IfcRelAssociatesMaterial.NoVoidElement
  id_in: { IFC2X3: IfcRelAssociatesMaterial.WR21 }
  title: Openings and virtual elements have no material
  logic: express
  for: IfcRelAssociatesMaterial
  let:
    voids: RelatedObjects as IfcFeatureElementSubtraction | IfcVirtualElement
  require: is_empty(voids)
  headline: Openings or virtual elements have a material
  message: "{RelatingMaterial} is given to empty space, {voids}"
  labels:
    RelatedObjects: must hold no opening or virtual element
    voids: has no substance
  help: Remove the material from these, or export them as physical elements.
  why: A take-off would count material where there is none.
  mended_by: modeller
  examples:
    pass: ["IfcRelAssociatesMaterial(RelatedObjects=(IfcWall()))"]
    fail:
      - "IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(), IfcOpeningElement()))"
      - "IfcRelAssociatesMaterial(RelatedObjects=(IfcVirtualElement()))"

- id: IfcRelAssociatesMaterial.AllowedElements
  id_in: { IFC2X3: IfcRelAssociatesMaterial.WR22 }
  title: Only physical things and their types have a material
  logic: express
  for: IfcRelAssociatesMaterial
  let:
    strays: "[it for it in RelatedObjects if not can_have_material(it)]"
  require: is_empty(strays)
  headline: Things that are not physical have a material
  message: "{RelatingMaterial} is given to {strays}, which cannot have a material"
  labels:
    RelatedObjects: only elements and their types
    strays: cannot have a material
  help: Remove the material from these, or export them as elements.
  why: Programs look for materials on elements and their types, and ignore any others.
  mended_by: modeller
  examples:
    pass:
      - "IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(), IfcWallType(), IfcDistributionPort()))"
      - "IfcRelAssociatesMaterial(RelatedObjects=(IfcDoorStyle()))"
      - { schemas: [IFC2X3], data: IfcRelAssociatesMaterial(RelatedObjects=(IfcSpace())) }
    fail:
      - "IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(), IfcTask()))"
      - { schemas: [IFC4, IFC4X3_ADD2], data: IfcRelAssociatesMaterial(RelatedObjects=(IfcSpace())) }

- define: can_have_material(object)
  value: >-
    if schema == 'IFC2X3' then object is IfcProduct | IfcTypeProduct
    else object is IfcElement | IfcElementType | IfcDoorStyle | IfcWindowStyle | IfcStructuralMember | IfcPort

- id: <entity>.NormalizedPriority
  title: The priority of an <entity> lies between 0 and 100
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  repeat:
    - { entity: [IfcMaterialLayer, IfcMaterialProfile] }
  for: <entity>
  require: 0 <= Priority <= 100
  headline: The priorities of layers or profiles are out of range
  message: "{self} has priority {Priority}, outside 0 to 100"
  labels:
    Priority: from 0 to 100
  help: Scale the priorities to 0 to 100, keeping their order.
  why: The material of higher priority runs through a joint, so all elements must use one scale.
  examples:
    pass: ["<entity>(Priority=0)", "<entity>(Priority=100)", "<entity>()"]
    fail: ["<entity>(Priority=101)", "<entity>(Priority=-1)"]

- id: <entity>.<label>
  title: A material's <value> is not negative
  logic: express
  repeat:
    - { entity: IfcMechanicalMaterialProperties, label: WR21, value: YoungModulus }
    - { entity: IfcMechanicalMaterialProperties, label: WR22, value: ShearModulus }
    - { entity: IfcMechanicalSteelMaterialProperties, label: WR31, value: YieldStress }
    - { entity: IfcMechanicalSteelMaterialProperties, label: WR32, value: UltimateStress }
    - { entity: IfcMechanicalSteelMaterialProperties, label: WR33, value: HardeningModule }
    - { entity: IfcMechanicalSteelMaterialProperties, label: WR34, value: ProportionalStress }
  for: <entity>
  require: <value> >= 0
  headline: Material properties are negative
  message: "{Material} has a negative <value>, {<value>}"
  labels:
    <value>: at least 0
  help: Give the magnitude, or leave it unset if it is not known.
  why: Stiffness and strength are magnitudes. A negative one makes an analysis meaningless.
  mended_by: modeller
  examples:
    pass: ["<entity>(<value>=0)", "<entity>()"]
    fail: ["<entity>(<value>=-235)"]

- id: IfcGeneralProfileProperties.WR1
  title: A declared cross-section area is positive
  logic: express
  for: IfcGeneralProfileProperties
  require: CrossSectionArea > 0
  headline: Declared section areas are zero or less
  message: "{ProfileDefinition ?? self} is declared to have an area of {CrossSectionArea}"
  labels:
    CrossSectionArea: must be above 0
  help: Give the section's area, or leave it unset if it is not known.
  why: Stresses are found by dividing by this area.
  mended_by: modeller
  examples:
    pass: ["IfcGeneralProfileProperties(CrossSectionArea=0.005)", "IfcGeneralProfileProperties()"]
    fail: ["IfcGeneralProfileProperties(CrossSectionArea=0)"]

- id: <entity>.<label>
  title: A section's <area> is not negative
  logic: express
  repeat:
    - { entity: IfcStructuralProfileProperties, label: WR21, area: ShearDeformationAreaY }
    - { entity: IfcStructuralProfileProperties, label: WR22, area: ShearDeformationAreaZ }
    - { entity: IfcStructuralSteelProfileProperties, label: WR31, area: ShearAreaY }
    - { entity: IfcStructuralSteelProfileProperties, label: WR32, area: ShearAreaZ }
  for: <entity>
  require: <area> >= 0
  headline: Declared shear areas are negative
  message: "{ProfileDefinition ?? self} has a negative <area>, {<area>}"
  labels:
    <area>: at least 0
  help: Give the area without a sign, or leave it unset if it is not known.
  why: A shear area is a part of the section's area, whichever way the force acts.
  mended_by: modeller
  examples:
    pass: ["<entity>(<area>=0)", "<entity>()"]
    fail: ["<entity>(<area>=-0.002)"]
