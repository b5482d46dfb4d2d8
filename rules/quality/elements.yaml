# Elements that are there twice, or not at all.

- define: is_physical(product)
  value: product is IfcElement and product is not IfcFeatureElement | IfcVirtualElement

- define: physical_elements
  value: "[element for element in instances(IfcElement) if is_physical(element)]"

- define: parts_of(whole as IfcObjectDefinition)
  value: "[part for part in referrers(whole, IfcRelAggregates.RelatingObject).RelatedObjects
           + referrers(whole, IfcRelNests.RelatingObject).RelatedObjects if is_physical(part)]"

# It and its parts, as far as they have solids.
- define: solid_pieces(element as IfcElement)
  cache: true
  value: >-
    (if exists(extent(element)) then [element] else [])
    + flatten([solid_pieces(part) for part in parts_of(element)])

- id: quality.duplicate
  title: No two elements, and no two spaces, have one shape in one place
  logic: express
  for: model
  at: twin.copy
  require: "false"
  labels:
    twin.copy: a copy
    twin.original: of this
  message: "{twin.copy} has the shape and the place of {twin.original}"
  why: Both are counted, ordered and priced, and their faces flicker in viewers.
  checks:
    # A whole may show the shape of its only part.
    - each: twin in twins([it for it in physical_elements if is_empty(parts_of(it))], 0.001)
      headline: Elements are there twice
      help: Delete one of the two. Pasting in place and exporting a linked model twice are the usual causes.
    - each: twin in twins([space for space in instances(IfcSpace) if is_empty(space.IsDecomposedBy)], 0.001)
      headline: Spaces are there twice
      help: Delete one of the two.
  examples:
    pass:
      - "@wall_and_door_shapes; @places; IfcWall(Representation=#1); IfcWall(ObjectPlacement=#11, Representation=#1)"
      - "@wall_and_door_shapes; IfcDoor(Representation=#2); IfcOpeningElement(Representation=#2)"
      - "@wall_and_door_shapes; IfcRelAggregates(RelatingObject=IfcStair(Representation=#1), RelatedObjects=(IfcSlab(Representation=#1)))"
    fail:
      - "@wall_and_door_shapes; IfcWall(Name='W1', Representation=#1); IfcWall(Name='W2', Representation=#1)"
      - "@wall_and_door_shapes; IfcSpace(Name='101', Representation=#1); IfcSpace(Name='102', Representation=#1)"

- define: has_shape_or_parts(element as IfcElement)
  value: exists(element.Representation) or not is_empty(parts_of(element))

# A model that hands over only data has no shapes, and lacks none.
- define: most_elements_have_shapes
  value: 2 * count(it for it in physical_elements if has_shape_or_parts(it)) >= count(physical_elements)

# The parts of a type say what each of its occurrences consists of, and stand nowhere.
- define: is_part_of_type(part)
  value: >-
    any(owner is IfcTypeObject or is_part_of_type(owner)
        for owner in referrers(part, IfcRelAggregates.RelatedObjects).RelatingObject)

- define: needs_shape(element as IfcElement)
  let:
    # Paint and other finishes are often only data about what they cover.
    is_finish: >-
      not is_empty(referrers(element, IfcRelCoversBldgElements.RelatedCoverings))
      or not is_empty(referrers(element, IfcRelCoversSpaces.RelatedCoverings))
    # Programs export the folders of their tree of parts, empty ones too.
    is_folder: element is IfcElementAssembly or (element is IfcBuildingElementProxy and whole(element) is IfcElement)
  value: not (is_finish or is_folder or is_part_of_type(element))

- id: quality.no-shape
  title: A physical element has a shape or parts
  logic: express
  for: IfcElement
  when: is_physical(self) and most_elements_have_shapes
  require: has_shape_or_parts(self) or not needs_shape(self)
  headline: Elements have no shape
  message: "{self} has neither a shape nor parts"
  labels:
    Representation: is unset
  help: Give it a 3D shape, or delete it. If it has one in the model, the export has lost it.
  why: It is counted in every schedule, but nobody can see it, and it clashes with nothing.
  examples:
    pass:
      - "@wall_and_door_shapes; IfcRelAggregates(RelatingObject=IfcRoof(), RelatedObjects=(IfcSlab(Representation=#1)))"
      - "@wall_and_door_shapes; IfcRelCoversBldgElements(RelatingBuildingElement=IfcWall(Representation=#1), RelatedCoverings=(IfcCovering()))"
      - "@wall_and_door_shapes; IfcWall(Representation=#1); IfcElementAssembly()"
      - "@wall_and_door_shapes; IfcRelAggregates(RelatingObject=IfcRailing(), RelatedObjects=(IfcBuildingElementProxy()))"
      - "@wall_and_door_shapes; IfcWall(Representation=#1); IfcRelAggregates(RelatingObject=IfcWallType(), RelatedObjects=(IfcMember()))"
    fail:
      - "@wall_and_door_shapes; IfcWall(Representation=#1); IfcWall(Name='Ghost')"
      - "@wall_and_door_shapes; IfcWall(Representation=#1); IfcCovering(); IfcSlab(Representation=#2); IfcBuildingElementProxy()"
      - "@wall_and_door_shapes; IfcRelAggregates(RelatingObject=IfcRoof(), RelatedObjects=(IfcSlab()))"
    na: ["IfcWall(); IfcDoor()"]
