format_version: 1
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
errors:
  IfcCompositeProfileDef.InvariantProfileType: [130]
  IfcSectionedSpine.ConsistentProfileTypes: [145]
  IfcSweptAreaSolid.SweptAreaType: [110]
  IfcSweptSurface.SweptCurveType: [120]
