# How an alignment is put together from layouts, referents and child alignments.

- define: alignment_parts(whole as IfcObjectDefinition)
  schemas: [IFC4X3_ADD2]
  value: "[part for nest in whole.IsNestedBy for part in readable(nest.RelatedObjects)]"

- define: child_alignments(alignment as IfcAlignment)
  schemas: [IFC4X3_ADD2]
  value: alignment.IsDecomposedBy.RelatedObjects as IfcAlignment

- define: is_child_alignment(alignment as IfcAlignment)
  schemas: [IFC4X3_ADD2]
  value: any(whole is IfcAlignment for whole in alignment.Decomposes.RelatingObject)

# Whether wholes and parts lead from the object up to a project.
- define: decomposes_project(object as IfcObjectDefinition)
  schemas: [IFC4X3_ADD2]
  cache: true
  value: >-
    object is IfcProject
    or any(decomposes_project(whole) for whole in object.Decomposes.RelatingObject)

# How many horizontal, vertical and cant layouts are among some objects.
- define: layout_mix(objects)
  schemas: [IFC4X3_ADD2]
  value: >-
    [count(it for it in objects if it is IfcAlignmentHorizontal),
     count(it for it in objects if it is IfcAlignmentVertical),
     count(it for it in objects if it is IfcAlignmentCant)]

- table: alignment_layout_mixes
  rows:
    single: [[1, 0, 0], [1, 1, 0], [1, 1, 1]]
    parent: [[1, 0, 0]]
    child: [[0, 1, 0], [0, 1, 1]]

- fixture: alignment_with_layouts
  data: >-
    #1=IfcAlignment(Name='Track 1'); #2=IfcAlignmentHorizontal(); #3=IfcAlignmentVertical();
    #4=IfcAlignmentCant()

- fixture: alignment_with_child
  data: >-
    @alignment_with_layouts; #5=IfcAlignment(Name='Track 1, variant');
    IfcRelAggregates(RelatingObject=#1, RelatedObjects=(#5))

- id: ALB000
  title: Alignment layout
  version: 1
  for: IfcAlignment
  when: any(part is IfcAlignmentHorizontal for part in alignment_parts(self))
  why: Shows whether the model describes a route by its design parameters.
  examples:
    pass: ["@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2))"]
    na: ["IfcAlignment()", "IfcRelNests(RelatingObject=IfcAlignment(), RelatedObjects=(IfcReferent()))"]

- id: ALB002
  title: Alignments aggregate alignments, and layouts nest segments of their own kind
  version: 1
  why: >-
    Programs rebuild a route by walking from the alignment through its layouts to their segments,
    and skip or misread whatever else they meet on the way.
  logic: express
  checks:
    - for: IfcAlignment
      each: part in IsDecomposedBy.RelatedObjects
      require: part is IfcAlignment
      headline: Alignments have parts that are no alignments
      message: the alignment aggregates {part}, which is not an alignment
      labels:
        part: not an IfcAlignment
      help: >-
        Aggregate only child alignments. Attach layouts and referents with IfcRelNests, and
        position elements with IfcRelPositions.
    - for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
      each: part in alignment_parts(self)
      require: part is IfcAlignmentSegment
      headline: Alignment layouts hold things that are no segments
      message: the layout nests {part} among its segments
      labels:
        part: not an IfcAlignmentSegment
      help: Nest only segments in a layout. Other layouts and referents belong to the alignment itself.
    - for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
      let:
        expected: type_of(self) + 'Segment'
      each: segment in alignment_parts(self) as IfcAlignmentSegment
      require: type_of(segment.DesignParameters) == expected
      headline: Alignment layouts hold segments of another kind
      message: a segment of this {type_of(self)} is designed as an {type_of(segment.DesignParameters)}
      labels:
        segment.DesignParameters: should be an {expected}
      help: Move the segment to the layout of its own kind, or describe it with an {expected}.
  examples:
    pass:
      - "@alignment_with_child"
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#3, RelatedObjects=(IfcAlignmentSegment(DesignParameters=IfcAlignmentVerticalSegment())))"
    fail:
      - "@alignment_with_layouts; IfcRelAggregates(RelatingObject=#1, RelatedObjects=(#2))"
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#2, RelatedObjects=(#3))"
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#4, RelatedObjects=(IfcAlignmentSegment(DesignParameters=IfcAlignmentVerticalSegment())))"

- id: ALB003
  title: An alignment nests only layouts and referents
  version: 1
  logic: express
  for: IfcAlignment
  each: part in alignment_parts(self)
  require: part is IfcAlignmentHorizontal | IfcAlignmentVertical | IfcAlignmentCant | IfcReferent
  headline: Alignments hold things that are neither layouts nor referents
  message: the alignment nests {part}, which is neither a layout nor a referent
  labels:
    part: nested in the alignment
  help: >-
    Nest segments in their layout, aggregate child alignments with IfcRelAggregates, and position
    elements with IfcRelPositions.
  why: What an alignment nests is read as its definition, so anything else there is lost or misread.
  examples:
    pass: ["@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, #3, #4, IfcReferent()))"]
    fail: ["@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, IfcSignal(Name='S 12')))"]

- id: ALB004
  title: An alignment is part of the project
  version: 1
  logic: express
  for: IfcAlignment
  require: decomposes_project(self)
  headline: Alignments are not part of the project
  message: "{self} is not aggregated to the project, directly or through a parent"
  help: >-
    Aggregate the alignment, or its parent alignment, to the IfcProject with IfcRelAggregates.
    Containing it in a site or a road is not enough.
  why: A route runs through many sites and facilities, so programs look for it under the project.
  examples:
    pass: ["@alignment_with_child; IfcRelAggregates(RelatingObject=IfcProject(), RelatedObjects=(#1))"]
    fail: ["@alignment_with_child; IfcProject()"]

- id: ALB030
  title: An alignment has a local placement
  version: 1
  logic: express
  for: IfcAlignment
  when: exists(ObjectPlacement)
  require: ObjectPlacement is IfcLocalPlacement
  headline: Alignments have the wrong kind of placement
  message: the alignment is placed by an {type_of(ObjectPlacement)}
  labels:
    ObjectPlacement: should be an IfcLocalPlacement
  help: Give the alignment an IfcLocalPlacement, usually at the project's origin.
  why: Other things are positioned along an alignment, so it must not depend on a grid or another route.
  examples:
    pass: ["IfcAlignment(ObjectPlacement=IfcLocalPlacement())"]
    fail: ["IfcAlignment(ObjectPlacement=IfcLinearPlacement())"]
    na: ["IfcAlignment()"]

- id: ALB031
  title: An alignment of its own has one horizontal layout, then at most one vertical, then at most one cant
  version: 1
  logic: express
  for: IfcAlignment
  when: not is_empty(IsNestedBy) and is_empty(child_alignments(self)) and not is_child_alignment(self)
  let:
    mix: layout_mix(alignment_parts(self))
  why: Heights are measured along the plan, and cant along both, so each layout needs the one before it.
  require: mix in alignment_layout_mixes['single']
  headline: The layouts of alignments do not make one route
  message: "the alignment's layouts do not make one route: {mix[1]} horizontal, {mix[2]} vertical and {mix[3]} cant"
  labels:
    IsNestedBy: nests the alignment's parts
  help: >-
    Nest one horizontal layout, optionally one vertical, and a cant only with a vertical. For
    several gradients over one plan, give each a child alignment.
  examples:
    pass:
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2))"
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, #3, #4))"
      - >-
        @alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcReferent()));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#2))
    fail:
      - "@alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, #4))"
      - >-
        @alignment_with_layouts; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcAlignmentHorizontal()))
    na: ["@alignment_with_child; IfcRelNests(RelatingObject=#5, RelatedObjects=(#3))"]

