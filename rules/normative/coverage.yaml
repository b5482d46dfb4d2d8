# These rules cannot fail. Each passes if the file uses a part of IFC, and otherwise has no verdict.

- id: ANN000
  title: Annotations
  version: 1
  for: IfcAnnotation
  when: "'Annotation' in Representation.Representations.RepresentationIdentifier"
  why: Shows that the file has drawn annotations, such as labels, dimensions or survey points.
  examples:
    pass:
      - >-
        IfcAnnotation(Representation=IfcProductDefinitionShape(
          Representations=(IfcShapeRepresentation(RepresentationIdentifier='Annotation'))))
    na: ["IfcAnnotation()"]

- id: ASM000
  title: Composed elements
  version: 1
  for: IfcRelAggregates
  when: RelatingObject is IfcElement and any(part is IfcElement for part in RelatedObjects)
  why: Shows that the file has elements that are assembled from others.
  examples:
    pass: ["IfcRelAggregates(RelatingObject=IfcRoof(), RelatedObjects=(IfcSlab()))"]
    na: ["IfcRelAggregates(RelatingObject=IfcSite(), RelatedObjects=(IfcBuilding()))"]

- id: AXG000
  title: Axis geometry
  version: 1
  for: IfcProduct
  when: "'Axis' in Representation.Representations.RepresentationIdentifier"
  why: Shows that the file gives products such as walls and beams a reference line.
  examples:
    pass:
      - >-
        IfcWall(Representation=IfcProductDefinitionShape(
          Representations=(IfcShapeRepresentation(RepresentationIdentifier='Axis'))))
    na: ["IfcWall(); IfcShapeRepresentation(RepresentationIdentifier='Axis')"]

- id: BBX000
  title: Bounding boxes
  version: 1
  for: IfcProduct
  when: "'BoundingBox' in Representation.Representations.RepresentationType"
  why: Shows that the file gives products a box that encloses them.
  examples:
    pass:
      - >-
        IfcWall(Representation=IfcProductDefinitionShape(
          Representations=(IfcShapeRepresentation(RepresentationType='BoundingBox'))))
    na: ["IfcWall(); IfcBoundingBox()"]

- id: BLT000
  title: Built elements
  version: 1
  for: [IfcBuildingElement, IfcBuiltElement]
  why: Shows that the file has parts of a construction, such as walls, slabs, beams or pavements.
  examples:
    pass: ["IfcWall()"]
    na: ["IfcFurnishingElement()"]

- id: CLS000
  title: Classification
  version: 1
  for: IfcRelAssociatesClassification
  when: RelatingClassification is IfcClassificationReference and associates_an_object(self)
  why: Shows that the file lists objects under the entries of a classification system.
  examples:
    pass:
      - IfcRelAssociatesClassification(RelatedObjects=(IfcWall()), RelatingClassification=IfcClassificationReference())
    na: ["IfcWall(); IfcClassificationReference()"]

- define: associates_an_object(association as IfcRelAssociates)
  value: any(it is IfcObjectDefinition for it in association.RelatedObjects)

- define: plain_materials_in(material)
  value: >-
    if material is IfcMaterial then [material]
    else flatten(plain_materials_in(part) for part in
      flatten([material.ForLayerSet, material.MaterialLayers, material.ForProfileSet,
               material.ForProfileEndSet, material.MaterialProfiles, material.MaterialConstituents,
               material.Materials, material.Material]))

