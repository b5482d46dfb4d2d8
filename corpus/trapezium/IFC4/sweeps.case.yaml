format_version: 5
about: >-
  A trapezium whose top narrows to nothing, without and with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # Once for each profile, however many sweeps use it.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Just outside" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside" is -0.1 mm, but a size must be greater than zero
      id: 15258237299b7c85
      fault: 1611960cb429
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, curve" is -0.1 mm, but a size must be greater than zero
      id: 54853e21f3efd326
      fault: 1611960cb429
      values: 53127
    - at: IfcTrapeziumProfileDef "Just outside, placed" in member "Extrusion, just outside" 38QWXMzSv1CAz1BKiD5nG5 and 6 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: f6fbb5e8edbde298
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "Just outside, placed, curve" in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "Just outside, placed, curve" is -0.1 mm, but a size must be greater than zero
      id: 872ded298fcc0f4b
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "On the limit" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 6 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit" is 0 mm, but a size must be greater than zero
      id: 99d4e1d3608a7d8c
      fault: 1611960cb429
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, curve" is 0 mm, but a size must be greater than zero
      id: 0ee95475e30734de
      fault: 1611960cb429
      values: 53132
    - at: IfcTrapeziumProfileDef "On the limit, placed" in member "Extrusion, on the limit" 0hsKHE3R5Afvh41D6_Utzi and 6 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed" is 0 mm, but a size must be greater than zero
      id: 308cc3a7a6c03c8b
      fault: 1611960cb429
      values: 109909
    - at: IfcTrapeziumProfileDef "On the limit, placed, curve" in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN and 1 more
      says: TopXDim of IfcTrapeziumProfileDef "On the limit, placed, curve" is 0 mm, but a size must be greater than zero
      id: d7bc1a394b27c51a
      fault: 1611960cb429
      values: 109909
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
