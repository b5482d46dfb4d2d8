format_version: 5
about: A solid needs an AREA, a surface a CURVE, and the parts of a whole must agree.
golden: false
errors:
  IfcCompositeProfileDef.InvariantProfileType:
    - at: IfcCompositeProfileDef "Both" in column "Composite" 0K6bj6uWXDnwWAGt4CBQpx
      says: the composite profile mixes IfcCircleProfileDef "Area" of type AREA with IfcCircleProfileDef "Curve" of type CURVE
      id: f45074843933176c
      values: -42146
  IfcSectionedSpine.ConsistentProfileTypes:
    - at: IfcSectionedSpine in column "Spine" 0fcY1W6951BhycCWjZyxJ_
      says: cross section 2, IfcCircleProfileDef "Curve", has the type CURVE, while the first has AREA
      id: c4c312a5ab58e9cd
      values: 653813
  IfcSweptAreaSolid.SweptAreaType:
    - at: IfcExtrudedAreaSolid in column "Solid" 3a582sk$j7GBbqg8qzDFJw
      says: the solid is swept from IfcCircleProfileDef "Curve", whose type is CURVE and not AREA
      id: dc129afb1ecb1700
      values: 437563
  IfcSweptSurface.SweptCurveType:
    - at: IfcSurfaceOfLinearExtrusion in column "Surface" 2g3LABeHv1I9r6RVuUf0WP
      says: the surface is swept from IfcCircleProfileDef "Area", whose type is AREA and not CURVE
      id: 63ad3411cac88676
      values: 475611
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
