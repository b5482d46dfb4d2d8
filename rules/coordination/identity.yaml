# What is in two models, and what only seems to be. Lengths are in metres.

# Schemas and exporters differ in how closely they name a class.
- define: are_akin(one, other)
  value: >-
    is_a(one, type_of(other)) or is_a(other, type_of(one))
    or (one is IfcTypeObject and other is IfcTypeObject and one.Name == other.Name) ?? false

- define: are_different_things(one, other)
  let:
    gap: distance_between_boxes(shared_extent(one), shared_extent(other))
    has_solids: exists(shared_extent(one)) and exists(shared_extent(other))
    has_other_name: (one.Name != other.Name) ?? false
    is_elsewhere: one is IfcProduct and distance(shared_location(one), shared_location(other)) > 0.05
  value: >-
    if has_solids then gap > 0.05 or (not are_akin(one, other) and has_other_name)
    else not are_akin(one, other) or (has_other_name and is_elsewhere and one is not IfcSite | IfcBuilding)

- id: coordination.global-id
  layer: coordination
  title: One GlobalId stands for one thing in all models
  for: IfcObjectDefinition
  when: not is_empty(sharing_global_id())
  let:
    other: >-
      first(it for it in sharing_global_id()
            if model_of(it).rank < model_of().rank if are_different_things(self, it))
  require: not exists(other)
  with: other
  follows_from: misplaced_among(if are_akin(self, other) then [self, other] else [])
  headline: One GlobalId stands for different things
  message: "{self} has the GlobalId {GlobalId} of {other} in {model_of(other).file}"
  labels:
    GlobalId: is taken
  help: >-
    Give one of them a new GlobalId. This mostly comes of starting one model from a copy of another.
  why: Issues, data and links find an element by its GlobalId, and would find the wrong one.
  examples:
    pass:
      - "IfcBuildingStorey('0rlvajoUd65c4kTfQcpimR', Name='Level 0') --- IfcBuildingStorey('0rlvajoUd65c4kTfQcpimR', Name='Ground')"
      - "@one_model; IfcWall('3ZpnfcXcH0CE48FQAYaczQ', Representation=#1) --- @one_model; IfcWall('3ZpnfcXcH0CE48FQAYaczQ', Representation=#1)"
    fail:
      - "IfcWall('3ZpnfcXcH0CE48FQAYaczQ') --- IfcDoor('3ZpnfcXcH0CE48FQAYaczQ')"
      - >-
        @one_model; IfcWall('3ZpnfcXcH0CE48FQAYaczQ', Representation=#1)
        --- @one_model; IfcWall('3ZpnfcXcH0CE48FQAYaczQ', ObjectPlacement=#12, Representation=#1)

- id: coordination.duplicate
  layer: coordination
  title: No element is in two models
  severity: warning
  for: model
  # Within one model, `quality.duplicate` reports it.
  each: twin in [it for it in clashes() if it.is_same and model_of(it.element).rank != model_of(it.other).rank]
  require: "false"
  at: twin.element
  with: twin.other
  headline: Elements are in two models
  message: "{twin.element} has the shape and the place of {twin.other} of {model_of(twin.other).file}"
  excess: twin.volume ?? 0
  help: Agree whose element it is, and take it out of the other model or its export.
  why: Both are counted, ordered and priced, and a change to one leaves the other behind.
  examples:
    pass: ["@one_model; IfcWall(Representation=#1) --- @one_model; IfcWall(ObjectPlacement=#21, Representation=#1)"]
    fail: ["@one_model; IfcWall(Name='W1', Representation=#1) --- @one_model; IfcWall(Name='Wall 1', Representation=#1)"]
