# Dim: whether an item lies in the plane (2) or in space (3). It is unset where the standard
# leaves it open, as for a surface curve, and a rule that compares it then passes.

# Points, directions and placements. A list of a length that the schema forbids is a fault of its own,
# and gives no dimension that others could be blamed for.

- derive: Dim
  for: IfcCartesianPoint
  value: if 1 <= count(Coordinates) <= 3 then count(Coordinates) else unset

- derive: Dim
  for: IfcDirection
  value: if 2 <= count(DirectionRatios) <= 3 then count(DirectionRatios) else unset

- derive: Dim
  for: IfcVector
  value: Orientation.Dim

- derive: Dim
  for: IfcPlacement
  value: Location.Dim

- derive: Dim
  for: IfcCartesianTransformationOperator
  value: LocalOrigin.Dim

- derive: Dim
  for: [IfcPointOnCurve, IfcPointByDistanceExpression]
  value: BasisCurve.Dim

- derive: Dim
  for: IfcPointOnSurface
  value: BasisSurface.Dim

- derive: Dim
  for: IfcCartesianPointList2D
  value: 2

- derive: Dim
  for: IfcCartesianPointList3D
  value: 3

# Curves

- derive: Dim
  for: IfcLine
  value: Pnt.Dim

- derive: Dim
  for: [IfcConic, IfcSpiral]
  value: Position.Dim

- derive: Dim
  for: IfcPolyline
  value: Points[1].Dim

- derive: Dim
  for: IfcIndexedPolyCurve
  value: Points.Dim

- derive: Dim
  for: IfcBSplineCurve
  value: ControlPointsList[1].Dim

- derive: Dim
  for: IfcTrimmedCurve
  value: BasisCurve.Dim

- derive: Dim
  for: IfcCompositeCurve
  value: Segments[1].Dim

- derive: Dim
  for: [IfcCompositeCurveSegment, IfcCurveSegment]
  value: ParentCurve.Dim

- derive: Dim
  for: IfcPolynomialCurve
  value: if Position.Dim == 2 and not exists(CoefficientsZ) then 2 else 3

- derive: Dim
  for: IfcOffsetCurve2D
  value: 2

- derive: Dim
  for:
    - IfcOffsetCurve3D
    - IfcOffsetCurveByDistances
    - IfcPcurve
    - IfcGradientCurve
    - IfcSegmentedReferenceCurve
  value: 3

# Surfaces

- derive: Dim
  for: IfcSurface
  schemas: [IFC4, IFC4X3_ADD2]
  value: 3

- derive: Dim
  for: [IfcElementarySurface, IfcSweptSurface]
  schemas: [IFC2X3]
  value: Position.Dim

- derive: Dim
  for: [IfcCurveBoundedPlane, IfcRectangularTrimmedSurface]
  schemas: [IFC2X3]
  value: BasisSurface.Dim

# Solids and other models

- derive: Dim
  for:
    - IfcSolidModel
    - IfcHalfSpaceSolid
    - IfcCsgPrimitive3D
    - IfcBoundingBox
    - IfcSectionedSpine
    - IfcFaceBasedSurfaceModel
    - IfcShellBasedSurfaceModel
    - IfcTessellatedFaceSet
  value: 3

- define: has_boolean_cycle
  value: >-
    not is_empty(cycles(
      [result, operand] for result in instances(IfcBooleanResult)
      for operand in [result.FirstOperand, result.SecondOperand] as IfcBooleanResult))

# Every operand is a solid, so a long chain of cuts need not be walked again for each of its links.
# A result that contains itself has no dimension, and the walk leaves it undecided.
- derive: Dim
  for: IfcBooleanResult
  value: if has_boolean_cycle then min(FirstOperand.Dim, SecondOperand.Dim) else 3

# The schema asks any one member, since they must all agree.
- derive: Dim
  for: IfcGeometricSet
  value: max(Elements.Dim)
