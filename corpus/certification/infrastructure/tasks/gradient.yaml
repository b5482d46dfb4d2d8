- table: profile
  rows:
    - { at: 0, length: 30, height: 10, gradients: [0.06, 0.06] }
    - { at: 30, length: 60, height: 11.8, gradients: [0.06, -0.04] }
    - { at: 90, length: 40, height: 12.4, gradients: [-0.04, -0.04] }
    - { at: 130, length: 0, height: 10.8, gradients: [-0.04, -0.04] }
