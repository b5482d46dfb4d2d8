# What the rules of the built-in suites share. Lengths are in metres.

- define: is_near(value, wanted, tolerance)
  value: (abs(value - wanted) <= tolerance) ?? false

- define: lies_at(point, wanted)
  value: is_near(distance(point, wanted), 0, 0.001)

# Whether a name has these words, and not just the start or end of a longer one.
- define: holds(name, words)
  value: >-
    (any(not matches(parts[1], '[\p{L}\p{N}]$') and not matches(parts[2], '^[\p{L}\p{N}]')
         for parts in pairs(split(name, words)))) ?? false
