# Latitudes and longitudes: degrees, minutes, seconds and, if given, millionths of a second.

- id: IfcCompoundPlaneAngleMeasure.WR1
  title: The degrees of an angle stay within one turn
  schemas: [IFC2X3]
  logic: express
  for: IfcCompoundPlaneAngleMeasure
  require: -360 <= self[1] < 360
  headline: Angles exceed a full turn
  message: "{attribute} of {owner} has {self[1]} degrees, which is a full turn or more"
  labels:
    self: degrees run from -360 to 359
  help: Correct the site's position. Latitudes lie within ±90°, and longitudes within ±180°.
  why: An angle beyond a full turn names no place, and usually holds a value in another unit.
  mended_by: modeller
  examples:
    pass: ["IfcSite(RefLongitude=(-360, 0, 0))"]
    fail: ["IfcSite(RefLongitude=(360, 0, 0))"]

- id: IfcCompoundPlaneAngleMeasure.<label>
  logic: express
  repeat:
    - { label: WR2, place: 2, parts: minutes, whole: degree, good: "48, -60, 0", bad: "48, 60, 0" }
    - { label: WR3, place: 3, parts: seconds, whole: minute, good: "48, 0, -60", bad: "48, 8, 60" }
  title: The <parts> of an angle stay within one <whole>
  schemas: [IFC2X3]
  for: IfcCompoundPlaneAngleMeasure
  require: -60 <= self[<place>] < 60
  headline: The minutes or seconds of angles are out of range
  message: "{attribute} of {owner} has {self[<place>]} <parts>, which is a whole <whole> or more"
  labels:
    self: <parts> run from -60 to 59
  help: Carry every 60 <parts> over into a <whole>.
  why: A <whole> has 60 <parts>. More than that usually means that decimal digits were copied unconverted.
  examples:
    pass: ["IfcSite(RefLatitude=(<good>))"]
    fail: ["IfcSite(RefLatitude=(<bad>))"]

- id: IfcCompoundPlaneAngleMeasure.<label>
  logic: express
  repeat:
    - { label: MinutesInRange, place: 2, parts: minutes, whole: degree, limit: 60, bad: "-48, -60, 0" }
    - { label: SecondsInRange, place: 3, parts: seconds, whole: minute, limit: 60, bad: "48, 8, 60" }
    - label: MicrosecondsInRange
      place: 4
      parts: millionths
      whole: second
      limit: 1000000
      bad: 48, 8, 13, 1000000
  title: The <parts> of an angle stay within one <whole>
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcCompoundPlaneAngleMeasure
  require: abs(self[<place>]) < <limit>
  headline: The minutes or seconds of angles are out of range
  message: "{attribute} of {owner} has {self[<place>]} <parts>, which is a whole <whole> or more"
  labels:
    self: <parts> must be fewer than <limit>
  help: Carry every <limit> <parts> over into a <whole>.
  why: A <whole> has <limit> <parts>. More than that usually means a slip in converting from decimal degrees.
  examples:
    pass: ["IfcSite(RefLatitude=(48, 59, 59, 999999))", "IfcSite(RefLatitude=(-48, -59, -59))"]
    fail: ["IfcSite(RefLatitude=(<bad>))"]

- id: IfcCompoundPlaneAngleMeasure.ConsistentSign
  id_in: { IFC2X3: IfcCompoundPlaneAngleMeasure.WR4 }
  title: All parts of an angle have the same sign
  logic: express
  for: IfcCompoundPlaneAngleMeasure
  let:
    # IFC2X3 does not look at the millionths.
    parts: slice(self, 1, if schema == 'IFC2X3' then 3 else 4)
  require: min(parts) >= 0 or max(parts) <= 0
  headline: Angles mix positive and negative parts
  message: "{attribute} of {owner} is {self}, which mixes positive and negative parts"
  labels:
    self: needs one sign throughout
  help: For a place south or west, write every part as negative, as in (-71, -3, -35).
  why: The parts are added up, so mixed signs give a different place from the one that was meant.
  examples:
    pass:
      - IfcSite(RefLongitude=(-71, 0, -35))
      - { schemas: [IFC2X3], data: "IfcSite(RefLongitude=(-71, -3, -35, 500))" }
    fail:
      - IfcSite(RefLongitude=(-71, 3, 35))
      - { schemas: [IFC4, IFC4X3_ADD2], data: "IfcSite(RefLongitude=(-71, -3, -35, 500))" }
