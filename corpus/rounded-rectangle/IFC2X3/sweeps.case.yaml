format_version: 2
about: A corner radius of about half the height, with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.WR31:
    - at: IfcRoundedRectangleProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 3 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: f4cff12b6ef71d8b
    - at: IfcRoundedRectangleProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: a231d094a2012d96
