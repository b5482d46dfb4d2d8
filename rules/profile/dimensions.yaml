# A profile gets one finding: for its proportions, or else for a slope, or else for a radius.

# Each gives the attribute and its limit if that is broken, and is otherwise unset.
- define: must_be_below(it as IfcProfileDef, attribute, limit)
  value: if it[attribute] >= limit then [attribute, limit] else unset

- define: must_be_at_most(it as IfcProfileDef, attribute, limit)
  value: if (it[attribute] <= limit) ?? true then unset else [attribute, limit]

- define: must_be_at_least(it as IfcProfileDef, attribute, limit)
  value: if (it[attribute] >= limit) ?? true then unset else [attribute, limit]

# Those that the schema leaves out. IFC2X3 names the bottom flange as it does that of a plain I.
- define: proportion_limits(it as IfcProfileDef)
  let:
    bottom_thickness: if schema == 'IFC2X3' then 'FlangeThickness' else 'BottomFlangeThickness'
    bottom_width: if schema == 'IFC2X3' then 'OverallWidth' else 'BottomFlangeWidth'
    base_width: it['BaseWidth2'] ?? it['HeadWidth']
  value: >-
    match it {
      IfcAsymmetricIShapeProfileDef => [
        if exists(it.TopFlangeThickness)
          then must_be_below(it, 'TopFlangeThickness', it.OverallDepth - it[bottom_thickness])
          else must_be_below(it, bottom_thickness, it.OverallDepth / 2),
        must_be_below(it, 'WebThickness', it[bottom_width]),
        must_be_below(it, 'WebThickness', it.TopFlangeWidth)],
      IfcCShapeProfileDef => [must_be_at_least(it, 'Girth', it.WallThickness)],
      IfcZShapeProfileDef => [must_be_below(it, 'WebThickness', it.FlangeWidth)],
      IfcCraneRailAShapeProfileDef | IfcCraneRailFShapeProfileDef => [
        must_be_below(it, 'WebThickness', min(it.HeadWidth, base_width)),
        must_be_below(it, 'HeadDepth2', it.OverallHeight - it.BaseDepth2),
        must_be_below(it, 'HeadDepth3', it.OverallHeight - it.BaseDepth1),
        must_be_at_most(it, 'BaseWidth4', base_width),
        must_be_at_least(it, 'BaseWidth4', it.WebThickness)],
    }

# Whether it has faces to measure, and no WHERE rule reports it already.
- define: is_within_schema_limits(profile as IfcProfileDef)
  value: exists(faces(profile, unset)) and not (beyond_schema_limits(profile) ?? false)

- define: crowded_dimension(profile as IfcProfileDef)
  let:
    broken: present(proportion_limits(profile))[1]
  value: if exists(broken) and is_within_schema_limits(profile) then broken else unset

- fixture: profile_origin
  data: "#1=IfcAxis2Placement2D(IfcCartesianPoint((0., 0.)), $)"

- id: profile.proportions
  severity: warning
  logic: express
  for:
    - IfcAsymmetricIShapeProfileDef
    - IfcCShapeProfileDef
    - IfcZShapeProfileDef
    - IfcCraneRailAShapeProfileDef
    - IfcCraneRailFShapeProfileDef
  let:
    crowded: crowded_dimension(self)
    name: crowded[1]
    limit: crowded[2]
  headline: The dimensions of profiles do not fit together
  why: >-
    A web wider than its flange, a lip shorter than the wall is thick, or a wall too thick for its
    bends makes the outline run through itself. The schema has no rule for these.
  checks:
    - require: not exists(crowded)
      message: "{name:words} {self[name]:length} does not fit {self}"
      help:
        self[name] < limit: Keep {name} above {limit:length}.
        else: Keep {name} below {limit:length}.
    - for: IfcCenterLineProfileDef
      require: Thickness > 0 implies can_offset(Curve, Thickness / 2)
      message: thickness {Thickness} does not fit {self}
      help: Reduce Thickness, or give the centre line wider bends and longer legs.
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
  logic: express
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
