format_version: 1
about: The two crane rails, which later schemas lack.
golden: true