- id: ALB032
  title: A parent alignment holds the horizontal layout, and its children the vertical ones
  version: 1
  logic: express
  for: IfcAlignment
  when: not is_empty(child_alignments(self)) or is_child_alignment(self)
  let:
    mix: layout_mix(alignment_parts(self))
    role: if is_child_alignment(self) then 'child' else 'parent'
    allowed: alignment_layout_mixes[role]
  why: This is how several gradients share one plan, and programs look for each layout only there.
  checks:
    - when: not is_empty(IsNestedBy)
      require: mix in allowed
      headline: Parent or child alignments have the wrong layouts
      message:
        role == 'child': >-
          this child alignment has the wrong layouts: {mix[1]} horizontal, {mix[2]} vertical and {mix[3]}
          cant
        else: >-
          this parent alignment has the wrong layouts: {mix[1]} horizontal, {mix[2]} vertical and {mix[3]}
          cant
      labels:
        IsNestedBy:
          role == 'child': should nest 1 vertical or 1 vertical + 1 cant
          else: should nest 1 horizontal
      help: >-
        Keep one horizontal layout in the parent. Give each child one vertical layout, and at most
        one cant.
    - when: is_child_alignment(self)
      require: is_empty(child_alignments(self))
      headline: Child alignments have children of their own
      message: "this child alignment has parts of its own: {child_alignments(self)}"
      labels:
        IsDecomposedBy: a second level of aggregation
      help: Aggregate all child alignments directly to the one that holds the horizontal layout.
  examples:
    pass:
      - >-
        @alignment_with_child; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2));
        IfcRelNests(RelatingObject=#5, RelatedObjects=(#3, #4))
      - >-
        @alignment_with_child; IfcRelNests(RelatingObject=#1, RelatedObjects=(IfcReferent()));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#2))
    fail:
      - "@alignment_with_child; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2, #3))"
      - "@alignment_with_child; IfcRelNests(RelatingObject=#5, RelatedObjects=(#4))"
      - >-
        @alignment_with_child; IfcRelNests(RelatingObject=#1, RelatedObjects=(#2));
        IfcRelNests(RelatingObject=#1, RelatedObjects=(#3))
      - "@alignment_with_child; IfcRelAggregates(RelatingObject=#5, RelatedObjects=(IfcAlignment()))"
    na: ["@alignment_with_layouts"]
