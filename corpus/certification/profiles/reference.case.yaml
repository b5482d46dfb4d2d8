format_version: 2
about: The reference model of the suite, from which its golden is made.
golden: true
with: [none]
