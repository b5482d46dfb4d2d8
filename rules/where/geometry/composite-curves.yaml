# Curves that are joined from segments.

- id: IfcCompositeCurve.CurveContinuous
  id_in: { IFC2X3: IfcCompositeCurve.WR41 }
  title: A composite curve has no break before its end
  logic: express
  for: IfcCompositeCurve
  let:
    broken: first(segment for segment in slice(Segments, 1, -2) if segment.Transition == .DISCONTINUOUS.)
  require: not exists(broken)
  headline: Curves break off before their end
  message: the curve is marked as breaking off after segment {position(Segments, broken)} of {count(Segments)}
  labels:
    Segments[position(Segments, broken)]: not the last segment
    broken.Transition: must be a continuous transition
  help: >-
    Mark the segment CONTINUOUS if it meets the next, or split the curve there. DISCONTINUOUS is for
    the last segment of an open curve.
  why: A composite curve is one unbroken path, and a segment's transition says how it joins the next.
  examples:
    pass: ["IfcCompositeCurve((IfcCompositeCurveSegment(.CONTINUOUS.), IfcCompositeCurveSegment(.DISCONTINUOUS.)))"]
    fail: ["IfcCompositeCurve((IfcCompositeCurveSegment(.DISCONTINUOUS.), IfcCompositeCurveSegment(.CONTINUOUS.)))"]

- id: IfcCompositeCurve.SameDim
  id_in: { IFC2X3: IfcCompositeCurve.WR42 }
  title: The segments of a composite curve are all 2D or all 3D
  logic: express
  for: IfcCompositeCurve
  let:
    dimension: Segments[1].Dim
    stray: first(segment for segment in Segments if segment.Dim != dimension)
  require: all(segment.Dim == dimension for segment in Segments)
  headline: Curves mix 2D and 3D segments
  message: segment {position(Segments, stray)} of the curve is {stray.Dim}D, while the first is {dimension}D
  labels:
    Segments[position(Segments, stray)]: unlike the first segment
    stray.ParentCurve: a {stray.Dim}D curve
  help: Write every segment in the same dimension. An arc has that of its circle's placement.
  why: The curve lies either in a plane or in space, and its first segment says which.
  examples:
    pass: ["@curves_2d_3d; IfcCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#2)))"]
    fail:
      - |
        @curves_2d_3d;
        IfcCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#2), IfcCompositeCurveSegment(ParentCurve=#3)))

- id: IfcCompositeCurveSegment.ParentIsBoundedCurve
  id_in: { IFC2X3: IfcCompositeCurveSegment.WR1 }
  title: A segment of a composite curve has two ends
  logic: express
  for: IfcCompositeCurveSegment
  let:
    is_bounded_on_surface: >-
      schema == 'IFC4'
      and (ParentCurve.ReferenceCurve ?? ParentCurve.Curve3D) is IfcBoundedCurve
      and all(curve is IfcCompositeCurveOnSurface for curve in UsingCurves)
  why: Segments are joined end to end.
  checks:
    - require: ParentCurve is IfcBoundedCurve or is_bounded_on_surface
      headline: Curves have endless segments
      message: the segment is the whole of {ParentCurve}, which has no ends
      labels:
        ParentCurve: must be a bounded curve
      help: Cut out the part that is wanted with an IfcTrimmedCurve.
    - schemas: [IFC4]
      require: ParentCurve is IfcBoundedCurve or not is_bounded_on_surface
      headline: The official rule does not recognise the ends of some segments
      message: the segment follows {ParentCurve}, whose ends the official rule does not recognise
      labels:
        ParentCurve: correct, but rejected by other validators
      help: Nothing needs to change.
      erratum: >-
        A composite curve on a surface must be made of curves on that surface, and IFC4 counts none
        of those as bounded, so no such curve can pass both rules.
  examples:
    pass: ["IfcCompositeCurveSegment(ParentCurve=IfcTrimmedCurve(IfcCircle()))"]
    fail:
      - IfcCompositeCurveSegment(ParentCurve=IfcCircle())
      - IfcBoundaryCurve((IfcCompositeCurveSegment(ParentCurve=IfcPcurve(IfcPlane(), IfcPolyline()))))

- id: IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter
  title: A segment's parameter range is greater than zero
  logic: express
  for: IfcReparametrisedCompositeCurveSegment
  require: ParamLength > 0
  headline: Curve segments have no length
  message: the segment is given a parameter length of {ParamLength}
  labels:
    ParamLength: must be greater than zero
  help: Write a positive length, and set SameSense to false to run the segment backwards.
  why: The parameter of a composite curve rises from segment to segment.
  examples:
    pass: ["IfcReparametrisedCompositeCurveSegment(ParamLength=1)"]
    fail: ["IfcReparametrisedCompositeCurveSegment(ParamLength=0)"]

- id: <entity>.<label>
  logic: express
  repeat:
    - { entity: IfcBoundaryCurve, label: IsClosed }
    - { entity: Ifc2DCompositeCurve, label: WR1 }
  title: A composite curve that bounds a region is closed
  for: <entity>
  require: ClosedCurve
  headline: Boundaries are marked as open
  message: the boundary is marked as open, since its last segment does not lead back to its first
  labels:
    Segments[-1]: the last segment
    Segments[-1].Transition: must be a continuous transition
  help: Close the curve, and mark its last segment CONTINUOUS.
  why: An open curve does not separate an inside from an outside.
  examples:
    pass: ["<entity>((IfcCompositeCurveSegment(.CONTINUOUS.)))"]
    fail: ["<entity>((IfcCompositeCurveSegment(.DISCONTINUOUS.)))"]

- id: Ifc2DCompositeCurve.WR2
  title: A 2D composite curve is made of 2D segments
  logic: express
  for: Ifc2DCompositeCurve
  require: Dim == 2
  headline: 2D curves have 3D segments
  message: the 2D composite curve starts with {Segments[1].ParentCurve}, which is {Dim}D
  labels:
    Segments[1]: must be 2D
  help: Write the segments with x and y only, or use IfcCompositeCurve.
  why: This kind of curve bounds a region of a plane.
  examples:
    pass: ["@curves_2d_3d; Ifc2DCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#2)))"]
    fail: ["@curves_2d_3d; Ifc2DCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#3)))"]
