"""Has the binary grade exports against its built-in suites."""

import json
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ifcopenshell.geom
import numpy
from conftest import BINARY
from exporter import building
from exporter.house import House
from exporter.project import Instance, Project
from ifcopenshell.api import geometry

Edit = Callable[[House], object]


def certificate(folder: Path, suite: str = "building", *flags: str) -> Any:
    command = [str(BINARY), "certify", suite, ".", "--format", "json", *flags]
    finished = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert finished.returncode in (0, 1), finished.stderr
    return json.loads(finished.stdout)


def grade(folder: Path, task: str, edit: Edit, schema: str = "IFC4") -> tuple[str, str]:
    house = building.model(task, schema)
    edit(house)
    house.write(folder / f"{task}.ifc")
    return result(folder, task)


def result(folder: Path, task: str, suite: str = "building", *flags: str) -> tuple[str, str]:
    """The grade, and all that is said against the file."""
    (case,) = (case for case in certificate(folder, suite, *flags)["cases"] if case["id"] == task)
    return case["grade"], complaints(case)


def complaints(case: Any) -> str:
    errors = [finding for finding in case["findings"] if finding["criterion"]]
    return "\n".join([*case["reasons"], *(entry["message"] for entry in errors + case["shapes"])])


def failures(folder: Path, suite: str = "building", *flags: str) -> dict[str, str]:
    """A task without a file is among them."""
    cases = certificate(folder, suite, *flags)["cases"]
    failed = (case for case in cases if case["grade"] != "passed")
    return {f"{case['id']} in {case['schema']}": complaints(case) for case in failed}


def first(house: Project, kind: str) -> Instance:
    return min(house.file.by_type(kind), key=Instance.id)


def last(house: Project, kind: str) -> Instance:
    return max(house.file.by_type(kind), key=Instance.id)


def named(house: Project, kind: str, name: str) -> Instance:
    (instance,) = (instance for instance in house.file.by_type(kind) if instance.Name == name)
    return instance


def change(kind: str, name: str | None = None, /, **values: Any) -> Edit:
    """Sets attributes of the instance of that name, or else of the first of its kind."""

    def edit(house: House) -> None:
        instance = named(house, kind, name) if name else first(house, kind)
        for attribute, value in values.items():
            setattr(instance, attribute, value)

    return edit


def revalue(name: str, data_type: str, value: object) -> Edit:
    def edit(house: House) -> None:
        typed = house.file.create_entity(data_type, value)
        named(house, "IfcProperty", name).NominalValue = typed

    return edit


def drop(*kinds: str) -> Edit:
    def edit(house: House) -> None:
        for kind in kinds:
            for instance in house.file.by_type(kind):
                house.file.remove(instance)

    return edit


def reshape(house: House, product: Instance, body: Instance | None) -> None:
    for old in product.Representation.Representations:
        house.file.remove(old)
    house.file.remove(product.Representation)
    if body:
        shape = house.file.create_entity("IfcProductDefinitionShape", Representations=[body])
        product.Representation = shape


def triangles(element: Instance) -> tuple[Any, Any]:
    """Its vertices in metres and its faces, by IfcOpenShell's own geometry engine."""
    engine: Any = ifcopenshell.geom
    shape = engine.create_shape(engine.settings(), element)
    vertices, faces = shape.geometry.verts, shape.geometry.faces
    return numpy.reshape(vertices, (-1, 3)).tolist(), numpy.reshape(faces, (-1, 3)).tolist()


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
