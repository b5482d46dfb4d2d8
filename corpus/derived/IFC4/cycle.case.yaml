format_version: 4
about: A profile that is derived from itself has no shape, and the check still ends.
golden: false
errors:
  profile.cycle:
    - at: IfcDerivedProfileDef "Loop" in column "Loop" 29rx4Cj2D9TvAr8z$PwdT5
      says: IfcDerivedProfileDef "Loop" is derived from itself
      id: 5be4b85941dc6674
      values: 0
