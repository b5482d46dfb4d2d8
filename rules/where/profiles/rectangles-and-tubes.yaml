# Rounded rectangles and hollow sections.

- id: IfcRoundedRectangleProfileDef.ValidRadius
  id_in: { IFC2X3: IfcRoundedRectangleProfileDef.WR31 }
  title: The corner radius is at most half the shorter side
  logic: express
  for: IfcRoundedRectangleProfileDef
  let:
    limit: min(XDim, YDim) / 2
  require: RoundingRadius <= limit
  headline: Corner radii do not fit their rectangles
  message: corner radius {RoundingRadius} does not fit a {XDim:plain} × {YDim} rectangle
  labels:
    RoundingRadius: at most {limit}, half the shorter side
  help: Reduce the radius to {limit} or less, or make both sides at least {2 * RoundingRadius}.
  why: Arcs wider than half a side overlap, so each program repairs the shape in its own way.
  mended_by: modeller
  examples:
    pass: ["IfcRoundedRectangleProfileDef(XDim=200, YDim=100, RoundingRadius=50)"]
    fail:
      - IfcRoundedRectangleProfileDef(XDim=200, YDim=100, RoundingRadius=60)
      - IfcRoundedRectangleProfileDef(XDim=100, YDim=200, RoundingRadius=50.001)

- id: IfcRectangleHollowProfileDef.ValidWallThickness
  id_in: { IFC2X3: IfcRectangleHollowProfileDef.WR31 }
  title: The walls of a rectangular tube leave a hole
  logic: express
  for: IfcRectangleHollowProfileDef
  let:
    limit: min(XDim, YDim) / 2
  require: WallThickness < limit
  headline: The walls of rectangular tubes leave no hole
  message: wall thickness {WallThickness} leaves no hole in a {XDim:plain} × {YDim} tube
  labels:
    WallThickness: must be less than {limit}, half the shorter side
  help: Make the wall thinner than {limit}, or use a solid rectangular profile.
  why: Opposite walls that meet or overlap turn the hole inside out, and the section has no defined area.
  mended_by: modeller
  examples:
    pass: ["IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=49)"]
    fail:
      - IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=50)
      - IfcRectangleHollowProfileDef(XDim=100, YDim=200, WallThickness=60)

- id: IfcRectangleHollowProfileDef.ValidOuterRadius
  id_in: { IFC2X3: IfcRectangleHollowProfileDef.WR32 }
  title: The outer corner radius of a tube is at most half its shorter side
  logic: express
  for: IfcRectangleHollowProfileDef
  let:
    limit: min(XDim, YDim) / 2
  require: OuterFilletRadius <= limit
  headline: The outer corners of tubes are too wide
  message: outer corner radius {OuterFilletRadius} does not fit a {XDim:plain} × {YDim} tube
  labels:
    OuterFilletRadius: at most {limit}, half the shorter side
  help: Reduce the outer radius to {limit} or less.
  why: Arcs wider than half a side overlap, so the outside of the tube crosses itself.
  mended_by: modeller
  examples:
    pass:
      - IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=8, OuterFilletRadius=50)
      - IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=8)
    fail: ["IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=8, OuterFilletRadius=51)"]

- id: IfcRectangleHollowProfileDef.ValidInnerRadius
  id_in: { IFC2X3: IfcRectangleHollowProfileDef.WR33 }
  title: The inner corner radius of a tube is at most half the shorter side of its hole
  logic: express
  for: IfcRectangleHollowProfileDef
  let:
    half_side: min(XDim, YDim) / 2
    limit: half_side - WallThickness
  require: InnerFilletRadius + WallThickness <= half_side
  headline: The inner corners of tubes are too wide
  message: >-
    inner corner radius {InnerFilletRadius} does not fit inside a {XDim:plain} × {YDim} tube with
    walls {WallThickness} thick
  labels:
    InnerFilletRadius: the hole has room for {max(limit, 0)}
  help: >-
    Reduce the inner radius or the wall thickness, so that together they are at most {half_side}.
  why: Arcs wider than half a side of the hole overlap, so the inside of the tube crosses itself.
  mended_by: modeller
  examples:
    pass:
      - IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=8, InnerFilletRadius=42)
      - IfcRectangleHollowProfileDef(XDim=0.3, YDim=0.3, WallThickness=0.1, InnerFilletRadius=0.05)
    fail: ["IfcRectangleHollowProfileDef(XDim=200, YDim=100, WallThickness=8, InnerFilletRadius=43)"]

- id: IfcCircleHollowProfileDef.WR1
  title: The wall of a round tube leaves a hole
  logic: express
  for: IfcCircleHollowProfileDef
  require: WallThickness < Radius
  headline: The walls of round tubes leave no hole
  message: wall thickness {WallThickness} leaves no hole in a tube of radius {Radius}
  labels:
    WallThickness: must be less than the radius
    Radius: the outer radius
  help: Make the wall thinner than {Radius}, or use a solid round profile.
  why: The hole's radius is the outer radius less the wall, and a circle needs a radius above zero.
  mended_by: modeller
  examples:
    pass: ["IfcCircleHollowProfileDef(Radius=50, WallThickness=5)"]
    fail: ["IfcCircleHollowProfileDef(Radius=5, WallThickness=5)"]
