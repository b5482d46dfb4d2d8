# Good practice for alignments.

# Each segment with the next, where it promises one of the given transitions.
- define: promised_joints(curve as IfcCompositeCurve, transitions)
  schemas: [IFC4X3_ADD2]
  value: >-
    [joint for joint in pairs(curve.Segments)
     if joint[1].Transition in transitions and all(it is IfcCurveSegment for it in joint)]

- table: transitions_keeping
  rows:
    position: [CONTINUOUS, CONTSAMEGRADIENT, CONTSAMEGRADIENTSAMECURVATURE]
    direction: [CONTSAMEGRADIENT, CONTSAMEGRADIENTSAMECURVATURE]

# In the file's length unit.
- define: precision_of_shapes(shapes as [IfcRepresentation])
  schemas: [IFC4X3_ADD2]
  value: max((it.ParentContext ?? it).Precision ?? 1e-5 for it in shapes.ContextOfItems)

# Segment `#2` follows the straight `#12`, but from too far on and in another direction.
- fixture: alignment_with_broken_joint
  data: >-
    @alignment_line;
    #1=IfcAxis2Placement2D(IfcCartesianPoint((100.02, 0)), IfcDirection((1, 0.01)));
    #2=IfcCurveSegment(.DISCONTINUOUS., #1, IfcLengthMeasure(0), IfcLengthMeasure(0), #11)

# Segment `#3` leads up to `#12`, and promises nothing.
- fixture: alignment_with_loose_start
  data: >-
    @alignment_with_broken_joint;
    #3=IfcCurveSegment(.DISCONTINUOUS., IfcAxis2Placement2D(Location=IfcCartesianPoint((-50, 1))),
    IfcLengthMeasure(0), IfcLengthMeasure(50), #11)

- id: ALB010
  title: An alignment with a horizontal layout has a referent
  version: 2
  logic: express
  for: IfcAlignmentHorizontal
  when: not is_empty(Nests)
  each: alignment in Nests.RelatingObject
  at: alignment
  require: any(part is IfcReferent for part in alignment_parts(alignment))
  headline: Alignments have no stationing
  message: "{alignment} has no referent, so its stationing is unknown"
  help: Nest an IfcReferent in the alignment that gives the station at its start.
  why: Drawings and site crews locate everything by station, which need not start at zero.
  examples:
    pass: ["@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, IfcReferent()))"]
    fail: ["@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2))"]

