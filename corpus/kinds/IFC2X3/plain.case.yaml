format_version: 1
about: Rectangles, circles and the ellipse, solid and hollow.
golden: true
