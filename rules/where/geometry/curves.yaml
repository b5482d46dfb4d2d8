# Lines, polylines, and curves that are trimmed or offset.

- id: IfcLine.SameDim
  id_in: { IFC2X3: IfcLine.WR1 }
  title: The point and the direction of a line have one dimension
  logic: express
  for: IfcLine
  require: Dir.Dim == Pnt.Dim
  headline: Lines mix 2D and 3D
  message: the line runs from a {Pnt.Dim}D point in a {Dir.Dim}D direction
  labels:
    Dir: "{Dir.Dim}D"
    Pnt: "{Pnt.Dim}D"
  help: Write both in 2D for a profile or a plan, or both in 3D.
  why: Each point of the line is the start plus a multiple of the direction.
  examples:
    pass: ["@endless_line"]
    fail: ["IfcLine(IfcCartesianPoint((0, 0)), IfcVector(IfcDirection((1, 0, 0))))"]

- id: <entity>.<label>
  id_in: { IFC2X3: <entity>.<old_label> }
  logic: express
  repeat:
    - { entity: IfcPolyline, label: SameDim, old_label: WR41, Points: Points, shape: polyline, sample: IfcPolyline }
    - { entity: IfcPolyLoop, label: AllPointsSameDim, old_label: WR21, Points: Polygon, shape: polygon, sample: IfcPolyLoop }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcBSplineCurve, label: SameDim, old_label: WR41, Points: ControlPointsList, shape: spline, sample: IfcBSplineCurveWithKnots }
    - { schemas: IFC2X3, entity: IfcBSplineCurve, label: SameDim, old_label: WR41, Points: ControlPointsList, shape: spline, sample: IfcBezierCurve }
  title: The points of a <shape> are all 2D or all 3D
  for: <entity>
  let:
    dimension: <Points>[1].Dim
    stray: first(point for point in <Points> if point.Dim != dimension)
  require: all(point.Dim == dimension for point in <Points>)
  headline: Curves mix 2D and 3D points
  message: point {position(<Points>, stray)} of the <shape> is {stray.Dim}D, while the first is {dimension}D
  labels:
    <Points>[position(<Points>, stray)]: unlike the first point
    stray.Coordinates: "{stray.Dim:# coordinate|# coordinates}"
  help: Write every point with the same number of coordinates, even where z is 0.
  why: The <shape> lies either in a plane or in space, and its first point says which.
  examples:
    pass: ["<sample>(<Points>=(IfcCartesianPoint((0, 0)), IfcCartesianPoint((1, 0)), IfcCartesianPoint((1, 1))))"]
    fail: ["<sample>(<Points>=(IfcCartesianPoint((0, 0)), IfcCartesianPoint((1, 0)), IfcCartesianPoint((1, 1, 0))))"]

- id: IfcIndexedPolyCurve.Consecutive
  title: Each segment of an indexed curve starts where the one before ends
  logic: express
  for: IfcIndexedPolyCurve
  let:
    gap: first(n for n in range(2, count(Segments)) if Segments[n][1] != Segments[n - 1][-1])
  require: not exists(gap)
  headline: The segments of curves do not join
  message: >-
    segment {gap} of the curve starts at point {Segments[gap][1]}, but the one before ends at point
    {Segments[gap - 1][-1]}
  labels:
    Segments[gap]: must start with {Segments[gap - 1][-1]}
  help: Start each segment with the index that ended the one before, and not with a copy of that point.
  why: The curve is one unbroken path, and programs follow it by its indices.
  examples:
    pass: ["IfcIndexedPolyCurve(Segments=(IfcLineIndex((1, 2)), IfcArcIndex((2, 3, 4))))", "IfcIndexedPolyCurve()"]
    fail: ["IfcIndexedPolyCurve(Segments=(IfcLineIndex((1, 2)), IfcArcIndex((3, 4, 5))))"]

- id: IfcTrimmedCurve.<Trim>ValuesConsistent
  id_in: { IFC2X3: IfcTrimmedCurve.<label> }
  logic: express
  repeat:
    - { Trim: Trim1, end: start, label: WR41 }
    - { Trim: Trim2, end: end, label: WR42 }
  title: The <end> of a trimmed curve is at most one point and one parameter
  for: IfcTrimmedCurve
  require: type_of(<Trim>[1]) != type_of(<Trim>[2])
  headline: Curves are trimmed twice at one end
  message:
    <Trim>[1] is IfcCartesianPoint: >-
      the <end> of the trimmed curve is given by two points, {<Trim>[1]} and {<Trim>[2]}
    else: the <end> of the trimmed curve is given by two parameters, {<Trim>[1]} and {<Trim>[2]}
  labels:
    <Trim>: two of a kind
  help: Give the <end> as a point, as a parameter, or as one of each. Trim1 is the start and Trim2 the end.
  why: The two values are the same place said in two ways, and two of a kind would name two places.
  examples:
    pass:
      - IfcTrimmedCurve(<Trim>=(IfcCartesianPoint((5, 0)), IfcParameterValue(0)))
      - IfcTrimmedCurve(<Trim>=(IfcParameterValue(0)))
    fail: ["IfcTrimmedCurve(<Trim>=(IfcParameterValue(0), IfcParameterValue(90)))"]

