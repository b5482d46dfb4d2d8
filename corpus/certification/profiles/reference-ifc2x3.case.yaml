format_version: 3
about: The reference model for what only IFC2X3 has, from which its golden is made.
golden: true
with: [none]
