# `ifclint explain ENTITY` shows these too. Each is a name or a whole noun phrase.
- table: deprecated_entity_successors
  rows:
    Ifc2DCompositeCurve: IfcCompositeCurve
    IfcBeamStandardCase: IfcBeam
    IfcBuildingSystem: IfcBuiltSystem
    IfcCivilElement: a specific class, such as IfcEarthworksFill or IfcPavement
    IfcCivilElementType: a specific class of type, such as IfcPavementType
    IfcColumnStandardCase: IfcColumn
    IfcConnectionPortGeometry: the placement of an IfcDistributionPort
    IfcDoorLiningProperties: Pset_DoorLiningProperties
    IfcDoorPanelProperties: Pset_DoorPanelProperties
    IfcDoorStandardCase: IfcDoor
    IfcDoorStyle: IfcDoorType
    IfcElectricalElement: a subtype of IfcDistributionElement
    IfcElectricDistributionBoard: IfcDistributionBoard
    IfcElectricDistributionBoardType: IfcDistributionBoardType
    IfcEquipmentElement: a subtype of IfcDistributionElement
    IfcFaceBasedSurfaceModel: IfcFacetedBrep or IfcPolygonalFaceSet
    IfcMaterialClassificationRelationship: IfcExternalReferenceRelationship
    IfcMaterialList: IfcMaterialConstituentSet
    IfcMemberStandardCase: IfcMember
    IfcOpeningStandardCase: IfcOpeningElement
    IfcPermeableCoveringProperties: Pset_PermeableCoveringProperties
    IfcPlateStandardCase: IfcPlate
    IfcPostalAddress: Pset_Address on the actor, building or site
    IfcPresentationStyleAssignment: the styles as direct members of the styled item
    IfcProxy: IfcBuildingElementProxy or a specific class
    IfcRelConnectsPortToElement: IfcRelNests
    IfcRelCoversBldgElements: IfcRelAggregates
    IfcRelCoversSpaces: IfcRelContainedInSpatialStructure
    IfcRelServicesBuildings: IfcRelReferencedInSpatialStructure
    IfcSlabElementedCase: IfcSlab
    IfcSlabStandardCase: IfcSlab
    IfcTelecomAddress: Pset_Address on the actor, building or site
    IfcTextLiteral: IfcTextLiteralWithExtent
    IfcTrapeziumProfileDef: IfcArbitraryClosedProfileDef with the four corners
    IfcWallElementedCase: IfcWall
    IfcWallStandardCase: IfcWall
    IfcWindowLiningProperties: Pset_WindowLiningProperties
    IfcWindowPanelProperties: Pset_WindowPanelProperties
    IfcWindowStandardCase: IfcWindow
    IfcWindowStyle: IfcWindowType

