# Derived attributes of operators, curves, edges and contexts.

- derive: Scl
  for: IfcCartesianTransformationOperator
  value: Scale ?? 1

- derive: Scl2
  for: [IfcCartesianTransformationOperator2DnonUniform, IfcCartesianTransformationOperator3DnonUniform]
  value: Scale2 ?? Scl

- derive: Scl3
  for: IfcCartesianTransformationOperator3DnonUniform
  value: Scale3 ?? Scl

# A segment's transition is to the next one, and the last segment's back to the first.
- derive: ClosedCurve
  for: IfcCompositeCurve
  value: Segments[-1].Transition != .DISCONTINUOUS.

- derive: EdgeStart
  for: IfcOrientedEdge
  value: if Orientation then EdgeElement.EdgeStart else EdgeElement.EdgeEnd

- derive: EdgeEnd
  for: IfcOrientedEdge
  value: if Orientation then EdgeElement.EdgeEnd else EdgeElement.EdgeStart

- derive: WorldCoordinateSystem
  for: IfcGeometricRepresentationSubContext
  value: ParentContext.WorldCoordinateSystem

- derive: CoordinateSpaceDimension
  for: IfcGeometricRepresentationSubContext
  value: ParentContext.CoordinateSpaceDimension

- derive: Precision
  for: IfcGeometricRepresentationSubContext
  value: ParentContext.Precision ?? 0.00001

# Unset where the parent's is: the standard's default, the world's y axis, is no instance of the file.
- derive: TrueNorth
  for: IfcGeometricRepresentationSubContext
  value: ParentContext.TrueNorth
