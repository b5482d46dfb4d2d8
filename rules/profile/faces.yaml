# Slopes and radii, for which the straight faces of a profile must leave room.

- define: has_sound_proportions(profile as IfcProfileDef)
  value: is_within_schema_limits(profile) and not exists(crowded_dimension(profile))

- define: slopes_of(profile as IfcProfileDef)
  value: >-
    [name for name in ['WebSlope', 'FlangeSlope', 'LegSlope', 'BottomFlangeSlope', 'TopFlangeSlope']
     if (profile[name] ?? 0) != 0]

# A slope must not turn a face round, or drive it through another. Unset stands for all slopes at once.
- define: is_spoilt_by(profile as IfcProfileDef, slope)
  value: any(face.length < 0 or face.crossed for face in faces(profile, slope))

# One of a quarter turn or more; or else, if they spoil the shape together, the first that does so alone.
- define: steep_slope(profile as IfcProfileDef)
  let:
    slopes: slopes_of(profile)
    upright: first(name for name in slopes if abs(radians(profile[name])) >= pi / 2)
    culprit: first(name for name in slopes if is_spoilt_by(profile, name)) ?? slopes[1]
  value: upright ?? (if not is_empty(slopes) and is_spoilt_by(profile, unset) then culprit else unset)

- id: profile.slope
  severity: warning
  logic: express
  for:
    - IfcIShapeProfileDef
    - IfcAsymmetricIShapeProfileDef
    - IfcLShapeProfileDef
    - IfcTShapeProfileDef
    - IfcUShapeProfileDef
  let:
    name: steep_slope(self)
    angle: self[name]
    degrees: round(radians(angle) * 45 / atan2(1, 1), 4)
  require: not exists(name) or not has_sound_proportions(self)
  headline: Slopes are too steep for their profiles
  message:
    abs(degrees - angle) < 0.001 * abs(degrees): "{name:words} {angle:angle} is too steep for {self}"
    else: "{name:words} {angle:angle} ({degrees:plain}°) is too steep for {self}"
  help: >-
    Reduce {name}. It is an angle in the project's unit, which is the radian unless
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

# The arcs at the two ends of a face must not take more than its length. Where they do, this gives
# the attribute of the one that takes more, and the greatest radius that would fit.
- define: face_overruns(profile as IfcProfileDef)
  value: >-
    [[greater.attribute, if room > greater.radius * 0.000000001 then room else 0]
     for face in faces(profile, unset)
     let excess = face.start.setback + face.end.setback - face.length
     if metres(excess - face.length * 0.000000001) > 0.0000000001
     let greater = if face.start.setback > face.end.setback then face.start else face.end
     let rate = sum([side.setback_rate for side in [face.start, face.end] if side.attribute == greater.attribute])
     let room = greater.radius - excess / rate]

# At this radius, the outside of a tube's corner reaches the inside.
- define: corner_overrun(it as IfcProfileDef)
  value: >-
    match it {
      IfcRectangleHollowProfileDef =>
        must_be_below(it, 'OuterFilletRadius', (it.InnerFilletRadius ?? 0) + it.WallThickness * (2 + sqrt(2))),
    }

- id: profile.radius
  severity: warning
  logic: express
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
    overruns: if exists(corner_overrun(self)) then [corner_overrun(self)] else face_overruns(self)
    worst: first(overrun for overrun in overruns if overrun[2] == min([other[2] for other in overruns]))
    name: worst[1]
  require: is_empty(overruns) or not has_sound_proportions(self) or exists(steep_slope(self))
  headline: Radii do not fit their profiles
  message: "{name:words} {self[name]:length} does not fit {self}"
  help: Reduce {name}; the other dimensions leave room for {round(worst[2], 4):length}.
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
