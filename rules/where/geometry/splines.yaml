# The knots and weights of B-spline curves and surfaces.

- fixture: spline_points
  data: |
    #1=IfcCartesianPoint((0, 0, 0)); #2=IfcCartesianPoint((1, 1, 0)); #3=IfcCartesianPoint((2, 0, 0));

# <U> is empty for a curve. Multiplicities without a knot are left to the rule on list lengths.
- id: <entity>.<label>
  logic: express
  repeat:
    - entity: IfcBSplineCurveWithKnots
      label: ConsistentBSpline
      U: ""
      where: ""
      Counts: KnotMultiplicities
      row: ControlPointsList
      net: "(#1, #2, #3)"
    - entity: IfcBSplineSurfaceWithKnots
      label: UDirectionConstraints
      U: U
      where: " in U"
      Counts: UMultiplicities
      row: ControlPointsList
      net: "((#1, #2), (#2, #3), (#3, #1))"
    - entity: IfcBSplineSurfaceWithKnots
      label: VDirectionConstraints
      U: V
      where: " in V"
      Counts: VMultiplicities
      row: ControlPointsList[1]
      net: "((#1, #2, #3), (#3, #2, #1))"
  title: The degree, control points and knots of a spline agree<where>
  for: <entity>
  let:
    degree: <U>Degree
    points: count(<row>)
    knots: count(<U>Knots)
    is_degree_sound: 1 <= degree < points
    total: sum(<Counts>[n] for n in range(1, knots))
    disorder: first(n for n in range(2, knots) if not (<U>Knots[n] > <U>Knots[n - 1]))
    excess: >-
      first(n for n in range(1, knots) let limit = if n in [1, knots] then degree + 1 else degree
            if not (1 <= <Counts>[n] <= limit))
  why: A spline's basis functions are built from its knots, and exist only if these numbers fit together.
  checks:
    - require: is_degree_sound
      headline: Splines have a degree that does not fit their control points
      message: a spline with {points} control points<where> cannot have degree {degree}
      labels:
        <U>Degree: must be from 1 to {points - 1}
      help: Write the degree, which is one less than the order, or add control points.
    - when: is_degree_sound
      require: total == points + degree + 1
      headline: Splines have the wrong number of knots
      message: >-
        the knot multiplicities<where> add up to {total}, but {points} control points of degree
        {degree} need {points + degree + 1}
      labels:
        <Counts>: must add up to {points + degree + 1}
      help: Write the full knot vector. Some modelling kernels leave out one knot at each end.
    - require: not exists(disorder)
      headline: The knots of splines do not ascend
      message: knot {disorder}<where> is {<U>Knots[disorder]}, which is not above the one before, {<U>Knots[disorder - 1]}
      labels:
        <U>Knots[disorder]: must be greater than {<U>Knots[disorder - 1]}
      help: List each knot once, in rising order, and count its repeats in <Counts>.
    - when: is_degree_sound
      require: not exists(excess)
      headline: The knots of splines repeat too often or not at all
      message: knot {excess}<where> has multiplicity {<Counts>[excess]} in a spline of degree {degree}
      labels:
        <Counts>[excess]: must be from 1 to {if excess in [1, knots] then degree + 1 else degree}
      help: Count every knot at least once, and split the spline where it breaks.
  examples:
    pass: ["@spline_points; <entity>(<U>Degree=2, ControlPointsList=<net>, <Counts>=(3, 3), <U>Knots=(0, 1))"]
    fail:
      - "@spline_points; <entity>(<U>Degree=3, ControlPointsList=<net>, <Counts>=(3, 4), <U>Knots=(0, 1))"
      - "@spline_points; <entity>(<U>Degree=2, ControlPointsList=<net>, <Counts>=(2, 2), <U>Knots=(0, 1))"
      - "@spline_points; <entity>(<U>Degree=2, ControlPointsList=<net>, <Counts>=(3, 3), <U>Knots=(1, 1))"
      - "@spline_points; <entity>(<U>Degree=1, ControlPointsList=<net>, <Counts>=(1, 2, 2), <U>Knots=(0, 1, 2))"

- id: <entity>.<label>
  logic: express
  repeat:
    - { entity: IfcBSplineCurveWithKnots, label: CorrespondingKnotLists, Knots: Knots, Counts: KnotMultiplicities, where: "" }
    - { entity: IfcBSplineSurfaceWithKnots, label: CorrespondingULists, Knots: UKnots, Counts: UMultiplicities, where: " in U" }
    - { entity: IfcBSplineSurfaceWithKnots, label: CorrespondingVLists, Knots: VKnots, Counts: VMultiplicities, where: " in V" }
  title: Each knot of a spline<where> has one multiplicity
  for: <entity>
  require: count(<Counts>) == count(<Knots>)
  headline: The knots of splines do not match their multiplicities
  message: the spline has {count(<Knots>)} knots<where> but {count(<Counts>)} multiplicities
  labels:
    <Counts>: needs one for each knot
  help: List each distinct knot once, with the number of its repeats at the same place in <Counts>.
  why: The two lists are read in step.
  examples:
    pass: ["<entity>(<Counts>=(3, 3), <Knots>=(0, 1))"]
    fail: ["<entity>(<Counts>=(3, 3), <Knots>=(0, 0, 0, 1, 1, 1))"]