- id: ALS016
  title: In plan, each segment ends where and how the next one starts
  version: 3
  logic: express
  for: IfcAlignment
  when: not is_empty(curves.Segments as IfcCurveSegment)
  let:
    shapes: "[it for it in alignment_shapes(self) if it.RepresentationType == 'Curve2D']"
    curves: "[it for it in composite_curves_in(shapes) if it is exactly IfcCompositeCurve]"
    tolerance: precision_of_shapes(shapes)
    before: joint[1] as IfcCurveSegment
    after: joint[2] as IfcCurveSegment
    arrival: segment_ends(before).end
    departure: segment_ends(after).start
  at: before
  mended_by: exporter
  why: A gap or a kink in the axis carries over to everything that is swept or placed along it.
  checks:
    - each: joint in [it for curve in curves for it in promised_joints(curve, transitions_keeping['position'])]
      let:
        gap: distance(arrival.point, departure.point)
      require: gap <= tolerance
      headline: Alignments have gaps in plan
      excess: gap
      message: in plan, a segment of {self} ends {round(gap, 4):length} from the start of the next
      labels:
        before: ends at {arrival.point}
        after.Placement: starts at {departure.point}
      help: >-
        Close the gap in the design, or export with more digits: the context's precision allows
        {tolerance:length}.
    - each: joint in [it for curve in curves for it in promised_joints(curve, transitions_keeping['direction'])]
      let:
        turn: departure.heading - arrival.heading
        kink: abs(atan2(sin(turn), cos(turn)))
      require: kink <= atan2(tolerance, abs(before.SegmentLength))
      headline: Alignments have kinks in plan
      excess: kink
      message: in plan, {self} has a kink of {round(kink * 180 / pi, 3):plain}° between two segments
      labels:
        before.Transition: promises the same direction
        after.Placement: starts in another
      help: Make the segments tangent, or mark the joint as CONTINUOUS if the kink is meant.
  examples:
    pass:
      - "@drawn_alignments; IfcAlignment(Representation=#20)"
      - >-
        @alignment_with_loose_start; IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve2D', Items=(IfcCompositeCurve((#3, #12, #13), .F.))))))
    fail:
      - >-
        @alignment_with_broken_joint; IfcAlignment(Name='Track 1', Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve2D', Items=(IfcCompositeCurve((#12, #2), .F.))))))
      - >-
        @alignment_with_loose_start; IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve2D', Items=(IfcCompositeCurve((#3, #12, #2), .F.))))))
      - >-
        @alignment_line; #1=IfcCurveSegment(.CONTSAMEGRADIENT., #10, IfcLengthMeasure(0), IfcLengthMeasure(-100), #11);
        #2=IfcCurveSegment(.DISCONTINUOUS., IfcAxis2Placement2D(IfcCartesianPoint((100, 0)), IfcDirection((1, 1))),
        IfcLengthMeasure(0), IfcLengthMeasure(0), #11);
        IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve2D', Items=(IfcCompositeCurve((#1, #2), .F.))))))
    na: ["@drawn_alignments; IfcAlignment(Representation=#21)"]

- id: ALS017
  title: In the long section, each segment ends where and how the next one starts
  version: 4
  logic: express
  for: IfcAlignment
  when: not is_empty(curves.Segments as IfcCurveSegment)
  let:
    shapes: "[it for it in alignment_shapes(self) if it.RepresentationType == 'Curve3D']"
    curves: composite_curves_in(shapes) as IfcGradientCurve
    tolerance: precision_of_shapes(shapes)
    before: joint[1] as IfcCurveSegment
    after: joint[2] as IfcCurveSegment
    arrival: segment_ends(before).end
    departure: segment_ends(after).start
  at: before
  mended_by: exporter
  why: A step or a kink in the gradient carries over to everything that is swept or placed along it.
  checks:
    - each: joint in [it for curve in curves for it in promised_joints(curve, transitions_keeping['position'])]
      let:
        gap: distance(arrival.point, departure.point)
      require: gap <= tolerance
      headline: Alignments have gaps in the long section
      excess: gap
      message: in the long section, a segment of {self} ends {round(gap, 4):length} from the start of the next
      labels:
        before: ends at station {arrival.point[1]}, height {arrival.point[2]}
        after.Placement: starts at station {departure.point[1]}, height {departure.point[2]}
      help: >-
        Close the gap, to within the context's precision of {tolerance:length}. A SegmentLength is
        measured along the slope, not in plan.
    - each: joint in [it for curve in curves for it in promised_joints(curve, transitions_keeping['direction'])]
      let:
        change: abs(tan(departure.heading) - tan(arrival.heading))
      require: change <= tolerance
      headline: The gradients of alignments jump
      excess: change
      message: the gradient of {self} jumps by {round(100 * change, 3):plain}% between two segments
      labels:
        before.Transition: promises to keep the gradient of {100 * tan(arrival.heading):plain}%
        after.Placement: starts at {100 * tan(departure.heading):plain}%
      help: Join the gradients with a vertical curve, or mark the joint as CONTINUOUS if the kink is meant.
  examples:
    pass: ["@drawn_alignments; IfcAlignment(Representation=#22)"]
    fail:
      - >-
        @alignment_with_broken_joint; IfcAlignment(Name='Track 1', Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve3D', Items=(IfcGradientCurve((#12, #2), .F., #14, $))))))
      - >-
        @alignment_with_loose_start; IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationType='Curve3D', Items=(IfcGradientCurve((#3, #12, #2), .F., #14, $))))))
    na: ["@drawn_alignments; IfcAlignment(Representation=#20)"]
