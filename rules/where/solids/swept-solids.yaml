# Solids that are swept from a profile or a disk.

- id: IfcSweptAreaSolid.SweptAreaType
  id_in: { IFC2X3: IfcSweptAreaSolid.WR22 }
  title: A solid is swept from an AREA profile
  logic: express
  for: IfcSweptAreaSolid
  require: SweptArea.ProfileType == .AREA.
  headline: Solids are swept from profiles that are not filled
  message: the solid is swept from {SweptArea}, whose type is {SweptArea.ProfileType} and not AREA
  labels:
    SweptArea: a solid needs an AREA profile
    SweptArea.ProfileType: only an outline
  help: Set the profile's type to AREA if it is closed. To sweep an open curve, write a swept surface.
  why: Sweeping a curve gives a skin without volume, which some programs fill and others drop.
  examples:
    pass: ["@area_and_curve_profiles; IfcExtrudedAreaSolid(#11)"]
    fail:
      - "@area_and_curve_profiles; IfcExtrudedAreaSolid(#12)"
      - "@area_and_curve_profiles; IfcRevolvedAreaSolid(#12)"

- id: IfcExtrudedAreaSolid.ValidExtrusionDirection
  id_in: { IFC2X3: IfcExtrudedAreaSolid.WR31 }
  title: An extrusion leaves the plane of its profile
  logic: express
  for: IfcExtrudedAreaSolid
  require: normalise(ExtrudedDirection.DirectionRatios)[3] != 0
  headline: Extrusions run along their own profile
  message: the extrusion direction {ExtrudedDirection.DirectionRatios} lies in the plane of the profile
  labels:
    ExtrudedDirection: must leave the profile's plane
    ExtrudedDirection.DirectionRatios: z is 0
  help: >-
    Give the direction in the solid's own coordinates, usually (0, 0, 1), and turn the solid with its
    Position.
  why: A profile that is pushed along its own plane sweeps out no volume.
  examples:
    pass: ["IfcExtrudedAreaSolid(ExtrudedDirection=IfcDirection((1, 0, -0.001)))"]
    fail: ["IfcExtrudedAreaSolid(ExtrudedDirection=IfcDirection((1, 0, 0)))"]

- id: IfcRevolvedAreaSolid.AxisStartInXY
  id_in: { IFC2X3: IfcRevolvedAreaSolid.WR31 }
  title: The axis of a revolution starts in the plane of the profile
  logic: express
  for: IfcRevolvedAreaSolid
  why: Only an axis in the profile's plane makes the profile a true cross section of the solid.
  checks:
    - require: Axis.Location.Coordinates[3] == 0
      headline: Axes of revolution start off their profile's plane
      message: the axis of revolution starts at {Axis.Location.Coordinates}, off the plane of the profile
      labels:
        Axis: must lie in the profile's plane
        Axis.Location.Coordinates[3]: must be 0
      help: Give the axis in the solid's own coordinates, with z = 0, and move the solid with its Position.
    - schemas: [IFC4X3_ADD2]
      require: exists(Axis.Location) implies Axis.Location is IfcCartesianPoint
      headline: Axes of revolution start at no coordinates
      message: the axis of revolution starts at {Axis.Location}, which has no coordinates
      labels:
        Axis: must start at an IfcCartesianPoint
      help: Write the start of the axis as an IfcCartesianPoint with z = 0.
  examples:
    pass: ["IfcRevolvedAreaSolid(Axis=IfcAxis1Placement(IfcCartesianPoint((500, 0, 0))))"]
    fail:
      - IfcRevolvedAreaSolid(Axis=IfcAxis1Placement(IfcCartesianPoint((500, 0, 20))))
      - { schemas: [IFC4X3_ADD2], data: "IfcRevolvedAreaSolid(Axis=IfcAxis1Placement(IfcPointOnCurve()))" }

