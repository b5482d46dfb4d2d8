format_version: 1
about: IFC2X3 requires the Position that later schemas make optional.
errors:
  schema.missing-value: [100]