- id: IFC102
  title: Nothing deprecated is exported
  version: 5
  why: >-
    What is deprecated may still be read but must no longer be written. It will leave the standard,
    and newer programs look for the same information elsewhere.
  headline: Deprecated attributes are used
  logic: express
  let:
    successor: deprecated_entity_successors[type_of(self)]
  checks:
    # A file with none of the entities below passes too.
    - for: model

    # Entities
    - schemas: [IFC2X3]
      for:
        - exactly Ifc2DCompositeCurve
        - exactly IfcConnectionPortGeometry
        - exactly IfcElectricalElement
        - exactly IfcEquipmentElement
        - exactly IfcTextLiteral
      require: false
      headline: Deprecated classes are used
      message: &entity "{type_of(self)} is deprecated in {schema}"
      help: &successor Export {successor} instead.
    - schemas: [IFC4]
      for:
        - IfcBeamStandardCase
        - IfcColumnStandardCase
        - IfcDoorStandardCase
        - IfcDoorStyle
        - IfcFaceBasedSurfaceModel
        - IfcMaterialClassificationRelationship
        - IfcMaterialList
        - IfcMemberStandardCase
        - IfcOpeningStandardCase
        - IfcPlateStandardCase
        - IfcPresentationStyleAssignment
        - IfcProxy
        - IfcRelCoversBldgElements
        - IfcRelCoversSpaces
        - IfcSlabElementedCase
        - IfcSlabStandardCase
        - exactly IfcTextLiteral
        - IfcWallElementedCase
        - IfcWallStandardCase
        - IfcWindowStandardCase
        - IfcWindowStyle
      require: false
      headline: Deprecated classes are used
      message: *entity
      help: *successor
      fix:
        title: Put styles directly on the styled item
        safe: true
        when: self is IfcPresentationStyleAssignment
        edits:
          - { replace: self, with: (self as IfcPresentationStyleAssignment).Styles as IfcPresentationStyle }
          - remove: self
        example:
          before: IfcStyledItem(Styles=(IfcPresentationStyleAssignment((IfcCurveStyle('Dashed')))))
          after: IfcStyledItem(Styles=(IfcCurveStyle('Dashed')))
    - schemas: [IFC4X3_ADD2]
      for:
        - IfcBuildingSystem
        - IfcCivilElement
        - IfcCivilElementType
        - IfcDoorLiningProperties
        - IfcDoorPanelProperties
        - IfcElectricDistributionBoard
        - IfcElectricDistributionBoardType
        - IfcFaceBasedSurfaceModel
        - IfcMaterialClassificationRelationship
        - IfcMaterialList
        - IfcPermeableCoveringProperties
        - IfcPostalAddress
        - IfcRelConnectsPortToElement
        - IfcRelCoversBldgElements
        - IfcRelCoversSpaces
        - IfcRelServicesBuildings
        - IfcTelecomAddress
        - exactly IfcTextLiteral
        - IfcTrapeziumProfileDef
        - IfcWallStandardCase
        - IfcWindowLiningProperties
        - IfcWindowPanelProperties
      require: false
      headline: Deprecated classes are used
      message: *entity
      help: *successor

    # Supertypes that must no longer stand for themselves
    - schemas: [IFC2X3]
      for:
        - exactly IfcProductRepresentation
        - exactly IfcRelAssociates
        - exactly IfcRepresentation
        - exactly IfcRepresentationContext
      require: false
      headline: Classes that are too general are used
      message: &supertype "{type_of(self)} is too general, and its direct use is deprecated"
      help: Export the subtype that says what it is.
    - schemas: [IFC4, IFC4X3_ADD2]
      for:
        - exactly IfcEnergyConversionDevice
        - exactly IfcFlowController
        - exactly IfcFlowFitting
        - exactly IfcFlowMovingDevice
        - exactly IfcFlowSegment
        - exactly IfcFlowStorageDevice
        - exactly IfcFlowTerminal
        - exactly IfcFlowTreatmentDevice
      require: false
      headline: Elements have classes that are too general
      message: *supertype
      help: Map the element to the subtype that says what it is, as IfcPipeSegment does for a pipe.
      mended_by: modeller
      except:
        - when: exporting_program == 'Archicad'
          help: >-
            Map the element to the subtype that says what it is. In Archicad, that is the Type Mapping
            preset under File > Interoperability > IFC > IFC Translators.

    # Attributes
    - &hatching
      for: IfcFillAreaStyleHatching
      each: name in deprecated_attributes.hatching.names
      require: &left_out not exists(self[name])
      message: &attribute "{name} of {type_of(self)} is deprecated in {schema}"
      labels: &marked { "self[name]": should be $ }
      help: Leave it out, and place the hatching with PatternStart.
    - &assignments
      schemas: [IFC4, IFC4X3_ADD2]
      for: IfcRelAssigns
      each: name in deprecated_attributes.assignments.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out. The classes of the related objects say the same.
    - &stair_flights
      schemas: [IFC4, IFC4X3_ADD2]
      for: IfcStairFlight
      each: name in deprecated_attributes.stair_flights.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in Pset_StairFlightCommon instead.
    - &reinforcement
      schemas: [IFC4, IFC4X3_ADD2]
      for: IfcReinforcingElement
      each: name in deprecated_attributes.reinforcement.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Associate the steel as a material instead.
    - &linings_and_panels
      schemas: [IFC4]
      for: [IfcDoorLiningProperties, IfcDoorPanelProperties, IfcWindowLiningProperties, IfcWindowPanelProperties]
      each: name in deprecated_attributes.linings_and_panels.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out. A shape aspect belongs to the shape of the door or window.
    - &tendons
      schemas: [IFC4]
      for: [IfcTendon, IfcTendonType]
      each: name in deprecated_attributes.tendons.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in a property set instead.
    - &tendon_sizes
      schemas: [IFC4X3_ADD2]
      for: IfcTendon
      each: name in deprecated_attributes.tendon_sizes.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Give the value in the tendon's type instead.
    - &addresses
      schemas: [IFC4X3_ADD2]
      for: [IfcBuilding, IfcSite, IfcOrganization, IfcPerson]
      each: name in deprecated_attributes.addresses.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the address as Pset_Address on the building, site or actor instead.
    - &land_titles
      schemas: [IFC4X3_ADD2]
      for: IfcSite
      each: name in deprecated_attributes.land_titles.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export it as LandTitleID in Pset_LandRegistration instead.
    - &building_elevations
      schemas: [IFC4X3_ADD2]
      for: IfcBuilding
      each: name in deprecated_attributes.building_elevations.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in Pset_BuildingCommon instead.
    - &storey_elevations
      schemas: [IFC4X3_ADD2]
      for: IfcBuildingStorey
      each: name in deprecated_attributes.storey_elevations.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export it as ElevationOfSSLRelative or ElevationOfFFLRelative in Pset_BuildingStoreyCommon instead.
    - &others
      schemas: [IFC4X3_ADD2]
      for: [IfcPile, IfcSurfaceStyleRendering, IfcSurfaceTexture, IfcTextureCoordinateGenerator]
      each: name in deprecated_attributes.others.names
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out.

    # Values
    - schemas: [IFC2X3]
      for: IfcOwnerHistory
      require: ChangeAction not in deprecated_items
      headline: A deprecated change action is used
      message: the change action {ChangeAction} is deprecated
      labels: { ChangeAction: deprecated }
      help: Export ADDED, MODIFIED or DELETED instead.
      fix:
        title: Write ADDED or DELETED for deprecated change actions
        edits:
          - { set: ChangeAction, to: if ChangeAction == .MODIFIEDADDED. then .ADDED. else .DELETED. }
        example:
          before: IfcOwnerHistory(ChangeAction=.MODIFIEDADDED.)
          after: IfcOwnerHistory(ChangeAction=.ADDED.)
    - schemas: [IFC4, IFC4X3_ADD2]
      for:
        - IfcBuildingElementProxy
        - IfcCableCarrierFitting
        - IfcCableCarrierFittingType
        - IfcFireSuppressionTerminal
        - IfcFireSuppressionTerminalType
        - IfcGeographicElement
        - IfcGeographicElementType
        - IfcSpace
        - IfcSpaceType
        - IfcWall
        - IfcWallType
      require: PredefinedType not in deprecated_items
      headline: Deprecated predefined types are used
      message: the predefined type {PredefinedType} of {type_of(self)} is deprecated in {schema}
      labels: { PredefinedType: deprecated }
      help:
        PredefinedType == .ELEMENTEDWALL.: Use another predefined type, and aggregate the wall's parts instead.
        PredefinedType in [.POLYGONAL., .STANDARD.]: Use SOLIDWALL or another predefined type instead.
        PredefinedType in [.CROSS., .TEE.]: Use JUNCTION instead.
        PredefinedType == .REDUCER.: Use TRANSITION instead.
        PredefinedType in [.EXTERNAL., .INTERNAL.]: Use IsExternal in Pset_SpaceCommon instead.
        PredefinedType == .PROVISIONFORSPACE.: Use an IfcVirtualElement of type CLEARANCE instead.
        PredefinedType == .PROVISIONFORVOID.: Use an IfcVirtualElement of type PROVISIONFORVOID instead.
        PredefinedType == .SOIL_BORING_POINT.: Use an IfcBorehole instead.
        PredefinedType == .SPRINKLERDEFLECTOR.: Use SPRINKLER for the whole sprinkler instead.
        else: Use another predefined type instead.
      mended_by: modeller
    - schemas: [IFC4X3_ADD2]
      for: IfcShapeRepresentation
      require: RepresentationType != 'PointCloud'
      headline: A deprecated type of shape is used
      message: the representation type "PointCloud" is deprecated
      labels: { RepresentationType: deprecated }
      help: Export "Point" instead, which also stands for many points.
    - for: IfcPropertySet
      require: Name not in deprecated_property_sets
      headline: A deprecated property set is used
      message: "{Name} is deprecated"
      labels: { Name: deprecated }
      help: Export layers as IfcPresentationLayerAssignment and colours as styles instead.
  examples:
    pass:
      - IfcWall(); IfcTextLiteralWithExtent()
      - { schemas: [IFC2X3], data: "IfcWallStandardCase(); IfcFlowSegment()" }
      - { schemas: [IFC2X3, IFC4], data: "IfcBuildingStorey(Elevation=3); IfcTrapeziumProfileDef()" }
      - { schemas: [IFC4], data: "IfcSpace(PredefinedType=.INTERNAL.)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcWall(PredefinedType=.ELEMENTEDWALL.)" }
    fail:
      - { schemas: [IFC4, IFC4X3_ADD2], data: "@from_archicad; IfcFlowTerminal()" }
      - IfcTextLiteral()
      - IfcPropertySet(Name='Pset_Draughting')
      - IfcFillAreaStyleHatching(PointOfReferenceHatchLine=IfcCartesianPoint((0, 0)))
      - { schemas: [IFC2X3], data: "IfcRepresentationContext()" }
      - { schemas: [IFC2X3], data: "IfcOwnerHistory(ChangeAction=.MODIFIEDADDED.)" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcWallStandardCase()" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcFlowSegment()" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcStairFlight(RiserHeight=0.17)" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcReinforcingBar(SteelGrade='B500B')" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcTendon(NominalDiameter=0.015)" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcWallType(PredefinedType=.STANDARD.)" }
      - { schemas: [IFC4], data: "IfcRelAssignsToGroup(RelatedObjectsType=.PRODUCT.)" }
      - { schemas: [IFC4], data: "IfcDoorPanelProperties(ShapeAspectStyle=IfcShapeAspect())" }
      - { schemas: [IFC4X3_ADD2], data: "IfcTrapeziumProfileDef()" }
      - { schemas: [IFC4X3_ADD2], data: "IfcSite(SiteAddress=IfcPostalAddress(), LandTitleNumber='12/7')" }
      - { schemas: [IFC4X3_ADD2], data: "IfcBuilding(ElevationOfTerrain=412)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcBuildingStorey(Elevation=3)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcBuildingStorey(Elevation=0)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcSite(LandTitleNumber='')" }
      - { schemas: [IFC4X3_ADD2], data: "IfcPile(ConstructionType=.CAST_IN_PLACE.)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcSpace(PredefinedType=.INTERNAL.)" }
      - { schemas: [IFC4X3_ADD2], data: "IfcShapeRepresentation(RepresentationType='PointCloud')" }