- id: CTX000
  title: Colours and textures
  version: 2
  why: Shows that the file gives shapes or materials an appearance.
  checks:
    - for: IfcStyledItem
      when: exists(Item)
    - for: IfcIndexedColourMap
    - for: IfcRelAssociatesMaterial
      when: >-
        associates_an_object(self)
        and any(item is exactly IfcStyledItem
                for material in plain_materials_in(RelatingMaterial) as IfcMaterial
                for item in material.HasRepresentation.Representations.Items)
  examples:
    pass:
      - IfcStyledItem(Item=IfcPolyline())
      - IfcIndexedColourMap()
      - >-
        #1=IfcMaterial(); IfcRelAssociatesMaterial(RelatedObjects=(IfcWall()),
          RelatingMaterial=IfcMaterialLayerSet((IfcMaterialLayer(#1))));
        IfcMaterialDefinitionRepresentation(RepresentedMaterial=#1,
          Representations=(IfcStyledRepresentation(Items=(IfcStyledItem()))))
    na: ["IfcStyledItem(); IfcRelAssociatesMaterial(RelatedObjects=(IfcWall()), RelatingMaterial=IfcMaterial())"]

- id: DOC000
  title: Documents
  version: 1
  for: IfcRelAssociatesDocument
  when: any(it is IfcContext | IfcObject for it in RelatedObjects)
  why: Shows that the file links the project or its objects to outside documents.
  examples:
    pass: ["IfcRelAssociatesDocument(RelatedObjects=(IfcProject()))"]
    na: ["IfcRelAssociatesDocument(RelatedObjects=(IfcWallType()))"]

- id: GDP000
  title: Grid placement
  version: 1
  for: IfcGridPlacement
  when: not is_empty(referrers(self, IfcProduct.ObjectPlacement))
  why: Shows that the file places products at the crossings of a grid.
  examples:
    pass: ["IfcColumn(ObjectPlacement=IfcGridPlacement())"]
    na: ["IfcColumn(ObjectPlacement=IfcLocalPlacement(IfcGridPlacement()))"]

- id: GRP000
  title: Groups
  version: 1
  for: IfcRelAssignsToGroup
  why: Shows that the file collects objects in groups, zones or systems.
  examples:
    pass: ["IfcRelAssignsToGroup(RelatedObjects=(IfcWall()))"]
    na: ["IfcGroup()"]

- id: LAY000
  title: Presentation layers
  version: 1
  for: IfcProduct
  let:
    shapes: Representation.Representations
    item_layers: if schema == 'IFC2X3' then shapes.Items.LayerAssignments else shapes.Items.LayerAssignment
  when: model_has_layers and not (is_empty(shapes.LayerAssignments) and is_empty(item_layers))
  why: Shows that the file puts geometry on layers that can be shown and hidden.
  examples:
    pass:
      - >-
        #1=IfcShapeRepresentation(); IfcPresentationLayerAssignment(AssignedItems=(#1));
        IfcWall(Representation=IfcProductDefinitionShape(Representations=(#1)))
      - >-
        #1=IfcPolyline(); IfcPresentationLayerAssignment(AssignedItems=(#1));
        IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(Items=(#1)))))
    na: ["IfcWall(); IfcPresentationLayerAssignment()"]

- define: model_has_layers
  value: not is_empty(instances(IfcPresentationLayerAssignment))

- id: LOP000
  title: Local placement
  version: 1
  for: IfcProduct
  when: ObjectPlacement is IfcLocalPlacement
  why: Shows that the file places products by a coordinate system, relative to another or to the world.
  examples:
    pass: ["IfcWall(ObjectPlacement=IfcLocalPlacement())"]
    na: ["IfcWall(ObjectPlacement=IfcGridPlacement())"]

- id: MAT000
  title: Materials
  version: 1
  for: IfcRelAssociatesMaterial
  when: (schema == 'IFC2X3' or RelatingMaterial is IfcMaterialDefinition) and associates_an_object(self)
  why: Shows that the file says what objects are made of.
  examples:
    pass: ["IfcRelAssociatesMaterial(RelatedObjects=(IfcWall()), RelatingMaterial=IfcMaterial())"]
    na: ["IfcWall(); IfcMaterial()"]

- id: OJP000
  title: Object placement
  version: 1
  for: IfcProduct
  when: exists(ObjectPlacement)
  why: Shows that the file gives products a position, by whatever means.
  examples:
    pass: ["IfcWall(ObjectPlacement=IfcGridPlacement())"]
    na: ["IfcWall()"]

- id: PJS000
  title: Project
  version: 1
  for: IfcProject
  why: Shows that the file has a project, which holds its units and contexts.
  examples:
    pass: ["IfcProject()"]
    na: ["IfcSite()"]

- id: POR000
  title: Connected ports
  version: 1
  for: IfcRelConnectsPorts
  when: RelatingPort is IfcDistributionPort and RelatedPort is IfcDistributionPort
  why: Shows that the file joins pipes, ducts or cables port to port.
  examples:
    pass: ["IfcRelConnectsPorts(RelatingPort=IfcDistributionPort(), RelatedPort=IfcDistributionPort())"]
    na: ["IfcDistributionPort()"]

- id: QTY000
  title: Quantities
  version: 1
  for: IfcElementQuantity
  when: >-
    any(it is IfcObject
        for it in referrers(self, IfcRelDefinesByProperties.RelatingPropertyDefinition).RelatedObjects)
  why: Shows that the file states lengths, areas, volumes or weights of its objects.
  examples:
    pass: ["IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=IfcElementQuantity())"]
    na: ["IfcWallType(HasPropertySets=(IfcElementQuantity()))"]

- id: SPA000
  title: Spaces
  version: 1
  for: [IfcSpace, IfcSpatialZone]
  why: Shows that the file has rooms or spatial zones.
  examples:
    pass: ["IfcSpace()", "IfcSpatialZone()"]
    na: ["IfcBuildingStorey()"]

- id: VER000
  title: Revision history
  version: 1
  for: IfcRoot
  when: exists(OwnerHistory)
  why: Shows that the file records who made or changed its objects, and when.
  examples:
    pass: ["IfcWall(OwnerHistory=IfcOwnerHistory())"]
    na: ["IfcOwnerHistory()"]

- id: VRT000
  title: Virtual elements
  version: 1
  for: IfcVirtualElement
  why: Shows that the file has imaginary boundaries, clearances or provisions for voids.
  examples:
    pass: ["IfcVirtualElement()"]
    na: ["IfcOpeningElement()"]
