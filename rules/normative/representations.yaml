# What a product's representations are called, and what they hold.

# In both tables the commonest come first, since help offers those.
- table: known_shape_identifiers
  rows:
    IFC4: [Body, Axis, FootPrint, Box, Annotation, Clearance, CoG, Lighting, Profile, Reference, Surface]
    IFC4X3_ADD2: [Body, Axis, FootPrint, Box, Annotation, Body-Fallback, Clearance, CoG, Lighting,
      Profile, Reference, Surface]

- table: known_shape_types
  rows:
    IFC2X3: [SweptSolid, Brep, SurfaceModel, Curve2D, AdvancedSweptSolid, Annotation2D, BoundingBox,
      Clipping, CSG, GeometricCurveSet, GeometricSet, MappedRepresentation, SectionedSpine, SolidModel]
    IFC4: [SweptSolid, Brep, Tessellation, Curve2D, AdvancedBrep, AdvancedSurface, AdvancedSweptSolid,
      Annotation2D, BoundingBox, Clipping, CSG, Curve, Curve3D, FillArea, GeometricCurveSet,
      GeometricSet, LightSource, MappedRepresentation, Point, PointCloud, SectionedSpine, SolidModel,
      Surface, Surface2D, Surface3D, SurfaceModel, SurfaceOrSolidModel, Text]
    IFC4X3_ADD2: [SweptSolid, Brep, Tessellation, Curve2D, AdvancedBrep, AdvancedSurface,
      AdvancedSweptSolid, Annotation2D, BoundingBox, Clipping, CSG, Curve, Curve3D, FillArea,
      GeometricCurveSet, GeometricSet, LightSource, MappedRepresentation, Point, PointCloud,
      SectionedSpine, SectionedSurface, Segment, SolidModel, Surface, Surface2D, Surface3D,
      SurfaceModel, SurfaceOrSolidModel, Text]

- define: products_shaped_by(shape as IfcRepresentation)
  value: >-
    [product for whole in shape.OfProductRepresentation
     for product in referrers(whole, IfcProduct.Representation)]

- define: likely_shape_names(name, known)
  value: if exists(nearest(name, known)) then [nearest(name, known)] else known

# Gives the representation #1 to a product.
- fixture: product_shaped_by_1
  data: IfcBuildingElementProxy(Representation=IfcProductDefinitionShape(Representations=(#1)))

- id: GEM002
  version: 2
  title: A space has a body, and beside a B-rep body a footprint
  logic: express
  for: IfcSpace
  let:
    bodies: "[shape for shape in Representation.Representations if shape.RepresentationIdentifier == 'Body']"
    allowed: "['SweptSolid', 'Clipping', 'Brep', 'Tessellation']"
  why: >-
    Area schedules and energy analysis take a room's volume from its body, and its floor from the
    swept profile or the footprint.
  checks:
    - require: not is_empty(bodies)
      headline: Spaces have no body
      message: "{self} has no Body representation"
      labels:
        Representation: holds no Body
      help: Enclose the room and give it a height, or delete it if it is not placed.
      mended_by: modeller
    - when: not is_empty(bodies)
      require: any(kind in allowed for kind in bodies.RepresentationType)
      headline: Spaces have the wrong kind of body
      message: the body of {self} has the type {bodies[1].RepresentationType:quoted}
      labels:
        bodies.RepresentationType: not allowed for a space
      help: The exporter must write a space's body as {allowed:or}.
    - when: "'Brep' in bodies.RepresentationType"
      require: "'FootPrint' in Representation.Representations.RepresentationIdentifier"
      headline: Spaces lack a footprint
      message: "{self} has a B-rep body and no FootPrint representation"
      labels:
        Representation.Representations: no FootPrint among these
      help: Export the outlines of rooms too, or model the space as an extrusion.
      mended_by: modeller
  examples:
    pass:
      - >-
        IfcSpace(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep'),
          IfcShapeRepresentation(RepresentationIdentifier='FootPrint', RepresentationType='Curve2D'))))
    fail:
      - IfcSpace(Name='Office')
      - >-
        IfcSpace(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='CSG'))))
      - >-
        IfcSpace(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep'))))

- id: GEM003
  version: 1
  title: The representations of a product have different identifiers
  logic: express
  for: IfcProduct
  when: exists(Representation)
  let:
    shapes: Representation.Representations
    repeated: duplicates(shape.RepresentationIdentifier for shape in shapes)
    rivals: "[shape for shape in shapes if (shape.RepresentationIdentifier ?? '') == (repeated[1] ?? '')]"
  require: is_empty(repeated)
  headline: Elements have two shapes for one purpose
  message: "{self} has {count(rivals)} representations whose identifier is {repeated[1]:quoted}"
  labels:
    rivals.RepresentationIdentifier: the same identifier
  help: The exporter must merge their items into one representation, or name each for its purpose.
  why: Programs pick a representation by its identifier, so they show one of the two and drop the other.
  examples:
    pass:
      - >-
        IfcColumn(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(RepresentationIdentifier='Body'), IfcShapeRepresentation(RepresentationIdentifier='Axis'))))
    fail:
      - >-
        IfcColumn(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(RepresentationIdentifier='Body'), IfcShapeRepresentation(RepresentationIdentifier='Body'))))
      - >-
        IfcColumn(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(), IfcShapeRepresentation())))
    na: [IfcColumn()]

