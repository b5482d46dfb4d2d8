format_version: 1
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
errors:
  IfcCShapeProfileDef.ValidGirth: [221]
  IfcCShapeProfileDef.ValidWallThickness: [231]
  IfcCircleHollowProfileDef.WR1: [101]
  IfcIShapeProfileDef.ValidFilletRadius: [161]
  IfcIShapeProfileDef.ValidFlangeThickness: [141]
  IfcIShapeProfileDef.ValidWebThickness: [151]
  IfcLShapeProfileDef.ValidThickness: [171]
  IfcRectangleHollowProfileDef.ValidInnerRadius: [131]
  IfcRectangleHollowProfileDef.ValidOuterRadius: [121]
  IfcRectangleHollowProfileDef.ValidWallThickness: [111]
  IfcTShapeProfileDef.ValidFlangeThickness: [181]
  IfcTShapeProfileDef.ValidWebThickness: [191]
  IfcUShapeProfileDef.ValidFlangeThickness: [201]
  IfcUShapeProfileDef.ValidWebThickness: [211]
  IfcZShapeProfileDef.ValidFlangeThickness: [241]
