"""What a task does not ask for passes if it agrees with the rest, and otherwise fails."""

import cmath
import math
from pathlib import Path

import pytest
from exporter.house import House, rectangle
from exporter.project import Instance
from grader import Edit, change, first, grade, last, named, reshape, tessellate
from ifcopenshell.api import aggregate, context, geometry, material, pset, root, spatial


def add_marker(house: House) -> None:
    house.element("IfcBuildingElementProxy", house.prism(house.disk((0, 0), 100), 100))


def add_pier(house: House) -> None:
    pier = root.create_entity(house.file, "IfcProjectionElement")
    house.place(pier)
    geometry.assign_representation(house.file, pier, house.prism(house.disk((0, 0), 900), 2800))
    spatial.assign_container(house.file, [pier], house.storey)
    link = root.create_entity(house.file, "IfcRelProjectsElement")
    link.RelatingElement, link.RelatedFeatureElement = first(house, "IfcWall"), pier


def double_the_item(house: House) -> None:
    body = first(house, "IfcWall").Representation.Representations[0]
    body.Items = [*body.Items, house.file.create_entity("IfcExtrudedAreaSolid", *body.Items[0])]


def double_as_parts(house: House) -> None:
    wall = first(house, "IfcWall")
    reshape(house, wall, None)
    for south in (0, 50):
        body = house.prism(house.polygon(rectangle((0, south), (5000, 200))), 2800)
        aggregate.assign_object(house.file, [house.element("IfcBuildingElementPart", body)], wall)


def give_the_storey_a_body(house: House) -> None:
    geometry.assign_representation(
        house.file, house.storey, house.prism(house.disk((0, 0), 900), 9)
    )


def swap_fillings(house: House) -> None:
    one, other = house.file.by_type("IfcRelFillsElement")
    one.RelatedBuildingElement, other.RelatedBuildingElement = (
        other.RelatedBuildingElement,
        one.RelatedBuildingElement,
    )


def swap_fillings_of_a_mesh(house: House) -> None:
    tessellate(house)
    swap_fillings(house)


def move_a_shown_opening(house: House) -> None:
    tessellate(house)
    house.place(first(house, "IfcOpeningElement"), (600, 250, 0))


def north(x: float, y: float) -> Edit:
    return lambda house: setattr(house.body.ParentContext, "TrueNorth", house.direction((x, y)))


def layers(kind: str, thickness: float, **usage: object) -> Edit:
    def edit(house: House) -> None:
        whole = material.add_material_set(house.file, "Solid", "IfcMaterialLayerSet")
        layer = material.add_layer(house.file, whole, material.add_material(house.file, "Clay"))
        layer.LayerThickness = thickness
        used = "IfcMaterialLayerSetUsage" if usage else "IfcMaterialLayerSet"
        material.assign_material(house.file, [first(house, kind)], used, whole)
        if usage:
            change(used, **usage)(house)

    return edit


def axis(house: House, curve: Instance) -> None:
    parent = house.body.ParentContext
    graph = context.add_context(house.file, "Model", "Axis", "GRAPH_VIEW", parent=parent)
    shape = house.file.create_entity("IfcShapeRepresentation", graph, "Axis", "Curve2D", [curve])
    geometry.assign_representation(house.file, first(house, "IfcWall"), shape)


def straight_axis(length: float) -> Edit:
    def edit(house: House) -> None:
        ends = [house.position(0, 0), house.position(length, 0)]
        axis(house, house.file.create_entity("IfcPolyline", ends))

    return edit


def curved_layers(offset: float) -> Edit:
    def edit(house: House) -> None:
        axis(house, last(house, "IfcTrimmedCurve"))
        layers("IfcWall", 200, OffsetFromReferenceLine=offset)(house)

    return edit


def column_profile(side: float) -> Edit:
    def edit(house: House) -> None:
        whole = material.add_material_set(house.file, "Square", "IfcMaterialProfileSet")
        square = house.file.create_entity("IfcRectangleProfileDef", "AREA", None, None, side, side)
        material.add_profile(house.file, whole, named(house, "IfcMaterial", "Concrete"), square)
        first(house, "IfcColumnType").HasAssociations[0].RelatingMaterial = whole

    return edit


