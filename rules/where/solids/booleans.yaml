# Boolean operations, clippings, and the half spaces that clip.

- id: IfcBooleanResult.SameDim
  id_in: { IFC2X3: IfcBooleanResult.WR1 }
  title: The operands of a boolean operation have one dimension
  logic: express
  for: IfcBooleanResult
  require: FirstOperand.Dim == SecondOperand.Dim
  headline: Boolean operations mix 2D and 3D
  message: the operation combines a {FirstOperand.Dim}D shape with a {SecondOperand.Dim}D one
  labels:
    SecondOperand: "{SecondOperand.Dim}D"
    FirstOperand: "{FirstOperand.Dim}D"
  help: Use solids for both operands.
  why: Union, intersection and difference are defined only within one space.
  examples:
    pass: ["IfcBooleanResult(.UNION., IfcBooleanResult(.UNION., IfcBlock(), IfcSphere()), IfcBlock())"]
    cannot_fail: Everything that the schema admits as an operand is three-dimensional.

- id: IfcBooleanResult.<Operand>Closed
  logic: express
  repeat:
    - { Operand: [FirstOperand, SecondOperand] }
  title: A mesh in a boolean operation is declared closed
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcBooleanResult
  require: <Operand> is IfcTessellatedFaceSet implies (<Operand>.Closed ?? false)
  headline: Boolean operations use meshes that are not closed
  message: the boolean operation uses the mesh {<Operand>}, which is not declared closed
  labels:
    <Operand>: must be a closed mesh
    <Operand>.Closed: must be true
  help: Set Closed to true if the mesh is watertight. Otherwise close its holes first.
  why: An open mesh has no inside to add or to subtract.
  examples:
    pass: ["IfcBooleanResult(<Operand>=IfcTriangulatedFaceSet(Closed=.T.))", "IfcBooleanResult(<Operand>=IfcBlock())"]
    fail:
      - IfcBooleanResult(<Operand>=IfcTriangulatedFaceSet(Closed=.F.))
      - IfcBooleanResult(<Operand>=IfcPolygonalFaceSet())

- id: IfcBooleanClippingResult.FirstOperandType
  id_in: { IFC2X3: IfcBooleanClippingResult.WR1 }
  title: A clipping cuts a swept solid or another clipping
  logic: express
  for: IfcBooleanClippingResult
  why: A clipping is the simple kind of boolean operation, which programs without a full solid modeller can import.
  checks:
    - require: >-
        FirstOperand is IfcSweptAreaSolid | IfcBooleanClippingResult
        or (schema != 'IFC2X3' and FirstOperand is IfcSweptDiskSolid)
      headline: Clippings cut the wrong kind of solid
      message: the clipping cuts {FirstOperand}, which is neither a swept profile nor another clipping
      labels:
        FirstOperand: cannot be clipped
      help: Write the cut as a general IfcBooleanResult, in a representation of type CSG.
    - schemas: [IFC4, IFC4X3_ADD2]
      require: FirstOperand is not IfcSweptDiskSolid
      headline: The official rule rejects some correct clippings
      message: the clipping cuts {FirstOperand}, which the official rule rejects by mistake
      labels:
        FirstOperand: correct, but rejected by other validators
      help: To pass everywhere, write the cut as a general IfcBooleanResult.
      erratum: The rule means to admit IfcSweptDiskSolid, but spells it IfcSweptDiscSolid.
  examples:
    pass: ["IfcBooleanClippingResult(FirstOperand=IfcBooleanClippingResult(FirstOperand=IfcExtrudedAreaSolid()))"]
    fail:
      - IfcBooleanClippingResult(FirstOperand=IfcFacetedBrep())
      - IfcBooleanClippingResult(FirstOperand=IfcSweptDiskSolid())

- id: IfcBooleanClippingResult.SecondOperandType
  id_in: { IFC2X3: IfcBooleanClippingResult.WR2 }
  title: A clipping cuts with a half space
  logic: express
  for: IfcBooleanClippingResult
  require: SecondOperand is IfcHalfSpaceSolid
  headline: Clippings cut with something other than a half space
  message: the clipping cuts with {SecondOperand}, which is not a half space
  labels:
    SecondOperand: must be an IfcHalfSpaceSolid
  help: Cut with a half space. To subtract a solid, use an IfcOpeningElement or a general IfcBooleanResult.
  why: A clipping is the simple kind of boolean operation, which programs without a full solid modeller can import.
  examples:
    pass: ["IfcBooleanClippingResult(SecondOperand=IfcPolygonalBoundedHalfSpace())"]
    fail: ["IfcBooleanClippingResult(SecondOperand=IfcExtrudedAreaSolid())"]

