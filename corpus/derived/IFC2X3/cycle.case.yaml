format_version: 2
about: A profile that is derived from itself has no shape, and the check still ends.
errors:
  profile.cycle:
    - at: IfcDerivedProfileDef "Loop" in column "Loop" 29rx4Cj2D9TvAr8z$PwdT5
      says: IfcDerivedProfileDef "Loop" is derived from itself
      id: 69832ab2a164f0b2
