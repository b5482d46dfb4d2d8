# The length that ISO 10303-21 allows the texts of the header. ifcXML sets none.

- id: header.length
  repeat:
    - long: >-
        Comment [Layers: Level 01, Level 02, Level 03, Level 04, Level 05, Level 06, Level 07, Level 08,
        Level 09, Level 10, Level 11, Level 12, Level 13, Level 14, Level 15, Level 16, Level 17, Level 18,
        Level 19, Level 20, Level 21, Level 22, Level 23, Level 24, Level 25]
  title: No text of the header is longer than 256 characters
  logic: express
  for: model
  when: notation() == 'step'
  require: all(length(text) <= 256 for text in texts)
  headline: Texts in the header are too long
  message: a text in the header has {max(length(text) for text in texts)} characters, but may have 256
  help: The exporter must shorten it. In a list, such as the description, it may write several texts in its place.
  why: ISO 10303-21 sets this limit, and a strict reader cuts the text short or refuses the file.
  checks:
    - { let: { texts: header.description }, labels: { header.description: too long } }
    - { let: { texts: header.implementation_level }, labels: { header.implementation_level: too long } }
    - { let: { texts: header.name }, labels: { header.name: too long } }
    - { let: { texts: header.time_stamp }, labels: { header.time_stamp: too long } }
    - { let: { texts: header.author }, labels: { header.author: too long } }
    - { let: { texts: header.organization }, labels: { header.organization: too long } }
    - { let: { texts: header.preprocessor_version }, labels: { header.preprocessor_version: too long } }
    - { let: { texts: header.originating_system }, labels: { header.originating_system: too long } }
    - { let: { texts: header.authorization }, labels: { header.authorization: too long } }
  examples:
    pass: ["@acme_header"]
    fail:
      - FILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]', '<long>'), '<long>')
      - FILE_NAME('<long>', '<long>', ('<long>'), ('<long>'), '<long>', '<long>', '<long>')
