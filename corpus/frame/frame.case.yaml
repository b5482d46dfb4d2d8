format_version: 1
about: The frame that the README checks.
golden: true
