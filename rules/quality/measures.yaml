# What an element's solid says of each base quantity, in metres. See docs/quality.md.

# `power` is that of a length.
- table: measures
  rows:
    net_volume: { power: 3, words: its solid less its openings }
    gross_volume: { power: 3, words: its solid with its openings left in }
    member_length: { power: 1, words: its solid from end to end }
    section_area: { power: 2, words: its profile }
    wall_length: { power: 1, words: its solid from end to end }
    gross_side_area: { power: 2, words: one side with its openings left in }
    net_side_area: { power: 2, words: one side less its openings }
    gross_face_area: { power: 2, words: one face with its openings left in }
    net_face_area: { power: 2, words: one face less its openings }
    space_volume: { power: 3, words: its solid }
    floor_area: { power: 2, words: its solid seen from above }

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

- define: measured(element, measure)
  let:
    gross: gross_solid_of(element)
    net: net_solid(element)
    across: level_axes(gross)[1].direction
  value: >-
    match measure {
      'net_volume' => net.volume,
      'gross_volume' | 'space_volume' => gross.volume,
      'member_length' => gross.axes[3].size,
      'section_area' => extrusion(element).volume / extrusion(element).depth,
      'wall_length' => level_axes(gross)[2].size,
      'gross_side_area' => level_axes(gross)[1].view,
      'net_side_area' => first(axis.view for axis in net.axes if axis.direction == across),
      'gross_face_area' => gross.axes[1].view,
      'net_face_area' => first(axis.view for axis in net.axes if axis.direction == gross.axes[1].direction),
      'floor_area' => upright_axis(gross).view,
    }

# Whether it is about as thick everywhere along that axis, so that it is neither curved nor folded.
- define: is_even_along(solid, axis)
  value: solid.volume >= 0.8 * axis.view * axis.size

# The volume before any cut, as far as the shape still tells it. Else that of the box around it.
- define: uncut_volume(element as IfcProduct)
  let:
    gross: gross_solid_of(element)
    blank: extrusion(element)
    box: gross.axes[1].size * gross.axes[2].size * gross.axes[3].size
    # A wall that is extruded across has its doors in the profile, and an opening without a body is in the shape already.
    is_whole: >-
      not blank.has_holes and (element is not IfcWall or abs(blank.direction[3]) > 0.999)
      and all(exists(extent(opening)) for opening in (element as IfcElement).HasOpenings.RelatedOpeningElement)
  value: if is_whole then blank.volume else max(box, blank.volume ?? 0)

# Each reading of the definition, as the least and the most that it gives. None where the shape leaves it open.
- define: readings(element as IfcProduct, measure)
  let:
    value: measured(element, measure)
    gross: gross_solid_of(element)
    solid: if measure in ['net_side_area', 'net_face_area'] then net_solid(element) else gross
    blank: extrusion(element)
    uncut: uncut_volume(element)
    width: gross.axes[2].size
    is_slender: gross.axes[3].size >= 3 * width
    is_extruded_along: abs(dot(blank.direction, gross.axes[3].direction)) > 0.999
    across: level_axes(gross)[1]
    height: upright_axis(gross).size
    is_straight_wall: exists(height) and is_even_along(gross, across) and level_axes(gross)[2].size >= 2 * across.size
    # A wall is measured along its axis, which ends inside the walls that it joins.
    joints: if element is IfcWall then max(2 * across.size, 0.5) else 0
    # Under a sloping top, the middle plane is lower than the higher side.
    least_side: solid.volume / across.size - joints * height
    face: gross.axes[1]
    is_flat: is_even_along(gross, face) and width >= 2 * face.size
    # A sloping slab may be measured in plan.
    least_face: solid.volume / face.size * (if abs(face.direction[3]) > 0.05 then abs(face.direction[3]) else 1)
  value: >-
    if not is_empty((element as IfcElement).HasProjections) then []
    else match measure {
      'net_volume' => [[value, value]],
      'gross_volume' => [[value, uncut + (joints * across.size * height ?? 0)]],
      # The axis of a plate that is exported as a beam may run any way.
      'member_length' =>
        if is_slender
        then [[value - width, max(value, blank.depth ?? 0) + 2 * width]] + [[it.size, it.size] for it in gross.axes]
        else [],
      # A catalogue counts fillets that the profile may lack.
      'section_area' => if is_slender and is_extruded_along then [[value, 1.1 * value]] else [],
      'wall_length' => if is_straight_wall then [[value - joints, value + joints]] else [],
      'gross_side_area' => if is_straight_wall then [[least_side, max(value, uncut / across.size) + joints * height]] else [],
      'net_side_area' => if is_straight_wall then [[least_side, value + joints * height]] else [],
      'gross_face_area' => if is_flat then [[least_face, max(value, uncut / face.size)]] else [],
      'net_face_area' => if is_flat then [[least_face, value]] else [],
      _ => [],
    }
