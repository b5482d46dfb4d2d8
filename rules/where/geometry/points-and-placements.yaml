# Points, directions, and the coordinate systems that are made of them.

- id: IfcCartesianPoint.CP2Dor3D
  id_in: { IFC2X3: IfcCartesianPoint.WR1 }
  title: A point has two or three coordinates
  logic: express
  for: IfcCartesianPoint
  # No coordinate at all breaks the list's bounds, which is a finding of its own.
  require: count(Coordinates) != 1
  headline: Points have a single coordinate
  message: the point has a single coordinate, {Coordinates[1]}
  labels:
    Coordinates: needs two or three
  help: Write x and y, and z for a point in space, even where they are 0.
  why: All geometry in IFC lies in a plane or in space.
  examples:
    pass: ["IfcCartesianPoint((5, 0))"]
    fail: ["IfcCartesianPoint((5))"]

- id: IfcDirection.MagnitudeGreaterZero
  title: A direction is not zero
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcDirection
  require: any(ratio != 0 for ratio in DirectionRatios)
  headline: Directions point nowhere
  message: the direction {DirectionRatios} points nowhere
  labels:
    DirectionRatios: all zero
  help: Write the direction that is meant. A zero often comes from an edge or an axis without length.
  why: Directions are scaled to length 1 before use, which for zero is a division by zero.
  examples:
    pass: ["IfcDirection((0, 0, -1))"]
    fail: ["IfcDirection((0, 0, 0))"]

- id: IfcVector.MagGreaterOrEqualZero
  id_in: { IFC2X3: IfcVector.WR1 }
  title: The length of a vector is not negative
  logic: express
  for: IfcVector
  require: Magnitude >= 0
  headline: Vectors have a negative length
  message: the vector has a negative length, {Magnitude}
  labels:
    Magnitude: must be zero or more
  help: Write {abs(Magnitude)} and reverse the orientation.
  why: The orientation alone says which way a vector points.
  examples:
    pass: ["IfcVector(Magnitude=0)"]
    fail: ["IfcVector(Magnitude=-1)"]

- id: <entity>.LocationIs<n>D
  id_in: { IFC2X3: <entity>.<label> }
  logic: express
  repeat:
    - { entity: IfcAxis1Placement, label: WR2, n: 3, good: "0, 0, 0", bad: "0, 0" }
    - { entity: IfcAxis2Placement2D, label: WR2, n: 2, good: "0, 0", bad: "0, 0, 0" }
    - { entity: IfcAxis2Placement3D, label: WR1, n: 3, good: "0, 0, 0", bad: "0, 0" }
  title: The origin of a <n>D placement is a <n>D point
  for: <entity>
  require: Location.Dim == <n>
  headline: The origins of placements mix 2D and 3D
  message: the origin of a <n>D placement, {Location}, is a {Location.Dim}D point
  labels:
    Location: must be <n>D
    Location.Coordinates: needs <n> coordinates
  help: Write the origin with <n> coordinates. A point cannot be shared between 2D and 3D placements.
  why: A placement takes its dimension from its origin, and passes it on to all that it places.
  examples:
    pass: ["<entity>(IfcCartesianPoint((<good>)))"]
    fail: ["<entity>(IfcCartesianPoint((<bad>)))"]

- id: <entity>.<name>Is<n>D
  id_in: { IFC2X3: <entity>.<label> }
  logic: express
  repeat:
    - { entity: IfcAxis1Placement, name: Axis, label: WR1, Axis: Axis, axis: axis, n: 3, good: "0, 1, 0", bad: "0, 1" }
    - { entity: IfcAxis2Placement2D, name: RefDir, label: WR1, Axis: RefDirection, axis: x axis, n: 2, good: "0, 1", bad: "0, 1, 0" }
    - { entity: IfcAxis2Placement3D, name: Axis, label: WR2, Axis: Axis, axis: z axis, n: 3, good: "0, 1, 0", bad: "0, 1" }
    - { entity: IfcAxis2Placement3D, name: RefDir, label: WR3, Axis: RefDirection, axis: x axis, n: 3, good: "0, 1, 0", bad: "0, 1" }
  title: The <axis> of a <n>D placement is a <n>D direction
  for: <entity>
  require: <Axis>.Dim == <n>
  headline: The axes of placements mix 2D and 3D
  message: the <axis> of a <n>D placement is the {<Axis>.Dim}D direction {<Axis>.DirectionRatios}
  labels:
    <Axis>: must be <n>D
    <Axis>.DirectionRatios: needs <n> components
  help: Write the direction with <n> components. It cannot be shared between 2D and 3D placements.
  why: A coordinate system cannot be built from a direction of another dimension than its origin.
  examples:
    pass: ["<entity>(<Axis>=IfcDirection((<good>)))", "<entity>()"]
    fail: ["<entity>(<Axis>=IfcDirection((<bad>)))"]

