- id: agreement.body-context
  title: A body is meant for the view of the 3D model
  for: IfcShapeRepresentation
  when: RepresentationIdentifier == 'Body'
  let:
    view: (ContextOfItems as IfcGeometricRepresentationSubContext).TargetView
  require: >-
    ContextOfItems.ContextType == 'Model' and (view ?? .MODEL_VIEW.) == .MODEL_VIEW.
    and (ContextOfItems.ContextIdentifier ?? '') not in ['Axis', 'Box', 'FootPrint', 'Annotation', 'Profile', 'Clearance']
  message: "its context has the identifier {ContextOfItems.ContextIdentifier}, the type {ContextOfItems.ContextType} and the view {view}"
  help: Put it into the context Body of the type Model, for the MODEL_VIEW.
  examples:
    pass: ["IfcShapeRepresentation(IfcGeometricRepresentationContext(ContextType='Model'), 'Body')"]
    fail: ["IfcShapeRepresentation(IfcGeometricRepresentationContext(ContextType='Plan'), 'Body')"]

# The official rules on this look only at the representations of products.
- id: agreement.body-type
  title: A body is declared as a kind of solid or surface, or as mapped
  for: IfcShapeRepresentation
  when: RepresentationIdentifier == 'Body'
  require: >-
    matches(RepresentationType,
            '^((Advanced)?(SweptSolid|Brep|Surface)|CSG|Clipping|Tessellation|(Solid|Surface|SurfaceOrSolid)Model|Surface3D|Sectioned(Spine|Surface)|MappedRepresentation)$')
  message: "one is declared as {RepresentationType:quoted}"
  help: Give it the type that the standard has for its items.
  examples:
    pass: ["IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep')"]
    fail: ["IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Mapped')"]

- id: agreement.box
  title: A bounding box holds the body, and is at most about twice as large
  for: IfcProduct
  when: exists(extent()) and self is not IfcDoor | IfcWindow
  each: box in shapes(self, 'Box').Items as IfcBoundingBox
  let:
    frame: placement()
    sizes: "[box.XDim, box.YDim, box.ZDim]"
    directions: "[frame.x, frame.y, frame.z]"
  # It may be made from chords, or from the body before it is clipped.
  require: >-
    all(start - 0.02 <= body[1] and body[2] <= start + size + 0.02 and size <= 2 * (body[2] - body[1]) + 0.5
        for n in [1, 2, 3]
        let body = reach(self, directions[n])
        let start = dot(frame.origin, directions[n]) + metres(box.Corner.Coordinates[n])
        let size = metres(sizes[n]))
  message: "that of {self} lies elsewhere, or is larger"
  help: Compute the box in the element's own coordinates.
  examples:
    pass:
      - >-
        @shapes; IfcWall(Representation=IfcProductDefinitionShape(Representations=(#3, IfcShapeRepresentation(
          RepresentationIdentifier='Box', Items=(IfcBoundingBox(IfcCartesianPoint((-2, -0.1, 0)), 4, 0.2, 3))))))
    fail:
      - >-
        @shapes; IfcWall(Representation=IfcProductDefinitionShape(Representations=(#3, IfcShapeRepresentation(
          RepresentationIdentifier='Box', Items=(IfcBoundingBox(IfcCartesianPoint((0, 0, 0)), 4, 0.2, 3))))))

# The plan of a door shows its swing.
- id: agreement.outline
  title: An axis or a footprint spans the body in plan, to within 500 mm
  for: IfcProduct
  when: not is_empty(solid_pieces(self)) and self is not IfcDoor | IfcWindow
  each: shape in shapes(self, 'Axis') + shapes(self, 'FootPrint')
  let:
    curves: (shape.Items as IfcCurve) + ((shape.Items as IfcGeometricSet).Elements as IfcCurve)
    points: flatten([trace(self, curve) for curve in curves])
  require: >-
    is_empty(points)
    or all(are_near([min(dot(point, direction) for point in points), max(dot(point, direction) for point in points)],
                    reach_of(self, direction), 0.5)
           for direction in [[1, 0, 0], [0, 1, 0]])
  message: "the {shape.RepresentationIdentifier} of {self} does not"
  help: Write it in the element's own coordinates, and in the file's unit.
  examples:
    pass:
      - >-
        @shapes; IfcWall(Representation=IfcProductDefinitionShape(Representations=(#3, IfcShapeRepresentation(
          RepresentationIdentifier='Axis', Items=(IfcPolyline((IfcCartesianPoint((-2, 0)), IfcCartesianPoint((2, 0)))))))))
    fail:
      - >-
        @shapes; IfcWall(Representation=IfcProductDefinitionShape(Representations=(#3, IfcShapeRepresentation(
          RepresentationIdentifier='Axis', Items=(IfcPolyline((IfcCartesianPoint((0, 0)), IfcCartesianPoint((4, 0)))))))))
