# The curves that bound a profile. One that is endless or 3D is left to the schema's rules.
- define: profile_loops(profile as IfcArbitraryClosedProfileDef)
  value: >-
    [curve for curve in flatten([[profile.OuterCurve], (profile as IfcArbitraryProfileDefWithVoids).InnerCurves])
     if is_plane_loop(curve)]

- define: is_plane_loop(curve as IfcCurve)
  value: curve is not IfcLine and (curve.Dim ?? 2) == 2

# What else seems wrong with such a loop may come from the line that bridges its gap.
- define: is_open_boundary(curve as IfcCurve, profile as IfcArbitraryClosedProfileDef)
  value: profile.ProfileType == .AREA. and exists(widest_gap(curve, precision(profile)))

- fixture: profile_corners
  data: >-
    #1=IfcCartesianPoint((0., 0.)) #2=IfcCartesianPoint((100., 0.))
    #3=IfcCartesianPoint((100., 60.)) #4=IfcCartesianPoint((0., 60.))

# An open polyline, `#9`, that crosses itself when seen from above.
- fixture: crossing_in_space
  data: >-
    #9=IfcPolyline((IfcCartesianPoint((0., 0., 0.)), IfcCartesianPoint((100., 60., 0.)),
    IfcCartesianPoint((100., 0., 5.)), IfcCartesianPoint((0., 60., 5.))))

- fixture: profile_plate
  data: >-
    #1=IfcCircle(IfcAxis2Placement2D(IfcCartesianPoint((0., 0.)), $), 100.)
    #2=IfcCircle(IfcAxis2Placement2D(IfcCartesianPoint((0., 0.)), $), 20.)
    #3=IfcAxis2Placement2D(IfcCartesianPoint((60., 0.)), $)

- id: profile.open-outline
  severity: error
  logic: express
  for: IfcArbitraryClosedProfileDef
  when: ProfileType == .AREA.
  let:
    gap: widest_gap(curve, precision(self))
  each: curve in profile_loops(self)
  require: not exists(gap)
  at: curve
  headline: The outlines of profiles are open
  message: >-
    the outline of {self} is open for {round(distance(gap[1], gap[2]), 4):length},
    from {gap[1]} to {gap[2]} in the profile's own coordinates
  spot: gap
  excess: distance(gap[1], gap[2])
  labels:
    curve: is not closed
  help: Join the two points. A polyline is closed by repeating its first point at the end.
  why: >-
    An area needs a closed boundary. Some programs bridge a gap with a straight line, and others
    drop the element.
  examples:
    pass:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #3, #1)))"
      - "@crossing_in_space IfcArbitraryClosedProfileDef(.AREA., $, #9)"
    fail:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #3)))"
    na:
      - "@profile_corners IfcArbitraryClosedProfileDef(.CURVE., $, IfcPolyline((#1, #2, #3)))"

- id: profile.zero-area
  severity: error
  logic: express
  for: IfcArbitraryClosedProfileDef
  when: ProfileType == .AREA. and is_plane_loop(OuterCurve)
  let:
    tolerance: precision(self)
  # The lobes of a figure of eight cancel out too, and a single line is open; other rules say so.
  require: >-
    mean_width(OuterCurve) > tolerance / 2
    or (self_intersection(OuterCurve, tolerance).how ?? '') in ['crosses', 'touches']
    or exists(widest_gap(OuterCurve, tolerance))
  headline: Profiles enclose no area
  message: the outline of {self} encloses no area
  labels:
    OuterCurve: is thinner than the precision of {tolerance}
  help: Give the shape a thickness, or delete the element if it is a leftover.
  why: A solid swept from a line has no volume. It cannot be seen, selected or measured.
  examples:
    pass:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #3, #1)))"
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #3, #2, #4, #1)))"
    fail:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #1)))"
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #1)))"
    na:
      - "@crossing_in_space IfcArbitraryClosedProfileDef(.AREA., $, #9)"

- define: stray_voids(profile as IfcArbitraryProfileDefWithVoids)
  cache: true
  value: >-
    [it for it in stray_holes(profile.OuterCurve, profile.InnerCurves, precision(profile))
     if not any(is_open_boundary(curve as IfcCurve, profile) for curve in [it.hole, it.other])]

- id: profile.stray-void
  severity: error
  logic: express
  for: IfcArbitraryProfileDefWithVoids
  when: count(profile_loops(self)) > count(InnerCurves)
  let:
    strays: "[it for it in stray_voids(self) if not it.only_touches]"
    stray: strays[1]
  require: is_empty(strays)
  headline: Holes lie outside their profile or overlap
  message:
    stray.other == OuterCurve: >-
      a void of {self} lies outside the outline at {stray.point} in the profile's own coordinates
    else: a void of {self} overlaps another void at {stray.point} in the profile's own coordinates
  spot: stray.point
  labels:
    stray.hole: this void
    stray.other: is at odds with this curve
  help: >-
    Move the void inside the outline, merge voids that overlap, and draw a cut at the edge as part
    of the outline.
  why: >-
    Voids must lie inside the outline and apart from each other. Otherwise programs disagree on what
    is solid, and the area subtracts what is not there.
  examples:
    pass:
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (#2, IfcCircle(#3, 30.)))"
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (IfcCircle(#3, 40.)))"
      - >-
        @profile_corners
        IfcArbitraryProfileDefWithVoids(.AREA., $, IfcPolyline((#1, #2, #3)), (IfcCircle(IfcAxis2Placement2D(#4, $), 5.)))
    fail:
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #2, (IfcCircle(#3, 10.)))"
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (IfcCircle(#3, 45.)))"
      - >-
        @profile_plate
        IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (IfcCircle(#3, 10.), IfcCircle(#3, 20.)))

- id: profile.touching-void
  severity: warning
  logic: express
  for: IfcArbitraryProfileDefWithVoids
  when: count(profile_loops(self)) > count(InnerCurves)
  let:
    strays: "[it for it in stray_voids(self) if it.only_touches]"
    stray: strays[1]
  require: is_empty(strays)
  headline: Holes touch their profile's outline or each other
  message:
    stray.other == OuterCurve: >-
      a void of {self} touches the outline at {stray.point} in the profile's own coordinates
    else: a void of {self} touches another void at {stray.point} in the profile's own coordinates
  spot: stray.point
  labels:
    stray.hole: this void
    stray.other: touches this curve
  help: Leave material between the two curves, or draw them as one.
  why: >-
    The standard forbids the curves of a profile to touch. The area is still clear, but the solid
    has a wall without thickness, on which cutting and meshing often fail.
  examples:
    pass:
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (#2, IfcCircle(#3, 30.)))"
    fail:
      - "@profile_plate IfcArbitraryProfileDefWithVoids(.AREA., $, #1, (IfcCircle(#3, 40.)))"
