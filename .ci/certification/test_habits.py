"""The suite `building` passes a right export, and what it says may vary in every task."""

from pathlib import Path

import pytest
from exporter import building
from exporter.house import House
from grader import (
    Edit,
    certificate,
    complaints,
    reshape,
    triangles,
)
from ifcopenshell.api import geometry


def failures(folder: Path) -> dict[str, str]:
    """A task without a file is among them."""
    cases = certificate(folder)["cases"]
    failed = (case for case in cases if case["grade"] != "passed")
    return {f"{case['id']} in {case['schema']}": complaints(case) for case in failed}


def test_the_exports_pass_in_all_schemas(tmp_path: Path) -> None:
    for task, export in building.exports():
        export.write(tmp_path / export.schema / f"{task}.ifc")
    assert failures(tmp_path) == {}


@pytest.mark.parametrize("length", ["metre", "inch"])
def test_any_unit_passes(tmp_path: Path, length: str) -> None:
    for task in building.TASKS:
        own_length = "inch" if task == "feet-and-inches" else length
        building.model(task, "IFC4", own_length).write(tmp_path / f"{task}.ifc")
    assert failures(tmp_path) == {}


def tessellate(house: House) -> None:
    """As in the Reference View."""
    # One task asks for mapped furniture, and the pieces of a door would make no valid shell.
    kept_kinds = ("IfcFurniture", "IfcDoor", "IfcWindow", "IfcOpeningElement")
    kept = {element for kind in kept_kinds for element in house.file.by_type(kind)}
    for element in house.file.by_type("IfcProduct"):
        if element.Representation and element not in kept:
            vertices, faces = triangles(element)
            mesh = geometry.add_mesh_representation(
                house.file, house.body, [vertices], faces=[faces]
            )
            reshape(house, element, mesh)
    for opening in house.file.by_type("IfcOpeningElement"):
        opening.Representation.Representations[0].RepresentationIdentifier = "Reference"


def rename(house: House) -> None:
    """In the manner `Family:Name:Number`."""
    for product in house.file.by_type("IfcElement") + house.file.by_type("IfcTypeObject"):
        product.Name = f"Family:{product.Name}:{product.id()}"


def add_bystanders(house: House) -> None:
    body = house.prism(house.disk((0, 0), 100), 100)
    marker = house.element("IfcBuildingElementProxy", body)
    house.add_properties(marker, "Survey", {"Point": "Origin"})


@pytest.mark.parametrize("edit", [tessellate, rename, add_bystanders])
def test_a_habit_passes_every_task(tmp_path: Path, edit: Edit) -> None:
    for task in building.TASKS:
        house = building.model(task, "IFC4")
        edit(house)
        house.write(tmp_path / f"{task}.ifc")
    assert failures(tmp_path) == {}
