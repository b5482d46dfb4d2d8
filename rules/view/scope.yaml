# A model uses only the classes of the view that its header names.

- table: reference_view_classes
  file: facts/reference-view.json

# What is outside `both` views of IFC 4.3, and outside the `reference` or the `alignment` one alone.
- table: outside_ifc4x3_views
  file: facts/outside-ifc4x3-views.json

- id: view.scope
  title: A model in the Reference View uses only the classes of that view
  schemas: [IFC4]
  views: [ReferenceView_V1.2, ReferenceView]
  for: model
  each: class in classes()
  cause_per_item: true
  let: &members
    members: class_members(class)
    example: members.first
  require: class in reference_view_classes
  message: "{class} is outside the Reference View"
  labels: &labels
    example: "{members.count:the only one|the first of #}"
    header.description: the view is named here
  help: &remedies
    schema != 'IFC4' and class in outside_ifc4x3_views.reference and example is not IfcConic: >-
      Choose the Alignment-based View, which has it. Or export lines as polylines, and solids as meshes with local placements.
    example is IfcBooleanResult | IfcHalfSpaceSolid | IfcCsgSolid | IfcCsgPrimitive3D: >-
      Export the finished solid as an IfcPolygonalFaceSet or IfcTriangulatedFaceSet, with its cuts made.
    example is IfcSolidModel | IfcTopologicalRepresentationItem | IfcSurface | IfcShellBasedSurfaceModel | IfcFaceBasedSurfaceModel: >-
      Export the shape as an IfcPolygonalFaceSet or IfcTriangulatedFaceSet.
    example is IfcProfileDef: >-
      Export the outline as an IfcArbitraryClosedProfileDef with an IfcIndexedPolyCurve.
    example is IfcCurve | IfcCompositeCurveSegment: Export the curve as an IfcIndexedPolyCurve.
    example is IfcObjectPlacement | IfcVirtualGridIntersection: Place the element with an IfcLocalPlacement.
    example is IfcMaterialUsageDefinition | IfcMaterialList: >-
      Give the element its material directly, or as an IfcMaterialConstituentSet.
    example is IfcMaterialDefinitionRepresentation | IfcStyledRepresentation | IfcPresentationStyleAssignment: >-
      Give each item of the body its IfcSurfaceStyle directly, through an IfcStyledItem.
    example is IfcProperty | IfcPreDefinedPropertySet | IfcExtendedProperties: >-
      Export the values as simple properties, in a property set of the element or its type.
    else: Leave it out of the export, or choose a view that has it.
  why: &why >-
    A program that reads a view need not know any other class. It may drop an element that uses
    one, or show it wrongly.
  examples:
    pass: ["@reference_view_1_2; IfcWall(); IfcPolyline((IfcCartesianPoint((0, 0)), IfcCartesianPoint((1, 0))))"]
    fail:
      - "@reference_view_1_2; IfcHalfSpaceSolid(AgreementFlag=.T.)"
      - "@reference_view; IfcRectangleProfileDef(); IfcRectangleProfileDef()"
      - "@reference_view_1_2; IfcTask()"
    na: ["FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'), '2;1'); IfcTask()"]

- id: IFC430
  title: A model in the Reference View of IFC 4.3 uses only the classes of that view
  version: 3
  logic: express
  schemas: [IFC4X3_ADD2]
  views: [ReferenceView]
  for: model
  each: class in classes()
  cause_per_item: true
  let: *members
  require: class not in outside_ifc4x3_views.both and class not in outside_ifc4x3_views.reference
  message: "{class} is outside the Reference View"
  labels: *labels
  help: *remedies
  why: *why
  examples:
    pass: ["@reference_view; IfcAlignment()"]
    fail: ["@reference_view; IfcAlignmentHorizontal()", "@reference_view; IfcExtrudedAreaSolid()"]
    na: ["@alignment_view; IfcAlignmentHorizontal()"]

- id: IFC431
  title: A model in the Alignment-based View uses only the classes of that view
  version: 2
  logic: express
  schemas: [IFC4X3_ADD2]
  views: [Alignment-basedView]
  for: model
  each: class in classes()
  cause_per_item: true
  let: *members
  require: class not in outside_ifc4x3_views.both and class not in outside_ifc4x3_views.alignment
  message: "{class} is outside the Alignment-based View"
  labels: *labels
  help: *remedies
  why: *why
  examples:
    pass: ["@alignment_view; IfcAlignmentHorizontal()"]
    fail: ["@alignment_view; IfcRectangleProfileDef()"]
    na: ["@reference_view; IfcRectangleProfileDef()"]

- fixture: reference_view_1_2
  data: FILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]'), '2;1')

- fixture: reference_view
  data: FILE_DESCRIPTION(('ViewDefinition [ReferenceView]'), '2;1')

- fixture: alignment_view
  data: FILE_DESCRIPTION(('ViewDefinition [Alignment-basedView]'), '2;1')
