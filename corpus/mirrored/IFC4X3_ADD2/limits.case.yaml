format_version: 5
about: What a mirrored profile takes from its parent, without and with a Position.
golden: true
with: [none]
errors:
  IfcDerivedProfileDef.InvariantProfileType:
    - at: IfcMirroredProfileDef "Other type" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle", whose type is AREA
      id: b8db5d6f188fc055
      values: 35127
    - at: IfcMirroredProfileDef "Other type, placed" in column "Other type" 1vUEWkqtTAkvfmvdtu4xqc
      says: the profile's type is CURVE, but it is derived from IfcLShapeProfileDef "Angle, placed", whose type is AREA
      id: bc99dbbc5d042cc6
      values: -29020
  # On the parent, and not again on its mirror image.
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Radius 50.1" in column "Parent just outside" 0qDCFaumf4IQDBxyU8PruS
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 96b66d8ec9c80998
      values: 36541
    - at: IfcRoundedRectangleProfileDef "Radius 50.1, placed" in column "Parent just outside" 0qDCFaumf4IQDBxyU8PruS
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 0749f01f7ae9ec31
      values: 70388
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
