format_version: 2
about: The rolled and cold-formed sections, with their fillets, edge radii and slopes.
golden: true
with: [none]
