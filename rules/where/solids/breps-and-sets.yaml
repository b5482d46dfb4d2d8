# Advanced B-reps, terrain meshes, and sets of loose geometry.

- define: plain_faces(shell as IfcClosedShell)
  value: "[face for face in shell.CfsFaces if face is not IfcAdvancedFace]"

- id: IfcAdvancedBrep.HasAdvancedFaces
  title: An advanced B-rep has advanced faces only
  logic: express
  for: IfcAdvancedBrep
  let:
    strays: plain_faces(Outer)
  require: is_empty(strays)
  headline: Curved solids have the wrong kind of face
  message: "the advanced B-rep has {count(strays):# face|# faces} of a simpler kind: {strays}"
  labels:
    Outer: must have advanced faces only
    strays: not an IfcAdvancedFace
  help: Write every face as an IfcAdvancedFace, flat ones too. If all are flat polygons, use IfcFacetedBrep.
  why: Faces are sewn together along shared edges with exact curves, which only advanced faces are sure to have.
  examples:
    pass: ["IfcAdvancedBrep(IfcClosedShell((IfcAdvancedFace())))"]
    fail: ["IfcAdvancedBrep(IfcClosedShell((IfcAdvancedFace(), IfcFace())))"]

# The official rule is inverted: it fails when some void is as it should be, and passes when none is.
- id: IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces
  title: The voids of an advanced B-rep have advanced faces only
  logic: express
  for: IfcAdvancedBrepWithVoids
  let:
    faulty: "[void for void in Voids if not is_empty(plain_faces(void))]"
  why: Faces are sewn together along shared edges with exact curves, which only advanced faces are sure to have.
  checks:
    - require: count(faulty) in [0, count(Voids)]
      headline: The voids of curved solids have the wrong kind of face
      message: "the advanced B-rep has voids with faces of a simpler kind: {faulty}"
      labels:
        Voids: must have advanced faces only
        plain_faces(faulty[1]): not an IfcAdvancedFace
      help: Write every face of the voids as an IfcAdvancedFace, flat ones too.
    - require: is_empty(Voids) or not is_empty(faulty)
      headline: The official rule rejects correct voids in curved solids
      message: the voids have advanced faces only, as they should, which the official rule rejects by mistake
      labels:
        Voids: correct, but rejected by other validators
      help: Nothing needs to change.
      erratum: The rule's test is inverted, so it rejects exactly the voids that its description asks for.
  examples:
    pass: ["IfcAdvancedBrepWithVoids(Voids=(IfcClosedShell((IfcFace()))))"]
    fail:
      - IfcAdvancedBrepWithVoids(Voids=(IfcClosedShell((IfcAdvancedFace())), IfcClosedShell((IfcFace()))))
      - IfcAdvancedBrepWithVoids(Voids=(IfcClosedShell((IfcAdvancedFace()))))

- id: IfcTriangulatedIrregularNetwork.NotClosed
  title: A terrain mesh is not closed
  logic: express
  for: IfcTriangulatedIrregularNetwork
  require: not Closed
  headline: Terrain meshes are marked as closed
  message: the terrain mesh is declared closed
  labels:
    Closed: must be false
  help: Set Closed to false. For a body of earth, use IfcTriangulatedFaceSet.
  why: A terrain has one height at each place, so it cannot enclose a volume.
  examples:
    pass: ["IfcTriangulatedIrregularNetwork(Closed=.F.)", "IfcTriangulatedIrregularNetwork()"]
    fail: ["IfcTriangulatedIrregularNetwork(Closed=.T.)"]

- id: IfcGeometricSet.ConsistentDim
  id_in: { IFC2X3: IfcGeometricSet.WR21 }
  title: The members of a geometric set are all 2D or all 3D
  logic: express
  for: IfcGeometricSet
  let:
    leader: first(element for element in Elements if exists(element.Dim))
    dimension: leader.Dim
    stray: first(element for element in Elements if element.Dim != dimension)
  require: all(element.Dim == dimension for element in Elements)
  headline: Sets of geometry mix 2D and 3D
  message: the set mixes {leader}, which is {dimension}D, with {stray}, which is {stray.Dim}D
  labels:
    Elements[position(Elements, stray)]: unlike the first member
    stray: "{stray.Dim}D"
  help: Write all members in one dimension, or split them into a 2D set and a 3D set.
  why: A set lies either in a plane or in space.
  examples:
    pass: ["@curves_2d_3d; IfcGeometricSet((#2, IfcCartesianPoint((0, 0))))"]
    fail:
      - "@curves_2d_3d; IfcGeometricCurveSet((#2, #3))"
      - "@curves_2d_3d; IfcGeometricCurveSet((IfcSurfaceCurve(), #2, #3))"

- id: IfcGeometricCurveSet.NoSurfaces
  id_in: { IFC2X3: IfcGeometricCurveSet.WR1 }
  title: A curve set holds no surfaces
  logic: express
  for: IfcGeometricCurveSet
  let:
    surfaces: Elements as IfcSurface
  require: is_empty(surfaces)
  headline: Sets of curves hold surfaces
  message: the curve set holds {surfaces}
  labels:
    Elements: may hold points and curves only
    surfaces: a surface
  help: Use IfcGeometricSet, which admits surfaces, or keep only their outlines.
  why: Programs draw a curve set as lines, and would drop the surfaces.
  examples:
    pass: ["IfcGeometricCurveSet((IfcPolyline(), IfcCartesianPoint()))"]
    fail: ["IfcGeometricCurveSet((IfcPolyline(), IfcPlane()))"]
