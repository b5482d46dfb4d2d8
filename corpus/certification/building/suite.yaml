# The golden is that of the reference model beside this file, which holds the shapes of all tasks
# and none of their data. Raise the version whenever a task, the golden, an IDS or a rule changes,
# since certificates cite it.
format_version: 2
name: Building elements and their data
version: "2"
compare: solids
tolerance: 0.0001
golden: reference.golden
references: references/{id}.{schema}.spf
ids: [ids/every-task.ids]
rule_files: [../common/terms.yaml, rules/every-task.yaml]
instructions:
  - >-
    Start each task in an empty project with one storey at z = 0, unless it asks for more. Lengths
    are in millimetres and in project coordinates: x runs east, y north and z up. Export without a
    shared or survey origin. Angles are anticlockwise, seen from above.
may_vary:
  - GlobalIds, descriptions, tags, owner histories and addresses, and the names of things that the task does not name in quotation marks.
  - The file's units, unless the task gives them. The precision and the labels of its contexts, and a place on the map that the task does not ask for.
  - Predefined types and other kinds that the task does not ask for, and the place of an origin within the thing that it belongs to.
  - line: A site, and further buildings and storeys without elements.
    classes: [IfcSite, IfcBuilding, IfcBuildingStorey]
  - How a solid is written, whether as an extrusion, a clipping, a B-rep or a mesh, in one item or in several that do not overlap.
  - Whether a hole is an opening element or a part of the body. Curved faces may be chords of up to 30°, whose corners lie on the curve.
  - Whether an element has one body or is aggregated from parts of another class, such as a wall from an IfcBuildingElementPart for each layer. Its data belongs on the whole.
  - A subtype in place of a class, unless the schema deprecates it. So an IfcWall may be an IfcWallStandardCase in IFC2X3.
  - Whether a property, material or classification is on the element or on its type.
not_covered:
  - Railings, curtain walls, pipes, cables, reinforcement and infrastructure
  - Representations other than bodies, boxes, axes and footprints
  - Colours, space boundaries, the face at which layers start, and the cardinal point of a material's profile

