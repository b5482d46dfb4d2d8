format_version: 2
about: Each limit of a derived profile and its operator, for a parent with a Position.
golden: true
errors:
  IfcCartesianTransformationOperator.WR1:
    - at: IfcCartesianTransformationOperator2D in column "Scale just outside" 1dLRbJmmDFQvJS4QfKy9gW
      says: the transformation scales by -0.01
      id: 42940cdacb819816
    - at: IfcCartesianTransformationOperator2D in column "Scale on the limit" 2UCPEs7hj4rRceVcp82b2r
      says: the transformation scales by 0
      id: da590f09f1c6c4c6
  IfcCartesianTransformationOperator2DnonUniform.WR1:
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the transformation scales y by -0.01
      id: b9cce0688bb90925
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale on the limit" 3YCGuOh0b09vRg1Uzn3Den
      says: the transformation scales y by 0
      id: c1dd7d0fda16aad5
  IfcDerivedProfileDef.WR1:
    - at: IfcDerivedProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: 34600315a6654695
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1:
    - at: IfcSurfaceOfLinearExtrusion in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Other type, placed"
      id: a3784f880908f20c
warnings:
  profile.false-mirror:
    - at: IfcDerivedProfileDef "Half turn, placed" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn, placed" reverses one axis, which turns the profile by 180° and does not mirror it
      id: 8623536e1f445db9
