"""The tasks of the suite `building`. Each function models the one that has its name."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from ifcopenshell.api import aggregate, geometry, grid, material, pset, root, system
from ifcopenshell.api.classification import add_classification, add_reference
from ifcopenshell.api.type import assign_type

from .house import House, rectangle
from .project import ALL, Instance, Pair, Project

COUNTER = [(0, 0), (1800, 0), (1800, 600), (600, 600), (600, 1200), (0, 1200)]
LAYERS = {"Brick": 115, "Mineral wool": 120, "Concrete": 180, "Plaster": 15}
FOOT, INCH = 304.8, 25.4


def wall(house: House) -> None:
    house.wall(at=(1000, 2000, 0), degrees=math.degrees(math.atan2(3, 4)), offset=-0.1)


def wall_corner(house: House) -> None:
    """Mitred."""
    south = [(0, 0), (4000, 0), (4000, 300), (300, 300)]
    west = [(0, 0), (300, 300), (300, 3000), (0, 3000)]
    for corners in (south, west):
        house.element("IfcWall", house.prism(house.polygon(corners), 2800))


def curved_wall(house: House) -> None:
    create = house.file.create_entity

    def arc(radius: float) -> Instance:
        circle = create("IfcCircle", house.plane_origin(), house.length(radius))
        ends = [house.position(radius, 0)], [house.position(0, radius)]
        return create("IfcTrimmedCurve", circle, *ends, True, "CARTESIAN")

    east_end = create("IfcPolyline", [house.position(3000, 0), house.position(3200, 0)])
    north_end = create("IfcPolyline", [house.position(0, 3200), house.position(0, 3000)])
    sides = [(True, east_end), (True, arc(3200)), (True, north_end), (False, arc(3000))]
    segments = [create("IfcCompositeCurveSegment", "CONTINUOUS", *side) for side in sides]
    section = house.outline(create("IfcCompositeCurve", segments, False))
    house.element("IfcWall", house.prism(section, 2800))


def wall_openings(house: House) -> None:
    host = house.wall((6000, 300, 2800))
    house.wall_opening(host, house.polygon(rectangle((1000, 900), (2200, 1900))), 350)
    house.wall_opening(host, house.disk((3500, 1500), 600), 350)
    house.wall_opening(host, house.polygon(rectangle((4700, 1000), (5300, 1800))), 100)


def door_and_window(house: House) -> None:
    host = house.wall()
    house.filling("IfcDoor", host, (800, 0), (900, 2100), depth=250, inset=50)
    house.filling("IfcWindow", host, (2800, 900), (1500, 1200), depth=250, inset=50)


def gable_wall(house: House) -> None:
    normals = [(-1.5, 0.0, 2.0), (1.5, 0.0, 4.0)]
    slopes = [{"location": (2.0, 0.0, 4.0), "normal": normal} for normal in normals]
    house.wall((6000, 240, 4500), clippings=slopes)


def slab_holes(house: House) -> None:
    corners = [(0, 0), (8000, 0), (8000, 4000), (5000, 4000), (5000, 6000), (0, 6000)]
    slab = house.slab(corners, 250, top=0)
    stair_well = house.polygon(rectangle((1000, 2000), (2200, 5000)))
    for section in (stair_well, house.disk((6500, 2000), 800)):
        house.opening(slab, house.prism(section, 350), (0, 0, -300))


def roof(house: House, thickness: float = 200) -> None:
    """Aggregated from a slab for each slope."""
    whole = house.element("IfcRoof", None)
    rise = thickness / math.cos(math.atan2(3, 4))
    for eaves in (0, 8000):
        section = [(eaves, 3000), (4000, 6000), (4000, 6000 + rise), (eaves, 3000 + rise)]
        body = house.prism(house.polygon(section), 6000, upright=True)
        slope = house.element("IfcSlab", body, degrees=90)
        slope.PredefinedType = "ROOF"
        aggregate.assign_object(house.file, [slope], whole)


def wall_layers(house: House) -> None:
    layer_set = material.add_material_set(house.file, "Cavity wall", "IfcMaterialLayerSet")
    for name, thickness in LAYERS.items():
        layer = material.add_layer(house.file, layer_set, material.add_material(house.file, name))
        layer.LayerThickness = house.length(thickness)
    layered = house.wall((5000, 430, 2800))
    material.assign_material(house.file, [layered], "IfcMaterialLayerSetUsage", layer_set)


def frame(house: House) -> list[Instance]:
    columns = [house.column((x, 0), 300) for x in (0, 4000)]
    body = house.prism(house.polygon(rectangle((-100, 0), (100, 400))), 4300, upright=True)
    return [*columns, house.element("IfcBeam", body, (-150, 0, 3000), 90)]


def types(house: House) -> None:
    *columns, beam = frame(house)
    house.make_of(house.add_type("IfcColumnType", "Square 300", columns), "Concrete")
    house.make_of(house.add_type("IfcBeamType", "Glulam 200x400", [beam]), "Timber")


def counters(house: House, places: list[tuple[float, float]]) -> list[Instance]:
    """Occurrences of one type, each at an x and turned by some degrees."""
    counter_type = root.create_entity(house.file, "IfcFurnitureType", name="Counter")
    counter_type.AssemblyPlace = "FACTORY"
    body = house.prism(house.polygon(COUNTER), 900)
    geometry.assign_representation(house.file, counter_type, body)
    kind = "IfcFurnishingElement" if house.is_ifc2x3 else "IfcFurniture"
    placed = [house.element(kind, None, (x, 0, 0), degrees) for x, degrees in places]
    for counter in placed:
        assign_type(house.file, [counter], counter_type)
    return placed


def mapped_items(house: House) -> None:
    counters(house, [(0, 0), (4000, 90), (5500, 30)])


def mirrored(house: House) -> None:
    _, copy = counters(house, [(0, 0), (5000, 0)])
    operator = copy.Representation.Representations[0].Items[0].MappingTarget
    operator.Axis1.DirectionRatios = (-1.0, 0.0, 0.0)


def properties(house: House) -> None:
    transmittance = house.file.create_entity("IfcThermalTransmittanceMeasure", 0.24)
    values = {"IsExternal": True, "LoadBearing": False, "FireRating": "EI 90"}
    values["ThermalTransmittance"] = transmittance
    house.add_properties(house.wall(), "Pset_WallCommon", values)


def own_properties(house: House) -> None:
    values = {
        "Remark": "Owner's choice; see A\\B",
        "Coats": 3,
        "Inspected": True,
        "Clearance": house.file.create_entity("IfcLengthMeasure", house.length(1250)),
        "Painted area": house.file.create_entity("IfcAreaMeasure", 12.5),
    }
    house.add_properties(house.wall(), "Site data", values)


def quantities(house: House) -> None:
    measured = house.wall()
    house.wall_opening(measured, house.polygon(rectangle((1000, 1000), (3000, 2000))), 250)
    sizes = {"Length": 5000, "Width": 200, "Height": 2800}
    values: dict[str, Any] = {name: house.length(size) for name, size in sizes.items()}
    values |= {"NetSideArea": 12.0, "NetVolume": 2.4}
    name = "BaseQuantities" if house.is_ifc2x3 else "Qto_WallBaseQuantities"
    pset.edit_qto(house.file, pset.add_qto(house.file, measured, name), properties=values)


def classification(house: House) -> None:
    system = add_classification(house.file, "Uniclass")
    system.Source, system.Edition = "NBS", "2015"
    slab = house.slab(rectangle((0, -3000), (5000, 200)), 200, top=0)
    for element, code, name in [(house.wall(), "EF_25_10", "Walls"), (slab, "EF_30_20", "Floors")]:
        add_reference(house.file, [element], identification=code, name=name, classification=system)


def storeys(house: House) -> None:
    house.column((2500, 100), 200)
    house.storey = house.add_storey("Basement", -3000)
    house.wall((5000, 200, 3000), (0, 0, -3000))
    house.storey = house.add_storey("Upper floor", 3200)
    house.slab(rectangle((0, -1000), (5000, 1200)), 200, top=3200)


def spaces(house: House) -> None:
    kitchen = rectangle((0, 0), (3000, 2500))
    living_room: list[Pair] = [
        (3200, 0),
        (7000, 0),
        (7000, 5000),
        (0, 5000),
        (0, 2700),
        (3200, 2700),
    ]
    for number, name, corners in [("101", "Kitchen", kitchen), ("102", "Living room", living_room)]:
        space = house.element("IfcSpace", house.prism(house.polygon(corners), 2600))
        space.Name, space.LongName = number, name
        if house.is_ifc2x3:
            space.InteriorOrExteriorSpace = "INTERNAL"


def assembly(house: House) -> None:
    whole = house.element("IfcElementAssembly", None)
    whole.PredefinedType = "RIGID_FRAME"
    for part in frame(house):
        aggregate.assign_object(house.file, [part], whole)


def feet_and_inches(house: House) -> None:
    house.wall((16 * FOOT + 4.5 * INCH, 8 * INCH, 9 * FOOT))


def georeferencing(house: House) -> None:
    house.wall()
    house.georeference("EPSG:25832", (691_000, 5_334_000, 520), degrees=30)


def scripts(house: House) -> None:
    house.storey.Name = "Этаж 1"
    house.wall().Name = "𠮷田の外壁"
    column = house.element(
        "IfcColumn", house.prism(house.disk((0, 0), 300), 2800), (2500, -1500, 0)
    )
    column.Name = "Stütze Ø300"
    house.make_of(column, "خرسانة")


def stair(house: House) -> None:
    steps = [(280 * (n + side), 175 * (n + 1)) for n in range(8) for side in (0, 1)]
    section = house.polygon([(0, 0), (400, 0), (2240, 1150), *steps[::-1]])
    flight = house.element("IfcStairFlight", house.prism(section, 1000, upright=True), (0, 1000, 0))
    whole = house.element("IfcStair", None)
    if house.is_ifc2x3:
        whole.ShapeType = "STRAIGHT_RUN_STAIR"
    aggregate.assign_object(house.file, [flight], whole)
    sizes = {"RiserHeight": house.length(175), "TreadLength": house.length(280)}
    house.add_properties(whole, "Pset_StairCommon", {"NumberOfRiser": 8, **sizes})


def grid_lines(house: House) -> None:
    whole = house.element("IfcGrid", None)
    rows = {tag: ((-1, y, 0), (13, y, 0)) for tag, y in zip("AB", (0, 4), strict=True)}
    columns = {tag: ((x, -1, 0), (x, 5, 0)) for tag, x in zip("123", (0, 6, 12), strict=True)}
    for tag, (start, end) in (rows | columns).items():
        axis = grid.create_grid_axis(
            house.file, whole, tag, True, "UAxes" if tag in rows else "VAxes"
        )
        grid.create_axis_curve(house.file, p1=start, p2=end, grid_axis=axis)
    house.column((6000, 4000), 400)


def ducts(house: House) -> None:
    """The bend is mitred."""
    bend: list[Pair] = [
        (3000, -200),
        (3600, -200),
        (3600, 400),
        (3200, 400),
        (3200, 200),
        (3000, 200),
    ]
    outlines = [rectangle((0, -200), (3000, 200)), bend, rectangle((3200, 400), (3600, 3000))]
    joints = [(0, 0), (3000, 0), (3400, 400), (3400, 3000)]
    elements, ports = [], []
    for outline, ends, noun in zip(
        outlines, pairwise(joints), ("Segment", "Fitting", "Segment"), strict=True
    ):
        kind = f"IfcFlow{noun}" if house.is_ifc2x3 else f"IfcDuct{noun}"
        element = house.element(kind, house.prism(house.polygon(outline), 200), (0, 0, 2400))
        house.add_type(f"IfcDuct{noun}Type", noun, [element])
        elements.append(element)
        for end, direction in zip(ends, ("SINK", "SOURCE"), strict=True):
            port = system.add_port(house.file, element)
            port.FlowDirection = direction
            house.place(port, (*end, 2500))
            ports.append(port)
    for outlet in (1, 3):
        system.connect_port(house.file, ports[outlet], ports[outlet + 1], "SOURCE")
    supply = system.add_system(house.file)
    supply.Name = "Supply air"
    system.assign_system(house.file, elements, supply)


TASKS: dict[str, Callable[[House], None]] = {
    build.__name__.replace("_", "-"): build
    for build in [
        wall, wall_corner, curved_wall, wall_openings, door_and_window, gable_wall, slab_holes, roof,
        wall_layers, types, mapped_items, mirrored, properties, own_properties, quantities,
        classification, storeys, spaces, assembly, feet_and_inches, georeferencing, scripts,
        stair, ducts,
    ]
} | {"grid": grid_lines}  # fmt: skip


def schemas_of(task: str) -> tuple[str, ...]:
    return ALL[1:] if task == "georeferencing" else ALL


def model(task: str, schema: str, length: str | None = None) -> House:
    house = House(schema, length or ("foot" if task == "feet-and-inches" else "millimetre"))
    TASKS[task](house)
    return house


def exports() -> Iterator[tuple[str, Project]]:
    return ((task, model(task, schema)) for task in TASKS for schema in schemas_of(task))
