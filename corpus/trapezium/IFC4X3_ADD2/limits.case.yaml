format_version: 5
about: Each limit of the trapezium from just inside to just outside, without and with a Position.
golden: true
with: [none]
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102:
    - at: IfcTrapeziumProfileDef "Bottom width just inside" in column "Bottom width just inside" 1xVtJgQcL6ehrkxkjq61hP
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 5165daa970191a6c
      fault: 43259a692787
      values: 33174
    - at: IfcTrapeziumProfileDef "Bottom width just inside, placed" in column "Bottom width just inside" 1xVtJgQcL6ehrkxkjq61hP
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: d0893bef08d7b1fc
      fault: 43259a692787
      values: 64515
    - at: IfcTrapeziumProfileDef "Bottom width just outside" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: a5a3625c68002255
      fault: 43259a692787
      values: 33158
    - at: IfcTrapeziumProfileDef "Bottom width just outside, placed" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 07df1f83c4abeaa9
      fault: 43259a692787
      values: 64491
    - at: IfcTrapeziumProfileDef "Bottom width on the limit" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: a13a6a58099e1d82
      fault: 43259a692787
      values: 33166
    - at: IfcTrapeziumProfileDef "Bottom width on the limit, placed" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 775cd140f0c1aa29
      fault: 43259a692787
      values: 64503
    - at: IfcTrapeziumProfileDef "Height just inside" in column "Height just inside" 0sVczPYnv3q9H5gMFV$MxS
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: e03d6c1356ff7af3
      fault: 43259a692787
      values: 43631
    - at: IfcTrapeziumProfileDef "Height just inside, placed" in column "Height just inside" 0sVczPYnv3q9H5gMFV$MxS
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9173accb1bf3cb33
      fault: 43259a692787
      values: 89082
    - at: IfcTrapeziumProfileDef "Height just outside" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 14cefc270c96d39d
      fault: 43259a692787
      values: 43619
    - at: IfcTrapeziumProfileDef "Height just outside, placed" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9ab5eddd4ad43284
      fault: 43259a692787
      values: 89046
    - at: IfcTrapeziumProfileDef "Height on the limit" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9a4ded9c2e65c00b
      fault: 43259a692787
      values: 43625
    - at: IfcTrapeziumProfileDef "Height on the limit, placed" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 534caa3e4b24df48
      fault: 43259a692787
      values: 89064
    - at: IfcTrapeziumProfileDef "Left overhang just inside" in column "Left overhang just inside" 0wMmQojKjAfwrFfQR_ietC
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 5496e6aa30a67bd8
      fault: 43259a692787
      values: 55441
    - at: IfcTrapeziumProfileDef "Left overhang just inside, placed" in column "Left overhang just inside" 0wMmQojKjAfwrFfQR_ietC
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8e328ff8011b7eef
      fault: 43259a692787
      values: 112850
    - at: IfcTrapeziumProfileDef "Left overhang just outside" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 3dc4c6a1569abf29
      fault: 43259a692787
      values: 55426
    - at: IfcTrapeziumProfileDef "Left overhang just outside, placed" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9f353065d7bba7cb
      fault: 43259a692787
      values: 112832
    - at: IfcTrapeziumProfileDef "Left overhang on the limit" in column "Left overhang on the limit" 0ekzSLD3j3VeShyF8Gxrkp
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 49b257bbc83717f6
      fault: 43259a692787
      values: 55434
    - at: IfcTrapeziumProfileDef "Left overhang on the limit, placed" in column "Left overhang on the limit" 0ekzSLD3j3VeShyF8Gxrkp
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: c34d9505fd704cf9
      fault: 43259a692787
      values: 112841
    - at: IfcTrapeziumProfileDef "Right overhang just inside" in column "Right overhang just inside" 183EFHvmHDfu55$PcztLg7
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 33897ec43830cf89
      fault: 43259a692787
      values: 69466
    - at: IfcTrapeziumProfileDef "Right overhang just inside, placed" in column "Right overhang just inside" 183EFHvmHDfu55$PcztLg7
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8eca505542461681
      fault: 43259a692787
      values: 123238
    - at: IfcTrapeziumProfileDef "Right overhang just outside" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 2937a82ab71d3a0d
      fault: 43259a692787
      values: 69488
    - at: IfcTrapeziumProfileDef "Right overhang just outside, placed" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 6fc63182e7ce5fe6
      fault: 43259a692787
      values: 123249
    - at: IfcTrapeziumProfileDef "Right overhang on the limit" in column "Right overhang on the limit" 3$L63HlBLBkxzoAjZaR7Ta
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 045d55a4d6ed35fc
      fault: 43259a692787
      values: 69477
    - at: IfcTrapeziumProfileDef "Right overhang on the limit, placed" in column "Right overhang on the limit" 3$L63HlBLBkxzoAjZaR7Ta
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 317f8919c98b033f
      fault: 43259a692787
      values: 123244
    - at: IfcTrapeziumProfileDef "Top width just inside" in column "Top width just inside" 3R9uoFVIzFgRv_elI2r$q5
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: b4bc13490614c53a
      fault: 43259a692787
      values: 53137
    - at: IfcTrapeziumProfileDef "Top width just inside, placed" in column "Top width just inside" 3R9uoFVIzFgRv_elI2r$q5
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 911ebd8db252e2b1
      fault: 43259a692787
      values: 109915
    - at: IfcTrapeziumProfileDef "Top width just outside" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8eceb1623ef2b7c9
      fault: 43259a692787
      values: 53127
    - at: IfcTrapeziumProfileDef "Top width just outside, placed" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: d72f92c15653dc42
      fault: 43259a692787
      values: 109902
    - at: IfcTrapeziumProfileDef "Top width on the limit" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 9765c71118d73841
      fault: 43259a692787
      values: 53132
    - at: IfcTrapeziumProfileDef "Top width on the limit, placed" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 481fe086555af370
      fault: 43259a692787
      values: 109909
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
      says: '"DesignTransferView" is not an official view of IFC4X3_ADD2'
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
