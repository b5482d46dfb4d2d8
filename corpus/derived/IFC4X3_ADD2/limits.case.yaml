format_version: 1
about: Each limit of a derived profile and its operator, for a parent without and with a Position.
golden: true
errors:
  IfcCartesianTransformationOperator.ScaleGreaterZero: [140, 160]
  IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero: [200, 220]
  IfcDerivedProfileDef.InvariantProfileType: [361, 362]
  SWE002: [221, 222, 281, 282, 321, 322]
warnings:
  profile.false-mirror: [301, 302]