# `ifclint explain` shows the tables below too.

# From each check it takes the `schemas`, the entities under `for` and the `help`.
- table: deprecated_attributes
  rows:
    hatching: { check: *hatching, names: [PointOfReferenceHatchLine] }
    assignments: { check: *assignments, names: [RelatedObjectsType] }
    stair_flights: { check: *stair_flights, names: [NumberOfRisers, NumberOfTreads, RiserHeight, TreadLength] }
    reinforcement: { check: *reinforcement, names: [SteelGrade] }
    linings_and_panels: { check: *linings_and_panels, names: [ShapeAspectStyle] }
    tendons:
      check: *tendons
      names: [NominalDiameter, CrossSectionArea, SheathDiameter, TensionForce, PreStress, FrictionCoefficient,
        AnchorageSlip, MinCurvatureRadius]
    tendon_sizes: { check: *tendon_sizes, names: [NominalDiameter, CrossSectionArea] }
    addresses: { check: *addresses, names: [BuildingAddress, SiteAddress, Addresses] }
    land_titles: { check: *land_titles, names: [LandTitleNumber] }
    building_elevations: { check: *building_elevations, names: [ElevationOfRefHeight, ElevationOfTerrain] }
    storey_elevations: { check: *storey_elevations, names: [Elevation] }
    others:
      check: *others
      names: [ConstructionType, DiffuseTransmissionColour, ReflectionColour, TransmissionColour, Parameter]

