- table: plan
  rows:
    - { kind: LINE, length: 20, radii: [0, 0], start: [0, 0], degrees: 60 }
    - { kind: CLOTHOID, length: 40, radii: [0, -100], start: [10, 17.3205], degrees: 60 }
    - { kind: CIRCULARARC, length: 30, radii: [-100, -100], start: [32.223, 50.4937], degrees: 48.540844 }
    - { kind: CLOTHOID, length: 50, radii: [-100, 0], start: [55.1361, 69.6837], degrees: 31.35211 }
    - { kind: END, length: 0, radii: [0, 0], start: [101.4315, 88.2008], degrees: 17.028165 }

- table: plan_points
  rows:
    - [0, 0, 0]
    - [10, 5, 8.6603]
    - [20, 10, 17.3205]
    - [40, 20.2861, 34.47]
    - [60, 32.223, 50.4937]
    - [75, 42.9586, 60.9495]
    - [90, 55.1361, 69.6837]
    - [115, 77.6893, 80.3847]
    - [140, 101.4315, 88.2008]
