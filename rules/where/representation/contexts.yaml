# Geometric contexts and their subcontexts.

- id: IfcGeometricRepresentationContext.North2D
  title: True north is a 2D direction
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcGeometricRepresentationContext
  require: TrueNorth.Dim == 2
  message: >-
    true north{if self is IfcGeometricRepresentationSubContext then ', inherited from the parent context,' else ''}
    is the {TrueNorth.Dim}D direction {TrueNorth.DirectionRatios}
  labels:
    TrueNorth: must be 2D
    TrueNorth.DirectionRatios: needs x and y only
  help: Write true north with x and y only, in a direction that no 3D placement shares.
  why: North is a bearing on the plan, without a slope.
  examples:
    pass: ["IfcGeometricRepresentationContext(TrueNorth=IfcDirection((0, 1)))", "IfcGeometricRepresentationSubContext()"]
    fail: ["IfcGeometricRepresentationContext(TrueNorth=IfcDirection((0, 1, 0)))"]

- id: IfcGeometricRepresentationSubContext.ParentNoSub
  id_in: { IFC2X3: IfcGeometricRepresentationSubContext.WR31 }
  title: Subcontexts are not nested
  for: IfcGeometricRepresentationSubContext
  require: ParentContext is not IfcGeometricRepresentationSubContext
  message: the parent of the subcontext is another subcontext, {ParentContext}
  labels:
    ParentContext: must be a main context
  help: Refer directly to the project's Model or Plan context.
  why: Programs look one level up for a subcontext's coordinate system and precision.
  examples:
    pass: ["IfcGeometricRepresentationSubContext('Body', ParentContext=IfcGeometricRepresentationContext())"]
    fail: ["IfcGeometricRepresentationSubContext('Body', ParentContext=IfcGeometricRepresentationSubContext())"]

- id: IfcGeometricRepresentationSubContext.UserTargetProvided
  id_in: { IFC2X3: IfcGeometricRepresentationSubContext.WR32 }
  title: A user-defined view has a name
  for: IfcGeometricRepresentationSubContext
  require: TargetView == .USERDEFINED. implies exists(UserDefinedTargetView)
  message: the subcontext is for a user-defined view, but does not say which
  labels:
    UserDefinedTargetView: required with USERDEFINED
  help: Name the view, or choose a standard one such as MODEL_VIEW or PLAN_VIEW.
  why: Without a name nobody can tell which drawings the geometry is meant for.
  examples:
    pass:
      - IfcGeometricRepresentationSubContext(TargetView=.MODEL_VIEW.)
      - IfcGeometricRepresentationSubContext(TargetView=.USERDEFINED., UserDefinedTargetView='Exploded')
    fail: ["IfcGeometricRepresentationSubContext('Body', TargetView=.USERDEFINED.)"]