- table: deprecated_property_sets
  rows: [Pset_Draughting]

# Each item with its enumeration. Among the entities that IFC102 looks at, no other has that item.
- table: deprecated_items
  schemas: [IFC2X3]
  rows:
    MODIFIEDADDED: IfcChangeActionEnum
    MODIFIEDDELETED: IfcChangeActionEnum

- table: deprecated_items
  schemas: [IFC4]
  rows:
    ELEMENTEDWALL: IfcWallTypeEnum
    POLYGONAL: IfcWallTypeEnum
    STANDARD: IfcWallTypeEnum

- table: deprecated_items
  schemas: [IFC4X3_ADD2]
  rows:
    CROSS: IfcCableCarrierFittingTypeEnum
    EXTERNAL: IfcSpaceTypeEnum
    INTERNAL: IfcSpaceTypeEnum
    POLYGONAL: IfcWallTypeEnum
    PROVISIONFORSPACE: IfcBuildingElementProxyTypeEnum
    PROVISIONFORVOID: IfcBuildingElementProxyTypeEnum
    REDUCER: IfcCableCarrierFittingTypeEnum
    SOIL_BORING_POINT: IfcGeographicElementTypeEnum
    SPRINKLERDEFLECTOR: IfcFireSuppressionTerminalTypeEnum
    STANDARD: IfcWallTypeEnum
    TEE: IfcCableCarrierFittingTypeEnum
