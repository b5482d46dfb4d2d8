# Loads, reactions and members of the analysis model. See kernel/typing.yaml for user-defined kinds.

- id: IfcStructural<activity>.SuitableLoadType
  id_in: { IFC2X3: IfcStructural<activity>.WR61 }
  title: An IfcStructural<activity> carries a load that acts <where>
  logic: express
  repeat:
    - { activity: [PointAction, PointReaction], where: at a point, misfit: IfcStructuralLoadLinearForce,
        force: IfcStructuralLoadSingleForce, other: IfcStructuralLoadSingleDisplacement }
    - { activity: LinearAction, where: along a line, misfit: IfcStructuralLoadSingleForce,
        force: IfcStructuralLoadLinearForce, other: IfcStructuralLoadTemperature }
    - { activity: PlanarAction, where: over an area, misfit: IfcStructuralLoadLinearForce,
        force: IfcStructuralLoadPlanarForce, other: IfcStructuralLoadTemperature }
  for: IfcStructural<activity>
  require: AppliedLoad is <force> | <other>
  headline: Structural actions or reactions carry the wrong kind of load
  message: "{self} acts <where>, but carries {AppliedLoad}"
  labels:
    AppliedLoad: cannot act <where>
  help: Use an <force> or an <other>.
  why: Forces at a point, per length and per area have different units, and cannot stand in for each other.
  examples:
    pass: ["IfcStructural<activity>(AppliedLoad=<force>())", "IfcStructural<activity>(AppliedLoad=<other>())"]
    fail: ["IfcStructural<activity>(AppliedLoad=<misfit>())"]

- id: IfcStructural<activity>.ConstPredefinedType
  title: An IfcStructural<activity> is constant
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  repeat:
    - { activity: LinearAction, general: IfcStructuralCurveAction }
    - { activity: PlanarAction, general: IfcStructuralSurfaceAction }
  for: IfcStructural<activity>
  require: PredefinedType == .CONST.
  headline: Constant loads are marked as varying
  message: "{self} stands for a constant load, but is marked {PredefinedType}"
  labels:
    PredefinedType: must be CONST
  help: Mark it CONST, or export a varying load as <general>.
  why: This class holds one load value, which cannot describe a distribution.
  examples:
    pass: ["IfcStructural<activity>(PredefinedType=.CONST.)"]
    fail: ["IfcStructural<activity>(PredefinedType=.DISCRETE.)"]

- id: <entity>.ProjectedIsGlobal
  title: A projected load is given in global coordinates
  logic: express
  repeat:
    - { entity: [IfcStructuralCurveAction, IfcStructuralSurfaceAction] }
  for: <entity>
  when: ProjectedOrTrue == .PROJECTED_LENGTH.
  require: GlobalOrLocal == .GLOBAL_COORDS.
  headline: Projected loads are in local coordinates
  message: "{self} is a projected load, but is given in local coordinates"
  labels:
    GlobalOrLocal: must be GLOBAL_COORDS
    ProjectedOrTrue: projected
  help: Give the load in global directions, or per true length.
  why: A load such as snow is projected along a global direction. A member's own axes offer no projection.
  mended_by: modeller
  examples:
    pass: ["<entity>(ProjectedOrTrue=.PROJECTED_LENGTH., GlobalOrLocal=.GLOBAL_COORDS.)"]
    fail: ["<entity>(ProjectedOrTrue=.PROJECTED_LENGTH., GlobalOrLocal=.LOCAL_COORDS.)"]
    na: ["<entity>(ProjectedOrTrue=.TRUE_LENGTH., GlobalOrLocal=.LOCAL_COORDS.)"]

- id: IfcStructuralCurveAction.SuitablePredefinedType
  title: A load along a curve is not given as equidistant samples
  logic: express
  for: IfcStructuralCurveAction
  require: PredefinedType != .EQUIDISTANT.
  headline: Loads are marked as only results may be
  message: "{self} is marked EQUIDISTANT, which is for results only"
  labels:
    PredefinedType: not for a load
  help: Use POLYGONAL or DISCRETE, and give the position of each value.
  why: Evenly spaced samples report a result. They do not say what load acts between them.
  examples:
    pass: ["IfcStructuralCurveAction(PredefinedType=.POLYGONAL.)"]
    fail: ["IfcStructuralCurveAction(PredefinedType=.EQUIDISTANT.)"]

