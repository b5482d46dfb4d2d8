# What an official rule means to forbid, and lets through by a slip in its text. See docs/errata.md.

- id: quality.capacitance-unit
  title: A unit of capacitance has the dimensions of the farad
  schemas: [IFC2X3]
  logic: express
  for: IfcNamedUnit
  when: UnitType == .ELECTRICCAPACITANCEUNIT. and self is not IfcSIUnit
  require: named_unit_exponents(self) != [-2, 1, 4, 1, 0, 0, 0]
  headline: Units of capacitance have misprinted dimensions
  message: "{self} has the dimensions that IFC2X3 prints, which are not those of a capacitance"
  labels:
    Dimensions: should be (-2, -1, 4, 2, 0, 0, 0)
  help: Write the exponents of the farad. Other validators may then report IfcNamedUnit.WR1.
  mended_by: exporter
  why: Values are converted by way of their unit, and this one measures nothing.
  examples:
    pass: ["IfcContextDependentUnit(IfcDimensionalExponents(-2, -1, 4, 2, 0, 0, 0), .ELECTRICCAPACITANCEUNIT.)"]
    fail: ["IfcContextDependentUnit(IfcDimensionalExponents(-2, 1, 4, 1, 0, 0, 0), .ELECTRICCAPACITANCEUNIT.)"]

- id: quality.empty-cost
  title: A cost or impact has a value or components
  schemas: [IFC2X3]
  logic: express
  for: IfcAppliedValue
  require: exists(AppliedValue) or not is_empty(ValueOfComponents)
  headline: Costs or impacts have no value
  message: "{self} has neither a value nor components"
  labels:
    AppliedValue: is unset
  help: Give the value, or the components that it is worked out from.
  why: Without either, it adds nothing to a total. IfcAppliedValue.WR1 takes no components for some.
  examples:
    pass:
      - IfcCostValue(AppliedValue=IfcMonetaryMeasure(100))
      - IfcAppliedValueRelationship(IfcCostValue(), (IfcCostValue(AppliedValue=IfcMonetaryMeasure(100))))
    fail: ["IfcCostValue()"]

- id: quality.negative-reinforcement
  title: The third area of a surface's reinforcement is not negative
  logic: express
  for: IfcSurfaceReinforcementArea
  each: face in ['SurfaceReinforcement1', 'SurfaceReinforcement2']
  require: self[face][3] >= 0
  headline: Surface reinforcement is negative in its third direction
  message: "{face} of {self} is {self[face]}"
  labels:
    self[face]: each at least 0
  help: Give each area without a sign.
  mended_by: exporter
  why: An amount of steel cannot be less than none. The official rules test only the first two areas.
  examples:
    pass: ["IfcSurfaceReinforcementArea(SurfaceReinforcement1=(0.5, 0.5, 0), SurfaceReinforcement2=(1, 1))"]
    fail: ["IfcSurfaceReinforcementArea(SurfaceReinforcement2=(0.5, 0.5, -0.5))"]

- id: quality.plain-voids
  title: The voids of an advanced B-rep are not all made of plain faces
  logic: express
  for: IfcAdvancedBrepWithVoids
  require: is_empty(Voids) or any(is_empty(plain_faces(void)) for void in Voids)
  headline: All voids of curved solids have the wrong kind of face
  message: every void of {self} has faces of a simpler kind
  labels:
    Voids: must have advanced faces only
  help: Write every face of the voids as an IfcAdvancedFace, flat ones too.
  mended_by: exporter
  why: Only advanced faces are sure to have exact edges. The official rule's test is inverted.
  examples:
    pass: ["IfcAdvancedBrepWithVoids(Voids=(IfcClosedShell((IfcAdvancedFace()))))"]
    fail: ["IfcAdvancedBrepWithVoids(Voids=(IfcClosedShell((IfcFace()))))"]

- id: quality.context-origin
  title: All geometric contexts have one origin
  schemas: [IFC2X3, IFC4]
  logic: express
  for: model
  let:
    mains: main_contexts
    origins: "[context.WorldCoordinateSystem.Location.Coordinates for context in mains]"
  when: count(mains) > 1
  require: widest_spread(origins) <= max(assumed_precision(context) for context in mains)
  headline: Contexts for shapes differ in their origin
  message: the contexts have their world origins at {distinct(origins)}
  labels:
    distinct(mains.WorldCoordinateSystem): one of the origins
  help: Let all contexts refer to the same placement, and move the site or the building instead.
  mended_by: exporter
  why: >-
    Plans and models of one building must lie on top of each other. Before IFC4X3 the official rule
    compares the first origin with itself.
  examples:
    pass:
      - "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, WorldCoordinateSystem=IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))"
    fail:
      - "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, WorldCoordinateSystem=IfcAxis2Placement2D(IfcCartesianPoint((5, 0))))"

