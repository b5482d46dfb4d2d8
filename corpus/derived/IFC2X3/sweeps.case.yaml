format_version: 4
about: An operator that is about to mirror, for a parent with a Position, in each kind of sweep.
golden: true
with: [none]
errors:
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1:
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just inside, placed, curve"
      id: 12c611672eae5bb8
      values: 542545
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just outside, placed, curve"
      id: 9a3f4fd8be000580
      values: 542418
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "On the limit, placed, curve"
      id: adb111ed8ccb85cc
      values: 542482
    - at: IfcSurfaceOfRevolution in member "Revolved surface, just inside" 3tLrHpfMX2N9jDEZ1yePG$
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just inside, placed, curve"
      id: a198744daba6d79e
      values: -193528
    - at: IfcSurfaceOfRevolution in member "Revolved surface, just outside" 3EYqSKdsX65wwTea79EdrP
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just outside, placed, curve"
      id: bd5cafc56e315229
      values: -193671
    - at: IfcSurfaceOfRevolution in member "Revolved surface, on the limit" 0ont_1KPP59vwm3mZy2pf3
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "On the limit, placed, curve"
      id: 92a83891a4f055b3
      values: -193600
