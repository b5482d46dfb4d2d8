format_version: 1
about: A corner radius of about half the height, with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.WR31: [120, 121]