- id: GEM004
  version: 4
  title: A product's representations have standard identifiers and types
  logic: express
  when: exists(name) and not is_empty(products_shaped_by(self))
  require: name in known
  help: The exporter must write a standard name, such as {slice(likely_shape_names(name, known), 1, 4):or}.
  why: >-
    Programs choose and interpret a representation by these two names, and skip one whose names
    they do not know.
  checks:
    - for: IfcRepresentation
      schemas: [IFC4, IFC4X3_ADD2]
      let:
        name: RepresentationIdentifier
        known: known_shape_identifiers[schema]
      headline: Shapes have unknown identifiers
      message: "{name:quoted} is not a representation identifier of {schema}"
      labels:
        RepresentationIdentifier: not a standard identifier
    - for: IfcShapeRepresentation
      let:
        name: RepresentationType
        known: known_shape_types[schema]
      headline: Shapes have unknown types
      message: "{name:quoted} is not a type of shape representation in {schema}"
      labels:
        RepresentationType: not a standard type
    - for: IfcTopologyRepresentation
      let:
        name: RepresentationType
        known: "['Vertex', 'Edge', 'Path', 'Face', 'Shell', 'Undefined']"
      headline: Topologies have unknown types
      message: "{name:quoted} is not a type of topology representation"
      labels:
        RepresentationType: not a standard type
  examples:
    pass:
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep')"
      - "@product_shaped_by_1; #1=IfcTopologyRepresentation(RepresentationType='Edge')"
      - schemas: [IFC4, IFC4X3_ADD2]
        data: "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationType='SurfaceOrSolidModel')"
    fail:
      - schemas: [IFC4, IFC4X3_ADD2]
        data: "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Footprint')"
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationType='SweptSolids')"
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationType='')"
      - "@product_shaped_by_1; #1=IfcTopologyRepresentation(RepresentationType='Solid')"
    na:
      - IfcShapeRepresentation(RepresentationIdentifier='Sketch', RepresentationType='Sketch')

- id: GEM011
  version: 2
  title: The segments of a composite curve are of one kind
  schemas: [IFC4X3_ADD2]
  logic: express
  when: >-
    any(product is not IfcAlignment
        for shape in referrers(self, IfcRepresentation.Items) for product in products_shaped_by(shape))
  why: >-
    An IfcCurveSegment is placed and measured along its parent curve, and an IfcCompositeCurveSegment
    is not. Distances along a curve that mixes them, or along a gradient made of the latter, are undefined.
  checks:
    - for: exactly IfcCompositeCurve
      let:
        kinds: distinct(type_of(segment) for segment in Segments)
      require: count(kinds) <= 1
      headline: Curves mix kinds of segment
      message: "{self} mixes segments of the kinds {kinds}"
      labels:
        Segments: not all of one kind
      help: The exporter must write all segments of a curve as the same entity.
    - for: [IfcGradientCurve, IfcSegmentedReferenceCurve]
      let:
        others: "[segment for segment in Segments if segment is not IfcCurveSegment]"
      require: is_empty(others)
      headline: Curves have the wrong kind of segment
      message: "{self} has {count(others):# segment|# segments} of another kind than IfcCurveSegment"
      labels:
        Segments: holds {others}
      help: The exporter must write each segment of a gradient or cant curve as an IfcCurveSegment.
  examples:
    pass:
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(Items=(IfcCompositeCurve(Segments=(IfcCompositeCurveSegment()))))"
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(Items=(IfcGradientCurve(Segments=(IfcCurveSegment()))))"
    fail:
      - >-
        @product_shaped_by_1;
        #1=IfcShapeRepresentation(Items=(IfcCompositeCurve(Segments=(IfcCurveSegment(), IfcCompositeCurveSegment()))))
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(Items=(IfcGradientCurve(Segments=(IfcCompositeCurveSegment()))))"
    na:
      - >-
        IfcAlignment(Representation=IfcProductDefinitionShape(Representations=(
          IfcShapeRepresentation(Items=(IfcGradientCurve(Segments=(IfcCompositeCurveSegment())))))))

