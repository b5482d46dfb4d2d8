#!/usr/bin/env python3
"""Write the models of three trades for one building, with a known number of clashes.

usage: model_delivery.py FOLDER ELEMENTS [--one-storey]

The building is a grid of bays. Each has a column and a beam, two walls, a duct through an opening
in one of them, and a pipe through an opening in the slab above. A few openings are left out, and
each of those makes one clash. All else only touches. A storey has four slabs, so on one storey the
slabs grow with the building.
"""

import argparse
import hashlib
import math
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count, groupby
from pathlib import Path
from typing import NamedTuple, TextIO

Vector = tuple[float, float, float]

ELEMENTS_PER_BAY = 6
BAYS_PER_STOREY = 100
BAYS_PER_FAULT = 20
# In millimetres, as all lengths here.
SPAN, STOREY_HEIGHT, SOFFIT = 6000, 3500, 3250
DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
OPENING = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
FILE_NAME('{trade}.ifc','2026-12-20T09:00:00',('ifclint'),('ifclint'),'ifclint','ifclint - Tools - 1.0','none');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
"""
ENDING = "ENDSEC;\nEND-ISO-10303-21;\n"


def global_id(seed: str) -> str:
    number = int.from_bytes(hashlib.sha256(seed.encode()).digest()[:16], "big")
    return "".join(DIGITS[number >> shift & 63] for shift in range(126, -1, -6))


class Solid(NamedTuple):
    """An upright prism, by the least corner and the size of its box."""

    corner: Vector
    size: Vector
    is_round: bool = False


class Product(NamedTuple):
    record: str
    placement: str


class Bay(NamedTuple):
    number: int
    x: int
    y: int

    def solid(self, corner: Vector, size: Vector, is_round: bool = False) -> Solid:
        return Solid((self.x + corner[0], self.y + corner[1], corner[2]), size, is_round)

    @property
    def lacks_wall_opening(self) -> bool:
        return self.number % BAYS_PER_FAULT == 0

    @property
    def lacks_slab_opening(self) -> bool:
        return self.number % BAYS_PER_FAULT == 1


class Model:
    """One trade's file, which is written as it grows. All trades share their spatial structure."""

    def __init__(self, trade: str, file: TextIO) -> None:
        self.trade, self.file, self.numbers = trade, file, count(1)
        self.up = self.add("IFCDIRECTION((0.,0.,1.))")
        self.origin = self.axes((0, 0, 0))
        context = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.001,{self.origin},$)")
        self.body = self.add(
            f"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{context},$,.MODEL_VIEW.,$)"
        )
        unit = self.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
        units = self.add(f"IFCUNITASSIGNMENT(({unit}))")
        project = self.shared("IFCPROJECT", "Depot", f"$,$,$,({context}),{units}")
        self.ground = self.add(f"IFCLOCALPLACEMENT($,{self.origin})")
        self.building = self.shared("IFCBUILDING", "Hall", f"$,{self.ground},$,$,.ELEMENT.,$,$,$")
        self.relate("IFCRELAGGREGATES", f"{project},({self.building})")
        self.contents: list[str] = []

    def add(self, record: str) -> str:
        reference = f"#{next(self.numbers)}"
        self.file.write(f"{reference}={record};\n")
        return reference

    def shared(self, entity: str, name: str, rest: str) -> str:
        return self.add(f"{entity}('{global_id(name)}',$,'{name}',$,{rest})")

    def new_id(self) -> str:
        return global_id(f"{self.trade} {next(self.numbers)}")

    def relate(self, entity: str, sides: str) -> None:
        self.add(f"{entity}('{self.new_id()}',$,$,$,{sides})")

    def axes(self, origin: Vector) -> str:
        point = self.add(f"IFCCARTESIANPOINT(({','.join(str(float(it)) for it in origin)}))")
        return self.add(f"IFCAXIS2PLACEMENT3D({point},$,$)")

    @contextmanager
    def storey(self, number: int) -> Iterator[None]:
        """It contains the elements that are added meanwhile."""
        elevation = float(number * STOREY_HEIGHT)
        self.floor = self.add(f"IFCLOCALPLACEMENT({self.ground},{self.axes((0, 0, elevation))})")
        rest = f"$,{self.floor},$,$,.ELEMENT.,{elevation}"
        storey = self.shared("IFCBUILDINGSTOREY", f"Level {number}", rest)
        self.relate("IFCRELAGGREGATES", f"{self.building},({storey})")
        yield
        self.relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", f"({','.join(self.contents)}),{storey}")
        self.contents.clear()

    def product(self, entity: str, name: str, solid: Solid, parent: str) -> Product:
        (x, y, z), (width, depth, height) = solid.corner, map(float, solid.size)
        profile = self.add(
            f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{width / 2})"
            if solid.is_round
            else f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width},{depth})"
        )
        axes = self.axes((x + width / 2, y + depth / 2, z))
        item = self.add(f"IFCEXTRUDEDAREASOLID({profile},{axes},{self.up},{height})")
        body = self.add(f"IFCSHAPEREPRESENTATION({self.body},'Body','SweptSolid',({item}))")
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        placement = self.add(f"IFCLOCALPLACEMENT({parent},{self.origin})")
        record = self.add(f"{entity}('{self.new_id()}',$,'{name}',$,$,{placement},{shape},$,$)")
        return Product(record, placement)

    def element(self, entity: str, name: str, solid: Solid) -> Product:
        element = self.product(entity, name, solid, self.floor)
        self.contents.append(element.record)
        return element

    def cut(self, host: Product, solid: Solid) -> None:
        opening = self.product("IFCOPENINGELEMENT", "Opening", solid, host.placement)
        self.relate("IFCRELVOIDSELEMENT", f"{host.record},{opening.record}")


