# Shapes that the standard's documentation forbids, and that no official rule looks at.

- id: quality.inside-out
  title: The faces of a solid point outwards
  logic: express
  for: [IfcManifoldSolidBrep, IfcTessellatedFaceSet, IfcShellBasedSurfaceModel]
  let:
    shell: >-
      match self {
        IfcManifoldSolidBrep => self.Outer,
        # Of several shells, some may be voids.
        IfcShellBasedSurfaceModel => if count(self.SbsmBoundary) == 1 then self.SbsmBoundary[1] as IfcClosedShell else unset,
        _ => if self['Closed'] == false then unset else self,
      }
  when: exists(shell)
  # Faces that disagree with each other are a fault of their own.
  require: not is_inside_out(self) or exists(unpaired_edges(shell))
  headline: Solids are inside out
  message: the faces of {self} point into the solid
  labels:
    self: is inside out
  help: The exporter must reverse these faces. A shape that was mirrored or imported is the usual cause.
  mended_by: exporter
  why: >-
    Viewers that draw only the front of a face show the far side of such a solid, and take-off
    programs give it a negative volume.
  examples:
    pass:
      - "@shell_corners; @shell_faces; IfcFacetedBrep(IfcClosedShell((#11, #12, #13, #14)))"
      - "@shell_corners; @shell_faces; IfcShellBasedSurfaceModel((IfcClosedShell((#11, #12, #13, #14))))"
    fail:
      - >-
        @shell_corners;
        IfcFacetedBrep(IfcClosedShell((
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #3)), .T.))),
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#2, #1, #4)), .T.))),
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#3, #2, #4)), .T.))),
          IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #3, #4)), .T.))))))
      - >-
        @mesh_corners;
        IfcTriangulatedFaceSet(Coordinates=#1, Closed=.T., CoordIndex=((1, 2, 3), (2, 1, 4), (3, 2, 4), (1, 3, 4)))
    na:
      - "@shell_corners; @shell_faces; IfcShellBasedSurfaceModel((IfcOpenShell((#11, #12, #13, #14))))"
      - >-
        @mesh_corners;
        IfcTriangulatedFaceSet(Coordinates=#1, Closed=.F., CoordIndex=((1, 2, 3), (2, 1, 4), (3, 2, 4), (1, 3, 4)))

- id: quality.repeated-faces
  title: A shell or a mesh does not repeat its faces
  logic: express
  for: [IfcConnectedFaceSet, IfcTessellatedFaceSet]
  let:
    repeats: repeated_faces(self)
    faces: count((self as IfcConnectedFaceSet).CfsFaces) ?? face_count(self as IfcTessellatedFaceSet)
  # A stray facet in a detailed shape changes no picture and no quantity.
  require: is_empty(repeats) or count(repeats) < 0.05 * faces
  headline: Faces are there twice
  message: "{self} repeats {count(repeats):# face|# faces}"
  spot: repeats[1]
  excess: count(repeats)
  labels:
    self: has faces that lie on each other
  help: The exporter must write each face once. If the shape was imported, look for doubled parts in it.
  mended_by: exporter
  why: Doubled faces flicker in viewers, and count twice in areas and volumes.
  examples:
    pass:
      # The two sides of a sheet.
      - "@shell_corners; @shell_faces; IfcOpenShell((#12, IfcFace((IfcFaceOuterBound(IfcPolyLoop((#1, #2, #4)), .F.)))))"
    fail:
      - "@shell_corners; @shell_faces; IfcOpenShell((#12, IfcFace((IfcFaceOuterBound(IfcPolyLoop((#2, #4, #1)), .T.)))))"
      - "@mesh_corners; IfcTriangulatedFaceSet(Coordinates=#1, CoordIndex=((1, 2, 3), (2, 3, 1), (3, 1, 2)))"

# From IFC4 on, IfcDirection.MagnitudeGreaterZero reports this.
- id: quality.zero-direction
  title: A direction is not zero
  schemas: [IFC2X3]
  logic: express
  for: IfcDirection
  require: any(ratio != 0 for ratio in DirectionRatios)
  headline: Directions point nowhere
  message: the direction {DirectionRatios} points nowhere
  labels:
    DirectionRatios: all zero
  help: Write the direction that is meant. A zero often comes from an edge or an axis without length.
  mended_by: exporter
  why: What is placed or swept along such a direction is dropped, or turned differently by each program.
  examples:
    pass: ["IfcDirection((0, 0, -1))"]
    fail: ["IfcDirection((0, 0, 0))"]

# A disk of radius 1, and the axes #2 beside it and #3 through it.
- fixture: disk_and_axes
  data: |
    #1=IfcCircleProfileDef(.AREA., $, IfcAxis2Placement2D(IfcCartesianPoint((0, 0))), 1);
    #2=IfcAxis1Placement(IfcCartesianPoint((1, 0, 0)), IfcDirection((0, 1, 0)));
    #3=IfcAxis1Placement(IfcCartesianPoint((0.75, 0, 0)), IfcDirection((0, 1, 0)));

- id: quality.revolution
  title: A revolved solid does not pass through itself
  logic: express
  for: IfcRevolvedAreaSolid
  why: Such a solid has no clear inside, so programs drop it or measure it wrongly.
  checks:
    - let:
        turns: abs(radians(Angle)) / (2 * pi)
      require: turns <= 1.001
      headline: Solids are revolved by more than a full turn
      message: "{self} is revolved by {Angle}, which is {round(turns, 3):plain} turns"
      labels:
        Angle: more than a full turn
      help: Revolve it by one turn at most.
      excess: turns
      except:
        - when: radians(1) == 1 and abs(Angle) <= 360
          headline: Angles of revolution seem to be degrees in a file of radians
          help: The exporter must write the angle in radians, or declare degrees as the project's unit.
          mended_by: exporter
    - let:
        along: normalise(slice(Axis.Axis.DirectionRatios, 1, 2))
        across: "[-along[2], along[1]]"
        offset: dot(slice(Axis.Location.Coordinates, 1, 2), across)
        span: span_along(SweptArea, across)
        overlap: min(offset - span[1], span[2] - offset)
      require: metres(overlap) <= 0.0001
      headline: Solids are revolved about an axis through their own profile
      message: the profile of {self} reaches {round(overlap, 4):length} beyond its axis
      labels:
        Axis: runs through the profile
      help: Move the axis to the edge of the profile or beyond it, or revolve only the part on one side.
      excess: overlap
  examples:
    pass: ["@disk_and_axes; IfcRevolvedAreaSolid(SweptArea=#1, Axis=#2, Angle=6.2832)"]
    fail:
      - "@disk_and_axes; IfcRevolvedAreaSolid(SweptArea=#1, Axis=#2, Angle=90)"
      - "@disk_and_axes; IfcRevolvedAreaSolid(SweptArea=#1, Axis=#2, Angle=400)"
      - "@disk_and_axes; IfcRevolvedAreaSolid(SweptArea=#1, Axis=#3, Angle=3)"

- fixture: stirrup_path
  data: >-
    #1=IfcPolyline((IfcCartesianPoint((0, 3, 0)), IfcCartesianPoint((0, 0, 0)),
      IfcCartesianPoint((2, 0, 0)), IfcCartesianPoint((2, 3, 0))))

- id: quality.fillet
  title: The bends of a bar or pipe fit between the corners of its path
  logic: express
  for: IfcSweptDiskSolidPolygonal
  when: exists(FilletRadius)
  let:
    widest: widest_fillet(Directrix)
  require: FilletRadius <= 1.001 * widest
  headline: Bends of bars or pipes do not fit their path
  message: bend radius {FilletRadius} does not fit a path that has room for {round(widest, 4)}
  labels:
    FilletRadius: at most {round(widest, 4)}
  help: Reduce the bend radius, or lengthen the shortest leg.
  why: Programs leave such a corner sharp, bend it tighter or drop the bar, so its length is uncertain.
  examples:
    pass: ["@stirrup_path; IfcSweptDiskSolidPolygonal(#1, Radius=0.1, FilletRadius=1)"]
    fail: ["@stirrup_path; IfcSweptDiskSolidPolygonal(#1, Radius=0.1, FilletRadius=1.1)"]
