# An IDS can ask for a value in one data type only, and programs choose among several.
- id: building.<id>
  title: <name> is <words>
  repeat:
    - id: remark
      name: Remark
      words: the text, with its apostrophe and backslash
      types: IfcLabel | IfcText | IfcIdentifier
      test: value == 'Owner''s choice; see A\B'
    - { id: coats, name: Coats, words: the whole number 3, types: IfcInteger | IfcCountMeasure, test: value == 3 }
    - { id: inspected, name: Inspected, words: the truth value true, types: IfcBoolean | IfcLogical, test: value == true }
    - { id: clearance, name: Clearance, words: the length 1.25 m, types: IfcLengthMeasure, test: abs(value - 1.25) <= 0.0001 }
    - { id: painted-area, name: Painted area, words: the area 12.5 m², types: IfcAreaMeasure, test: abs(value - 12.5) <= 0.001 }
  for: IfcWall
  let:
    value: property('Site data', '<name>')
  require: if value is <types> then (<test>) ?? false else false
  message: "it is {if exists(value) then type_of(value) else 'not'} {value ?? 'given':plain}"
  help: Export the property with its value, in a data type of its kind.
