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
    - for: IfcFillAreaStyleHatching
      each: name in ['PointOfReferenceHatchLine']
      require: &left_out not exists(self[name])
      message: &attribute "{name} of {type_of(self)} is deprecated in {schema}"
      labels: &marked { "self[name]": should be $ }
      help: Leave it out, and place the hatching with PatternStart.
    - schemas: [IFC4, IFC4X3_ADD2]
      for: IfcRelAssigns
      each: name in ['RelatedObjectsType']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out. The classes of the related objects say the same.
    - schemas: [IFC4, IFC4X3_ADD2]
      for: IfcStairFlight
      each: name in ['NumberOfRisers', 'NumberOfTreads', 'RiserHeight', 'TreadLength']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in Pset_StairFlightCommon instead.
    - schemas: [IFC4, IFC4X3_ADD2]
      for: IfcReinforcingElement
      each: name in ['SteelGrade']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Associate the steel as a material instead.
    - schemas: [IFC4]
      for: [IfcDoorLiningProperties, IfcDoorPanelProperties, IfcWindowLiningProperties, IfcWindowPanelProperties]
      each: name in ['ShapeAspectStyle']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out. A shape aspect belongs to the shape of the door or window.
    - schemas: [IFC4]
      for: [IfcTendon, IfcTendonType]
      each: >-
        name in ['NominalDiameter', 'CrossSectionArea', 'SheathDiameter', 'TensionForce', 'PreStress',
                 'FrictionCoefficient', 'AnchorageSlip', 'MinCurvatureRadius']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in a property set instead.
    - schemas: [IFC4X3_ADD2]
      for: IfcTendon
      each: name in ['NominalDiameter', 'CrossSectionArea']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Give the value in the tendon's type instead.
    - schemas: [IFC4X3_ADD2]
      for: [IfcBuilding, IfcSite, IfcOrganization, IfcPerson]
      each: name in ['BuildingAddress', 'SiteAddress', 'Addresses']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the address as Pset_Address on the building, site or actor instead.
    - schemas: [IFC4X3_ADD2]
      for: IfcSite
      each: name in ['LandTitleNumber']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export it as LandTitleID in Pset_LandRegistration instead.
    - schemas: [IFC4X3_ADD2]
      for: IfcBuilding
      each: name in ['ElevationOfRefHeight', 'ElevationOfTerrain']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export the value in Pset_BuildingCommon instead.
    - schemas: [IFC4X3_ADD2]
      for: IfcBuildingStorey
      each: name in ['Elevation']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Export it as ElevationOfSSLRelative or ElevationOfFFLRelative in Pset_BuildingStoreyCommon instead.
    - schemas: [IFC4X3_ADD2]
      for: [IfcPile, IfcSurfaceStyleRendering, IfcSurfaceTexture, IfcTextureCoordinateGenerator]
      each: >-
        name in ['ConstructionType', 'DiffuseTransmissionColour', 'ReflectionColour',
                 'TransmissionColour', 'Parameter']
      require: *left_out
      message: *attribute
      labels: *marked
      help: Leave it out.

    # Values
    - schemas: [IFC2X3]
      for: IfcOwnerHistory
      require: ChangeAction not in [.MODIFIEDADDED., .MODIFIEDDELETED.]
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
      require: PredefinedType not in deprecated_predefined_types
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
      require: Name != 'Pset_Draughting'
      headline: A deprecated property set is used
      message: Pset_Draughting is deprecated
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

# Among the entities that IFC102 looks at, each of these items belongs to one enumeration only.
- table: deprecated_predefined_types
  schemas: [IFC4]
  rows: [ELEMENTEDWALL, POLYGONAL, STANDARD]

- table: deprecated_predefined_types
  schemas: [IFC4X3_ADD2]
  rows: [CROSS, EXTERNAL, INTERNAL, POLYGONAL, PROVISIONFORSPACE, PROVISIONFORVOID, REDUCER,
    SOIL_BORING_POINT, SPRINKLERDEFLECTOR, STANDARD, TEE]
