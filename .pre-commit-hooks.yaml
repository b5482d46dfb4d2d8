- id: ifclint
  name: ifclint
  description: Checks IFC models. pre-commit builds ifclint once, and fetches Rust for that if need be.
  language: rust
  entry: ifclint check --format concise
  files: (?i)\.ifc(zip|xml)?$
  # ifclint uses every core itself.
  require_serial: true

- id: ifclint-installed
  name: ifclint
  description: Checks IFC models with the ifclint on the PATH, such as that of the Python wheel.
  language: system
  entry: ifclint check --format concise
  files: (?i)\.ifc(zip|xml)?$
  require_serial: true
