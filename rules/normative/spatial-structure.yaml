- id: SPS001
  title: A coordination view has a building, on at most one site
  version: 2
  schemas: [IFC2X3]
  why: Programs certified for Coordination View 2.0 expect one tree of project, site and buildings.
  logic: express
  when: claims_coordination_view
  mended_by: modeller
  checks:
    - for: model
      let:
        sites: instances(IfcSite)
      require: count(sites) <= 1
      at: sites[2]
      picks_by_position: true
      headline: The model has more than one site
      message: the model has {count(sites)} sites, but Coordination View 2.0 allows one
      labels:
        sites[2]: a second site
        sites[1]: the first site
      help: Merge the sites, or export each to a file of its own.
    - for: model
      require: not is_empty(instances(IfcBuilding))
      headline: The model has no building
      message: the model has no building, but Coordination View 2.0 needs one
      labels:
        header.description: claims that view
      help: Add a building, and put the storeys into it.
    - for: IfcBuilding
      let:
        wholes: Decomposes.RelatingObject
      require: >-
        not is_empty(wholes)
        and all(if model_has_site then whole is IfcSite else whole is IfcProject for whole in wholes)
      headline: Buildings are in the wrong place in the spatial structure
      message:
        is_empty(wholes) and model_has_site: "{self} is part of nothing, not of the site"
        is_empty(wholes): "{self} is part of nothing, not of the project"
        model_has_site: "{self} is part of {wholes}, not of the site"
        else: "{self} is part of {wholes}, not of the project"
      labels:
        Decomposes.RelatingObject:
          model_has_site: should be the site
          else: should be the project
      help:
        model_has_site: Move the building directly under the site.
        else: Move the building directly under the project.
  examples:
    pass:
      - "@coordination_view; IfcRelAggregates(RelatingObject=IfcSite(), RelatedObjects=(IfcBuilding()))"
      - "@coordination_view; IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(IfcBuilding()))"
    fail:
      - "@coordination_view; IfcSite(); IfcSite(); IfcBuilding()"
      - "@coordination_view; IfcSite()"
      - "@coordination_view; IfcSite(); IfcBuilding()"
      - "FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0, QuantityTakeOffAddOnView]'), '2;1'); IfcSite()"
      - "FILE_DESCRIPTION(('Option [Drawing Scale: 100]', 'ViewDefinition[CoordinationView_V2.0]'), '2;1'); IfcSite()"
      - "@coordination_view; IfcSite(); IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(IfcBuilding()))"
    na:
      - "IfcSite(); IfcSite()"
      - "FILE_DESCRIPTION(('ViewDefinition [CoordinationView]', 'Comment [CoordinationView_V2.0]'), '2;1'); IfcSite()"

- define: claims_coordination_view
  value: >-
    any(lower(trim(view)) == 'coordinationview_v2.0'
        for entry in captures(join(header.description, ' '), '(?i)ViewDefinition\s*\[([^\[\]]*)\]')
        for view in split(entry[1], ','))

- define: model_has_site
  value: not is_empty(instances(IfcSite))

- fixture: coordination_view
  data: FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0]'), '2;1')

# What each entity, with its subtypes, may be a part of.
- table: spatial_wholes
  schemas: [IFC4]
  rows:
    IfcSite: [IfcProject, IfcSite]
    IfcBuilding: [IfcProject, IfcSite, IfcBuilding]
    IfcBuildingStorey: [IfcBuilding, IfcBuildingStorey]
    IfcSpace: [IfcBuildingStorey, IfcBuilding, IfcSite, IfcProject, IfcSpace]
    IfcExternalSpatialElement: [IfcProject, IfcSite, IfcExternalSpatialElement]

- table: spatial_wholes
  schemas: [IFC4X3_ADD2]
  rows:
    IfcSite: [IfcProject, IfcSite]
    IfcFacility: [IfcProject, IfcSite, IfcFacility]
    IfcBuildingStorey: [IfcBuilding, IfcBuildingStorey]
    IfcBridgePart: [IfcBridge, IfcBridgePart]
    IfcFacilityPartCommon: [IfcFacility, IfcFacilityPartCommon]
    IfcMarinePart: [IfcMarineFacility, IfcMarinePart]
    IfcRailwayPart: [IfcRailway, IfcRailwayPart]
    IfcRoadPart: [IfcRoad, IfcRoadPart]
    IfcSpace: [IfcBuildingStorey, IfcFacility, IfcFacilityPart, IfcSite, IfcProject, IfcSpace]
    IfcExternalSpatialElement: [IfcProject, IfcSite, IfcExternalSpatialElement]
    IfcAlignment: [IfcProject]

- define: allowed_spatial_wholes(part)
  schemas: [IFC4, IFC4X3_ADD2]
  value: first(spatial_wholes[entity] for entity in keys(spatial_wholes) if is_a(part, entity))

