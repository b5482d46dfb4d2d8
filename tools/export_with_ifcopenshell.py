"""Models the tasks of corpus/certification/profiles with IfcOpenShell, in all three schemas.

Usage: python tools/export_with_ifcopenshell.py FOLDER

The numbers come from the task sheet; nothing is read from the suite's goldens. GlobalIds and dates
are fixed, so that one version of IfcOpenShell always writes the same bytes.
"""

import math
import sys
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid
import numpy
from ifcopenshell.api import aggregate, context, geometry, profile, project, root, spatial, unit

Instance = ifcopenshell.entity_instance
Pair = tuple[float, float]


class Export:
    """A project in millimetres with one building, to which columns are added."""

    def __init__(self, schema: Any) -> None:
        self.file = file = project.create_file(schema)
        self.is_ifc2x3 = schema == "IFC2X3"
        if self.is_ifc2x3:  # Only there must each object have an owner.
            company = file.create_entity("IfcOrganization", Name="IfcOpenShell")
            person = file.create_entity("IfcPerson", FamilyName="Script")
            file.create_entity("IfcPersonAndOrganization", person, company)
            file.create_entity("IfcApplication", company, ifcopenshell.version, "Script", "Script")
        top = root.create_entity(file, "IfcProject", name="Profiles")
        units = [unit.add_si_unit(file, "LENGTHUNIT", "MILLI")]
        unit.assign_unit(file, [*units, unit.add_si_unit(file, "PLANEANGLEUNIT")])
        model = context.add_context(file, "Model")
        self.body = context.add_context(file, "Model", "Body", "MODEL_VIEW", parent=model)
        self.building = root.create_entity(file, "IfcBuilding", name="Hall")
        aggregate.assign_object(file, [self.building], top)

    def point(self, *coordinates: float) -> Instance:
        return self.file.create_entity("IfcCartesianPoint", [float(it) for it in coordinates])

    def direction(self, ratios: Pair | None) -> Instance | None:
        return self.file.create_entity("IfcDirection", ratios) if ratios else None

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
        spatial.assign_container(self.file, [column], self.building)
        matrix = [[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, 0], [0, 0, 0, 1]]
        geometry.edit_object_placement(self.file, column, numpy.array(matrix, dtype=float))
        body = geometry.add_profile_representation(
            self.file, self.body, section, depth=3, cardinal_point=None
        )
        geometry.assign_representation(self.file, column, body)

    def write(self, path: Path) -> None:
        for instance in self.file.by_type("IfcRoot"):
            identity = uuid.uuid5(uuid.NAMESPACE_OID, f"{path.stem} {instance.id()}")
            instance.GlobalId = ifcopenshell.guid.compress(identity.hex)
        for contents in self.file.by_type("IfcRelContainedInSpatialStructure"):
            contents.RelatedElements = sorted(contents.RelatedElements, key=Instance.id)
        for history in self.file.by_type("IfcOwnerHistory"):
            history.CreationDate = history.LastModifiedDate = 1767225600
        self.file.header.file_name.name = path.name
        self.file.header.file_name.time_stamp = "2026-01-01T00:00:00"
        path.parent.mkdir(parents=True, exist_ok=True)
        self.file.write(path)


def angle(it: Export) -> Instance:
    return it.shape("LShape", 150, 100, 10)


ALL = ("IFC2X3", "IFC4", "IFC4X3")
THIRTY_DEGREES = (math.sqrt(3) / 2, 0.5)

# Each task stands a metre north of the one before it, and each column a metre east.
TASKS: list[tuple[str, tuple[str, ...], Callable[[Export], dict[str, Instance]]]] = [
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


def main(folder: Path) -> None:
    for y, (task, schemas, sections) in enumerate(TASKS):
        for schema in schemas:
            export = Export(schema)
            for x, (name, section) in enumerate(sections(export).items()):
                export.column(name, section, x, y)
            export.write(folder / schema / f"{task}.ifc")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
