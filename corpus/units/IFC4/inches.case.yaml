format_version: 1
about: A model in inches, whose golden is in millimetres like any other.
golden: true
