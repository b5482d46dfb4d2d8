# The golden is that of the model beside this file, which holds the shapes of all tasks and none of
# their data. The numbers of each task are in `tasks`, and the rules that use them in `rules`. Raise
# the version whenever one of them changes, since certificates cite it.
format_version: 2
name: Alignments, roads, railways and bridges
version: "1"
compare: solids
tolerance: 0.001
golden: reference.golden
references: references/{id}.{schema}.spf
rule_files: [../common/terms.yaml]
instructions:
  - >-
    Start each task in an empty project. Lengths are in metres and in project coordinates: x runs
    east, y north and z up. Export without a shared or survey origin. Directions are anticlockwise
    from the x axis, and a distance along an alignment is measured in plan from its start.
  - >-
    Name each alignment "Main line". Export both its layouts and its curves, and end each with a
    segment of no length, as the standard asks. Each segment starts in the direction in which the
    one before it ends.
may_vary:
  - GlobalIds, descriptions, tags, owner histories and addresses, and the names of things that the task does not name in quotation marks.
  - The file's units, unless the task gives them. The precision and the labels of its contexts, and a place on the map that the task does not ask for.
  - Predefined types and other kinds that the task does not ask for, and the place of an origin within the thing that it belongs to.
  - line: A site.
    classes: [IfcSite]
  - How a solid is written, unless the task says. Curved faces may be chords of up to 30°, whose corners lie on the curve.
  - How a curve is written and in which context, as long as it runs the same way. The kind of a segment of no length.
not_covered:
  - Transition curves other than the clothoid, circular vertical curves, and offset curves
  - Terrain, earthworks, tunnels, waterways, signals and the parts of a turnout

