format_version: 4
about: A trapezium whose top narrows to nothing, with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 3 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: b02c5fff2e4722b0
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed, curve" is -0.1 mm, but a size must be greater than zero
      id: 872ded298fcc0f4b
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 3 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed" is 0 mm, but a size must be greater than zero
      id: 85402ebc1028ad7d
      fault: 1611960cb429
      values: 109909
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed, curve" is 0 mm, but a size must be greater than zero
      id: d7bc1a394b27c51a
      fault: 1611960cb429
      values: 109909
