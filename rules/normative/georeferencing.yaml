# Coordinate reference systems, and the operations that tie a model to them.

# All that a coordinate operation says, but for its source.
- define: coordinate_operation_values(it as IfcCoordinateOperation)
  schemas: [IFC4X3_ADD2]
  value: >-
    [type_of(it), it.TargetCRS, it.Eastings, it.Northings, it.OrthogonalHeight, it.XAxisAbscissa,
     it.XAxisOrdinate, it.Scale, it.FactorX, it.FactorY, it.FactorZ, it.FirstCoordinate,
     it.SecondCoordinate, it.Height]

# The one that all others are held to.
- define: leading_operation
  schemas: [IFC4X3_ADD2]
  let:
    operations: by_content(it for context in main_contexts for it in context.HasCoordinateOperation)
  value: first(it for it in operations if is_model_context(it.SourceCRS as IfcGeometricRepresentationContext)) ?? operations[1]

- fixture: georeferenced_context
  data: >-
    #1=IfcProjectedCRS(Name='EPSG:25832'); #2=IfcGeometricRepresentationContext(ContextType='Model');
    IfcMapConversion(SourceCRS=#2, TargetCRS=#1, Eastings=458657, Northings=5438232);
    #3=IfcGeometricRepresentationContext(ContextType='Plan')

- id: GRF000
  title: Georeferencing
  version: 1
  for: IfcCoordinateReferenceSystem
  why: Shows whether the model names a coordinate reference system. A site's latitude and longitude do not count.
  examples:
    pass: ["IfcProjectedCRS(Name='EPSG:25832')"]
    na: ["IfcSite(RefLatitude=(49, 6, 0), RefLongitude=(8, 26, 0))"]

- id: GRF001
  title: All contexts are georeferenced in the same way
  version: 2
  schemas: [IFC4X3_ADD2]
  logic: express
  for: exactly IfcGeometricRepresentationContext
  when: exists(leading_operation)
  let:
    other: leading_operation
  why: Otherwise the plans and the bodies of one model land in different places on the map.
  checks:
    - require: not is_empty(HasCoordinateOperation)
      headline: Only part of the model is georeferenced
      message: the context {ContextType:quoted} is not georeferenced, although another is
      labels:
        self: has no coordinate operation
        other: georeferences the other context
      help: Give every context a copy of the same {type_of(other)}.
    - each: own in HasCoordinateOperation
      require: same_value(coordinate_operation_values(own), coordinate_operation_values(other))
      headline: Parts of the model are georeferenced differently
      message: >-
        the contexts {ContextType:quoted} and {other.SourceCRS.ContextType:quoted} are
        georeferenced differently
      labels:
        own: differs
        other: from this
      help: Use the same kind of operation, with the same target and values, for every context.
  examples:
    pass: ["@georeferenced_context; IfcMapConversion(SourceCRS=#3, TargetCRS=#1, Eastings=458657, Northings=5438232)"]
    fail:
      - "@georeferenced_context"
      - "@georeferenced_context; IfcMapConversion(SourceCRS=#3, TargetCRS=#1, Eastings=458000, Northings=5438232)"
      - >-
        @georeferenced_context; IfcMapConversion(SourceCRS=#3, TargetCRS=#1, Eastings=458657, Northings=5438232);
        IfcMapConversion(SourceCRS=#3, TargetCRS=#1, Eastings=458000, Northings=5438232)
    na: ["IfcGeometricRepresentationContext(); IfcGeometricRepresentationContext()"]

- id: GRF006
  title: A reference system without an EPSG code is named 'WKT' and defined in well-known text
  version: 2
  schemas: [IFC4X3_ADD2]
  logic: express
  for: IfcCoordinateReferenceSystem
  why: A name alone does not tell a program which projection is meant.
  checks:
    - when: not starts_with(Name ?? '', 'EPSG:')
      require: not is_empty(WellKnownText)
      headline: The coordinate system is not defined
      message: the reference system {Name:quoted} has neither an EPSG code nor a definition
      labels:
        Name: not an EPSG code
      help: >-
        Name it by its code, as in 'EPSG:25832'. If it has none, name it 'WKT' and attach an
        IfcWellKnownText.
      mended_by: modeller
    - when: not is_empty(WellKnownText)
      require: (Name ?? '') == 'WKT'
      headline: A coordinate system without a code is wrongly named
      message: the reference system is defined in well-known text, but named {Name:quoted}
      labels:
        Name: should be 'WKT'
        WellKnownText: the definition
      help: Name it 'WKT', or drop the text if an EPSG code says the same.
  examples:
    pass: ["IfcWellKnownText('ENGCRS[\"Site grid\"]', IfcProjectedCRS(Name='WKT'))"]
    fail:
      - "IfcProjectedCRS(Name='Site grid')"
      - "IfcWellKnownText('ENGCRS[\"Site grid\"]', IfcProjectedCRS(Name='Site grid'))"
    na: ["IfcProjectedCRS(Name='EPSG:25832')"]

- id: GRF008
  title: A rigid operation shifts by lengths or by angles
  version: 2
  logic: express
  for: IfcRigidOperation
  let:
    types: "[type_of(FirstCoordinate), type_of(SecondCoordinate)]"
    strays: difference(types, ['IfcLengthMeasure', 'IfcPlaneAngleMeasure'])
  why: The type of the values is all that says whether the shift is on a map or in longitude and latitude.
  require: is_empty(strays)
  headline: The shift to the map is neither a length nor an angle
  message: the shift is given as {distinct(strays)}
  labels:
    FirstCoordinate: an {types[1]}
    SecondCoordinate: an {types[2]}
  help: Write both values as IFCLENGTHMEASURE, or for a geographic system as IFCPLANEANGLEMEASURE.
  examples:
    pass:
      - "IfcRigidOperation(FirstCoordinate=IfcLengthMeasure(35010), SecondCoordinate=IfcLengthMeasure(1560))"
      - "IfcRigidOperation(FirstCoordinate=IfcPlaneAngleMeasure(14.1), SecondCoordinate=IfcPlaneAngleMeasure(46.4))"
    fail:
      - "IfcRigidOperation(FirstCoordinate=IfcLengthMeasure(35010), SecondCoordinate=IfcPositiveLengthMeasure(1560))"
