# IFC2X3's styled annotations and dimensions. IFC4 dropped these entities.

- id: IfcAnnotation<kind>Occurrence.WR31
  title: An IfcAnnotation<kind>Occurrence styles <noun>
  logic: express
  repeat:
    - { kind: Curve, noun: a curve, item: IfcCurve, sample: IfcPolyline }
    - { kind: FillArea, noun: a fill area, item: IfcAnnotationFillArea, sample: IfcAnnotationFillArea }
    - { kind: Surface, noun: a surface or a solid, sample: IfcFacetedBrep,
        item: IfcSurface | IfcSolidModel | IfcFaceBasedSurfaceModel | IfcShellBasedSurfaceModel }
    - { kind: Symbol, noun: a symbol, item: IfcDefinedSymbol, sample: IfcDefinedSymbol }
    - { kind: Text, noun: a text, item: IfcTextLiteral, sample: IfcTextLiteral }
  for: IfcAnnotation<kind>Occurrence
  when: exists(Item)
  require: Item is <item>
  headline: Annotations style the wrong kind of item
  message: "{self} styles {Item}, which is not <noun>"
  labels:
    Item: must be <noun>
  help: Refer to <noun>, or write a plain IfcStyledItem.
  why: Viewers choose how to draw the item from the class of the occurrence.
  examples:
    pass: ["IfcAnnotation<kind>Occurrence(Item=<sample>())"]
    fail: ["IfcAnnotation<kind>Occurrence(Item=IfcCartesianPoint((0, 0)))"]

- id: IfcDimensionCurve.WR51
  title: A dimension line belongs to a callout
  logic: express
  for: IfcDimensionCurve
  require: not is_empty(referrers(self, IfcDraughtingCallout.Contents))
  headline: Dimension lines belong to no dimension
  message: "{self} belongs to no dimension"
  labels:
    self: no callout lists this
  help: List it in the Contents of its dimension, or write an IfcAnnotationCurveOccurrence.
  why: Only the callout ties a dimension line to its text and its projection lines.
  examples:
    pass: ["IfcLinearDimension((IfcDimensionCurve()))"]
    fail: ["IfcDimensionCurve()"]

- id: IfcDimensionCurve.WR52
  title: A dimension line has at most one terminator at each end
  logic: express
  for: IfcDimensionCurve
  let:
    terminators: referrers(self, IfcTerminatorSymbol.AnnotatedCurve) as IfcDimensionCurveTerminator
    crowded: duplicates(terminators.Role)
    rivals: "[it for it in terminators if it.Role == crowded[1]]"
  require: is_empty(crowded)
  headline: Dimension lines have two terminators at one end
  message: "{self} has more than one terminator at its {crowded}"
  labels:
    self: one terminator to an end
    rivals.Role: at this end
  help: Keep one terminator as ORIGIN and one as TARGET.
  why: Two arrowheads at one end are drawn over each other.
  examples:
    pass:
      - |
        #1=IfcDimensionCurve()
        IfcDimensionCurveTerminator(AnnotatedCurve=#1, Role=.ORIGIN.)
        IfcDimensionCurveTerminator(AnnotatedCurve=#1, Role=.TARGET.)
    fail:
      - |
        #1=IfcDimensionCurve()
        IfcDimensionCurveTerminator(AnnotatedCurve=#1, Role=.TARGET.)
        IfcDimensionCurveTerminator(AnnotatedCurve=#1, Role=.TARGET.)

- id: IfcDimensionCurve.WR53
  title: The symbols on a dimension line are dimension terminators
  logic: express
  for: IfcDimensionCurve
  let:
    strays: "[it for it in AnnotatedBySymbols if it is not IfcDimensionCurveTerminator]"
  require: is_empty(strays)
  headline: Dimension lines carry symbols that are no terminators
  message: "{self} ends in {strays}, with no word of which end"
  labels:
    self: the dimension line
    strays: not a dimension terminator
  help: Write an IfcDimensionCurveTerminator, with its role.
  why: Only a dimension terminator says whether it marks the origin or the target.
  examples:
    pass: ["IfcDimensionCurveTerminator(AnnotatedCurve=IfcDimensionCurve())"]
    fail: ["IfcTerminatorSymbol(AnnotatedCurve=IfcDimensionCurve())"]

- id: IfcDimensionCurveTerminator.WR61
  title: A dimension terminator sits on a dimension line
  logic: express
  for: IfcDimensionCurveTerminator
  require: AnnotatedCurve is IfcDimensionCurve
  headline: Dimension terminators sit on no dimension line
  message: "{self} sits on {AnnotatedCurve}, which is not a dimension line"
  labels:
    AnnotatedCurve: must be an IfcDimensionCurve
  help: Refer to the dimension line, or write a plain IfcTerminatorSymbol.
  why: Only a dimension line has an origin and a target to mark.
  examples:
    pass: ["IfcDimensionCurveTerminator(AnnotatedCurve=IfcDimensionCurve())"]
    fail: ["IfcDimensionCurveTerminator(AnnotatedCurve=IfcProjectionCurve())"]

- id: <entity>.WR11
  title: An <entity> is named "<one>" or "<other>"
  logic: express
  repeat:
    - { entity: IfcDimensionCalloutRelationship, one: primary, other: secondary }
    - { entity: IfcDimensionPair, one: chained, other: parallel }
  for: <entity>
  require: Name in ['<one>', '<other>']
  headline: Links between callouts have unknown names
  message: a link between callouts is named {Name:quoted}, not "<one>" or "<other>"
  labels:
    Name: must be "<one>" or "<other>"
  help: Use one of the two names, in small letters.
  why: The name is how the file says in what way the two callouts belong together.
  examples:
    pass: ["<entity>(Name='<one>')", "<entity>(Name='<other>')", "<entity>()"]
    fail: ["<entity>(Name='linked')"]

- id: <entity>.<label>
  title: The <end> of an <entity> is a dimension
  logic: express
  repeat:
    - { entity: [IfcDimensionCalloutRelationship, IfcDimensionPair], label: WR12, end: RelatingDraughtingCallout }
    - { entity: IfcDimensionPair, label: WR13, end: RelatedDraughtingCallout }
  for: <entity>
  require: <end> is IfcLinearDimension | IfcAngularDimension | IfcRadiusDimension | IfcDiameterDimension
  headline: Links between dimensions lead to something else
  message: "{self} takes {<end>} for a dimension"
  labels:
    <end>: not a dimension
  help: Refer to a linear, angular, radius or diameter dimension.
  why: The relationship adds to a measurement, and other callouts measure nothing.
  examples:
    pass: ["<entity>(<end>=IfcLinearDimension())"]
    fail: ["<entity>(<end>=IfcDraughtingCallout())"]

- id: IfcDimensionCalloutRelationship.WR13
  title: The callout that labels a dimension has no dimension line of its own
  logic: express
  for: IfcDimensionCalloutRelationship
  require: RelatedDraughtingCallout is not IfcDimensionCurveDirectedCallout
  headline: The labels of dimensions have dimension lines of their own
  message: "{RelatedDraughtingCallout} labels another dimension, but has a dimension line of its own"
  labels:
    RelatedDraughtingCallout: must be a plain callout
  help: Refer to the callout with the text. Two dimensions are linked by an IfcDimensionPair.
  why: The related callout supplies only the text for the dimension that it labels.
  examples:
    pass: ["IfcDimensionCalloutRelationship(RelatedDraughtingCallout=IfcStructuredDimensionCallout())"]
    fail: ["IfcDimensionCalloutRelationship(RelatedDraughtingCallout=IfcLinearDimension())"]
