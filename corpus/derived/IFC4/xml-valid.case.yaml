format_version: 2
about: A derived profile, in ifcXML with values as attributes.
golden: true
with: [none]