- id: IfcTrimmedCurve.NoTrimOfBoundedCurves
  id_in: { IFC2X3: IfcTrimmedCurve.WR43 }
  title: Only a curve without ends is trimmed
  logic: express
  for: IfcTrimmedCurve
  require: BasisCurve is not IfcBoundedCurve
  headline: Curves that already have ends are trimmed
  message: the trimmed curve is cut from {BasisCurve}, which already has ends
  labels:
    BasisCurve: already bounded
  help: Write the part that is wanted as a curve of its own, or trim the underlying line or conic.
  why: Trimming is for lines and conics; programs do not expect to cut a polyline, a spline or another trim.
  examples:
    pass: ["IfcTrimmedCurve(IfcCircle())"]
    fail: ["IfcTrimmedCurve(IfcPolyline())"]

# The label of the 3D rule is the standard's own slip.
- id: IfcOffsetCurve<n>D.DimIs2D
  id_in: { IFC2X3: IfcOffsetCurve<n>D.WR1 }
  logic: express
  repeat:
    - { n: 2, other: 3 }
    - { n: 3, other: 2 }
  title: A <n>D offset is taken from a <n>D curve
  for: IfcOffsetCurve<n>D
  require: BasisCurve.Dim == <n>
  headline: Offset curves mix 2D and 3D
  message: a <n>D offset is taken from {BasisCurve}, which is a {BasisCurve.Dim}D curve
  labels:
    BasisCurve: must be <n>D
  help: Write the curve in <n>D, or use IfcOffsetCurve<other>D.
  why: In a plane an offset goes to the left or right of the curve, while in space it needs a direction.
  examples:
    pass: ["@curves_2d_3d; IfcOffsetCurve<n>D(#<n>)"]
    fail: ["@curves_2d_3d; IfcOffsetCurve<n>D(#<other>)"]

- id: IfcPolynomialCurve.CorrectPositionDim
  title: A polynomial curve with z terms is placed in 3D
  logic: express
  for: IfcPolynomialCurve
  require: Position.Dim == 3 or (Position.Dim == 2 and not exists(CoefficientsZ))
  headline: Polynomial curves mix 2D and 3D
  message:
    exists(CoefficientsZ): the polynomial curve has z coefficients, but is placed in {Position.Dim}D
    else: the polynomial curve is placed in {Position.Dim}D
  labels:
    Position: "{Position.Dim}D"
  help: Place the curve with an IfcAxis2Placement3D, or keep it in 2D and leave CoefficientsZ unset.
  why: A 2D placement has no z axis for the third polynomial to run along.
  examples:
    pass:
      - IfcPolynomialCurve(IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))
      - IfcPolynomialCurve(IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0))), CoefficientsZ=(0, 1))
    fail: ["IfcPolynomialCurve(IfcAxis2Placement2D(IfcCartesianPoint((0, 0))), CoefficientsZ=(0, 1))"]

- id: IfcPolynomialCurve.ValidCoefficients
  title: A polynomial curve has coefficients for at least two axes
  logic: express
  for: IfcPolynomialCurve
  let:
    given: count(present([CoefficientsX, CoefficientsY, CoefficientsZ]))
  require: given >= 2
  headline: Polynomial curves lack coefficients
  message:
    given == 0: the polynomial curve has coefficients for no axis
    else: the polynomial curve has coefficients for only one axis
  labels:
    CoefficientsX: x
    CoefficientsY: y
    CoefficientsZ: z
  help: Give at least two of the lists. For y as a function of x, write CoefficientsX as (0, 1).
  why: Each coordinate is a polynomial of a common parameter, and one alone draws no curve in a plane.
  examples:
    pass: ["IfcPolynomialCurve(CoefficientsX=(0, 1), CoefficientsY=(0, 0, 0.01))"]
    fail: ["IfcPolynomialCurve(CoefficientsY=(0, 0, 0.01))"]
