- table: plan
  rows:
    - { kind: LINE, length: 50, radii: [0, 0], start: [0, 0], degrees: 0 }
    - { kind: END, length: 0, radii: [0, 0], start: [50, 0], degrees: 0 }

- table: plan_points
  rows:
    - [0, 0, 0]
    - [25, 25, 0]
    - [50, 50, 0]

- table: profile
  rows:
    - { at: 0, length: 50, height: 2, gradients: [0, 0] }
    - { at: 50, length: 0, height: 2, gradients: [0, 0] }
