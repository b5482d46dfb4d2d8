format_version: 5
about: A profile that is derived from itself has no shape, and the check still ends.
golden: false
errors:
  profile.cycle:
    - at: IfcDerivedProfileDef "Loop" in column "Loop" 29rx4Cj2D9TvAr8z$PwdT5
      says: IfcDerivedProfileDef "Loop" is derived from itself
      id: 5be4b85941dc6674
      values: 0
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
