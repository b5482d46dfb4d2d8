# Whether an alignment's curves draw what its layouts design.

# For each kind of segment, the parent curves that can draw it.
- table: alignment_parent_curves
  rows:
    BLOSSCURVE: [IfcThirdOrderPolynomialSpiral]
    CIRCULARARC: [IfcCircle]
    CLOTHOID: [IfcClothoid]
    CONSTANTCANT: [IfcLine]
    CONSTANTGRADIENT: [IfcLine]
    COSINECURVE: [IfcCosineSpiral]
    CUBIC: [IfcPolynomialCurve]
    HELMERTCURVE: [IfcSecondOrderPolynomialSpiral]
    LINE: [IfcLine, IfcPolyline]
    LINEARTRANSITION: [IfcClothoid]
    PARABOLICARC: [IfcPolynomialCurve]
    SINECURVE: [IfcSineSpiral]
    VIENNESEBEND: [IfcSeventhOrderPolynomialSpiral]

# A Helmert curve is drawn in two halves.
- define: curve_segments_needed(segment as IfcAlignmentSegment)
  schemas: [IFC4X3_ADD2]
  value: if designed_kind(segment) == 'HELMERTCURVE' then 2 else 1

# For each curve segment that a layout calls for, the designed segment that it draws.
- define: segments_to_draw(layout as IfcObjectDefinition)
  schemas: [IFC4X3_ADD2]
  value: "[it for it in layout_segments(layout) for half in range(1, curve_segments_needed(it))]"

# A closing segment of length zero draws nothing, so any parent curve will do for it.
- define: draws_as_designed(drawn as IfcSegment, designed as IfcAlignmentSegment)
  schemas: [IFC4X3_ADD2]
  value: >-
    type_of(drawn.ParentCurve) in alignment_parent_curves[designed_kind(designed)]
    or ((drawn as IfcCurveSegment).SegmentLength == 0) ?? false

# The curves in the shape of a layout's alignment that draw that layout.
- define: alignment_curves_of(layout as IfcObjectDefinition)
  schemas: [IFC4X3_ADD2]
  let:
    items: "[item for it in layout.Nests.RelatingObject as IfcAlignment for item in alignment_shapes(it).Items]"
    cants: items as IfcSegmentedReferenceCurve
    gradients: distinct(items + cants.BaseCurve) as IfcGradientCurve
    curves: distinct(items + cants.BaseCurve + gradients.BaseCurve) as IfcCompositeCurve
  value: >-
    match layout {
      IfcAlignmentHorizontal => [it for it in curves if it is exactly IfcCompositeCurve],
      IfcAlignmentVertical => gradients,
      _ => cants
    } as IfcCompositeCurve

- id: ALB021
  title: An alignment's curves show the layouts that it has
  version: 2
  logic: express
  for: IfcAlignment
  when: exists(Representation) and sum(mix) > 0
  let:
    parts: alignment_parts(self)
    mix: layout_mix(parts)
    verticals: parts as IfcAlignmentVertical
    cants: parts as IfcAlignmentCant
    shapes: alignment_shapes(self)
  why: A program reads either the layouts or the curves, and both must give it the same route.
  checks:
    - each: curve in shapes.Items as IfcSegmentedReferenceCurve
      require: not is_empty(cants)
      headline: Alignments are drawn with cant that they do not have
      message: the alignment is drawn with cant, but has no cant layout
      labels:
        curve: a curve with cant
      help: Nest an IfcAlignmentCant in the alignment, or draw it with an IfcGradientCurve.
    - each: curve in shapes.Items
      require: curve is IfcGradientCurve | IfcSegmentedReferenceCurve implies not is_empty(verticals)
      headline: Alignments are drawn with heights that they do not have
      message: the alignment is drawn with heights, but has no vertical layout
      labels:
        curve: a curve with heights
      help: Nest an IfcAlignmentVertical in the alignment, or draw it with an IfcCompositeCurve.
    - each: curve in [shape for shape in shapes if shape.RepresentationIdentifier == 'Axis'].Items
      require: curve is exactly IfcCompositeCurve implies is_empty(verticals) and is_empty(cants)
      headline: Alignments are drawn without their heights
      message: >-
        the alignment's 'Axis' is flat, although its layouts are {mix[1]} horizontal, {mix[2]} vertical and
        {mix[3]} cant
      labels:
        curve: a curve in plan
      help: >-
        Call this representation 'FootPrint', and draw the 'Axis' with an IfcGradientCurve, or with
        an IfcSegmentedReferenceCurve where there is cant.
    - each: curve in shapes.Items as IfcGradientCurve
      require: is_empty(cants)
      headline: Alignments are drawn without their cant
      message: the alignment has a cant layout, but is drawn by a curve without cant
      labels:
        curve: a curve without cant
        cants: the cant layout
      help: Draw the alignment with an IfcSegmentedReferenceCurve that has this curve as its base.
  examples:
    pass:
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#20), RelatedObjects=(IfcAlignmentHorizontal()))"
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#22), RelatedObjects=(IfcAlignmentVertical(), IfcAlignmentCant()))"
    fail:
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#22), RelatedObjects=(IfcAlignmentVertical()))"
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#21), RelatedObjects=(IfcAlignmentHorizontal()))"
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#20), RelatedObjects=(IfcAlignmentVertical()))"
      - "@drawn_alignments; IfcRelNests(RelatingObject=IfcAlignment(Representation=#21), RelatedObjects=(IfcAlignmentVertical(), IfcAlignmentCant()))"
    na: ["@drawn_alignments; IfcAlignment(Representation=#20)"]

