format_version: 2
about: A rounded rectangle, in ifcXML with values as attributes.
golden: true
with: [none]
