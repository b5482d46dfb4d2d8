- id: profile.point-index
  title: Each index of a curve or a mesh names one of its points
  logic: express
  let:
    beyond: first(max(list) for list in index_lists if max(list) > limit)
  require: not exists(beyond)
  headline: Curves or meshes use points that they do not have
  message: "{self} uses point {beyond:plain}, but has only {limit:# point|# points}"
  help: The exporter must write every point that it refers to. Indices count from 1.
  why: The shape cannot be built, and the official rules that need it are left undecided.
  mended_by: exporter
  checks:
    - for: IfcIndexedPolyCurve
      let: { index_lists: Segments, limit: count(Points.CoordList) }
      labels: { Segments: "at most {limit}" }
    - for: IfcTriangulatedFaceSet
      let: { index_lists: CoordIndex, limit: count(PnIndex) ?? count(Coordinates.CoordList) }
      labels: { CoordIndex: "at most {limit}" }
    - for: IfcPolygonalFaceSet
      let:
        index_lists: "[list for face in Faces for list in [face.CoordIndex] + face.InnerCoordIndices]"
        limit: count(PnIndex) ?? count(Coordinates.CoordList)
      labels: { Faces: "indices of at most {limit}" }
  examples:
    pass: ["@three_points; IfcTriangulatedFaceSet(Coordinates=#1, CoordIndex=((1, 2, 3)))"]
    fail:
      - "@three_points; IfcIndexedPolyCurve(#1, (IfcLineIndex((1, 4))))"
      - "@three_points; IfcTriangulatedFaceSet(Coordinates=#1, CoordIndex=((1, 2, 99)))"
      - "@three_points; IfcPolygonalFaceSet(Coordinates=#1, Faces=(IfcIndexedPolygonalFace((1, 2, 4))))"

- fixture: three_points
  data: "#1=IfcCartesianPointList3D(((0, 0, 0), (1, 0, 0), (0, 1, 0)))"
