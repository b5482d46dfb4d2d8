# Geometric items that belong to drawings: hatching, text and dimensions.

- id: IfcFillAreaStyleHatching.<label>
  id_in: { IFC2X3: IfcFillAreaStyleHatching.<old_label> }
  logic: express
  repeat:
    - { label: PatternStart2D, old_label: WR22, Point: PatternStart, what: dash pattern }
    - { label: RefHatchLine2D, old_label: WR23, Point: PointOfReferenceHatchLine, what: first line }
  title: The <what> of a hatching starts at a 2D point
  for: IfcFillAreaStyleHatching
  require: <Point>.Dim == 2
  headline: Hatchings start at 3D points
  message: the <what> of the hatching starts at the {<Point>.Dim}D point {<Point>.Coordinates}
  labels:
    <Point>: must be 2D
  help: Write the point with x and y only, or leave it unset for the origin.
  why: A hatching is laid out in the plane of the area that it fills.
  examples:
    pass: ["IfcFillAreaStyleHatching(<Point>=IfcCartesianPoint((0, 5)))"]
    fail: ["IfcFillAreaStyleHatching(<Point>=IfcCartesianPoint((0, 5, 0)))"]

- id: IfcFillAreaStyleHatching.WR21
  title: Hatch lines repeat in one direction
  schemas: [IFC2X3]
  logic: express
  for: IfcFillAreaStyleHatching
  require: StartOfNextHatchLine is not IfcTwoDirectionRepeatFactor
  headline: Hatch lines repeat in two directions
  message: the hatch lines are repeated in two directions, by {StartOfNextHatchLine}
  labels:
    StartOfNextHatchLine: must be one offset
  help: Give a distance or an IfcOneDirectionRepeatFactor. For a cross-hatch, add a second hatching.
  why: Parallel lines have one step from each to the next; two steps are for tiles.
  examples:
    pass: ["IfcFillAreaStyleHatching(StartOfNextHatchLine=IfcOneDirectionRepeatFactor())"]
    fail: ["IfcFillAreaStyleHatching(StartOfNextHatchLine=IfcTwoDirectionRepeatFactor())"]

- id: IfcTextLiteralWithExtent.WR31
  title: The extent of a text has no placement of its own
  logic: express
  for: IfcTextLiteralWithExtent
  require: Extent is not IfcPlanarBox
  headline: The extents of texts have a placement of their own
  message: the text {Literal:quoted} is sized by {Extent}, which brings a second placement
  labels:
    Extent: must be a plain IfcPlanarExtent
  help: Write the size as an IfcPlanarExtent, and position the text with its own Placement.
  why: Two placements for one text could disagree.
  examples:
    pass: ["IfcTextLiteralWithExtent('Lobby', Extent=IfcPlanarExtent(40, 10))"]
    fail: ["IfcTextLiteralWithExtent('Lobby', Extent=IfcPlanarBox(40, 10))"]

- id: IfcAnnotationSurface.WR01
  title: An annotation surface is a surface or a solid
  logic: express
  for: IfcAnnotationSurface
  require: >-
    Item is IfcSurface | IfcShellBasedSurfaceModel | IfcFaceBasedSurfaceModel | IfcSolidModel
    | IfcBooleanResult | IfcCsgPrimitive3D
  headline: Annotation surfaces show no surface
  message: the annotation surface shows {Item}, which has no surface
  labels:
    Item: must be a surface, a surface model or a solid
  help: Refer to a surface, a surface model or a solid. For an outline, use IfcAnnotationFillArea.
  why: Colours and textures need a surface to be drawn on.
  examples:
    pass: ["IfcAnnotationSurface(IfcPlane())"]
    fail: ["IfcAnnotationSurface(IfcPolyline())"]

- id: IfcDimensionCurveDirectedCallout.WR41
  title: A dimension has one dimension line
  logic: express
  for: IfcDimensionCurveDirectedCallout
  let:
    lines: Contents as IfcDimensionCurve
  require: count(lines) == 1
  headline: Dimensions do not have exactly one dimension line
  message: the dimension has {count(lines):# dimension line|# dimension lines}
  labels:
    Contents: needs exactly one IfcDimensionCurve
  help: Give the dimension one IfcDimensionCurve, and write a chain as several dimensions.
  why: The dimension line says what is measured, and in which direction.
  examples:
    pass: ["IfcLinearDimension((IfcDimensionCurve(), IfcProjectionCurve()))"]
    fail: ["IfcLinearDimension((IfcProjectionCurve()))"]

- id: IfcDimensionCurveDirectedCallout.WR42
  title: A dimension has at most two extension lines
  logic: express
  for: IfcDimensionCurveDirectedCallout
  let:
    lines: Contents as IfcProjectionCurve
  require: count(lines) <= 2
  headline: Dimensions have too many extension lines
  message: the dimension has {count(lines)} extension lines
  labels:
    Contents: at most two may be an IfcProjectionCurve
  help: Keep one extension line for each end, and write a chain as several dimensions.
  why: A dimension is measured between two places.
  examples:
    pass: ["IfcLinearDimension((IfcProjectionCurve(), IfcProjectionCurve()))"]
    fail: ["IfcLinearDimension((IfcProjectionCurve(), IfcProjectionCurve(), IfcProjectionCurve()))"]

- id: IfcStructuredDimensionCallout.WR31
  title: Each text of a structured dimension is named for its role
  logic: express
  for: IfcStructuredDimensionCallout
  let:
    roles: "['dimension value', 'tolerance value', 'unit text', 'prefix text', 'suffix text']"
    strays: "[text for text in Contents as IfcAnnotationTextOccurrence if lower(text.Name) not in roles]"
  require: is_empty(strays)
  headline: The texts of dimensions have unknown roles
  message: "the dimension has texts whose names are no known role: {strays.Name:quoted}"
  labels:
    Contents: holds such a text
    strays.Name: unknown role
  help: Give each text one of the names {roles:quoted}.
  why: The names tell a program which text is the value, and which merely goes with it.
  examples:
    pass: ["IfcStructuredDimensionCallout((IfcAnnotationTextOccurrence(Name='unit text')))"]
    fail: ["IfcStructuredDimensionCallout((IfcAnnotationTextOccurrence(Name='units')))"]
