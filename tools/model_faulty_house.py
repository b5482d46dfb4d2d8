"""Models the house of the README's picture, with a few faults that a modeller might leave in it."""

import argparse
from pathlib import Path

from exporter.house import House, rectangle
from exporter.project import Instance
from ifcopenshell.api import spatial

LENGTH, DEPTH, STOREY, WALL, SLAB, RISE = 12_000, 8000, 3000, 300, 200, 2400
DOOR, WINDOW, INSET = (1100, 2200), (1500, 1300), 100


def add_filling(house: House, wall: Instance, along: float, is_door: bool) -> None:
    kind, size, sill = ("IfcDoor", DOOR, 0) if is_door else ("IfcWindow", WINDOW, 900)
    opening, filling = house.filling(kind, wall, (along, sill), size, WALL + 50, INSET)
    # Both were placed as if the wall stood at the origin.
    for product, at in [(opening, (0, WALL + 50, 0)), (filling, (along, INSET, sill))]:
        axes = house.file.create_entity("IfcAxis2Placement3D", house.position(*at))
        product.ObjectPlacement.PlacementRelTo = wall.ObjectPlacement
        product.ObjectPlacement.RelativePlacement = axes


def add_floor(house: House, level: float) -> list[Instance]:
    """Its slab, and its walls from the south round to the west."""
    house.slab(rectangle((0, 0), (LENGTH, DEPTH)), SLAB, top=level)
    side = DEPTH - 2 * WALL
    runs = [
        ("South", LENGTH, (0, 0), 0),
        ("East", side, (LENGTH, WALL), 90),
        ("North", LENGTH, (LENGTH, DEPTH), 180),
        ("West", side, (0, DEPTH - WALL), 270),
    ]
    walls = []
    for name, length, (x, y), degrees in runs:
        wall = house.wall((length, WALL, STOREY - SLAB), (x, y, level), degrees)
        wall.Name = f"{name} wall"
        for along in range(1200, length - 1500, 2700 if length == LENGTH else 3500):
            add_filling(house, wall, along, is_door=(name, level, along) == ("South", 0, 3900))
        walls.append(wall)
    return walls


def add_roof(house: House, eaves: float) -> None:
    ridge = (DEPTH / 2, eaves + RISE)
    for edge in (-400, DEPTH + 400):
        foot = (edge, eaves - 400 * RISE / (DEPTH / 2))
        section = house.polygon([foot, ridge, (ridge[0], ridge[1] + 250), (edge, foot[1] + 250)])
        body = house.prism(section, LENGTH + 800, upright=True)
        house.element("IfcRoof", body, (-400, 0, 0), 90)
    for x in (0, LENGTH - WALL):
        gable = house.polygon([(0, eaves), (DEPTH, eaves), ridge])
        house.element("IfcWall", house.prism(gable, WALL, upright=True), (x, 0, 0), 90)


def add_porch(house: House) -> None:
    """The corners of its posts are rounder than the posts are thick."""
    house.slab(rectangle((3000, -2200), (5900, 0)), 150, top=2650)
    for x in (3200, 5700):
        sizes = {"XDim": 200.0, "YDim": 160.0, "RoundingRadius": 90.0}
        bar = house.file.create_entity("IfcRoundedRectangleProfileDef", "AREA", "Post", **sizes)
        house.element("IfcColumn", house.prism(bar, 2500), (x, -2000, 0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    house = House("IFC4")
    house.file.by_type("IfcProject")[0].Name = "Lake house"
    house.file.header.file_description.description = ("ViewDefinition [ReferenceView_V1.2]",)
    *_, west = add_floor(house, 0)
    add_porch(house)
    house.storey = house.add_storey("Upper floor", STOREY)
    add_floor(house, STOREY)
    add_roof(house, 2 * STOREY - SLAB)

    yes = house.file.create_entity("IfcLabel", "Yes")
    house.add_properties(west, "Pset_WallCommon", {"IsExternal": yes})
    spatial.unassign_container(house.file, list(house.file.by_type("IfcWindow"))[12:14])
    house.write(parser.parse_args().file)


if __name__ == "__main__":
    main()
