# Referents are free in every task with an alignment, so they must agree with it.

- define: distance_of(product as IfcProduct)
  value: >-
    metres(((product.ObjectPlacement as IfcLinearPlacement).RelativePlacement.Location as IfcPointByDistanceExpression).DistanceAlong)

- id: alignment.referents
  title: A referent is nested in the alignment, and lies on it
  for: IfcAlignment
  each: referent in instances(IfcReferent)
  let:
    distance: distance_of(referent) ?? 0
    wanted: pose_at(self, curves(self)[1], distance).origin
    is_on_the_curve: referent.ObjectPlacement is IfcLinearPlacement
  require: >-
    referent in nested(self) and 0 <= distance <= plan_points[-1][1] + 0.001
    and (not is_on_the_curve or lies_at(slice(location(referent), 1, 2), slice(wanted, 1, 2)))
  message: "{referent} is not, or does not"
  help: Place each referent by its distance along the alignment.
