"""The tasks of the suite `profiles`."""

import math
from collections.abc import Callable, Iterator

import numpy
from ifcopenshell.api import geometry, profile, root, spatial

from .project import ALL, Instance, Pair, Project


class Columns(Project):
    """A hall in millimetres, to which columns are added."""

    def __init__(self, schema: str) -> None:
        super().__init__(schema, "Profiles", ("IfcBuilding", "Hall"))

    def shape(self, kind: str, *sizes: float, at: Pair = (0, 0), x: Pair | None = None) -> Instance:
        """The sizes are the attributes after Position, in the schema's order."""
        shape = profile.add_parameterized_profile(self.file, f"Ifc{kind}ProfileDef")
        for index, size in enumerate(sizes, start=3):
            shape[index] = float(size)
        if self.is_ifc2x3 or at != (0, 0):
            origin = self.point(*at)
            shape.Position = self.file.create_entity(
                "IfcAxis2Placement2D", origin, self.direction(x)
            )
        return shape

    def derived(
        self,
        parent: Instance,
        *scales: float,
        at: Pair = (0, 0),
        x: Pair | None = None,
        y: Pair | None = None,
    ) -> Instance:
        kind = "IfcCartesianTransformationOperator2D" + ("nonUniform" if len(scales) > 1 else "")
        axes = self.direction(x), self.direction(y)
        operator = self.file.create_entity(kind, *axes, self.point(*at), *scales)
        return self.file.create_entity("IfcDerivedProfileDef", "AREA", None, parent, operator)

    def mirrored(self, parent: Instance) -> Instance:
        return self.file.create_entity("IfcMirroredProfileDef", "AREA", None, parent)

    def column(self, name: str, section: Instance, x: float, y: float) -> None:
        """IfcOpenShell's API takes metres, whatever the project's unit."""
        column = root.create_entity(self.file, "IfcColumn", name=name)
        spatial.assign_container(self.file, [column], self.facility)
        matrix = [[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, 0], [0, 0, 0, 1]]
        geometry.edit_object_placement(self.file, column, numpy.array(matrix, dtype=float))
        body = geometry.add_profile_representation(
            self.file, self.body, section, depth=3, cardinal_point=None
        )
        geometry.assign_representation(self.file, column, body)


def angle(it: Columns) -> Instance:
    return it.shape("LShape", 150, 100, 10)


THIRTY_DEGREES = (math.sqrt(3) / 2, 0.5)

# Each task stands a metre north of the one before it, and each column a metre east.
TASKS: list[tuple[str, tuple[str, ...], Callable[[Columns], dict[str, Instance]]]] = [
    ("rectangle", ALL, lambda it: {
        "R-1": it.shape("Rectangle", 200, 100),
        "R-2": it.shape("Rectangle", 200, 100, at=(50, 20), x=THIRTY_DEGREES),
    }),
    ("rounded-rectangle", ALL, lambda it: {
        "RR-1": it.shape("RoundedRectangle", 200, 100, 20),
        "RR-2": it.shape("RoundedRectangle", 200, 100, 50),
    }),
    ("hollow-rectangle", ALL, lambda it: {
        "RH-1": it.shape("RectangleHollow", 200, 100, 8),
        "RH-2": it.shape("RectangleHollow", 200, 100, 8, 8, 12),
    }),
    ("circle", ALL, lambda it: {"O-1": it.shape("Circle", 75)}),
    ("tube", ALL, lambda it: {"OH-1": it.shape("CircleHollow", 84.15, 8)}),
    ("ellipse", ALL, lambda it: {"E-1": it.shape("Ellipse", 120, 60)}),
    ("trapezium", ALL[:2], lambda it: {
        "TR-1": it.shape("Trapezium", 300, 150, 200, 75),
        "TR-2": it.shape("Trapezium", 300, 150, 200, 30),
        "TR-3": it.shape("Trapezium", 300, 150, 200, 0),
    }),
    ("i-shape", ALL, lambda it: {"I-1": it.shape("IShape", 150, 300, 7.1, 10.7, 15)}),
    ("sloped-i-shape", ALL[1:], lambda it: {
        "IS-1": it.shape("IShape", 90, 200, 7.5, 11.3, 7.5, 4.5, math.radians(8)),
    }),
    ("asymmetric-i-shape", ALL, lambda it: {
        "IA-1": it.shape("AsymmetricIShape", 300, 500, 12, 25, 15, 200, 20, 10),
    }),
    ("l-shape", ALL, lambda it: {"L-1": it.shape("LShape", 150, 100, 10, 12, 6)}),
    ("t-shape", ALL, lambda it: {"T-1": it.shape("TShape", 120, 120, 13, 13, 13, 6.5, 3)}),
    ("u-shape", ALL, lambda it: {
        "U-1": it.shape("UShape", 200, 80, 6, 11, 13),
        "U-2": it.shape("UShape", 200, 75, 8.5, 11.5, 11.5, 6, math.radians(4.5)),
    }),
    ("c-shape", ALL, lambda it: {"C-1": it.shape("CShape", 200, 75, 3, 20, 4)}),
    ("z-shape", ALL, lambda it: {"Z-1": it.shape("ZShape", 160, 70, 8.5, 11, 11, 5.5)}),
    ("derived", ALL, lambda it: {
        "D-1": it.derived(angle(it), 2.0, at=(30, 20), x=(0.0, 1.0)),
        "D-2": it.derived(it.shape("Circle", 50), 2.0, 1.5),
    }),
    ("mirrored", ALL[1:], lambda it: {
        "M-1": it.mirrored(angle(it)),
        "M-2": it.mirrored(it.shape("ZShape", 160, 70, 8, 10, at=(100, 0))),
    }),
    ("mirrored-by-operator", ALL[:1], lambda it: {
        "MO-1": it.derived(angle(it), x=(-1.0, 0.0), y=(0.0, 1.0)),
    }),
    ("crane-rail-a", ALL[:1], lambda it: {
        "RA-1": it.shape("CraneRailAShape", 95, 200, 10, 100, 40, 30, 60, 100, 12, 30, 20),
    }),
    ("crane-rail-f", ALL[:1], lambda it: {
        "RF-1": it.shape("CraneRailFShape", 80, 100, 5, 41, 31, 70, 12, 17),
    }),
]  # fmt: skip


def exports() -> Iterator[tuple[str, Project]]:
    for y, (task, schemas, sections) in enumerate(TASKS):
        for schema in schemas:
            export = Columns(schema)
            for x, (name, section) in enumerate(sections(export).items()):
                export.column(name, section, x, y)
            yield task, export