- id: IfcGeometricRepresentationSubContext.NoCoordOperation
  title: A subcontext is not georeferenced by itself
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcGeometricRepresentationSubContext
  require: is_empty(HasCoordinateOperation)
  message: the subcontext is placed on the map by {HasCoordinateOperation}
  labels:
    self: takes its place from its parent
    HasCoordinateOperation.SourceCRS: must be the main context
  help: Make the parent context, {ParentContext}, the source of the conversion.
  why: All views of a model must lie at the same place on the map.
  examples:
    pass:
      - |
        #1=IfcGeometricRepresentationContext();
        IfcGeometricRepresentationSubContext(ParentContext=#1); IfcMapConversion(#1)
    fail: ["IfcMapConversion(IfcGeometricRepresentationSubContext('Body'))"]

# The x and y axes of a placement, as unit vectors in space. Unset where they cannot be built.
- define: placement_axes(placement as IfcPlacement)
  let:
    given: normalise(placement.RefDirection.DirectionRatios)
    flat: given ?? [1, 0]
    z: normalise(placement.Axis.DirectionRatios) ?? [0, 0, 1]
    y: normalise(cross(z, given ?? (if z == [1, 0, 0] then [0, 1, 0] else [1, 0, 0])))
  value: >-
    if placement is IfcAxis2Placement2D then [[flat[1], flat[2], 0], [-flat[2], flat[1], 0]]
    else [cross(y, z), y]

# A missing z counts as 0.
- define: coordinates_agree(a, b, tolerance)
  value: >-
    if not (exists(a) and exists(b)) then unknown
    else abs(a[1] - b[1]) < tolerance and abs(a[2] - b[2]) < tolerance
      and abs((a[3] ?? 0) - (b[3] ?? 0)) < tolerance

- define: precisions_agree(one, other)
  let:
    a: one ?? 0.000001
    b: other ?? 0.000001
  value: 0 < a and b < 1 and max(a, b) <= 1.001 * min(a, b)

# The precision that the file states for a context, without a subcontext's default.
- define: written_precision(context as IfcGeometricRepresentationContext)
  value: >-
    if context is IfcGeometricRepresentationSubContext then written_precision(context.ParentContext)
    else context.Precision

- fixture: model_context
  data: |
    #1=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)));
    #2=IfcGeometricRepresentationContext($, 'Model', 3, WorldCoordinateSystem=#1);

- id: IfcRepresentationContextSameWCS
  title: All geometric contexts share one world coordinate system and precision
  for: model
  let:
    contexts: instances(IfcGeometricRepresentationContext)
    base: contexts[1]
    world: base.WorldCoordinateSystem
    tolerance: base.Precision ?? 0.000001
    others: "[context for context in contexts if context.WorldCoordinateSystem != world]"
    # A subcontext only repeats the faults of its parent.
    main_others: "[context for context in others if context is not IfcGeometricRepresentationSubContext]"
  at: other
  why: Plans and models of one building must lie on top of each other.
  checks:
    - each: other in main_others
      require: >-
        precisions_agree(base.Precision, other.Precision) or precisions_agree(written_precision(base), other.Precision)
      message: >-
        {other} has a coordinate system of its own and works to a precision of
        {other.Precision ?? 0.000001}, while {base} works to {tolerance}
      labels:
        other.Precision: must be the same, and between 0 and 1
        base.Precision: the first context's precision
      help: Give all contexts one precision between 0 and 1, or let them refer to the same placement.
    - each: other in main_others
      when: tolerance > 0
      let:
        axes: placement_axes(other.WorldCoordinateSystem)
        base_axes: placement_axes(world)
      require: all(coordinates_agree(axes[n], base_axes[n], tolerance) for n in [1, 2])
      message: the world axes of {other} are turned against those of {base}
      labels:
        other.WorldCoordinateSystem: x along {axes[1]}, y along {axes[2]}
        base.WorldCoordinateSystem: x along {base_axes[1]}, y along {base_axes[2]}
      help: Let all contexts refer to the same placement, and turn the site or the building instead.
    # Before IFC4X3 the official rule compares the first origin with itself, so any origin passes.
    - schemas: [IFC4X3_ADD2]
      each: other in main_others
      when: tolerance > 0
      let:
        origin: other.WorldCoordinateSystem.Location.Coordinates
      require: coordinates_agree(origin, world.Location.Coordinates, tolerance)
      message: the world origin of {other} is {origin}, while that of {base} is {world.Location.Coordinates}
      labels:
        other.WorldCoordinateSystem: another origin
        base.WorldCoordinateSystem: the first context's
      help: Let all contexts refer to the same placement, and move the site or the building instead.
    - each: other in others
      require: >-
        precisions_agree(base.Precision, other.Precision)
        or not precisions_agree(written_precision(base), written_precision(other))
      message: "{other} and {base} differ only in the precision that the official rule assumes for them"
      labels:
        other: correct, but may be rejected by other validators
      help: To pass everywhere, state the same precision in every main context.
      erratum: Where no precision is stated, the schema assumes 1e-6 for a context but 1e-5 for its subcontexts.
  examples:
    pass:
      - "@model_context; IfcGeometricRepresentationSubContext(ParentContext=#2)"
      - "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))"
      - schemas: [IFC2X3, IFC4]
        data: "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((5, 0))))"
    fail:
      - "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, 0.01, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))"
      - |
        @model_context; #3=IfcAxis2Placement2D(IfcCartesianPoint((0, 0)), IfcDirection((0, 1)));
        IfcGeometricRepresentationContext($, 'Plan', 2, $, #3)
      - schemas: [IFC4X3_ADD2]
        data: "@model_context; IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((5, 0))))"
      - |
        @model_context; #3=IfcAxis2Placement2D(IfcCartesianPoint((0, 0)));
        IfcGeometricRepresentationSubContext(ParentContext=IfcGeometricRepresentationContext($, 'Plan', 2, $, #3))
