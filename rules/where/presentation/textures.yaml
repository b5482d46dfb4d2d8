# Textures that are embedded in the file.

# A binary is written as a digit that counts its unused bits, and then in hexadecimal.
- define: bits_in_binary(binary)
  let:
    unused: to_number(first(digit for digit in ['0', '1', '2', '3'] if starts_with(binary, digit)))
  value: 4 * (length(binary) - 1) - unused

- id: IfcBlobTexture.SupportedRasterFormat
  id_in: { IFC2X3: IfcBlobTexture.WR11 }
  title: An embedded image is a BMP, GIF, JPG or PNG
  logic: express
  for: IfcBlobTexture
  require: RasterFormat in ['BMP', 'GIF', 'JPG', 'PNG']
  headline: Textures are in an unknown format
  message: a texture is embedded in the format {RasterFormat:quoted}
  labels:
    RasterFormat: must be BMP, GIF, JPG or PNG
  help: Convert the image to one of the four formats, and write its three letters in capitals.
  why: Viewers need decode only these formats.
  examples:
    pass: ["IfcBlobTexture(RasterFormat='PNG')"]
    fail: ["IfcBlobTexture(RasterFormat='TIFF')", "IfcBlobTexture(RasterFormat='png')"]

- id: IfcBlobTexture.RasterCodeByteStream
  title: An embedded image is a whole number of bytes
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcBlobTexture
  require: bits_in_binary(RasterCode) % 8 == 0
  headline: Embedded images are not a whole number of bytes
  message: an embedded image is {bits_in_binary(RasterCode)} bits long, which is no whole number of bytes
  labels:
    RasterCode: ends within a byte
  help: Write a 0 and then two hexadecimal digits for each byte of the image file.
  why: An image file consists of bytes, so this one was cut off or wrongly encoded.
  examples:
    pass: ['IfcBlobTexture(RasterCode="089504E47")']
    fail: ['IfcBlobTexture(RasterCode="089504E4")', 'IfcBlobTexture(RasterCode="17F")']

- id: IfcPixelTexture.<label>
  id_in: { IFC2X3: IfcPixelTexture.<old> }
  title: A texture's <size> is at least one pixel
  logic: express
  repeat:
    - { label: MinPixelInS, old: WR21, size: Width }
    - { label: MinPixelInT, old: WR22, size: Height }
  for: IfcPixelTexture
  require: <size> >= 1
  headline: Textures have no size
  message: a texture measures {Width} × {Height} pixels
  labels:
    <size>: at least 1
  help: Give the image's real size, or leave the texture out.
  why: An image without pixels cannot be drawn.
  examples:
    pass: ["IfcPixelTexture(<size>=1)"]
    fail: ["IfcPixelTexture(<size>=0)"]

- id: IfcPixelTexture.NumberOfColours
  id_in: { IFC2X3: IfcPixelTexture.WR23 }
  title: A pixel has one to four components
  logic: express
  for: IfcPixelTexture
  require: 1 <= ColourComponents <= 4
  headline: Textures have the wrong number of colour components
  message: a texture has {ColourComponents} colour components to a pixel
  labels:
    ColourComponents: from 1 to 4
  help: Write 1 for grey, 2 for grey with alpha, 3 for RGB or 4 for RGB with alpha.
  why: The number tells a viewer how to split each pixel.
  examples:
    pass: ["IfcPixelTexture(ColourComponents=1)", "IfcPixelTexture(ColourComponents=4)"]
    fail: ["IfcPixelTexture(ColourComponents=0)", "IfcPixelTexture(ColourComponents=24)"]

- id: IfcPixelTexture.SizeOfPixelList
  id_in: { IFC2X3: IfcPixelTexture.WR24 }
  title: A texture lists width times height pixels
  logic: express
  for: IfcPixelTexture
  require: count(Pixel) == Width * Height
  headline: Textures have the wrong number of pixels
  message: a texture of {Width} × {Height} lists {count(Pixel):# pixel|# pixels}
  labels:
    Pixel: should be {Width * Height}
  help: List every pixel as a value of its own, or correct the width and height.
  why: The list is cut into rows by the width, so a wrong count skews the image.
  examples:
    pass: ['IfcPixelTexture(Width=2, Height=1, Pixel=("0FF0000FF", "000FF00FF"))']
    fail: ['IfcPixelTexture(Width=2, Height=2, Pixel=("0FF0000FF", "000FF00FF"))']

- id: IfcPixelTexture.PixelAsByteAndSameLength
  title: All pixels are the same whole number of bytes
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcPixelTexture
  let:
    sizes: "[bits_in_binary(pixel) for pixel in Pixel]"
    odd: first(size for size in sizes if size != sizes[1])
  checks:
    - require: sizes[1] % 8 == 0
      headline: Pixels are not a whole number of bytes
      message: the first pixel of a texture has {sizes[1]} bits, which is no whole number of bytes
      labels:
        Pixel[1]: ends within a byte
    - when: sizes[1] % 8 == 0
      require: not exists(odd)
      headline: Pixels differ in size
      message: pixel {position(sizes, odd)} of a texture has {odd} bits, but the first has {sizes[1]}
      labels:
        Pixel[position(sizes, odd)]: "{odd} bits"
        Pixel[1]: "{sizes[1]} bits"
  help: Write each pixel as a 0 and then two hexadecimal digits for each colour component.
  why: A viewer reads the same number of bytes for every pixel.
  examples:
    pass: ['IfcPixelTexture(Pixel=("0FF0000", "000FF00"))']
    fail: ['IfcPixelTexture(Pixel=("0FF0000", "0FF00"))', 'IfcPixelTexture(Pixel=("0F00"))']

- id: IfcTextureMap.WR11
  title: A texture map belongs to a faceted shape
  schemas: [IFC2X3]
  logic: express
  for: IfcTextureMap
  # The schema layer reports a map that belongs to no surface.
  when: not is_empty(AnnotatedSurface)
  each: shape in AnnotatedSurface.Item
  require: >-
    shape is IfcFacetedBrep | IfcFacetedBrepWithVoids | IfcFaceBasedSurfaceModel | IfcShellBasedSurfaceModel
  headline: Textures are mapped to shapes that are not faceted
  message: "{self} maps a texture to {shape}, which is not faceted"
  labels:
    self: needs a faceted shape
    AnnotatedSurface.Item: the shape
  help: Use an IfcTextureCoordinateGenerator, or export the shape as a faceted B-rep or surface model.
  why: The map pairs texture coordinates with the vertices of faces.
  examples:
    pass: ["IfcAnnotationSurface(IfcFacetedBrep(), IfcTextureMap())"]
    fail:
      - "IfcAnnotationSurface(IfcExtrudedAreaSolid(), IfcTextureMap())"
      - "#1=IfcTextureMap(); IfcAnnotationSurface(IfcFacetedBrep(), #1); IfcAnnotationSurface(IfcExtrudedAreaSolid(), #1)"
