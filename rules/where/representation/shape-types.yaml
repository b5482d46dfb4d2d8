# What each type of shape representation may hold. A type that is not listed may hold anything.
#
# An item must be one of `admits` and none of `except`, and a curve must have `dimension`.

- table: shape_types
  schemas: [IFC2X3]
  rows:
    Curve2D: { admits: [IfcCurve], dimension: 2 }
    Annotation2D:
      admits: [IfcPoint, IfcCurve, IfcGeometricCurveSet, IfcAnnotationFillArea, IfcTextLiteral, IfcDefinedSymbol, IfcDraughtingCallout]
    GeometricSet: { admits: [IfcGeometricSet, IfcPoint, IfcCurve, IfcSurface] }
    GeometricCurveSet: { admits: [IfcPoint, IfcCurve, IfcGeometricSet], except: [IfcSurface] }
    SurfaceModel: { admits: [IfcShellBasedSurfaceModel, IfcFaceBasedSurfaceModel, IfcFacetedBrep, IfcFacetedBrepWithVoids] }
    SolidModel: { admits: [IfcSolidModel] }
    SweptSolid: { admits: [IfcSweptAreaSolid] }
    AdvancedSweptSolid: { admits: [IfcSurfaceCurveSweptAreaSolid, IfcSweptDiskSolid] }
    CSG: { admits: [IfcBooleanResult] }
    Clipping: { admits: [IfcBooleanClippingResult] }
    Brep: { admits: [IfcFacetedBrep, IfcFacetedBrepWithVoids] }
    BoundingBox: { admits: [IfcBoundingBox] }
    SectionedSpine: { admits: [IfcSectionedSpine] }
    MappedRepresentation: { admits: [IfcMappedItem] }

- table: shape_types
  schemas: [IFC4, IFC4X3_ADD2]
  rows:
    Point: { admits: [IfcPoint] }
    PointCloud: { admits: [IfcCartesianPointList3D] }
    Curve: { admits: [IfcCurve] }
    Curve2D: { admits: [IfcCurve], dimension: 2 }
    Curve3D: { admits: [IfcCurve], dimension: 3 }
    Surface: { admits: [IfcSurface] }
    Surface2D:
      admits: [IfcSurface]
      except: [IfcCylindricalSurface, IfcSphericalSurface, IfcToroidalSurface]
    Surface3D: { admits: [IfcSurface] }
    AdvancedSurface: { admits: [IfcBSplineSurface] }
    FillArea: { admits: [IfcAnnotationFillArea] }
    Text: { admits: [IfcTextLiteral] }
    Annotation2D: { admits: [IfcPoint, IfcCurve, IfcGeometricCurveSet, IfcAnnotationFillArea, IfcTextLiteral] }
    GeometricSet: { admits: [IfcGeometricSet, IfcPoint, IfcCurve, IfcSurface] }
    GeometricCurveSet: { admits: [IfcPoint, IfcCurve, IfcGeometricSet], except: [IfcSurface] }
    Tessellation: { admits: [IfcTessellatedItem] }
    SurfaceModel: { admits: [IfcTessellatedItem, IfcShellBasedSurfaceModel, IfcFaceBasedSurfaceModel] }
    SurfaceOrSolidModel: { admits: [IfcTessellatedItem, IfcShellBasedSurfaceModel, IfcFaceBasedSurfaceModel, IfcSolidModel] }
    SolidModel: { admits: [IfcSolidModel] }
    SweptSolid:
      admits: [IfcExtrudedAreaSolid, IfcRevolvedAreaSolid]
      except: [IfcExtrudedAreaSolidTapered, IfcRevolvedAreaSolidTapered]
    AdvancedSweptSolid: { admits: [IfcSweptAreaSolid, IfcSweptDiskSolid] }
    CSG: { admits: [IfcBooleanResult, IfcCsgPrimitive3D, IfcCsgSolid] }
    Clipping: { admits: [IfcBooleanClippingResult, IfcCsgSolid] }
    Brep: { admits: [IfcFacetedBrep] }
    AdvancedBrep: { admits: [IfcManifoldSolidBrep] }
    BoundingBox: { admits: [IfcBoundingBox] }
    SectionedSpine: { admits: [IfcSectionedSpine] }
    LightSource: { admits: [IfcLightSource] }
    MappedRepresentation: { admits: [IfcMappedItem] }

