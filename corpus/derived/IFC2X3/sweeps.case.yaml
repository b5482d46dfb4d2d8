format_version: 1
about: An operator that is about to mirror, for a parent with a Position, in each kind of sweep.
golden: true
errors:
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1: [260, 270, 280, 290, 300, 310]
