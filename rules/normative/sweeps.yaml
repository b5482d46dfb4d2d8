- id: SWE001
  title: The outline of a profile does not meet itself
  mended_by: modeller
  version: 4
  logic: express
  for: IfcArbitraryClosedProfileDef
  let:
    tolerance: precision(self)
    contact: self_intersection(curve, tolerance)
  each: curve in profile_loops(self)
  require: not exists(contact) or is_open_boundary(curve, self)
  at: curve
  headline: The outlines of profiles cross or touch themselves
  message:
    contact.how == 'crosses': >-
      the outline of {self} crosses itself at {contact.point} in the profile's own coordinates
    contact.how == 'touches': >-
      the outline of {self} touches itself at {contact.point} in the profile's own coordinates
    else: the outline of {self} runs back along itself at {contact.point} in the profile's own coordinates
  spot: contact.point
  labels:
    curve: meets itself at {contact.point}
  help: >-
    Redraw the outline there, so that it passes each place once and no two parts of it come within
    {tolerance} of each other.
  why: >-
    An outline that meets itself has no clear inside, so a solid swept from it has no clear volume,
    and many programs drop the element.
  examples:
    pass:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #3, #4, #1)))"
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #2, #4, #3)))"
      - "@crossing_in_space IfcArbitraryClosedProfileDef(.CURVE., $, #9)"
    fail:
      - "@profile_corners IfcArbitraryClosedProfileDef(.AREA., $, IfcPolyline((#1, #3, #2, #4, #1)))"
      - >-
        @profile_corners
        IfcArbitraryProfileDefWithVoids(.AREA., $, IfcCircle(IfcAxis2Placement2D(#1, $), 500.), (IfcPolyline((#1, #3, #2, #4, #1))))

- id: SWE002
  title: Only a mirrored profile mirrors, and no tapered sweep has one
  version: 3
  schemas: [IFC4, IFC4X3_ADD2]
  why: >-
    Mirroring turns an outline's direction round. Programs expect that of an IfcMirroredProfileDef
    only, and elsewhere build the solid inside out or twisted.
  mended_by: exporter
  logic: express
  checks:
    - for: exactly IfcDerivedProfileDef
      require: determinant(Operator) > 0
      headline: Profiles are mirrored in a way that programs do not expect
      message: the operator of {self} mirrors its parent profile
      labels:
        Operator: has the determinant {determinant(Operator)}
      help: Mirror with an IfcMirroredProfileDef, and let the operator only move, turn and scale.
    - for: [IfcExtrudedAreaSolidTapered, IfcRevolvedAreaSolidTapered]
      each: profile in [end for end in distinct([SweptArea, EndSweptArea]) if end is IfcDerivedProfileDef]
      require: profile is not IfcMirroredProfileDef
      headline: Tapered solids have mirrored profiles
      message: a tapered sweep has {profile} at one end
      labels:
        profile: is mirrored
      help: Write the mirrored shape as a profile of its own, and taper from that.
  examples:
    pass:
      - >-
        IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D(
          IfcDirection((-1., 0.)), IfcDirection((0., -1.)), IfcCartesianPoint((0., 0.)), 2.))
    fail:
      - >-
        IfcDerivedProfileDef(Operator=IfcCartesianTransformationOperator2D(
          IfcDirection((-1., 0.)), IfcDirection((0., 1.)), IfcCartesianPoint((0., 0.)), $))
      - IfcExtrudedAreaSolidTapered(EndSweptArea=IfcMirroredProfileDef())
    na:
      - IfcMirroredProfileDef()