- table: shape_types_changed_in_ifc4x3
  rows:
    Point: { admits: [IfcPoint, IfcCartesianPointList] }
    Segment: { admits: [IfcSegment] }
    SectionedSurface: { admits: [IfcSectionedSurface] }
    AdvancedSweptSolid: { admits: [IfcSweptAreaSolid, IfcSweptDiskSolid, IfcSectionedSolidHorizontal] }

- define: shape_type_named(name)
  value: >-
    if schema == 'IFC4X3_ADD2' then shape_types_changed_in_ifc4x3[name] ?? shape_types[name]
    else shape_types[name]

# Only surface curves lack a Dim, and they lie in space.
- define: suits_shape_type(item as IfcRepresentationItem, type)
  value: >-
    any(is_a(item, name) for name in type.admits)
    and not any(is_a(part, name) for name in type.except for part in (item as IfcGeometricSet).Elements ?? [item])
    and (exists(type.dimension) implies (item.Dim ?? 3) == type.dimension)

# The types worth suggesting, each before those that are more general.
- define: shape_types_by_preference
  value: >-
    ['MappedRepresentation', 'SweptSolid', 'AdvancedSweptSolid', 'Brep', 'AdvancedBrep', 'Clipping',
     'CSG', 'Tessellation', 'SurfaceModel', 'SolidModel', 'SurfaceOrSolidModel', 'SectionedSpine',
     'BoundingBox', 'PointCloud', 'Point', 'Curve2D', 'Curve3D', 'Segment', 'Surface3D', 'FillArea',
     'Text', 'GeometricCurveSet', 'GeometricSet', 'Annotation2D', 'LightSource']

