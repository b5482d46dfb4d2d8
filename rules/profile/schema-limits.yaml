# Whether a WHERE rule already reports a profile's dimensions, so that it needs no second finding.
- define: beyond_schema_limits(it as IfcProfileDef)
  value: >-
    match it {
      IfcRoundedRectangleProfileDef | IfcCircleHollowProfileDef => true,
      IfcRectangleHollowProfileDef =>
        it.WallThickness >= min(it.XDim, it.YDim) / 2
        or it.OuterFilletRadius > min(it.XDim, it.YDim) / 2
        or it.InnerFilletRadius > min(it.XDim, it.YDim) / 2 - it.WallThickness,
      IfcIShapeProfileDef =>
        2 * it.FlangeThickness >= it.OverallDepth or it.WebThickness >= it.OverallWidth
        or 2 * it.FilletRadius > min(it.OverallWidth - it.WebThickness, it.OverallDepth - 2 * it.FlangeThickness),
      IfcAsymmetricIShapeProfileDef => asymmetric_beyond_schema_limits(it),
      IfcLShapeProfileDef => it.Thickness >= it.Depth or it.Thickness >= it.Width,
      IfcTShapeProfileDef => it.FlangeThickness >= it.Depth or it.WebThickness >= it.FlangeWidth,
      IfcUShapeProfileDef => 2 * it.FlangeThickness >= it.Depth or it.WebThickness >= it.FlangeWidth,
      IfcZShapeProfileDef => 2 * it.FlangeThickness >= it.Depth,
      IfcCShapeProfileDef =>
        2 * it.Girth >= it.Depth or 2 * it.WallThickness >= min(it.Width, it.Depth)
        or it.InternalFilletRadius > min(it.Width, it.Depth) / 2 - wall_counted_by_schema(it),
      _ => false,
    }

# In IFC2X3 it is an I shape, and has only that entity's rules.
- define: asymmetric_beyond_schema_limits(it as IfcAsymmetricIShapeProfileDef)
  schemas: [IFC2X3]
  value: false

- define: asymmetric_beyond_schema_limits(it as IfcAsymmetricIShapeProfileDef)
  schemas: [IFC4, IFC4X3_ADD2]
  value: >-
    it.BottomFlangeThickness + it.TopFlangeThickness >= it.OverallDepth
    or it.WebThickness >= min(it.BottomFlangeWidth, it.TopFlangeWidth)
    or 2 * it.BottomFlangeFilletRadius > it.BottomFlangeWidth - it.WebThickness
    or 2 * it.TopFlangeFilletRadius > it.TopFlangeWidth - it.WebThickness

- define: wall_counted_by_schema(it as IfcCShapeProfileDef)
  schemas: [IFC2X3]
  value: 0

- define: wall_counted_by_schema(it as IfcCShapeProfileDef)
  schemas: [IFC4, IFC4X3_ADD2]
  value: it.WallThickness