- id: <entity>.LocationIsCP
  logic: express
  repeat:
    - { entity: [IfcAxis1Placement, IfcAxis2Placement2D, IfcAxis2Placement3D] }
  title: The origin of an axis placement is given by coordinates
  schemas: [IFC4X3_ADD2]
  for: <entity>
  require: Location is IfcCartesianPoint
  headline: The origins of placements have no coordinates
  message: the origin of the placement, {Location}, is not given by coordinates
  labels:
    Location: must be an IfcCartesianPoint
  help: Write the origin as an IfcCartesianPoint. To place by distance along a curve, use IfcAxis2PlacementLinear.
  why: Programs read the origin's coordinates directly, without evaluating a curve or a surface.
  examples:
    pass: ["<entity>(IfcCartesianPoint())"]
    fail: ["<entity>(IfcPointByDistanceExpression())"]

- id: <entity>.<label>
  id_in: { IFC2X3: <entity>.WR4 }
  logic: express
  repeat:
    - { entity: IfcAxis2Placement3D, label: AxisToRefDirPosition }
    - { entity: IfcAxis2PlacementLinear, label: WR2 }
  title: The z and x axes of a placement are not parallel
  for: <entity>
  require: norm(cross(normalise(Axis.DirectionRatios), normalise(RefDirection.DirectionRatios))) > 0
  headline: The axes of placements are parallel
  message: the placement's z axis {Axis.DirectionRatios} and x axis {RefDirection.DirectionRatios} are parallel
  labels:
    RefDirection: x axis
    Axis: z axis
  help: Choose an x axis at a right angle to the z axis. A fixed default often fails for members that run along x.
  why: Two axes along one line do not say how the object is turned about that line.
  examples:
    pass: ["<entity>(Axis=IfcDirection((0, 0, 1)), RefDirection=IfcDirection((1, 0, 1)))", "<entity>()"]
    fail: ["<entity>(Axis=IfcDirection((1, 0, 0)), RefDirection=IfcDirection((-2, 0, 0)))"]

- id: IfcAxis2Placement3D.AxisAndRefDirProvision
  id_in: { IFC2X3: IfcAxis2Placement3D.WR5 }
  title: A 3D placement gives both of its axes or neither
  logic: express
  for: IfcAxis2Placement3D
  require: exists(Axis) == exists(RefDirection)
  headline: Placements give only one of their axes
  message:
    exists(Axis): the placement gives its z axis but not its x axis
    else: the placement gives its x axis but not its z axis
  labels:
    Axis: z axis
    RefDirection: x axis
  help:
    exists(Axis): Write the x axis too, or leave both unset if the placement is not turned.
    else: Write the z axis too, or leave both unset if the placement is not turned.
  why: The default for one axis need not suit the other, and programs then choose differently.
  examples:
    pass:
      - IfcAxis2Placement3D()
      - IfcAxis2Placement3D(Axis=IfcDirection((0, 0, 1)), RefDirection=IfcDirection((1, 0, 0)))
    fail:
      - IfcAxis2Placement3D(Axis=IfcDirection((0, 0, 1)))
      - IfcAxis2Placement3D(RefDirection=IfcDirection((1, 0, 0)))

- id: IfcAxis2PlacementLinear.WR1
  title: A linear placement is located by a distance along a curve
  logic: express
  for: IfcAxis2PlacementLinear
  require: Location is IfcPointByDistanceExpression
  headline: Linear placements are not located along a curve
  message: the origin of the linear placement, {Location}, is not a distance along a curve
  labels:
    Location: must be an IfcPointByDistanceExpression
  help: Give the origin by its distance along the alignment, or use IfcAxis2Placement3D for plain coordinates.
  why: The axes of a linear placement are relative to the curve that its origin names.
  examples:
    pass: ["IfcAxis2PlacementLinear(IfcPointByDistanceExpression())"]
    fail: ["IfcAxis2PlacementLinear(IfcCartesianPoint((0, 0, 0)))"]
