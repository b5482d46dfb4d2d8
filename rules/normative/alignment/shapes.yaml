# The representations of alignments, of their layouts and of their segments.

# Of an alignment, a layout or a segment.
- define: alignment_shapes(product as IfcProduct)
  schemas: [IFC4X3_ADD2]
  value: readable(product.Representation.Representations) ?? []

# A curve, and the curves on which it is built.
- define: curve_and_bases(item as IfcRepresentationItem)
  schemas: [IFC4X3_ADD2]
  let:
    base: >-
      (item as IfcGradientCurve).BaseCurve ?? (item as IfcSegmentedReferenceCurve).BaseCurve
      ?? (item as IfcOffsetCurve).BasisCurve
  value: if exists(base) then [item] + curve_and_bases(base) else [item]

- define: composite_curves_in(shapes as [IfcRepresentation])
  schemas: [IFC4X3_ADD2]
  value: distinct(curve for item in shapes.Items for curve in curve_and_bases(item)) as IfcCompositeCurve

- id: ALS000
  title: Alignment geometry
  version: 1
  for: IfcAlignment
  when: not is_empty(alignment_shapes(self).Items)
  why: Shows whether the model draws a route as a curve.
  examples:
    pass: ["@drawn_alignments; IfcAlignment(Representation=#20)"]
    na: ["IfcAlignment()"]

