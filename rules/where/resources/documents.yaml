# External references, approvals, constraints and tables.

- id: IfcExternalReference.WR1
  title: An external reference says what it refers to
  logic: express
  for: IfcExternalReference
  let:
    code: if schema == 'IFC2X3' then ItemReference else Identification
  require: exists(Location) or exists(code) or exists(Name)
  headline: External references are empty
  message: "{self} has no location, code or name"
  labels:
    self: refers to nothing
  help: Give the code, name or web address of the class, document or library item, or remove the reference.
  why: Without any of the three, nobody can look the item up.
  mended_by: modeller
  examples:
    pass:
      - "IfcClassificationReference(Name='Walls')"
      - "IfcClassificationReference(Identification='EF_25_10')"
      - "IfcClassificationReference(ItemReference='EF_25_10')"
    fail: ["IfcClassificationReference()"]

- id: IfcDocumentReference.WR1
  title: A document reference has either a name or a document record
  logic: express
  for: IfcDocumentReference
  let:
    document: if schema == 'IFC2X3' then ReferenceToDocument[1] else ReferencedDocument
  checks:
    - require: exists(Name) or exists(document)
      headline: Document references have no name
      message: "{self} has no name and belongs to no document record"
      labels:
        Name: Name is unset
      help: Name the document, or link the reference to its IfcDocumentInformation.
      mended_by: modeller
    - require: not (exists(Name) and exists(document))
      headline: Document references are named twice
      message: "{self} has a name of its own although it belongs to {document}"
      labels:
        Name: must be unset
        document.Name: already names the document
      help: Leave the reference's Name unset.
  why: The document's name stands in exactly one place, so that it is neither missing nor contradicted.
  examples:
    pass:
      - "IfcDocumentReference(Name='Fire strategy')"
      - "IfcDocumentReference(ReferencedDocument=IfcDocumentInformation())"
      - "IfcDocumentInformation(DocumentReferences=(IfcDocumentReference()))"
    fail:
      - "IfcDocumentReference(Location='fire.pdf')"
      - "IfcDocumentReference(Name='Fire strategy', ReferencedDocument=IfcDocumentInformation())"
      - "IfcDocumentInformation(DocumentReferences=(IfcDocumentReference(Name='Fire strategy')))"

- id: IfcDocumentElectronicFormat.WR1
  title: A document format has a file extension or a media type
  logic: express
  for: IfcDocumentElectronicFormat
  require: exists(FileExtension) or exists(MimeContentType)
  headline: Document formats are empty
  message: "{self} gives neither a file extension nor a media type"
  labels:
    FileExtension: no extension
    MimeContentType: no media type
  help: Give the extension, such as pdf, or leave the format out.
  why: One of the two is needed to pick a program that opens the document.
  examples:
    pass: ["IfcDocumentElectronicFormat(FileExtension='pdf')", "IfcDocumentElectronicFormat(MimeContentType='image')"]
    fail: ["IfcDocumentElectronicFormat(MimeSubtype='pdf')"]

- id: IfcApproval.HasIdentifierOrName
  title: An approval has an identifier or a name
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcApproval
  require: exists(Identifier) or exists(Name)
  headline: Approvals have no name
  message: "{self} has neither an identifier nor a name"
  labels:
    Identifier: no identifier
    Name: no name
  help: Give the approval's reference number or a name.
  why: An approval that cannot be cited cannot be traced to a decision.
  mended_by: modeller
  examples:
    pass: ["IfcApproval(Identifier='A-17')", "IfcApproval(Name='Planning consent')"]
    fail: ["IfcApproval(Status='Granted')"]

- id: <entity>.WR11
  title: A constraint is not related to itself
  logic: express
  repeat:
    - { entity: [IfcConstraintAggregationRelationship, IfcConstraintRelationship] }
  for: <entity>
  require: RelatingConstraint not in RelatedConstraints
  headline: Constraints are related to themselves
  message: "{RelatingConstraint} is among its own related constraints"
  labels:
    RelatedConstraints: holds {RelatingConstraint}
    RelatingConstraint: what they are related to
  help: Remove it from RelatedConstraints.
  why: A constraint that rests on itself cannot be evaluated.
  examples:
    pass: ["<entity>()"]
    fail: ["#1=IfcObjective(); <entity>(RelatingConstraint=#1, RelatedConstraints=(#1))"]

# IFC2X3 states this rule twice.
- id: IfcTable.<label>
  title: The rows of a table are equally long
  logic: express
  repeat:
    - { label: WR1 }
    - { label: WR2, schemas: [IFC2X3] }
  for: IfcTable
  let:
    width: count(Rows[1].RowCells)
    ragged: first(row for row in Rows if count(row.RowCells) != width)
  require: not exists(ragged)
  headline: The rows of tables differ in length
  message: >-
    row {position(Rows, ragged)} of {self} has {count(ragged.RowCells):# cell|# cells},
    but the first has {width}
  labels:
    Rows: must be equally long
    ragged.RowCells: "{count(ragged.RowCells):# cell|# cells}"
    Rows[1].RowCells: "{width:# cell|# cells}"
  help: Give every row a cell for each column.
  why: Cells are matched to columns by position, so a missing one shifts the rest.
  examples:
    pass: ["IfcTable(Rows=(IfcTableRow((IfcReal(1), IfcReal(2))), IfcTableRow((IfcReal(3), IfcReal(4)))))"]
    fail: ["IfcTable(Rows=(IfcTableRow((IfcReal(1), IfcReal(2))), IfcTableRow((IfcReal(3)))))"]

- id: IfcTable.WR2
  id_in: { IFC2X3: IfcTable.WR3 }
  title: A table has at most one heading row
  logic: express
  for: IfcTable
  let:
    headings: "[row for row in Rows if row.IsHeading]"
  require: count(headings) <= 1
  headline: Tables have several heading rows
  message: "{self} has {count(headings)} heading rows"
  labels:
    Rows: at most one heading
    headings.IsHeading: a heading
  help: Merge the headings into one row, or mark the others as data.
  why: Each column has one title.
  examples:
    pass: ["IfcTable(Rows=(IfcTableRow(IsHeading=.T.), IfcTableRow(IsHeading=.F.)))"]
    fail: ["IfcTable(Rows=(IfcTableRow(IsHeading=.T.), IfcTableRow(IsHeading=.T.)))"]
