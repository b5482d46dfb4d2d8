# Records that the examples of this layer share. Their lengths are in metres.

# #1 is 4 long, 0.2 thick and 3 high, and #2 is 1 by 0.2 by 2. Both are centred in plan.
- fixture: wall_and_door_shapes
  data: |
    #6=IfcAxis2Placement2D(IfcCartesianPoint((0, 0))); #7=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)));
    #8=IfcExtrudedAreaSolid(IfcRectangleProfileDef(.AREA., $, #6, XDim=4, YDim=0.2), #7, IfcDirection((0, 0, 1)), 3);
    #9=IfcExtrudedAreaSolid(IfcRectangleProfileDef(.AREA., $, #6, XDim=1, YDim=0.2), #7, IfcDirection((0, 0, 1)), 2);
    #1=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#8))));
    #2=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#9))));

# 0.2, 1 and 2 along y; 3 up; 5,000 and 50,000 along x.
- fixture: places
  data: |
    #11=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0.2, 0))));
    #12=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 1, 0))));
    #13=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 2, 0))));
    #14=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 3))));
    #15=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((5000, 0, 0))));
    #16=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((50000, 0, 0))));

# #3 is an L in plan, with legs of 10 that pass the origin at a distance.
- fixture: angled_shape
  data: |
    #4=IfcCartesianPoint((-5, -5));
    #3=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(
      IfcExtrudedAreaSolid(IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((
        #4, IfcCartesianPoint((5, -5)), IfcCartesianPoint((5, -4)), IfcCartesianPoint((-4, -4)),
        IfcCartesianPoint((-4, 5)), IfcCartesianPoint((-5, 5)), #4))),
        IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0))), IfcDirection((0, 0, 1)), 3)))));
