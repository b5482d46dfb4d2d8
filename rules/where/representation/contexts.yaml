# Geometric contexts and their subcontexts.

- id: IfcGeometricRepresentationContext.North2D
  title: True north is a 2D direction
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcGeometricRepresentationContext
  require: TrueNorth.Dim == 2
  headline: True north is not a 2D direction
  message:
    self is IfcGeometricRepresentationSubContext: >-
      true north, inherited from the parent context, is the {TrueNorth.Dim}D direction
      {TrueNorth.DirectionRatios}
    else: true north is the {TrueNorth.Dim}D direction {TrueNorth.DirectionRatios}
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
  logic: express
  for: IfcGeometricRepresentationSubContext
  require: ParentContext is not IfcGeometricRepresentationSubContext
  headline: Subcontexts are nested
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
  logic: express
  for: IfcGeometricRepresentationSubContext
  require: TargetView == .USERDEFINED. implies exists(UserDefinedTargetView)
  headline: User-defined views have no name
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
  logic: express
  for: IfcGeometricRepresentationSubContext
  require: is_empty(HasCoordinateOperation)
  headline: Subcontexts are georeferenced on their own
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

# The widest difference between vectors along any axis. A missing z counts as 0.
- define: widest_spread(vectors)
  value: >-
    max(max(values) - min(values)
        for n in [1, 2, 3] let values = [it[n] ?? 0 for it in present(vectors)])

- define: assumed_precision(context as IfcGeometricRepresentationContext)
  value: context.Precision ?? 0.000001

- define: precisions_agree(precisions)
  value: 0 < min(precisions) and max(precisions) < 1 and max(precisions) <= 1.001 * min(precisions)

# A subcontext only repeats what its parent says.
- define: main_contexts
  value: "[it for it in instances(IfcGeometricRepresentationContext) if it is not IfcGeometricRepresentationSubContext]"

- define: is_model_context(context as IfcGeometricRepresentationContext)
  value: (context.ContextType ?? '') == 'Model'

- define: world_of(context as IfcGeometricRepresentationContext)
  value: >-
    [assumed_precision(context), placement_axes(context.WorldCoordinateSystem),
     [context.WorldCoordinateSystem.Location.Coordinates[n] ?? 0 for n in [1, 2, 3]]]

# The one that the others are held to comes first: it has the most usual world, and if that leaves a
# choice, it is the model's. The order of the records has no say.
- define: ranked_contexts
  let:
    sorted: by_content(main_contexts)
    ranked: distinct([it for it in sorted if is_model_context(it)] + sorted)
    worlds: "[world_of(it) for it in ranked]"
  value: distinct([ranked[position(worlds, most_common(worlds))]] + ranked)

- fixture: model_context
  data: |
    #1=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)));
    #2=IfcGeometricRepresentationContext($, 'Model', 3, WorldCoordinateSystem=#1);

# The official rule compares each context with an arbitrary one, so here all must agree with each
# other. A check's `when` decides that, and its `require` picks the contexts to blame: if two are a
# tolerance apart, one of them is at least half of it from the base.
- id: IfcRepresentationContextSameWCS
  title: All geometric contexts share one world coordinate system and precision
  logic: express
  for: model
  let:
    contexts: instances(IfcGeometricRepresentationContext)
    has_one_world: count(distinct(contexts.WorldCoordinateSystem)) <= 1
    mains: if has_one_world then main_contexts else ranked_contexts
    base: mains[1]
    world: base.WorldCoordinateSystem
    others: if has_one_world then [] else slice(mains, 2, -1)
    precisions: "[assumed_precision(context) for context in mains]"
    tolerance: min(precisions)
  each: other in others
  at: other
  picks_by_position: true
  why: Plans and models of one building must lie on top of each other.
  checks:
    - when: not precisions_agree(precisions)
      require: assumed_precision(other) == assumed_precision(base) and 0 < assumed_precision(base) < 1
      headline: Contexts for shapes differ in precision
      message: >-
        the contexts do not share one placement, and {other} works to a precision of
        {assumed_precision(other)}, while {base} works to {assumed_precision(base)}
      labels:
        other.Precision: must be the same, and between 0 and 1
        base.Precision: the precision that it is held to
      help: Give all contexts one precision between 0 and 1, or let them refer to the same placement.
    - when: >-
        tolerance > 0
        and any(widest_spread([placement_axes(it)[n] for it in mains.WorldCoordinateSystem]) >= tolerance for n in [1, 2])
      let:
        axes: placement_axes(other.WorldCoordinateSystem)
        base_axes: placement_axes(world)
      require: all(widest_spread([axes[n], base_axes[n]]) < tolerance / 2 for n in [1, 2])
      headline: Contexts for shapes differ in their axes
      message: the world axes of {other} are turned against those of {base}
      labels:
        other.WorldCoordinateSystem: x along {axes[1]}, y along {axes[2]}
        base.WorldCoordinateSystem: x along {base_axes[1]}, y along {base_axes[2]}
      help: Let all contexts refer to the same placement, and turn the site or the building instead.
    # Before IFC4X3 the official rule compares the first origin with itself, so any origin passes.
    - schemas: [IFC4X3_ADD2]
      when: 0 < tolerance and widest_spread([it.Location.Coordinates for it in mains.WorldCoordinateSystem]) >= tolerance
      let:
        origin: other.WorldCoordinateSystem.Location.Coordinates
      require: widest_spread([origin, world.Location.Coordinates]) < tolerance / 2
      headline: Contexts for shapes differ in their origin
      message: the world origin of {other} is {origin}, while that of {base} is {world.Location.Coordinates}
      labels:
        other.WorldCoordinateSystem: another origin
        base.WorldCoordinateSystem: the origin that it is held to
      help: Let all contexts refer to the same placement, and move the site or the building instead.
    - each: other in if has_one_world then [] else contexts as IfcGeometricRepresentationSubContext
      require: not precisions_agree(precisions) or precisions_agree(precisions + [other.Precision])
      headline: The official rule assumes another precision for some contexts
      message: "{other} differs from the main contexts only in the precision that the official rule assumes for it"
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
        @model_context; IfcGeometricRepresentationContext($, 'Plan', 2, 0.01, #1);
        IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))))
      - schemas: [IFC4X3_ADD2]
        data: |
          @model_context;
          IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((0.0000006, 0))));
          IfcGeometricRepresentationContext($, 'Plan', 2, $, IfcAxis2Placement2D(IfcCartesianPoint((-0.0000006, 0))))
      - |
        @model_context; #3=IfcAxis2Placement2D(IfcCartesianPoint((0, 0)));
        IfcGeometricRepresentationSubContext(ParentContext=IfcGeometricRepresentationContext($, 'Plan', 2, $, #3))
