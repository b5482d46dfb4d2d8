# The values that a base quantity may fairly have, since programs read its definition differently.
# A reading is the least and the most that it gives, in metres. A shape that leaves it open has none.

- define: readings(element as IfcProduct, measure)
  value: >-
    if not is_empty((element as IfcElement).HasProjections) then []
    else match measure {
      'net_volume' | 'gross_volume' => volume_readings(element, measure),
      'member_length' => length_readings(element),
      'section_area' => section_area_readings(element),
      'wall_length' | 'gross_side_area' | 'net_side_area' => wall_readings(element, measure),
      'gross_face_area' | 'net_face_area' => face_readings(element, measure),
      _ => [],
    }

# Whether it is about as thick everywhere along that axis, so that it is neither curved nor folded.
- define: is_even_along(solid, axis)
  value: solid.volume >= 0.8 * axis.view * axis.size

- define: box_volume(solid)
  value: solid.axes[1].size * solid.axes[2].size * solid.axes[3].size

# The volume before any cut, as far as the shape still tells it. Else that of the box around it.
- define: uncut_volume(element as IfcProduct)
  let:
    blank: extrusion(element)
    # A wall that is extruded across has its doors in the profile, and an opening without a body is in the shape already.
    is_whole: >-
      not blank.has_holes and (element is not IfcWall or abs(blank.direction[3]) > 0.999)
      and all(exists(extent(opening)) for opening in (element as IfcElement).HasOpenings.RelatedOpeningElement)
  value: if is_whole then blank.volume else max(box_volume(gross_solid_of(element)), blank.volume ?? 0)

# A round section may be drawn or measured as an octagon, and a rolled one without its fillets.
- define: section_slack(element)
  let:
    gross: gross_solid_of(element)
    is_bar: element is IfcBeam | IfcColumn | IfcMember | IfcPile | IfcBuildingElementProxy
    circle_over_octagon: pi / sqrt(8)
  value: if is_bar and gross.volume < 0.9 * box_volume(gross) then circle_over_octagon else 1

- define: volume_readings(element, measure)
  let:
    value: measured(element, measure)
    gross: gross_solid_of(element)
    slack: section_slack(element)
    in_joints: wall_joints(element) * level_axes(gross)[1].size * upright_axis(gross).size
    most: if measure == 'net_volume' then value else uncut_volume(element) + (in_joints ?? 0)
  value: "[[value / slack, max(value * slack, most)]]"

- define: is_slender(solid)
  value: solid.axes[3].size >= 3 * solid.axes[2].size

- define: is_extruded_lengthwise(element)
  value: (abs(dot(extrusion(element).direction, gross_solid_of(element).axes[3].direction)) > 0.999) ?? false

# From either side, a straight member fills most of the box around it.
- define: is_straight_member(element)
  let:
    gross: gross_solid_of(element)
  value: >-
    is_extruded_lengthwise(element)
    or all(side.view * side.size >= 0.7 * box_volume(gross) for side in slice(gross.axes, 1, 2))

- define: length_readings(element)
  let:
    gross: gross_solid_of(element)
    width: gross.axes[2].size
    span: gross.axes[3].size
    # A round bar has the least surface for its section, so no bar with this surface and volume is longer.
    as_round_bar: pow(gross.area, 2) / (4 * pi * gross.volume)
    along_bends: swept_length(element) ?? (if is_straight_member(element) then span else as_round_bar)
    longest: max(span, along_bends, extrusion(element).depth ?? 0)
  # The axis of a plate that is exported as a beam may run any way.
  value: >-
    if is_slender(gross) and exists(longest)
    then [[span - width, longest + 2 * width]] + [[it.size, it.size] for it in gross.axes]
    else []

- define: section_area_readings(element)
  let:
    value: measured(element, 'section_area')
  # A catalogue counts fillets that the profile may lack.
  value: >-
    if is_slender(gross_solid_of(element)) and is_extruded_lengthwise(element)
    then [[value / section_slack(element), 1.1 * value]] else []

# The area along an axis, less the recesses, grooves and chamfers in its two faces.
# Where little of a face is flush, it slopes or has something standing on it.
- define: area_less_recesses(solid, axis)
  value: >-
    min(solid.volume / axis.size, axis.view - sum(axis.view - flush for flush in axis.ends if flush >= 0.1 * axis.view))

# A wall is measured along its axis, which ends inside the walls that it joins.
- define: wall_joints(element)
  value: if element is IfcWall then max(2 * level_axes(gross_solid_of(element))[1].size, 0.5) else 0

- define: wall_readings(wall, measure)
  let:
    value: measured(wall, measure)
    gross: gross_solid_of(wall)
    solid: if measure == 'net_side_area' then net_solid_of(wall) else gross
    across: level_axes(gross)[1]
    height: upright_axis(gross).size
    is_straight: exists(height) and is_even_along(gross, across) and level_axes(gross)[2].size >= 2 * across.size
    joints: wall_joints(wall)
    least_side: area_less_recesses(solid, axis_along(solid, across.direction)) - joints * height
  value: >-
    if is_straight
    then match measure {
      'wall_length' => [[value - joints, value + joints]],
      'gross_side_area' => [[least_side, max(value, uncut_volume(wall) / across.size) + joints * height]],
      'net_side_area' => [[least_side, value + joints * height]],
    }
    else []

# The axes across the faces that may be meant. A narrow strip has no one main face, and a slab's is the one that was extruded.
- define: possible_face_axes(element)
  let:
    gross: gross_solid_of(element)
    blank: extrusion(element)
  value: >-
    [axis for axis in gross.axes
     if axis.direction == gross.axes[1].direction or gross.axes[2].size <= 0.5
       or (element is IfcSlab and any(abs(dot(it, axis.direction)) > 0.999 for it in [[0, 0, 1], blank.direction]))]

- define: face_reading(element, measure, direction)
  let:
    is_net: measure == 'net_face_area'
    solid: if is_net then net_solid_of(element) else gross_solid_of(element)
    face: axis_along(solid, direction)
    # A sloping slab may be measured in plan.
    in_plan: if abs(direction[3]) > 0.05 then abs(direction[3]) else 1
    # A plate is cut from a rectangle.
    uncut: max(uncut_volume(element), if element is IfcPlate then box_volume(solid) else 0)
    most: if is_net then face.view else max(face.view, uncut / face.size)
  value: "[area_less_recesses(solid, face) * in_plan, most]"

- define: face_readings(element, measure)
  let:
    gross: gross_solid_of(element)
    is_flat: is_even_along(gross, gross.axes[1]) and gross.axes[2].size >= 2 * gross.axes[1].size
  value: if is_flat then [face_reading(element, measure, axis.direction) for axis in possible_face_axes(element)] else []
