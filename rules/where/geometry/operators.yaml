# The transformations of derived profiles and mapped items.

- id: IfcCartesianTransformationOperator.ScaleGreaterZero
  id_in: { IFC2X3: IfcCartesianTransformationOperator.WR1 }
  title: A transformation scales by a positive factor
  logic: express
  for: IfcCartesianTransformationOperator
  require: Scl > 0
  headline: Shapes are scaled by zero or less
  message: the transformation scales by {Scl}
  labels:
    Scale: must be greater than zero
  help: Write a positive scale, or leave it unset for 1. To mirror, write out all the axes and reverse one.
  why: A scale of zero collapses the shape to a point, and mirroring is the job of the axes.
  examples:
    pass: ["IfcCartesianTransformationOperator2D(Scale=0.5)", "IfcCartesianTransformationOperator3D()"]
    fail: ["IfcCartesianTransformationOperator2D(Scale=0)", "IfcCartesianTransformationOperator3D(Scale=-1)"]

- id: IfcCartesianTransformationOperator<n>DnonUniform.Scale<k>GreaterZero
  id_in: { IFC2X3: IfcCartesianTransformationOperator<n>DnonUniform.<label> }
  logic: express
  repeat:
    - { n: [2, 3], k: 2, axis: y, label: WR1 }
    - { n: 3, k: 3, axis: z, label: WR2 }
  title: A non-uniform transformation scales <axis> by a positive factor
  for: IfcCartesianTransformationOperator<n>DnonUniform
  require: Scl<k> > 0
  headline: Shapes are scaled by zero or less along one axis
  message: the transformation scales <axis> by {Scl<k>}
  labels:
    Scale<k>:
      exists(Scale<k>): must be greater than zero
      else: unset, so Scale applies
  help: Write a positive scale. To mirror, reverse Axis<k> instead.
  why: A scale of zero flattens the shape, and mirroring is the job of the axes.
  examples:
    pass: ["IfcCartesianTransformationOperator<n>DnonUniform(Scale<k>=2)"]
    fail:
      - IfcCartesianTransformationOperator<n>DnonUniform(Scale<k>=-1)
      - IfcCartesianTransformationOperator<n>DnonUniform(Scale=0)

- id: IfcCartesianTransformationOperator<n>D.<label>
  id_in: { IFC2X3: IfcCartesianTransformationOperator<n>D.WR1 }
  logic: express
  repeat:
    - { n: 2, label: DimEqual2, good: "0, 0", bad: "0, 0, 0" }
    - { n: 3, label: DimIs3D, good: "0, 0, 0", bad: "0, 0" }
  title: The origin of a <n>D transformation is a <n>D point
  for: IfcCartesianTransformationOperator<n>D
  require: Dim == <n>
  headline: The origins of transformations mix 2D and 3D
  message: the origin of a <n>D transformation is the {Dim}D point {LocalOrigin.Coordinates}
  labels:
    LocalOrigin: must be <n>D
    LocalOrigin.Coordinates: needs <n> coordinates
  help: Write the origin with <n> coordinates.
  why: The origin is added to every transformed point, so it needs as many coordinates as they have.
  examples:
    pass: ["IfcCartesianTransformationOperator<n>D(LocalOrigin=IfcCartesianPoint((<good>)))"]
    fail: ["IfcCartesianTransformationOperator<n>D(LocalOrigin=IfcCartesianPoint((<bad>)))"]

- id: IfcCartesianTransformationOperator<n>D.Axis<k>Is<n>D
  id_in: { IFC2X3: IfcCartesianTransformationOperator<n>D.<label> }
  logic: express
  repeat:
    - { n: 2, k: 1, axis: x, label: WR2, good: "1, 0", bad: "1, 0, 0" }
    - { n: 2, k: 2, axis: y, label: WR3, good: "0, 1", bad: "0, 1, 0" }
    - { n: 3, k: 1, axis: x, label: WR2, good: "1, 0, 0", bad: "1, 0" }
    - { n: 3, k: 2, axis: y, label: WR3, good: "0, 1, 0", bad: "0, 1" }
    - { n: 3, k: 3, axis: z, label: WR4, good: "0, 0, 1", bad: "0, 1" }
  title: The <axis> axis of a <n>D transformation is a <n>D direction
  for: IfcCartesianTransformationOperator<n>D
  require: Axis<k>.Dim == <n>
  headline: The axes of transformations mix 2D and 3D
  message: the <axis> axis of a <n>D transformation is the {Axis<k>.Dim}D direction {Axis<k>.DirectionRatios}
  labels:
    Axis<k>: must be <n>D
    Axis<k>.DirectionRatios: needs <n> components
  help: Write the direction with <n> components, or leave it unset for the default.
  why: The axes are the columns of a <n> × <n> matrix.
  examples:
    pass: ["IfcCartesianTransformationOperator<n>D(Axis<k>=IfcDirection((<good>)))"]
    fail: ["IfcCartesianTransformationOperator<n>D(Axis<k>=IfcDirection((<bad>)))"]
