# I sections. In IFC2X3 the asymmetric one is a subtype of the symmetric one, and has its rules.

- id: IfcIShapeProfileDef.ValidFlangeThickness
  id_in: { IFC2X3: IfcIShapeProfileDef.WR1 }
  title: The flanges of an I section leave room for a web
  logic: express
  for: IfcIShapeProfileDef
  require: 2 * FlangeThickness < OverallDepth
  headline: The flanges of I sections leave no web
  message: two flanges {FlangeThickness} thick leave no web in an I section {OverallDepth} deep
  labels:
    FlangeThickness: must be less than {OverallDepth / 2}, half the depth
  help: Make the flanges thinner than {OverallDepth / 2}, or the section deeper than {2 * FlangeThickness}.
  why: Flanges that meet or overlap give an outline that crosses itself.
  mended_by: modeller
  examples:
    pass: ["IfcIShapeProfileDef(OverallDepth=300, FlangeThickness=10.7)"]
    fail: ["IfcIShapeProfileDef(OverallDepth=300, FlangeThickness=150)"]

- id: IfcIShapeProfileDef.ValidWebThickness
  id_in: { IFC2X3: IfcIShapeProfileDef.WR2 }
  title: The web of an I section is narrower than its flanges
  logic: express
  for: IfcIShapeProfileDef
  require: WebThickness < OverallWidth
  headline: The webs of I sections are as wide as their flanges
  message: a web {WebThickness} thick leaves no flanges on an I section {OverallWidth} wide
  labels:
    WebThickness: must be less than the width, {OverallWidth}
  help: Make the web thinner than {OverallWidth}, or use a rectangular profile for a plain bar.
  why: The flanges must stand out from the web, or the outline folds back on itself.
  mended_by: modeller
  examples:
    pass: ["IfcIShapeProfileDef(OverallWidth=150, WebThickness=7.1)"]
    fail: ["IfcIShapeProfileDef(OverallWidth=150, WebThickness=150)"]

- id: IfcIShapeProfileDef.ValidFilletRadius
  id_in: { IFC2X3: IfcIShapeProfileDef.WR3 }
  title: The root fillets of an I section fit under and between its flanges
  logic: express
  for: IfcIShapeProfileDef
  let:
    outstand: (OverallWidth - WebThickness) / 2
    clear_depth: OverallDepth - 2 * FlangeThickness
    limit: max(min(outstand, clear_depth / 2), 0)
  require: >-
    2 * FilletRadius + WebThickness <= OverallWidth
    and 2 * (FilletRadius + FlangeThickness) <= OverallDepth
  headline: The fillets of I sections do not fit
  message: >-
    root radius {FilletRadius} does not fit an I section whose flanges stand {outstand} out from
    the web and {clear_depth} apart
  labels:
    FilletRadius: there is room for {limit}
  help: Reduce the root radius to {limit} or less, or check the section's other dimensions.
  why: A larger fillet runs past the tip of the flange, or into the fillet of the other flange.
  mended_by: modeller
  examples:
    pass:
      - IfcIShapeProfileDef(OverallWidth=150, OverallDepth=300, WebThickness=10, FlangeThickness=10, FilletRadius=70)
      - IfcIShapeProfileDef(OverallWidth=150, OverallDepth=300, WebThickness=10, FlangeThickness=10)
    fail:
      - IfcIShapeProfileDef(OverallWidth=150, OverallDepth=300, WebThickness=10, FlangeThickness=10, FilletRadius=71)
      - IfcIShapeProfileDef(OverallWidth=300, OverallDepth=100, WebThickness=10, FlangeThickness=10, FilletRadius=41)

- id: IfcAsymmetricIShapeProfileDef.ValidFlangeThickness
  title: The flanges of an asymmetric I section leave room for a web
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcAsymmetricIShapeProfileDef
  require: BottomFlangeThickness + TopFlangeThickness < OverallDepth
  headline: The flanges of asymmetric I sections leave no web
  message: >-
    flanges {BottomFlangeThickness} and {TopFlangeThickness} thick leave no web in an I section
    {OverallDepth} deep
  labels:
    TopFlangeThickness: top flange
    BottomFlangeThickness: bottom flange
    OverallDepth: must exceed their sum
  help: Make the flanges thinner, or the section deeper than {BottomFlangeThickness + TopFlangeThickness}.
  why: Flanges that meet or overlap give an outline that crosses itself.
  mended_by: modeller
  examples:
    pass:
      - IfcAsymmetricIShapeProfileDef(OverallDepth=300, BottomFlangeThickness=200, TopFlangeThickness=20)
      - IfcAsymmetricIShapeProfileDef(OverallDepth=300, BottomFlangeThickness=20)
    fail: ["IfcAsymmetricIShapeProfileDef(OverallDepth=300, BottomFlangeThickness=200, TopFlangeThickness=100)"]

- id: IfcAsymmetricIShapeProfileDef.ValidWebThickness
  title: The web of an asymmetric I section is narrower than both flanges
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcAsymmetricIShapeProfileDef
  let:
    limit: min(TopFlangeWidth, BottomFlangeWidth)
  require: WebThickness < limit
  headline: The webs of asymmetric I sections are as wide as a flange
  message:
    TopFlangeWidth < BottomFlangeWidth: >-
      a web {WebThickness} thick is no narrower than the top flange, which is {limit} wide
    else: a web {WebThickness} thick is no narrower than the bottom flange, which is {limit} wide
  labels:
    WebThickness: must be less than {limit}
  help: Make the web thinner than {limit}, or use a T section if there is only one flange.
  why: Each flange must stand out from the web, or the outline folds back on itself.
  mended_by: modeller
  examples:
    pass: ["IfcAsymmetricIShapeProfileDef(BottomFlangeWidth=200, TopFlangeWidth=100, WebThickness=10)"]
    fail:
      - IfcAsymmetricIShapeProfileDef(BottomFlangeWidth=200, TopFlangeWidth=10, WebThickness=10)
      - IfcAsymmetricIShapeProfileDef(BottomFlangeWidth=8, TopFlangeWidth=100, WebThickness=10)

- id: IfcAsymmetricIShapeProfileDef.Valid<Side>FilletRadius
  logic: express
  repeat:
    - { Side: Bottom, side: bottom }
    - { Side: Top, side: top }
  title: The root fillets of an asymmetric I section fit its <side> flange
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcAsymmetricIShapeProfileDef
  let:
    outstand: (<Side>FlangeWidth - WebThickness) / 2
  require: 2 * <Side>FlangeFilletRadius + WebThickness <= <Side>FlangeWidth
  headline: The fillets of asymmetric I sections do not fit
  message: >-
    root radius {<Side>FlangeFilletRadius} does not fit the <side> flange, which stands {outstand}
    out from the web
  labels:
    <Side>FlangeFilletRadius: there is room for {max(outstand, 0)}
  help: >-
    Reduce the radius, or widen the <side> flange to {2 * <Side>FlangeFilletRadius + WebThickness}.
  why: A larger fillet runs past the tip of the flange.
  mended_by: modeller
  examples:
    pass: ["IfcAsymmetricIShapeProfileDef(<Side>FlangeWidth=100, WebThickness=10, <Side>FlangeFilletRadius=45)"]
    fail: ["IfcAsymmetricIShapeProfileDef(<Side>FlangeWidth=100, WebThickness=10, <Side>FlangeFilletRadius=46)"]
