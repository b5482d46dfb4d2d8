- id: IFC101
  title: The file is written in an official release of IFC
  version: 1
  logic: express
  for: model
  let:
    declared: header.schema_identifiers[1]
  when: exists(declared)
  require: upper(declared) in ['IFC2X3', 'IFC4', 'IFC4X3_ADD2']
  headline: The file is not in an official release of IFC
  message: "{declared:quoted} is not an official release of IFC"
  labels:
    header.schema_identifiers: checked as {schema} instead
  help: Export the model again as IFC2X3, IFC4 or IFC4X3_ADD2. That may take a newer exporter.
  why: >-
    Drafts and withdrawn releases differ from the official ones in entities and attributes, and no
    program is obliged to read them.
  examples:
    pass: ["IfcProject()"]
    fail:
      - { schemas: [IFC2X3], data: "FILE_SCHEMA(('IFC2X2_FINAL')); IfcProject()" }
      - { schemas: [IFC4], data: "FILE_SCHEMA(('IFC4X1')); IfcProject()" }
      - { schemas: [IFC4X3_ADD2], data: "FILE_SCHEMA(('IFC4X3')); IfcProject()" }
      - { schemas: [IFC4X3_ADD2], data: "FILE_SCHEMA(('IFC4X3_ADD1')); IfcProject()" }