cases:
  - id: wall
    title: A wall at an angle
    shows: [Placements]
    task: Model one straight wall that follows neither axis.
    elements:
      Slanted wall: Its centre line runs from (1000, 2000) to (5000, 5000). 200 thick, from z = 0 to 2800, with square ends.

  - id: wall-corner
    title: Two walls at a corner
    shows: [Wall joints]
    task: Model two walls and join them, so that the corner is filled, and filled only once.
    joined: true
    elements:
      South wall: Its outer face runs from (0, 0) to (4000, 0). 300 thick towards the north, from z = 0 to 2800.
      West wall: Its outer face runs from (0, 0) to (0, 3000). 300 thick towards the east, and as high.
    may_vary:
      - The joint may be mitred, or either wall may run through. One L-shaped wall will do too.

  - id: curved-wall
    title: A curved wall
    shows: [Arcs]
    task: Model a wall along a quarter of a circle.
    joined: true
    elements:
      Curved wall: Centred on (0, 0), from the x axis to the y axis. Inner radius 3000, outer radius 3200, from z = 0 to 2800.
    may_vary:
      - It may be split into several walls.

  - id: wall-openings
    title: Openings and a niche
    shows: [Openings]
    task: Model a wall with two empty openings, and a niche that does not go through.
    elements:
      Pierced wall: >-
        From (0, 0) to (6000, 300), and from z = 0 to 2800. One opening reaches from x = 1000 to 2200
        and from z = 900 to 1900. One is round, 600 across, centred on x = 3500 and z = 1500. The niche is
        100 deep in the south face, from x = 4700 to 5300 and from z = 1000 to 1800.

  - id: door-and-window
    title: A door and a window
    shows: [Openings, Fillings]
    task: >-
      Put a door and a window into a wall. Each must fill an opening element of that wall, and
      state its OverallWidth and OverallHeight.
    ids: [ids/door-and-window.ids]
    elements:
      Front wall: From (0, 0) to (5000, 200), and from z = 0 to 2800, with plain rectangular openings.
      Door: Closed, in an opening from x = 800 to 1700 and from z = 0 to 2100.
      Window: Closed, in an opening from x = 2800 to 4300 and from z = 900 to 2100.
    leeway: { Door: 0.2, Window: 0.2 }
    may_vary:
      - Frames, leaves, trim and handles. Each side of the box around a door or window must lie within 200 of that side of its opening.
      - The overall sizes may be those of the opening, or up to 100 less.

  - id: gable-wall
    title: A gable wall
    shows: [Clippings]
    task: Model a wall whose top is cut by two slopes, as under a roof.
    elements:
      Gable wall: >-
        From (0, 0) to (6000, 240), standing on z = 0. It is 2500 high at both ends, and rises
        straight to 4000 at x = 2000.

  - id: slab-holes
    title: A slab with holes
    shows: [Slabs, Openings]
    task: Model an L-shaped floor slab with two holes. Its predefined type is FLOOR.
    ids: [ids/slab-holes.ids]
    elements:
      Pierced slab: >-
        Corners at (0, 0), (8000, 0), (8000, 4000), (5000, 4000), (5000, 6000) and (0, 6000). 250 thick,
        with its top at z = 0. One hole reaches from (1000, 2000) to (2200, 5000). One is round, 800
        across, centred on (6500, 2000).

  - id: roof
    title: A pitched roof
    shows: [Roofs]
    task: Model a roof with two slopes that rise 3 in 4, which is 36.87°.
    joined: true
    elements:
      Roof: >-
        It covers (0, 0) to (6000, 8000). Its underside is at z = 3000 along y = 0 and y = 8000, and at
        z = 6000 along the ridge, y = 4000. It is 200 thick at right angles to the slope, and all its
        edges are cut vertically.
    may_vary:
      - It may be one IfcRoof or one for each slope, with a body of its own or aggregated from slabs.

  - id: wall-layers
    title: A wall of four layers
    shows: [Layered materials]
    task: >-
      Model a wall with these materials, in this order: "Brick" 115, "Mineral wool" 120,
      "Concrete" 180 and "Plaster" 15.
    ids: [ids/wall-layers.ids]
    rule_files: [rules/wall-layers.yaml]
    elements:
      Layered wall: From (0, 0) to (5000, 430), and from z = 0 to 2800.
    may_vary:
      - The layers may be listed from either face.
      - >-
        They may be a layer set, with or without a usage. They may also be a constituent set, as in the
        Reference View, if each constituent has a Fraction, or a complex quantity of its name with a Width.
        Constituents may come in any order.

  - id: types
    title: Types and their materials
    shows: [Types, Materials]
    task: >-
      Model two columns of one type, "Square 300", made of "Concrete". Lay a beam on them of the
      type "Glulam 200x400", made of "Timber".
    ids: [ids/types.ids]
    rule_files: [rules/types.yaml]
    elements: &frame
      Left column: 300 by 300, centred on (0, 0), from z = 0 to 3000.
      Right column: The same, centred on (4000, 0).
      Beam: 200 wide, centred on y = 0, from x = -150 to 4150 and from z = 3000 to 3400.
    may_vary:
      - A type's name may hold more words, such as the name of its family.
      - A material may be given directly, or through a profile, layer or constituent.

  - id: mapped-items
    title: One shape in three places
    shows: [Types, Mapped items]
    task: >-
      Define a piece of furniture once, and place it three times. The three must share their
      shape through mapped items, and be of one type.
    rule_files: [rules/mapped-items.yaml]
    elements:
      Counter: &counter >-
        A solid block from z = 0 to 900, with corners at (0, 0), (1800, 0), (1800, 600), (600, 600),
        (600, 1200) and (0, 1200).
      Turned counter: The same, turned by 90° around (0, 0) and then moved by (4000, 0).
      Slanted counter: The same, turned by 30° around (0, 0) and then moved by (5500, 0).
    may_vary:
      - A turn or a move may stand in the element's placement or in the mapped item.

  - id: mirrored
    title: A mirrored copy
    shows: [Mirroring]
    task: Place a piece of furniture, and make a mirrored copy of it.
    elements:
      Counter: *counter
      Mirrored counter: Its mirror image in the plane x = 2500.
    may_vary:
      - The copy may be a mapped item with a mirroring operator, or have a shape and a type of its own.

  - id: properties
    title: A standard property set
    shows: [Property sets]
    task: >-
      Give a wall these values in Pset_WallCommon: IsExternal true, LoadBearing false, FireRating
      "EI 90" and ThermalTransmittance 0.24 W/(m²·K).
    ids: [ids/properties.ids]
    elements: &wall
      Wall: From (0, 0) to (5000, 200), and from z = 0 to 2800.

  - id: own-properties
    title: A property set of your own
    shows: [Property sets, Units]
    task: >-
      Give a wall the property set "Site data". In it, "Remark" is the text "Owner's choice; see
      A\B", "Coats" is the whole number 3, "Inspected" is true, "Clearance" is the length 1250 mm,
      and "Painted area" is the area 12.5 m².
    ids: [ids/own-properties.ids]
    rule_files: [rules/own-properties.yaml]
    elements: *wall
    may_vary:
      - The data type, as long as it is of the right kind, such as IfcLabel or IfcText for a text.
      - A value may have a unit of its own.

  - id: quantities
    title: Base quantities
    shows: [Quantities, Units]
    task: >-
      Export a wall with its base quantities. Among them must be Length 5000 mm, Width 200 mm,
      Height 2800 mm, NetSideArea 12 m² and NetVolume 2.4 m³.
    ids: [ids/quantities.ids]
    elements:
      Measured wall: >-
        From (0, 0) to (5000, 200), and from z = 0 to 2800. It has an opening from x = 1000 to 3000 and
        from z = 1000 to 2000.
    may_vary:
      - The set may be named Qto_WallBaseQuantities or BaseQuantities.
      - Each of these may be off by 0.1%, and a further volume or area by 5%.

  - id: classification
    title: Classification
    shows: [Classification]
    task: In the system "Uniclass", give a wall the code "EF_25_10" and a slab the code "EF_30_20".
    ids: [ids/classification.ids]
    elements:
      Wall: From (0, 0) to (5000, 200), and from z = 0 to 2800.
      Slab: From (0, -3000) to (5000, 200). 200 thick, with its top at z = 0.
    may_vary:
      - The system's name may hold more, as in "Uniclass 2015".
      - The system's edition and source, the titles of the codes, and whether the project names the system too.
      - A code may refer to its system directly, or through the codes above it.

  - id: storeys
    title: Three storeys
    shows: [Storeys]
    task: >-
      Make the storeys "Basement" at z = -3000, "Ground floor" at 0 and "Upper floor" at 3200, in one
      building, and put one element on each.
    ids: [ids/storeys.ids]
    rule_files: [rules/storeys.yaml]
    elements:
      Basement wall: On "Basement". From (0, 0) to (5000, 200), and from z = -3000 to 0.
      Post: On "Ground floor". 200 by 200, centred on (2500, 100), from z = 0 to 3000.
      Upper slab: On "Upper floor". From (0, -1000) to (5000, 1200). 200 thick, with its top at z = 3200.
    may_vary:
      - A storey's placement gives its height. Its Elevation may be unset, as it must be in IFC4X3.

  - id: spaces
    title: Two rooms
    shows: [Spaces]
    task: >-
      Model two rooms on the storey, each with its body. A room's number is its Name, and its name
      is its LongName. The standard wants a body that is a SweptSolid, Clipping, Tessellation or
      Brep, and beside a Brep a FootPrint representation.
    ids: [ids/spaces.ids]
    keep_names: true
    elements:
      "101": Number "101", name "Kitchen". From (0, 0) to (3000, 2500), and from z = 0 to 2600.
      "102": >-
        Number "102", name "Living room". Corners at (3200, 0), (7000, 0), (7000, 5000), (0, 5000),
        (0, 2700) and (3200, 2700), and as high.
    may_vary:
      - line: Add whatever walls, slabs and virtual elements your program needs to bound the rooms.
        classes: [IfcWall, IfcSlab, IfcVirtualElement]
        bodies: true

  - id: assembly
    title: An assembly
    shows: [Assemblies]
    task: Model two columns and a beam, and make them the parts of one IfcElementAssembly.
    ids: [ids/assembly.ids]
    rule_files: [rules/assembly.yaml]
    elements: *frame
    may_vary:
      - line: The parts may be grouped in further assemblies within the one.
        classes: [IfcElementAssembly]

  - id: feet-and-inches
    title: Feet and inches
    shows: [Units]
    task: Set the project to imperial units, and export it with the foot or the inch as its unit of length.
    rule_files: [rules/feet-and-inches.yaml]
    elements:
      Imperial wall: >-
        From (0, 0), it is 16 ft 4 1/2 in long towards the east and 8 in thick towards the north. It
        stands on z = 0 and is 9 ft high.

  - id: georeferencing
    title: A place on the map
    shows: [Georeferencing]
    schemas: [IFC4, IFC4X3_ADD2]
    task: >-
      Place the project in "EPSG:25832" with a map conversion. Its origin lies at easting 691 000 m,
      northing 5 334 000 m and height 520 m. Its x axis is turned by 30° from the map's east
      towards the map's north. The wall keeps its project coordinates.
    rule_files: [rules/georeferencing.yaml, ../common/map.yaml]
    elements: *wall
    may_vary:
      - The map's unit, as long as Scale converts the project's unit to it. Without a MapUnit, it may be the metre or the project's.
      - Scale may include the projection's factor, of up to 0.1%. The vector of the x axis may have any length.

  - id: scripts
    title: Names in other scripts
    shows: [Text in other scripts]
    task: >-
      Name the storey "Этаж 1", the wall "𠮷田の外壁" and the column "Stütze Ø300". Make the column of
      a material named "خرسانة". The wall's first character is U+20BB7, which takes more than 16 bits.
    ids: [ids/scripts.ids]
    rule_files: [rules/scripts.yaml]
    elements:
      Wall: From (0, 0) to (5000, 200), and from z = 0 to 2800.
      Round column: 300 across, centred on (2500, -1500), from z = 0 to 2800.
    may_vary:
      - A name may hold more words, such as a family or a number.
      - Any of the escapes that ISO 10303-21 has for a character.

  - id: stair
    title: A straight stair
    shows: [Stairs]
    task: >-
      Model a stair of one flight, without railings. It must state its NumberOfRiser 8, its
      RiserHeight 175 and its TreadLength 280.
    rule_files: [rules/stair.yaml]
    elements:
      Stair: >-
        It rises towards the east, from y = 0 to 1000. Its 8 vertical risers stand at x = 0, 280 and so
        on, and its top tread ends at x = 2240 and z = 1400. Its underside lies on z = 0 up to x = 400,
        and then rises straight to z = 1150 at x = 2240, where it is cut vertically.
    may_vary:
      - The stair may have a body of its own, or be aggregated from an IfcStairFlight.
      - The values may be in Pset_StairCommon or Pset_StairFlightCommon, or attributes of the flight.

  - id: grid
    title: A grid
    shows: [Grids]
    task: >-
      Draw a grid on the storey, with the lines "A" at y = 0 and "B" at y = 4000, and "1", "2" and
      "3" at x = 0, 6000 and 12000. Stand a column where "B" meets "2".
    rule_files: [rules/grid.yaml]
    objects: { IfcGrid: 1 }
    elements:
      Grid column: 400 by 400, centred on (6000, 4000), from z = 0 to 3000.
    may_vary:
      - Which lines are the U axes, their sense, and how far they run beyond the outermost crossings.
      - The column may have a local placement, or one on the grid.

  - id: ducts
    title: Ducts with ports and a system
    shows: [Building services, Systems]
    task: >-
      Model two ducts and the bend between them as solid bodies, all 400 wide and 200 high, with their centre line at
      z = 2500. Connect them through ports, and put them into the system "Supply air". The air flows
      from the origin.
    rule_files: [rules/ducts.yaml]
    objects: { IfcSystem: 1 }
    elements:
      First duct: Its centre line runs from (0, 0) to (3000, 0).
      Bend: Its centre line turns left with a radius of 400, from (3000, 0) to (3400, 400).
      Second duct: Its centre line runs from (3400, 400) to (3400, 3000).
    leeway: { Bend: 0.05 }
    may_vary:
      - The shape of the bend, as long as each side of its box is right to within 50.
      - line: The two open ends may have ports too.
        classes: [IfcDistributionPort]
