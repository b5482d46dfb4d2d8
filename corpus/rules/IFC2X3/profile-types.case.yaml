format_version: 2
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
errors:
  IfcCompositeProfileDef.WR1:
    - at: IfcCompositeProfileDef "Both" in column "Composite" 0K6bj6uWXDnwWAGt4CBQpx
      says: the composite profile mixes IfcCircleProfileDef "Area" of type AREA with IfcCircleProfileDef "Curve" of type CURVE
      id: 0366e646985f5e38
  IfcSectionedSpine.WR2:
    - at: IfcSectionedSpine in column "Spine" 0fcY1W6951BhycCWjZyxJ_
      says: cross section 2, IfcCircleProfileDef "Curve", has the type CURVE, while the first has AREA
      id: 2167fde456b635a6
  IfcSweptAreaSolid.WR22:
    - at: IfcExtrudedAreaSolid in column "Solid" 3a582sk$j7GBbqg8qzDFJw
      says: the solid is swept from IfcCircleProfileDef "Curve", whose type is CURVE and not AREA
      id: 962c388ab0c4f0f2
  IfcSweptSurface.WR2:
    - at: IfcSurfaceOfLinearExtrusion in column "Surface" 2g3LABeHv1I9r6RVuUf0WP
      says: the surface is swept from IfcCircleProfileDef "Area", whose type is AREA and not CURVE
      id: fb4b3a6da7131c2c
