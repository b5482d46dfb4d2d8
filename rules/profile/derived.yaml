- id: profile.cycle
  severity: error
  logic: express
  for: IfcDerivedProfileDef
  require: self not in profile_cycle_leaders
  headline: Profiles are derived from themselves
  message: "{self} is derived from itself"
  labels:
    ParentProfile: leads back here
  help: Derive it from a profile that has a shape of its own.
  mended_by: exporter
  why: A chain of parents that never ends has no shape, and a program that follows it may hang.
  examples:
    pass:
      - IfcDerivedProfileDef(ParentProfile=IfcCircleProfileDef())
    fail:
      - "#1=IfcDerivedProfileDef(ParentProfile=IfcDerivedProfileDef(ParentProfile=#1))"
      - >-
        #1=IfcDerivedProfileDef(ParentProfile=IfcCompositeProfileDef(Profiles=(#1, IfcCircleProfileDef())))

# One derived profile speaks for each cycle.
- define: profile_cycle_leaders
  let:
    to_parents: "[[it, it.ParentProfile] for it in instances(IfcDerivedProfileDef)]"
    to_members: "[[it, member] for it in instances(IfcCompositeProfileDef) for member in it.Profiles]"
  value: >-
    present([[it for it in group if it is IfcDerivedProfileDef][1]
             for group in cycles(flatten([to_parents, to_members]))])

- id: profile.false-mirror
  severity: warning
  logic: express
  for: exactly IfcDerivedProfileDef
  let:
    axes: present([Operator.Axis1, Operator.Axis2])
    index: if exists(Operator.Axis1) then 1 else 2
  require: count(axes) != 1 or normalise(axes[1].DirectionRatios)[index] > -0.999999
  headline: Profiles that seem mirrored are only turned
  message: the operator of {self} reverses one axis, which turns the profile by 180° and does not mirror it
  labels:
    Operator: states only Axis{index}, and the other axis follows it
  help: >-
    To turn the profile, state both axes. To mirror it, use an IfcMirroredProfileDef; in IFC2X3,
    state Axis1 = (-1, 0) and Axis2 = (0, 1).
  mended_by: exporter
  why: >-
    A figure in the standard shows this operator as a mirror, while the schema's IfcBaseAxis makes
    it a half turn. Programs follow either, so an angle or a channel may face the wrong way.
  examples:
    pass:
      - >-
        IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D(
          IfcDirection((-1., 0.)), IfcDirection((0., -1.))))
      - IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D(IfcDirection((0., -1.))))
    fail:
      - IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D(IfcDirection((-1., 0.))))
      - IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D($, IfcDirection((0., -2.))))
