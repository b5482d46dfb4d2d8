# Colours and textures that are laid on a mesh by lists of indices.

- define: face_count(mesh as IfcTessellatedFaceSet)
  value: count((mesh as IfcTriangulatedFaceSet).CoordIndex) ?? count((mesh as IfcPolygonalFaceSet).Faces)

# #2 has two triangles, and #3 the one polygon #4. #5 has two colours, and #6 four texture points.
- fixture: square_meshes
  data: |
    #1=IfcCartesianPointList3D(((0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)));
    #2=IfcTriangulatedFaceSet(Coordinates=#1, CoordIndex=((1, 2, 3), (1, 3, 4)));
    #3=IfcPolygonalFaceSet(Coordinates=#1, Faces=(#4)); #4=IfcIndexedPolygonalFace((1, 2, 3, 4));
    #5=IfcColourRgbList(((1, 0, 0), (0, 0, 1))); #6=IfcTextureVertexList(((0, 0), (1, 0), (1, 1), (0, 1)));

- id: quality.colour-map
  title: A colour map gives each face of its mesh one of its colours
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcIndexedColourMap
  mended_by: exporter
  why: Viewers colour the wrong faces, or drop the colours or the whole mesh.
  checks:
    - require: count(ColourIndex) == face_count(MappedTo)
      headline: Colour maps do not have one entry for each face
      message: >-
        {self} colours {count(ColourIndex):# face|# faces}, but {MappedTo} has {face_count(MappedTo)}
      labels:
        ColourIndex: should have one entry for each face
      help: The exporter must write one index for each face, in the order of the faces.
    - require: max(ColourIndex) <= count(Colours.ColourList)
      headline: Colour maps use colours that they do not have
      message: "{self} uses colour {max(ColourIndex):plain}, but has only {count(Colours.ColourList):# colour|# colours}"
      labels:
        ColourIndex: at most {count(Colours.ColourList)}
      help: The exporter must write every colour that it refers to. Indices count from 1.
  examples:
    pass:
      - "@square_meshes; IfcIndexedColourMap(#2, $, #5, (2, 1)); IfcIndexedColourMap(#3, $, #5, (2))"
    fail:
      - "@square_meshes; IfcIndexedColourMap(#2, $, #5, (1))"
      - "@square_meshes; IfcIndexedColourMap(#3, $, #5, (1, 1, 2, 2))"
      - "@square_meshes; IfcIndexedColourMap(#2, $, #5, (1, 3))"

- id: quality.texture-map
  title: A texture map gives each corner of a face one of its points
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  mended_by: exporter
  why: Viewers smear the image over the wrong faces, or drop the texture or the whole mesh.
  checks:
    - for: IfcIndexedTriangleTextureMap
      require: count(TexCoordIndex) == face_count(MappedTo)
      headline: Texture maps do not have one entry for each triangle
      message: >-
        {self} maps {count(TexCoordIndex):# triangle|# triangles}, but {MappedTo} has {face_count(MappedTo)}
      labels:
        TexCoordIndex: should have one entry for each triangle
      help: The exporter must write three indices for each triangle, in the order of the triangles.
    - for: IfcIndexedTextureMap
      let:
        index_lists: >-
          match self {
            IfcIndexedTriangleTextureMap => self.TexCoordIndex,
            IfcIndexedPolygonalTextureMap => flatten([texture_loops(it) for it in self.TexCoordIndices]),
          }
        highest: max(max(list) for list in index_lists)
      require: highest <= count(TexCoords.TexCoordsList)
      headline: Texture maps use points that they do not have
      message: "{self} uses texture point {highest:plain}, but has only {count(TexCoords.TexCoordsList):# point|# points}"
      labels:
        TexCoords: too few points
      help: The exporter must write every texture point that it refers to. Indices count from 1.
    - schemas: [IFC4X3_ADD2]
      for: IfcTextureCoordinateIndices
      let:
        mapped: "[count(loop) for loop in texture_loops(self)]"
        corners: "[count(loop) for loop in [TexCoordsOf.CoordIndex] + (TexCoordsOf.InnerCoordIndices ?? [])]"
      require: mapped == corners
      headline: Texture maps do not have one entry for each corner
      message: "{self} maps loops of {mapped} corners, but those of {TexCoordsOf} have {corners}"
      labels:
        TexCoordIndex: should have one entry for each corner
      help: The exporter must write one index for each corner of the face and of its holes.
  examples:
    pass:
      - "@square_meshes; IfcIndexedTriangleTextureMap(MappedTo=#2, TexCoords=#6, TexCoordIndex=((1, 2, 3), (1, 3, 4)))"
      - "@square_meshes; IfcIndexedTriangleTextureMap(MappedTo=#2, TexCoords=#6)"
      - "@square_meshes; IfcIndexedPolygonalTextureMap(MappedTo=#3, TexCoords=#6, TexCoordIndices=(IfcTextureCoordinateIndices((1, 2, 3, 4), #4)))"
    fail:
      - "@square_meshes; IfcIndexedTriangleTextureMap(MappedTo=#2, TexCoords=#6, TexCoordIndex=((1, 2, 3)))"
      - "@square_meshes; IfcIndexedTriangleTextureMap(MappedTo=#2, TexCoords=#6, TexCoordIndex=((1, 2, 3), (1, 3, 5)))"
      - "@square_meshes; IfcIndexedPolygonalTextureMap(MappedTo=#3, TexCoords=#6, TexCoordIndices=(IfcTextureCoordinateIndices((1, 2, 3, 5), #4)))"
      - "@square_meshes; IfcIndexedPolygonalTextureMap(MappedTo=#3, TexCoords=#6, TexCoordIndices=(IfcTextureCoordinateIndices((1, 2, 3), #4)))"

- define: texture_loops(indices as IfcTextureCoordinateIndices)
  schemas: [IFC4X3_ADD2]
  value: "[indices.TexCoordIndex] + (indices.InnerTexCoordIndices ?? [])"
