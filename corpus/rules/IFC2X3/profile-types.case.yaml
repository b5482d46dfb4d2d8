format_version: 4
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
golden: false
errors:
  IfcCompositeProfileDef.WR1:
    - at: IfcCompositeProfileDef "Both" in column "Composite" 0K6bj6uWXDnwWAGt4CBQpx
      says: the composite profile mixes IfcCircleProfileDef "Area" of type AREA with IfcCircleProfileDef "Curve" of type CURVE
      id: 49abeffb757df0bd
      values: -42146
  IfcSectionedSpine.WR2:
    - at: IfcSectionedSpine in column "Spine" 0fcY1W6951BhycCWjZyxJ_
      says: cross section 2, IfcCircleProfileDef "Curve", has the type CURVE, while the first has AREA
      id: 13e55e190c83ce19
      values: 653813
  IfcSweptAreaSolid.WR22:
    - at: IfcExtrudedAreaSolid in column "Solid" 3a582sk$j7GBbqg8qzDFJw
      says: the solid is swept from IfcCircleProfileDef "Curve", whose type is CURVE and not AREA
      id: dc129afb1ecb1700
      values: 437563
  IfcSweptSurface.WR2:
    - at: IfcSurfaceOfLinearExtrusion in column "Surface" 2g3LABeHv1I9r6RVuUf0WP
      says: the surface is swept from IfcCircleProfileDef "Area", whose type is AREA and not CURVE
      id: db4fd87acdcccdf7
      values: 475611