- id: IfcRevolvedAreaSolid.AxisDirectionInXY
  id_in: { IFC2X3: IfcRevolvedAreaSolid.WR32 }
  title: The axis of a revolution runs along the plane of the profile
  logic: express
  for: IfcRevolvedAreaSolid
  let:
    direction: Axis.Axis.DirectionRatios ?? [0, 0, 1]
  # A direction without length counts as the default.
  require: (normalise(direction) ?? [0, 0, 1])[3] == 0
  headline: Axes of revolution leave their profile's plane
  message:
    exists(Axis.Axis): the axis of revolution points along {direction}, and not along the plane of the profile
    else: the axis of revolution points along {direction} by default, and not along the plane of the profile
  labels:
    Axis: must lie in the profile's plane
    Axis.Axis.DirectionRatios[3]: must be 0
  help: Give the axis a direction with z = 0, such as (0, 1, 0), and turn the solid with its Position.
  why: Around an axis that pierces its plane, the profile slides over itself instead of sweeping a volume.
  examples:
    pass: ["IfcRevolvedAreaSolid(Axis=IfcAxis1Placement(Axis=IfcDirection((0, 1, 0))))"]
    fail:
      - IfcRevolvedAreaSolid(Axis=IfcAxis1Placement(Axis=IfcDirection((0, 1, 1))))
      - IfcRevolvedAreaSolid(Axis=IfcAxis1Placement())

- id: <entity>.CorrectProfileAssignment
  logic: express
  repeat:
    - { entity: [IfcExtrudedAreaSolidTapered, IfcRevolvedAreaSolidTapered] }
  title: The two ends of a tapered solid have matching profiles
  for: <entity>
  why: The sides join each corner of the start to its counterpart at the end, so both need the same corners.
  checks:
    - when: EndSweptArea is IfcDerivedProfileDef
      require: EndSweptArea.ParentProfile == SweptArea
      headline: Tapered solids end in an unrelated profile
      message: >-
        the tapered solid starts with {SweptArea}, but its end is derived from another profile,
        {EndSweptArea.ParentProfile}
      labels:
        EndSweptArea: must be derived from the start profile
        EndSweptArea.ParentProfile: not the start profile
      help: Make the start profile itself, and not a copy, the parent of the end profile.
    - when: EndSweptArea is not IfcDerivedProfileDef
      require: SweptArea is IfcParameterizedProfileDef and type_of(SweptArea) == type_of(EndSweptArea)
      headline: The ends of tapered solids do not match
      message: the solid tapers from {SweptArea} to {EndSweptArea}, whose corners need not correspond
      labels:
        EndSweptArea: does not match the start
        SweptArea: the start
      help: >-
        Use two parameterized profiles of the same kind, or derive the end from the start with an
        IfcDerivedProfileDef.
  examples:
    pass:
      - <entity>(IfcCircleProfileDef(Radius=50), EndSweptArea=IfcCircleProfileDef(Radius=30))
      - "#1=IfcArbitraryClosedProfileDef(); <entity>(#1, EndSweptArea=IfcDerivedProfileDef(ParentProfile=#1))"
    fail:
      - <entity>(IfcCircleProfileDef(), EndSweptArea=IfcCircleHollowProfileDef())
      - <entity>(IfcArbitraryClosedProfileDef(), EndSweptArea=IfcArbitraryClosedProfileDef())
      - <entity>(IfcCircleProfileDef(), EndSweptArea=IfcDerivedProfileDef(ParentProfile=IfcCircleProfileDef()))

- id: <entity>.DirectrixBounded
  logic: express
  repeat:
    - { schemas: [IFC4, IFC4X3_ADD2], entity: IfcSweptDiskSolid, sample: IfcSweptDiskSolid, start: 0, end: 9 }
    - { schemas: IFC4, entity: IfcFixedReferenceSweptAreaSolid, sample: IfcFixedReferenceSweptAreaSolid, start: 0, end: 9 }
    - { schemas: IFC4, entity: IfcSurfaceCurveSweptAreaSolid, sample: IfcSurfaceCurveSweptAreaSolid, start: 0, end: 9 }
    - entity: IfcDirectrixCurveSweptAreaSolid
      sample: IfcFixedReferenceSweptAreaSolid
      start: IfcLengthMeasure(0)
      end: IfcLengthMeasure(9)
  title: A sweep along a curve has a start and an end
  for: <entity>
  require: Directrix is IfcBoundedCurve | IfcConic or (exists(StartParam) and exists(EndParam))
  headline: Sweeps have no start or end
  message: the sweep follows {Directrix}, which has no ends, and does not say where it starts and stops
  labels:
    Directrix: has no ends
  help: Set both StartParam and EndParam, or trim the curve.
  why: The solid would be infinitely long.
  examples:
    pass:
      - "@curves_2d_3d; <sample>(Directrix=#3)"
      - "@endless_line; <sample>(Directrix=#4, StartParam=<start>, EndParam=<end>)"
    fail: ["@endless_line; <sample>(Directrix=#4, StartParam=<start>)"]

