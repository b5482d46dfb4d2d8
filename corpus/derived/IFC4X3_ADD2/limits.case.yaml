format_version: 5
about: Each limit of a derived profile and its operator, for a parent without and with a Position.
golden: true
with: [none]
errors:
  IfcCartesianTransformationOperator.ScaleGreaterZero:
    - at: IfcCartesianTransformationOperator2D in column "Scale just outside" 1dLRbJmmDFQvJS4QfKy9gW
      says: the transformation scales by -0.01
      id: 67e506ec862fff3f
      values: 0
    - at: IfcCartesianTransformationOperator2D in column "Scale on the limit" 2UCPEs7hj4rRceVcp82b2r
      says: the transformation scales by 0
      id: c0dde83408fb9434
      values: 0
  IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero:
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the transformation scales y by -0.01
      id: 26bd955c2df7d99d
      values: -885
    - at: IfcCartesianTransformationOperator2DnonUniform in column "Second scale on the limit" 3YCGuOh0b09vRg1Uzn3Den
      says: the transformation scales y by 0
      id: 5e4f27a42de2a434
      values: 0
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcDerivedProfileDef "Other type" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle", whose type is AREA
      id: d53bdb0b9255a81f
      values: 35127
    - at: IfcDerivedProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: 1d564ddea1d25baa
      values: -29020
  SWE002:
    - at: IfcDerivedProfileDef "Handedness just outside" in column "Handedness just outside" 2r6d4vdwn6PuClNrrn5Lvg
      says: the operator of IfcDerivedProfileDef "Handedness just outside" mirrors its parent profile
      id: 2b6edf6802dd29c8
      fault: aea2baafd886
      values: 50911
    - at: IfcDerivedProfileDef "Handedness just outside, placed" in column "Handedness just outside" 2r6d4vdwn6PuClNrrn5Lvg
      says: the operator of IfcDerivedProfileDef "Handedness just outside, placed" mirrors its parent profile
      id: 00f42a32cf3636b4
      fault: aea2baafd886
      values: 7592
    - at: IfcDerivedProfileDef "Mirror" in column "Mirror" 0a0zxr23z249vu0hEp5MWU
      says: the operator of IfcDerivedProfileDef "Mirror" mirrors its parent profile
      id: b18f524672b9a635
      fault: aea2baafd886
      values: -214418
    - at: IfcDerivedProfileDef "Mirror, placed" in column "Mirror" 0a0zxr23z249vu0hEp5MWU
      says: the operator of IfcDerivedProfileDef "Mirror, placed" mirrors its parent profile
      id: 2dc6ce31686ec98f
      fault: aea2baafd886
      values: -268562
    - at: IfcDerivedProfileDef "Second scale just outside" in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the operator of IfcDerivedProfileDef "Second scale just outside" mirrors its parent profile
      id: 13bb83cd2017317a
      fault: aea2baafd886
      values: 34704
    - at: IfcDerivedProfileDef "Second scale just outside, placed" in column "Second scale just outside" 2q1rK_lGf8yBsCnYmbSytr
      says: the operator of IfcDerivedProfileDef "Second scale just outside, placed" mirrors its parent profile
      id: 0cb39c8fdf711a21
      fault: aea2baafd886
      values: -29574
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
  profile.false-mirror:
    - at: IfcDerivedProfileDef "Half turn" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn" reverses one axis, which turns the profile by 180° and does not mirror it
      id: 4db51b9aa046d763
      values: -214418
    - at: IfcDerivedProfileDef "Half turn, placed" in column "Half turn" 3LuHZJHVPFewPiIZXl1BPw
      says: the operator of IfcDerivedProfileDef "Half turn, placed" reverses one axis, which turns the profile by 180° and does not mirror it
      id: af8b50def3d0c5e0
      values: -268562
undecided:
  SWE002:
    - at: IfcDerivedProfileDef "Scale on the limit" and 3 more
      says: IfcCartesianTransformationOperator2D scales to nothing
      id: 8e776a0f8ac3
      values: 12213