- id: IfcBooleanClippingResult.OperatorType
  id_in: { IFC2X3: IfcBooleanClippingResult.WR3 }
  title: A clipping subtracts
  logic: express
  for: IfcBooleanClippingResult
  require: Operator == .DIFFERENCE.
  headline: Clippings do not subtract
  message: the clipping's operator is {Operator}
  labels:
    Operator: must be DIFFERENCE
  help: Write DIFFERENCE, and reverse the half space's AgreementFlag to keep the other side.
  why: Programs take every clipping for a cut, whatever its operator says.
  examples:
    pass: ["IfcBooleanClippingResult(.DIFFERENCE.)"]
    fail: ["IfcBooleanClippingResult(.INTERSECTION.)"]

- id: IfcBoxedHalfSpace.UnboundedSurface
  id_in: { IFC2X3: IfcBoxedHalfSpace.WR1 }
  title: A boxed half space lies behind an unbounded surface
  logic: express
  for: IfcBoxedHalfSpace
  require: BaseSurface is not IfcCurveBoundedPlane
  headline: Boxed half spaces lie behind bounded surfaces
  message: the half space lies behind {BaseSurface}, which is only a patch of a plane
  labels:
    BaseSurface: must be unbounded
  help: Refer to the whole plane. To cut within an outline, use IfcPolygonalBoundedHalfSpace.
  why: A patch does not divide space in two.
  examples:
    pass: ["IfcBoxedHalfSpace(IfcPlane())"]
    fail: ["IfcBoxedHalfSpace(IfcCurveBoundedPlane())"]

- id: IfcPolygonalBoundedHalfSpace.BoundaryDim
  id_in: { IFC2X3: IfcPolygonalBoundedHalfSpace.WR41 }
  title: The outline of a bounded cut is a 2D curve
  logic: express
  for: IfcPolygonalBoundedHalfSpace
  require: PolygonalBoundary.Dim == 2
  headline: The outlines of cuts are not 2D
  message: the outline of the cut, {PolygonalBoundary}, is a {PolygonalBoundary.Dim}D curve
  labels:
    PolygonalBoundary: must be 2D
  help: Write the outline with x and y only. Position places its plane in space.
  why: The outline lies in the xy plane of Position, and is extruded from there.
  examples:
    pass: ["@curves_2d_3d; IfcPolygonalBoundedHalfSpace(PolygonalBoundary=#2)"]
    fail: ["@curves_2d_3d; IfcPolygonalBoundedHalfSpace(PolygonalBoundary=#3)"]

- id: IfcPolygonalBoundedHalfSpace.BoundaryType
  id_in: { IFC2X3: IfcPolygonalBoundedHalfSpace.WR42 }
  title: The outline of a bounded cut is a polyline or a composite curve
  logic: express
  for: IfcPolygonalBoundedHalfSpace
  require: >-
    PolygonalBoundary is IfcPolyline | IfcCompositeCurve
    or (schema == 'IFC4X3_ADD2' and PolygonalBoundary is IfcIndexedPolyCurve)
  headline: The outlines of cuts are the wrong kind of curve
  message: the outline of the cut is {PolygonalBoundary}, a kind of curve that {schema} does not admit here
  labels:
    PolygonalBoundary: must be a polyline or a composite curve
  help: Write the outline as an IfcPolyline or an IfcCompositeCurve. Only IFC4X3 admits IfcIndexedPolyCurve too.
  why: Importing programs expect only these kinds of curve around a cut.
  examples:
    pass:
      - IfcPolygonalBoundedHalfSpace(PolygonalBoundary=IfcPolyline())
      - { schemas: [IFC4X3_ADD2], data: "IfcPolygonalBoundedHalfSpace(PolygonalBoundary=IfcIndexedPolyCurve())" }
    fail:
      - IfcPolygonalBoundedHalfSpace(PolygonalBoundary=IfcTrimmedCurve())
      - { schemas: [IFC4], data: "IfcPolygonalBoundedHalfSpace(PolygonalBoundary=IfcIndexedPolyCurve())" }
