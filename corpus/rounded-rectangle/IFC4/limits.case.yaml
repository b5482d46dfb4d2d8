format_version: 5
about: >-
  Each limit of the rounded rectangle from just inside to just outside, without and with a
  Position.
golden: true
with: [none]
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcRoundedRectangleProfileDef "Least height, just outside" in column "Least height, just outside" 0hW3PmVqDBQhrTH9RHdDNK
      says: YDim of IfcRoundedRectangleProfileDef "Least height, just outside" is -0.2 mm, but a size must be greater than zero
      id: c929a1015897bb70
      fault: a2decfe40977
      values: 26207
    - at: IfcRoundedRectangleProfileDef "Least height, just outside, placed" in column "Least height, just outside" 0hW3PmVqDBQhrTH9RHdDNK
      says: YDim of IfcRoundedRectangleProfileDef "Least height, just outside, placed" is -0.2 mm, but a size must be greater than zero
      id: 21f571296dcabf48
      fault: a2decfe40977
      values: 56472
    - at: IfcRoundedRectangleProfileDef "Least height, on the limit" in column "Least height, on the limit" 2Hm9maDLvD8gqqMM_b5aUQ
      says: YDim of IfcRoundedRectangleProfileDef "Least height, on the limit" is 0 mm, but a size must be greater than zero
      id: 35a260035d330c86
      fault: a2decfe40977
      values: 26220
    - at: IfcRoundedRectangleProfileDef "Least height, on the limit, placed" in column "Least height, on the limit" 2Hm9maDLvD8gqqMM_b5aUQ
      says: YDim of IfcRoundedRectangleProfileDef "Least height, on the limit, placed" is 0 mm, but a size must be greater than zero
      id: f63d6561f8b4fdfd
      fault: a2decfe40977
      values: 56483
    - at: IfcRoundedRectangleProfileDef "Least radius, just outside" in column "Least radius, just outside" 1yncPu8qf1YfNSS6vYMugk
      says: RoundingRadius of IfcRoundedRectangleProfileDef "Least radius, just outside" is -0.1 mm, but a size must be greater than zero
      id: 09908bde45c86836
      fault: a0ec6c731573
      values: 31918
    - at: IfcRoundedRectangleProfileDef "Least radius, just outside, placed" in column "Least radius, just outside" 1yncPu8qf1YfNSS6vYMugk
      says: RoundingRadius of IfcRoundedRectangleProfileDef "Least radius, just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: a355ea422f9b1fdb
      fault: a0ec6c731573
      values: 62726
    - at: IfcRoundedRectangleProfileDef "Least radius, on the limit" in column "Least radius, on the limit" 1vUR0bXbbAJw0jJtSABpHv
      says: RoundingRadius of IfcRoundedRectangleProfileDef "Least radius, on the limit" is 0 mm, but a size must be greater than zero
      id: 704495808cc439ac
      fault: a0ec6c731573
      values: 31928
    - at: IfcRoundedRectangleProfileDef "Least radius, on the limit, placed" in column "Least radius, on the limit" 1vUR0bXbbAJw0jJtSABpHv
      says: RoundingRadius of IfcRoundedRectangleProfileDef "Least radius, on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 5ccbb4a8055b33da
      fault: a0ec6c731573
      values: 62740
    - at: IfcRoundedRectangleProfileDef "Least width, just outside" in column "Least width, just outside" 25EQsR68vFjxRf4BmaLAKF
      says: XDim of IfcRoundedRectangleProfileDef "Least width, just outside" is -0.2 mm, but a size must be greater than zero
      id: 62a6074bd4ac1f8f
      fault: c0f99c3ff210
      values: 8743
    - at: IfcRoundedRectangleProfileDef "Least width, just outside, placed" in column "Least width, just outside" 25EQsR68vFjxRf4BmaLAKF
      says: XDim of IfcRoundedRectangleProfileDef "Least width, just outside, placed" is -0.2 mm, but a size must be greater than zero
      id: 32e39a0a0e4149d7
      fault: c0f99c3ff210
      values: 46522
    - at: IfcRoundedRectangleProfileDef "Least width, on the limit" in column "Least width, on the limit" 2uFb2TmCvEreTo7Z8cXJD7
      says: XDim of IfcRoundedRectangleProfileDef "Least width, on the limit" is 0 mm, but a size must be greater than zero
      id: 79f56f7b9ab51a8f
      fault: c0f99c3ff210
      values: 8771
    - at: IfcRoundedRectangleProfileDef "Least width, on the limit, placed" in column "Least width, on the limit" 2uFb2TmCvEreTo7Z8cXJD7
      says: XDim of IfcRoundedRectangleProfileDef "Least width, on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 14399dd71365b1b7
      fault: c0f99c3ff210
      values: 46533
  # Exactly half a side is allowed. No radius fits a side that is not positive.
  IfcRoundedRectangleProfileDef.ValidRadius:
    - at: IfcRoundedRectangleProfileDef "Half of both, just outside" in column "Half of both, just outside" 0Vuz2tDXz8MPw2aHf2iq4Y
      says: corner radius 50.1 mm does not fit a 100 × 100 mm rectangle
      id: 66c40c21e1fc9df9
      values: 28525
    - at: IfcRoundedRectangleProfileDef "Half of both, just outside, placed" in column "Half of both, just outside" 0Vuz2tDXz8MPw2aHf2iq4Y
      says: corner radius 50.1 mm does not fit a 100 × 100 mm rectangle
      id: 4e072fc32b888440
      values: 58699
    - at: IfcRoundedRectangleProfileDef "Half the height, just outside" in column "Half the height, just outside" 0oWjRpV3n07xUjiRF7IeDw
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 9ca82ed742501069
      values: 36541
    - at: IfcRoundedRectangleProfileDef "Half the height, just outside, placed" in column "Half the height, just outside" 0oWjRpV3n07xUjiRF7IeDw
      says: corner radius 50.1 mm does not fit a 200 × 100 mm rectangle
      id: 896c9146f6618ffb
      values: 70388
    - at: IfcRoundedRectangleProfileDef "Half the width, just outside" in column "Half the width, just outside" 3EY7Z1RKD8lQO6bjtCT617
      says: corner radius 50.1 mm does not fit a 100 × 200 mm rectangle
      id: 0cc92e9821168a0d
      values: 33768
    - at: IfcRoundedRectangleProfileDef "Half the width, just outside, placed" in column "Half the width, just outside" 3EY7Z1RKD8lQO6bjtCT617
      says: corner radius 50.1 mm does not fit a 100 × 200 mm rectangle
      id: 27c6dd7fe37007a0
      values: 65429
    - at: IfcRoundedRectangleProfileDef "Least height, just outside" in column "Least height, just outside" 0hW3PmVqDBQhrTH9RHdDNK
      says: corner radius 0.05 mm does not fit a 200 × -0.2 mm rectangle
      id: c929a1015897bb70
      values: 26207
    - at: IfcRoundedRectangleProfileDef "Least height, just outside, placed" in column "Least height, just outside" 0hW3PmVqDBQhrTH9RHdDNK
      says: corner radius 0.05 mm does not fit a 200 × -0.2 mm rectangle
      id: 21f571296dcabf48
      values: 56472
    - at: IfcRoundedRectangleProfileDef "Least height, on the limit" in column "Least height, on the limit" 2Hm9maDLvD8gqqMM_b5aUQ
      says: corner radius 0.05 mm does not fit a 200 × 0 mm rectangle
      id: 35a260035d330c86
      values: 26220
    - at: IfcRoundedRectangleProfileDef "Least height, on the limit, placed" in column "Least height, on the limit" 2Hm9maDLvD8gqqMM_b5aUQ
      says: corner radius 0.05 mm does not fit a 200 × 0 mm rectangle
      id: f63d6561f8b4fdfd
      values: 56483
    - at: IfcRoundedRectangleProfileDef "Least width, just outside" in column "Least width, just outside" 25EQsR68vFjxRf4BmaLAKF
      says: corner radius 0.05 mm does not fit a -0.2 × 100 mm rectangle
      id: 62a6074bd4ac1f8f
      values: 8743
    - at: IfcRoundedRectangleProfileDef "Least width, just outside, placed" in column "Least width, just outside" 25EQsR68vFjxRf4BmaLAKF
      says: corner radius 0.05 mm does not fit a -0.2 × 100 mm rectangle
      id: 32e39a0a0e4149d7
      values: 46522
    - at: IfcRoundedRectangleProfileDef "Least width, on the limit" in column "Least width, on the limit" 2uFb2TmCvEreTo7Z8cXJD7
      says: corner radius 0.05 mm does not fit a 0 × 100 mm rectangle
      id: 79f56f7b9ab51a8f
      values: 8771
    - at: IfcRoundedRectangleProfileDef "Least width, on the limit, placed" in column "Least width, on the limit" 2uFb2TmCvEreTo7Z8cXJD7
      says: corner radius 0.05 mm does not fit a 0 × 100 mm rectangle
      id: 14399dd71365b1b7
      values: 46533
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
