format_version: 2
about: A model in inches, whose golden is in millimetres like any other.
golden: true
with: [none]
