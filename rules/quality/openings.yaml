# Openings, what fills them, and what they leave. Lengths are in metres.

- define: middle_of(product)
  value: "[(extent(product).min[n] + extent(product).max[n]) / 2 for n in [1, 2, 3]]"

# Where walls meet, programs cut a wall before they trim its end, and keep cuts that the trimming has made idle.
- define: is_idle_cut_at_joint(opening, wall)
  let:
    axes: level_axes(gross_solid_of(wall))
    along: dot(middle_of(opening), axes[2].direction) - dot(middle_of(wall), axes[2].direction)
  value: >-
    wall is IfcWall and is_empty((opening as IfcOpeningElement).HasFillings)
    and ((abs(along) > axes[2].size / 2 and box_gap(opening, wall) <= axes[1].size) ?? false)

- id: quality.opening-misses
  title: An opening reaches into the element that it is cut from
  logic: express
  for: IfcFeatureElementSubtraction
  let:
    voided: first(referrers(self, IfcRelVoidsElement.RelatedOpeningElement).RelatingBuildingElement)
    # The openings of a whole cut its parts.
    targets: solid_pieces(voided)
    gap: min(box_gap(self, target) for target in targets)
  # Furniture and equipment are bought whole, so nobody builds or counts their holes.
  when: >-
    exists(voided) and voided is not IfcFurnishingElement | IfcDistributionElement
    and exists(extent()) and not is_empty(targets)
  # A host whose shape has the hole already only touches its opening, but their boxes overlap.
  require: >-
    any(box_gap(self, target) < -0.0001 and comes_within(self, target, 0.001) for target in targets)
    or is_idle_cut_at_joint(self, voided)
  headline: Openings miss the element that they belong to
  message: "{self} does not reach into {voided}, and so cuts nothing from it"
  excess: gap
  labels:
    self: lies outside its host
  help: >-
    Move the opening, or the door or window that makes it, into its host, or delete it if it is left
    over. If it is in place in the model, report this to the exporter's maker.
  why: The hole is missing from the element and from its quantities, or is counted where there is none.
  examples:
    pass:
      - >-
        @wall_and_door_shapes;
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1), RelatedOpeningElement=IfcOpeningElement(Representation=#2))
      - >-
        @wall_and_door_shapes; #20=IfcWall();
        IfcRelAggregates(RelatingObject=#20, RelatedObjects=(IfcPlate(Representation=#1)));
        IfcRelVoidsElement(RelatingBuildingElement=#20, RelatedOpeningElement=IfcOpeningElement(Representation=#2))
    fail:
      - >-
        @wall_and_door_shapes; @places;
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1),
          RelatedOpeningElement=IfcOpeningElement(ObjectPlacement=#12, Representation=#2))
      # It starts at the wall's face, and leads away from it.
      - >-
        @wall_and_door_shapes; @places;
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1),
          RelatedOpeningElement=IfcOpeningElement(ObjectPlacement=#11, Representation=#2))
      - >-
        @wall_and_door_shapes; @angled_shape;
        IfcRelVoidsElement(RelatingBuildingElement=IfcSlab(Representation=#3), RelatedOpeningElement=IfcOpeningElement(Representation=#2))
    na:
      - >-
        @wall_and_door_shapes; @places;
        IfcRelVoidsElement(RelatingBuildingElement=IfcFurnishingElement(Representation=#1),
          RelatedOpeningElement=IfcOpeningElement(ObjectPlacement=#12, Representation=#2))

- id: quality.filling-astray
  title: A door or window stands at the opening that it fills
  logic: express
  for: IfcRelFillsElement
  let:
    gap: box_gap(RelatedBuildingElement, RelatingOpeningElement)
  when: exists(gap)
  require: gap <= 0.2
  at: RelatedBuildingElement
  headline: Doors or windows stand away from their opening
  message: "{RelatedBuildingElement} lies at least {round(gap, 3):plain} m from {RelatingOpeningElement}, which it fills"
  excess: gap
  labels:
    RelatedBuildingElement.ObjectPlacement: places it there
  help: Move it into its opening. If it stands there in the model, report this to the exporter's maker.
  why: The opening stays empty, and the door or window hangs in the air or in solid wall.
  examples:
    pass:
      - >-
        @wall_and_door_shapes; @places;
        IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(Representation=#2),
          RelatedBuildingElement=IfcDoor(ObjectPlacement=#11, Representation=#2))
    fail:
      - >-
        @wall_and_door_shapes; @places;
        IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(Representation=#2),
          RelatedBuildingElement=IfcDoor(ObjectPlacement=#12, Representation=#2))

- id: quality.cut-away
  title: Something is left of an element after its cuts and openings
  logic: express
  for: IfcElement
  when: is_physical(self)
  let:
    openings: HasOpenings.RelatedOpeningElement
    # Many programs place a door or window only in a wall, so modellers draw one of just its size.
    only_holds_fillings: >-
      not is_empty(openings) and exists(extent())
      and all(not is_empty((opening as IfcOpeningElement).HasFillings) for opening in openings)
  require: not is_cut_away() or only_holds_fillings
  headline: Nothing is left of elements after their cuts
  message: the cuts and openings of {self} remove all of it
  labels:
    self: has nothing left
  help: Make the opening smaller or turn the cut round. Delete the element if nothing should be there.
  why: It is counted in every schedule, but nobody can see it. A cut that faces the wrong way is the usual cause.
  examples:
    pass:
      - >-
        @wall_and_door_shapes;
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1), RelatedOpeningElement=IfcOpeningElement(Representation=#2))
      - >-
        @wall_and_door_shapes; #20=IfcOpeningElement(Representation=#2);
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#2), RelatedOpeningElement=#20);
        IfcRelFillsElement(RelatingOpeningElement=#20, RelatedBuildingElement=IfcDoor(Representation=#2))
    fail:
      - >-
        @wall_and_door_shapes;
        IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#2), RelatedOpeningElement=IfcOpeningElement(Representation=#1))
      - >-
        @wall_and_door_shapes;
        IfcWall(Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body',
          Items=(IfcBooleanClippingResult(.DIFFERENCE., #8, IfcHalfSpaceSolid(IfcPlane(#7), .F.)))))))
