# What an element's solid says of each base quantity, in metres. See docs/quality.md.

# `power` is that of a length.
- table: measures
  rows:
    net_volume: { power: 3 }
    gross_volume: { power: 3 }
    member_length: { power: 1 }
    section_area: { power: 2 }
    wall_length: { power: 1 }
    gross_side_area: { power: 2 }
    net_side_area: { power: 2 }
    gross_face_area: { power: 2 }
    net_face_area: { power: 2 }
    space_volume: { power: 3 }
    floor_area: { power: 2 }

# Unset where the class has no such quantity, or one that its solid does not decide.
- define: measure_named(element, name)
  value: >-
    match element {
      IfcWall => match name {
        'NetVolume' => 'net_volume', 'GrossVolume' => 'gross_volume', 'Length' => 'wall_length',
        'GrossSideArea' => 'gross_side_area', 'NetSideArea' => 'net_side_area',
      },
      IfcSlab | IfcPlate | IfcCovering => match name {
        'NetVolume' => 'net_volume', 'GrossVolume' => 'gross_volume',
        'GrossArea' => 'gross_face_area', 'NetArea' => 'net_face_area',
      },
      IfcBeam | IfcColumn | IfcMember | IfcPile => match name {
        'NetVolume' => 'net_volume', 'GrossVolume' => 'gross_volume', 'Length' => 'member_length',
        'CrossSectionArea' => 'section_area',
      },
      IfcFooting | IfcStairFlight | IfcRampFlight | IfcBuildingElementProxy => match name {
        'NetVolume' => 'net_volume', 'GrossVolume' => 'gross_volume',
      },
      IfcSpace => match name {
        'NetVolume' | 'GrossVolume' => 'space_volume', 'NetFloorArea' | 'GrossFloorArea' => 'floor_area',
      },
    }

- define: upright_axis(solid)
  value: first(axis for axis in solid.axes if abs(axis.direction[3]) > 0.999)

# Across a wall, and along it.
- define: level_axes(solid)
  value: "[axis for axis in solid.axes if abs(axis.direction[3]) < 0.05]"

- define: gross_solid_of(element)
  cache: true
  value: gross_solid(element)

- define: net_solid_of(element)
  cache: true
  value: net_solid(element)

- define: axis_along(solid, direction)
  value: first(axis for axis in solid.axes if axis.direction == direction)

# The axis across its main face. A strip of floor may be thicker than it is wide.
- define: face_axis(element)
  let:
    gross: gross_solid_of(element)
    upright: upright_axis(gross)
  value: if element is IfcSlab and upright.size <= 0.5 then upright else gross.axes[1]

- define: measured(element, measure)
  let:
    gross: gross_solid_of(element)
    net: net_solid_of(element)
    across: level_axes(gross)[1].direction
  value: >-
    match measure {
      'net_volume' => net.volume,
      'gross_volume' | 'space_volume' => gross.volume,
      'member_length' => max(gross.axes[3].size, swept_length(element) ?? 0),
      'section_area' => extrusion(element).volume / extrusion(element).depth,
      'wall_length' => level_axes(gross)[2].size,
      'gross_side_area' => level_axes(gross)[1].view,
      'net_side_area' => axis_along(net, across).view,
      'gross_face_area' => face_axis(element).view,
      'net_face_area' => axis_along(net, face_axis(element).direction).view,
      'floor_area' => upright_axis(gross).view,
    }