- define: fits_spatial_whole(part, whole)
  schemas: [IFC4, IFC4X3_ADD2]
  value: any(is_a(whole, entity) for entity in allowed_spatial_wholes(part))

- define: aggregated_parts(whole as IfcObjectDefinition)
  value: "[part for it in whole.IsDecomposedBy as IfcRelAggregates for part in readable(it.RelatedObjects)]"

- id: SPS002
  title: The spatial structure is broken down in the standard order
  version: 3
  schemas: [IFC4, IFC4X3_ADD2]
  why: >-
    Programs build their tree of sites, facilities, storeys and spaces from these relationships, and
    lose what hangs elsewhere.
  mended_by: modeller
  logic: express
  checks:
    - for: IfcSpatialElement
      let:
        allowed: allowed_spatial_wholes(self)
        wholes: Decomposes.RelatingObject
      require: >-
        not exists(allowed)
        or (not is_empty(wholes) and all(fits_spatial_whole(self, whole) for whole in wholes))
      headline: Sites, buildings, storeys or spaces are in the wrong order
      fault: misplaced-in-structure
      message:
        is_empty(wholes): "{self} is part of nothing"
        else: "{self} is part of {wholes}"
      labels:
        self: must be part of an {allowed:or}
        Decomposes.RelatingObject: what it is part of
      help: Move it under an {allowed:or}.
    # A spatial part in the wrong whole is the first check's finding.
    - for: [IfcProject, IfcSpatialStructureElement, IfcExternalSpatialElement]
      each: part in aggregated_parts(self)
      require: >-
        fits_spatial_whole(part, self)
        or (part is IfcSpatialElement and exists(allowed_spatial_wholes(part)))
      at: part
      headline: The spatial structure has parts that do not belong in it
      message: "{part} cannot be a part of {self}"
      labels:
        part: not a level of the spatial structure here
        part.Decomposes.RelatedObjects: aggregated here
      help: Take it out of the aggregation. An element is contained in a storey or space instead.
  examples:
    pass:
      - >-
        #1=IfcSite(); #2=IfcBuilding(); IfcSpatialZone();
        IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(#2));
        IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcBuildingStorey(), IfcSpace()))
      - >-
        #1=IfcRoad(); IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1, IfcAlignment()));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcRoadPart()))
      - >-
        #1=IfcMarineFacility(); #2=IfcMarinePart();
        IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(#2));
        IfcRelAggregates(RelatingObject=#2, RelatedObjects=(IfcMarinePart()))
    fail:
      - IfcBuildingStorey(Name='Level 1')
      - IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(IfcBuildingStorey()))
      - IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(IfcBeam()))
      - >-
        #1=IfcBuilding(); IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcBuildingStorey()));
        IfcRelAggregates(RelatingObject=#1, RelatedObjects=(IfcWall()))
      - >-
        #1=IfcSite(); IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1));
        IfcRelAggregates(RelatingObject=IfcWall(), RelatedObjects=(#1))

- fixture: beam_in_truss
  data: >-
    #1=IfcBeam(Name='Chord'); #2=IfcElementAssembly(Name='Truss'); #3=IfcBuildingStorey(Name='Level 1');
    IfcRelAggregates(RelatingObject=#2, RelatedObjects=(#1));
    IfcRelContainedInSpatialStructure(RelatedElements=(#2), RelatingStructure=#3)

- id: SPS003
  title: A part of an assembly is not also contained in the spatial structure
  version: 1
  logic: express
  for: IfcElement
  when: not is_empty(Decomposes)
  require: is_empty(ContainedInStructure)
  headline: Parts of assemblies are also assigned to a storey or space
  fault: two-parents
  message: >-
    {self} is part of {Decomposes.RelatingObject} and also contained in
    {ContainedInStructure.RelatingStructure}
  labels:
    self: has two parents
    ContainedInStructure.RelatedElements: contained here
  help: Contain only the assembly. Its parts go where it goes.
  why: A part that is also contained shows twice in the model's tree, and is counted twice.
  examples:
    pass: ["@beam_in_truss"]
    fail: ["@beam_in_truss; IfcRelContainedInSpatialStructure(RelatedElements=(#1), RelatingStructure=#3)"]
    na: ["IfcBeam()"]

- id: SPS005
  title: An element has exactly one kind of parent
  version: 2
  logic: express
  for: IfcElement
  let:
    # In IFC2X3, Decomposes includes nesting.
    nested_in: if schema == 'IFC2X3' then unset else Nests[1].RelatingObject
    adheres_to: if schema == 'IFC4X3_ADD2' then AdheresToElement.RelatingElement else unset
    parents: >-
      present([ContainedInStructure[1].RelatingStructure, Decomposes[1].RelatingObject, nested_in,
               adheres_to, VoidsElements.RelatingBuildingElement])
  why: >-
    Containment, aggregation, nesting, adhering and voiding each give an element its place in the
    model's tree. With none it is lost, and with two it shows twice.
  checks:
    - require: not is_empty(parents)
      headline: Elements belong to no storey or space
      fault: uncontained
      message: "{self} belongs to no storey, space or other element"
      help: Assign it to a storey or space, or make it part of an assembly.
      mended_by: modeller
      except: &virtual
        - when: self is IfcVirtualElement
          headline: Virtual elements belong to no storey or space
          help: Exporters add these for space boundaries. The exporter must put them on a storey.
          mended_by: exporter
    - require: count(parents) <= 1
      headline: Elements belong to several parents at once
      fault: two-parents
      message: "{self} belongs to {parents} at once"
      labels:
        self: has {count(parents)} parents
        parents: a parent
      help: Keep one relationship. A part, a nested element or an opening goes where its host goes.
  examples:
    pass:
      - "@beam_in_truss"
      - "@beam_in_truss; IfcRelVoidsElement(RelatingBuildingElement=#1, RelatedOpeningElement=IfcOpeningElement())"
      - "@beam_in_truss; IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcDiscreteAccessory()))"
      - "@beam_in_truss; IfcRelAdheresToElement(RelatingElement=#1, RelatedSurfaceFeatures=(IfcSurfaceFeature()))"
    fail:
      - IfcBeam(Name='B-1')
      - IfcVirtualElement()
      - "@beam_in_truss; IfcRelContainedInSpatialStructure(RelatedElements=(#1), RelatingStructure=#3)"

- id: SPS007
  title: Elements, grids and annotations are contained in the spatial structure, and nothing else is
  version: 6
  why: Programs find, filter and count what a model holds by its storey, space or facility part.
  logic: express
  let:
    container: ContainedInStructure.RelatingStructure
  checks:
    - for: [IfcGrid, IfcAnnotation]
      when: self is IfcGrid or is_empty(referrers(self, IfcRelNests.RelatedObjects).RelatingObject as IfcAnnotation)
      require: any(it is IfcSpatialStructureElement for it in container)
      headline: Grids or annotations belong to no storey or space
      message: "{self} is not contained in the spatial structure"
      help: Assign it to a site, building, storey or space.
      mended_by: modeller
    - for: IfcElement
      when: self is not IfcFeatureElement and is_empty(Decomposes)
      require: any(it is IfcSpatialStructureElement for it in container)
      headline: Elements are contained in no storey or space
      fault: uncontained
      message: "{self} is not contained in the spatial structure"
      help: Assign it to a storey or space, or make it part of an assembly.
      mended_by: modeller
      except: *virtual
    - for: IfcElement
      when: any(whole is IfcElement for whole in (Decomposes as IfcRelAggregates).RelatingObject)
      require: is_empty(ContainedInStructure)
      headline: Parts of assemblies are also contained in a storey or space
      fault: two-parents
      message: "{self} is contained in {container}, although it is part of {Decomposes.RelatingObject}"
      labels:
        self: a part
        ContainedInStructure.RelatedElements: contained here
      help: Contain only the assembly. Its parts go where it goes.
    # The official text asks about ContainedInStructure, which no other product has.
    - for: IfcProduct
      when: self is not IfcElement | IfcGrid | IfcAnnotation
      require: self is not IfcPositioningElement or is_empty(ContainedInStructure)
      headline: Things that are no elements are contained in a storey or space
      message: "{self} is contained in {container}, but is no element, grid or annotation"
      labels:
        self: cannot be contained
        ContainedInStructure.RelatedElements: contained here
      help: Relate it with IfcRelReferencedInSpatialStructure instead.
  examples:
    pass:
      - "@beam_in_truss; IfcOpeningElement()"
      - >-
        #1=IfcAnnotation(); IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcAnnotation()));
        IfcRelContainedInSpatialStructure(RelatedElements=(#1, IfcGrid()), RelatingStructure=IfcSite())
      - >-
        #1=IfcWall(); #2=IfcBuilding(); IfcRelAggregates(RelatingObject=#2, RelatedObjects=(#1));
        IfcRelContainedInSpatialStructure(RelatedElements=(#1), RelatingStructure=#2)
    fail:
      - IfcGrid()
      - IfcAnnotation()
      - "@beam_in_truss; IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcAnnotation()))"
      - IfcRelContainedInSpatialStructure(RelatedElements=(IfcWall()), RelatingStructure=IfcSpatialZone())
      - IfcWall(Name='W-1')
      - IfcVirtualElement()
      - "@beam_in_truss; IfcRelContainedInSpatialStructure(RelatedElements=(#1), RelatingStructure=#3)"
      - IfcRelContainedInSpatialStructure(RelatedElements=(IfcAlignment()), RelatingStructure=IfcSite())