- id: ALS004
  logic: express
  repeat:
    - { entity: IfcAlignmentSegment, noun: an alignment segment, type: Segment,
        items: "['IfcCurveSegment']", good: "#12", bad: "#11" }
  title: The shape of <noun> is an 'Axis' of type '<type>'
  version: 2
  for: <entity>
  when: exists(Representation)
  why: Programs pick the curve of <noun> by these names, and expect one kind of item in it.
  checks: &axis-checks
    - each: shape in alignment_shapes(self)
      require: (shape.RepresentationIdentifier ?? '') == 'Axis'
      headline: Shapes of alignment parts have the wrong identifier
      message: the shape of <noun> is identified as {shape.RepresentationIdentifier:quoted}
      labels:
        shape.RepresentationIdentifier: should be 'Axis'
      help: Set the RepresentationIdentifier to 'Axis'.
    - each: shape in alignment_shapes(self)
      require: (shape.RepresentationType ?? '') == '<type>'
      headline: Shapes of alignment parts have the wrong type
      message: the shape of <noun> has the type {shape.RepresentationType:quoted}
      labels:
        shape.RepresentationType: should be '<type>'
      help: Set the RepresentationType to '<type>'.
    - let:
        allowed: <items>
      each: item in alignment_shapes(self).Items
      require: type_of(item) in allowed
      headline: Alignment parts are drawn with the wrong kind of curve
      message: <noun> is drawn with an {type_of(item)}
      labels:
        item: should be an {allowed:or}
      help: Draw it with an {allowed:or}.
  examples: &axis-examples
    pass:
      - >-
        @alignment_line; <entity>(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='<type>', Items=(<good>)))))
    fail:
      - >-
        @alignment_line; <entity>(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Curve', Items=(<bad>)))))
      - >-
        @alignment_line; <entity>(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='AXIS', RepresentationType='<type>', Items=(<good>)))))
      - >-
        @alignment_line; <entity>(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Axis', Items=(<good>)))))

- id: ALS006
  repeat:
    - { entity: IfcAlignmentHorizontal, noun: a horizontal layout, type: Curve2D,
        items: "['IfcCompositeCurve', 'IfcIndexedPolyCurve', 'IfcPolyline']", good: "#14", bad: "#15" }
  title: The shape of <noun> is an 'Axis' of type '<type>'
  version: 1
  for: <entity>
  when: exists(Representation)
  why: Programs pick the curve of <noun> by these names, and expect one kind of item in it.
  logic: express
  checks: *axis-checks
  examples: *axis-examples

- id: ALS007
  repeat:
    - { entity: IfcAlignmentVertical, noun: a vertical layout, type: Curve3D,
        items: "['IfcGradientCurve']", good: "#15", bad: "#14" }
  title: The shape of <noun> is an 'Axis' of type '<type>' with an IfcGradientCurve
  version: 2
  for: <entity>
  when: exists(Representation)
  why: Only an IfcGradientCurve ties <noun> to the plan along which it is measured.
  logic: express
  checks: *axis-checks
  examples: *axis-examples

- id: ALS008
  repeat:
    - { entity: IfcAlignmentCant, noun: a cant layout, type: Curve3D,
        items: "['IfcSegmentedReferenceCurve']", good: "#16", bad: "#15" }
  title: The shape of <noun> is an 'Axis' of type '<type>' with an IfcSegmentedReferenceCurve
  version: 1
  for: <entity>
  when: exists(Representation)
  why: Only an IfcSegmentedReferenceCurve ties <noun> to the plan along which it is measured.
  logic: express
  checks: *axis-checks
  examples: *axis-examples

- table: alignment_curves
  rows:
    Curve2D: [IfcCompositeCurve, IfcIndexedPolyCurve, IfcPolyline, IfcOffsetCurveByDistances]
    Curve3D: [IfcGradientCurve, IfcSegmentedReferenceCurve, IfcIndexedPolyCurve, IfcPolyline, IfcOffsetCurveByDistances]
    any: [IfcCompositeCurve, IfcGradientCurve, IfcSegmentedReferenceCurve, IfcIndexedPolyCurve, IfcPolyline, IfcOffsetCurveByDistances]

- define: curves_allowed_in(shape as IfcRepresentation)
  schemas: [IFC4X3_ADD2]
  value: >-
    (if shape.RepresentationIdentifier == 'Axis' then alignment_curves[shape.RepresentationType] else unset)
    ?? alignment_curves['any']

- id: ALS005
  title: The shape of an alignment is an 'Axis' or a 'FootPrint' with a curve that fits
  version: 3
  logic: express
  for: IfcAlignment
  when: exists(Representation)
  let:
    shapes: alignment_shapes(self)
  why: Programs pick an alignment's curve by these names, and can measure stations only along these curves.
  checks:
    - each: shape in shapes
      require: (shape.RepresentationIdentifier ?? '') in ['Axis', 'FootPrint']
      headline: Shapes of alignments have the wrong identifier
      message: the shape of an alignment is identified as {shape.RepresentationIdentifier:quoted}
      labels:
        shape.RepresentationIdentifier: should be 'Axis' or 'FootPrint'
      help: Use 'Axis' for the route, and 'FootPrint' for its plan where the route has heights.
    - each: shape in [it for it in shapes if it.RepresentationIdentifier == 'FootPrint']
      require: (shape.RepresentationType ?? '') == 'Curve2D'
      headline: Footprints of alignments have the wrong type
      message: the 'FootPrint' of an alignment has the type {shape.RepresentationType:quoted}
      labels:
        shape.RepresentationType: should be 'Curve2D'
      help: Set the RepresentationType to 'Curve2D', or call a curve with heights 'Axis'.
    - each: shape in shapes
      let:
        allowed: curves_allowed_in(shape)
        strays: "[it for it in shape.Items if type_of(it) not in allowed]"
      require: is_empty(strays)
      headline: Alignments are drawn with the wrong kind of curve
      message: an alignment's shape of type {shape.RepresentationType:quoted} is drawn with an {type_of(strays[1])}
      labels:
        strays: does not fit this representation
      help: Draw it with an {allowed:or}.
  examples:
    pass:
      - "@drawn_alignments; IfcAlignment(Representation=#20); IfcAlignment(Representation=#21)"
      - >-
        IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='Curve2D',
        Items=(IfcIndexedPolyCurve(Points=IfcCartesianPointList2D(CoordList=((0, 0), (100, 0)))))))))
    fail:
      - >-
        @alignment_line; IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Curve2D', Items=(#14)),
        IfcShapeRepresentation(RepresentationIdentifier='FootPrint', RepresentationType='Curve3D', Items=(#15)),
        IfcShapeRepresentation(RepresentationIdentifier='Axis', RepresentationType='Curve3D', Items=(#14)))))

- id: ALS010
  title: A segment is drawn with one item, and a Helmert curve with two
  version: 1
  logic: express
  for: IfcAlignmentSegment
  let:
    needed: curve_segments_needed(self)
  each: shape in alignment_shapes(self)
  require: count(shape.Items) == needed
  headline: Alignment segments are drawn with the wrong number of curves
  message: this {designed_kind(self)} segment is drawn with {count(shape.Items):# item|# items}, not {needed}
  labels:
    shape.Items: should hold {needed:# curve segment|# curve segments}
  help: Give each segment its own curve segment, and a Helmert curve one for each half.
  why: Programs pair the designed segments with the drawn ones, and cannot do so if their numbers differ.
  examples:
    pass:
      - >-
        @alignment_line; IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(PredefinedType=.LINE.),
        Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(Items=(#12)))))
    fail:
      - >-
        @alignment_line; IfcAlignmentSegment(DesignParameters=IfcAlignmentHorizontalSegment(PredefinedType=.HELMERTCURVE.),
        Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(Items=(#12)))))

- id: ALS011
  title: An alignment's curve has one kind of segment, and with heights or cant that is IfcCurveSegment
  version: 3
  logic: express
  for: IfcAlignment
  when: not is_empty(curves)
  let:
    curves: alignment_shapes(self).Items as IfcCompositeCurve
    overlays: "[it for it in curves if it is IfcGradientCurve | IfcSegmentedReferenceCurve]"
  why: The two kinds of segment are trimmed and placed differently, so stations cannot be counted across both.
  checks:
    - each: curve in distinct(it for it in curves + overlays.BaseCurve if it is exactly IfcCompositeCurve)
      let:
        kinds: distinct(type_of(it) for it in (curve as IfcCompositeCurve).Segments)
      require: count(kinds) <= 1
      headline: Alignment curves mix kinds of segment
      message: the alignment's curve mixes {kinds}
      labels:
        curve: has segments of {count(kinds)} kinds
      help: Write every segment as an IfcCurveSegment.
    - each: curve in overlays
      let:
        strays: "[it for it in curve.Segments if it is not IfcCurveSegment]"
      require: is_empty(strays)
      headline: Alignment curves have the wrong kind of segment
      message: the alignment's {type_of(curve)} has an {type_of(strays[1])} among its segments
      labels:
        curve.Segments: should all be IfcCurveSegment
      help: Write every segment as an IfcCurveSegment.
  examples:
    pass: ["@drawn_alignments; IfcAlignment(Representation=#21)"]
    fail:
      - >-
        @alignment_line; #1=IfcCompositeCurveSegment(.CONTINUOUS., .T., #14);
        IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(
        Items=(IfcGradientCurve((#1), .F., IfcCompositeCurve((#1, #13), .F.), $))))))

- id: ALS012
  title: An alignment's curve segments are cut by length
  version: 1
  logic: express
  for: IfcAlignment
  when: not is_empty(segments)
  let:
    segments: distinct(composite_curves_in(alignment_shapes(self)).Segments) as IfcCurveSegment
  each: segment in segments
  at: segment
  help: Write the value as IFCLENGTHMEASURE, in the project's length unit.
  why: Transition curves have no agreed parameter, so only a length means the same in every program.
  checks:
    - require: type_of(segment.SegmentStart) == 'IfcLengthMeasure'
      headline: The starts of alignment segments are not given as lengths
      message: the start of an alignment's curve segment is an {type_of(segment.SegmentStart)}
      labels:
        segment.SegmentStart: should be an IfcLengthMeasure
    - require: type_of(segment.SegmentLength) == 'IfcLengthMeasure'
      headline: The extents of alignment segments are not given as lengths
      message: the length of an alignment's curve segment is an {type_of(segment.SegmentLength)}
      labels:
        segment.SegmentLength: should be an IfcLengthMeasure
  examples:
    pass: ["@drawn_alignments; IfcAlignment(Representation=#22)"]
    fail:
      - >-
        @alignment_line; #1=IfcCurveSegment(.CONTINUOUS., #10, IfcParameterValue(0), IfcParameterValue(1), #11);
        IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(
        Items=(IfcGradientCurve((#12, #13), .F., IfcCompositeCurve((#1, #13), .F.), $))))))
    na: ["@drawn_alignments; IfcAlignment()"]

- id: ALS015
  title: An alignment's curve ends with a discontinuous segment of length zero
  version: 3
  logic: express
  for: IfcAlignment
  when: not is_empty(curves)
  let:
    curves: alignment_shapes(self).Items as IfcCompositeCurve
    last: curve.Segments[-1]
  each: curve in curves
  why: A segment states only where it starts, so the closing one is what fixes the end of the route.
  checks:
    - let:
        closing: last as IfcCurveSegment
      require: abs(closing.SegmentLength) <= 1e-12
      headline: Alignment curves lack their closing segment
      message: the last segment of the alignment's {type_of(curve)} is {closing.SegmentLength:length} long, not zero
      labels:
        closing.SegmentLength: the last segment
      help: Add a closing segment of length zero at the end of the curve.
    - require: last.Transition == .DISCONTINUOUS.
      headline: Alignment curves are not marked as ending
      message: the last segment of the alignment's {type_of(curve)} is {last.Transition}, yet nothing follows it
      labels:
        last.Transition: should be DISCONTINUOUS
      help: Mark the closing segment as DISCONTINUOUS.
  examples:
    pass: ["@drawn_alignments; IfcAlignment(Representation=#20)"]
    fail:
      - >-
        @alignment_line; IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(Items=(IfcCompositeCurve((#12), .F.))))))

- id: LIP000
  title: Linear placement
  version: 1
  for: IfcLinearPlacement
  when: not is_empty(PlacesObject)
  why: Shows whether the model positions products by their station along a route.
  examples:
    pass: ["IfcSignal(ObjectPlacement=IfcLinearPlacement())"]
    na: ["IfcSignal(ObjectPlacement=IfcLocalPlacement())"]