- id: BBX001
  version: 1
  title: The identifier Box and the type BoundingBox go together
  logic: express
  for: IfcRepresentation
  why: >-
    Programs tell a bounding box from the real shape by either name. Where the two disagree, the
    box is drawn as the element, or the element is taken for its box.
  checks:
    - when: RepresentationIdentifier == 'Box' and not is_empty(products_shaped_by(self))
      require: (RepresentationType ?? '') == 'BoundingBox'
      headline: Bounding boxes have the wrong type
      message: a Box representation has the type {RepresentationType:quoted}
      labels:
        RepresentationType: must be "BoundingBox"
      help: The exporter must write a bounding box here, or give the shape another identifier.
    - when: RepresentationType == 'BoundingBox' and not is_empty(products_shaped_by(self))
      require: (RepresentationIdentifier ?? '') == 'Box'
      headline: Bounding boxes have the wrong identifier
      message: a bounding box has the identifier {RepresentationIdentifier:quoted}
      labels:
        RepresentationIdentifier: must be "Box"
      help: The exporter must identify a bounding box as "Box".
  examples:
    pass:
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Box', RepresentationType='BoundingBox')"
    fail:
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Box', RepresentationType='Brep')"
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='BoundingBox')"
    na:
      - "@product_shaped_by_1; #1=IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep')"

- fixture: mapped_shapes
  data: >-
    #1=IfcMappedItem(MappingSource=IfcRepresentationMap(MappedRepresentation=
    IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='Brep')));
    #2=IfcMappedItem(MappingSource=IfcRepresentationMap(MappedRepresentation=
    IfcShapeRepresentation(RepresentationIdentifier='Body', RepresentationType='SweptSolid')))

- id: MPD001
  version: 1
  title: Mapped shapes have their user's identifier, and all the same type
  logic: express
  for: IfcShapeRepresentation
  when: any(item is IfcMappedItem for item in Items)
  why: >-
    A mapped shape stands in for the items of the representation that uses it. Under another
    identifier an axis is drawn as a body, and a mix of types fits no single way of reading it.
  checks:
    - each: source in distinct((Items as IfcMappedItem).MappingSource.MappedRepresentation)
      require: source.RepresentationIdentifier == RepresentationIdentifier
      headline: Shared shapes are used for another purpose than their own
      message: >-
        the representation {RepresentationIdentifier:quoted} maps a shape that is identified as
        {source.RepresentationIdentifier:quoted}
      labels:
        RepresentationIdentifier: the user's identifier
        source.RepresentationIdentifier: the mapped shape's identifier
      help: The exporter must map each shape of a type into a representation with the same identifier.
    - let:
        kinds: >-
          distinct((item as IfcMappedItem).MappingSource.MappedRepresentation.RepresentationType for item in Items)
      require: count(kinds) <= 1
      headline: Shared shapes of different types are mixed
      message:
        all(exists(kind) for kind in kinds): "{self} mixes {kinds}"
        else: "{self} mixes {present(kinds)} and items of no mapped type"
      labels:
        Items: must all map shapes of one type
      help: >-
        The exporter must convert the parts to one type of geometry, or write them as separate
        elements of an assembly.
  examples:
    pass: ["@mapped_shapes; IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#1))"]
    fail:
      - "@mapped_shapes; IfcShapeRepresentation(RepresentationIdentifier='Axis', Items=(#1))"
      - "@mapped_shapes; IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#1, #2))"
      - "@mapped_shapes; IfcShapeRepresentation(RepresentationIdentifier='Body', Items=(#1, IfcFacetedBrep()))"
    na: [IfcShapeRepresentation(Items=(IfcFacetedBrep()))]
