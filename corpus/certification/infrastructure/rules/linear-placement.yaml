# The shapes show where the placements lead, by their CartesianPosition if they have one.
- id: placement.linear
  title: Each wall is placed along the alignment, by its distance and its offset to the left
  for: IfcWall
  let:
    point: (ObjectPlacement as IfcLinearPlacement).RelativePlacement.Location as IfcPointByDistanceExpression
    on_curve: locate_along(point.BasisCurve, [point])[1].coordinates
    lines: flatten([curves(it) + (curves(it) as IfcGradientCurve).BaseCurve for it in instances(IfcAlignment)])
    stated: "[distance_of(self) + (metres(point.OffsetLongitudinal) ?? 0), metres(point.OffsetLateral) ?? 0]"
  checks:
    - require: (point.BasisCurve in lines) ?? false
      message: "{self} has no linear placement on the alignment's curve"
    - when: point.BasisCurve in lines
      require: any(lies_at(stated, wanted) for wanted in [[20, 5], [70, -5], [115, 5]])
      message: "{self} is placed after {stated[1]:plain} m, and {stated[2]:plain} m to the left"
    - when: point.BasisCurve in lines
      require: lies_at([metres(it) for it in on_curve], location())
      message: "the CartesianPosition of {self} is not its place on the curve"
  help: Give each an IfcLinearPlacement whose origin is the middle of its base.
