# Elements that are in each other's way. The key `clashes` of ifclint.yaml says what counts.

- define: untested_elements
  value: untested().element

- define: is_request_for_room(element)
  value: starts_with(upper(predefined_type(element) ?? element.ObjectType ?? ''), 'PROVISIONFOR')

- id: coordination.clash
  layer: coordination
  title: No two elements are in each other's way
  for: model
  require: "false"
  at: pair.element
  let:
    file: model_of(pair.other).file
    misplaced: if file == model_of(pair.element).file then unset else misplaced_among([pair.element, pair.other])
  why: Two things cannot be built in one place. On site, one of them gets cut or moved by whoever comes second.
  checks:
    - each: pair in [it for it in clashes() if not it.is_same]
      let:
        depth: round(pair.depth, 3)
      with: pair.other
      follows_from: misplaced
      headline: Elements clash
      message:
        exists(pair.volume): "{pair.element} overlaps {pair.other} of {file} by {depth:length} and {round(pair.volume, 3):plain} m³"
        else: "{pair.element} overlaps {pair.other} of {file} by {depth:length}, going by their faces"
      excess: pair.depth
      help: >-
        Move or shorten one of them, or model the opening that it needs. If one model only details the
        other, as blocks do a wall, leave the pair out under `clashes` in ifclint.yaml.
      except:
        - when: exists(misplaced)
          headline: Elements seem to clash
          help: Do not work through these. Put the model in its place first, and check again.
    - each: pair in clearance_gaps()
      with: pair.other
      follows_from: misplaced
      headline: Elements lack their clearance
      message: >-
        {pair.element} is {round(pair.distance, 3):length} from {pair.other} of {file}, and must keep
        {pair.clearance:length}
      spot: pair.point
      excess: pair.clearance - pair.distance
      help: Move one of them.
    - each: pair in untested()
      headline: Elements could not be tested for clashes
      message: "{pair.element} is not tested, since {pair.reason}"
      help: Fix its shape, or look at it in a viewer and waive this finding.
    - for: IfcElement
      when: is_physical(self) and exists(Representation) and not exists(shared_extent())
      require: not is_empty(parts_of(self)) or self in untested_elements or is_request_for_room(self)
      at: self
      severity: warning
      headline: Elements have no body to test for clashes
      message: "{self} is not tested, since none of its shapes is a body with faces"
      help: Export it with a solid body, if it takes up room.
    - require: exists(model_of(project).extent) or not is_empty(untested_elements)
      let:
        project: first(instances(IfcProject))
      when: exists(project)
      at: project
      severity: warning
      headline: A model has nothing to test for clashes
      message: no element of the model has a body
      help: Export it with its 3D shapes, or check it apart from the others.
  examples:
    pass:
      - "@one_model; IfcWall(Representation=#1) --- @one_model; IfcWall(ObjectPlacement=#11, Representation=#1)"
      - "@one_model; IfcWall(Representation=#1) --- @one_model; IfcDoor(ObjectPlacement=#13, Representation=#2); IfcSpace(Representation=#2); IfcOpeningElement(Representation=#2)"
      - "@one_model; IfcWall(Representation=#1); IfcDoor(Representation=#2) --- @one_model; IfcDoor(ObjectPlacement=#13, Representation=#2)"
    fail:
      - >-
        @one_model; IfcWall(Representation=#1) --- @one_model; IfcBeam(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Box', Items=(IfcBoundingBox(IfcCartesianPoint((0, 0, 0)), 1, 1, 1))))))
      - "@one_model; IfcWall(Name='W1', Representation=#1) --- @one_model; IfcColumn(Name='C1', ObjectPlacement=#23, Representation=#2)"
      - >-
        @one_model; IfcWall(Representation=#1);
        IfcRelAggregates(RelatingObject=#20, RelatedObjects=(IfcBuilding('0uvH1XSn7OeyBERqH_rDLx')))
        --- @one_model; IfcDoor(ObjectPlacement=#21, Representation=#2);
        IfcRelAggregates(RelatingObject=#20, RelatedObjects=(IfcBuilding('0uvH1XSn7OeyBERqH_rDLx', ObjectPlacement=#21)))
      - "@one_model; IfcFurnishingElement(Representation=#2) --- @one_model; IfcFurnishingElement(ObjectPlacement=#12, Representation=#2)"
      - >-
        @one_model; IfcWall(Representation=#1) --- @one_model; IfcBeam(Representation=IfcProductDefinitionShape(Representations=(
        IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(
        IfcExtrudedAreaSolid(IfcCircleProfileDef(.AREA., $, #6, Radius=-1), #7, IfcDirection((0, 0, 1)), 3))))))
