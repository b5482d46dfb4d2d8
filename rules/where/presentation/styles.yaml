# Styles of curves, fills, surfaces and text, and the layers that items lie on.

- id: IfcStyledItem.ApplicableItem
  id_in: { IFC2X3: IfcStyledItem.WR12 }
  title: A styled item does not style another
  logic: express
  for: IfcStyledItem
  require: Item is not IfcStyledItem
  headline: Stylings are themselves styled
  message: "{self} styles {Item}, which is itself only a styling"
  labels:
    Item: must be geometry
  help: Refer to the geometry directly.
  why: Viewers look for styles on the geometry, and do not follow a chain of them.
  examples:
    pass: ["IfcStyledItem(Item=IfcPolyline())", "IfcStyledItem()"]
    fail: ["IfcStyledItem(Item=IfcStyledItem())"]

- id: IfcStyledItem.WR11
  title: A styled item has one style assignment
  schemas: [IFC2X3]
  logic: express
  for: IfcStyledItem
  require: count(Styles) == 1
  headline: Items have more than one style assignment
  message: "{self} has {count(Styles)} style assignments"
  labels:
    Styles: must hold one
  help: Put all the styles into one IfcPresentationStyleAssignment.
  why: Nothing says which of several assignments a viewer should use.
  examples:
    pass: ["IfcStyledItem(Styles=(IfcPresentationStyleAssignment()))"]
    fail: ["IfcStyledItem(Styles=(IfcPresentationStyleAssignment(), IfcPresentationStyleAssignment()))"]

- id: IfcSurfaceStyle.<label>
  id_in: { IFC2X3: IfcSurfaceStyle.<old> }
  title: A surface style has at most one <part>
  logic: express
  repeat:
    - { label: MaxOneShading, old: WR11, part: IfcSurfaceStyleShading }
    - { label: MaxOneLighting, old: WR12, part: IfcSurfaceStyleLighting }
    - { label: MaxOneRefraction, old: WR13, part: IfcSurfaceStyleRefraction }
    - { label: MaxOneTextures, old: WR14, part: IfcSurfaceStyleWithTextures }
    - { label: MaxOneExtDefined, old: WR15, part: IfcExternallyDefinedSurfaceStyle }
  for: IfcSurfaceStyle
  let:
    rivals: Styles as <part>
  require: count(rivals) <= 1
  headline: Surface styles have a part twice
  message: "{self} has {count(rivals)} parts of the class <part>"
  labels:
    Styles: at most one of each kind
    rivals: one of them
  help: Keep one. For a different front and back, write a surface style for each side.
  why: Viewers pick one of the two, and not all pick the same.
  examples:
    pass: ["IfcSurfaceStyle(Styles=(<part>()))"]
    fail: ["IfcSurfaceStyle(Styles=(<part>(), <part>()))"]

- id: IfcCurveStyle.MeasureOfWidth
  id_in: { IFC2X3: IfcCurveStyle.WR11 }
  title: A line's width is a positive length or "by layer"
  logic: express
  for: IfcCurveStyle
  when: exists(CurveWidth)
  require: >-
    CurveWidth is IfcPositiveLengthMeasure
    or (CurveWidth is IfcDescriptiveMeasure and CurveWidth == 'by layer')
  headline: Line widths are invalid
  message: the width of {self} is the {type_of(CurveWidth)} {CurveWidth:quoted}
  labels:
    CurveWidth: must be a positive length or "by layer"
  help: Write the width as an IfcPositiveLengthMeasure, or as the IfcDescriptiveMeasure 'by layer'.
  why: A ratio or a description gives a viewer no width to draw with.
  examples:
    pass:
      - "IfcCurveStyle(CurveWidth=IfcPositiveLengthMeasure(0.35))"
      - "IfcCurveStyle(CurveWidth=IfcDescriptiveMeasure('by layer'))"
    fail:
      - "IfcCurveStyle(CurveWidth=IfcLengthMeasure(0.35))"
      - "IfcCurveStyle(CurveWidth=IfcDescriptiveMeasure('thin'))"

- id: IfcCurveStyle.IdentifiableCurveStyle
  title: A curve style sets a pattern, a width or a colour
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcCurveStyle
  require: exists(CurveFont) or exists(CurveWidth) or exists(CurveColour)
  headline: Line styles are empty
  message: "{self} sets no pattern, width or colour"
  labels:
    self: an empty style
  help: Set one of them, or leave the style out.
  why: An empty style changes nothing, and usually means that the line's look was lost on export.
  examples:
    pass: ["IfcCurveStyle(CurveColour=IfcColourRgb())"]
    fail: ["IfcCurveStyle(Name='Hidden')"]

