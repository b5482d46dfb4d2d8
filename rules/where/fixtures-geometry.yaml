# Records that the examples of the geometric rules share.

# A curve's number is its dimension.
- fixture: curves_2d_3d
  data: |
    #2=IfcPolyline((IfcCartesianPoint((0, 0)), IfcCartesianPoint((100, 0))));
    #3=IfcPolyline((IfcCartesianPoint((0, 0, 0)), IfcCartesianPoint((100, 0, 0))));

- fixture: endless_line
  data: |
    #4=IfcLine(IfcCartesianPoint((0, 0, 0)), IfcVector(IfcDirection((1, 0, 0)), 1));

- fixture: area_and_curve_profiles
  data: |
    #11=IfcCircleProfileDef(.AREA., 'Bar', Radius=10);
    #12=IfcCircleProfileDef(.CURVE., 'Ring', Radius=10);

# Two curves on one plane, and a third on another.
- fixture: curves_on_planes
  data: |
    #21=IfcPlane(IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0))));
    #22=IfcPlane(IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 5))));
    #23=IfcPcurve(#21); #24=IfcPcurve(#21); #25=IfcPcurve(#22);

# The edges #41, #42 and #43 run round a triangle, and #44 is #42 reversed.
- fixture: triangle_of_edges
  data: |
    #31=IfcVertex(); #32=IfcVertex(); #33=IfcVertex(); #34=IfcEdge(#32, #33);
    #41=IfcOrientedEdge(EdgeElement=IfcEdge(#31, #32), Orientation=.T.);
    #42=IfcOrientedEdge(EdgeElement=#34, Orientation=.T.);
    #43=IfcOrientedEdge(EdgeElement=IfcEdge(#31, #33), Orientation=.F.);
    #44=IfcOrientedEdge(EdgeElement=#34, Orientation=.F.);
