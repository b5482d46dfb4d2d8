# Good practice for what is placed along an alignment.

- define: linear_placements_at(point as IfcPointByDistanceExpression)
  schemas: [IFC4X3_ADD2]
  value: >-
    [placement for axes in referrers(point, IfcAxis2PlacementLinear.Location)
     for placement in referrers(axes, IfcLinearPlacement.RelativePlacement)]

- fixture: place_beside_alignment
  data: >-
    @alignment_line; #1=IfcAxis2PlacementLinear(Location=
    IfcPointByDistanceExpression(DistanceAlong=IfcLengthMeasure(40), OffsetLateral=3, BasisCurve=#15))

- id: LIP002
  title: A linear placement also gives its position in coordinates, and the two agree
  version: 1
  schemas: [IFC4X3_ADD2]
  mended_by: exporter
  why: Programs that cannot follow an alignment use the coordinates instead.
  logic: express
  checks:
    - for: IfcLinearPlacement
      require: exists(CartesianPosition)
      headline: Things placed by station have no coordinates
      message: the linear placement gives a station, but no coordinates to fall back on
      labels:
        CartesianPosition: unset
      help: Export the computed position as the CartesianPosition.
    # By curve, so that each is read once however much is placed along it.
    - for: IfcCurve
      when: not is_empty(points)
      let:
        points: >-
          [point for point in referrers(self, IfcPointByDistanceExpression.BasisCurve)
           if not is_empty(linear_placements_at(point).CartesianPosition)]
        placement: found[1] as IfcLinearPlacement
        computed: found[2]
        stated: placement.CartesianPosition.Location.Coordinates
      each: >-
        found in [[it, place.coordinates] for place in locate_along(self, points)
                  for it in linear_placements_at(place.point as IfcPointByDistanceExpression)
                  if exists(it.CartesianPosition)]
      at: placement
      require: exists(computed) and all(metres(abs(stated[i] - computed[i])) <= 1e-4 for i in [1, 2, 3])
      headline: Things placed by station have coordinates that disagree with it
      message: >-
        the coordinates of the linear placement are not those of its station,
        {placement.RelativePlacement.Location.DistanceAlong:length}
      labels:
        placement.CartesianPosition: at {stated}
        placement.RelativePlacement:
          exists(computed): gives {computed}
          else: lies beyond the ends of the curve
      help: Recompute the CartesianPosition from the station and the offsets, to within 0.1 mm.
  examples:
    pass: ["@place_beside_alignment; IfcLinearPlacement($, #1, IfcAxis2Placement3D(Location=IfcCartesianPoint((40, 3, 0))))"]
    fail:
      - "@place_beside_alignment; IfcLinearPlacement($, #1, $)"
      - "@place_beside_alignment; IfcLinearPlacement($, #1, IfcAxis2Placement3D(Location=IfcCartesianPoint((40, -3, 0))))"
      - "@place_beside_alignment; IfcLinearPlacement($, #1, IfcAxis2Placement3D(Location=IfcCartesianPoint((40, 3, 2))))"