- id: IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero
  id_in: { IFC2X3: IfcCurveStyleFontPattern.WR01 }
  title: The length of a dash is not negative
  logic: express
  for: IfcCurveStyleFontPattern
  require: VisibleSegmentLength >= 0
  headline: Line patterns have negative dashes
  message: a line pattern has a dash of length {VisibleSegmentLength}
  labels:
    VisibleSegmentLength: at least 0
  help: Give the dash's length without a sign, or 0 for a dot. The gap has an attribute of its own.
  why: A dash cannot be drawn backwards.
  examples:
    pass: ["IfcCurveStyleFontPattern(0, 2)"]
    fail: ["IfcCurveStyleFontPattern(-3, 2)"]

- id: IfcFillAreaStyle.<label>
  id_in: { IFC2X3: IfcFillAreaStyle.<old> }
  title: A fill has at most one <noun>
  logic: express
  repeat:
    - { label: MaxOneColour, old: WR11, noun: background colour, part: IfcColour, sample: IfcColourRgb }
    - { label: MaxOneExtHatchStyle, old: WR12, noun: external hatch style,
        part: IfcExternallyDefinedHatchStyle, sample: IfcExternallyDefinedHatchStyle }
  for: IfcFillAreaStyle
  let:
    rivals: FillStyles as <part>
  require: count(rivals) <= 1
  headline: Fills have a part twice
  message: "{self} has {count(rivals)} <noun>s"
  labels:
    FillStyles: at most one <noun>
    rivals: one of them
  help: Keep one <noun>.
  why: Each would cover the whole area and hide the other.
  examples:
    pass: ["IfcFillAreaStyle(FillStyles=(<sample>()))"]
    fail: ["IfcFillAreaStyle(FillStyles=(<sample>(), <sample>()))"]

- id: IfcFillAreaStyle.ConsistentHatchStyleDef
  id_in: { IFC2X3: IfcFillAreaStyle.WR13 }
  title: The parts of a fill go together
  logic: express
  for: IfcFillAreaStyle
  let:
    conflict: >-
      if any(it is IfcExternallyDefinedHatchStyle for it in FillStyles) and count(FillStyles) > 1
      then 'external'
      else if count(FillStyles as IfcColour) > 1 then 'colours'
      else if any(it is IfcFillAreaStyleHatching for it in FillStyles)
        and any(it is IfcFillAreaStyleTiles for it in FillStyles) then 'tiles'
      else unset
  require: not exists(conflict)
  headline: Fills combine parts that do not go together
  message:
    conflict == 'external': "{self} combines an external hatch style with other fills"
    conflict == 'colours': "{self} combines several background colours"
    else: "{self} combines hatching with tiles"
  labels:
    FillStyles: these do not go together
  help: Use an external hatch style alone, or at most one colour with either hatching or tiles.
  why: A fill is one pattern on one background. The standard gives no way to draw other mixtures.
  examples:
    pass:
      - "IfcFillAreaStyle(FillStyles=(IfcColourRgb(), IfcFillAreaStyleHatching(), IfcFillAreaStyleHatching()))"
      - "IfcFillAreaStyle(FillStyles=(IfcExternallyDefinedHatchStyle()))"
    fail:
      - "IfcFillAreaStyle(FillStyles=(IfcColourRgb(), IfcExternallyDefinedHatchStyle()))"
      - "IfcFillAreaStyle(FillStyles=(IfcColourRgb(), IfcColourRgb()))"
      - "IfcFillAreaStyle(FillStyles=(IfcFillAreaStyleHatching(), IfcFillAreaStyleTiles()))"

- id: IfcTextStyleFontModel.MeasureOfFontSize
  id_in: { IFC2X3: IfcTextStyleFontModel.WR31 }
  title: A font's size is a length above zero
  logic: express
  for: IfcTextStyleFontModel
  require: FontSize is IfcLengthMeasure and FontSize > 0
  headline: Font sizes are invalid
  message: the size of {self} is the {type_of(FontSize)} {FontSize:quoted}
  labels:
    FontSize: must be a length above 0
  help: Write the height of the text as an IfcPositiveLengthMeasure.
  why: Text in a model has no surrounding size for a ratio or a word such as "large" to refer to.
  examples:
    pass:
      - "IfcTextStyleFontModel(FontSize=IfcLengthMeasure(2.5))"
      - "IfcTextStyleFontModel(FontSize=IfcPositiveLengthMeasure(2.5))"
    fail:
      - "IfcTextStyleFontModel(FontSize=IfcLengthMeasure(0))"
      - "IfcTextStyleFontModel(FontSize=IfcDescriptiveMeasure('large'))"

