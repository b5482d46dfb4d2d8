# C, L, T, U and Z sections.

- id: IfcCShapeProfileDef.ValidGirth
  id_in: { IFC2X3: IfcCShapeProfileDef.WR1 }
  title: The lips of a C section do not meet
  logic: express
  for: IfcCShapeProfileDef
  require: Girth < Depth / 2
  headline: The lips of C sections meet
  message: two lips {Girth} long close the opening of a C section {Depth} deep
  labels:
    Girth: must be less than {Depth / 2}, half the depth
  help: Make the lips shorter than {Depth / 2}, or use a hollow rectangle for a closed section.
  why: Lips that meet or overlap give an outline that touches or crosses itself.
  mended_by: modeller
  examples:
    pass: ["IfcCShapeProfileDef(Depth=200, Girth=20)"]
    fail: ["IfcCShapeProfileDef(Depth=200, Girth=100)"]

- id: IfcCShapeProfileDef.ValidWallThickness
  id_in: { IFC2X3: IfcCShapeProfileDef.WR3 }
  title: The wall of a C section leaves its inside open
  logic: express
  for: IfcCShapeProfileDef
  let:
    limit: min(Width, Depth) / 2
  require: WallThickness < limit
  headline: The walls of C sections fill them
  message: wall thickness {WallThickness} fills the inside of a {Depth:plain} × {Width} C section
  labels:
    WallThickness: must be less than {limit}, half the shorter side
  help: Make the wall thinner than {limit}, or enlarge the section.
  why: Opposite walls that meet or overlap give an outline that crosses itself.
  mended_by: modeller
  examples:
    pass: ["IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=2)"]
    fail:
      - IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=30)
      - IfcCShapeProfileDef(Depth=40, Width=60, WallThickness=20)

- id: IfcCShapeProfileDef.ValidInternalFilletRadius
  title: The bends of a C section fit between its walls
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcCShapeProfileDef
  let:
    half_side: min(Width, Depth) / 2
  require: InternalFilletRadius + WallThickness <= half_side
  headline: The bends of C sections do not fit between their walls
  message: >-
    bend radius {InternalFilletRadius} does not fit inside a {Depth:plain} × {Width} C section with
    walls {WallThickness} thick
  labels:
    InternalFilletRadius: there is room for {max(half_side - WallThickness, 0)}
  help: Reduce the bend radius or the wall thickness, so that together they are at most {half_side}.
  why: Neighbouring bends of a larger radius overlap.
  mended_by: modeller
  examples:
    pass: ["IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=2, InternalFilletRadius=28)"]
    fail: ["IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=2, InternalFilletRadius=29)"]

# Unlike its successor, this rule makes no allowance for the wall.
- id: IfcCShapeProfileDef.WR2
  title: The bend radius of a C section is at most half its shorter side
  schemas: [IFC2X3]
  logic: express
  for: IfcCShapeProfileDef
  let:
    limit: min(Width, Depth) / 2
  require: InternalFilletRadius <= limit
  headline: The bends of C sections are too wide
  message: bend radius {InternalFilletRadius} does not fit a {Depth:plain} × {Width} C section
  labels:
    InternalFilletRadius: at most {limit}, half the shorter side
  help: Reduce the bend radius. Between the walls there is room for {max(limit - WallThickness, 0)}.
  why: Neighbouring bends of a larger radius overlap.
  mended_by: modeller
  examples:
    pass: ["IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=2, InternalFilletRadius=30)"]
    fail: ["IfcCShapeProfileDef(Depth=200, Width=60, WallThickness=2, InternalFilletRadius=31)"]

- id: IfcLShapeProfileDef.ValidThickness
  title: The legs of an angle are longer than they are thick
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcLShapeProfileDef
  let:
    shorter_leg: min(Depth, Width ?? Depth)
  require: Thickness < shorter_leg
  headline: Angles are thicker than their legs are long
  message: an angle {Thickness} thick has a leg that is only {shorter_leg} long
  labels:
    Thickness: must be less than {shorter_leg}
  help: Make the angle thinner than {shorter_leg}, or use a rectangular profile for a flat bar.
  why: Each leg must stand out from the other, or the outline folds back on itself.
  mended_by: modeller
  examples:
    pass: ["IfcLShapeProfileDef(Depth=100, Width=50, Thickness=8)", "IfcLShapeProfileDef(Depth=100, Thickness=8)"]
    fail: ["IfcLShapeProfileDef(Depth=100, Width=50, Thickness=50)", "IfcLShapeProfileDef(Depth=8, Thickness=10)"]

