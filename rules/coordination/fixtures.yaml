# Records that the examples of this layer share, beside those of `quality`. Lengths are in metres.

# #21 is half a metre along x, #22 is 3 along x and 20 along y, and #23 is 0.15 along y.
- fixture: small_shifts
  data: |
    #21=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0.5, 0, 0))));
    #22=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((3, 20, 0))));
    #23=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0.15, 0))));

- fixture: one_model
  data: "@wall_and_door_shapes; @places; @small_shifts; #20=IfcProject(Name='Hall');"

# #31 is a block of 10 by 10 by 3, and #32 a slab that would lie on it.
- fixture: block_and_lid
  data: |
    @one_model;
    #30=IfcRectangleProfileDef(.AREA., $, #6, XDim=10, YDim=10);
    #31=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(
      IfcExtrudedAreaSolid(#30, #7, IfcDirection((0, 0, 1)), 3)))));
    #32=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(
      IfcExtrudedAreaSolid(#30, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 3))), IfcDirection((0, 0, 1)), 0.2)))));

# The example gives #41, the place of the lower storey.
- fixture: storeys_at
  data: |
    #42=IfcLocalPlacement($, IfcAxis2Placement3D(#41)); #43=IfcBuilding();
    IfcRelAggregates(RelatingObject=#20, RelatedObjects=(#43));
    IfcRelAggregates(RelatingObject=#43, RelatedObjects=(IfcBuildingStorey(Name='Level 0', ObjectPlacement=#42),
      IfcBuildingStorey(Name='Level 1', ObjectPlacement=IfcLocalPlacement(#42, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 3)))))));