- id: IfcStructuralCurveReaction.SuitablePredefinedType
  title: A result along a curve is not given as a sine or a parabola
  logic: express
  for: IfcStructuralCurveReaction
  require: PredefinedType not in [.SINUS., .PARABOLA.]
  headline: Results are marked as only loads may be
  message: "{self} is marked {PredefinedType}, which is for loads only"
  labels:
    PredefinedType: not for a result
  help: Sample the result, and mark it POLYGONAL or EQUIDISTANT.
  why: These two shapes prescribe a load from its peak value. A result is reported at points.
  examples:
    pass: ["IfcStructuralCurveReaction(PredefinedType=.EQUIDISTANT.)"]
    fail:
      - "IfcStructuralCurveReaction(PredefinedType=.SINUS.)"
      - "IfcStructuralCurveReaction(PredefinedType=.PARABOLA.)"

- id: IfcStructuralLoadCase.IsLoadCasePredefinedType
  title: A load case is marked as one
  logic: express
  for: IfcStructuralLoadCase
  require: PredefinedType == .LOAD_CASE.
  headline: Load cases are not marked as such
  message: "{self} is a load case, but is marked {PredefinedType}"
  labels:
    PredefinedType: must be LOAD_CASE
  help: Mark it LOAD_CASE, or export a group or combination as IfcStructuralLoadGroup.
  why: Programs tell cases from combinations by this mark, and factor them differently.
  examples:
    pass: ["IfcStructuralLoadCase(PredefinedType=.LOAD_CASE.)"]
    fail: ["IfcStructuralLoadCase(PredefinedType=.LOAD_COMBINATION.)"]

- id: IfcStructuralLoadGroup.HasObjectType
  title: A load group of a user-defined kind, action or source names it in ObjectType
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcStructuralLoadGroup
  when: .USERDEFINED. in [PredefinedType, ActionType, ActionSource]
  let:
    choice: >-
      if PredefinedType == .USERDEFINED. then 'PredefinedType'
      else if ActionType == .USERDEFINED. then 'ActionType' else 'ActionSource'
  require: exists(ObjectType)
  headline: User-defined load groups do not say what they are
  message: "{self} has a user-defined {choice}, but does not say what it is"
  labels:
    ObjectType: ObjectType is unset
  help: Spell it out in ObjectType, or choose a standard {choice}.
  why: Safety factors depend on the kind of load, so an unnamed kind cannot be combined with others.
  mended_by: modeller
  examples:
    pass: ["IfcStructuralLoadGroup(ActionSource=.USERDEFINED., ObjectType='Crowd')"]
    fail:
      - "IfcStructuralLoadGroup(PredefinedType=.USERDEFINED.)"
      - "IfcStructuralLoadGroup(ActionType=.USERDEFINED.)"
      - "IfcStructuralLoadGroup(ActionSource=.USERDEFINED.)"

- id: IfcStructuralLoadConfiguration.ValidListSize
  title: A varying load has a location for each value
  logic: express
  for: IfcStructuralLoadConfiguration
  require: count(Locations) == count(Values)
  headline: Varying loads lack a location for each value
  message: "{self} has {count(Values):# value|# values} but {count(Locations):# location|# locations}"
  labels:
    Locations: "{count(Locations):# location|# locations}"
    Values: "{count(Values):# value|# values}"
  help: Give one location for each value.
  why: The two lists are paired by position.
  examples:
    pass:
      - "IfcStructuralLoadConfiguration(Values=(IfcStructuralLoadLinearForce()), Locations=((0)))"
      - "IfcStructuralLoadConfiguration()"
    fail: ["IfcStructuralLoadConfiguration(Values=(IfcStructuralLoadLinearForce()), Locations=((0), (2)))"]

- id: IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified
  title: A reinforcement area gives at least one amount
  logic: express
  for: IfcSurfaceReinforcementArea
  require: exists(SurfaceReinforcement1) or exists(SurfaceReinforcement2) or exists(ShearReinforcement)
  headline: Reinforcement areas give no amount
  message: "{self} gives neither surface nor shear reinforcement"
  labels:
    self: has no amount
  help: Give an amount, with 0 where no reinforcement is needed.
  why: An empty result cannot be told from one that was never calculated.
  examples:
    pass: ["IfcSurfaceReinforcementArea(ShearReinforcement=0)"]
    fail: ["IfcSurfaceReinforcementArea()"]

