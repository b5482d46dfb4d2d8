# For a task with the table `cants`. The rail heads are 1.5 m apart.

- id: alignment.cant-layout
  title: The cant layout has the task's distance between rail heads, its segments, and then one of no length
  for: IfcAlignmentCant
  let:
    segments: designs(self) as IfcAlignmentCantSegment
  checks:
    - require: is_near(metres(RailHeadDistance), 1.5, 0.0001)
      message: the rail heads are {RailHeadDistance} apart
    - require: count(segments) == count(cants)
      message: "it has {segments:# segment|# segments}"
    - each: n in range(1, min(count(segments), count(cants)))
      let:
        segment: segments[n]
        row: cants[n]
        left: "[metres(segment.StartCantLeft), metres(segment.EndCantLeft ?? segment.StartCantLeft)]"
        right: "[metres(segment.StartCantRight), metres(segment.EndCantRight ?? segment.StartCantRight)]"
      require: >-
        lies_at([metres(segment.StartDistAlong), metres(segment.HorizontalLength)], [row.at, row.length])
        and lies_at(left, [0, 0]) and lies_at(right, row.right)
        and (row.length == 0 or segment.PredefinedType == (if row.right[1] == row.right[2] then 'CONSTANTCANT' else 'LINEARTRANSITION'))
      message: >-
        segment {n} is a {segment.PredefinedType} of {segment.HorizontalLength} from {segment.StartDistAlong}, with the left rail
        at {left} m and the right at {right} m
  help: Export each segment with its start, its length and the cant of both rails.

- id: alignment.cant-curve
  title: An IfcSegmentedReferenceCurve lies midway between the rail heads, and tilts with them
  for: IfcAlignment
  let:
    banked: curves(self) as IfcSegmentedReferenceCurve
  checks:
    - require: not is_empty(banked)
      message: the alignment has none
    - each: curve in banked
      let:
        lengths: "[abs(metres(segment.SegmentLength)) for segment in curve.Segments as IfcCurveSegment]"
      require: count(lengths) == count(cants) and all(is_near(lengths[n], cants[n].length, 0.001) for n in range(1, count(cants)))
      message: "its segments are {join(lengths, ', ')} m long"
    - each: curve in banked
      let:
        strays: >-
          [distance for row in cants if row.length > 0 for share in [0.001, 0.5, 0.999]
           let distance = row.at + share * row.length
           let cant = row.right[1] + share * (row.right[2] - row.right[1])
           let pose = pose_at(self, curve, distance)
           if not (is_near(-1.5 * pose.y[3], cant, 0.001) and is_near(pose.origin[3], height_at(distance) + cant / 2, 0.001))]
        pose: pose_at(self, curve, strays[1])
      require: is_empty(strays)
      message: >-
        after {strays[1]:plain} m it is at z = {round(pose.origin[3], 6):plain} m, with the right rail
        {round(-1500 * pose.y[3], 4):plain} mm above the left
  help: Export a curve whose segments are those of the cant layout.