def quantity(**values: float) -> Edit:
    return lambda house: pset.edit_qto(
        house.file, first(house, "IfcElementQuantity"), properties=values
    )


def polygon_hole(corners: int, radius: float) -> Edit:
    def edit(house: House) -> None:
        turns = [cmath.rect(radius, math.tau * n / corners) for n in range(corners)]
        solid = house.file.get_inverse(first(house, "IfcCircleProfileDef")).pop()
        solid.SweptArea = house.polygon([(3500 + it.real, 1500 + it.imag) for it in turns])

    return edit


AGREEING: list[tuple[str, Edit]] = [
    ("wall", north(0.0, 1.0)),
    ("georeferencing", north(0.5, 0.866)),
    ("georeferencing", north(0.47, 0.88)),
    ("wall", layers("IfcWall", 200, OffsetFromReferenceLine=-100.0)),
    ("wall-corner", layers("IfcWall", 300)),
    ("gable-wall", layers("IfcWall", 240, OffsetFromReferenceLine=0.0)),
    ("curved-wall", layers("IfcWall", 200)),
    ("curved-wall", curved_layers(-200.0)),
    ("slab-holes", layers("IfcSlab", 250, OffsetFromReferenceLine=0.0)),
    ("roof", layers("IfcRoof", 200)),
    ("roof", layers("IfcSlab", 200)),
    ("wall", straight_axis(5000)),
    ("types", column_profile(300.0)),
    ("quantities", quantity(GrossVolume=2.8, GrossFootprintArea=1.0)),
    ("wall-openings", polygon_hole(12, 300)),
]
CONTRADICTING: list[tuple[str, Edit, str]] = [
    ("wall", add_marker, "does not ask for the body of IfcBuildingElementProxy"),
    ("wall", add_pier, "does not ask for the body of IfcProjectionElement"),
    ("wall", lambda house: house.element("IfcDoor", None), "does not ask for IfcDoor"),
    ("wall", lambda house: root.create_entity(house.file, "IfcZone"), "does not ask for IfcZone"),
    ("wall", double_the_item, "overlap by 2.8 m³"),
    ("properties", double_as_parts, "overlap by 2.1 m³"),
    ("wall", give_the_storey_a_body, "does not ask for the body of IfcBuildingStorey"),
    ("door-and-window", swap_fillings, "does not fit"),
    ("door-and-window", swap_fillings_of_a_mesh, "does not fit"),
    ("quantities", move_a_shown_opening, "has material where its openings are"),
    ("wall", north(1.0, 0.0), "90° off"),
    ("georeferencing", north(0.0, 1.0), "30° off"),
    ("georeferencing", north(-0.5, 0.866), "60° off"),
    ("wall", layers("IfcWall", 200, OffsetFromReferenceLine=0.0), "its body from -100 to 100 mm"),
    ("wall", layers("IfcWall", 240), "add up to 240 mm"),
    ("curved-wall", layers("IfcWall", 300), "add up to 300 mm"),
    ("curved-wall", curved_layers(0.0), "its body from -200"),
    ("slab-holes", layers("IfcSlab", 250, OffsetFromReferenceLine=900.0), "from 900 to 1150 mm"),
    ("roof", layers("IfcRoof", 300), "add up to 300 mm"),
    ("wall", straight_axis(5), "the Axis of"),
    ("types", column_profile(300_000.0), "is not that of"),
    ("types", column_profile(310.0), "is not that of"),
    ("quantities", quantity(GrossVolume=2.8e9), "GrossVolume"),
    ("quantities", quantity(GrossFootprintArea=1e6), "GrossFootprintArea"),
    ("wall-openings", polygon_hole(12, 320), "Pierced wall"),
    ("wall-openings", polygon_hole(16, 301), "Pierced wall"),
]


@pytest.mark.parametrize(("task", "edit"), AGREEING)
def test_what_agrees_passes(tmp_path: Path, task: str, edit: Edit) -> None:
    assert grade(tmp_path, task, edit) == ("passed", "")


@pytest.mark.parametrize(("task", "edit", "words"), CONTRADICTING)
def test_what_contradicts_fails(tmp_path: Path, task: str, edit: Edit, words: str) -> None:
    actual, complaints = grade(tmp_path, task, edit)
    assert actual in ("wrong-shape", "wrong-data"), complaints
    assert words in complaints
