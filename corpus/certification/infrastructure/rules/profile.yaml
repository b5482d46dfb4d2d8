# For a task with the table `profile`, of its vertical segments and their end.

- define: height_at(distance)
  let:
    row: first(it for it in profile if distance <= it.at + it.length)
    along: distance - row.at
  value: row.height + along * (row.gradients[1] + (row.gradients[2] - row.gradients[1]) * along / (2 * row.length))

- id: alignment.profile-layout
  title: The vertical layout has the task's segments, and then one of no length at its end
  for: IfcAlignmentVertical
  let:
    segments: designs(self) as IfcAlignmentVerticalSegment
  checks:
    - require: count(segments) == count(profile)
      message: "it has {segments:# segment|# segments}"
    - each: n in range(1, min(count(segments), count(profile)))
      let:
        segment: segments[n]
        row: profile[n]
        change: row.gradients[2] - row.gradients[1]
        radius: metres(segment.RadiusOfCurvature) ?? 0
      require: >-
        lies_at([metres(segment.StartDistAlong), metres(segment.HorizontalLength), metres(segment.StartHeight)], [row.at, row.length, row.height])
        and is_near(segment.StartGradient, row.gradients[1], 0.00001) and is_near(segment.EndGradient, row.gradients[2], 0.00001)
        and (row.length == 0 or segment.PredefinedType == (if change == 0 then 'CONSTANTGRADIENT' else 'PARABOLICARC'))
        and (radius == 0 or is_near(abs(radius * change), row.length, 0.01 * row.length))
      message: >-
        segment {n} is a {segment.PredefinedType} of {segment.HorizontalLength} from {segment.StartDistAlong}, at the height
        {segment.StartHeight}, with the gradients {segment.StartGradient} and {segment.EndGradient}
  help: Export each segment with its start, its height, its gradients and its length.

- id: alignment.profile-curve
  title: An IfcGradientCurve has the heights of that layout
  for: IfcAlignment
  let:
    gradients: distinct((curves(self) + (curves(self) as IfcSegmentedReferenceCurve).BaseCurve) as IfcGradientCurve)
    distances: "[row.at + share * row.length for row in profile if row.length > 0 for share in [0, 0.5, 1]]"
  checks:
    - require: not is_empty(gradients)
      message: the alignment has none
    - each: curve in gradients
      let:
        strays: "[it for it in distances if not is_near(pose_at(self, curve, it).origin[3], height_at(it), 0.001)]"
      require: is_empty(strays)
      message: "after {strays[1]:plain} m it is at z = {round(pose_at(self, curve, strays[1]).origin[3], 6):plain} m"
    - each: curve in gradients
      let:
        ends: "[segment_ends(it).end for it in curve.Segments as IfcCurveSegment]"
      require: >-
        count(ends) == count(profile)
        and all(lies_at([metres(it) for it in ends[n].point], [row.at + row.length, height_at(row.at + row.length)])
                and is_near(tan(ends[n].heading), row.gradients[2], 0.0001)
                for n in range(1, count(ends)) let row = profile[n])
      message: its segments do not end where those of the layout do
  help: Export a gradient curve whose segments are those of the layout.
