format_version: 2
about: An operator that is about to mirror, for a parent with a Position, in each kind of sweep.
golden: true
errors:
  # IFC2X3 sweeps no derived profile to a surface.
  IfcSweptSurface.WR1:
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, just inside" 0blAFPTdDC4fHP5swkh05B
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just inside, placed, curve"
      id: 8c762cf8d8746553
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, just outside" 2md4_LtLL1OREmzfEwoUVJ
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just outside, placed, curve"
      id: b15e4966bd13a6ac
    - at: IfcSurfaceOfLinearExtrusion in member "Extruded surface, on the limit" 3KjFJVE895mAkuWm$_xVSN
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "On the limit, placed, curve"
      id: 5c959dd3a685e8c1
    - at: IfcSurfaceOfRevolution in member "Revolved surface, just inside" 3tLrHpfMX2N9jDEZ1yePG$
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just inside, placed, curve"
      id: af26dbade7aef39e
    - at: IfcSurfaceOfRevolution in member "Revolved surface, just outside" 3EYqSKdsX65wwTea79EdrP
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "Just outside, placed, curve"
      id: bdd70dd68ede6a83
    - at: IfcSurfaceOfRevolution in member "Revolved surface, on the limit" 0ont_1KPP59vwm3mZy2pf3
      says: the surface is swept from a derived profile, IfcDerivedProfileDef "On the limit, placed, curve"
      id: c5b4e221782cf3ce
