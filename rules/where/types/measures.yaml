# The ranges of measures. Each rule holds wherever an attribute or a property has a value of the type.

- id: IfcPositiveLengthMeasure.WR1
  title: A size is greater than zero
  logic: express
  for: IfcPositiveLengthMeasure
  require: self > 0
  headline: Sizes are zero or negative
  message: "{attribute} of {owner} is {self}, but a size must be greater than zero"
  labels:
    self: must be greater than zero
  help: >-
    Give it a size above zero, or remove the object if it has none. Where the value is optional and
    unknown, the exporting program should leave it unset.
  why: A shape with a side of no length, or of negative length, cannot be built or measured.
  mended_by: modeller
  examples:
    pass: ["IfcRectangleProfileDef(XDim=200, YDim=0.001)"]
    fail:
      - IfcRectangleProfileDef(XDim=200, YDim=0)
      - IfcPropertySingleValue('Width', NominalValue=IfcPositiveLengthMeasure(-5))

- id: IfcNonNegativeLengthMeasure.NotNegative
  title: A radius, thickness or distance is not negative
  logic: express
  for: IfcNonNegativeLengthMeasure
  require: self >= 0
  headline: Radii, thicknesses or distances are negative
  message: "{attribute} of {owner} is {self}, but this length cannot be negative"
  labels:
    self: must be zero or more
  help: Enter the length without a sign, or 0 where there is none.
  why: The value is a size and has no direction, so a sign means nothing.
  mended_by: modeller
  examples:
    pass: ["IfcIShapeProfileDef(FilletRadius=0)"]
    fail: ["IfcIShapeProfileDef(FilletRadius=-15)"]

- id: IfcPositivePlaneAngleMeasure.WR1
  title: A positive angle is greater than zero
  logic: express
  for: IfcPositivePlaneAngleMeasure
  require: self > 0
  headline: Angles that must be positive are not
  message: "{attribute} of {owner} is {self}, but this angle must be greater than zero"
  labels:
    self: must be greater than zero
  help: Enter an angle above zero, or leave the value out where it does not apply.
  why: The type is for openings, spreads and pitches, which have a size but no sense of turning.
  mended_by: modeller
  examples:
    pass: ["IfcLightSourceSpot(SpreadAngle=0.5)"]
    fail: ["IfcLightSourceSpot(SpreadAngle=0)"]

- id: IfcPositiveRatioMeasure.WR1
  title: A positive ratio is greater than zero
  logic: express
  for: IfcPositiveRatioMeasure
  require: self > 0
  headline: Ratios that must be positive are not
  message: "{attribute} of {owner} is {self}, but this ratio must be greater than zero"
  labels:
    self: must be greater than zero
  help: Enter a ratio above zero (0.25 for 25%), or leave the value out if it is unknown.
  why: Such ratios are scales and factors, which other values are multiplied or divided by.
  mended_by: modeller
  examples:
    pass: ["IfcGeometricRepresentationSubContext(TargetScale=0.01)"]
    fail: ["IfcGeometricRepresentationSubContext(TargetScale=0)"]

- id: IfcNormalisedRatioMeasure.WR1
  title: A fraction lies between 0 and 1
  logic: express
  for: IfcNormalisedRatioMeasure
  require: 0 <= self <= 1
  headline: Fractions lie outside 0 to 1
  message: "{attribute} of {owner} is {self}, but a fraction must lie between 0 and 1"
  labels:
    self: must be from 0 to 1
  help: "Scale the value so that 1 is the whole: divide a percentage by 100, and a colour byte by 255."
  why: The value is a share of a whole, so programs clamp or misread anything outside that range.
  examples:
    pass: ["IfcColourRgb(Red=0, Green=0.5, Blue=1)"]
    fail: ["IfcColourRgb(Red=255)", "IfcColourRgb(Red=-0.1)"]

- id: IfcHeatingValueMeasure.WR1
  title: A heating value is greater than zero
  logic: express
  for: IfcHeatingValueMeasure
  require: self > 0
  headline: Heating values are zero or negative
  message: "{attribute} of {owner} is {self}, but a heating value must be greater than zero"
  labels:
    self: must be greater than zero
  help: Enter the energy that burning the fuel releases, or leave the value out if it does not burn.
  why: A fuel gives off heat when it burns.
  mended_by: modeller
  examples:
    pass: ["IfcPropertySingleValue('LowerHeatingValue', NominalValue=IfcHeatingValueMeasure(42.6))"]
    fail: ["IfcPropertySingleValue('LowerHeatingValue', NominalValue=IfcHeatingValueMeasure(0))"]

- id: IfcPHMeasure.WR21
  title: A pH lies between 0 and 14
  logic: express
  for: IfcPHMeasure
  require: 0 <= self <= 14
  headline: Values are off the pH scale
  message: "{attribute} of {owner} is {self}, which is off the pH scale"
  labels:
    self: must be from 0 to 14
  help: Enter a pH from 0 to 14; 7 is neutral.
  why: The scale runs from 0, the most acid, to 14, the most alkaline.
  mended_by: modeller
  examples:
    pass: ["IfcPropertySingleValue('PHLevel', NominalValue=IfcPHMeasure(14))"]
    fail: ["IfcPropertySingleValue('PHLevel', NominalValue=IfcPHMeasure(72))"]

- id: IfcPositiveInteger.WR1
  title: An index or a count starts at 1
  logic: express
  for: IfcPositiveInteger
  require: self > 0
  headline: Indices or counts are zero or negative
  message: "{attribute} of {owner} holds {self}, but indices and counts here start at 1"
  labels:
    self: must be 1 or more
  help: Count from 1. If the whole list was counted from 0, add 1 to every index.
  why: IFC numbers the items of a list from 1, so 0 refers to nothing, and a mesh counted from 0 is scrambled.
  examples:
    pass: ["IfcTriangulatedFaceSet(CoordIndex=((1, 2, 3)))"]
    fail: ["IfcTriangulatedFaceSet(CoordIndex=((0, 1, 2)))"]

- id: IfcDimensionCount.WR1
  title: A space has one, two or three dimensions
  logic: express
  for: IfcDimensionCount
  require: 1 <= self <= 3
  headline: The number of dimensions is out of range
  message: "{attribute} of {owner} is {self}, but a space has 1, 2 or 3 dimensions"
  labels:
    self: must be 1, 2 or 3
  help: Write 3 for a model and 2 for a plan.
  why: The number says how many coordinates a point has.
  examples:
    pass: ["IfcGeometricRepresentationContext(CoordinateSpaceDimension=3)"]
    fail:
      - IfcGeometricRepresentationContext(CoordinateSpaceDimension=0)
      - IfcGeometricRepresentationContext(CoordinateSpaceDimension=4)

- id: IfcCardinalPointReference.GreaterThanZero
  title: Cardinal points are numbered from 1
  logic: express
  for: IfcCardinalPointReference
  require: self > 0
  headline: Cardinal points are zero or negative
  message: "{attribute} of {owner} is {self}, but cardinal points are numbered from 1"
  labels:
    self: must be 1 or more
  help: >-
    Write 1 to 9 for the points of the profile's box (5 is its middle) or 10 for its centroid, or
    leave the value unset.
  why: The number names the point of the profile through which the member's axis runs.
  examples:
    pass: ["IfcMaterialProfileSetUsage(CardinalPoint=5)"]
    fail: ["IfcMaterialProfileSetUsage(CardinalPoint=0)"]
