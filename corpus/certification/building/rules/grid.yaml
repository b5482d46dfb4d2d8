# Each line has a constant coordinate `across` it, and must reach along the other from `from` to `to`.
- table: grid_lines
  rows:
    A: { across: 2, at: 0, from: 0, to: 12 }
    B: { across: 2, at: 4, from: 0, to: 12 }
    "1": { across: 1, at: 0, from: 0, to: 4 }
    "2": { across: 1, at: 6, from: 0, to: 4 }
    "3": { across: 1, at: 12, from: 0, to: 4 }

- id: building.grid-tags
  title: The grid has the axes "A" and "B" in one direction, and "1", "2" and "3" in the other
  for: IfcGrid
  let:
    groups: "[join(axes.AxisTag, '') for axes in [UAxes, VAxes]]"
  require: >-
    is_empty(WAxes) and count(UAxes + VAxes) == 5
    and any(it in ['AB', 'BA'] for it in groups) and any(it in ['123', '321'] for it in groups)
  message: "its axes are {(UAxes + VAxes).AxisTag}"
  help: Export each grid line with its label, in the order in which they lie.

- id: building.grid-lines
  title: Each axis lies on its line, and meets all that cross it
  for: IfcGrid
  each: axis in [it for it in UAxes + VAxes if it.AxisTag in grid_lines]
  let:
    line: grid_lines[axis.AxisTag]
    points: trace(self, axis.AxisCurve)
    along: "[point[3 - line.across] for point in points]"
  require: >-
    all(is_near(point[line.across], line.at, 0.0001) and is_near(point[3], 0, 0.0001) for point in points)
    and min(along) <= line.from + 0.0001 and max(along) >= line.to - 0.0001
  message: "{axis.AxisTag:quoted} runs from ({join(points[1], ', ')}) to ({join(points[-1], ', ')}) m"
  help: Write the axes in the grid's own coordinates.

- id: building.grid-drawing
  title: The grid is on the storey, and its representation draws no other lines
  for: IfcGrid
  let:
    drawn: (Representation.Representations.Items as IfcGeometricSet).Elements as IfcCurve
  checks:
    - require: exists(container())
      message: it is in no spatial element
    - each: curve in drawn
      let:
        points: trace(self, curve)
      require: any(all(is_near(point[grid_lines[tag].across], grid_lines[tag].at, 0.0001) for point in points) for tag in keys(grid_lines))
      message: "it draws {curve}, which lies on no axis"
  help: Export the grid with the curves of its axes.
