- table: parts
  rows:
    Harbour line: { class: IfcRailway, kind: null, usage: null, whole: null }
    Track 1: { class: IfcRailwayPart, kind: TRACK, usage: LONGITUDINAL, whole: Harbour line }

- table: contents
  rows:
    IfcCourse: { part: Track 1, kind: BALLASTBED }
    IfcRail: { part: Track 1, kind: null }
