format_version: 3
about: Each limit of a derived profile and its operator, for a parent without and with a Position.
golden: true
errors:
  IfcCartesianTransformationOperator.ScaleGreaterZero:
    - at: IfcCartesianTransformationOperator2D in column "Scale just outside" 1dLRbJmmDFQvJS4QfKy9gW
      says: the transformation scales by -0.01
      id: 42940cdacb819816
    - at: IfcCartesianTransformationOperator2D in column "Scale on the limit" 2UCPEs7hj4rRceVcp82b2r
      says: the transformation scales by 0
      id: da590f09f1c6c4c6
  IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero:
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the transformation scales y by -0.01
      id: b9cce0688bb90925
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale on the limit" 3YCGuOh0b09vRg1Uzn3Den
      says: the transformation scales y by 0
      id: c1dd7d0fda16aad5
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcDerivedProfileDef "Other type" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle", whose type is AREA
      id: 1e9608f86611c30b
    - at: IfcDerivedProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: c704100bee95a6db
  SWE002:
    - at: IfcDerivedProfileDef "Handedness just outside" in column "Handedness just outside" 2r6d4vdwn6PuClNrrn5Lvg
      says: the operator of IfcDerivedProfileDef "Handedness just outside" mirrors its parent profile
      id: 6ab27f9dfa4f9549
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Handedness just outside, placed" in column "Handedness just outside" 2r6d4vdwn6PuClNrrn5Lvg
      says: the operator of IfcDerivedProfileDef "Handedness just outside, placed" mirrors its parent profile
      id: 17b89280d971dc33
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Mirror" in column "Mirror" 0a0zxr23z249vu0hEp5MWU
      says: the operator of IfcDerivedProfileDef "Mirror" mirrors its parent profile
      id: c8b38f867374955e
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Mirror, placed" in column "Mirror" 0a0zxr23z249vu0hEp5MWU
      says: the operator of IfcDerivedProfileDef "Mirror, placed" mirrors its parent profile
      id: b4090a52e43ba0a2
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Second scale just outside" in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the operator of IfcDerivedProfileDef "Second scale just outside" mirrors its parent profile
      id: 33ae1924ccfcfa86
      fault: aea2baafd886
    - at: IfcDerivedProfileDef "Second scale just outside, placed" in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the operator of IfcDerivedProfileDef "Second scale just outside, placed" mirrors its parent profile
      id: 7a53415d411bbb8e
      fault: aea2baafd886
warnings:
  profile.false-mirror:
    - at: IfcDerivedProfileDef "Half turn" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn" reverses one axis, which turns the profile by 180° and does not mirror it
      id: 4f01607ddb0853e3
    - at: IfcDerivedProfileDef "Half turn, placed" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn, placed" reverses one axis, which turns the profile by 180° and does not mirror it
      id: 902a3454cb68e5de
undecided:
  SWE002:
    - at: IfcDerivedProfileDef "Scale on the limit" and 3 more
      says: IfcCartesianTransformationOperator2D scales to nothing
      id: ebbd1e951981
