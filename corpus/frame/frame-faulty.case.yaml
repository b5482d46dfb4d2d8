format_version: 1
about: The same frame, with a corner radius that does not fit and footings that overhang.
errors:
  IfcRoundedRectangleProfileDef.ValidRadius: [30]
warnings:
  profile.trapezium-overhang: [32]
