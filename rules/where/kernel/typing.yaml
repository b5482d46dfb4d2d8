# What the standard repeats for nearly every class of element: that its type object is of the
# matching class, and that an occurrence or a type of a user-defined kind names that kind.

- id: <entity>.<label>
  title: An <entity> is typed by an <entity>Type
  logic: express
  repeat:
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectTypeAssigned
      entity: &elements_since_ifc4 [
        IfcActuator, IfcAirTerminal, IfcAirTerminalBox, IfcAirToAirHeatRecovery, IfcAlarm,
        IfcAudioVisualAppliance, IfcBeam, IfcBoiler, IfcBuildingElementPart,
        IfcBuildingElementProxy, IfcBurner, IfcCableCarrierFitting, IfcCableCarrierSegment,
        IfcCableFitting, IfcCableSegment, IfcChiller, IfcChimney, IfcCoil, IfcColumn,
        IfcCommunicationsAppliance, IfcCompressor, IfcCondenser, IfcController, IfcCooledBeam,
        IfcCoolingTower, IfcCovering, IfcCurtainWall, IfcDamper, IfcDiscreteAccessory,
        IfcDistributionChamberElement, IfcDuctFitting, IfcDuctSegment, IfcDuctSilencer,
        IfcElectricAppliance, IfcElectricDistributionBoard, IfcElectricFlowStorageDevice,
        IfcElectricGenerator, IfcElectricMotor, IfcElectricTimeControl, IfcElementAssembly,
        IfcEngine, IfcEvaporativeCooler, IfcEvaporator, IfcFan, IfcFastener, IfcFilter,
        IfcFireSuppressionTerminal, IfcFlowInstrument, IfcFlowMeter, IfcFooting, IfcFurniture,
        IfcGeographicElement, IfcHeatExchanger, IfcHumidifier, IfcInterceptor, IfcJunctionBox,
        IfcLamp, IfcLightFixture, IfcMechanicalFastener, IfcMedicalDevice, IfcMember,
        IfcMotorConnection, IfcOutlet, IfcPile, IfcPipeFitting, IfcPipeSegment, IfcPlate,
        IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit, IfcPump, IfcRailing, IfcRamp,
        IfcRampFlight, IfcReinforcingBar, IfcReinforcingMesh, IfcRoof, IfcSanitaryTerminal,
        IfcSensor, IfcShadingDevice, IfcSlab, IfcSolarDevice, IfcSpace, IfcSpaceHeater,
        IfcSpatialZone, IfcStackTerminal, IfcStair, IfcStairFlight, IfcSwitchingDevice,
        IfcSystemFurnitureElement, IfcTank, IfcTendon, IfcTendonAnchor, IfcTransportElement,
        IfcTubeBundle, IfcUnitaryControlElement, IfcUnitaryEquipment, IfcValve,
        IfcVibrationIsolator, IfcWall, IfcWasteTerminal,
      ]
    - schemas: [IFC4X3_ADD2]
      label: CorrectTypeAssigned
      entity: &elements_since_ifc4x3 [
        IfcBearing, IfcCaissonFoundation, IfcConveyorSegment, IfcCourse, IfcDistributionBoard,
        IfcElectricFlowTreatmentDevice, IfcImpactProtectionDevice, IfcKerb, IfcLiquidTerminal,
        IfcMobileTelecommunicationsAppliance, IfcMooringDevice, IfcNavigationElement, IfcPavement,
        IfcRail, IfcSign, IfcSignal, IfcTendonConduit, IfcTrackElement, IfcVehicle,
        IfcVibrationDamper,
      ]
    - schemas: [IFC4X3_ADD2]
      label: CorrectTypeAssigned
      entity: [IfcDeepFoundation, IfcDoor, IfcTransformer, IfcWindow]
    - { schemas: [IFC4], label: CorrectStyleAssigned, entity: [IfcDoor, IfcWindow] }
  for: <entity>
  when: not is_empty(IsTypedBy)
  each: type in IsTypedBy.RelatingType
  require: type is <entity>Type
  headline: Elements have a type of another class
  message: "{self} is typed by {type}, which is not an <entity>Type"
  labels:
    self: needs an <entity>Type
    IsTypedBy.RelatingType: assigns an {type_of(type)}
  help: Export the type as <entity>Type, or give the element the class that matches its type.
  why: &why_type_matches >-
    An element inherits properties, materials and shape from its type. If their classes differ,
    programs disagree on what the element is.
  mended_by: modeller
  examples:
    pass: ["IfcRelDefinesByType(RelatedObjects=(<entity>()), RelatingType=<entity>Type())"]
    fail:
      - "IfcRelDefinesByType(RelatedObjects=(<entity>()), RelatingType=IfcTypeProduct())"
      - >-
        #1=<entity>(); IfcRelDefinesByType(RelatedObjects=(#1), RelatingType=<entity>Type());
        IfcRelDefinesByType(RelatedObjects=(#1), RelatingType=IfcTypeProduct())
    na: ["<entity>()"]

- id: IfcTransformer.CorrectTypeAssigned
  title: An IfcTransformer is typed by an IfcTransformerType
  schemas: [IFC4]
  logic: express
  for: IfcTransformer
  each: type in IsTypedBy.RelatingType
  checks:
    - require: type is IfcTransformerType
      headline: Transformers have a type of another class
      message: "{self} is typed by {type}, which is not an IfcTransformerType"
      labels:
        self: needs an IfcTransformerType
        IsTypedBy.RelatingType: assigns an {type_of(type)}
      help: Export the type as IfcTransformerType, or give the element the class that matches its type.
      mended_by: modeller
    - require: type is not IfcTransformerType
      headline: The official rule rejects correctly typed transformers
      message: "{self} is rightly typed by {type}, yet IFC4 as printed rejects that"
      labels:
        self: has the right type
      help: Nothing needs fixing, but other validators may report an error here.
      erratum: IFC4 misspells the class as IFCTRANFORMERTYPE, so no typed transformer meets the rule.
  why: *why_type_matches
  examples:
    pass: ["IfcTransformer()"]
    fail:
      - "IfcRelDefinesByType(RelatedObjects=(IfcTransformer()), RelatingType=IfcPumpType())"
      - "IfcRelDefinesByType(RelatedObjects=(IfcTransformer()), RelatingType=IfcTransformerType())"

- id: <entity>.<label>
  title: An <entity> of a user-defined kind names it in ObjectType
  logic: express
  repeat:
    - { schemas: [IFC4, IFC4X3_ADD2], label: CorrectPredefinedType, entity: *elements_since_ifc4 }
    - { schemas: [IFC4X3_ADD2], label: CorrectPredefinedType, entity: *elements_since_ifc4x3 }
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectPredefinedType
      entity: [
        IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
        IfcConstructionProductResource, IfcCrewResource, IfcEvent, IfcLaborResource, IfcProcedure,
        IfcSubContractResource, IfcTask, IfcTransformer, IfcWorkCalendar, IfcWorkPlan,
        IfcWorkSchedule,
      ]
    - schemas: [IFC4X3_ADD2]
      label: CorrectPredefinedType
      entity: [
        IfcBridge, IfcBridgePart, IfcBuildingSystem, IfcBuiltSystem, IfcDistributionSystem, IfcDoor,
        IfcEarthworksCut, IfcEarthworksFill, IfcFacilityPartCommon, IfcGeotechnicalStratum,
        IfcMarineFacility, IfcMarinePart, IfcOpeningElement, IfcProjectionElement, IfcRailway,
        IfcRailwayPart, IfcReinforcedSoil, IfcRoad, IfcRoadPart, IfcStructuralAnalysisModel,
        IfcSurfaceFeature, IfcVirtualElement, IfcVoidingFeature, IfcWindow,
      ]
    - schemas: [IFC4, IFC4X3_ADD2]
      label: HasObjectType
      entity: [
        IfcStructuralCurveAction, IfcStructuralCurveMember, IfcStructuralCurveReaction,
        IfcStructuralSurfaceAction, IfcStructuralSurfaceMember,
      ]
    - schemas: [IFC4]
      label: HasObjectType
      entity: [IfcStructuralAnalysisModel, IfcSurfaceFeature, IfcVoidingFeature]
    - { schemas: [IFC4, IFC4X3_ADD2], label: HasPredefinedType, entity: IfcStructuralSurfaceReaction }
    - { schemas: [IFC2X3], label: WR1, entity: [IfcElementAssembly, IfcFooting, IfcPile, IfcTendon] }
    - { schemas: [IFC2X3], label: WR61, entity: [IfcCovering, IfcRailing, IfcSlab] }
    - { label: WR31, entity: IfcOccupant }
  for: <entity>
  when: PredefinedType == .USERDEFINED.
  require: exists(ObjectType)
  headline: User-defined kinds have no name
  fault: unnamed-kind
  message: "{self} is of a user-defined kind, but does not say which"
  labels:
    ObjectType: ObjectType is unset
    PredefinedType: calls for an ObjectType
  help: Name the kind in ObjectType, or choose a standard PredefinedType.
  why: &why_kind_is_named >-
    USERDEFINED only says that no standard kind fits. Without a name for the kind, schedules and
    filters have nothing to sort by.
  mended_by: modeller
  examples:
    pass: ["<entity>(PredefinedType=.USERDEFINED., ObjectType='Custom')"]
    fail: ["<entity>(PredefinedType=.USERDEFINED.)"]
    na: ["<entity>()"]

- id: <entity>Type.<label>
  title: An <entity>Type of a user-defined kind names it in <name>
  logic: express
  repeat:
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectPredefinedType
      name: ElementType
      entity: *elements_since_ifc4
    - schemas: [IFC4X3_ADD2]
      label: CorrectPredefinedType
      name: ElementType
      entity: *elements_since_ifc4x3
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectPredefinedType
      name: ElementType
      entity: [IfcDoor, IfcTransformer, IfcWindow]
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectPredefinedType
      name: ProcessType
      entity: [IfcEvent, IfcProcedure, IfcTask]
    - schemas: [IFC4, IFC4X3_ADD2]
      label: CorrectPredefinedType
      name: ResourceType
      entity: [
        IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
        IfcConstructionProductResource, IfcCrewResource, IfcLaborResource, IfcSubContractResource,
      ]
    - schemas: [IFC2X3]
      label: WR1
      name: ElementType
      entity: [
        IfcAirTerminal, IfcAirTerminalBox, IfcAirToAirHeatRecovery, IfcBoiler,
        IfcCableCarrierFitting, IfcChiller, IfcCoil, IfcCompressor, IfcCondenser, IfcCooledBeam,
        IfcCoolingTower, IfcDamper, IfcDuctSegment, IfcDuctSilencer, IfcEvaporativeCooler,
        IfcEvaporator, IfcFan, IfcFilter, IfcFlowMeter, IfcGasTerminal, IfcHeatExchanger,
        IfcHumidifier, IfcPipeFitting, IfcPipeSegment, IfcPump, IfcSpaceHeater, IfcTank,
        IfcTubeBundle, IfcUnitaryEquipment, IfcValve, IfcVibrationIsolator,
      ]
    - { schemas: [IFC2X3], label: WR2, name: ElementType, entity: IfcDuctFitting }
  for: <entity>Type
  when: PredefinedType == .USERDEFINED.
  require: exists(<name>)
  headline: User-defined kinds of types have no name
  fault: unnamed-kind
  message: "{self} is of a user-defined kind, but does not say which"
  labels:
    <name>: <name> is unset
    PredefinedType: calls for a name in <name>
  help: Name the kind in <name>, or choose a standard PredefinedType.
  why: *why_kind_is_named
  mended_by: modeller
  examples:
    pass: ["<entity>Type(PredefinedType=.USERDEFINED., <name>='Custom')"]
    fail: ["<entity>Type(PredefinedType=.USERDEFINED.)"]
    na: ["<entity>Type()"]
