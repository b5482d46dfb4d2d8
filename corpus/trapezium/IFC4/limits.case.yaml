format_version: 5
about: Each limit of the trapezium from just inside to just outside, without and with a Position.
golden: true
with: [none]
errors:
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Bottom width just outside" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width just outside" is -0.1 mm, but a size must be greater than zero
      id: a5a3625c68002255
      fault: 7d9fe1ae43fc
      values: 33158
    - at: IfcTrapeziumProfileDef "Bottom width just outside, placed" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 07df1f83c4abeaa9
      fault: 7d9fe1ae43fc
      values: 64491
    - at: IfcTrapeziumProfileDef "Bottom width on the limit" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width on the limit" is 0 mm, but a size must be greater than zero
      id: a13a6a58099e1d82
      fault: 7d9fe1ae43fc
      values: 33166
    - at: IfcTrapeziumProfileDef "Bottom width on the limit, placed" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 775cd140f0c1aa29
      fault: 7d9fe1ae43fc
      values: 64503
    - at: IfcTrapeziumProfileDef "Height just outside" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: YDim of IfcTrapeziumProfileDef "Height just outside" is -0.1 mm, but a size must be greater than zero
      id: 14cefc270c96d39d
      fault: a2decfe40977
      values: 43619
    - at: IfcTrapeziumProfileDef "Height just outside, placed" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: YDim of IfcTrapeziumProfileDef "Height just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 9ab5eddd4ad43284
      fault: a2decfe40977
      values: 89046
    - at: IfcTrapeziumProfileDef "Height on the limit" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: YDim of IfcTrapeziumProfileDef "Height on the limit" is 0 mm, but a size must be greater than zero
      id: 9a4ded9c2e65c00b
      fault: a2decfe40977
      values: 43625
    - at: IfcTrapeziumProfileDef "Height on the limit, placed" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: YDim of IfcTrapeziumProfileDef "Height on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 534caa3e4b24df48
      fault: a2decfe40977
      values: 89064
    - at: IfcTrapeziumProfileDef "Top width just outside" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: TopXDim of IfcTrapeziumProfileDef "Top width just outside" is -0.1 mm, but a size must be greater than zero
      id: 8eceb1623ef2b7c9
      fault: 1611960cb429
      values: 53127
    - at: IfcTrapeziumProfileDef "Top width just outside, placed" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: TopXDim of IfcTrapeziumProfileDef "Top width just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: d72f92c15653dc42
      fault: 1611960cb429
      values: 109902
    - at: IfcTrapeziumProfileDef "Top width on the limit" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: TopXDim of IfcTrapeziumProfileDef "Top width on the limit" is 0 mm, but a size must be greater than zero
      id: 9765c71118d73841
      fault: 1611960cb429
      values: 53132
    - at: IfcTrapeziumProfileDef "Top width on the limit, placed" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: TopXDim of IfcTrapeziumProfileDef "Top width on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 481fe086555af370
      fault: 1611960cb429
      values: 109909
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
  # A top that ends above a corner of the bottom does not overhang.
  profile.trapezium-overhang:
    - at: IfcTrapeziumProfileDef "Left overhang just outside" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: the top of IfcTrapeziumProfileDef "Left overhang just outside" overhangs its bottom, so programs place it 0.05 mm apart
      id: 3dc4c6a1569abf29
      values: 55426
    - at: IfcTrapeziumProfileDef "Left overhang just outside, placed" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: the top of IfcTrapeziumProfileDef "Left overhang just outside, placed" overhangs its bottom, so programs place it 0.05 mm apart
      id: 9f353065d7bba7cb
      values: 112832
    - at: IfcTrapeziumProfileDef "Right overhang just outside" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: the top of IfcTrapeziumProfileDef "Right overhang just outside" overhangs its bottom, so programs place it 0.05 mm apart
      id: 2937a82ab71d3a0d
      values: 69488
    - at: IfcTrapeziumProfileDef "Right overhang just outside, placed" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: the top of IfcTrapeziumProfileDef "Right overhang just outside, placed" overhangs its bottom, so programs place it 0.05 mm apart
      id: 6fc63182e7ce5fe6
      values: 123249
