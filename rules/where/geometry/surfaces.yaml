# Swept, trimmed and elementary surfaces.

- id: IfcSweptSurface.SweptCurveType
  id_in: { IFC2X3: IfcSweptSurface.WR2 }
  title: A surface is swept from a CURVE profile
  logic: express
  for: IfcSweptSurface
  require: SweptCurve.ProfileType == .CURVE.
  headline: Surfaces are swept from filled profiles
  message: the surface is swept from {SweptCurve}, whose type is {SweptCurve.ProfileType} and not CURVE
  labels:
    SweptCurve: a surface needs a CURVE profile
    SweptCurve.ProfileType: a filled area
  help: Set the profile's type to CURVE, in a copy if a solid uses it too. To sweep an area, write a swept solid.
  why: Sweeping an area gives a solid, not a surface.
  examples:
    pass: ["@area_and_curve_profiles; IfcSurfaceOfLinearExtrusion(#12)"]
    fail:
      - "@area_and_curve_profiles; IfcSurfaceOfLinearExtrusion(#11)"
      - "@area_and_curve_profiles; IfcSurfaceOfRevolution(#11)"

- id: IfcSweptSurface.WR1
  title: A surface is not swept from a derived profile
  schemas: [IFC2X3]
  logic: express
  for: IfcSweptSurface
  require: SweptCurve is not IfcDerivedProfileDef
  headline: Surfaces are swept from derived profiles
  message: the surface is swept from a derived profile, {SweptCurve}
  labels:
    SweptCurve: may not be derived in IFC2X3
  help: Apply the transformation to the curve and sweep the result, or export as IFC4, which allows this.
  why: IFC2X3 keeps derived profiles for solids, so its importers do not expect one here.
  examples:
    pass: ["IfcSurfaceOfLinearExtrusion(IfcArbitraryOpenProfileDef())"]
    fail: ["IfcSurfaceOfLinearExtrusion(IfcDerivedProfileDef())"]

- id: IfcSurfaceOfLinearExtrusion.DepthGreaterZero
  id_in: { IFC2X3: IfcSurfaceOfLinearExtrusion.WR41 }
  title: A surface is extruded by a positive depth
  logic: express
  for: IfcSurfaceOfLinearExtrusion
  require: Depth > 0
  headline: Surfaces are extruded by zero or less
  message: the surface is extruded by {Depth}
  labels:
    Depth: must be greater than zero
  help: Give a positive depth, and reverse the direction to extrude the other way.
  why: The direction alone says which way the surface runs, and without depth it is only a curve.
  examples:
    pass: ["IfcSurfaceOfLinearExtrusion(Depth=3000)"]
    fail: ["IfcSurfaceOfLinearExtrusion(Depth=0)"]

- id: IfcToroidalSurface.MajorLargerMinor
  title: A torus has a hole
  logic: express
  for: IfcToroidalSurface
  require: MinorRadius < MajorRadius
  headline: Rings have no hole
  message: a tube of radius {MinorRadius} leaves no hole in a ring of radius {MajorRadius}
  labels:
    MinorRadius: must be less than {MajorRadius}
  help: Widen the ring or thin the tube, and check that the two radii are not swapped.
  why: A thicker tube passes through itself at the axis.
  mended_by: modeller
  examples:
    pass: ["IfcToroidalSurface(MajorRadius=100, MinorRadius=25)"]
    fail: ["IfcToroidalSurface(MajorRadius=25, MinorRadius=25)"]

- id: IfcRectangularTrimmedSurface.<U>1And<U>2Different
  id_in: { IFC2X3: IfcRectangularTrimmedSurface.<label> }
  logic: express
  repeat:
    - { U: U, label: WR1 }
    - { U: V, label: WR2 }
  title: A trimmed surface has some extent in <U>
  for: IfcRectangularTrimmedSurface
  require: <U>1 != <U>2
  headline: Trimmed surfaces have no extent
  message: the surface is trimmed at {<U>1} on both sides in <U>, which leaves nothing
  labels:
    <U>2: must differ from <U>1
  help: Trim between two different values. For a full turn, let them differ by a whole period.
  why: A patch without width is a curve, not a surface.
  examples:
    pass: ["IfcRectangularTrimmedSurface(<U>1=0, <U>2=5)"]
    fail: ["IfcRectangularTrimmedSurface(<U>1=5, <U>2=5)"]

- id: IfcRectangularTrimmedSurface.UsenseCompatible
  id_in: { IFC2X3: IfcRectangularTrimmedSurface.WR3 }
  title: The sense of a trimmed surface in U agrees with its limits, unless U runs round an axis
  logic: express
  for: IfcRectangularTrimmedSurface
  let:
    is_periodic: BasisSurface is IfcElementarySurface | IfcSurfaceOfRevolution and BasisSurface is not IfcPlane
  require: is_periodic or Usense == (U2 > U1)
  headline: Trimmed surfaces run against their limits in U
  message:
    Usense: U runs from {U1} to {U2}, but Usense says that it rises
    else: U runs from {U1} to {U2}, but Usense says that it falls
  labels:
    Usense: contradicts U1 and U2
  help: Set Usense to true exactly when U2 is greater than U1.
  why: On a surface that does not close there is one way from U1 to U2, and it decides which side is the front.
  examples:
    pass:
      - IfcRectangularTrimmedSurface(IfcPlane(), U1=5, U2=0, Usense=.F.)
      - IfcRectangularTrimmedSurface(IfcSurfaceOfRevolution(), U1=5, U2=0, Usense=.T.)
    fail: ["IfcRectangularTrimmedSurface(IfcPlane(), U1=5, U2=0, Usense=.T.)"]

- id: IfcRectangularTrimmedSurface.VsenseCompatible
  id_in: { IFC2X3: IfcRectangularTrimmedSurface.WR4 }
  title: The sense of a trimmed surface in V agrees with its limits
  logic: express
  for: IfcRectangularTrimmedSurface
  require: Vsense == (V2 > V1)
  headline: Trimmed surfaces run against their limits in V
  message:
    Vsense: V runs from {V1} to {V2}, but Vsense says that it rises
    else: V runs from {V1} to {V2}, but Vsense says that it falls
  labels:
    Vsense: contradicts V1 and V2
  help: Set Vsense to true exactly when V2 is greater than V1.
  why: The way from V1 to V2 decides which side of the surface is the front.
  examples:
    pass: ["IfcRectangularTrimmedSurface(V1=0, V2=5, Vsense=.T.)"]
    fail: ["IfcRectangularTrimmedSurface(V1=0, V2=5, Vsense=.F.)"]