- id: <entity>.<label>
  id_in: { IFC2X3: <entity>.WR31 }
  title: A predefined <noun> has one of the standard's names
  logic: express
  repeat:
    - { entity: IfcDraughtingPreDefinedColour, label: PreDefinedColourNames, noun: colour, sample: red,
        names: "'black', 'blue', 'cyan', 'green', 'magenta', 'red', 'white', 'yellow', 'by layer'" }
    - { entity: IfcDraughtingPreDefinedCurveFont, label: PreDefinedCurveFontNames, noun: line pattern, sample: dashed,
        names: "'chain', 'chain double dash', 'continuous', 'dashed', 'dotted', 'by layer'" }
    - { entity: IfcDraughtingPreDefinedTextFont, label: WR31, noun: font, sample: ISO 3098-1 font A,
        names: "'ISO 3098-1 font A', 'ISO 3098-1 font B'" }
    - { entity: IfcPreDefinedDimensionSymbol, label: WR31, noun: dimension symbol, sample: radius,
        names: "'arc length', 'conical taper', 'counterbore', 'countersink', 'depth', 'diameter', 'plus minus',
          'radius', 'slope', 'spherical diameter', 'spherical radius', 'square'" }
    - { entity: IfcPreDefinedPointMarkerSymbol, label: WR31, noun: point marker, sample: dot,
        names: "'asterisk', 'circle', 'dot', 'plus', 'square', 'triangle', 'x'" }
    - { entity: IfcPreDefinedTerminatorSymbol, label: WR31, noun: terminator, sample: slash,
        names: "'blanked arrow', 'blanked box', 'blanked dot', 'dimension origin', 'filled arrow', 'filled box',
          'filled dot', 'integral symbol', 'open arrow', 'slash', 'unfilled arrow'" }
  for: <entity>
  require: Name in [<names>]
  headline: Predefined styles or symbols have unknown names
  message: "{Name:quoted} is not a predefined <noun>"
  labels:
    Name: unknown to the standard
  help: Define the <noun> in full, or use one of <names>.
  why: The name is all that the file says of the <noun>, so a viewer can draw only those that it knows.
  examples:
    pass: ["<entity>('<sample>')"]
    fail: ["<entity>('Standard')"]

- id: IfcPresentationLayerAssignment.ApplicableItems
  title: A layer holds shapes and geometric items
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcPresentationLayerAssignment
  let:
    strays: >-
      [it for it in AssignedItems
        if it is not IfcShapeRepresentation | IfcGeometricRepresentationItem | IfcMappedItem]
  require: is_empty(strays)
  headline: Layers hold things that cannot lie on a layer
  message: layer {Name:quoted} holds {strays}, which cannot lie on a layer
  labels:
    AssignedItems: only shapes and geometric items
    strays: neither a shape nor a geometric item
  help: Put the shape representation, or the solid or curve that these belong to, on the layer instead.
  why: A layer shows and hides geometry. Styles and bare topology are not drawn by themselves.
  examples:
    pass: ["IfcPresentationLayerAssignment(AssignedItems=(IfcShapeRepresentation(), IfcPolyline(), IfcMappedItem()))"]
    fail: ["IfcPresentationLayerAssignment(Name='A-WALL', AssignedItems=(IfcPolyline(), IfcTopologyRepresentation()))"]

# IFC4X3_ADD2 writes the two class names in mixed case, which taken literally would match no item.
# They are read as the classes that they name.
- id: IfcPresentationLayerWithStyle.ApplicableOnlyToItems
  title: A styled layer holds geometric items, not whole shapes
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcPresentationLayerWithStyle
  let:
    strays: "[it for it in AssignedItems if it is not IfcGeometricRepresentationItem | IfcMappedItem]"
  require: is_empty(strays)
  headline: Styled layers hold whole shapes
  message: styled layer {Name:quoted} may hold only geometric items, but holds {strays}
  labels:
    AssignedItems: only geometric and mapped items
    strays: not a geometric item
  help: List the items of each representation instead, or use a plain IfcPresentationLayerAssignment.
  why: The layer's styles apply to single items, as those of a styled item do.
  examples:
    pass: ["IfcPresentationLayerWithStyle(AssignedItems=(IfcPolyline(), IfcMappedItem()))"]
    fail: ["IfcPresentationLayerWithStyle(Name='A-WALL', AssignedItems=(IfcShapeRepresentation()))"]
