# Profiles that are made from other profiles.

- define: profiles_unlike_first(profiles as [IfcProfileDef])
  value: "[profile for profile in profiles if profile.ProfileType != profiles[1].ProfileType]"

- id: IfcDerivedProfileDef.InvariantProfileType
  id_in: { IFC2X3: IfcDerivedProfileDef.WR1 }
  title: A derived or mirrored profile has its parent's type
  logic: express
  for: IfcDerivedProfileDef
  require: ProfileType == ParentProfile.ProfileType
  headline: Derived profiles differ in type from their parents
  message: >-
    the profile's type is {ProfileType}, but it is derived from {ParentProfile}, whose type is
    {ParentProfile.ProfileType}
  labels:
    ProfileType: must be {ParentProfile.ProfileType}, like the parent
    ParentProfile.ProfileType: the parent's type
  help: "Give both the same type: AREA if the profile is swept to a solid, CURVE if to a surface."
  why: Moving, scaling or mirroring turns no area into a curve, and no curve into an area.
  examples:
    pass: ["@area_and_curve_profiles; IfcDerivedProfileDef(.AREA., ParentProfile=#11)"]
    fail:
      - "@area_and_curve_profiles; IfcDerivedProfileDef(.AREA., ParentProfile=#12)"
      - "@area_and_curve_profiles; IfcMirroredProfileDef(.CURVE., ParentProfile=#11)"

- id: IfcCompositeProfileDef.InvariantProfileType
  id_in: { IFC2X3: IfcCompositeProfileDef.WR1 }
  title: The parts of a composite profile are all areas or all curves
  logic: express
  for: IfcCompositeProfileDef
  let:
    stray: profiles_unlike_first(Profiles)[1]
  require: not exists(stray)
  headline: Composite profiles mix areas and curves
  message: >-
    the composite profile mixes {Profiles[1]} of type {Profiles[1].ProfileType} with {stray} of type
    {stray.ProfileType}
  labels:
    Profiles: must all have one type
    stray.ProfileType: unlike the first part
  help: "Give every part the same type: AREA if the profile is swept to a solid, CURVE if to a surface."
  why: The parts are swept together, into either solids or surfaces.
  examples:
    pass: ["@area_and_curve_profiles; IfcCompositeProfileDef(.AREA., Profiles=(#11, IfcRectangleProfileDef(.AREA.)))"]
    fail: ["@area_and_curve_profiles; IfcCompositeProfileDef(.AREA., Profiles=(#11, #12))"]

- id: IfcCompositeProfileDef.NoRecursion
  id_in: { IFC2X3: IfcCompositeProfileDef.WR2 }
  title: Composite profiles are not nested
  logic: express
  for: IfcCompositeProfileDef
  let:
    nested: Profiles as IfcCompositeProfileDef
  require: is_empty(nested)
  headline: Composite profiles are nested
  message: "the composite profile has parts that are composite themselves: {nested}"
  labels:
    Profiles: must all be single profiles
    nested: composite
  help: List the parts of the inner profile directly in the outer one.
  why: Importing programs read one level of parts, and nesting would let a profile contain itself.
  examples:
    pass: ["IfcCompositeProfileDef(Profiles=(IfcCircleProfileDef(), IfcRectangleProfileDef()))"]
    fail: ["IfcCompositeProfileDef(Profiles=(IfcCircleProfileDef(), IfcCompositeProfileDef()))"]
