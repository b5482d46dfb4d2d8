- id: sections.sweep
  title: The body is an IfcSectionedSolidHorizontal along the alignment's curve
  for: IfcCourse
  let:
    items: "[item for shape in Representation.Representations if shape.RepresentationIdentifier == 'Body' for item in shape.Items]"
    lines: flatten([curves(it) for it in instances(IfcAlignment)])
  require: >-
    not is_empty(items)
    and all(solid.Directrix in lines
            and all(it.BasisCurve == solid.Directrix for it in solid.CrossSectionPositions.Location as IfcPointByDistanceExpression)
            for item in items let solid = item as IfcSectionedSolidHorizontal)
  message: it is not
  help: Export the sections, and their distances along the alignment.
