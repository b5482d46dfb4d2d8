# Models that do not agree on their map.

# "EPSG:25832", a URN of that code, its name, and a system that adds heights to it are one map.
- define: system_key(name)
  let:
    code: captures(name, '(?i)EPSG\D*(\d+)')[1][1]
    known: epsg(to_number(code))
  value: replace(replace(lower(known.map_name ?? known.name ?? code ?? name), ' height', ''), ' ', '')

- define: all_models
  value: models()

- id: coordination.map
  layer: coordination
  title: All models are on one map
  for: model
  let:
    project: first(instances(IfcProject))
    own: model_of(project)
  when: exists(project) and any(it.is_on_map or exists(it.map_system) for it in all_models)
  at: project
  picks_by_position: true
  with: other.project
  why: Eastings, northings and heights mean different places in different systems, so the models only seem to meet.
  checks:
    - let:
        usual: most_common(present([system_key(it.map_system) for it in all_models]))
        other: first(it for it in all_models if system_key(it.map_system) == usual)
      require: not exists(own.map_system) or system_key(own.map_system) == usual
      headline: Models have different reference systems
      message: "the model is on {own.map_system:quoted}, but {other.file} is on {other.map_system:quoted}"
      help: Set the project's reference system, and export again. The coordinates were compared as they stand.
    - let:
        usual: most_common(present([system_key(it.vertical_datum) for it in all_models]))
        other: first(it for it in all_models if system_key(it.vertical_datum) == usual)
      require: not exists(own.vertical_datum) or system_key(own.vertical_datum) == usual
      # One datum has many spellings.
      severity: warning
      headline: Models name different datums for their heights
      message: "its heights are above {own.vertical_datum:quoted}, but those of {other.file} above {other.vertical_datum:quoted}"
      help: Set the project's vertical datum, and export again. The heights were compared as they stand.
    - let:
        other: first(it for it in all_models if it.is_on_map)
      require: own.is_on_map or not exists(other)
      severity: warning
      headline: Some models are not on the map
      message: "the model has no map conversion, but {other.file} has one"
      help: Export it with the project's georeferencing. Programs that go by the map put it somewhere else.
  examples:
    pass:
      - { schemas: [IFC4, IFC4X3_ADD2], data: "@on_the_map; #41=IfcProjectedCRS('EPSG:25832') --- @on_the_map; #41=IfcProjectedCRS('epsg: 5555')" }
      - { schemas: [IFC4, IFC4X3_ADD2], data: "@on_the_map; #41=IfcProjectedCRS('EPSG:25832') --- @on_the_map; #41=IfcProjectedCRS('ETRS89/UTM zone 32N')" }
      - { schemas: [IFC2X3], data: "@on_the_map_by_sets --- @on_the_map_by_sets" }
    fail:
      - { schemas: [IFC4, IFC4X3_ADD2], data: "@on_the_map; #41=IfcProjectedCRS('EPSG:25832') --- @on_the_map; #41=IfcProjectedCRS('EPSG:25833')" }
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          @on_the_map; #41=IfcProjectedCRS('EPSG:25832', VerticalDatum='DHHN2016')
          --- @on_the_map; #41=IfcProjectedCRS('EPSG:25832', VerticalDatum='NAP')
      - "@on_the_map_by_sets --- @one_model"
    na: ["@one_model --- @one_model"]

# The example gives #41.
- fixture: on_the_map
  schemas: [IFC4, IFC4X3_ADD2]
  data: "@one_model; IfcMapConversion(IfcGeometricRepresentationContext($, 'Model', 3), #41, 500000, 5600000, 100);"

- fixture: on_the_map_by_sets
  data: |
    @one_model;
    IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcPropertySet(Name='ePSet_MapConversion',
      HasProperties=(IfcPropertySingleValue('Eastings', $, IfcLengthMeasure(500000)))));
