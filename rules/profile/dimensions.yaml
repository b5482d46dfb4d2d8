# Whether a WHERE rule already reports a profile's dimensions, so that it needs no second finding.
- define: beyond_schema_limits(it as IfcProfileDef)
  value: >-
    match it {
      IfcRoundedRectangleProfileDef | IfcCircleHollowProfileDef => true,
      IfcRectangleHollowProfileDef =>
        it.WallThickness >= min(it.XDim, it.YDim) / 2
        or it.OuterFilletRadius > min(it.XDim, it.YDim) / 2
        or it.InnerFilletRadius > min(it.XDim, it.YDim) / 2 - it.WallThickness,
      IfcIShapeProfileDef =>
        2 * it.FlangeThickness >= it.OverallDepth or it.WebThickness >= it.OverallWidth
        or 2 * it.FilletRadius > min(it.OverallWidth - it.WebThickness, it.OverallDepth - 2 * it.FlangeThickness),
      IfcAsymmetricIShapeProfileDef => asymmetric_beyond_schema_limits(it),
      IfcLShapeProfileDef => it.Thickness >= it.Depth or it.Thickness >= it.Width,
      IfcTShapeProfileDef => it.FlangeThickness >= it.Depth or it.WebThickness >= it.FlangeWidth,
      IfcUShapeProfileDef => 2 * it.FlangeThickness >= it.Depth or it.WebThickness >= it.FlangeWidth,
      IfcZShapeProfileDef => 2 * it.FlangeThickness >= it.Depth,
      IfcCShapeProfileDef =>
        2 * it.Girth >= it.Depth or 2 * it.WallThickness >= min(it.Width, it.Depth)
        or it.InternalFilletRadius > min(it.Width, it.Depth) / 2 - wall_counted_by_schema(it),
      _ => false,
    }

# In IFC2X3 it is an I shape, and has only that entity's rules.
- define: asymmetric_beyond_schema_limits(it as IfcAsymmetricIShapeProfileDef)
  schemas: [IFC2X3]
  value: false

- define: asymmetric_beyond_schema_limits(it as IfcAsymmetricIShapeProfileDef)
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    it.BottomFlangeThickness + it.TopFlangeThickness >= it.OverallDepth
    or it.WebThickness >= min(it.BottomFlangeWidth, it.TopFlangeWidth)
    or 2 * it.BottomFlangeFilletRadius > it.BottomFlangeWidth - it.WebThickness
    or 2 * it.TopFlangeFilletRadius > it.TopFlangeWidth - it.WebThickness

- define: wall_counted_by_schema(it as IfcCShapeProfileDef)
  schemas: [IFC2X3]
  value: 0

- define: wall_counted_by_schema(it as IfcCShapeProfileDef)
  schemas: [IFC4, IFC4X3_ADD2]
  value: it.WallThickness

- define: unreported_misfit(profile as IfcProfileDef)
  value: >-
    [it for it in present([misfit(profile)]) if not (beyond_schema_limits(profile) ?? false)][1]

- fixture: profile_origin
  data: "#1=IfcAxis2Placement2D(IfcCartesianPoint((0., 0.)), $)"

- id: profile.radius
  severity: warning
  for:
    - IfcRectangleHollowProfileDef
    - IfcIShapeProfileDef
    - IfcAsymmetricIShapeProfileDef
    - IfcLShapeProfileDef
    - IfcTShapeProfileDef
    - IfcUShapeProfileDef
    - IfcCShapeProfileDef
    - IfcZShapeProfileDef
    - IfcCraneRailAShapeProfileDef
    - IfcCraneRailFShapeProfileDef
  let:
    fault: unreported_misfit(self)
  require: not ends_with(fault.attribute ?? '', 'Radius')
  headline: Radii do not fit their profiles
  message: "{fault.name} {fault.value:length} does not fit {self}"
  help: Reduce {fault.attribute}; the other dimensions leave room for {round(fault.limit, 4):length}.
  why: >-
    An arc that needs more room than its two faces have runs past a corner or into the next arc.
    The schema has no rule for it, and each program repairs the shape in its own way or drops it.
  examples:
    pass:
      - >-
        @profile_origin IfcLShapeProfileDef(Position=#1,
          Depth=100., Width=60., Thickness=8., FilletRadius=48., EdgeRadius=4.)
      # The schema's own rule reports this one.
      - >-
        @profile_origin IfcIShapeProfileDef(Position=#1,
          OverallWidth=100., OverallDepth=200., WebThickness=6., FlangeThickness=9., FilletRadius=60.)
    fail:
      - >-
        @profile_origin IfcLShapeProfileDef(Position=#1,
          Depth=100., Width=60., Thickness=8., FilletRadius=49., EdgeRadius=4.)
      - >-
        @profile_origin IfcCShapeProfileDef(Position=#1,
          Depth=200., Width=80., WallThickness=4., Girth=15., InternalFilletRadius=12.)
      - >-
        @profile_origin IfcRectangleHollowProfileDef(Position=#1,
          XDim=100., YDim=100., WallThickness=4., OuterFilletRadius=20.)

