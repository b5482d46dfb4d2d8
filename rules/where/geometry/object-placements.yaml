# Where products stand: local placements and grids.

- id: IfcLocalPlacement.WR21
  title: A 3D placement is not relative to a 2D one
  logic: express
  for: IfcLocalPlacement
  let:
    parent: PlacementRelTo as IfcLocalPlacement
  require: RelativePlacement is IfcAxis2Placement3D implies parent.RelativePlacement.Dim == 3
  headline: 3D placements are relative to 2D ones
  message: a 3D placement is relative to {parent}, which is only {parent.RelativePlacement.Dim}D
  labels:
    PlacementRelTo: must be 3D too
    parent.RelativePlacement: not 3D
  help: Write the parent's placement as an IfcAxis2Placement3D with a 3D origin.
  why: A 2D coordinate system has no z axis for the height to be measured along.
  examples:
    pass:
      - |
        #1=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)));
        #2=IfcLocalPlacement(IfcLocalPlacement($, #1), #1);
        IfcLocalPlacement(#2, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))
    fail:
      - |
        #1=IfcLocalPlacement($, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))));
        IfcLocalPlacement(#1, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0))))

- id: IfcGridAxis.WR1
  title: A grid line is a 2D curve
  logic: express
  for: IfcGridAxis
  require: AxisCurve.Dim == 2
  headline: Grid lines are not 2D
  message: the grid line follows {AxisCurve}, which is a {AxisCurve.Dim}D curve
  labels:
    AxisCurve: must be 2D
  help: Write the curve with x and y only, and set the height with the grid's placement.
  why: Grid lines lie in the plane of their grid, where they are intersected to place elements.
  examples:
    pass: ["@curves_2d_3d; IfcGridAxis('A', #2)"]
    fail: ["@curves_2d_3d; IfcGridAxis('A', #3)"]

# As in the official rule, a line that is once in each of the three lists passes.
- id: IfcGridAxis.WR2
  title: A grid line belongs to one direction of one grid
  logic: express
  for: IfcGridAxis
  let:
    grids: PartOfU + PartOfV + PartOfW
  require: (count(PartOfU) == 1) xor (count(PartOfV) == 1) xor (count(PartOfW) == 1)
  headline: Grid lines do not belong to exactly one grid
  message:
    is_empty(grids): the grid line is listed by no grid
    else: the grid line is listed {count(grids):# time|# times} among the axes of grids
  labels:
    self: must be listed exactly once
    distinct(grids): lists it
  help: List the line once, among the U, V or W axes of one IfcGrid, or remove it.
  why: A line takes its coordinate system from its grid.
  examples:
    pass: ["IfcGrid(UAxes=(IfcGridAxis('A')), VAxes=(IfcGridAxis('1')))"]
    fail: ["IfcGridAxis('A')", "#1=IfcGridAxis('A'); IfcGrid(UAxes=(#1), VAxes=(#1))"]
