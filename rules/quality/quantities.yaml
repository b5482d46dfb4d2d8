# Declared base quantities, held against the measures of measures.yaml.

- table: quantity_kinds
  rows:
    IfcQuantityLength: { attribute: LengthValue, unit: LENGTHUNIT, symbol: m, power: 1 }
    IfcQuantityArea: { attribute: AreaValue, unit: AREAUNIT, symbol: m², power: 2 }
    IfcQuantityVolume: { attribute: VolumeValue, unit: VOLUMEUNIT, symbol: m³, power: 3 }

# Each element of a set, with each of its quantities that the element's solid decides.
- define: measurable_quantities(set as IfcElementQuantity)
  value: >-
    [[element, quantity]
     for element in referrers(set, IfcRelDefinesByProperties.RelatingPropertyDefinition).RelatedObjects as IfcProduct
     for quantity in set.Quantities
     if measures[measure_named(element, quantity.Name)].power == quantity_kinds[type_of(quantity)].power]

# The power of 1,000 or of 304.8 that a ratio or its inverse is near. A foot has 304.8 millimetres.
- define: slip_of_units(ratio, power)
  let:
    factors: "[pow(base, exponent) for base in [1000, 304.8] for exponent in range(1, power)]"
  value: first(factor for factor in factors if is_near_factor(ratio, factor, 1.5))

# Feet for metres. Other faults are of that size too, so the ratio must be close.
- define: slip_of_feet(ratio, power)
  value: first(factor for exponent in range(1, power) let factor = pow(0.3048, -exponent) if is_near_factor(ratio, factor, 1.03))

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
    slip: slip_of_units(declared / value, kind.power) ?? slip_of_feet(declared / value, kind.power)
    # Quantities are often rounded to two decimals.
    rounding: if has_two_decimals(written) then min(0.005 * scales[1], 0.005) else 0
    agrees: >-
      if is_empty(ranges)
      then any(not exists(slip_of_units(written * scale / value, kind.power)) for scale in scales)
      else any(0.95 * ends[1] - rounding <= written * scale <= 1.05 * ends[2] + rounding
               for ends in ranges for scale in scales)
  # What is cut away altogether is a fault of its own.
  require: not (value > 0) or agrees
  at: element
  headline: Declared quantities contradict the element's shape
  message: >-
    {quantity.Name} of {element} is declared as {round(declared, 4):plain} {kind.symbol}, but
    {measures[measure].words} measures {round(value, 4):plain} {kind.symbol}
  excess: abs(declared - value) / value
  labels:
    quantity[kind.attribute]: should be about {round(value / scales[1], 4):plain}
  help: >-
    Have the quantities worked out again, and export anew. If they stay wrong, report this to the
    exporter's maker.
  except:
    - when: exists(slip)
      headline: Declared quantities are in the wrong unit
      help: >-
        This is a slip of units, by a factor of {round(slip, 4):plain}. The exporter must convert each
        quantity to the unit that the file declares for it.
      mended_by: exporter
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
    na:
      - >-
        @wall_with_door; IfcRelDefinesByProperties(RelatedObjects=(#20), RelatingPropertyDefinition=IfcElementQuantity(
          Name='Billed', Quantities=(IfcQuantityVolume('NetVolume', VolumeValue=3))))

- fixture: wall_with_door
  data: |
    @wall_and_door_shapes; #20=IfcWall(Name='W1', Representation=#1);
    IfcRelVoidsElement(RelatingBuildingElement=#20, RelatedOpeningElement=IfcOpeningElement(Representation=#2));
