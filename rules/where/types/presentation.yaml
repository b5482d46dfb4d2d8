# The keywords of text styles. They come from CSS, where case does not matter, and the official
# validation ignores it too.

- id: <type>.WR1
  logic: express
  repeat:
    - type: IfcBoxAlignment
      what: corner, side or middle of a text box
      holder: IfcTextLiteralWithExtent(BoxAlignment
      keywords: >-
        top-left, top-middle, top-right, middle-left, center, middle-right, bottom-left,
        bottom-middle, bottom-right
      good: Center
      bad: middle
    - type: IfcFontStyle
      what: font style
      holder: IfcTextStyleFontModel(FontStyle
      keywords: normal, italic, oblique
      good: italic
      bad: bold
    - type: IfcFontVariant
      what: font variant
      holder: IfcTextStyleFontModel(FontVariant
      keywords: normal, small-caps
      good: small-caps
      bad: smallcaps
    - type: IfcTextAlignment
      what: text alignment
      holder: IfcTextStyleTextModel(TextAlign
      keywords: left, right, center, justify
      good: center
      bad: centre
    - type: IfcTextDecoration
      what: text decoration
      holder: IfcTextStyleTextModel(TextDecoration
      keywords: none, underline, overline, line-through, blink
      good: line-through
      bad: strikeout
    - type: IfcTextTransformation
      what: change of case
      holder: IfcTextStyleTextModel(TextTransform
      keywords: capitalize, uppercase, lowercase, none
      good: uppercase
      bad: caps
  title: The <what> is one of the standard's keywords
  for: <type>
  require: lower(self) in split('<keywords>', ', ')
  headline: Texts are styled or aligned by unknown keywords
  message: "{attribute} of {owner} is {self:quoted}, which names no <what>"
  labels:
    self: unknown keyword
  help: "Write one of: <keywords>."
  why: Programs know only these words, and draw the text in their own way for any other.
  examples:
    pass: ["<holder>='<good>')"]
    fail: ["<holder>='<bad>')"]

- id: IfcFontWeight.WR1
  title: A font weight is normal, or a hundred from 100 to 900
  logic: express
  for: IfcFontWeight
  why: Programs know only these weights, and draw the text in their own way for any other.
  checks:
    # The official list has small-caps where the documentation has bold.
    - require: matches(lower(self), '^(normal|bold|small-caps|[1-9]00)$')
      headline: Font weights are unknown
      message: "{attribute} of {owner} is {self:quoted}, which names no font weight"
      labels:
        self: unknown weight
      help: Write normal, or one of 100, 200 and so on up to 900; 700 is bold.
    - require: lower(self) != 'bold'
      headline: The official rule rejects some correct font weights
      message: "{attribute} of {owner} is {self:quoted}, which the official rule rejects by mistake"
      labels:
        self: correct, but rejected by other validators
      help: Write '700', which means the same and passes everywhere.
      erratum: The type's definition lists bold as a weight, but its rule has small-caps in that place.
  examples:
    pass: ["IfcTextStyleFontModel(FontWeight='700')", "IfcTextStyleFontModel(FontWeight='normal')"]
    fail: ["IfcTextStyleFontModel(FontWeight='750')", "IfcTextStyleFontModel(FontWeight='bold')"]

- id: IfcSpecularRoughness.WR1
  title: Roughness lies between 0 and 1
  logic: express
  for: IfcSpecularRoughness
  require: 0 <= self <= 1
  headline: Roughness lies outside 0 to 1
  message: "{attribute} of {owner} is a roughness of {self}, outside the range from 0 to 1"
  labels:
    self: must be from 0 to 1
  help: Scale the roughness so that 0 is a mirror and 1 is matt, or write a shininess as IfcSpecularExponent.
  why: Renderers take roughness as a fraction, and clamp or misread anything else.
  examples:
    pass: ["IfcSurfaceStyleRendering(SpecularHighlight=IfcSpecularRoughness(0.4))"]
    fail: ["IfcSurfaceStyleRendering(SpecularHighlight=IfcSpecularRoughness(64))"]