- id: IfcSurfaceReinforcementArea.NonnegativeArea<face>
  title: The reinforcement of face <face> is not negative
  logic: express
  repeat:
    - { face: [1, 2] }
  for: IfcSurfaceReinforcementArea
  let:
    areas: SurfaceReinforcement<face>
  # The standard tests the first area twice and never the third, so a negative third conforms.
  require: areas[1] >= 0 and areas[2] >= 0
  headline: Surface reinforcement is negative
  message: "{self} has negative reinforcement on face <face>, {areas}"
  labels:
    SurfaceReinforcement<face>: each at least 0
  help: Give each area without a sign.
  why: &why_steel_is_positive An amount of steel cannot be less than none.
  examples:
    pass:
      - "IfcSurfaceReinforcementArea(SurfaceReinforcement<face>=(0, 0.5))"
      - "IfcSurfaceReinforcementArea(SurfaceReinforcement<face>=(0.5, 0.5, -0.5))"
    fail:
      - "IfcSurfaceReinforcementArea(SurfaceReinforcement<face>=(-0.5, 0.5))"
      - "IfcSurfaceReinforcementArea(SurfaceReinforcement<face>=(0.5, -0.5))"

- id: IfcSurfaceReinforcementArea.NonnegativeArea3
  title: Shear reinforcement is not negative
  logic: express
  for: IfcSurfaceReinforcementArea
  require: ShearReinforcement >= 0
  headline: Shear reinforcement is negative
  message: "{self} has negative shear reinforcement, {ShearReinforcement}"
  labels:
    ShearReinforcement: at least 0
  help: Give the ratio without a sign.
  why: *why_steel_is_positive
  examples:
    pass: ["IfcSurfaceReinforcementArea(ShearReinforcement=0)"]
    fail: ["IfcSurfaceReinforcementArea(ShearReinforcement=-0.01)"]

- id: IfcStructuralSurfaceMemberVarying.WR61
  title: A member of varying thickness gives its first thickness
  schemas: [IFC2X3]
  logic: express
  for: IfcStructuralSurfaceMemberVarying
  require: exists(Thickness)
  headline: Members of varying thickness lack their first thickness
  message: "{self} lacks its first thickness"
  labels:
    Thickness: Thickness is unset
    SubsequentThickness: these follow it
  help: Give the thickness at the first point in Thickness.
  why: The thickness at the first point stands in Thickness, and only the rest in the list.
  examples:
    pass: ["IfcStructuralSurfaceMemberVarying(Thickness=200)"]
    fail: ["IfcStructuralSurfaceMemberVarying()"]

- id: IfcStructuralSurfaceMemberVarying.WR62
  title: Each location of a thickness is a single item
  schemas: [IFC2X3]
  logic: express
  for: IfcStructuralSurfaceMemberVarying
  let:
    crowded: first(it for it in VaryingThicknessLocation.ShapeRepresentations if count(it.Items) != 1)
  require: not exists(crowded)
  headline: Thicknesses have more than one location
  message: a thickness of {self} is located by {count(crowded.Items)} items
  labels:
    VaryingThicknessLocation: the locations
    crowded.Items: must hold one point
  help: Write a representation of its own for each point.
  why: Thicknesses are paired with the representations in order, one point each.
  examples:
    pass:
      - >-
        IfcStructuralSurfaceMemberVarying(VaryingThicknessLocation=IfcShapeAspect((
          IfcShapeRepresentation(Items=(IfcCartesianPoint((0, 0)))))))
    fail:
      - >-
        IfcStructuralSurfaceMemberVarying(VaryingThicknessLocation=IfcShapeAspect((
          IfcShapeRepresentation(Items=(IfcCartesianPoint((0, 0)), IfcCartesianPoint((1, 0)))))))

- id: IfcStructuralSurfaceMemberVarying.WR63
  title: Each location of a thickness is a point
  schemas: [IFC2X3]
  logic: express
  for: IfcStructuralSurfaceMemberVarying
  let:
    locations: VaryingThicknessLocation.ShapeRepresentations.Items
    strays: "[it for it in locations if it is not IfcCartesianPoint | IfcPointOnSurface]"
  require: is_empty(strays)
  headline: Thicknesses are not located by points
  message: a thickness of {self} is located by {strays}
  labels:
    VaryingThicknessLocation: the locations
    strays: cannot locate a thickness
  help: Use an IfcCartesianPoint or an IfcPointOnSurface.
  why: The thickness is interpolated between points on the surface.
  examples:
    pass:
      - >-
        IfcStructuralSurfaceMemberVarying(VaryingThicknessLocation=IfcShapeAspect((
          IfcShapeRepresentation(Items=(IfcCartesianPoint((0, 0)))))))
    fail:
      - >-
        IfcStructuralSurfaceMemberVarying(VaryingThicknessLocation=IfcShapeAspect((
          IfcShapeRepresentation(Items=(IfcPolyline())))))
      - >-
        IfcStructuralSurfaceMemberVarying(VaryingThicknessLocation=IfcShapeAspect((
          IfcShapeRepresentation(Items=(IfcCartesianPoint((0, 0)), IfcPolyline())))))
