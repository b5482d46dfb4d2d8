format_version: 1
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
errors:
  IfcCompositeProfileDef.WR1: [130]
  IfcSectionedSpine.WR2: [145]
  IfcSweptAreaSolid.WR22: [110]
  IfcSweptSurface.WR2: [120]
