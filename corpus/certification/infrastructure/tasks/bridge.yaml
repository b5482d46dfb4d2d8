- table: parts
  rows:
    Mill bridge: { class: IfcBridge, kind: GIRDER, usage: null, whole: null }
    Substructure: { class: IfcBridgePart, kind: SUBSTRUCTURE, usage: VERTICAL, whole: Mill bridge }
    Superstructure: { class: IfcBridgePart, kind: SUPERSTRUCTURE, usage: VERTICAL, whole: Mill bridge }

- table: contents
  rows:
    IfcColumn: { part: Substructure, kind: null }
    IfcSlab: { part: Superstructure, kind: null }