- id: IfcShapeRepresentation.CorrectItemsForType
  id_in: { IFC2X3: IfcShapeRepresentation.WR24 }
  title: The items of a shape representation are of the kind that its type names
  logic: express
  for: IfcShapeRepresentation
  when: exists(type)
  let:
    type: shape_type_named(RepresentationType)
    is_suited: all(suits_shape_type(item, type) for item in Items)
    stray: first(item for item in Items if not suits_shape_type(item, type))
    better: >-
      first(name for name in shape_types_by_preference
            if all(suits_shape_type(item, shape_type_named(name)) for item in Items))
  why: Programs choose a representation by its type, and may drop the items that they did not expect in it.
  checks:
    - require: is_suited
      headline: Shapes hold another kind of geometry than they say
      message:
        exists(type.dimension): >-
          the representation holds {stray}, but its type {RepresentationType:quoted} admits only
          {type.admits:or} in {type.dimension}D
        RepresentationType == 'GeometricCurveSet': >-
          the representation holds {stray}, but its type {RepresentationType:quoted} admits only
          {type.admits:or} without surfaces
        RepresentationType == 'Surface2D': >-
          the representation holds {stray}, but its type {RepresentationType:quoted} admits only
          {type.admits:or} without curvature
        RepresentationType == 'SweptSolid' and exists(type.except): >-
          the representation holds {stray}, but its type {RepresentationType:quoted} admits only
          {type.admits:or} without a taper
        else: >-
          the representation holds {stray}, but its type {RepresentationType:quoted} admits only
          {type.admits:or}
      labels:
        RepresentationType: does not describe the items
        Items[position(Items, stray)]: "{type_of(stray)}"
      help:
        exists(better): Set the type to {better}, which suits what the representation holds.
        else: No type suits these items together. Convert them to one kind of geometry.
    - when: RepresentationType == 'BoundingBox' and is_suited
      require: count(Items) <= 1
      headline: Shapes hold several bounding boxes
      message: the representation holds {count(Items)} bounding boxes
      labels:
        Items: must be a single box
      help: Write one box around the whole shape.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: RepresentationType == 'Surface2D' and is_suited
      require: all(item.Dim == 2 for item in Items)
      headline: The official rule rejects all 2D surfaces
      message: the representation has the type "Surface2D", which the official rule never lets pass
      labels:
        RepresentationType: defined by the standard, but rejected by other validators
      help: To pass everywhere, use the type Surface.
      erratum: The rule asks for surfaces of dimension 2, but since IFC4 every surface has dimension 3.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: RepresentationType == 'Curve3D' and is_suited
      require: all(exists(item.Dim) for item in Items)
      headline: The official rule does not recognise some 3D curves
      message: >-
        the representation holds {first(item for item in Items if not exists(item.Dim))}, which the
        official rule does not recognise as a 3D curve
      labels:
        RepresentationType: correct, but rejected by other validators
      help: To pass everywhere, use the type Curve.
      erratum: The schema forgets to give IfcSurfaceCurve a dimension, although it always lies in space.
  examples:
    pass:
      - IfcShapeRepresentation(RepresentationType='SweptSolid', Items=(IfcExtrudedAreaSolid()))
      - "@curves_2d_3d; IfcShapeRepresentation(RepresentationType='Curve2D', Items=(#2))"
      - "@curves_2d_3d; IfcShapeRepresentation(RepresentationType='GeometricCurveSet', Items=(IfcGeometricSet((#2))))"
      - IfcShapeRepresentation(RepresentationType='AdvancedSweptSolid', Items=(IfcSectionedSolidHorizontal()))
    fail:
      - IfcShapeRepresentation(RepresentationType='Brep', Items=(IfcExtrudedAreaSolid()))
      - IfcShapeRepresentation(RepresentationType='SweptSolid', Items=(IfcExtrudedAreaSolid(), IfcMappedItem()))
      - IfcShapeRepresentation(RepresentationType='SweptSolid', Items=(IfcExtrudedAreaSolidTapered()))
      - "@curves_2d_3d; IfcShapeRepresentation(RepresentationType='Curve2D', Items=(#2, #3))"
      - IfcShapeRepresentation(RepresentationType='GeometricCurveSet', Items=(IfcGeometricSet((IfcPlane()))))
      - IfcShapeRepresentation(RepresentationType='BoundingBox', Items=(IfcBoundingBox(), IfcBoundingBox()))
      - IfcShapeRepresentation(RepresentationType='Curve3D', Items=(IfcSurfaceCurve()))
      - schemas: [IFC4, IFC4X3_ADD2]
        data: IfcShapeRepresentation(RepresentationType='Surface2D', Items=(IfcCurveBoundedPlane()))
    na: ["IfcShapeRepresentation(RepresentationType='Sketch', Items=(IfcPolyline()))"]

- table: topology_types
  rows:
    Vertex: [IfcVertex]
    Edge: [IfcEdge]
    Path: [IfcPath]
    Face: [IfcFace]
    Shell: [IfcOpenShell, IfcClosedShell]

- id: IfcTopologyRepresentation.WR23
  title: The items of a topology representation are of the kind that its type names
  logic: express
  for: IfcTopologyRepresentation
  when: RepresentationType in topology_types
  let:
    admitted: topology_types[RepresentationType]
    stray: first(item for item in Items if not any(is_a(item, name) for name in admitted))
  require: not exists(stray)
  headline: Topologies hold another kind of item than they say
  message: the representation holds {stray}, but its type {RepresentationType:quoted} admits only {admitted:or}
  labels:
    RepresentationType: does not describe the items
    Items[position(Items, stray)]: "{type_of(stray)}"
  help: Set the type that suits the items ({keys(topology_types):or}), or Undefined for a mixture.
  why: Analysis programs tell nodes, members and plates apart by this type.
  examples:
    pass: ["IfcTopologyRepresentation(RepresentationType='Edge', Items=(IfcEdgeCurve()))"]
    fail: ["IfcTopologyRepresentation(RepresentationType='Edge', Items=(IfcEdge(), IfcVertex()))"]
    na: ["IfcTopologyRepresentation(RepresentationType='Undefined', Items=(IfcEdge(), IfcVertex()))"]
