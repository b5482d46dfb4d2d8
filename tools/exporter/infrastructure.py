"""The tasks of the suite `infrastructure`. Each function models the one that has its name."""

from collections.abc import Callable, Iterator

from ifcopenshell.api import alignment
from ifcopenshell.util.element import remove_deep2

from .project import Project
from .route import Route


def bend(route: Route, height: float | None = None) -> None:
    route.begin((10, 20), 15, height)
    route.run("LINE", 40)
    route.run("CIRCULARARC", 60, (80, 80))
    route.run("LINE", 30)


def arc(route: Route) -> None:
    bend(route)


def clothoid(route: Route) -> None:
    route.begin((0, 0), 60)
    route.run("LINE", 20)
    route.run("CLOTHOID", 40, (0, -100))
    route.run("CIRCULARARC", 30, (-100, -100))
    route.run("CLOTHOID", 50, (-100, 0))


def gradient(route: Route) -> None:
    bend(route, height=10)
    route.climb(30, 0.06, 0.06)
    route.climb(60, 0.06, -0.04)
    route.climb(40, -0.04, -0.04)


def cant(route: Route) -> None:
    route.begin((0, 0), 0, height=5, cant=True)
    alignment.get_cant_layout(route.alignment).RailHeadDistance = 1.5 * route.metre
    route.run("LINE", 30)
    route.run("CLOTHOID", 60, (0, 300))
    route.run("CIRCULARARC", 50, (300, 300))
    route.climb(140, 0, 0)
    for length, start, end in [(30, 0, 0), (60, 0, 0.12), (50, 0.12, 0.12)]:
        route.bank(length, start, end)


def stationing(route: Route) -> None:
    bend(route)
    for name, distance, station, incoming in [("1+250", 0, 1250, None), ("1+400", 70, 1400, 1320)]:
        alignment.add_stationing_referent(
            route.file,
            name,
            route.alignment,
            distance * route.metre,
            station * route.metre,
            incoming and incoming * route.metre,
        )


def linear_placement(route: Route) -> None:
    bend(route, height=3)
    route.climb(130, 0, 0)
    for distance, left in [(20, 5), (70, -5), (115, 5)]:
        body = route.block((-1.5, -0.2, 0), (1.5, 0.2, 4))
        wall = route.element("IfcWall", body, route.facility)
        local = wall.ObjectPlacement
        wall.ObjectPlacement = route.file.create_entity(
            "IfcLinearPlacement", route.alignment.ObjectPlacement, route.along(distance, left)
        )
        remove_deep2(route.file, local)
        alignment.update_fallback_position(route.file, wall.ObjectPlacement)


def sectioned_solid(route: Route) -> None:
    route.begin((0, 0), 0, height=2)
    route.run("CIRCULARARC", 40, (50, 50))
    route.climb(40, 0, 0)
    route.element("IfcCourse", route.deck([(0, 6), (40, 6)], 0.4), route.facility)


def widening(route: Route) -> None:
    route.begin((0, 0), 0, height=2)
    route.run("LINE", 50)
    route.climb(50, 0, 0)
    route.element("IfcCourse", route.deck([(10, 6), (20, 6), (40, 9)], 0.4), route.facility)


def road(route: Route) -> None:
    whole = route.part("IfcRoad", "High Street", route.facility)
    stretch = route.part("IfcRoadPart", "Section 1", whole, "ROADSEGMENT", "LONGITUDINAL")
    carriageway = route.part("IfcRoadPart", "Carriageway", stretch, "CARRIAGEWAY", "LATERAL")
    footway = route.part("IfcRoadPart", "Footway", stretch, "SIDEWALK", "LATERAL")
    route.element("IfcPavement", route.block((0, -3, -0.3), (20, 3, 0)), carriageway)
    route.element("IfcKerb", route.block((0, 3, -0.3), (20, 3.15, 0.12)), footway)


def railway(route: Route) -> None:
    whole = route.part("IfcRailway", "Harbour line", route.facility)
    track = route.part("IfcRailwayPart", "Track 1", whole, "TRACK", "LONGITUDINAL")
    ballast = route.element("IfcCourse", route.block((0, -2, -0.5), (12, 2, 0)), track)
    ballast.PredefinedType = "BALLASTBED"
    for y in (-0.785, 0.715):
        route.element("IfcRail", route.block((0, y, 0), (12, y + 0.07, 0.17)), track)


def bridge(route: Route) -> None:
    whole = route.part("IfcBridge", "Mill bridge", route.facility, "GIRDER")
    below = route.part("IfcBridgePart", "Substructure", whole, "SUBSTRUCTURE", "VERTICAL")
    above = route.part("IfcBridgePart", "Superstructure", whole, "SUPERSTRUCTURE", "VERTICAL")
    for x in (4, 15):
        route.element("IfcColumn", route.block((x, -2, 0), (x + 1, 2, 5)), below)
    route.element("IfcSlab", route.block((0, -4, 5), (20, 4, 5.8)), above)


def georeferencing(route: Route) -> None:
    bend(route)
    route.georeference("EPSG:5555", (512_300, 5_403_200, 245), degrees=-20)


TASKS: dict[str, Callable[[Route], None]] = {
    build.__name__.replace("_", "-"): build
    for build in [
        arc, clothoid, gradient, cant, stationing, linear_placement, sectioned_solid, widening,
        road, railway, bridge, georeferencing,
    ]
}  # fmt: skip


def model(task: str, length: str = "metre") -> Route:
    has_alignment = task not in ("road", "railway", "bridge")
    route = Route("Alignment-basedView" if has_alignment else "ReferenceView", length)
    TASKS[task](route)
    return route


def exports() -> Iterator[tuple[str, Project]]:
    return ((task, model(task)) for task in TASKS)
