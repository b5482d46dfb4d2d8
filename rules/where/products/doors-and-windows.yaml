# The parameters of linings and panels.

# IFC4 turned these rules round and kept their labels: IFC2X3 wants a depth for each thickness.
- id: <entity>.<label>
  title: A <given> comes with a <needed>
  logic: express
  repeat:
    - { schemas: [IFC2X3], entity: [IfcDoorLiningProperties, IfcWindowLiningProperties], label: WR31,
        given: LiningThickness, needed: LiningDepth }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: [IfcDoorLiningProperties, IfcWindowLiningProperties], label: WR31,
        given: LiningDepth, needed: LiningThickness }
    - { schemas: [IFC2X3], entity: IfcDoorLiningProperties, label: WR32,
        given: ThresholdThickness, needed: ThresholdDepth }
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcDoorLiningProperties, label: WR32,
        given: ThresholdDepth, needed: ThresholdThickness }
  for: <entity>
  require: exists(<given>) implies exists(<needed>)
  headline: Door or window parts lack a dimension that another needs
  message: "{self} has a <given> of {<given>} but no <needed>"
  labels:
    <needed>: <needed> is unset
    <given>: this needs it
  help: Give the <needed> too, or leave both unset.
  why: A program that builds the frame from its parameters cannot make a section from this one dimension.
  mended_by: modeller
  examples:
    pass: ["<entity>(<given>=50, <needed>=50)", "<entity>(<needed>=50)"]
    fail: ["<entity>(<given>=50)"]

- id: IfcDoorLiningProperties.<label>
  title: A door's <part> has both <one> and <other>, or neither
  logic: express
  repeat:
    - { label: WR33, part: transom, one: TransomThickness, other: TransomOffset }
    - { label: WR34, part: casing, one: CasingThickness, other: CasingDepth }
  for: IfcDoorLiningProperties
  let:
    missing: if exists(<one>) then '<other>' else '<one>'
  require: exists(<one>) == exists(<other>)
  headline: Door parts have only one of two dimensions
  message: the <part> of {self} lacks its {missing}
  labels:
    <one>: <one> is {<one>}
    <other>: <other> is {<other>}
  help: Give the {missing} too, or leave both unset if the door has no <part>.
  why: It takes both values to build the <part>.
  mended_by: modeller
  examples:
    pass: ["IfcDoorLiningProperties(<one>=20, <other>=80)", "IfcDoorLiningProperties()"]
    fail: ["IfcDoorLiningProperties(<one>=20)", "IfcDoorLiningProperties(<other>=80)"]

- id: IfcWindowLiningProperties.<label>
  title: A window with a Second<bar>Offset has a First<bar>Offset
  logic: express
  repeat:
    - { label: WR32, bar: Transom, noun: transom }
    - { label: WR33, bar: Mullion, noun: mullion }
  for: IfcWindowLiningProperties
  require: exists(Second<bar>Offset) implies exists(First<bar>Offset)
  headline: Windows place a second bar without a first
  message: "{self} places a second <noun> at {Second<bar>Offset} but no first"
  labels:
    First<bar>Offset: First<bar>Offset is unset
    Second<bar>Offset: the second
  help: If there is only one, give its position as First<bar>Offset.
  why: The second bar is read only in a window that the first has already divided.
  examples:
    pass: ["IfcWindowLiningProperties(First<bar>Offset=0.3, Second<bar>Offset=0.6)"]
    fail: ["IfcWindowLiningProperties(Second<bar>Offset=0.6)"]

- id: <element><part>Properties.<label>
  title: An <element><part>Properties belongs to a type for <element>
  logic: express
  repeat:
    - { element: IfcDoor, part: Lining, label: WR35 }
    - { element: IfcDoor, part: Panel, label: WR31, schemas: [IFC2X3] }
    - { element: IfcWindow, part: Lining, label: WR34 }
    - { element: [IfcDoor, IfcWindow], part: Panel, label: ApplicableToType, schemas: [IFC4, IFC4X3_ADD2] }
  for: <element><part>Properties
  let:
    wanted: if schema == 'IFC2X3' then '<element>Style' else '<element>Type'
  checks:
    - require: not is_empty(DefinesType)
      headline: Door or window details belong to no type
      message: "{self} belongs to no {wanted}"
      labels:
        self: no type lists this
      help: List it in the HasPropertySets of the {wanted}, not on the occurrence; or delete it.
    - each: type in DefinesType
      require: type is <element>Type | <element>Style
      headline: Door or window details belong to the wrong kind of type
      message: "{self} belongs to {type}, which is not an {wanted}"
      labels:
        self: only for an {wanted}
        type.HasPropertySets: listed here
      help: Export the type as {wanted}, or remove these parameters from it.
  why: The parameters mean something only together with the way of opening that the type states.
  examples:
    pass:
      - "<element>Type(HasPropertySets=(<element><part>Properties()))"
      - "<element>Style(HasPropertySets=(<element><part>Properties()))"
    fail:
      - "<element><part>Properties()"
      - "IfcWallType(HasPropertySets=(<element><part>Properties()))"
      - "#1=<element><part>Properties(); <element>Type(HasPropertySets=(#1)); IfcWallType(HasPropertySets=(#1))"
