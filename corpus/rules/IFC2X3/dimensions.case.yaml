format_version: 1
about: >-
  The limits of the other parameterized profiles. The first profile of each pair just keeps its
  rule, and the second just breaks it.
errors:
  IfcCShapeProfileDef.WR1: [341]
  IfcCShapeProfileDef.WR3: [361]
  IfcCircleHollowProfileDef.WR1: [101]
  IfcIShapeProfileDef.WR1: [181]
  IfcIShapeProfileDef.WR2: [201]
  IfcIShapeProfileDef.WR3: [221]
  IfcLShapeProfileDef.WR22: [241]
  IfcRectangleHollowProfileDef.WR31: [121]
  IfcRectangleHollowProfileDef.WR32: [141]
  IfcRectangleHollowProfileDef.WR33: [161]
  IfcTShapeProfileDef.WR1: [261]
  IfcTShapeProfileDef.WR2: [281]
  IfcUShapeProfileDef.WR21: [301]
  IfcUShapeProfileDef.WR22: [321]
  IfcZShapeProfileDef.WR21: [381]
