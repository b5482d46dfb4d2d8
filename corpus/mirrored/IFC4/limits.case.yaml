format_version: 2
about: What a mirrored profile takes from its parent, without and with a Position.
golden: true
errors:
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcMirroredProfileDef "Other type" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle", whose type is AREA
      id: 62798ab44de0f67b
    - at: IfcMirroredProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: d50079b72a3acac9
  # On the parent, and not again on its mirror image.
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Radius 50.1" in column "Parent just outside" 0qDCFaumf4IQDBxyU8PruS
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 5adb6a4bcb9ea3eb
    - at: IfcRoundedRectangleProfileDef "Radius 50.1, placed" in column "Parent just outside" 0qDCFaumf4IQDBxyU8PruS
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 61aca716c194fa01
