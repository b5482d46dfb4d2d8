- table: profile
  rows:
    - { at: 0, length: 130, height: 3, gradients: [0, 0] }
    - { at: 130, length: 0, height: 3, gradients: [0, 0] }
