format_version: 1
about: >-
  A corner radius of about half the height, without and with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.ValidRadius: [130, 131, 132, 133]
