format_version: 2
about: Rectangles, circles and the ellipse, solid and hollow.
golden: true
with: [none]
