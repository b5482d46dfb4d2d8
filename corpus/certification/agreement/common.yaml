# Every suite of format 2 holds its exports to the rules in this folder. They read the Reference
# shape of an opening as its body. Lengths are in metres.

- define: is_near(value, wanted, tolerance)
  value: (abs(value - wanted) <= tolerance) ?? false

- define: are_near(ends, wanted, tolerance)
  value: is_near(ends[1], wanted[1], tolerance) and is_near(ends[2], wanted[2], tolerance)

- define: millimetres(length)
  value: floor(length * 10000 + 0.5) / 10

# The element and its parts, as far as they have a solid.
- define: solid_pieces(element)
  value: >-
    (if exists(extent(element)) then [element] else [])
    + flatten([solid_pieces(part) for part in referrers(element, IfcRelAggregates.RelatingObject).RelatedObjects as IfcElement])

- define: span(ranges)
  value: "[min(ends[1] for ends in ranges), max(ends[2] for ends in ranges)]"

- define: reach_of(element, direction)
  value: span([reach(piece, direction) for piece in solid_pieces(element)])

- define: size_of(element, direction)
  value: reach_of(element, direction)[2] - reach_of(element, direction)[1]

- define: shapes(product as IfcProduct, identifier)
  value: "[shape for shape in product.Representation.Representations if shape.RepresentationIdentifier == identifier]"

# A wall may be shorter than it is thick. A curved wall or a roof with two slopes has no box of its thickness,
# so its volume and area tell.
- define: has_thickness(element, thickness)
  let:
    solids: "[gross_solid(piece) for piece in solid_pieces(element)]"
    mean: 2 * sum(solids.volume) / sum(solids.area)
    is_bent: any(solid.axes[1].size > 4 * solid.volume / solid.area for solid in solids)
  value: >-
    is_near(size_of(element, solids[1].axes[1].direction), thickness, 0.001)
    or element is IfcWall and thickness < 1 and is_near(size_of(element, placement(element).y), thickness, 0.001)
    or all(is_near(solid.axes[1].size, thickness, 0.001) for solid in solids) and element is IfcRoof
    or is_bent and mean <= thickness <= 1.25 * mean

# #1 is 4 by 0.2 by 3 and #2 is 1 by 0.2 by 2, both centred in plan. #11 is 1.5 along x, and #12 is 3 up.
- fixture: shapes
  data: |
    #6=IfcAxis2Placement2D(IfcCartesianPoint((0, 0))); #7=IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 0)));
    #8=IfcExtrudedAreaSolid(IfcRectangleProfileDef(.AREA., $, #6, XDim=4, YDim=0.2), #7, IfcDirection((0, 0, 1)), 3);
    #9=IfcExtrudedAreaSolid(IfcRectangleProfileDef(.AREA., $, #6, XDim=1, YDim=0.2), #7, IfcDirection((0, 0, 1)), 2);
    #3=IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#8));
    #1=IfcProductDefinitionShape(Representations=(#3));
    #2=IfcProductDefinitionShape(Representations=(IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#9))));
    #11=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((1.5, 0, 0))));
    #12=IfcLocalPlacement($, IfcAxis2Placement3D(IfcCartesianPoint((0, 0, 3))));
