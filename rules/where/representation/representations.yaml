# Representations, and what holds them.

# As in the official rule, a representation with one owner of each of the three kinds passes.
- id: IfcShapeModel.WR11
  title: A representation belongs to one product shape, representation map or shape aspect
  logic: express
  for: IfcShapeModel
  let:
    owners: OfProductRepresentation + RepresentationMap + OfShapeAspect
    is_owned_once: >-
      (count(OfProductRepresentation) == 1) xor (count(RepresentationMap) == 1) xor (count(OfShapeAspect) == 1)
  why: The owner says which coordinate system the representation is in, and whose shape it is.
  checks:
    - require: is_owned_once or not is_empty(owners)
      headline: Shapes belong to nothing
      message: the representation belongs to no product, type or shape aspect
      labels:
        self: nothing shows this geometry
      help: Attach it to the shape of its element, or leave it out of the export.
    - require: is_owned_once or is_empty(owners)
      headline: Shapes have more than one owner
      message: the representation is shared by {owners}
      labels:
        self: may have one owner
        owners: uses it
      help: >-
        Give each owner a representation of its own; they may list the same items. To reuse a type's
        geometry, refer to its map with an IfcMappedItem.
      let:
        others: slice(owners, 2, -1)
        copies: "[copy(self) for owner in others]"
      fix:
        title: Give each owner of a shape a copy of its own
        edits:
          - each: place in range(1, count(others))
            replace: self
            with: copies[place]
            in: others[place]
          - { replace: self, with: "[self] + copies", in: LayerAssignments }
        example:
          before: >-
            #1=IfcShapeRepresentation(ContextOfItems=#2, Items=(#3)); #2=IfcGeometricRepresentationContext(); #3=IfcPolyline();
            IfcProductDefinitionShape(Representations=(#1)); IfcRepresentationMap(MappedRepresentation=#1);
            IfcPresentationLayerAssignment(AssignedItems=(#1))
          after: >-
            #1=IfcShapeRepresentation(ContextOfItems=#2, Items=(#3)); #2=IfcGeometricRepresentationContext(); #3=IfcPolyline();
            #4=IfcShapeRepresentation(ContextOfItems=#2, Items=(#3));
            IfcProductDefinitionShape(Representations=(#1)); IfcRepresentationMap(MappedRepresentation=#4);
            IfcPresentationLayerAssignment(AssignedItems=(#1, #4))
  examples:
    pass:
      - IfcProductDefinitionShape(Representations=(IfcShapeRepresentation()))
      - IfcRepresentationMap(MappedRepresentation=IfcShapeRepresentation())
    fail:
      - IfcShapeRepresentation()
      - |
        #1=IfcShapeRepresentation();
        IfcProductDefinitionShape(Representations=(#1)); IfcRepresentationMap(MappedRepresentation=#1)

- id: IfcShapeRepresentation.WR21
  title: A shape representation has a geometric context
  schemas: [IFC2X3]
  logic: express
  for: IfcShapeRepresentation
  require: ContextOfItems is IfcGeometricRepresentationContext
  headline: Shapes have a context without coordinates
  message: the shape's context, {ContextOfItems}, has no coordinate system
  labels:
    ContextOfItems: must be a geometric context
  help: Refer to the project's IfcGeometricRepresentationContext or to one of its subcontexts.
  why: The context gives the shape its dimension, its precision and its place in the world.
  examples:
    pass: ["IfcShapeRepresentation(IfcGeometricRepresentationSubContext())"]
    fail: ["IfcShapeRepresentation(IfcRepresentationContext())"]

- id: IfcShapeRepresentation.CorrectContext
  title: A shape representation has a geometric context
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcShapeRepresentation
  require: ContextOfItems is IfcGeometricRepresentationContext
  headline: Shapes have a context without coordinates
  message: the shape's context, {ContextOfItems}, has no coordinate system
  labels:
    ContextOfItems: must be a geometric context
  help: Refer to the project's IfcGeometricRepresentationContext or to one of its subcontexts.
  why: The context gives the shape its dimension, its precision and its place in the world.
  examples:
    pass: ["IfcShapeRepresentation(IfcGeometricRepresentationSubContext())"]
    cannot_fail: Since IFC4 the plain context is abstract, so every context that the schema admits is geometric.

- id: IfcShapeRepresentation.NoTopologicalItem
  id_in: { IFC2X3: IfcShapeRepresentation.WR22 }
  title: A shape representation holds no bare topology
  logic: express
  for: IfcShapeRepresentation
  let:
    strays: >-
      [item for item in Items
       if item is IfcTopologicalRepresentationItem and item is not IfcVertexPoint | IfcEdgeCurve | IfcFaceSurface]
  require: is_empty(strays)
  headline: Shapes hold bare topology
  message: "the shape representation holds bare topology: {strays}"
  labels:
    Items[position(Items, strays[1])]: "{type_of(strays[1])}"
  help: Wrap shells and faces in a B-rep or a surface model, or move them to an IfcTopologyRepresentation.
  why: Topology says what is connected to what. Only a vertex, edge or face with its own geometry is a shape too.
  examples:
    pass: ["IfcShapeRepresentation(Items=(IfcFacetedBrep(), IfcVertexPoint()))"]
    fail: ["IfcShapeRepresentation(Items=(IfcClosedShell()))"]

- id: IfcShapeRepresentation.HasRepresentationType
  id_in: { IFC2X3: IfcShapeRepresentation.WR23 }
  title: A shape representation says what kind of geometry it holds
  logic: express
  for: IfcShapeRepresentation
  require: exists(RepresentationType)
  headline: Shapes do not say what kind of geometry they hold
  message: the shape representation of {Items} has no type
  labels:
    RepresentationType: required
  help: Name the kind of geometry, such as SweptSolid, Brep, Curve2D or MappedRepresentation.
  why: Programs choose the representations that they can read by their type.
  examples:
    pass: ["IfcShapeRepresentation(RepresentationType='Brep')"]
    fail: ["IfcShapeRepresentation(Items=(IfcFacetedBrep()))"]

- id: IfcShapeRepresentation.HasRepresentationIdentifier
  title: A shape representation says what it shows
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcShapeRepresentation
  require: exists(RepresentationIdentifier)
  headline: Shapes do not say what they show
  message: the shape representation of {Items} has no identifier
  labels:
    RepresentationIdentifier: required
  help: Name what it shows, such as Body, Axis, FootPrint or Box.
  why: Without it a program cannot tell an element's body from its axis or its clearance.
  examples:
    pass: ["IfcShapeRepresentation(RepresentationIdentifier='Body')"]
    fail: ["IfcShapeRepresentation(Items=(IfcFacetedBrep()))"]

- id: IfcTopologyRepresentation.WR21
  title: A topology representation holds topology only
  logic: express
  for: IfcTopologyRepresentation
  let:
    strays: "[item for item in Items if item is not IfcTopologicalRepresentationItem]"
  require: is_empty(strays)
  headline: Topologies hold things that are no topology
  message: "the topology representation holds items that are no topology: {strays}"
  labels:
    Items[position(Items, strays[1])]: "{type_of(strays[1])}"
  help: Wrap a point in an IfcVertexPoint, a curve in an IfcEdgeCurve and a surface in an IfcFaceSurface.
  why: Analysis programs connect members by their vertices and edges, which plain geometry lacks.
  examples:
    pass: ["IfcTopologyRepresentation(Items=(IfcEdge()))"]
    fail: ["IfcTopologyRepresentation(Items=(IfcPolyline()))"]

- id: IfcTopologyRepresentation.WR22
  title: A topology representation says what kind of items it holds
  logic: express
  for: IfcTopologyRepresentation
  require: exists(RepresentationType)
  headline: Topologies do not say what they hold
  message: the topology representation of {Items} has no type
  labels:
    RepresentationType: required
  help: Set the type that suits the items ({keys(topology_types):or}), or Undefined for a mixture.
  why: Analysis programs tell nodes, members and plates apart by this type.
  examples:
    pass: ["IfcTopologyRepresentation(RepresentationType='Edge')"]
    fail: ["IfcTopologyRepresentation(Items=(IfcEdge()))"]

- id: IfcStyledRepresentation.OnlyStyledItems
  id_in: { IFC2X3: IfcStyledRepresentation.WR21 }
  title: A styled representation holds styles only
  logic: express
  for: IfcStyledRepresentation
  let:
    strays: "[item for item in Items if item is not IfcStyledItem]"
  require: is_empty(strays)
  headline: Lists of styles hold things that are no styles
  message: "the styled representation holds items that are no styles: {strays}"
  labels:
    Items[position(Items, strays[1])]: must be an IfcStyledItem
  help: Move the geometry to an IfcShapeRepresentation.
  why: A styled representation says how a material looks, whatever shape it is given.
  examples:
    pass: ["IfcStyledRepresentation(Items=(IfcStyledItem()))"]
    fail: ["IfcStyledRepresentation(Items=(IfcStyledItem(), IfcPolyline()))"]

- id: IfcProductDefinitionShape.OnlyShapeModel
  id_in: { IFC2X3: IfcProductDefinitionShape.WR11 }
  title: A product's shape is made of shape and topology representations
  logic: express
  for: IfcProductDefinitionShape
  let:
    strays: "[representation for representation in Representations if representation is not IfcShapeModel]"
  require: is_empty(strays)
  headline: Elements list styles among their shapes
  message: "the product's shape lists representations that are neither shape nor topology: {strays}"
  labels:
    Representations[position(Representations, strays[1])]: "{type_of(strays[1])}"
  help: Remove them from the list. Styles are attached to the geometric items, or to the material.
  why: Programs expect geometry in every representation of a product.
  examples:
    pass: ["IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(), IfcTopologyRepresentation()))"]
    fail: ["IfcProductDefinitionShape(Representations=(IfcStyledRepresentation()))"]

- id: IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations
  id_in: { IFC2X3: IfcMaterialDefinitionRepresentation.WR11 }
  title: A material is represented by styles only
  logic: express
  for: IfcMaterialDefinitionRepresentation
  let:
    strays: "[representation for representation in Representations if representation is not IfcStyledRepresentation]"
  require: is_empty(strays)
  headline: The appearances of materials hold things that are no styles
  message: the appearance of {RepresentedMaterial} lists {strays}, where only styles belong
  labels:
    Representations[position(Representations, strays[1])]: must be an IfcStyledRepresentation
  help: Write the material's colours and hatching in an IfcStyledRepresentation.
  why: A material has a look, but no shape of its own.
  examples:
    pass: ["IfcMaterialDefinitionRepresentation(Representations=(IfcStyledRepresentation()))"]
    fail: ["IfcMaterialDefinitionRepresentation(Representations=(IfcShapeRepresentation()))"]

- id: IfcRepresentationMap.ApplicableMappedRepr
  title: A representation map holds a shape or topology representation
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcRepresentationMap
  require: MappedRepresentation is IfcShapeModel
  headline: Shared shapes hold no shape
  message: the map holds {MappedRepresentation}, which is neither shape nor topology
  labels:
    MappedRepresentation: cannot be placed
  help: Refer to the IfcShapeRepresentation of the type's geometry.
  why: A map is there to be placed, turned and scaled, which only geometry can be.
  examples:
    pass: ["IfcRepresentationMap(MappedRepresentation=IfcShapeRepresentation())"]
    fail: ["IfcRepresentationMap(MappedRepresentation=IfcStyledRepresentation())"]
