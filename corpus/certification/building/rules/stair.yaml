# Wherever the stair or its flights state it: in a common property set, or as an attribute.
- define: stated(stair, name)
  let:
    flights: referrers(stair, IfcRelAggregates.RelatingObject).RelatedObjects as IfcStairFlight
    attributes: >-
      [flight[own] for flight in flights
       for own in (if name == 'NumberOfRiser' then [name, 'NumberOfRisers'] else [name]) if has_attribute(flight, own)]
  value: >-
    present([property(stair, 'Pset_StairCommon', name)]
            + [property(flight, 'Pset_StairFlightCommon', name) for flight in flights]
            + [if starts_with(name, 'Number') then value else metres(value) for value in attributes])

- id: building.<id>
  title: The stair states its <name> as <words>
  repeat:
    - { id: risers, name: NumberOfRiser, words: "8", wanted: "8" }
    - { id: riser-height, name: RiserHeight, words: 175 mm, wanted: "0.175" }
    - { id: tread-length, name: TreadLength, words: 280 mm, wanted: "0.28" }
  for: IfcStair
  let:
    values: stated(self, '<name>')
  require: not is_empty(values) and all(is_near(value, <wanted>, 0.0001) for value in values)
  message: "it is {if is_empty(values) then 'not given' else join(values, ' and ')}"
  help: Export it in Pset_StairCommon or Pset_StairFlightCommon.

- id: building.treads
  title: If it states its NumberOfTreads, that is 7 or 8
  for: IfcStair
  require: all(value in [7, 8] for value in stated(self, 'NumberOfTreads'))
  message: "it is {stated(self, 'NumberOfTreads')}"
  help: Count the treads, with or without the topmost.
