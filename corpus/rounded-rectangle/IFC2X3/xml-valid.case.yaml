format_version: 2
about: A rounded rectangle, in ifcXML with values as elements.
select: [syntax, header, schema, where, profile]
golden: true
with: [none]
