format_version: 2
about: The schema derives the operator, so a file must write an asterisk for it.
errors:
  schema.derived-value:
    - at: IfcMirroredProfileDef "Operator given" in column "Operator given" 0wDqngWO55NgV2Ul2clrVc
      says: 'Operator of IfcMirroredProfileDef is derived, but is written as #…'
      id: de5be5dee8c8fda3
    - at: IfcMirroredProfileDef "Operator unset" in column "Operator unset" 3SM4MTw714hxZPCMGLGFhW
      says: Operator of IfcMirroredProfileDef is derived, but is written as $
      id: f8a7c540ed7f25bb