def model_structure(model: Model, bays: list[Bay]) -> None:
    middle_x, middle_y = max(it.x for it in bays) / 2, max(it.y for it in bays) / 2

    def quarter(bay: Bay) -> tuple[bool, bool]:
        return bay.x > middle_x, bay.y > middle_y

    for _, group in groupby(sorted(bays, key=quarter), quarter):
        covered = list(group)
        xs, ys = [it.x for it in covered], [it.y for it in covered]
        size = (max(xs) - min(xs) + SPAN, max(ys) - min(ys) + SPAN, STOREY_HEIGHT - SOFFIT)
        name = f"Slab {covered[0].number}"
        slab = model.element("IFCSLAB", name, Solid((min(xs), min(ys), SOFFIT), size))
        for bay in covered:
            column = bay.solid((0, 0, 0), (400, 400, SOFFIT))
            model.element("IFCCOLUMN", f"Column {bay.number}", column)
            beam = bay.solid((400, 0, 2850), (5600, 400, 400))
            model.element("IFCBEAM", f"Beam {bay.number}", beam)
            if not bay.lacks_slab_opening:
                model.cut(slab, bay.solid((950, 950, 3200), (300, 300, 350)))


def model_architecture(model: Model, bays: list[Bay]) -> None:
    for bay in bays:
        partition = bay.solid((100, 400, 0), (200, 5600, SOFFIT))
        model.element("IFCWALL", f"Partition {bay.number}", partition)
        below_beam = bay.solid((400, 100, 0), (5600, 200, 2850))
        wall = model.element("IFCWALL", f"Wall {bay.number}", below_beam)
        if not bay.lacks_wall_opening:
            model.cut(wall, bay.solid((2950, 50, 2250), (600, 300, 400)))


def model_services(model: Model, bays: list[Bay]) -> None:
    for bay in bays:
        duct = bay.solid((3000, 0, 2300), (500, SPAN, 300))
        model.element("IFCDUCTSEGMENT", f"Duct {bay.number}", duct)
        pipe = bay.solid((1000, 1000, 0), (200, 200, STOREY_HEIGHT), is_round=True)
        model.element("IFCPIPESEGMENT", f"Pipe {bay.number}", pipe)


TRADES = {
    "structure": model_structure,
    "architecture": model_architecture,
    "services": model_services,
}


class Delivery(NamedTuple):
    models: list[Path]
    clashes: int


def plan_storeys(elements: int, is_one_storey: bool) -> list[list[Bay]]:
    numbers = range(math.ceil(elements / ELEMENTS_PER_BAY))
    per_storey = len(numbers) if is_one_storey else min(len(numbers), BAYS_PER_STOREY)
    side = math.ceil(math.sqrt(per_storey))
    return [
        [Bay(number, at % side * SPAN, at // side * SPAN) for at, number in enumerate(group)]
        for _, group in groupby(numbers, lambda number: number // per_storey)
    ]


def write_delivery(folder: Path, elements: int, is_one_storey: bool = False) -> Delivery:
    """`elements` is how many all trades have together, besides slabs and openings."""
    folder.mkdir(parents=True, exist_ok=True)
    storeys = plan_storeys(elements, is_one_storey)
    for trade, fill in TRADES.items():
        with (folder / f"{trade}.ifc").open("w") as file:
            file.write(OPENING.format(trade=trade))
            model = Model(trade, file)
            for number, bays in enumerate(storeys):
                with model.storey(number):
                    fill(model, bays)
            file.write(ENDING)
    faults = sum(it.lacks_wall_opening + it.lacks_slab_opening for bays in storeys for it in bays)
    return Delivery([folder / f"{trade}.ifc" for trade in TRADES], faults)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("elements", type=int)
    parser.add_argument("--one-storey", action="store_true")
    arguments = parser.parse_args()
    delivery = write_delivery(arguments.folder, arguments.elements, arguments.one_storey)
    print(f"{delivery.clashes} clashes")


if __name__ == "__main__":
    main()
