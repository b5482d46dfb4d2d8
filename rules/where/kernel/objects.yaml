# The kernel: the project, objects, types and products. Its relationships are in relationships.yaml.

- id: IfcSingleProjectInstance
  title: A file holds at most one project
  logic: express
  for: model
  let:
    projects: instances(IfcProject)
  require: count(projects) <= 1
  at: projects[2]
  picks_by_position: true
  headline: The file holds several projects
  message: the file holds {count(projects)} projects, {projects}
  labels:
    projects[2]: a second project
    projects[1]: the first project
  help: Keep one IfcProject and move the sites and buildings under it, or write a file for each.
  why: >-
    The project sets the units and the coordinate system of everything in the file. With two, no
    number has a certain meaning.
  examples:
    pass: ["IfcProject()", "IfcWall()"]
    fail: ["IfcProject(Name='Architecture'); IfcProject(Name='Structure')"]

- id: <entity>.<label>
  id_in: { IFC2X3: <entity>.<old> }
  title: An <entity> has a name
  logic: express
  repeat:
    - { entity: IfcProject, label: HasName, old: WR31, use: title the model }
    - { entity: IfcTypeObject, label: NameRequired, old: WR1, use: list and pick types }
    - { entity: IfcPropertySet, label: ExistsName, old: WR31, use: look properties up }
    - { entity: [IfcProcedure, IfcTask], label: HasName, old: WR3, use: show the schedule }
    - { entity: IfcBuildingElementProxy, label: HasObjectName, old: WR1, use: say what it stands for }
    - { entity: IfcProxy, label: WR1, old: WR1, use: say what it stands for }
    - { entity: IfcPropertySetTemplate, label: ExistsName, old: ExistsName, use: name the sets made from it }
    - { entity: IfcConditionCriterion, label: WR1, old: WR1, use: say what was assessed }
    - { entity: IfcMove, label: WR3, old: WR3, use: show the schedule }
  for: <entity>
  require: exists(Name)
  headline: Required names are missing
  message: "{self} has no name"
  labels:
    Name: must be set
  help: Give it a name.
  why: Programs need the name to <use>.
  mended_by: modeller
  examples:
    pass: ["<entity>(Name='A')"]
    fail: ["<entity>()"]

- id: IfcProject.CorrectContext
  id_in: { IFC2X3: IfcProject.WR32 }
  title: A project lists only main representation contexts
  logic: express
  for: IfcProject
  let:
    subcontexts: RepresentationContexts as IfcGeometricRepresentationSubContext
  require: is_empty(subcontexts)
  headline: The project lists subcontexts as main contexts
  message: "{self} lists {subcontexts} among its main contexts"
  labels:
    RepresentationContexts: must hold no subcontext
    subcontexts: a subcontext
  help: List the parent context in its place; a subcontext is reached through its parent.
  why: A subcontext has no coordinate system or precision of its own for the project to adopt.
  examples:
    pass: ["IfcProject(RepresentationContexts=(IfcGeometricRepresentationContext()))"]
    fail: ["IfcProject(RepresentationContexts=(IfcGeometricRepresentationSubContext()))"]

- id: IfcProject.NoDecomposition
  id_in: { IFC2X3: IfcProject.WR33 }
  title: A project is part of nothing
  logic: express
  for: IfcProject
  require: is_empty(Decomposes)
  headline: The project is part of something else
  message: "{self} is made a part of {Decomposes.RelatingObject}"
  labels:
    self: the root of the model
    Decomposes.RelatedObjects: lists the project as a part
  help: Remove the project from these parts. If the relationship is the wrong way round, swap its ends.
  why: The project is the root from which programs walk down the model.
  examples:
    pass: ["IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(IfcSite()))"]
    fail: ["IfcRelAggregates(RelatingObject=IfcSite(), RelatedObjects=(IfcProject()))"]

