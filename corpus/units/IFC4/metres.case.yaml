format_version: 1
about: A model in metres, whose golden is in millimetres like any other.
golden: true