- id: <entity>.<label>
  logic: express
  repeat:
    - { entity: IfcRationalBSplineCurveWithKnots, label: SameNumOfWeightsAndPoints }
    - { entity: IfcRationalBezierCurve, label: WR1 }
  title: Each control point of a rational curve has one weight
  for: <entity>
  require: count(WeightsData) == count(ControlPointsList)
  headline: Curves do not have one weight for each control point
  message: the curve has {count(ControlPointsList)} control points but {count(WeightsData)} weights
  labels:
    WeightsData: needs {count(ControlPointsList)}
  help: Write a weight for every control point; 1 is neutral.
  why: The two lists are read in step.
  examples:
    pass: ["@spline_points; <entity>(2, (#1, #2, #3), WeightsData=(1, 0.7, 1))"]
    fail: ["@spline_points; <entity>(2, (#1, #2, #3), WeightsData=(1, 0.7))"]

- id: <entity>.<label>
  logic: express
  repeat:
    - { entity: IfcRationalBSplineCurveWithKnots, label: WeightsGreaterZero }
    - { entity: IfcRationalBezierCurve, label: WR2 }
  title: The weights of a rational curve are greater than zero
  for: <entity>
  when: count(WeightsData) == count(ControlPointsList)
  let:
    least: min(WeightsData)
  require: least > 0
  headline: Curves have weights of zero or less
  message: control point {position(WeightsData, least)} of the curve has the weight {least}
  labels:
    WeightsData[position(WeightsData, least)]: must be greater than zero
  help: Use positive weights only. Split an arc of 180° or more into shorter spans.
  why: Points are divided by a blend of the weights, which must never reach zero.
  examples:
    pass: ["@spline_points; <entity>(2, (#1, #2, #3), WeightsData=(1, 0.7, 1))"]
    fail: ["@spline_points; <entity>(2, (#1, #2, #3), WeightsData=(1, 0, 1))"]

- id: IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists
  title: Each control point of a rational surface has one weight
  logic: express
  for: IfcRationalBSplineSurfaceWithKnots
  require: count(WeightsData) == count(ControlPointsList) and count(WeightsData[1]) == count(ControlPointsList[1])
  headline: Surfaces do not have one weight for each control point
  message: >-
    the surface has {count(ControlPointsList)} × {count(ControlPointsList[1])} control points but
    {count(WeightsData)} × {count(WeightsData[1])} weights
  labels:
    WeightsData: needs the shape of the control net
  help: Write the weights in the same rows and columns as the control points.
  why: The two tables are read in step.
  examples:
    pass:
      - |
        @spline_points;
        IfcRationalBSplineSurfaceWithKnots(1, 2, ((#1, #2, #3), (#3, #2, #1)), WeightsData=((1, 1, 1), (1, 1, 1)))
    fail:
      - |
        @spline_points;
        IfcRationalBSplineSurfaceWithKnots(1, 2, ((#1, #2, #3), (#3, #2, #1)), WeightsData=((1, 1), (1, 1), (1, 1)))

- id: IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero
  title: The weights of a rational surface are greater than zero
  logic: express
  for: IfcRationalBSplineSurfaceWithKnots
  when: >-
    count(WeightsData) == count(ControlPointsList)
    and all(count(weights) == count(ControlPointsList[1]) for weights in WeightsData)
  let:
    least: min(flatten(WeightsData))
    row: first(n for n in range(1, count(WeightsData)) if least in WeightsData[n])
    column: position(WeightsData[row], least)
  require: least > 0
  headline: Surfaces have weights of zero or less
  message: the control point in row {row}, column {column} of the surface has the weight {least}
  labels:
    WeightsData[row][column]: must be greater than zero
  help: Use positive weights only. Split a span of 180° or more into shorter ones.
  why: Points are divided by a blend of the weights, which must never reach zero.
  examples:
    pass: ["@spline_points; IfcRationalBSplineSurfaceWithKnots(1, 1, ((#1, #2), (#3, #2)), WeightsData=((1, 1), (0.7, 1)))"]
    fail: ["@spline_points; IfcRationalBSplineSurfaceWithKnots(1, 1, ((#1, #2), (#3, #2)), WeightsData=((1, 1), (0, 1)))"]
