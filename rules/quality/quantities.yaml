# Declared base quantities, held against measures.yaml and readings.yaml.

# A difference of up to `trifle` changes no order and no price.
- table: quantity_kinds
  rows:
    IfcQuantityLength: { attribute: LengthValue, unit: LENGTHUNIT, symbol: m, power: 1, trifle: 0.05 }
    IfcQuantityArea: { attribute: AreaValue, unit: AREAUNIT, symbol: m², power: 2, trifle: 0.1 }
    IfcQuantityVolume: { attribute: VolumeValue, unit: VOLUMEUNIT, symbol: m³, power: 3, trifle: 0.001 }

# Each element of a set, with each of its quantities that the element's solid decides.
- define: measurable_quantities(set as IfcElementQuantity)
  value: >-
    [[element, quantity]
     for element in referrers(set, IfcRelDefinesByProperties.RelatingPropertyDefinition).RelatedObjects as IfcProduct
     for quantity in set.Quantities
     if measures[measure_named(element, quantity.Name)].power == quantity_kinds[type_of(quantity)].power]

- define: has_imperial_units
  value: any(project_unit(kind) is IfcConversionBasedUnit for kind in ['LENGTHUNIT', 'AREAUNIT'])

- define: power_near(ratio, base, exponents, slack)
  value: first(factor for exponent in exponents let factor = pow(base, exponent) if is_near_factor(ratio, factor, slack))

# The factor between two units that explains a ratio. A foot has 304.8 millimetres.
- define: slip_of_millimetres(ratio, power)
  value: >-
    power_near(ratio, 1000, range(1, power), 1.5)
    ?? power_near(ratio, 304.8, range(1, power), if has_imperial_units then 1.5 else 1.002)

# Feet for metres. Other faults are of that size too, so the ratio must be close, and in a metric file exact.
- define: slip_of_feet(ratio, power)
  value: >-
    if has_imperial_units then power_near(ratio, 1 / 0.3048, range(1, power), 1.03)
    else if ratio > 1 then power_near(ratio, 1 / 0.3048, [power], 1.002)
    else unset

- define: is_near_factor(ratio, factor, slack)
  value: any(factor / slack <= it <= factor * slack for it in present([ratio, 1 / ratio]))

- define: has_two_decimals(number)
  value: number == floor(100 * number + 0.5) / 100

- id: quality.quantity
  title: Base quantities agree with the element's solid
  logic: express
  for: IfcElementQuantity
  when: matches(Name, '^(Qto_[A-Za-z]+)?BaseQuantities$')
  each: claim in measurable_quantities(self)
  let:
    element: claim[1] as IfcProduct
    quantity: claim[2] as IfcPhysicalSimpleQuantity
    kind: quantity_kinds[type_of(quantity)]
    measure: measure_named(element, quantity.Name)
    # Where the project has no unit for it, both SI and the power of its length unit are taken.
    stated_scale: unit_scale(quantity.Unit ?? project_unit(kind.unit))
    scales: if exists(stated_scale) then [stated_scale] else [1, pow(metres(1), kind.power)]
    written: quantity[kind.attribute]
    declared: written * scales[1]
    value: measured(element, measure)
    ranges: readings(element, measure)
    slip: slip_of_millimetres(declared / value, kind.power) ?? slip_of_feet(declared / value, kind.power)
    # Quantities are often rounded to two decimals.
    rounding: if has_two_decimals(written) then min(0.005 * scales[1], 0.005) else 0
    agrees: >-
      if is_empty(ranges)
      then any(not exists(slip_of_millimetres(written * scale / value, kind.power)) for scale in scales)
      else any(0.95 * ends[1] - rounding <= written * scale <= 1.05 * ends[2] + rounding
               for ends in ranges for scale in scales)
    # A section is priced by the volume that it makes.
    trifle: >-
      if measure == 'section_area' then quantity_kinds['IfcQuantityVolume'].trifle / extrusion(element).depth
      else kind.trifle
    # A slip of units is in every quantity of the export, however small this one is.
    is_trifling: abs(declared - value) <= trifle and not exists(slip)
  # What is cut away altogether is a fault of its own.
  require: not (value > 0) or agrees or is_trifling
  at: element
  headline: Declared quantities contradict the element's shape
  message:
    measure == 'net_volume': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its solid
      less its openings measures {round(value, 4):plain} {kind.symbol}
    measure == 'gross_volume': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its solid
      with its openings left in measures {round(value, 4):plain} {kind.symbol}
    measure in ['member_length', 'wall_length']: >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its solid
      from end to end measures {round(value, 4):plain} {kind.symbol}
    measure == 'section_area': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its profile
      measures {round(value, 4):plain} {kind.symbol}
    measure == 'gross_side_area': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but one side
      with its openings left in measures {round(value, 4):plain} {kind.symbol}
    measure == 'net_side_area': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but one side
      less its openings measures {round(value, 4):plain} {kind.symbol}
    measure == 'gross_face_area': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but one face
      with its openings left in measures {round(value, 4):plain} {kind.symbol}
    measure == 'net_face_area': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but one face
      less its openings measures {round(value, 4):plain} {kind.symbol}
    measure == 'space_volume': >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its solid
      measures {round(value, 4):plain} {kind.symbol}
    else: >-
      {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but its solid
      seen from above measures {round(value, 4):plain} {kind.symbol}
  excess: abs(declared - value) / value
  labels:
    quantity[kind.attribute]: should be about {round(value / scales[1], 4):plain}
  help: >-
    The exporting program computes this value, so report it to that program's maker. Until it is
    fixed, take the quantity from the shape.
  mended_by: exporter
  except:
    - when: exists(slip)
      headline: Declared quantities are in the wrong unit
      help: >-
        This is a slip of units, by a factor of {round(slip, 4):plain}. The exporter must convert each
        quantity to the unit that the file declares for it.
    - when: kind.power == 2 and is_near_factor(declared / net_solid_of(element).area, 1, 1.03)
      headline: Declared areas are those of the whole surface
      help: >-
        The exporting program has added up all faces, so report this to its maker. Until it is fixed,
        take the area from the shape.
  why: Take-off and cost programs trust the declared values, while viewers and the site go by the shape.
  examples:
    pass:
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='Qto_WallBaseQuantities', Quantities=(
            IfcQuantityVolume('GrossVolume', VolumeValue=2.4), IfcQuantityVolume('NetVolume', VolumeValue=2),
            IfcQuantityArea('GrossSideArea', AreaValue=12), IfcQuantityArea('NetSideArea', AreaValue=10),
            IfcQuantityLength('Length', LengthValue=4.2))))
    fail:
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='Qto_WallBaseQuantities', Quantities=(IfcQuantityVolume('NetVolume', VolumeValue=2.4))))
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityLength('Length', LengthValue=4000))))
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='BaseQuantities', Quantities=(IfcQuantityArea('NetSideArea', AreaValue=23.6))))
    na:
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='Billed', Quantities=(IfcQuantityVolume('NetVolume', VolumeValue=3))))

- fixture: wall_with_door
  data: |
    @wall_and_door_shapes; #20=IfcWall(Name='W1', Representation=#1);
    IfcRelVoidsElement(RelatingBuildingElement=#20, RelatedOpeningElement=IfcOpeningElement(Representation=#2));
