# Profiles that are drawn with curves, or given by widths and slopes.

- id: IfcArbitraryClosedProfileDef.WR1
  title: The outline of a profile is a 2D curve
  logic: express
  for: IfcArbitraryClosedProfileDef
  require: OuterCurve.Dim == 2
  headline: The outlines of profiles are not 2D
  message: the profile's outline, {OuterCurve}, is a {OuterCurve.Dim}D curve
  labels:
    OuterCurve: must be 2D
  help: Write the outline with x and y only. The solid that uses the profile places it in space.
  why: A profile lies in a plane of its own, in which a third coordinate has no meaning.
  examples:
    pass: ["@curves_2d_3d; IfcArbitraryClosedProfileDef(OuterCurve=#2)"]
    fail: ["@curves_2d_3d; IfcArbitraryClosedProfileDef(OuterCurve=#3)"]

- id: IfcArbitraryClosedProfileDef.WR2
  title: The outline of a profile is not an endless line
  logic: express
  for: IfcArbitraryClosedProfileDef
  require: OuterCurve is not IfcLine
  headline: The outlines of profiles are endless lines
  message: the profile's outline, {OuterCurve}, is an endless straight line
  labels:
    OuterCurve: encloses nothing
  help: Use a closed curve, such as a polyline that returns to its first point.
  why: A line never closes, so it bounds no area.
  examples:
    pass: ["IfcArbitraryClosedProfileDef(OuterCurve=IfcCircle())"]
    fail: ["IfcArbitraryClosedProfileDef(OuterCurve=IfcLine())"]

- id: IfcArbitraryClosedProfileDef.WR3
  title: The outline of a profile is not an offset curve
  logic: express
  for: IfcArbitraryClosedProfileDef
  require: OuterCurve is not IfcOffsetCurve2D
  headline: The outlines of profiles are offset curves
  message: the profile's outline, {OuterCurve}, is given as an offset from another curve
  labels:
    OuterCurve: an offset curve
  help: Write the offset outline itself, as a polyline or a composite curve.
  why: Programs join the corners of an offset in different ways, so the outline would be uncertain.
  examples:
    pass: ["IfcArbitraryClosedProfileDef(OuterCurve=IfcCircle())"]
    fail: ["IfcArbitraryClosedProfileDef(OuterCurve=IfcOffsetCurve2D(IfcCircle(), 5))"]

