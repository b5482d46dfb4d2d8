format_version: 2
about: Profiles that are bounded by curves, follow a centre line, or are made of others.
golden: true
with: [none]
