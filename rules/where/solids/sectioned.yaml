# Spines, solids and surfaces that pass through a series of cross sections.

- id: <entity>.CorrespondingSectionPositions
  id_in: { IFC2X3: <entity>.WR1 }
  logic: express
  repeat:
    - { entity: IfcSectionedSpine, place: IfcAxis2Placement3D() }
    - { entity: [IfcSectionedSolidHorizontal, IfcSectionedSurface], place: IfcAxis2PlacementLinear() }
  title: Each cross section has one position
  for: <entity>
  require: count(CrossSections) == count(CrossSectionPositions)
  headline: Cross sections do not each have one position
  message: there are {count(CrossSections)} cross sections but {count(CrossSectionPositions)} positions for them
  labels:
    CrossSectionPositions: needs one for each section
    CrossSections: "{count(CrossSections):# section|# sections}"
  help: List one position for each section, and repeat a profile that is used at several positions.
  why: The two lists are read in step, so with unequal lengths sections land in the wrong place or nowhere.
  examples:
    pass: ["@area_and_curve_profiles; <entity>(CrossSections=(#11, #11), CrossSectionPositions=(<place>, <place>))"]
    fail: ["@area_and_curve_profiles; <entity>(CrossSections=(#11, #11, #11), CrossSectionPositions=(<place>, <place>))"]

- id: <entity>.ConsistentProfileTypes
  id_in: { IFC2X3: <entity>.WR2 }
  logic: express
  repeat:
    - { entity: IfcSectionedSpine, sample: IfcSectionedSpine }
    - { entity: IfcSectionedSolid, sample: IfcSectionedSolidHorizontal }
  title: The cross sections are all areas or all curves
  for: <entity>
  let:
    stray: profiles_unlike_first(CrossSections)[1]
  require: not exists(stray)
  headline: Cross sections mix areas and curves
  message: >-
    cross section {position(CrossSections, stray)}, {stray}, has the type {stray.ProfileType}, while
    the first has {CrossSections[1].ProfileType}
  labels:
    CrossSections[position(CrossSections, stray)]: unlike the first section
    stray.ProfileType: should be {CrossSections[1].ProfileType}
  help: "Give every section the same type: AREA for a solid, CURVE for a surface."
  why: The shape cannot be a solid at one section and a mere skin at the next.
  examples:
    pass: ["@area_and_curve_profiles; <sample>(CrossSections=(#11, #11))"]
    fail: ["@area_and_curve_profiles; <sample>(CrossSections=(#11, #11, #12))"]

- id: <entity>.<label>
  id_in: { IFC2X3: <entity>.WR3 }
  logic: express
  repeat:
    - { entity: IfcSectionedSpine, label: SpineCurveDim, Path: SpineCurve, sample: IfcSectionedSpine }
    - { entity: IfcSectionedSolid, label: DirectrixIs3D, Path: Directrix, sample: IfcSectionedSolidHorizontal }
    - { entity: IfcSectionedSurface, label: DirectrixIs3D, Path: Directrix, sample: IfcSectionedSurface }
  title: Cross sections are strung along a 3D curve
  for: <entity>
  require: <Path>.Dim == 3
  headline: Cross sections follow a 2D curve
  message: the cross sections follow {<Path>}, which is a {<Path>.Dim}D curve
  labels:
    <Path>: must be 3D
  help: Write the curve in three dimensions, even where it is level.
  why: The curve carries the shape through space between the sections, so it needs heights.
  examples:
    pass: ["@curves_2d_3d; <sample>(IfcCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#3))))"]
    fail: ["@curves_2d_3d; <sample>(IfcCompositeCurve((IfcCompositeCurveSegment(ParentCurve=#2))))"]