- id: quality.curve-off-surface
  title: The later segments of a curve on a surface stay on that surface
  schemas: [IFC4]
  logic: express
  for: IfcCompositeCurveOnSurface
  let:
    surfaces: surfaces_under(self)
  when: not is_empty(surfaces)
  require: any(all(surface in surfaces_under(part) for part in Segments.ParentCurve) for surface in surfaces)
  headline: Curves on a surface leave that surface
  message: "{self} starts on {surfaces}, but not all its segments lie there"
  labels:
    Segments: must lie on one surface
  help: Write every segment as an IfcPcurve or an IfcSurfaceCurve that refers to the same surface.
  mended_by: exporter
  why: The curve is followed in the parameters of a single surface. IFC4's rule asks only the first segment.
  examples:
    pass:
      - "@curves_on_planes; IfcBoundaryCurve((IfcCompositeCurveSegment(ParentCurve=#23), IfcCompositeCurveSegment(ParentCurve=#24)))"
    fail:
      - "@curves_on_planes; IfcBoundaryCurve((IfcCompositeCurveSegment(ParentCurve=#23), IfcCompositeCurveSegment(ParentCurve=#25)))"

- id: quality.filled-sections
  title: No section of a sectioned surface is filled
  logic: express
  for: IfcSectionedSurface
  when: any(section.ProfileType == .CURVE. for section in CrossSections)
  let:
    filled: "[section for section in CrossSections if section.ProfileType == .AREA.]"
  require: is_empty(filled)
  headline: Some sections of surfaces are filled profiles
  message: "{self} has {count(filled):# cross section|# cross sections} of the type AREA"
  labels:
    filled: must be a CURVE profile
  help: Set the type of every section to CURVE.
  mended_by: exporter
  why: Sweeping an area gives a solid, not a surface. The official rule is content with one curve.
  examples:
    pass: ["@area_and_curve_profiles; IfcSectionedSurface(CrossSections=(#12, #12))"]
    fail: ["@area_and_curve_profiles; IfcSectionedSurface(CrossSections=(#12, #11))"]

- id: quality.three-owners
  title: A shape or a grid line does not have an owner of each of the three kinds
  mended_by: exporter
  why: The owner says which coordinates it is in. The official rules chain XOR, which three owners satisfy.
  logic: express
  checks:
    - for: IfcShapeModel
      require: count(OfProductRepresentation) != 1 or count(RepresentationMap) != 1 or count(OfShapeAspect) != 1
      headline: Shapes have three owners
      message: the representation is shared by {OfProductRepresentation + RepresentationMap + OfShapeAspect}
      labels:
        self: may have one owner
      help: Give each owner a representation of its own; they may list the same items.
    - for: IfcGridAxis
      require: count(PartOfU) != 1 or count(PartOfV) != 1 or count(PartOfW) != 1
      headline: Grid lines run in three directions at once
      message: "{self} is listed among U, V and W axes"
      labels:
        self: must be listed once
      help: List the line once, among the U, V or W axes of one IfcGrid.
  examples:
    pass: ["IfcProductDefinitionShape(Representations=(IfcShapeRepresentation()))"]
    fail:
      - >-
        #1=IfcShapeRepresentation(); IfcProductDefinitionShape(Representations=(#1));
        IfcRepresentationMap(MappedRepresentation=#1); IfcShapeAspect((#1))
      - "#1=IfcGridAxis('A'); IfcGrid(UAxes=(#1), VAxes=(#1), WAxes=(#1))"

- id: quality.font-weight
  title: A font weight is not small-caps
  logic: express
  for: IfcFontWeight
  require: lower(self) != 'small-caps'
  headline: Font variants are given as weights
  message: "{attribute} of {owner} is {self:quoted}, which is a variant and no weight"
  labels:
    self: no weight
  help: Write it as the FontVariant, and normal or a number such as 700 as the weight.
  mended_by: exporter
  why: Programs know no such weight. The official list has it in the place of bold.
  examples:
    pass: ["IfcTextStyleFontModel(FontWeight='700')"]
    fail: ["IfcTextStyleFontModel(FontWeight='small-caps')"]

- id: quality.contained-non-element
  title: Ports, proxies and structural items are not contained in the spatial structure
  logic: express
  for: [IfcPort, IfcProxy, IfcStructuralItem, IfcStructuralActivity]
  let:
    containments: referrers(self, IfcRelContainedInSpatialStructure.RelatedElements)
  require: is_empty(containments)
  headline: Ports, proxies or structural items are contained in a storey or space
  message: "{self} is contained in {containments.RelatingStructure}, but is no element, grid or annotation"
  labels:
    self: cannot be contained
  help: Attach a port to its element, and put a structural item into an analysis model. Write a proxy as an element.
  mended_by: exporter
  why: >-
    Programs take what a storey contains for its elements. SPS007 forbids this, but asks about an
    attribute that these classes lack.
  examples:
    pass: ["IfcDistributionPort()"]
    fail: ["IfcRelContainedInSpatialStructure(RelatedElements=(IfcDistributionPort()), RelatingStructure=IfcSite())"]
