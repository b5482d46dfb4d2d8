<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="ifclint" tests="118" failures="1" errors="0" skipped="0">
  <testsuite name="corpus/frame/frame-faulty.ifc" tests="118" failures="1" errors="0" skipped="0">
    <properties>
      <property name="standard" value="does-not-conform"/>
      <property name="requirements" value="not-checked"/>
    </properties>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="BLT000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GEM003"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GEM004"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GEM051"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GEM052"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GRF000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GRF003"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GRF004"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="GRF005"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IFC101"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IFC102"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IFC106"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcAxis2Placement3D.AxisAndRefDirProvision"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcAxis2Placement3D.AxisIs3D"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcAxis2Placement3D.AxisToRefDirPosition"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcAxis2Placement3D.LocationIs3D"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcAxis2Placement3D.RefDirIs3D"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcBuildingElement.MaxOneMaterialAssociation"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcCartesianPoint.CP2Dor3D"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcDerivedProfileDef.InvariantProfileType"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcDimensionCount.WR1"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcDirection.MagnitudeGreaterZero"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcElementQuantity.UniqueQuantityNames"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcExtrudedAreaSolid.ValidExtrusionDirection"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcGeometricRepresentationContext.North2D"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcGeometricRepresentationSubContext.NoCoordOperation"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcGeometricRepresentationSubContext.ParentNoSub"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcGeometricRepresentationSubContext.UserTargetProvided"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcIShapeProfileDef.ValidFilletRadius"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcIShapeProfileDef.ValidFlangeThickness"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcIShapeProfileDef.ValidWebThickness"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcLocalPlacement.WR21"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcNamedUnit.WR1"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcNonNegativeLengthMeasure.NotNegative"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcObject.UniquePropertySetNames"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcPositiveLengthMeasure.WR1"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProduct.PlacementForShapeRepresentation"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProductDefinitionShape.OnlyShapeModel"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProject.CorrectContext"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProject.HasName"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProject.NoDecomposition"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcProjectedCRS.IsLengthUnit"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcPropertySet.ExistsName"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcPropertySet.UniquePropertyNames"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcQuantityLength.WR22"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRelAggregates.NoSelfReference"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRelAssociatesMaterial.AllowedElements"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRelAssociatesMaterial.NoVoidElement"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRelContainedInSpatialStructure.WR31"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRelDefinesByProperties.NoRelatedTypeObject"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRepresentationContextSameWCS"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcRoundedRectangleProfileDef.ValidRadius">
      <failure message="corner radius 60 mm does not fit a 200 × 100 mm rectangle">corpus/frame/frame-faulty.ifc:35:68: error: corner radius 60 mm does not fit a 200 × 100 mm rectangle
  Affects IfcColumn &quot;C-1&quot; (0Ten5eumkTBmKnyOOwiA79) on Ground floor, among others.
  Reduce the radius to 50 mm or less, or make both sides at least 120 mm.</failure>
    </testcase>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeModel.WR11"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeRepresentation.CorrectContext"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeRepresentation.CorrectItemsForType"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeRepresentation.HasRepresentationIdentifier"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeRepresentation.HasRepresentationType"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcShapeRepresentation.NoTopologicalItem"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcSingleProjectInstance"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcSpatialStructureElement.WR41"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcSweptAreaSolid.SweptAreaType"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcUShapeProfileDef.ValidFlangeThickness"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcUShapeProfileDef.ValidWebThickness"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="IfcUnitAssignment.WR01"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="LOP000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="MAT000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="OJP000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="PJS000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="PJS003"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="PJS101"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="PSE001"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="PSE002"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="QTY000"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="QTY001"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="SPS002"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="SPS005"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="SPS007"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="SPS008"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.application-name"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.author"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.authorization"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.company-name"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.description">
      <system-out>corpus/frame/frame-faulty.ifc:3:18: warning: &quot;DesignTransferView&quot; is not an official view of IFC4
  Choose ReferenceView_V1.2 or IFC4Precast in the export settings. If they offer none of these, the exporter needs an update.</system-out>
    </testcase>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.length"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.organization"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.originating-system"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.structure"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.time-stamp"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="header.version"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="profile.cycle"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="profile.placement-cycle"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="profile.radius"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="profile.slope"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="profile.trapezium-overhang">
      <system-out>corpus/frame/frame-faulty.ifc:37:70: warning: the top of IfcTrapeziumProfileDef &quot;Footing 900/500&quot; (#32) overhangs its bottom, so programs place it 50 mm apart
  Affects IfcFooting &quot;F-1&quot; (1wW9X1WyrhGMAlXmKDozqn) on Ground floor, among others.
  Export the shape as an IfcArbitraryClosedProfileDef, which every program places alike.</system-out>
    </testcase>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.abstract-entity"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.attribute-count"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.bounds"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.derived-value"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.enumeration"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.global-id"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.inverse"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.missing-value"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.reference"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.repeated-item"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.type"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.unique"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.unknown-entity"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="schema.width"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.case"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.duplicate-name"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.encoding"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.file-type"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.limit"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.number"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.record"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.sections"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.string"/>
    <testcase classname="corpus/frame/frame-faulty.ifc" name="syntax.value"/>
  </testsuite>
</testsuites>
