format_version: 1
about: Outlines that keep every rule of the schema and still bound no proper area.
errors:
  SWE001: [104]
  profile.open-outline: [124]
  profile.stray-void: [148]
warnings:
  profile.radius: [160]
