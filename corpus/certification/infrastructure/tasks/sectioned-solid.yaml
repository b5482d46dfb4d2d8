- table: plan
  rows:
    - { kind: CIRCULARARC, length: 40, radii: [50, 50], start: [0, 0], degrees: 0 }
    - { kind: END, length: 0, radii: [0, 0], start: [35.8678, 15.1647], degrees: 45.836624 }

- table: plan_points
  rows:
    - [0, 0, 0]
    - [20, 19.4709, 3.947]
    - [40, 35.8678, 15.1647]

- table: profile
  rows:
    - { at: 0, length: 40, height: 2, gradients: [0, 0] }
    - { at: 40, length: 0, height: 2, gradients: [0, 0] }
