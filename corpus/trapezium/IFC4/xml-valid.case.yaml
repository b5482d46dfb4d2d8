format_version: 2
about: A trapezium, in ifcXML with values as attributes.
golden: true
with: [none]