- id: IfcArbitraryProfileDefWithVoids.WR1
  title: A profile with voids is an area
  logic: express
  for: IfcArbitraryProfileDefWithVoids
  require: ProfileType == .AREA.
  headline: Profiles with holes are not marked as areas
  message: the profile has {count(InnerCurves):# void|# voids}, but its type is {ProfileType}
  labels:
    ProfileType: must be AREA
  help: Set the profile type to AREA. For a surface, write each curve as a profile of its own.
  why: A void is a hole in an area. A CURVE profile has no area to cut it from.
  examples:
    pass: ["IfcArbitraryProfileDefWithVoids(.AREA.)"]
    fail: ["IfcArbitraryProfileDefWithVoids(.CURVE.)"]

- id: IfcArbitraryProfileDefWithVoids.WR2
  title: The voids of a profile are 2D curves
  logic: express
  for: IfcArbitraryProfileDefWithVoids
  let:
    strays: "[curve for curve in InnerCurves if curve.Dim != 2]"
  require: is_empty(strays)
  headline: The holes of profiles are not 2D
  message: "the profile has voids that are not 2D curves: {strays}"
  labels:
    InnerCurves: all must be 2D
    strays: not 2D
  help: Write the voids with x and y only, in the same plane as the outline.
  why: A profile lies in a plane of its own, in which a third coordinate has no meaning.
  examples:
    pass: ["@curves_2d_3d; IfcArbitraryProfileDefWithVoids(InnerCurves=(#2))"]
    fail: ["@curves_2d_3d; IfcArbitraryProfileDefWithVoids(InnerCurves=(#2, #3))"]

- id: IfcArbitraryProfileDefWithVoids.WR3
  title: No void of a profile is an endless line
  logic: express
  for: IfcArbitraryProfileDefWithVoids
  let:
    lines: InnerCurves as IfcLine
  require: is_empty(lines)
  headline: The holes of profiles are endless lines
  message: "the profile has voids that are endless straight lines: {lines}"
  labels:
    InnerCurves: all must be closed curves
    lines: encloses nothing
  help: Bound each void with a closed curve, or remove the line.
  why: A line never closes, so it bounds no hole.
  examples:
    pass: ["IfcArbitraryProfileDefWithVoids(InnerCurves=(IfcCircle()))"]
    fail: ["IfcArbitraryProfileDefWithVoids(InnerCurves=(IfcCircle(), IfcLine()))"]

- id: IfcArbitraryOpenProfileDef.WR11
  title: An open profile is a curve, unless it has a thickness
  logic: express
  for: IfcArbitraryOpenProfileDef
  require: self is IfcCenterLineProfileDef or ProfileType == .CURVE.
  headline: Open profiles are marked as areas
  message: the profile is an open curve, but its type is {ProfileType}
  labels:
    ProfileType: must be CURVE
  help: >-
    Set the profile type to CURVE. For a solid, close the outline (IfcArbitraryClosedProfileDef) or
    give the curve a thickness (IfcCenterLineProfileDef).
  why: An open curve encloses no area.
  examples:
    pass: ["IfcArbitraryOpenProfileDef(.CURVE.)", "IfcCenterLineProfileDef(.AREA.)"]
    fail: ["IfcArbitraryOpenProfileDef(.AREA.)"]

- id: IfcArbitraryOpenProfileDef.WR12
  title: An open profile is a 2D curve
  logic: express
  for: IfcArbitraryOpenProfileDef
  require: Curve.Dim == 2
  headline: Open profiles are not 2D
  message: the profile's curve, {Curve}, is {Curve.Dim}D
  labels:
    Curve: must be 2D
  help: Write the curve with x and y only. The sweep that uses the profile places it in space.
  why: A profile lies in a plane of its own, in which a third coordinate has no meaning.
  examples:
    pass: ["@curves_2d_3d; IfcArbitraryOpenProfileDef(Curve=#2)"]
    fail: ["@curves_2d_3d; IfcArbitraryOpenProfileDef(Curve=#3)"]

- id: IfcOpenCrossProfileDef.CorrectProfileType
  title: An open cross profile is a curve
  logic: express
  for: IfcOpenCrossProfileDef
  require: ProfileType == .CURVE.
  headline: Open cross profiles are marked as areas
  message: the cross profile is an open line of slopes, but its type is {ProfileType}
  labels:
    ProfileType: must be CURVE
  help: Set the profile type to CURVE. For a solid, use a closed profile.
  why: A run of widths and slopes encloses no area.
  examples:
    pass: ["IfcOpenCrossProfileDef(.CURVE.)"]
    fail: ["IfcOpenCrossProfileDef(.AREA.)"]

- id: IfcOpenCrossProfileDef.CorrespondingSlopeWidths
  title: An open cross profile has a slope for each width
  logic: express
  for: IfcOpenCrossProfileDef
  require: count(Slopes) == count(Widths)
  headline: Cross profiles do not have one slope for each width
  message: the cross profile has {count(Widths):# width|# widths} but {count(Slopes):# slope|# slopes}
  labels:
    Slopes: needs one for each width
  help: Give every segment both a width and a slope; 0 is level.
  why: The two lists are read in step, one segment at a time.
  examples:
    pass: ["IfcOpenCrossProfileDef(Widths=(3.5, 3.5), Slopes=(0.025, -0.025))"]
    fail: ["IfcOpenCrossProfileDef(Widths=(3.5, 3.5), Slopes=(0.025))"]

- id: IfcOpenCrossProfileDef.CorrespondingTags
  title: An open cross profile has a tag for each point, or none
  logic: express
  for: IfcOpenCrossProfileDef
  let:
    points: count(Slopes) + 1
  require: count(Tags) == points
  headline: Cross profiles do not have one tag for each point
  message: the cross profile has {points} points but {count(Tags):# tag|# tags}
  labels:
    Tags: needs {points}
  help: Tag the start and the end of every segment, or leave the tags out.
  why: Tags say which points of neighbouring sections are joined, and are matched to points by position.
  examples:
    pass: ["IfcOpenCrossProfileDef(Slopes=(0.025), Tags=('crown', 'kerb'))", "IfcOpenCrossProfileDef()"]
    fail: ["IfcOpenCrossProfileDef(Slopes=(0.025, 0), Tags=('crown', 'kerb'))"]
