format_version: 1
about: The schema derives the operator, so a file must write an asterisk for it.
errors:
  schema.derived-value: [110, 121]