- id: IfcLShapeProfileDef.<label>
  logic: express
  repeat:
    - { label: WR21, Length: Depth, leg: upright }
    - { label: WR22, Length: Width, leg: horizontal }
  title: The <leg> leg of an angle is longer than it is thick
  schemas: [IFC2X3]
  for: IfcLShapeProfileDef
  require: Thickness < <Length>
  headline: Angles are thicker than a leg is long
  message: an angle {Thickness} thick has its <leg> leg only {<Length>} long
  labels:
    Thickness: must be less than {<Length>}
  help: Make the angle thinner than {<Length>}, or use a rectangular profile for a flat bar.
  why: Each leg must stand out from the other, or the outline folds back on itself.
  mended_by: modeller
  examples:
    pass: ["IfcLShapeProfileDef(<Length>=50, Thickness=8)"]
    fail: ["IfcLShapeProfileDef(<Length>=50, Thickness=50)"]

- id: IfcTShapeProfileDef.ValidFlangeThickness
  id_in: { IFC2X3: IfcTShapeProfileDef.WR1 }
  title: The flange of a T section leaves room for a web
  logic: express
  for: IfcTShapeProfileDef
  require: FlangeThickness < Depth
  headline: The flanges of T sections leave no web
  message: a flange {FlangeThickness} thick leaves no web in a T section {Depth} deep
  labels:
    FlangeThickness: must be less than the depth, {Depth}
  help: Make the flange thinner than {Depth}, or use a rectangular profile for a flat bar.
  why: The depth includes the flange, so the web is what remains of it.
  mended_by: modeller
  examples:
    pass: ["IfcTShapeProfileDef(Depth=100, FlangeThickness=11)"]
    fail: ["IfcTShapeProfileDef(Depth=100, FlangeThickness=100)"]

- id: <entity>.ValidWebThickness
  id_in: { IFC2X3: <entity>.<label> }
  logic: express
  repeat:
    - { entity: IfcTShapeProfileDef, label: WR2, section: T section }
    - { entity: IfcUShapeProfileDef, label: WR22, section: channel }
  title: The web of a <section> is thinner than the section is wide
  for: <entity>
  require: WebThickness < FlangeWidth
  headline: The webs of sections leave no flange
  message: a web {WebThickness} thick leaves no flange on a <section> {FlangeWidth} wide
  labels:
    WebThickness: must be less than the flange width, {FlangeWidth}
  help: Make the web thinner than {FlangeWidth}, or use a rectangular profile for a flat bar.
  why: The flange width includes the web, and the flange must stand out from it.
  mended_by: modeller
  examples:
    pass: ["<entity>(FlangeWidth=75, WebThickness=8.5)"]
    fail: ["<entity>(FlangeWidth=75, WebThickness=75)"]

- id: <entity>.ValidFlangeThickness
  id_in: { IFC2X3: <entity>.WR21 }
  logic: express
  repeat:
    - { entity: IfcUShapeProfileDef, section: channel }
    - { entity: IfcZShapeProfileDef, section: Z section }
  title: The flanges of a <section> leave room for a web
  for: <entity>
  require: FlangeThickness < Depth / 2
  headline: The flanges of sections leave no web
  message: two flanges {FlangeThickness} thick leave no web in a <section> {Depth} deep
  labels:
    FlangeThickness: must be less than {Depth / 2}, half the depth
  help: Make the flanges thinner than {Depth / 2}, or the section deeper than {2 * FlangeThickness}.
  why: The depth includes both flanges, so the web is what remains of it.
  mended_by: modeller
  examples:
    pass: ["<entity>(Depth=200, FlangeThickness=11.5)"]
    fail: ["<entity>(Depth=200, FlangeThickness=100)"]
