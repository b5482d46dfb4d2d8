format_version: 4
about: A corner radius of about half the height, with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # Once for each profile, however many sweeps use it.
  IfcRoundedRectangleProfileDef.WR31:
    - at: IfcRoundedRectangleProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 3 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 613d2f9678627427
      values: 70388
    - at: IfcRoundedRectangleProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: a5e87bef4edb93e4
      values: 70388