- id: <entity>.SectionsSameType
  logic: express
  repeat:
    - { entity: IfcSectionedSolid, sample: IfcSectionedSolidHorizontal }
    - { entity: IfcSectionedSurface, sample: IfcSectionedSurface }
  title: The cross sections are all the same kind of profile
  for: <entity>
  let:
    stray: first(section for section in CrossSections if type_of(section) != type_of(CrossSections[1]))
  require: not exists(stray)
  headline: Cross sections mix kinds of profile
  message: >-
    cross section {position(CrossSections, stray)} is {stray}, while the first is an
    {type_of(CrossSections[1])}
  labels:
    CrossSections[position(CrossSections, stray)]: another kind of profile
  help: Use one kind of profile throughout, or split the shape where the kind changes.
  why: Between two sections each point moves to its counterpart, which only profiles of one kind have.
  mended_by: modeller
  examples:
    pass: ["<sample>(CrossSections=(IfcCircleProfileDef(Radius=5), IfcCircleProfileDef(Radius=9)))"]
    fail: ["<sample>(CrossSections=(IfcCircleProfileDef(), IfcCircleHollowProfileDef()))"]

- id: IfcSectionedSolidHorizontal.NoLongitudinalOffsets
  title: The sections of a solid are not offset along its curve
  logic: express
  for: IfcSectionedSolidHorizontal
  let:
    shifted: "[place.Location for place in CrossSectionPositions if exists(place.Location.OffsetLongitudinal)]"
  require: is_empty(shifted)
  headline: Cross sections are offset along their curve
  message: "sections are placed with an offset along the curve: {shifted}"
  labels:
    CrossSectionPositions: may not be offset along the curve
    shifted.OffsetLongitudinal: must be unset
  help: Place each section by its distance along the curve, and leave OffsetLongitudinal unset, not 0.
  why: An offset along the tangent takes a section off its station, which makes the order of sections uncertain.
  examples:
    pass:
      - |
        #1=IfcAxis2PlacementLinear(IfcPointByDistanceExpression(OffsetLateral=2));
        IfcSectionedSolidHorizontal(CrossSectionPositions=(#1, IfcAxis2PlacementLinear()))
    fail:
      - |
        #1=IfcAxis2PlacementLinear(IfcPointByDistanceExpression(OffsetLongitudinal=2));
        IfcSectionedSolidHorizontal(CrossSectionPositions=(#1, IfcAxis2PlacementLinear()))

- id: IfcSectionedSurface.NoOffsets
  title: The sections of a surface stand on its curve
  logic: express
  for: IfcSectionedSurface
  let:
    shifted: >-
      [point for point in CrossSectionPositions.Location
       if exists(point.OffsetLateral ?? point.OffsetVertical ?? point.OffsetLongitudinal)]
  require: is_empty(shifted)
  headline: Cross sections are offset from their curve
  message: "sections are placed with an offset from the curve: {shifted}"
  labels:
    CrossSectionPositions: must lie on the curve
    shifted: has an offset
  help: Leave the three offsets unset, not 0, and move the profile within its own plane instead.
  why: The surface is swept along the curve itself, which an offset section would leave.
  examples:
    pass:
      - |
        #1=IfcAxis2PlacementLinear(IfcPointByDistanceExpression());
        IfcSectionedSurface(CrossSectionPositions=(#1, IfcAxis2PlacementLinear()))
    fail:
      - |
        #1=IfcAxis2PlacementLinear(IfcPointByDistanceExpression(OffsetVertical=0));
        IfcSectionedSurface(CrossSectionPositions=(#1, IfcAxis2PlacementLinear()))

# The official rule is content with one CURVE among the sections, and so is this one.
- id: IfcSectionedSurface.AreaProfileTypes
  title: A sectioned surface is swept from CURVE profiles
  logic: express
  for: IfcSectionedSurface
  require: any(section.ProfileType == .CURVE. for section in CrossSections)
  headline: Sectioned surfaces are swept from filled profiles
  message: all {count(CrossSections)} cross sections of the surface have the type AREA
  labels:
    CrossSections: must be CURVE profiles
  help: Set the sections' type to CURVE. To sweep areas, use IfcSectionedSolidHorizontal.
  why: Sweeping an area gives a solid, not a surface.
  examples:
    pass: ["@area_and_curve_profiles; IfcSectionedSurface(CrossSections=(#12, #12))"]
    fail: ["@area_and_curve_profiles; IfcSectionedSurface(CrossSections=(#11, #11))"]
