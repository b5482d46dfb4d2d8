format_version: 1
about: What a mirrored profile takes from its parent, without and with a Position.
golden: true
errors:
  IfcDerivedProfileDef.InvariantProfileType: [260, 261]
  # On the parent, and not again on its mirror image.
  IfcRoundedRectangleProfileDef.ValidRadius: [240, 242]
