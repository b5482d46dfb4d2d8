"""What the suite `infrastructure` allows, and what test_spoilt.py cannot show it to catch."""

from collections.abc import Callable
from pathlib import Path

import pytest
from exporter import infrastructure
from exporter.route import Route
from grader import change, failures, first, last, named, result
from ifcopenshell.api import alignment, spatial


def test_millimetres_pass(tmp_path: Path) -> None:
    for task in infrastructure.TASKS:
        infrastructure.model(task, "millimetre").write(tmp_path / f"{task}.ifc")
    assert failures(tmp_path, "infrastructure") == {}


def mark_key_points(route: Route) -> None:
    """IfcOpenShell's stations for them pass over any break."""
    alignment.update_key_point_referents(route.file, first(route, "IfcAlignmentHorizontal"))


def test_referents_at_the_key_points_pass(tmp_path: Path) -> None:
    route = infrastructure.model("arc")
    alignment.add_stationing_referent(route.file, "0+000", route.alignment, 0.0, 0.0)
    mark_key_points(route)
    route.write(tmp_path / "arc.ifc")
    assert len(route.file.by_type("IfcReferent")) > 2
    assert result(tmp_path, "arc", "infrastructure") == ("passed", "")


def place_a_wall_locally(route: Route) -> None:
    wall = last(route, "IfcWall")
    position = wall.ObjectPlacement.CartesianPosition
    wall.ObjectPlacement = route.file.create_entity("IfcLocalPlacement", None, position)


def put_the_kerb_on_the_carriageway(route: Route) -> None:
    carriageway = named(route, "IfcRoadPart", "Carriageway")
    spatial.assign_container(route.file, [first(route, "IfcKerb")], carriageway)


def mesh_the_course(route: Route) -> None:
    shape = first(route, "IfcCourse").Representation
    shape.Representations = [route.block((10, -3, 1.6), (40, 3, 2))]


def raise_the_other_rail(route: Route) -> None:
    for segment in route.file.by_type("IfcAlignmentCantSegment"):
        segment.StartCantLeft, segment.StartCantRight = segment.StartCantRight, 0.0
        segment.EndCantLeft, segment.EndCantRight = segment.EndCantRight, 0.0


def add_an_alignment(route: Route) -> None:
    infrastructure.bend(route)


def leave_the_view(route: Route) -> None:
    route.file.header.file_description.description = ("ViewDefinition [ReferenceView]",)


FAULTS: list[tuple[str, Callable[[Route], object], str]] = [
    ("arc", add_an_alignment, "asks for 1 IfcAlignment, and the file has 2"),
    ("arc", leave_the_view, "IfcAlignmentHorizontal is outside the Reference View"),
    ("arc", change("IfcAlignment", Name="Main lines"), "Main lines"),
    ("cant", raise_the_other_rail, "segment 2 is a LINEARTRANSITION"),
    ("stationing", mark_key_points, "has the Station 1350"),
    ("linear-placement", place_a_wall_locally, "has no linear placement"),
    ("widening", mesh_the_course, "IfcSectionedSolidHorizontal"),
    ("road", put_the_kerb_on_the_carriageway, "Carriageway"),
    ("road", change("IfcRoadPart", "Footway", PredefinedType="SHOULDER"), "SHOULDER"),
    ("railway", change("IfcCourse", PredefinedType="CORE"), "CORE"),
    ("railway", change("IfcRailway", Name="Default"), 'no IfcRailway named "Harbour line"'),
    ("bridge", change("IfcBridge", PredefinedType="ARCHED"), "ARCHED"),
    ("georeferencing", change("IfcProjectedCRS", Name="EPSG:25832"), "EPSG:25832"),
]


@pytest.mark.parametrize(("task", "edit", "words"), FAULTS)
def test_a_fault_fails(
    tmp_path: Path, task: str, edit: Callable[[Route], object], words: str
) -> None:
    route = infrastructure.model(task)
    edit(route)
    route.write(tmp_path / f"{task}.ifc")
    grade, complaints = result(tmp_path, task, "infrastructure")
    assert grade != "passed"
    assert words in complaints
