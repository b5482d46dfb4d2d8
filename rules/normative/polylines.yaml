# The points of polylines, poly loops and indexed curves.

# The official rules take their default in the file's unit, whatever that is.
- define: point_tolerance(item)
  value: stated_precision(item) ?? 0.00001

- fixture: polyline_points
  data: >-
    #1=IfcCartesianPoint((0, 0, 0)); #2=IfcCartesianPoint((4, 0, 0));
    #3=IfcCartesianPoint((4, 3, 0)); #4=IfcCartesianPoint((4, 0.001, 0))

- fixture: indexed_points
  data: "#1=IfcCartesianPointList2D(CoordList=((1, 1), (3, 1), (5, 1), (3, 2), (3, 2)))"

- id: GEM111
  version: 1
  title: A polyline or poly loop passes no point twice
  logic: express
  let:
    tolerance: point_tolerance(self)
    twins: repeated_point(self, tolerance)
  require: not exists(twins)
  headline: Outlines pass a point twice
  message: points {twins.first} and {twins.second} of {self} coincide at {twins.point} in the shape's own coordinates
  spot: twins.point
  help: Remove one of the two, or move them at least {tolerance:length} apart.
  mended_by: modeller
  except: &unseen
    - when: metres(twins.distance) < 0.000001
      help: Nobody can draw two points so close. The exporter must write only one, or split the outline there.
      mended_by: exporter
  why: >-
    Points nearer than the model's precision are one point. An edge between them has no direction,
    and a loop that returns to one has no clear inside, so programs fail to build the shape.
  checks:
    - for: IfcPolyLoop
      labels:
        Polygon[twins.second]: "{round(twins.distance, 3)} from point {twins.first}"
        Polygon[twins.first]: point {twins.first}
    - for: IfcPolyline
      labels:
        Points[twins.second]: "{round(twins.distance, 3)} from point {twins.first}"
        Points[twins.first]: point {twins.first}
    - for: IfcPolyline
      require: >-
        Points[1] == Points[-1] or not (distance(Points[1].Coordinates, Points[-1].Coordinates) < tolerance)
      headline: Outlines are closed with a copy of their first point
      message: "{self} ends where it starts, but on a copy of its first point"
      spot: Points[1].Coordinates
      except: []
      labels:
        Points[-1]: a copy of {Points[1]}
      help: The exporter must close a polyline by referring to its first point again.
      mended_by: exporter
      fix:
        title: Close polylines on their first point
        # A coarse Precision lets a copy lie further off than a diff overlooks.
        safe: metres(distance(Points[1].Coordinates, Points[-1].Coordinates)) < 0.00001
        edits:
          - { set: "Points[-1]", to: "Points[1]" }
        example:
          before: "@polyline_points; IfcPolyline((#1, #2, #3, IfcCartesianPoint((0, 0, 0))))"
          after: "@polyline_points; IfcPolyline((#1, #2, #3, #1))"
  examples:
    pass:
      - "@polyline_points; IfcPolyLoop((#1, #2, #3))"
      - "@polyline_points; IfcPolyline((#1, #2, #3, #1))"
      - "@polyline_points; IfcPolyline((#1, #2, #4, #3))"
    fail:
      - "@polyline_points; IfcPolyLoop((#1, #2, #3, IfcCartesianPoint((0, 0, 0))))"
      - "@polyline_points; IfcPolyLoop((#1, #2, IfcCartesianPoint((4, 0.000005, 0)), #3))"
      - "@polyline_points; IfcPolyline((#1, #2, #3, #2))"
      - "@polyline_points; IfcPolyline((#1, #2, #3, IfcCartesianPoint((0, 0, 0))))"
      - >-
        @polyline_points;
        IfcShapeRepresentation(
          ContextOfItems=IfcGeometricRepresentationContext(Precision=0.01), Items=(IfcPolyline((#1, #2, #4, #3))))

- id: GEM112
  version: 1
  title: Successive points of an indexed curve are apart
  logic: express
  for: IfcIndexedPolyCurve
  let:
    tolerance: point_tolerance(self)
    twins: repeated_point(self, tolerance)
  require: not exists(twins)
  headline: Curves have steps of no length
  message: >-
    {self} has a step of no length from point {twins.first} to point {twins.second}, at
    {twins.point} in the shape's own coordinates
  spot: twins.point
  labels:
    Points.CoordList[twins.second]: "{round(twins.distance, 3)} from the point before"
  help: Remove one of the two points, or move them at least {tolerance:length} apart.
  mended_by: modeller
  except: *unseen
  why: >-
    A step shorter than the model's precision has no direction, so offsets, sweeps and extrusions
    of the curve fail there.
  examples:
    pass: ["@indexed_points; IfcIndexedPolyCurve(#1, (IfcLineIndex((1, 3, 4, 1))), $)"]
    fail:
      - "@indexed_points; IfcIndexedPolyCurve(#1, $, $)"
      - IfcIndexedPolyCurve(IfcCartesianPointList2D(CoordList=((0, 0), (0.000005, 0), (1, 1))), $, $)
      - "@indexed_points; IfcIndexedPolyCurve(#1, (IfcLineIndex((1, 3)), IfcArcIndex((3, 4, 5))), $)"

- id: GEM113
  version: 2
  title: The three points of an arc are not in line
  logic: express
  for: IfcIndexedPolyCurve
  let:
    tolerance: point_tolerance(self)
  each: arc in flat_arcs(self, tolerance)
  require: arc.rise >= tolerance
  headline: Arcs are straight
  message: >-
    the three points of an arc in {self} lie on one line, from {arc.start} to {arc.end} in the
    shape's own coordinates
  spot: "[arc.start, arc.end]"
  labels:
    Segments[arc.position]: bulges by {round(arc.rise, 3)}
  help: >-
    Draw a straight segment there, or an arc that bulges by at least {tolerance:length}. A full
    circle needs two arcs.
  mended_by: modeller
  why: No circle passes through three points in line, so the arc has no centre and no radius.
  examples:
    pass: ["@indexed_points; IfcIndexedPolyCurve(#1, (IfcArcIndex((1, 4, 3))), $)"]
    fail: ["@indexed_points; IfcIndexedPolyCurve(#1, (IfcArcIndex((1, 2, 3))), $)"]
