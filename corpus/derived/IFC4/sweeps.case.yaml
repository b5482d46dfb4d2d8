format_version: 1
about: >-
  An operator that is about to mirror, for a parent without and with a Position, in each kind of
  sweep.
golden: true
errors:
  SWE002: [131, 132, 133, 134]
