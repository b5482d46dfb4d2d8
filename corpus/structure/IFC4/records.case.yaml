format_version: 3
about: >-
  Faults of syntax and schema. Each gives one finding, and what uses the broken record gives none.
errors:
  schema.attribute-count:
    - at: IfcRectangleProfileDef "Too few attributes" in column "Too few attributes" 1B3g54BWPFduZ5BmeIoSQx
      says: IfcRectangleProfileDef has 4 values, but takes 5 in IFC4
      id: 63908ae3b3391eaf
  schema.reference:
    - at: IfcRectangleProfileDef "Missing placement" in column "Missing placement" 0GsisNF$TDNf2Fdc$t2riN
      says: 'Position of IfcRectangleProfileDef refers to #…, which is not in the file'
      id: 82c2e57a5adffb00
  schema.type:
    - at: IfcRectangleProfileDef "Text for a length" in column "Text for a length" 3uR4KmXXH3awtJ7lfJ3Rx3
      says: XDim of IfcRectangleProfileDef holds the string '200' where a real number (IfcPositiveLengthMeasure) belongs
      id: 1e094d064e338195
  syntax.number:
    - at: IfcRectangleProfileDef "Undefined number" in column "Undefined number" 0MIhZtYO14QAPLJhys1Qn7
      says: '"-1.#IND" is not a number: the exporter wrote an undefined value'
      id: cfecf96008f146a3
      fault: 58a765364941
undecided:
  # Whether an undefined number is positive cannot be said.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcRectangleProfileDef "Text for a length" and 1 more
      says: '-1.#IND cannot be read'
      id: 82ebbe921c3f
