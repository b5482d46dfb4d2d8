- id: agreement.opening
  title: An opening lies in its host, and one that only shows a hole has no material in it
  for: IfcOpeningElement
  let:
    voided: first(referrers(self, IfcRelVoidsElement.RelatedOpeningElement).RelatingBuildingElement)
    hosts: solid_pieces(voided)
    are_all_shown: all(is_empty(shapes(other, 'Body')) for other in voided.HasOpenings.RelatedOpeningElement)
  when: not is_empty(hosts)
  checks:
    - require: any(box_gap(self, host) < -0.0001 for host in hosts) ?? false
      message: "{self} has no solid within {voided}"
    - when: are_all_shown
      # The chords of a round hole may leave a film in it.
      require: >-
        all(gross_solid(host).volume - net_solid(host).volume
            <= 0.05 * sum(gross_solid(other).volume for other in voided.HasOpenings.RelatedOpeningElement)
            for host in hosts)
      message: "{voided} has material where its openings are"
  help: Export each opening where its hole is.
  examples:
    pass:
      - "@shapes; IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1), RelatedOpeningElement=IfcOpeningElement(Representation=#2))"
    fail:
      - "@shapes; IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1), RelatedOpeningElement=IfcOpeningElement())"
      - >-
        @shapes; IfcRelVoidsElement(RelatingBuildingElement=IfcWall(Representation=#1), RelatedOpeningElement=IfcOpeningElement(
          Representation=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Surface', Items=(#9))))))

- id: agreement.filling
  title: A door or window is as wide and high as the opening that it fills, to within 200 mm on each side
  for: IfcRelFillsElement
  let:
    opening: RelatingOpeningElement
    filling: RelatedBuildingElement
    directions: "[axis.direction for axis in gross_solid(opening).axes]"
    fitting: count(direction for direction in directions if are_near(reach_of(filling, direction), reach(opening, direction), 0.2))
  when: exists(extent(opening)) and not is_empty(solid_pieces(filling))
  # An opening may be much deeper than what fills it.
  require: fitting >= 2 and any(box_gap(piece, opening) <= 0.2 for piece in solid_pieces(filling))
  message: "{filling} does not fit {opening}"
  help: Relate each door and window to its own opening.
  examples:
    pass: ["@shapes; IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(Representation=#2), RelatedBuildingElement=IfcDoor(Representation=#2))"]
    fail: ["@shapes; IfcRelFillsElement(RelatingOpeningElement=IfcOpeningElement(Representation=#1), RelatedBuildingElement=IfcDoor(Representation=#2))"]
