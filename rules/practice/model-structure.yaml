- id: PJS101
  title: A file has exactly one project
  version: 1
  logic: express
  for: model
  let:
    projects: instances(IfcProject)
  why: The project holds the units, the contexts and the root of the spatial structure.
  checks:
    - require: not is_empty(projects)
      headline: The file has no project
      message: the file has no project
      help: Export the model with its project. Only a library of types or templates can do without.
      mended_by: exporter
    - require: count(projects) <= 1
      at: projects[2]
      picks_by_position: true
      headline: The file has several projects
      message: the file has {count(projects)} projects
      labels:
        projects[2]: a second project
        projects[1]: the first project
      help: Merge the projects, or export each to a file of its own.
  examples:
    pass: ["IfcProject()"]
    fail: ["IfcSite()", "IfcProject(); IfcProject()"]

- id: SPS008
  title: Storeys, sites and infrastructure facilities have no shape of their own
  version: 1
  logic: express
  for: [IfcBuildingStorey, IfcSite, IfcBridge, IfcMarineFacility, IfcRailway, IfcRoad]
  when: schema != 'IFC2X3' or self is IfcBuildingStorey
  require: not exists(Representation)
  headline: Sites, storeys or facilities have a shape of their own
  message: "{self} has a shape of its own"
  labels:
    Representation: should be $
  help:
    self is IfcSite: >-
      Export the shape as an element that it contains, such as an IfcGeographicElement for the terrain.
    else: Export the shape as an element that it contains.
  why: Many programs treat these as mere containers and do not draw them.
  examples:
    pass: ["IfcBuildingStorey()"]
    fail:
      - IfcBuildingStorey(Representation=IfcProductDefinitionShape())
      - IfcBridge(Representation=IfcProductDefinitionShape())
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcSite(Representation=IfcProductDefinitionShape())" }
    na:
      - IfcBuilding(Representation=IfcProductDefinitionShape())
      - { schemas: [IFC2X3], data: "IfcSite(Representation=IfcProductDefinitionShape())" }

- id: BLT003
  title: A stair consists of flights, landings and railings
  version: 2
  logic: express
  for: IfcStair
  each: part in aggregated_parts(self)
  require: part is IfcStairFlight | IfcSlab | IfcRailing
  at: part
  headline: Stairs have parts that are no flights, landings or railings
  message: "{part} is part of {self}, but is no flight, landing or railing"
  labels:
    part: not an IfcStairFlight, IfcSlab or IfcRailing
    part.Decomposes.RelatedObjects: the stair's parts
  help: Map it to one of those classes, or take it out of the stair.
  except:
    - when: part is IfcMember
      headline: Stringers are exported as parts of their stair
      help: The exporter must make a stringer part of its flight. No other class would suit it.
      mended_by: exporter
  why: Programs that rebuild a stair from its parts know only these three.
  examples:
    pass: ["IfcRelAggregates(RelatingObject=IfcStair(), RelatedObjects=(IfcStairFlight(), IfcSlab(), IfcRailing()))"]
    fail:
      - IfcRelAggregates(RelatingObject=IfcStair(), RelatedObjects=(IfcStairFlight(), IfcMember(Name='Stringer')))
      - >-
        #1=IfcStair(); IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcStairFlight()));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcWall(Name='Core')))

- id: PSE002
  title: The name of a custom property set does not look like a standard one
  version: 1
  logic: express
  for: IfcPropertySet
  when: not starts_with(Name, 'Pset_')
  require: not starts_with(lower(Name), 'pset')
  headline: Custom property sets are named like standard ones
  message: the name {Name:quoted} looks like that of a standard property set
  labels:
    Name: not the standard prefix "Pset_"
  help: Write "Pset_" exactly if the set is a standard one, and otherwise start with a prefix of your own.
  except:
    - when: starts_with(Name, 'PSet_Revit_')
      headline: Revit's own property sets are named like standard ones
      help: Revit gives its sets these names itself. The exporter must use another prefix.
      mended_by: exporter
  why: People take such a set for a standard one, while programs do not find it.
  examples:
    pass: ["IfcPropertySet(Name='Acme_Wall')"]
    fail:
      - IfcPropertySet(Name='PSet_WallCommon')
      - IfcPropertySet(Name='Pset WallCommon')
      - IfcPropertySet(Name='PSet_Revit_Phasing')
    na: ["IfcPropertySet(Name='Pset_WallCommon')"]

# Inverse attributes by which a resource attaches itself to something that is in use.
- table: attaching_inverses
  rows:
    # Styles, layers, contexts, properties and georeferencing
    - HasColours
    - HasCoordinateOperation
    - HasProperties
    - HasRepresentation
    - HasShapeAspects
    - HasSubContexts
    - HasTextures
    - LayerAssignment
    - LayerAssignments
    - StyledByItem
    - WellKnownText
    # Relationships between resources
    - ApprovedResources
    - ExternalReferenceForResources
    - HasApprovals
    - HasConstraints
    - HasExternalReference
    - HasExternalReferences
    - IsPointedTo
    - IsPointer
    - IsRelatedBy
    - IsRelatedWith
    - PropertiesForConstraint
    - PropertyDependsOn
    - PropertyForDependance
    - Relates
    - RelatesTo

- id: IFC106
  title: Every resource is used by something that has a GlobalId
  version: 1
  logic: express
  for: model
  # A relationship between two resources does not put the other one to use.
  each: orphan in unreached('IfcRoot', attaching_inverses, 'IfcResourceLevelRelationship')
  require: false
  at: orphan
  headline: The file holds data that nothing uses
  message: "{orphan} is not used by anything in the model"
  labels:
    orphan: unused
  help: The exporter must leave out what nothing uses. Until it does, purging unused materials and types may help.
  why: >-
    Programs read a file from its objects outward, so they never see such a record. It makes the file
    larger, and may be information that was meant to arrive.
  mended_by: exporter
  examples:
    pass:
      - >-
        #1=IfcPolyline(); IfcStyledItem(Item=#1); IfcPresentationLayerAssignment(AssignedItems=(#1));
        IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(Items=(#1)))))
      - >-
        #1=IfcMaterial(); #2=IfcMaterial(); IfcMaterialRelationship(RelatingMaterial=#1, RelatedMaterials=(#2));
        IfcRelAssociatesMaterial(RelatingMaterial=IfcMaterialList((#1, #2)))
    fail:
      - IfcWall(); IfcPolyline()
      - "#1=IfcLocalPlacement(#2); #2=IfcLocalPlacement(#1)"
      - >-
        #1=IfcMaterial(); IfcMaterialRelationship(RelatingMaterial=#1, RelatedMaterials=(IfcMaterial('Sand')));
        IfcRelAssociatesMaterial(RelatingMaterial=#1)
