- table: plan
  rows:
    - { kind: LINE, length: 30, radii: [0, 0], start: [0, 0], degrees: 0 }
    - { kind: CLOTHOID, length: 60, radii: [0, 300], start: [30, 0], degrees: 0 }
    - { kind: CIRCULARARC, length: 50, radii: [300, 300], start: [89.94, 1.9986], degrees: 5.729578 }
    - { kind: END, length: 0, radii: [0, 0], start: [139.0452, 11.1034], degrees: 15.278875 }

- table: plan_points
  rows:
    - [0, 0, 0]
    - [15, 15, 0]
    - [30, 30, 0]
    - [60, 59.9981, 0.25]
    - [90, 89.94, 1.9986]
    - [115, 114.6824, 5.5274]
    - [140, 139.0452, 11.1034]

- table: profile
  rows:
    - { at: 0, length: 140, height: 5, gradients: [0, 0] }
    - { at: 140, length: 0, height: 5, gradients: [0, 0] }

# How far the right rail is raised.
- table: cants
  rows:
    - { at: 0, length: 30, right: [0, 0] }
    - { at: 30, length: 60, right: [0, 0.12] }
    - { at: 90, length: 50, right: [0.12, 0.12] }
    - { at: 140, length: 0, right: [0.12, 0.12] }
