# For a task with the tables `plan`, of its segments and their end, and `plan_points`, each a
# distance along the alignment with its x and y. Both were integrated from the words of the task.

- define: nested(object)
  value: referrers(object, IfcRelNests.RelatingObject).RelatedObjects

- define: designs(layout)
  value: (nested(layout) as IfcAlignmentSegment).DesignParameters

- define: curves(alignment as IfcAlignment)
  value: alignment.Representation.Representations.Items as IfcCurve

- define: is_same_angle(angle, other)
  value: is_near(atan2(sin(angle - other), cos(angle - other)), 0, 0.00001)

- id: alignment.name
  title: The alignment is named "Main line", is a part of the project, nests its layouts, and is not moved
  for: IfcAlignment
  checks:
    - require: holds(Name, 'Main line')
      message: it is named {Name:quoted}
    - require: whole() is IfcProject
      message: it is not aggregated in the project
    - each: part in instances(IfcLinearElement)
      require: part in nested(self) or part in nested_segments
      message: "{part} is not nested in it"
    - each: product in [self] + (nested(self) as IfcLinearElement) + (nested_segments as IfcProduct)
      require: lies_at(location(product), [0, 0, 0]) and is_near(placement(product).x[1], 1, 1e-12) and is_near(placement(product).z[3], 1, 1e-12)
      message: "{product} is moved or turned by its placement"
  let:
    nested_segments: flatten([nested(layout) for layout in nested(self) as IfcLinearElement])
  help: Export the alignment in project coordinates.

- id: alignment.plan-layout
  title: The horizontal layout has the task's segments, and then one of no length at its end
  for: IfcAlignmentHorizontal
  let:
    segments: designs(self) as IfcAlignmentHorizontalSegment
  checks:
    - require: count(segments) == count(plan)
      message: "it has {segments:# segment|# segments}"
    - each: n in range(1, min(count(segments), count(plan)))
      let:
        segment: segments[n]
        row: plan[n]
        radii: "[metres(segment.StartRadiusOfCurvature), metres(segment.EndRadiusOfCurvature)]"
      require: >-
        is_near(metres(segment.SegmentLength), row.length, 0.001)
        and lies_at([metres(it) for it in slice(segment.StartPoint.Coordinates, 1, 2)], row.start)
        and is_same_angle(radians(segment.StartDirection), row.degrees * pi / 180)
        and (row.kind == 'END' and segment.PredefinedType != .LINE. or lies_at(radii, row.radii))
        and (row.kind == 'END' or segment.PredefinedType == row.kind)
      message: >-
        segment {n} is a {segment.PredefinedType} of {segment.SegmentLength} from {segment.StartPoint.Coordinates}, with the direction
        {segment.StartDirection} and the radii {segment.StartRadiusOfCurvature} and {segment.EndRadiusOfCurvature}
  help: Export each segment with its start, its direction, its radii and its length.

- id: alignment.plan-curve
  title: The alignment has a representation, and each of its curves follows that layout
  for: IfcAlignment
  checks:
    - require: not is_empty(curves(self))
      message: it has no curve
    - each: curve in curves(self)
      let:
        strays: "[row[1] for row in plan_points if not lies_at(slice(pose_at(self, curve, row[1]).origin, 1, 2), slice(row, 2, 3))]"
      require: is_empty(strays) and is_near(curve_length(curve), plan_points[-1][1], 0.001)
      message: "{curve} is {round(curve_length(curve), 7):plain} m long, and is off at {count(strays):# point|# points}"
    - each: curve in curves(self) as IfcCompositeCurve
      let:
        base: (curve as IfcSegmentedReferenceCurve).BaseCurve ?? curve
        last: ((base as IfcGradientCurve).BaseCurve as IfcCompositeCurve ?? base as IfcCompositeCurve).Segments[-1] as IfcCurveSegment
        end: segment_ends(last).end
      require: lies_at([metres(it) for it in end.point], plan[-1].start) and is_same_angle(end.heading, plan[-1].degrees * pi / 180)
      message: "the last segment of {curve} is not at its end"
  help: Export curves whose segments are those of the layout.

- id: alignment.segment-curves
  title: A segment that has a representation shows its own piece of the alignment's curve
  for: IfcAlignment
  let:
    all_curves: >-
      distinct(curves(self) + (curves(self) as IfcSegmentedReferenceCurve).BaseCurve + (curves(self) as IfcGradientCurve).BaseCurve)
      as IfcCompositeCurve
  each: layout in nested(self) as IfcLinearElement
  require: >-
    all(any(same_value(item, curve.Segments[n]) for curve in all_curves)
        for n in range(1, count(nested(layout)))
        for item in (nested(layout)[n] as IfcProduct).Representation.Representations.Items)
  message: "a segment of {layout} shows another"
  help: Use the same curve segments for the alignment and for its segments.