cases:
  - id: arc
    title: Straights and an arc
    schemas: &schemas [IFC4X3_ADD2]
    shows: [Horizontal alignments]
    task: >-
      Lay out an alignment in plan. It starts at (10, 20) in the direction 15°, runs straight for 40,
      turns left for 60 with a radius of 80, and runs straight for 30.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentSegment: 4 }
    rule_files: [tasks/bend.yaml, rules/plan.yaml, rules/referents.yaml]
    may_vary:
      - &referents
        line: Referents may mark stations and the ends of segments.
        classes: [IfcReferent]

  - id: clothoid
    title: Clothoids
    schemas: *schemas
    shows: [Horizontal alignments, Transition curves]
    task: >-
      Lay out an alignment in plan. It starts at (0, 0) in the direction 60° and runs straight for 20.
      A clothoid of 40 leads into a right-hand arc with a radius of 100 and a length of 30, and a
      clothoid of 50 leads out of it.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentSegment: 5 }
    rule_files: [tasks/clothoid.yaml, rules/plan.yaml, rules/referents.yaml]
    may_vary: [*referents]

  - id: gradient
    title: Gradients and a crest
    schemas: *schemas
    shows: [Vertical alignments]
    task: >-
      Lay out the alignment of "Straights and an arc", and give it heights. It starts at z = 10 and
      rises by 6% for 30. A parabola of 60 leads over a crest, and it then falls by 4% for 40.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentVertical: 1, IfcAlignmentSegment: 8 }
    rule_files: [tasks/bend.yaml, tasks/gradient.yaml, rules/plan.yaml, rules/profile.yaml, rules/referents.yaml]
    may_vary: [*referents]

  - id: cant
    title: Cant
    schemas: *schemas
    shows: [Transition curves, Cant]
    task: >-
      Lay out a track whose rail heads are 1.5 apart, level at z = 5. It starts at (0, 0) towards the
      east and runs straight for 30. A clothoid of 60 leads into a left-hand arc with a radius of 300
      and a length of 50. Along the clothoid the right rail rises evenly by 0.12, and it stays there.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentVertical: 1, IfcAlignmentCant: 1, IfcAlignmentSegment: 10 }
    rule_files: [tasks/cant.yaml, rules/plan.yaml, rules/profile.yaml, rules/cant.yaml, rules/referents.yaml]
    may_vary:
      - *referents
      - The constants of the cant's parent curves, which programs scale in different ways. Their kinds and placements give the cant.

  - id: stationing
    title: Stationing with a break
    schemas: *schemas
    shows: [Stationing]
    task: >-
      Lay out the alignment of "Straights and an arc". Its stations start at 1+250. After 70, where
      they have reached 1+320, they jump to 1+400.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentSegment: 4 }
    rule_files: [tasks/bend.yaml, rules/plan.yaml, rules/referents.yaml, tasks/stationing.yaml]
    may_vary: [*referents]

  - id: linear-placement
    title: Walls along an alignment
    schemas: *schemas
    shows: [Linear placement]
    task: >-
      Lay out the alignment of "Straights and an arc", level at z = 3. Place three walls along it,
      each 3 long, 0.4 thick and 4 high. Each stands on z = 3, parallel to the alignment, and has a
      linear placement at the middle of its base.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentVertical: 1, IfcAlignmentSegment: 6 }
    elements:
      First wall: After 20, and 5 to the left.
      Second wall: After 70, and 5 to the right.
      Third wall: After 115, and 5 to the left.
    rule_files:
      [tasks/bend.yaml, tasks/linear-placement.yaml, rules/plan.yaml, rules/profile.yaml, rules/referents.yaml, rules/linear-placement.yaml]
    may_vary: [*referents]

  - id: sectioned-solid
    title: A course through a bend
    schemas: *schemas
    shows: [Sectioned solids]
    task: >-
      Lay out an alignment, level at z = 2. It starts at (0, 0) towards the east, and turns left for
      40 with a radius of 50. Sweep a course along it as an IfcSectionedSolidHorizontal.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentVertical: 1, IfcAlignmentSegment: 4 }
    elements:
      Curved course: From end to end. 6 wide, centred on the alignment, and 0.4 thick, with its top at z = 2.
    rule_files: [tasks/sectioned-solid.yaml, rules/plan.yaml, rules/profile.yaml, rules/referents.yaml, rules/sections.yaml]
    may_vary: [*referents]

  - id: widening
    title: A course that widens
    schemas: *schemas
    shows: [Sectioned solids]
    task: >-
      Lay out an alignment, level at z = 2, that runs east from (0, 0) for 50. Sweep a course along a
      part of it as an IfcSectionedSolidHorizontal.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentVertical: 1, IfcAlignmentSegment: 4 }
    elements:
      Widening course: >-
        Centred on the alignment and 0.4 thick, with its top at z = 2. It is 6 wide from 10 to 20, and
        then widens evenly to 9 at 40, where it ends.
    rule_files: [tasks/widening.yaml, rules/plan.yaml, rules/profile.yaml, rules/referents.yaml, rules/sections.yaml]
    may_vary: [*referents]

  - id: road
    title: A road and its parts
    schemas: *schemas
    shows: [Roads]
    task: >-
      Make the road "High Street". Its one part is "Section 1", a ROADSEGMENT with the usage
      LONGITUDINAL. That has the LATERAL parts "Carriageway", a CARRIAGEWAY, and "Footway", a SIDEWALK.
    objects: { IfcRoad: 1, IfcRoadPart: 3 }
    elements:
      Pavement: In "Carriageway". From (0, -3) to (20, 3), and from z = -0.3 to 0.
      Kerb: In "Footway". From (0, 3) to (20, 3.15), and from z = -0.3 to 0.12.
    rule_files: [tasks/road.yaml, rules/facility.yaml]

  - id: railway
    title: A railway and its track
    schemas: *schemas
    shows: [Railways]
    task: >-
      Make the railway "Harbour line". Its one part is "Track 1", a TRACK with the usage LONGITUDINAL,
      which holds all elements.
    objects: { IfcRailway: 1, IfcRailwayPart: 1 }
    elements:
      Ballast: A BALLASTBED. From (0, -2) to (12, 2), and from z = -0.5 to 0.
      Right rail: A plain bar, 0.07 wide and centred on y = -0.75. From x = 0 to 12, and from z = 0 to 0.17.
      Left rail: The same, centred on y = 0.75.
    rule_files: [tasks/railway.yaml, rules/facility.yaml]

  - id: bridge
    title: A bridge and its parts
    schemas: *schemas
    shows: [Bridges]
    task: >-
      Make the GIRDER bridge "Mill bridge". Its parts are "Substructure", a SUBSTRUCTURE, and
      "Superstructure", a SUPERSTRUCTURE, both with the usage VERTICAL.
    objects: { IfcBridge: 1, IfcBridgePart: 2 }
    elements:
      West pier: In "Substructure". From (4, -2) to (5, 2), and from z = 0 to 5.
      East pier: In "Substructure". From (15, -2) to (16, 2), and as high.
      Deck: In "Superstructure". From (0, -4) to (20, 4), and from z = 5 to 5.8.
    rule_files: [tasks/bridge.yaml, rules/facility.yaml]

  - id: georeferencing
    title: An alignment on the map
    schemas: *schemas
    shows: [Georeferencing]
    task: >-
      Lay out the alignment of "Straights and an arc", and place the project in "EPSG:5555" with a map
      conversion. Its origin lies at easting 512 300, northing 5 403 200 and height 245. Its x axis is
      turned by 20° from the map's east towards the map's south.
    objects: { IfcAlignment: 1, IfcAlignmentHorizontal: 1, IfcAlignmentSegment: 4 }
    rule_files: [tasks/bend.yaml, tasks/georeferencing.yaml, rules/plan.yaml, rules/referents.yaml, ../common/map.yaml]
    may_vary:
      - *referents
      - The map's unit, as long as Scale converts the project's unit to it. Scale may include the projection's factor, of up to 0.1%.
