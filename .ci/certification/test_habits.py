"""The suite `building` passes a right export, and what it says may vary in every task."""

from pathlib import Path

import pytest
from exporter import building
from exporter.house import House
from grader import (
    Edit,
    failures,
    first,
    tessellate,
)
from ifc5d import qto
from ifcopenshell.api import aggregate, root


@pytest.mark.parametrize("length", ["metre", "inch"])
def test_any_unit_passes(tmp_path: Path, length: str) -> None:
    for task in building.TASKS:
        own_length = "inch" if task == "feet-and-inches" else length
        building.model(task, "IFC4", own_length).write(tmp_path / f"{task}.ifc")
    assert failures(tmp_path) == {}


def rename(house: House) -> None:
    """In the manner `Family:Name:Number`."""
    for product in house.file.by_type("IfcElement") + house.file.by_type("IfcTypeObject"):
        product.Name = f"Family:{product.Name}:{product.id()}"


def add_data(house: House) -> None:
    """What real programs write unasked."""
    site = root.create_entity(house.file, "IfcSite", name="Default")
    aggregate.assign_object(house.file, [site], first(house, "IfcProject"))
    aggregate.assign_object(house.file, [house.facility], site)
    house.add_storey("Level 9", 30000)
    if not house.file.by_type("IfcMapConversion"):
        house.body.ParentContext.TrueNorth = house.direction((6.1e-17, 1.0))
    for element in house.file.by_type("IfcElement"):
        house.add_properties(element, "Identity data", {"Mark": "1"})


def add_quantities(house: House) -> None:
    """By IfcOpenShell's own take-off."""
    rules = qto.rules["IFC4QtoBaseQuantities"]
    elements = set(house.file.by_type("IfcElement") + house.file.by_type("IfcSpace"))
    if not house.file.by_type("IfcElementQuantity"):
        qto.edit_qtos(house.file, qto.quantify(house.file, elements, rules))


def failures_after(folder: Path, edit: Edit) -> dict[str, str]:
    for task in building.TASKS:
        house = building.model(task, "IFC4")
        edit(house)
        house.write(folder / f"{task}.ifc")
    return failures(folder)


@pytest.mark.parametrize("edit", [tessellate, rename, add_data])
def test_a_habit_passes_every_task(tmp_path: Path, edit: Edit) -> None:
    assert failures_after(tmp_path, edit) == {}


def test_a_real_take_off_fails_only_where_it_is_wrong(tmp_path: Path) -> None:
    """It takes a wall's width from its box along the y axis."""
    found = failures_after(tmp_path, add_quantities)
    assert found.keys() == {"wall-corner in IFC4", "curved-wall in IFC4"}
    assert all("Width of IfcWall" in complaint for complaint in found.values())