- id: ALB022
  title: An alignment's curves have as many segments as its layouts call for
  version: 1
  logic: express
  for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
  let:
    curves: alignment_curves_of(self)
    drawn: "[count(it.Segments) for it in curves]"
    needed: count(segments_to_draw(self))
  require: is_empty(curves) or needed in drawn
  headline: Alignments are drawn with the wrong number of segments
  message: >-
    this {type_of(self)} calls for {needed:# curve segment|# curve segments}, but the alignment's
    {type_of(curves[1])} has {drawn[1]}
  labels:
    curves[1]: has {drawn[1]:# segment|# segments}
  help: >-
    Draw one curve segment for each segment of the layout, the closing one too, and two for a
    Helmert curve.
  why: Programs pair the designed segments with the drawn ones by their order.
  examples:
    pass:
      - >-
        @drawn_alignments; @alignment_designed_segments; #1=IfcAlignmentHorizontal();
        IfcRelNests(RelatingObject=IfcAlignment(Representation=#20), RelatedObjects=(#1));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#30, #31))
    fail:
      - >-
        @drawn_alignments; @alignment_designed_segments; #1=IfcAlignmentHorizontal();
        IfcRelNests(RelatingObject=IfcAlignment(Representation=#20), RelatedObjects=(#1));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#33, #31))
      - >-
        @drawn_alignments; @alignment_designed_segments; #1=IfcAlignmentHorizontal();
        IfcRelNests(RelatingObject=IfcAlignment(Representation=#21), RelatedObjects=(#1));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#33, #31))

- id: ALB023
  title: Each segment is drawn with the kind of curve that it is designed as
  version: 2
  why: A clothoid that is drawn as an arc gives one route to a viewer and another to a design program.
  logic: express
  checks:
    - for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
      let:
        needed: count(segments_to_draw(self))
      each: curve in alignment_shapes(self).Items as IfcCompositeCurve
      require: count(curve.Segments) == needed
      headline: Alignment layouts are drawn with the wrong number of segments
      message: >-
        this {type_of(self)} calls for {needed:# curve segment|# curve segments}, but its curve has
        {count(curve.Segments)}
      labels:
        curve.Segments: cannot be paired with the layout's segments
      help: Draw one curve segment for each segment of the layout, and two for a Helmert curve.
    - for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
      # Segments in several relationships have no order by which to pair them.
      when: count(nest for nest in IsNestedBy if not is_empty(readable(nest.RelatedObjects) as IfcAlignmentSegment)) == 1
      let:
        designed: segments_to_draw(self)
        curves: distinct((alignment_shapes(self).Items as IfcCompositeCurve) + alignment_curves_of(self))
      each: >-
        pair in [[designed[i], curve.Segments[i]]
                 for curve in curves if count(curve.Segments) == count(designed)
                 for i in range(1, count(designed))]
      require: draws_as_designed(pair[2] as IfcSegment, pair[1] as IfcAlignmentSegment)
      headline: Alignment layouts are drawn with the wrong kinds of curve
      message: >-
        a {designed_kind(pair[1])} segment of this {type_of(self)} is drawn with an
        {type_of(pair[2].ParentCurve)}
      labels:
        pair[2].ParentCurve: should be an {alignment_parent_curves[designed_kind(pair[1])]:or}
        pair[1].DesignParameters: the design
      help: Draw the segment with the matching curve, and keep the segments in the layout's order.
    - for: IfcAlignmentSegment
      let:
        allowed: alignment_parent_curves[designed_kind(self)]
      each: drawn in alignment_shapes(self).Items as IfcCurveSegment
      require: draws_as_designed(drawn, self)
      headline: Alignment segments are drawn with the wrong kind of curve
      message: this {designed_kind(self)} segment is drawn with an {type_of(drawn.ParentCurve)}
      labels:
        drawn.ParentCurve: should be an {allowed:or}
        DesignParameters: the design
      help: Draw the segment with an {allowed:or}, or correct its PredefinedType.
  examples:
    pass:
      - "@drawn_alignments; @alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(Representation=#20), RelatedObjects=(#30, #31))"
      - "@drawn_alignments; @alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(Representation=#20), RelatedObjects=(#30, #32))"
    fail:
      - "@drawn_alignments; @alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(Representation=#20), RelatedObjects=(#30))"
      - "@drawn_alignments; @alignment_designed_segments; IfcRelNests(RelatingObject=IfcAlignmentHorizontal(Representation=#20), RelatedObjects=(#32, #31))"
      - >-
        @drawn_alignments; @alignment_designed_segments; #1=IfcAlignmentHorizontal();
        IfcRelNests(RelatingObject=IfcAlignment(Representation=#21), RelatedObjects=(#1));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#32, #31))
      - >-
        @alignment_line; IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(PredefinedType=.CIRCULARARC.),
        Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(Items=(#12)))))
