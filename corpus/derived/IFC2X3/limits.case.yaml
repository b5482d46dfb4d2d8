format_version: 1
about: Each limit of a derived profile and its operator, for a parent with a Position.
golden: true
errors:
  IfcCartesianTransformationOperator.WR1: [120, 130]
  IfcCartesianTransformationOperator2DnonUniform.WR1: [150, 160]
  IfcDerivedProfileDef.WR1: [231]
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1: [232]
warnings:
  profile.false-mirror: [201]
