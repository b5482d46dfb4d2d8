format_version: 5
about: The schema derives the operator, so a file must write an asterisk for it.
golden: false
errors:
  schema.derived-value:
    - at: IfcMirroredProfileDef "Operator given" in column "Operator given" 0wDqngWO55NgV2Ul2clrVc
      says: 'Operator of IfcMirroredProfileDef is derived, but is written as #…'
      id: 90c7f75bd7087331
      values: -214418
    - at: IfcMirroredProfileDef "Operator unset" in column "Operator unset" 3SM4MTw714hxZPCMGLGFhW
      says: Operator of IfcMirroredProfileDef is derived, but is written as $
      id: f52a1d7e56900766
      values: 35127
warnings:
  header.description:
    - at: the file
      says: '"DesignTransferView" is not an official view of IFC4'
      id: bde5cb9da00df2ee
      fault: c026c1a8b7f1
