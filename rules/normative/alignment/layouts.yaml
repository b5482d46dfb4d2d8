# The design parameters of an alignment's segments.

- define: layout_segments(layout as IfcObjectDefinition)
  schemas: [IFC4X3_ADD2]
  value: alignment_parts(layout) as IfcAlignmentSegment

- define: designed_kind(segment as IfcAlignmentSegment)
  schemas: [IFC4X3_ADD2]
  value: segment.DesignParameters.PredefinedType

- fixture: alignment_line
  data: >-
    #10=IfcAxis2Placement2D(Location=IfcCartesianPoint((0, 0)));
    #11=IfcLine(IfcCartesianPoint((0, 0)), IfcVector(IfcDirection((1, 0)), 1));
    #12=IfcCurveSegment(.CONTSAMEGRADIENT., #10, IfcLengthMeasure(0), IfcLengthMeasure(100), #11);
    #13=IfcCurveSegment(.DISCONTINUOUS., IfcAxis2Placement2D(Location=IfcCartesianPoint((100, 0))),
    IfcLengthMeasure(0), IfcLengthMeasure(0), #11);
    #14=IfcCompositeCurve((#12, #13), .F.); #15=IfcGradientCurve((#12, #13), .F., #14, $);
    #16=IfcSegmentedReferenceCurve((#12, #13), .F., #15, $)

# `#20` is the shape of an alignment with a plan, `#21` with a gradient and `#22` with cant.
- fixture: drawn_alignments
  data: >-
    @alignment_line;
    #20=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='Curve2D', Items=(#14))));
    #21=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='Curve3D', Items=(#15))));
    #22=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='Curve3D', Items=(#16))))

- fixture: alignment_designed_segments
  data: >-
    #30=IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(SegmentLength=100, PredefinedType=.LINE.));
    #31=IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(SegmentLength=0, PredefinedType=.LINE.));
    #32=IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(SegmentLength=100, PredefinedType=.CLOTHOID.));
    #33=IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(SegmentLength=100, PredefinedType=.HELMERTCURVE.))

- id: ALB012
  title: A vertical segment's radius agrees with its kind, length and gradients
  version: 2
  logic: express
  for: IfcAlignmentVerticalSegment
  when: >-
    any(layout is IfcAlignmentVertical
        for layout in referrers(self, IfcAlignmentSegment.DesignParameters).Nests.RelatingObject)
  mended_by: exporter
  why: The radius repeats what the other parameters say, and programs differ in which they believe.
  checks:
    - when: PredefinedType not in [.CIRCULARARC., .PARABOLICARC.]
      require: not exists(RadiusOfCurvature)
      headline: Vertical segments state a radius that they cannot have
      message: a {PredefinedType} segment has no single radius, yet states {RadiusOfCurvature}
      labels:
        RadiusOfCurvature: should be unset
      help: Leave the radius unset, rather than zero, except on circular and parabolic arcs.
    - when: PredefinedType == .PARABOLICARC. and exists(RadiusOfCurvature)
      require: StartGradient != EndGradient
      headline: Vertical curves do not change the gradient
      message: a parabola with radius {RadiusOfCurvature} starts and ends at the same gradient, {EndGradient}
      labels:
        EndGradient: the same as at the start
      help: Make it a CONSTANTGRADIENT segment without a radius, or correct its gradients.
    - when: PredefinedType == .PARABOLICARC. and StartGradient != EndGradient
      let:
        radius: HorizontalLength / (EndGradient - StartGradient)
      require: abs(RadiusOfCurvature - radius) <= 0.001
      headline: The radii of vertical curves do not fit their gradients
      message: >-
        radius {RadiusOfCurvature} does not fit a parabola that goes from gradient {StartGradient}
        to {EndGradient} in {HorizontalLength}
      labels:
        RadiusOfCurvature: should be {radius:length}
      help: >-
        Write the length divided by the change in gradient, which is negative on a crest, to three
        decimals or more.
  examples:
    pass:
      - >-
        IfcRelNests(RelatingObject=IfcAlignmentVertical(), RelatedObjects=(IfcAlignmentSegment(DesignParameters=
        IfcAlignmentVerticalSegment($, $, 0, 200, 50, 0.02, -0.02, -5000, .PARABOLICARC.))))
    fail:
      - >-
        IfcRelNests(RelatingObject=IfcAlignmentVertical(), RelatedObjects=(IfcAlignmentSegment(DesignParameters=
        IfcAlignmentVerticalSegment($, $, 0, 200, 50, 0.02, -0.02, 5000, .PARABOLICARC.))))
      - >-
        IfcRelNests(RelatingObject=IfcAlignmentVertical(), RelatedObjects=(IfcAlignmentSegment(DesignParameters=
        IfcAlignmentVerticalSegment($, $, 0, 200, 50, 0.02, 0.02, 5000, .PARABOLICARC.))))
      - >-
        IfcRelNests(RelatingObject=IfcAlignmentVertical(), RelatedObjects=(IfcAlignmentSegment(DesignParameters=
        IfcAlignmentVerticalSegment($, $, 0, 200, 50, 0.02, 0.02, 0, .CONSTANTGRADIENT.))))

- id: ALB015
  title: A layout ends with a segment of length zero
  version: 2
  logic: express
  for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
  when: not is_empty(ends)
  let:
    # Relationships have no order, so any of them may be the one that ends the layout.
    ends: present([(readable(nest.RelatedObjects) as IfcAlignmentSegment)[-1] for nest in IsNestedBy]).DesignParameters
    spans: "[if self is IfcAlignmentHorizontal then it.SegmentLength else it.HorizontalLength for it in ends]"
    last: ends[-1]
    span: spans[-1]
  require: any(abs(it) <= 1e-12 for it in spans)
  headline: Alignment layouts lack their closing segment
  message: the last segment of this {type_of(self)} is {span:length} long, not zero
  labels:
    last: the last segment
  help: Add a closing segment of length zero at the end of the layout.
  why: A segment states only where it starts, so the closing one is what fixes the end of the route.
  examples:
    pass:
      - "@alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(), RelatedObjects=(#30, #31))"
      - >-
        @alignment_designed_segments; #1=IfcAlignmentHorizontal();
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#30, #31)); IfcRelNests(RelatingObject=#1, RelatedObjects=(#32))
    fail:
      - "@alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(), RelatedObjects=(#31, #30))"
      - "IfcRelNests(RelatingObject=IfcAlignmentCant(), RelatedObjects=(IfcAlignmentSegment(DesignParameters=IfcAlignmentCantSegment(HorizontalLength=40))))"