- id: IfcObject.WR1
  title: An object has at most one type
  schemas: [IFC2X3]
  logic: express
  for: IfcObject
  let:
    typings: IsDefinedBy as IfcRelDefinesByType
  require: count(typings) <= 1
  headline: Objects have more than one type
  message: "{self} is given a type {count(typings)} times: {typings.RelatingType}"
  labels:
    self: may have one type
    typings.RelatingType: assigned here
  help: Keep the object in one IfcRelDefinesByType only.
  why: Two types can give an object contradictory properties and shapes.
  examples:
    pass: ["IfcRelDefinesByType(RelatedObjects=(IfcWall()), RelatingType=IfcWallType())"]
    fail:
      - |
        #1=IfcWall(Name='W-1')
        IfcRelDefinesByType(RelatedObjects=(#1), RelatingType=IfcWallType(Name='Brick'))
        IfcRelDefinesByType(RelatedObjects=(#1), RelatingType=IfcWallType(Name='Timber'))

- id: IfcObject.UniquePropertySetNames
  title: The property sets of an object have different names
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcObject
  let:
    # One set may be attached twice; that is no clash.
    sets: distinct(IsDefinedBy.RelatingPropertyDefinition as IfcPropertySet)
    repeated: duplicates(sets.Name)
    namesakes: "[set for set in sets if set.Name == repeated[1]]"
  require: is_empty(repeated)
  headline: Objects have two property sets of one name
  message: "{self} has more than one property set named {repeated:quoted}"
  labels:
    self: has both sets
    namesakes[1].Name: the first of this name
    namesakes[2].Name: the same name again
  help: The exporter must merge the sets of one name. If two of your export mappings write that set, remove one.
  why: &why_sets_differ >-
    A property is looked up by the name of its set, so programs show one of the two and drop the other.
  examples:
    pass:
      - |
        #1=IfcWall(); #2=IfcPropertySet(Name='Pset_WallCommon')
        IfcRelDefinesByProperties(RelatedObjects=(#1), RelatingPropertyDefinition=#2)
        IfcRelDefinesByProperties(RelatedObjects=(#1), RelatingPropertyDefinition=#2)
        IfcRelDefinesByProperties(RelatedObjects=(#1),
          RelatingPropertyDefinition=IfcElementQuantity(Name='Pset_WallCommon'))
    fail:
      - |
        #1=IfcWall(Name='W-1'); #2=IfcPropertySet(Name='Costs'); #3=IfcPropertySet(Name='Costs')
        IfcRelDefinesByProperties(RelatedObjects=(#1), RelatingPropertyDefinition=#2)
        IfcRelDefinesByProperties(RelatedObjects=(#1), RelatingPropertyDefinition=#3)
      - |
        #2=IfcPropertySet(Name='Costs'); #3=IfcPropertySet(Name='Costs')
        IfcRelDefinesByProperties(RelatedObjects=(IfcWall()),
          RelatingPropertyDefinition=IfcPropertySetDefinitionSet((#2, #3)))

- id: IfcTypeObject.UniquePropertySetNames
  title: The property sets of a type have different names
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcTypeObject
  let:
    sets: distinct(HasPropertySets as IfcPropertySet)
    repeated: duplicates(sets.Name)
    namesakes: "[set for set in sets if set.Name == repeated[1]]"
  require: is_empty(repeated)
  headline: Types have two property sets of one name
  message: "{self} has more than one property set named {repeated:quoted}"
  labels:
    HasPropertySets: holds both sets
    namesakes[1].Name: the first of this name
    namesakes[2].Name: the same name again
  help: The exporter must merge the sets of one name. If two of your export mappings write that set, remove one.
  why: *why_sets_differ
  examples:
    pass:
      - "IfcWallType(HasPropertySets=(IfcPropertySet(Name='Costs'), IfcPropertySet(Name='Fire')))"
      - "IfcWallType()"
    fail: ["IfcWallType(HasPropertySets=(IfcPropertySet(Name='Costs'), IfcPropertySet(Name='Costs')))"]

- id: IfcTypeProduct.ApplicableOccurrence
  id_in: { IFC2X3: IfcTypeProduct.WR41 }
  title: A product type types only products
  logic: express
  for: IfcTypeProduct
  let:
    typings: if schema == 'IFC2X3' then ObjectTypeOf else Types
    strays: "[it for it in typings.RelatedObjects if it is not IfcProduct]"
  require: is_empty(strays)
  headline: Product types are given to things that are no products
  message: "{self} is a type for products, but is assigned to {strays}"
  labels:
    self: a type for products
    strays: not a product
  help: Take the type from what is not a product.
  why: A product type hands down shapes, which only something that can be placed is able to use.
  examples:
    pass: ["IfcRelDefinesByType(RelatedObjects=(IfcWall()), RelatingType=IfcWallType())"]
    fail:
      - "IfcRelDefinesByType(RelatedObjects=(IfcWall(), IfcGroup()), RelatingType=IfcWallType())"
      - >-
        #1=IfcWallType(); IfcRelDefinesByType(RelatedObjects=(IfcWall()), RelatingType=#1);
        IfcRelDefinesByType(RelatedObjects=(IfcGroup()), RelatingType=#1)

- id: IfcProduct.PlacementForShapeRepresentation
  id_in: { IFC2X3: IfcProduct.WR1 }
  title: A product with a shape has a placement
  logic: express
  for: IfcProduct
  let:
    has_shape: >-
      if schema == 'IFC2X3' then Representation is IfcProductDefinitionShape
      else any(it is IfcShapeRepresentation for it in Representation.Representations)
  require: exists(ObjectPlacement) or not has_shape
  headline: Elements have a shape but no placement
  message: "{self} has a shape but no placement"
  labels:
    ObjectPlacement: ObjectPlacement is unset
    Representation: the shape to be placed
  help: Write an IfcLocalPlacement for it, even if that is at the origin.
  why: A shape's coordinates are relative to the placement. Without one it could be anywhere.
  examples:
    pass:
      - "IfcWall()"
      - >-
        IfcWall(ObjectPlacement=IfcLocalPlacement(),
          Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation())))
      - schemas: [IFC4, IFC4X3_ADD2]
        data: IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcTopologyRepresentation())))
    fail:
      - "IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation())))"
      - schemas: [IFC2X3]
        data: IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcTopologyRepresentation())))
