# Shells, face sets and their faces.

- fixture: shell_corners
  data: >-
    #1=IfcCartesianPoint((0, 0, 0)); #2=IfcCartesianPoint((1, 0, 0));
    #3=IfcCartesianPoint((0, 1, 0)); #4=IfcCartesianPoint((0, 0, 1));
    #5=IfcCartesianPoint((1, 1, 0)); #6=IfcCartesianPoint((1, 1, 1))

# The faces of a tetrahedron on the corners #1 to #4.
- fixture: shell_faces
  data: >-
    #11=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #3)), .F.)));
    #12=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #4)), .T.)));
    #13=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#2, #3, #4)), .T.)));
    #14=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#3, #1, #4)), .T.)))

- fixture: mesh_corners
  data: "#1=IfcCartesianPointList3D(CoordList=((0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0)))"

- id: GEM001
  version: 4
  title: Each edge of a closed shell joins two faces, which run along it in opposite directions
  logic: express
  let:
    edges: unpaired_edges(self)
  require: not exists(edges)
  headline: Solids are not watertight
  message:
    edges.start == edges.end: >-
      {self} is not watertight at {edges.count:# edge|# edges}: the one from {edges.start} to {edges.end},
      in the shape's own coordinates, has no length
    edges.uses == 1: >-
      {self} is not watertight at {edges.count:# edge|# edges}: the one from {edges.start} to {edges.end},
      in the shape's own coordinates, borders a gap
    edges.uses == 2: >-
      {self} is not watertight at {edges.count:# edge|# edges}: the one from {edges.start} to {edges.end},
      in the shape's own coordinates, joins two faces of which one is turned inside out
    else: >-
      {self} is not watertight at {edges.count:# edge|# edges}: the one from {edges.start} to {edges.end},
      in the shape's own coordinates, is shared by {edges.uses:# face|# faces}
  spot: "[edges.start, edges.end]"
  excess: edges.count
  mended_by: modeller
  except:
    - when: edges.uses > 2 or edges.start == edges.end
      headline: Solids have inner faces or edges of no length
      help: The exporter must leave out inner faces and edges of no length, or write each part as a solid of its own.
      mended_by: exporter
  why: >-
    Only a surface that is closed and faces outward everywhere has an inside. Without one, volumes
    are wrong, and openings and section cuts fail.
  checks:
    - for: IfcClosedShell
      when: not is_empty(referrers(self, IfcFacetedBrep))
      labels:
        CfsFaces: these faces do not enclose a solid
      help: >-
        Close gaps, remove inner and doubled faces, and turn all faces outward. Export what is
        meant to be open as a surface model.
    - for: [IfcTriangulatedFaceSet, IfcPolygonalFaceSet]
      schemas: [IFC4, IFC4X3_ADD2]
      when: Closed
      labels:
        Closed: says that the faces enclose a solid
      help: >-
        Close gaps, remove inner and doubled faces, and turn all faces outward. Set Closed to false
        for a mesh that is meant to be open.
  examples:
    pass:
      - "@shell_corners; @shell_faces; IfcFacetedBrep(IfcClosedShell((#11, #12, #13, #14)))"
      - >-
        @mesh_corners;
        IfcTriangulatedFaceSet(Coordinates=#1, Closed=.T., CoordIndex=((1, 3, 2), (1, 2, 4), (2, 3, 4), (3, 1, 4)))
    fail:
      - "@shell_corners; @shell_faces; IfcFacetedBrep(IfcClosedShell((#11, #12, #13)))"
      - >-
        @mesh_corners;
        IfcTriangulatedFaceSet(Coordinates=#1, Closed=.T., CoordIndex=((1, 2, 3), (1, 2, 4), (2, 3, 4), (3, 1, 4)))
      - >-
        @mesh_corners;
        IfcPolygonalFaceSet(Coordinates=#1, Closed=.T., Faces=(IfcIndexedPolygonalFace((1, 2, 5, 3))))
      - >-
        @shell_corners; @shell_faces;
        IfcFacetedBrep(IfcClosedShell((#11, #12, #13, #14, IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #3)), .T.))))))
      - >-
        @mesh_corners;
        IfcTriangulatedFaceSet(Coordinates=#1, Closed=.T., CoordIndex=((1, 3, 2), (1, 2, 4), (2, 3, 4), (3, 1, 4), (1, 2, 3)))
    na:
      - "@shell_corners; @shell_faces; IfcShellBasedSurfaceModel((IfcClosedShell((#11, #12))))"
      - "@mesh_corners; IfcTriangulatedFaceSet(Coordinates=#1, Closed=.F., CoordIndex=((1, 2, 3)))"

- id: BRP001
  version: 2
  title: A face's polygon does not meet itself
  logic: express
  for: IfcFace
  when: not is_empty(polygons)
  let:
    polygons: Bounds.Bound as IfcPolyLoop
    tolerance: precision(self)
    contact: loop_contact(polygon, tolerance)
  each: polygon in polygons
  require: not exists(contact)
  headline: The outlines of faces cross or touch themselves
  message:
    contact.how == 'crosses': a boundary of {self} crosses itself at {contact.point} in the shape's own coordinates
    contact.how == 'touches': a boundary of {self} touches itself at {contact.point} in the shape's own coordinates
    else: a boundary of {self} runs back along itself at {contact.point} in the shape's own coordinates
  spot: contact.point
  labels:
    polygon.Polygon: meets itself
  help: >-
    The exporter must split the face there, so that no two parts of a boundary come within
    {tolerance} of each other. Until it does, a simpler shape at that place may help.
  why: >-
    A boundary that meets itself has no clear inside, so programs fill the face in different ways
    or drop it. The official service has this rule switched off.
  examples:
    pass: ["@shell_corners; IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #5, #3)), .T.)))"]
    fail: ["@shell_corners; IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #5, #2, #3)), .T.)))"]

# A styled item names one item, so each new item needs a copy of it instead.
- define: users_but_styles(item)
  value: >-
    referrers(item, IfcRepresentation) + referrers(item, IfcPresentationLayerAssignment)
    + referrers(item, IfcGeometricRepresentationItem)

- id: BRP002
  version: 2
  title: A shell is in one piece
  logic: express
  for: IfcConnectedFaceSet
  let:
    corners: pieces(self)
    groups: connected_faces(self)
    shells: "[changed(self, 'CfsFaces', group.faces) for group in slice(groups, 2, -1)]"
    solids: referrers(self, IfcManifoldSolidBrep)
    solid: solids[1]
    siblings: "[changed(solid, 'Outer', shell) for shell in shells if exists(solid)]"
  require: count(corners) <= 1
  headline: Surfaces fall into separate pieces
  message: >-
    {self} falls into {count(corners)} pieces: no faces lead from {corners[1]} to {corners[2]}
    in the shape's own coordinates
  spot: corners[2]
  excess: count(corners)
  labels:
    CfsFaces: these faces are not all connected
  help: The exporter must give each piece a shell of its own, or join the pieces at shared corners.
  why: >-
    Programs take a shell for one surface, and orient it by walking from face to face. Pieces that
    the walk does not reach are lost or turned inside out.
  fix:
    title: Give each piece of a shell a shell of its own
    # A piece that faces the other way is a hollow, which a solid of its own would fill.
    when: >-
      is_empty(solids)
      or count(solids) == 1 and solid.Outer == self and not has_attribute(solid, 'Voids')
         and (all(group.volume > 0 for group in groups) or all(group.volume < 0 for group in groups))
    edits:
      - { set: CfsFaces, to: "groups[1].faces" }
      - { when: not exists(solid), replace: self, with: "[self] + shells", in: "users_but_styles(self)" }
      - { when: exists(solid), replace: solid, with: "[solid] + siblings", in: "users_but_styles(solid)" }
      - { each: shell in shells, add: "[changed(style, 'Item', shell) for style in StyledByItem]" }
      - { each: sibling in siblings, add: "[changed(style, 'Item', sibling) for style in solid.StyledByItem]" }
    example:
      before: >-
        @shell_corners; @shell_faces; #20=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#4, #5, #6)), .T.)));
        IfcShellBasedSurfaceModel((IfcOpenShell((#11, #20))))
      after: >-
        @shell_corners; @shell_faces; #20=IfcFace((IfcFaceOuterBound(IfcPolyLoop((#4, #5, #6)), .T.)));
        IfcShellBasedSurfaceModel((IfcOpenShell((#11)), IfcOpenShell((#20))))
  examples:
    pass:
      - "@shell_corners; @shell_faces; IfcOpenShell((#11, #12))"
      # The second face is joined to the first only at its hole.
      - >-
        @shell_corners;
        #7=IfcCartesianPoint((-1, -1, 0)); #8=IfcCartesianPoint((5, -1, 0)); #9=IfcCartesianPoint((-1, 5, 0));
        IfcOpenShell((
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#7, #8, #9)), .T.), IfcFaceBound(IfcPolyLoop((#1, #3, #2)), .T.))),
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #4)), .T.)))))
    fail:
      - >-
        @shell_corners; @shell_faces;
        IfcOpenShell((#11, IfcFace((IfcFaceOuterBound(IfcPolyLoop((#4, #5, #6)), .T.)))))

- id: BRP003
  version: 2
  title: A face without a surface of its own is plane
  logic: express
  for: exactly IfcFace
  let:
    tolerance: point_tolerance(self)
    worst: off_plane(self, tolerance)
    millimetres: 1000 * metres(worst.distance)
    faces: >-
      [new('IfcFace', [[new('IfcFaceOuterBound', [new('IfcPolyLoop', [corners]), true])]]) for corners in triangles(self)]
  require: not exists(worst)
  headline: Faces are not flat
  message:
    worst.in_hole: >-
      {self} is not plane: a corner of a hole lies {round(millimetres, 3):plain} mm off its plane, at
      {worst.point} in the shape's own coordinates
    else: >-
      {self} is not plane: a corner of its outline lies {round(millimetres, 3):plain} mm off its plane, at
      {worst.point} in the shape's own coordinates
  spot: worst.point
  excess: millimetres
  labels:
    Bounds: must lie within {tolerance} of one plane
  help: Flatten the face, or split it into triangles. If it is flat in the model, report this to the exporter's maker.
  mended_by: modeller
  except:
    - when: millimetres < 0.1
      headline: Faces are not quite flat, by less than 0.1 mm
      help: >-
        Nobody models so slight a bend. The exporter must write more digits, split the face into
        triangles, or state a coarser Precision.
      mended_by: exporter
  why: >-
    Such a face is the part of a plane that its corners enclose. If they are in no plane, each
    program bends the face in its own way, and gaps open beside it.
  fix:
    title: Split faces that are not flat into triangles
    edits:
      - { replace: self, with: faces, in: "users_but_styles(self) + referrers(self, IfcConnectedFaceSet)" }
      - { each: face in faces, add: "[changed(style, 'Item', face) for style in StyledByItem]" }
      - remove: StyledByItem + [self]
    example:
      before: "@shell_corners; IfcOpenShell((IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #6, #3)), .T.)))))"
      after: >-
        @shell_corners;
        IfcOpenShell((IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #6)), .T.))),
                      IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #6, #3)), .T.)))))
  examples:
    pass: ["@shell_corners; IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #5, #3)), .T.)))"]
    fail:
      - "@shell_corners; IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #6, #3)), .T.)))"
      - >-
        @shell_corners;
        IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, IfcCartesianPoint((1, 1, 0.00009)), #3)), .T.)))
      - >-
        @shell_corners;
        IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #3)), .T.), IfcFaceBound(IfcPolyLoop((#4, #5, #6)), .T.)))

- id: TAS001
  version: 2
  title: The polygons of a face set do not meet themselves
  logic: express
  for: IfcIndexedPolygonalFace
  let:
    tolerance: point_tolerance(self)
    contact: loop_contact(self, tolerance)
  require: not exists(contact)
  headline: The outlines of mesh faces cross or touch themselves
  message:
    contact.how == 'crosses': a boundary of {self} crosses itself at {contact.point} in the shape's own coordinates
    contact.how == 'touches': a boundary of {self} touches itself at {contact.point} in the shape's own coordinates
    else: a boundary of {self} runs back along itself at {contact.point} in the shape's own coordinates
  spot: contact.point
  labels:
    self: meets itself
  help: >-
    The exporter must split the face there, so that no two parts of its outline, or of a hole, come
    within {tolerance} of each other. Until it does, a simpler shape at that place may help.
  why: >-
    A polygon that meets itself cannot be cut into triangles, so viewers show holes or stray
    slivers. The official service has this rule switched off.
  examples:
    pass:
      - "@mesh_corners; IfcPolygonalFaceSet(Coordinates=#1, Faces=(IfcIndexedPolygonalFace((1, 2, 5, 3))))"
    fail:
      - "@mesh_corners; IfcPolygonalFaceSet(Coordinates=#1, Faces=(IfcIndexedPolygonalFace((1, 5, 2, 3))))"
      - >-
        @mesh_corners;
        IfcPolygonalFaceSet(Coordinates=#1, Faces=(IfcIndexedPolygonalFaceWithVoids((1, 2, 3), ((1, 5, 2, 3)))))