- id: profile.slope
  severity: warning
  for:
    - IfcIShapeProfileDef
    - IfcAsymmetricIShapeProfileDef
    - IfcLShapeProfileDef
    - IfcTShapeProfileDef
    - IfcUShapeProfileDef
  let:
    fault: unreported_misfit(self)
    degrees: round(radians(fault.value) * 45 / atan2(1, 1), 4)
    in_degrees: if abs(degrees - fault.value) < 0.001 * abs(degrees) then '' else join([' (', degrees, '°)'], '')
  require: not ends_with(fault.attribute ?? '', 'Slope')
  headline: Slopes are too steep for their profiles
  message: "{fault.name} {fault.value:angle}{in_degrees} is too steep for {self}"
  help: >-
    Reduce {fault.attribute}. It is an angle in the project's unit, which is the radian unless
    another is declared; it is not a percentage.
  why: >-
    A face that slopes too steeply cuts through the opposite one, and leaves a tip of negative
    thickness. The usual cause is degrees written where the project counts in radians.
  examples:
    pass:
      - >-
        @profile_origin IfcUShapeProfileDef(Position=#1,
          Depth=200., FlangeWidth=80., WebThickness=8., FlangeThickness=12., FlangeSlope=0.08)
    fail:
      - >-
        @profile_origin IfcUShapeProfileDef(Position=#1,
          Depth=200., FlangeWidth=80., WebThickness=8., FlangeThickness=12., FlangeSlope=5.)
      - >-
        @profile_origin IfcTShapeProfileDef(Position=#1,
          Depth=100., FlangeWidth=100., WebThickness=10., FlangeThickness=10., WebSlope=0.2)

- id: profile.proportions
  severity: warning
  for:
    - IfcAsymmetricIShapeProfileDef
    - IfcCShapeProfileDef
    - IfcZShapeProfileDef
    - IfcCraneRailAShapeProfileDef
    - IfcCraneRailFShapeProfileDef
    - IfcCenterLineProfileDef
  let:
    fault: unreported_misfit(self)
  require: not exists(fault) or matches(fault.attribute, 'Radius$|Slope$')
  headline: The dimensions of profiles do not fit together
  message: "{fault.name} {fault.value:length} does not fit {self}"
  why: >-
    A web wider than its flange, a lip shorter than the wall is thick, or a wall too thick for its
    bends makes the outline run through itself. The schema has no rule for these.
  checks:
    - when: exists(fault.limit)
      help: Keep {fault.attribute} {if fault.value < fault.limit then 'above' else 'below'} {fault.limit}.
    - when: not exists(fault.limit)
      help: Reduce {fault.attribute}, or give the centre line wider bends and longer legs.
  examples:
    pass:
      - >-
        @profile_origin IfcZShapeProfileDef(Position=#1,
          Depth=160., FlangeWidth=70., WebThickness=8., FlangeThickness=11.)
    fail:
      - >-
        @profile_origin IfcZShapeProfileDef(Position=#1,
          Depth=160., FlangeWidth=70., WebThickness=80., FlangeThickness=11.)
      - >-
        @profile_origin IfcCShapeProfileDef(Position=#1,
          Depth=200., Width=80., WallThickness=4., Girth=3.)
      - "@profile_corners IfcCenterLineProfileDef(.AREA., $, IfcPolyline((#1, #2, #3, #4)), 70.)"

- id: profile.trapezium-overhang
  severity: warning
  for: IfcTrapeziumProfileDef
  when: BottomXDim > 0 and TopXDim > 0
  let:
    shift: abs(min(TopXOffset, 0) + max(TopXOffset + TopXDim - BottomXDim, 0)) / 2
  # An equal overhang on both sides leaves the two readings in the same place.
  require: shift <= BottomXDim * 0.000000001
  headline: Overhanging trapeziums are placed differently by different programs
  message: the top of {self} overhangs its bottom, so programs place it {shift:length} apart
  labels:
    TopXOffset: puts the top from {TopXOffset} to {TopXOffset + TopXDim:length}
    BottomXDim: the bottom runs from 0 to {BottomXDim}
  help: Export the shape as an IfcArbitraryClosedProfileDef, which every program places alike.
  why: >-
    The standard centres a trapezium both on its bounding box and on its bottom edge. The two differ
    when the top overhangs. ifclint takes the bounding box.
  examples:
    pass:
      - IfcTrapeziumProfileDef(BottomXDim=100., TopXDim=60., YDim=40., TopXOffset=40.)
      - IfcTrapeziumProfileDef(BottomXDim=60., TopXDim=100., YDim=40., TopXOffset=-20.)
    fail:
      - IfcTrapeziumProfileDef(BottomXDim=100., TopXDim=60., YDim=40., TopXOffset=-30.)
      - IfcTrapeziumProfileDef(BottomXDim=100., TopXDim=60., YDim=40., TopXOffset=41.)
