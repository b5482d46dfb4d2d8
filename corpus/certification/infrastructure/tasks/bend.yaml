- table: plan
  rows:
    - { kind: LINE, length: 40, radii: [0, 0], start: [10, 20], degrees: 15 }
    - { kind: CIRCULARARC, length: 60, radii: [80, 80], start: [48.637, 30.3528], degrees: 15 }
    - { kind: LINE, length: 30, radii: [0, 0], start: [95.7545, 65.1999], degrees: 57.971835 }
    - { kind: END, length: 0, radii: [0, 0], start: [111.6646, 90.6336], degrees: 57.971835 }

- table: plan_points
  rows:
    - [0, 10, 20]
    - [20, 29.3185, 25.1764]
    - [40, 48.637, 30.3528]
    - [70, 75.5015, 43.3066]
    - [100, 95.7545, 65.1999]
    - [115, 103.7096, 77.9168]
    - [130, 111.6646, 90.6336]
