# Curves that lie on surfaces.

# The surfaces on which the whole of a curve lies. IFC4 asks only a composite curve's first segment.
- define: surfaces_under(curve)
  schemas: [IFC4, IFC4X3_ADD2]
  cache: true
  value: |
    match curve {
      IfcPcurve => [curve.BasisSurface],
      IfcSurfaceCurve => curve.AssociatedGeometry.BasisSurface,
      IfcCompositeCurveOnSurface => [
        surface for surface in surfaces_under(curve.Segments[1].ParentCurve)
        if schema == 'IFC4' or all(surface in surfaces_under(part) for part in curve.Segments.ParentCurve)
      ],
      _ => []
    }

- id: IfcCompositeCurveOnSurface.SameSurface
  title: The segments of a curve on a surface share that surface
  logic: express
  for: IfcCompositeCurveOnSurface
  require: not is_empty(surfaces_under(self))
  headline: Curves on a surface do not share that surface
  message: the segments, which follow {Segments.ParentCurve}, name no surface that they all lie on
  labels:
    Segments: must lie on one surface
  help: Write every segment as an IfcPcurve or an IfcSurfaceCurve that refers to the same surface.
  why: The curve is followed in the parameters of a single surface.
  examples:
    pass:
      - |
        @curves_on_planes;
        IfcBoundaryCurve((IfcCompositeCurveSegment(ParentCurve=#23), IfcCompositeCurveSegment(ParentCurve=#24)))
    fail:
      - IfcBoundaryCurve((IfcCompositeCurveSegment(ParentCurve=IfcPolyline())))
      - schemas: [IFC4X3_ADD2]
        data: |
          @curves_on_planes;
          IfcBoundaryCurve((IfcCurveSegment(ParentCurve=#23), IfcCurveSegment(ParentCurve=#25)))

- id: IfcPcurve.DimIs2D
  title: A curve in a surface's parameters is 2D
  logic: express
  for: IfcPcurve
  require: ReferenceCurve.Dim == 2
  headline: Curves in a surface's parameters are not 2D
  message: the curve in the surface's parameters, {ReferenceCurve}, is {ReferenceCurve.Dim}D
  labels:
    ReferenceCurve: must be 2D
  help: Write the curve in the surface's u and v. For a curve in x, y and z, use IfcSurfaceCurve.
  why: A surface has two parameters.
  examples:
    pass: ["@curves_2d_3d; IfcPcurve(ReferenceCurve=#2)"]
    fail: ["@curves_2d_3d; IfcPcurve(ReferenceCurve=#3)"]

- id: IfcSurfaceCurve.CurveIs3D
  title: The spatial form of a surface curve is 3D
  logic: express
  for: IfcSurfaceCurve
  require: Curve3D.Dim == 3
  headline: Curves on a surface have a spatial form that is not 3D
  message: the spatial form of the surface curve, {Curve3D}, is {Curve3D.Dim}D
  labels:
    Curve3D: must be 3D
  help: Write this curve in x, y and z. The form in u and v belongs in AssociatedGeometry.
  why: Programs that do not evaluate the surface rely on this curve alone.
  examples:
    pass: ["@curves_2d_3d; IfcSurfaceCurve(#3)"]
    fail: ["@curves_2d_3d; IfcSurfaceCurve(#2)"]

- id: IfcSurfaceCurve.CurveIsNotPcurve
  title: The spatial form of a surface curve does not depend on a surface
  logic: express
  for: IfcSurfaceCurve
  require: Curve3D is not IfcPcurve
  headline: Curves on a surface have no independent spatial form
  message: the spatial form of the surface curve, {Curve3D}, is itself given in a surface's parameters
  labels:
    Curve3D: may not be an IfcPcurve
  help: Move it to AssociatedGeometry, and write the same curve in x, y and z here.
  why: Programs that do not evaluate the surface rely on this curve alone.
  examples:
    pass: ["IfcSurfaceCurve(IfcPolyline())"]
    fail: ["IfcSurfaceCurve(IfcPcurve())"]

- id: <entity>.TwoPCurves
  logic: express
  repeat:
    - { entity: IfcIntersectionCurve, curve: intersection, side: surface that meets there }
    - { entity: IfcSeamCurve, curve: seam, side: edge of the surface that meets there }
  title: The <curve> is given once for each <side>
  for: <entity>
  require: count(AssociatedGeometry) == 2
  headline: Seams or intersections are given from one side only
  message: the <curve> is given from one side only, by {AssociatedGeometry}
  labels:
    AssociatedGeometry: needs two curves
  help: List one IfcPcurve for each <side>, or use a plain IfcSurfaceCurve.
  why: The <curve> has other parameters on each of its two sides.
  examples:
    pass: ["@curves_on_planes; <entity>(AssociatedGeometry=(#23, #24))"]
    fail: ["@curves_on_planes; <entity>(AssociatedGeometry=(#23))"]

- id: IfcIntersectionCurve.DistinctSurfaces
  title: An intersection lies on two different surfaces
  logic: express
  for: IfcIntersectionCurve
  require: not same_value(AssociatedGeometry[1].BasisSurface, AssociatedGeometry[2].BasisSurface)
  headline: Intersections lie on a single surface
  message: both sides of the intersection lie on the same surface, {AssociatedGeometry[1].BasisSurface}
  labels:
    AssociatedGeometry: must lie on two surfaces
  help: Refer to the two surfaces that cross. Where a closed surface meets itself, use IfcSeamCurve.
  why: A surface has all of its points in common with itself, not just a curve.
  examples:
    pass: ["@curves_on_planes; IfcIntersectionCurve(AssociatedGeometry=(#23, #25))"]
    fail: ["@curves_on_planes; IfcIntersectionCurve(AssociatedGeometry=(#23, #24))"]

- id: IfcSeamCurve.SameSurface
  title: Both sides of a seam lie on one surface
  logic: express
  for: IfcSeamCurve
  require: same_value(AssociatedGeometry[1].BasisSurface, AssociatedGeometry[2].BasisSurface)
  headline: Seams join different surfaces
  message: the seam joins two different surfaces, {AssociatedGeometry.BasisSurface}
  labels:
    AssociatedGeometry: must lie on one surface
  help: Refer to the same surface twice. Where two surfaces meet, use IfcIntersectionCurve.
  why: A seam is where a closed surface, such as a cylinder, meets itself.
  examples:
    pass: ["@curves_on_planes; IfcSeamCurve(AssociatedGeometry=(#23, #24))"]
    fail: ["@curves_on_planes; IfcSeamCurve(AssociatedGeometry=(#23, #25))"]
