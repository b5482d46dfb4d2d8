format_version: 1
about: A profile that is derived from itself has no shape, and the check still ends.
errors:
  profile.cycle: [101]
