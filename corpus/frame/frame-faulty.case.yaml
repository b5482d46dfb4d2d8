format_version: 5
about: The same frame, with a corner radius that does not fit, footings that overhang, and a fire rating in the wrong set.
ids: [frame.ids]
golden: false
errors:
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Bar 200x100" in column "C-1" 0Ten5eumkTBmKnyOOwiA79 and 1 more
      says: corner radius 60 mm does not fit a 200 × 100 mm rectangle
      id: 8caf1cd0c51f0ebc
      values: 37323
  ids.fire-rating-of-columns:
    - at: column "C-2" 3o9pyeLY80yeWvQspDFIEa
      says: Pset_ColumnCommon.FireRating must be "R30" or "R60" (IfcLabel), but FireRating is in "ColumnCommon", not "Pset_ColumnCommon"
      id: 33878f5bab4017fe
      fault: aa7c72856708
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
  profile.trapezium-overhang:
    - at: IfcTrapeziumProfileDef "Footing 900/500" in footing "F-1" 1wW9X1WyrhGMAlXmKDozqn and 1 more
      says: the top of IfcTrapeziumProfileDef "Footing 900/500" overhangs its bottom, so programs place it 50 mm apart
      id: a905f9b58b0f7d8d
      values: 210638
