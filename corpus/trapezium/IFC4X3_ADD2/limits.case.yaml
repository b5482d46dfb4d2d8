format_version: 3
about: Each limit of the trapezium from just inside to just outside, without and with a Position.
golden: true
errors:
  # IFC4X3 deprecates the trapezium.
  IFC102:
    - at: IfcTrapeziumProfileDef "Bottom width just inside" in column "Bottom width just inside" 1xVtJgQcL6ehrkxkjq61hP
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ab385f5337137b91
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Bottom width just inside, placed" in column "Bottom width just inside" 1xVtJgQcL6ehrkxkjq61hP
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: c2fe88fc0bb81413
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Bottom width just outside" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 876e552cefabaf5b
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Bottom width just outside, placed" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 59a5b86059dcb912
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Bottom width on the limit" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ab41c39743960814
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Bottom width on the limit, placed" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: '6635707510205346'
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height just inside" in column "Height just inside" 0sVczPYnv3q9H5gMFV$MxS
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 2532e66ee77396b1
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height just inside, placed" in column "Height just inside" 0sVczPYnv3q9H5gMFV$MxS
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: eed51716de33ad88
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height just outside" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ed899bbc94641f25
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height just outside, placed" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: cd95b02932d9e359
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height on the limit" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: c5497297f3f97a20
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Height on the limit, placed" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: d2d5be910bdfea30
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang just inside" in column "Left overhang just inside" 0wMmQojKjAfwrFfQR_ietC
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: f8dfa6944c386217
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang just inside, placed" in column "Left overhang just inside" 0wMmQojKjAfwrFfQR_ietC
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 29e6ee25fa8323f1
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang just outside" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 7fd46896a1e2b499
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang just outside, placed" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: d0703b0d935d9523
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang on the limit" in column "Left overhang on the limit" 0ekzSLD3j3VeShyF8Gxrkp
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 5a21ffd57385d3a5
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Left overhang on the limit, placed" in column "Left overhang on the limit" 0ekzSLD3j3VeShyF8Gxrkp
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 850d981ed681d22f
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang just inside" in column "Right overhang just inside" 183EFHvmHDfu55$PcztLg7
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: c3820ea4ff4bd5b9
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang just inside, placed" in column "Right overhang just inside" 183EFHvmHDfu55$PcztLg7
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ea0f8b54c3e8d041
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang just outside" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 25bb82808485ac6b
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang just outside, placed" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: ae20979ba9e05fa6
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang on the limit" in column "Right overhang on the limit" 3$L63HlBLBkxzoAjZaR7Ta
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 5e9c28b048498990
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Right overhang on the limit, placed" in column "Right overhang on the limit" 3$L63HlBLBkxzoAjZaR7Ta
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: a4f7e52abdb49825
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width just inside" in column "Top width just inside" 3R9uoFVIzFgRv_elI2r$q5
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 4d7e5da037c0c928
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width just inside, placed" in column "Top width just inside" 3R9uoFVIzFgRv_elI2r$q5
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 8761237db875230d
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width just outside" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: b7a3597f4b8667a7
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width just outside, placed" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 7e78f5c0599f9aa4
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width on the limit" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 2d4749edab865846
      fault: 43259a692787
    - at: IfcTrapeziumProfileDef "Top width on the limit, placed" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: IfcTrapeziumProfileDef is deprecated in IFC4X3_ADD2
      id: 90193990820d4b41
      fault: 43259a692787
  # Zero is not positive, so the limit itself is outside.
  IfcPositiveLengthMeasure.WR1:
    - at: IfcTrapeziumProfileDef "Bottom width just outside" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width just outside" is -0.1 mm, but a size must be greater than zero
      id: 876e552cefabaf5b
      fault: 7d9fe1ae43fc
    - at: IfcTrapeziumProfileDef "Bottom width just outside, placed" in column "Bottom width just outside" 0hRJ49Ajb4jhNxRud_6gpW
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 59a5b86059dcb912
      fault: 7d9fe1ae43fc
    - at: IfcTrapeziumProfileDef "Bottom width on the limit" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width on the limit" is 0 mm, but a size must be greater than zero
      id: ab41c39743960814
      fault: 7d9fe1ae43fc
    - at: IfcTrapeziumProfileDef "Bottom width on the limit, placed" in column "Bottom width on the limit" 2V6A5jgqX3sPa4HV9mO8hD
      says: BottomXDim of IfcTrapeziumProfileDef "Bottom width on the limit, placed" is 0 mm, but a size must be greater than zero
      id: '6635707510205346'
      fault: 7d9fe1ae43fc
    - at: IfcTrapeziumProfileDef "Height just outside" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: YDim of IfcTrapeziumProfileDef "Height just outside" is -0.1 mm, but a size must be greater than zero
      id: ed899bbc94641f25
      fault: a2decfe40977
    - at: IfcTrapeziumProfileDef "Height just outside, placed" in column "Height just outside" 3UeDjrTOv38OtfXzMeByg4
      says: YDim of IfcTrapeziumProfileDef "Height just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: cd95b02932d9e359
      fault: a2decfe40977
    - at: IfcTrapeziumProfileDef "Height on the limit" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: YDim of IfcTrapeziumProfileDef "Height on the limit" is 0 mm, but a size must be greater than zero
      id: c5497297f3f97a20
      fault: a2decfe40977
    - at: IfcTrapeziumProfileDef "Height on the limit, placed" in column "Height on the limit" 34E9kcvnP3Lgx5A$Ux34Fq
      says: YDim of IfcTrapeziumProfileDef "Height on the limit, placed" is 0 mm, but a size must be greater than zero
      id: d2d5be910bdfea30
      fault: a2decfe40977
    - at: IfcTrapeziumProfileDef "Top width just outside" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: TopXDim of IfcTrapeziumProfileDef "Top width just outside" is -0.1 mm, but a size must be greater than zero
      id: b7a3597f4b8667a7
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Top width just outside, placed" in column "Top width just outside" 3DW7kmmVv9nQlgDN$Fyufi
      says: TopXDim of IfcTrapeziumProfileDef "Top width just outside, placed" is -0.1 mm, but a size must be greater than zero
      id: 7e78f5c0599f9aa4
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Top width on the limit" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: TopXDim of IfcTrapeziumProfileDef "Top width on the limit" is 0 mm, but a size must be greater than zero
      id: 2d4749edab865846
      fault: 1611960cb429
    - at: IfcTrapeziumProfileDef "Top width on the limit, placed" in column "Top width on the limit" 3EavY5W3v64PCFkZUgPsRq
      says: TopXDim of IfcTrapeziumProfileDef "Top width on the limit, placed" is 0 mm, but a size must be greater than zero
      id: 90193990820d4b41
      fault: 1611960cb429
warnings:
  # A top that ends above a corner of the bottom does not overhang.
  profile.trapezium-overhang:
    - at: IfcTrapeziumProfileDef "Left overhang just outside" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: the top of IfcTrapeziumProfileDef "Left overhang just outside" overhangs its bottom, so programs place it 0.05 mm apart
      id: 7fd46896a1e2b499
    - at: IfcTrapeziumProfileDef "Left overhang just outside, placed" in column "Left overhang just outside" 1Prw2PCh59k9O6m7ApGnPh
      says: the top of IfcTrapeziumProfileDef "Left overhang just outside, placed" overhangs its bottom, so programs place it 0.05 mm apart
      id: d0703b0d935d9523
    - at: IfcTrapeziumProfileDef "Right overhang just outside" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: the top of IfcTrapeziumProfileDef "Right overhang just outside" overhangs its bottom, so programs place it 0.05 mm apart
      id: 25bb82808485ac6b
    - at: IfcTrapeziumProfileDef "Right overhang just outside, placed" in column "Right overhang just outside" 1XdbPvr558o9pezeE8e5ew
      says: the top of IfcTrapeziumProfileDef "Right overhang just outside, placed" overhangs its bottom, so programs place it 0.05 mm apart
      id: ae20979ba9e05fa6
