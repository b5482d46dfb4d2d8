format_version: 5
about: A rounded rectangle whose radius is more than half its height, in ifcXML with values as attributes.
golden: false
errors:
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Bar" in column "Post" 2LPNxNuffNmgF1PO7LWpwq
      says: corner radius 60 mm does not fit a 200 × 100 mm rectangle
      id: ca6b80255e877629
      values: 37323
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
