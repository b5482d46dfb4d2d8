"""The tools of a BIM program. They take millimetres, whatever the project's unit."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ifcopenshell.api import (
    aggregate,
    feature,
    geometry,
    material,
    owner,
    root,
    spatial,
    unit,
)
from ifcopenshell.api.type import assign_type

from .project import Instance, Pair, Project, Triple

FILLING_BODIES: dict[str, Callable[..., Instance | None]] = {
    "IfcDoor": geometry.add_door_representation,
    "IfcWindow": geometry.add_window_representation,
}


def rectangle(low: Pair, high: Pair) -> list[Pair]:
    return [low, (high[0], low[1]), high, (low[0], high[1])]


class House(Project):
    """A project with one storey, on which new elements stand."""

    def __init__(self, schema: str, length: str = "millimetre") -> None:
        super().__init__(schema, "Building tasks", ("IfcBuilding", "House"), length)
        units = self.file.by_type("IfcUnitAssignment")[0]
        more = [unit.add_si_unit(self.file, kind) for kind in ("AREAUNIT", "VOLUMEUNIT")]
        units.Units = [*sorted(units.Units, key=Instance.id), *more]
        self.place(self.facility)
        self.storey = self.add_storey("Ground floor", 0)

    def add_storey(self, name: str, elevation: float) -> Instance:
        storey = root.create_entity(self.file, "IfcBuildingStorey", name=name)
        if self.schema != "IFC4X3":  # There it is deprecated.
            storey.Elevation = self.length(elevation)
        aggregate.assign_object(self.file, [storey], self.facility)
        self.place(storey, (0, 0, elevation))
        return storey

    def polygon(self, corners: Sequence[Pair]) -> Instance:
        points = [self.position(*corner) for corner in corners]
        return self.outline(self.file.create_entity("IfcPolyline", [*points, points[0]]))

    def outline(self, curve: Instance) -> Instance:
        return self.file.create_entity("IfcArbitraryClosedProfileDef", "AREA", None, curve)

    def plane_origin(self, at: Pair = (0, 0)) -> Instance:
        return self.file.create_entity("IfcAxis2Placement2D", self.position(*at))

    def disk(self, centre: Pair, diameter: float) -> Instance:
        origin, radius = self.plane_origin(centre), self.length(diameter / 2)
        return self.file.create_entity("IfcCircleProfileDef", "AREA", None, origin, radius)

    def prism(self, section: Instance, depth: float, upright: bool = False) -> Instance:
        """The section lies in plan and rises, or stands in x and z and runs towards the south."""
        axes = ((0.0, -1.0, 0.0) if upright else (0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
        return geometry.add_profile_representation(
            self.file, self.body, section, depth / 1000, None, placement_zx_axes=axes
        )

    def element(
        self, kind: str, body: Instance | None, at: Triple = (0, 0, 0), degrees: float = 0
    ) -> Instance:
        number = len(self.file.by_type(kind)) + 1
        element = root.create_entity(self.file, kind, name=f"{kind[3:]} {number}")
        if kind == "IfcSpace":
            aggregate.assign_object(self.file, [element], self.storey)
        elif kind != "IfcOpeningElement":
            spatial.assign_container(self.file, [element], self.storey)
        self.place(element, at, degrees)
        if body:
            geometry.assign_representation(self.file, element, body)
        return element

    def wall(
        self,
        size: Triple = (5000, 200, 2800),
        at: Triple = (0, 0, 0),
        degrees: float = 0,
        **options: Any,
    ) -> Instance:
        length, thickness, height = (millimetres / 1000 for millimetres in size)
        body = geometry.add_wall_representation(
            self.file, self.body, length, height, thickness=thickness, **options
        )
        return self.element("IfcWall", body, at, degrees)

    def slab(self, corners: Sequence[Pair], thickness: float, top: float) -> Instance:
        body = self.prism(self.polygon(corners), thickness)
        slab = self.element("IfcSlab", body, (0, 0, top - thickness))
        slab.PredefinedType = "FLOOR"
        return slab

    def column(self, at: Pair, side: float) -> Instance:
        section = self.polygon(rectangle((-side / 2, -side / 2), (side / 2, side / 2)))
        return self.element("IfcColumn", self.prism(section, 3000), (*at, 0))

    def opening(self, host: Instance, body: Instance, at: Triple) -> Instance:
        opening = self.element("IfcOpeningElement", body, at)
        feature.add_feature(self.file, opening, host)
        return opening

    def wall_opening(self, wall: Instance, section: Instance, depth: float) -> Instance:
        """From 50 before the wall's south face, which lies at y = 0."""
        return self.opening(wall, self.prism(section, depth + 50, upright=True), (0, depth, 0))

    def filling(
        self, kind: str, wall: Instance, corner: Pair, size: Pair, depth: float, inset: float
    ) -> tuple[Instance, Instance]:
        """A wall opening, and the door or window that stands in it at y = inset."""
        x, z = corner
        section = self.polygon(rectangle(corner, (x + size[0], z + size[1])))
        opening = self.wall_opening(wall, section, depth)
        width, height = map(self.length, size)
        body = FILLING_BODIES[kind](
            self.file, context=self.body, overall_width=width, overall_height=height
        )
        filling = self.element(kind, body, (x, inset, z))
        filling.OverallWidth, filling.OverallHeight = width, height
        feature.add_filling(self.file, opening, filling)
        return opening, filling

    def add_type(self, kind: str, name: str, elements: list[Instance]) -> Instance:
        element_type = root.create_entity(self.file, kind, name=name)
        assign_type(self.file, elements, element_type)
        return element_type

    def make_of(self, product: Instance, name: str) -> None:
        substance = material.add_material(self.file, name)
        material.assign_material(self.file, [product], material=substance)

    def write(self, path: Path) -> None:
        if self.is_ifc2x3:
            self.mend_ifc2x3()
        super().write(path)

    def mend_ifc2x3(self) -> None:
        """IfcOpenShell's API makes these three errors in that schema."""
        for polyline in self.file.by_type("IfcPolyline"):
            start, *between, end = polyline.Points
            if start != end and start.Coordinates == end.Coordinates:
                polyline.Points = [start, *between, start]
                self.file.remove(end)
        for link in self.file.by_type("IfcRelAssociatesClassification"):
            if link.RelatingClassification.is_a("IfcClassification"):
                self.file.remove(link)
        for link in self.file.by_type("IfcRelFillsElement"):
            link.OwnerHistory = owner.create_owner_history(self.file)
