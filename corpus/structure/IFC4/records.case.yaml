format_version: 5
about: >-
  Faults of syntax and schema. Each gives one finding, and what uses the broken record gives none.
golden: false
errors:
  schema.attribute-count:
    - at: IfcRectangleProfileDef "Too few attributes" in column "Too few attributes" 1B3g54BWPFduZ5BmeIoSQx
      says: IfcRectangleProfileDef has 4 values, but takes 5 in IFC4
      id: 554c2c30d5c19668
      values: 26214
  schema.reference:
    - at: IfcRectangleProfileDef "Missing placement" in column "Missing placement" 0GsisNF$TDNf2Fdc$t2riN
      says: 'Position of IfcRectangleProfileDef refers to #…, which is not in the file'
      id: cfdd5e7b7152b897
      values: 31928
  schema.type:
    - at: IfcRectangleProfileDef "Text for a length" in column "Text for a length" 3uR4KmXXH3awtJ7lfJ3Rx3
      says: XDim of IfcRectangleProfileDef holds the string '200' where a real number (IfcPositiveLengthMeasure) belongs
      id: 94e5d91b6c3653e0
      values: 8762
  syntax.number:
    - at: IfcRectangleProfileDef "Undefined number" in column "Undefined number" 0MIhZtYO14QAPLJhys1Qn7
      says: '"-1.#IND" is not a number: the exporter wrote an undefined value'
      id: 51c267ad0f75b5fb
      fault: 58a765364941
      values: 8762
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
undecided:
  # Whether an undefined number is positive cannot be said.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcRectangleProfileDef "Text for a length" and 1 more
      says: '-1.#IND cannot be read'
      id: 25037c8c93ee
      values: 17524