- id: IfcSweptDiskSolid.DirectrixDim
  id_in: { IFC2X3: IfcSweptDiskSolid.WR1 }
  title: A disk is swept along a 3D curve
  logic: express
  for: IfcSweptDiskSolid
  require: Directrix.Dim == 3
  headline: Bars or pipes follow a 2D path
  message: the path of the bar or pipe, {Directrix}, is a {Directrix.Dim}D curve
  labels:
    Directrix: must be 3D
  help: Write the path with three coordinates, even where it is flat.
  why: The solid has no placement of its own, so the path alone says where it lies in space.
  examples:
    pass: ["@curves_2d_3d; IfcSweptDiskSolid(#3)"]
    fail: ["@curves_2d_3d; IfcSweptDiskSolid(#2)"]

- id: IfcSweptDiskSolid.InnerRadiusSize
  id_in: { IFC2X3: IfcSweptDiskSolid.WR2 }
  title: The bore of a swept pipe is smaller than the pipe
  logic: express
  for: IfcSweptDiskSolid
  require: InnerRadius < Radius
  headline: Pipes have no wall
  message: inner radius {InnerRadius} leaves no wall in a pipe of outer radius {Radius}
  labels:
    InnerRadius: must be less than {Radius}
  help: Reduce the inner radius. Check that it is not a diameter, and that the two are not swapped.
  why: The solid is the ring between the two circles.
  mended_by: modeller
  examples:
    pass: ["IfcSweptDiskSolid(Radius=25, InnerRadius=22)", "IfcSweptDiskSolid(Radius=25)"]
    fail: ["IfcSweptDiskSolid(Radius=25, InnerRadius=25)"]

- id: IfcSweptDiskSolidPolygonal.CorrectRadii
  title: A bar is bent no tighter than its own radius
  logic: express
  for: IfcSweptDiskSolidPolygonal
  require: FilletRadius >= Radius
  headline: Bars or pipes are bent too tightly
  message: bend radius {FilletRadius} is too tight for a bar or pipe of radius {Radius}
  labels:
    FilletRadius: at least {Radius}
  help: Increase the bend radius, which is measured to the centre line, to {Radius} or more.
  why: On the inside of a tighter bend the solid passes through itself.
  mended_by: modeller
  examples:
    pass: ["IfcSweptDiskSolidPolygonal(Radius=8, FilletRadius=8)"]
    fail: ["IfcSweptDiskSolidPolygonal(Radius=8, FilletRadius=5)"]

- id: IfcSweptDiskSolidPolygonal.DirectrixIsPolyline
  title: A polygonal sweep follows a plain run of points
  logic: express
  for: IfcSweptDiskSolidPolygonal
  require: Directrix is IfcPolyline or (Directrix is IfcIndexedPolyCurve and not exists(Directrix.Segments))
  headline: Polygonal sweeps follow the wrong kind of path
  message: the path of the polygonal sweep, {Directrix}, is not a plain run of points
  labels:
    Directrix: must be a polyline
  help: Use an IfcPolyline or an IfcIndexedPolyCurve without Segments. For a path with arcs, use IfcSweptDiskSolid.
  why: This solid rounds the corners itself, so its path has straight pieces only.
  examples:
    pass: ["IfcSweptDiskSolidPolygonal(IfcPolyline())", "IfcSweptDiskSolidPolygonal(IfcIndexedPolyCurve())"]
    fail:
      - IfcSweptDiskSolidPolygonal(IfcCircle())
      - IfcSweptDiskSolidPolygonal(IfcIndexedPolyCurve(Segments=(IfcArcIndex((1, 2, 3)))))
