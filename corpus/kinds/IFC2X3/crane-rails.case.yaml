format_version: 2
about: The two crane rails, which later schemas lack.
golden: true
with: [none]
