format_version: 4
about: Each limit of a derived profile and its operator, for a parent with a Position.
golden: true
with: [none]
errors:
  IfcCartesianTransformationOperator.WR1:
    - at: IfcCartesianTransformationOperator2D in column "Scale just outside" 1dLRbJmmDFQvJS4QfKy9gW
      says: the transformation scales by -0.01
      id: 67e506ec862fff3f
      values: 0
    - at: IfcCartesianTransformationOperator2D in column "Scale on the limit" 2UCPEs7hj4rRceVcp82b2r
      says: the transformation scales by 0
      id: c0dde83408fb9434
      values: 0
  IfcCartesianTransformationOperator2DnonUniform.WR1:
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the transformation scales y by -0.01
      id: 26bd955c2df7d99d
      values: -885
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale on the limit" 3YCGuOh0b09vRg1Uzn3Den
      says: the transformation scales y by 0
      id: 5e4f27a42de2a434
      values: 0
  IfcDerivedProfileDef.WR1:
    - at: IfcDerivedProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: 624a29866c019e65
      values: -29020
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1:
    - at: IfcSurfaceOfLinearExtrusion in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Other type, placed"
      id: 89f87a68c1e63dda
      values: 500146
warnings:
  profile.false-mirror:
    - at: IfcDerivedProfileDef "Half turn, placed" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn, placed" reverses one axis, which turns the profile by 180° and does not mirror it
      id: 516920b7b4db312d
      values: -268562
