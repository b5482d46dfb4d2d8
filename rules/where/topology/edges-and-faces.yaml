# Edges, the loops and paths that they form, and faces.

- id: IfcOrientedEdge.EdgeElementNotOriented
  id_in: { IFC2X3: IfcOrientedEdge.WR1 }
  title: An oriented edge refers to a plain edge
  logic: express
  for: IfcOrientedEdge
  require: EdgeElement is not IfcOrientedEdge
  headline: Oriented edges are nested
  message: the oriented edge refers to another oriented edge, {EdgeElement}
  labels:
    EdgeElement: must be the edge itself
  help: Refer to the underlying edge, and combine the two orientations into one.
  why: Two faces are known to meet because their oriented edges refer to the same edge.
  examples:
    pass: ["@triangle_of_edges"]
    fail: ["@triangle_of_edges; IfcOrientedEdge(EdgeElement=#41)"]

- id: IfcEdgeLoop.IsClosed
  id_in: { IFC2X3: IfcEdgeLoop.WR1 }
  title: A loop of edges ends at the vertex where it starts
  logic: express
  for: IfcEdgeLoop
  require: EdgeList[-1].EdgeEnd == EdgeList[1].EdgeStart
  headline: Loops of edges are not closed
  message: the loop starts at {EdgeList[1].EdgeStart} but ends at {EdgeList[-1].EdgeEnd}
  labels:
    EdgeList[-1]: does not lead back to the start
  help: End the last edge at the very vertex that starts the first, not at a copy, and check both orientations.
  why: An open loop bounds no face, and leaves a gap in the shell.
  examples:
    pass: ["@triangle_of_edges; IfcEdgeLoop((#41, #42, #43))"]
    fail: ["@triangle_of_edges; IfcEdgeLoop((#41, #42))"]

- id: <entity>.IsContinuous
  id_in: { IFC2X3: <entity>.<label> }
  logic: express
  repeat:
    - { entity: IfcEdgeLoop, label: WR2, chain: loop }
    - { entity: IfcPath, label: WR1, chain: path }
  title: Each edge of a <chain> starts at the vertex where the one before ends
  for: <entity>
  let:
    gap: first(n for n in range(2, count(EdgeList)) if EdgeList[n].EdgeStart != EdgeList[n - 1].EdgeEnd)
  require: not exists(gap)
  headline: The edges of loops or paths do not join
  message: >-
    edge {gap} of the <chain> starts at {EdgeList[gap].EdgeStart}, but the one before ends at
    {EdgeList[gap - 1].EdgeEnd}
  labels:
    EdgeList[gap]: does not follow on
  help: List the edges in order, check their orientations, and let neighbours share one vertex rather than copies.
  why: Edges are connected by the vertices that they share, not by lying close together.
  examples:
    pass: ["@triangle_of_edges; <entity>((#41, #42, #43))"]
    fail: ["@triangle_of_edges; <entity>((#41, #44, #43))"]

- id: IfcFace.HasOuterBound
  id_in: { IFC2X3: IfcFace.WR1 }
  title: A face has at most one outer boundary
  logic: express
  for: IfcFace
  require: count(Bounds) == 1 or count(Bounds as IfcFaceOuterBound) <= 1
  headline: Faces have several outer boundaries
  message: the face has {count(Bounds as IfcFaceOuterBound)} outer boundaries
  labels:
    Bounds: only one may be an IfcFaceOuterBound
  help: Write holes as IfcFaceBound, and separate regions as separate faces.
  why: A face is one connected region, so all its other boundaries are holes.
  examples:
    pass: ["IfcFace((IfcFaceOuterBound(), IfcFaceBound()))"]
    fail: ["IfcFace((IfcFaceOuterBound(), IfcFaceOuterBound()))"]

- id: IfcAdvancedFace.ApplicableSurface
  title: An advanced face lies on an elementary, swept or B-spline surface
  logic: express
  for: IfcAdvancedFace
  require: FaceSurface is IfcElementarySurface | IfcSweptSurface | IfcBSplineSurface
  headline: Curved faces lie on the wrong kind of surface
  message: the advanced face lies on {FaceSurface}, which is no elementary, swept or B-spline surface
  labels:
    FaceSurface: not admitted under an advanced face
  help: Refer to the untrimmed surface. The face's own edges bound it.
  why: These are the surfaces that every solid modeller can rebuild exactly.
  examples:
    pass: ["IfcAdvancedFace(FaceSurface=IfcCylindricalSurface())"]
    fail: ["IfcAdvancedFace(FaceSurface=IfcRectangularTrimmedSurface())"]

- define: edges_of_face(face as IfcFace)
  value: (face.Bounds.Bound as IfcEdgeLoop).EdgeList.EdgeElement

- id: IfcAdvancedFace.RequiresEdgeCurve
  title: Every edge of an advanced face has a curve
  logic: express
  for: IfcAdvancedFace
  let:
    bare: "[edge for edge in edges_of_face(self) if edge is not IfcEdgeCurve]"
  require: is_empty(bare)
  headline: Curved faces have edges without a curve
  message: "the advanced face has edges without a curve: {bare}"
  labels:
    Bounds: every edge must be an IfcEdgeCurve
    bare: has no curve
  help: Write each edge as an IfcEdgeCurve, straight ones too.
  why: Two vertices do not say which way an edge runs across a curved surface.
  examples:
    pass: ["IfcAdvancedFace((IfcFaceBound(IfcEdgeLoop((IfcOrientedEdge(EdgeElement=IfcEdgeCurve()))))))"]
    fail: ["IfcAdvancedFace((IfcFaceBound(IfcEdgeLoop((IfcOrientedEdge(EdgeElement=IfcEdge()))))))"]

- id: IfcAdvancedFace.ApplicableEdgeCurves
  title: The edges of an advanced face follow lines, conics, polylines or B-splines
  logic: express
  for: IfcAdvancedFace
  let:
    strays: >-
      [edge.EdgeGeometry ?? edge for edge in edges_of_face(self)
       if edge.EdgeGeometry is not IfcLine | IfcConic | IfcPolyline | IfcBSplineCurve]
  require: is_empty(strays)
  headline: Curved faces have the wrong kind of edge
  message: "the advanced face has edges that follow no line, conic, polyline or B-spline: {strays}"
  labels:
    Bounds: has such edges
    strays: not admitted along an advanced face
  help: Give each edge an untrimmed curve of one of those kinds. Its two vertices bound it.
  why: These are the curves that every solid modeller can rebuild exactly.
  examples:
    pass:
      - |
        #1=IfcOrientedEdge(EdgeElement=IfcEdgeCurve(EdgeGeometry=IfcCircle()));
        IfcAdvancedFace((IfcFaceBound(IfcEdgeLoop((#1)))))
    fail:
      - |
        #1=IfcOrientedEdge(EdgeElement=IfcEdgeCurve(EdgeGeometry=IfcTrimmedCurve(IfcCircle())));
        IfcAdvancedFace((IfcFaceBound(IfcEdgeLoop((#1)))))
