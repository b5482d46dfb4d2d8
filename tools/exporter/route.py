"""The tools of a program for roads and railways. They take metres."""

import math
from collections.abc import Sequence
from typing import Any

from ifcopenshell.api import aggregate, alignment, context, geometry, root, spatial

from .project import Instance, Pair, Project, Triple

# The sides of a block, by the bits of its corners' numbers.
SIDES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]


class Route(Project):
    """A site in IFC 4.3. Its alignment starts with `begin`, and grows by one segment at a time."""

    def __init__(self, view: str, length: str = "metre") -> None:
        super().__init__("IFC4X3", "Infrastructure tasks", ("IfcSite", "Site"), length)
        self.file.header.file_description.description = (f"ViewDefinition [{view}]",)
        self.place(self.facility)
        self.metre = self.length(1000)
        self.point_in_plan: Pair = (0, 0)
        self.heading = self.height = self.climbed = self.banked = 0.0

    def begin(
        self, at: Pair, degrees: float, height: float | None = None, cant: bool = False
    ) -> None:
        # Or the API would make a second 3D context.
        parent = self.body.ParentContext
        context.add_context(self.file, "Model", "Axis", "MODEL_VIEW", parent=parent)
        self.alignment = alignment.create(self.file, "Main line", height is not None, cant)
        self.point_in_plan = (at[0] * self.metre, at[1] * self.metre)
        self.heading, self.height = math.radians(degrees), height or 0.0

    def segment(self, layout: Any, kind: str, **values: Any) -> Any:
        """Gives the matrix of its end."""
        design = self.file.create_entity(f"IfcAlignment{kind}Segment", **values)
        return alignment.create_layout_segment(self.file, layout, design)

    def run(self, kind: str, length: float, radii: Pair = (0, 0)) -> None:
        end = self.segment(
            alignment.get_horizontal_layout(self.alignment),
            "Horizontal",
            StartPoint=self.point(*self.point_in_plan),
            StartDirection=self.heading,
            StartRadiusOfCurvature=radii[0] * self.metre,
            EndRadiusOfCurvature=radii[1] * self.metre,
            SegmentLength=length * self.metre,
            PredefinedType=kind,
        )
        self.point_in_plan = (end[0, 3] * self.metre, end[1, 3] * self.metre)
        self.heading = math.atan2(end[1, 0], end[0, 0])

    def climb(self, length: float, start: float, end: float) -> None:
        self.segment(
            alignment.get_vertical_layout(self.alignment),
            "Vertical",
            StartDistAlong=self.climbed * self.metre,
            HorizontalLength=length * self.metre,
            StartHeight=self.height * self.metre,
            StartGradient=float(start),
            EndGradient=float(end),
            PredefinedType="CONSTANTGRADIENT" if start == end else "PARABOLICARC",
        )
        self.climbed += length
        self.height += length * (start + end) / 2

    def bank(self, length: float, start: float, end: float) -> None:
        """Raises the right rail."""
        self.segment(
            alignment.get_cant_layout(self.alignment),
            "Cant",
            StartDistAlong=self.banked * self.metre,
            HorizontalLength=length * self.metre,
            StartCantLeft=0.0,
            EndCantLeft=0.0,
            StartCantRight=start * self.metre,
            EndCantRight=end * self.metre,
            PredefinedType="CONSTANTCANT" if start == end else "LINEARTRANSITION",
        )
        self.banked += length

    def along(self, distance: float, left: float | None = None) -> Instance:
        create = self.file.create_entity
        point = create(
            "IfcPointByDistanceExpression",
            create("IfcLengthMeasure", distance * self.metre),
            left and left * self.metre,
            BasisCurve=alignment.get_curve(self.alignment),
        )
        return create("IfcAxis2PlacementLinear", point)

    def part(
        self,
        kind: str,
        name: str,
        whole: Instance,
        predefined: str | None = None,
        usage: str | None = None,
    ) -> Instance:
        part = root.create_entity(self.file, kind, predefined, name)
        if usage:
            part.UsageType = usage
        aggregate.assign_object(self.file, [part], whole)
        self.place(part)
        return part

    def element(self, kind: str, body: Instance, container: Instance) -> Instance:
        element = root.create_entity(self.file, kind, name=kind[3:])
        spatial.assign_container(self.file, [element], container)
        self.place(element)
        geometry.assign_representation(self.file, element, body)
        return element

    def block(self, low: Triple, high: Triple) -> Instance:
        """A mesh, since neither view of IFC 4.3 has extrusions."""
        corners = [[(low, high)[bits >> n & 1][n] for n in range(3)] for bits in range(8)]
        return geometry.add_mesh_representation(self.file, self.body, [corners], faces=[SIDES])

    def deck(self, widths: Sequence[Pair], thickness: float) -> Instance:
        """A sectioned solid under the alignment, with a width at each of some distances."""
        create, sections = self.file.create_entity, []
        for _, width in widths:
            x, y = width / 2 * self.metre, -thickness * self.metre
            points = create("IfcCartesianPointList2D", [(-x, y), (x, y), (x, 0.0), (-x, 0.0)])
            outline = create(
                "IfcIndexedPolyCurve", points, [create("IfcLineIndex", (1, 2, 3, 4, 1))]
            )
            sections.append(create("IfcArbitraryClosedProfileDef", "AREA", None, outline))
        positions = [self.along(distance) for distance, _ in widths]
        solid = create(
            "IfcSectionedSolidHorizontal", alignment.get_curve(self.alignment), sections, positions
        )
        return create("IfcShapeRepresentation", self.body, "Body", "AdvancedSweptSolid", [solid])
