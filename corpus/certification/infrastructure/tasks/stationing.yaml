- define: station_at(distance)
  value: if distance < 69.999 then 1250 + distance else 1330 + distance

- id: stationing.<id>
  title: <title>
  repeat:
    - { id: start, title: A referent at the start has the Station 1250, at: "0", station: "1250", incoming: "1250" }
    - { id: break, title: "A referent after 70 m has the Station 1400 and the IncomingStation 1320", at: "70", station: "1400", incoming: "1320" }
  for: IfcAlignment
  require: >-
    any(is_near(distance_of(referent), <at>, 0.001) and is_near(property(referent, 'Pset_Stationing', 'Station'), <station>, 0.001)
        and is_near(property(referent, 'Pset_Stationing', 'IncomingStation') ?? 1250, <incoming>, 0.001)
        for referent in nested(self) as IfcReferent)
  message: none has
  help: Export it with a linear placement and Pset_Stationing.

- id: stationing.others
  title: Each referent that has a Station has that of its place, and stations increase
  for: IfcReferent
  let:
    station: property('Pset_Stationing', 'Station')
  require: >-
    (not exists(station) or is_near(station, station_at(distance_of(self)), 0.001))
    and (property('Pset_Stationing', 'HasIncreasingStation') ?? true)
  message: "{self} has the Station {station}"
  help: Count the stations on from the last break.
