format_version: 2
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
errors:
  IfcCompositeProfileDef.InvariantProfileType:
    - at: IfcCompositeProfileDef "Both" in column "Composite" 0K6bj6uWXDnwWAGt4CBQpx
      says: the composite profile mixes IfcCircleProfileDef "Area" of type AREA with IfcCircleProfileDef "Curve" of type CURVE
      id: 556aad630b7cf7a1
  IfcSectionedSpine.ConsistentProfileTypes:
    - at: IfcSectionedSpine in column "Spine" 0fcY1W6951BhycCWjZyxJ_
      says: cross section 2, IfcCircleProfileDef "Curve", has the type CURVE, while the first has AREA
      id: 3061c783b34c1265
  IfcSweptAreaSolid.SweptAreaType:
    - at: IfcExtrudedAreaSolid in column "Solid" 3a582sk$j7GBbqg8qzDFJw
      says: the solid is swept from IfcCircleProfileDef "Curve", whose type is CURVE and not AREA
      id: 962c388ab0c4f0f2
  IfcSweptSurface.SweptCurveType:
    - at: IfcSurfaceOfLinearExtrusion in column "Surface" 2g3LABeHv1I9r6RVuUf0WP
      says: the surface is swept from IfcCircleProfileDef "Area", whose type is AREA and not CURVE
      id: ddd95c26e84fa7e2
