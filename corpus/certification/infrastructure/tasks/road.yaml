- table: parts
  rows:
    High Street: { class: IfcRoad, kind: null, usage: null, whole: null }
    Section 1: { class: IfcRoadPart, kind: ROADSEGMENT, usage: LONGITUDINAL, whole: High Street }
    Carriageway: { class: IfcRoadPart, kind: CARRIAGEWAY, usage: LATERAL, whole: Section 1 }
    Footway: { class: IfcRoadPart, kind: SIDEWALK, usage: LATERAL, whole: Section 1 }

- table: contents
  rows:
    IfcPavement: { part: Carriageway, kind: null }
    IfcKerb: { part: Footway, kind: null }
