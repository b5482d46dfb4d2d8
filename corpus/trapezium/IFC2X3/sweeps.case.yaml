format_version: 3
about: A trapezium whose top narrows to nothing, with a Position, in each kind of sweep.
golden: true
errors:
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 3 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 218ae7daaea61a1a
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed, curve" is -0.1 mm, but a size must be greater than zero
      id: 66592d443fb6e875
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 3 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed" is 0 mm, but a size must be greater than zero
      id: 02ffb44e95d967a6
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed, curve" is 0 mm, but a size must be greater than zero
      id: ed773ffe4163e350
      fault: 1611960cb429
