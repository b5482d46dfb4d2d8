"""Each task of `building` passes what it says may vary."""

import math
from pathlib import Path

import pytest
from exporter import building
from exporter.house import House, rectangle
from exporter.project import Instance
from grader import (
    Edit,
    change,
    first,
    grade,
    last,
    named,
    reshape,
    revalue,
)
from ifcopenshell.api import aggregate, material, pset, root, unit


def redraw_walls(*outlines: list[tuple[float, float]]) -> Edit:
    def edit(house: House) -> None:
        for wall in house.file.by_type("IfcWall"):
            root.remove_product(house.file, wall)
        for corners in outlines:
            house.element("IfcWall", house.prism(house.polygon(corners), 2800))

    return edit


def ring(*degrees: float) -> list[tuple[float, float]]:
    """A stretch of the curved wall, with corners at these angles."""
    rays = [(math.cos(math.radians(angle)), math.sin(math.radians(angle))) for angle in degrees]
    return [(3200 * x, 3200 * y) for x, y in rays] + [(3000 * x, 3000 * y) for x, y in rays[::-1]]


def split_into_layers(house: House) -> None:
    wall, y = first(house, "IfcWall"), 0
    reshape(house, wall, None)
    for name, thickness in building.LAYERS.items():
        section = house.polygon(rectangle((0, y), (5000, y + thickness)))
        part = house.element("IfcBuildingElementPart", house.prism(section, 2800))
        house.make_of(part, name)
        aggregate.assign_object(house.file, [part], wall)
        y += thickness


def split_a_pierced_wall(house: House) -> None:
    wall = first(house, "IfcWall")
    reshape(house, wall, None)
    for south, north in [(0, 60), (60, 300)]:
        section = house.polygon(rectangle((0, south), (6000, north)))
        part = house.element("IfcBuildingElementPart", house.prism(section, 2800))
        aggregate.assign_object(house.file, [part], wall)


def build_in_two_items(house: House) -> None:
    halves = [rectangle((0, -100), (2000, 100)), rectangle((2000, -100), (5000, 100))]
    body, other = (house.prism(house.polygon(half), 2800) for half in halves)
    body.Items += other.Items
    house.file.remove(other)
    reshape(house, first(house, "IfcWall"), body)


def extrude_downwards(house: House) -> None:
    solid = first(house, "IfcSlab").Representation.Representations[0].Items[0]
    solid.Position.Location = house.position(0, 0, solid.Depth)
    solid.ExtrudedDirection = house.direction((0.0, 0.0, -1.0))


def put_holes_in_the_profile(house: House) -> None:
    solid = first(house, "IfcSlab").Representation.Representations[0].Items[0]
    for opening in house.file.by_type("IfcOpeningElement"):
        root.remove_product(house.file, opening)
    create = house.file.create_entity
    stair_well = house.polygon(rectangle((1000, 2000), (2200, 5000))).OuterCurve
    holes = [stair_well, create("IfcCircle", house.plane_origin((6500, 2000)), 400.0)]
    outline = solid.SweptArea.OuterCurve
    solid.SweptArea = create("IfcArbitraryProfileDefWithVoids", "AREA", None, outline, holes)


def make_each_slope_a_roof(house: House) -> None:
    whole = first(house, "IfcRoof")
    for slope in house.file.by_type("IfcSlab"):
        section = slope.Representation.Representations[0].Items[0].SweptArea
        house.element("IfcRoof", house.prism(section, 6000, upright=True), degrees=90)
        root.remove_product(house.file, slope)
    root.remove_product(house.file, whole)


def reverse_layers(house: House) -> None:
    layer_set = first(house, "IfcMaterialLayerSet")
    layer_set.MaterialLayers = layer_set.MaterialLayers[::-1]


def move_data_to_a_type(house: House) -> None:
    wall = first(house, "IfcWall")
    wall_type = house.add_type("IfcWallType", "Standard", [wall])
    for relationship in wall.IsDefinedBy:
        wall_type.HasPropertySets = [relationship.RelatingPropertyDefinition]
        house.file.remove(relationship)
    for relationship in wall.HasAssociations:
        relationship.RelatedObjects = [wall_type]
    for usage in house.file.by_type("IfcMaterialLayerSetUsage"):
        wall_type.HasAssociations[0].RelatingMaterial = usage.ForLayerSet
        house.file.remove(usage)


def constituents(house: House) -> list[Instance]:
    whole = material.add_material_set(house.file, "Cavity wall", "IfcMaterialConstituentSet")
    first(house, "IfcRelAssociatesMaterial").RelatingMaterial = whole
    house.file.remove(first(house, "IfcMaterialLayerSetUsage"))
    return [
        material.add_constituent(house.file, whole, named(house, "IfcMaterial", name), name)
        for name in building.LAYERS
    ]


def use_fractions(house: House) -> None:
    for constituent in constituents(house):
        constituent.Fraction = building.LAYERS[constituent.Name] / 430


def shuffle_constituents(house: House) -> None:
    use_fractions(house)
    whole = first(house, "IfcMaterialConstituentSet")
    whole.MaterialConstituents = [whole.MaterialConstituents[n] for n in (2, 0, 3, 1)]


def use_complex_quantities(house: House) -> None:
    create, layers = house.file.create_entity, []
    for name in (constituent.Name for constituent in constituents(house)):
        width = create("IfcQuantityLength", "Width", LengthValue=float(building.LAYERS[name]))
        layers.append(create("IfcPhysicalComplexQuantity", name, None, [width], "layer"))
    pset.add_qto(house.file, first(house, "IfcWall"), "Layers").Quantities = layers


def move_the_mapped_item(house: House) -> None:
    counter = last(house, "IfcFurniture")
    house.place(counter, degrees=30)
    operator = counter.Representation.Representations[0].Items[0].MappingTarget
    operator.LocalOrigin = house.position(5500 * math.sqrt(3) / 2, -2750, 0)


def draw_the_mirror_image(house: House) -> None:
    image = house.polygon([(-x, y) for x, y in building.COUNTER])
    reshape(house, last(house, "IfcFurniture"), house.prism(image, 900))


def give_a_value_its_own_unit(house: House) -> None:
    revalue("Clearance", "IfcPositiveLengthMeasure", 125.0)(house)
    centimetre = unit.add_si_unit(house.file, "LENGTHUNIT", "CENTI")
    named(house, "IfcProperty", "Clearance").Unit = centimetre


def add_a_code_above(house: House) -> None:
    code = first(house, "IfcClassificationReference")
    above = {"Identification": "EF_25", "ReferencedSource": code.ReferencedSource}
    code.ReferencedSource = house.file.create_entity("IfcClassificationReference", **above)


def bound_the_rooms(house: House) -> None:
    house.wall((200, 2500, 2600), (3000, 0, 0))


def nest_assemblies(house: House) -> None:
    inner = house.element("IfcElementAssembly", None)
    aggregate.assign_object(house.file, [inner], first(house, "IfcElementAssembly"))
    aggregate.assign_object(house.file, list(house.file.by_type("IfcColumn")), inner)


def lose_the_map_unit(house: House) -> None:
    first(house, "IfcProjectedCRS").MapUnit = None


def map_in_the_projects_unit(house: House) -> None:
    lose_the_map_unit(house)
    origin = {"Eastings": 691e6, "Northings": 5334e6, "OrthogonalHeight": 520e3}
    change("IfcMapConversion", Scale=None, **origin)(house)


L_SHAPE = [(0.0, 0.0), (4000, 0), (4000, 300), (300, 300), (300, 3000), (0, 3000)]
VARIATIONS: list[tuple[str, Edit]] = [
    ("wall", build_in_two_items),
    ("wall", lambda house: house.place(first(house, "IfcWall"), (5000, 5000, 0), 216.869898)),
    ("slab-holes", extrude_downwards),
    ("slab-holes", put_holes_in_the_profile),
    ("classification", extrude_downwards),
    ("wall-corner", redraw_walls(rectangle((0, 0), (4000, 300)), rectangle((0, 300), (300, 3000)))),
    ("wall-corner", redraw_walls(rectangle((300, 0), (4000, 300)), rectangle((0, 0), (300, 3000)))),
    ("wall-corner", redraw_walls(L_SHAPE)),
    ("curved-wall", redraw_walls(ring(*range(0, 91, 10)))),
    ("curved-wall", redraw_walls(ring(*range(0, 46, 5)), ring(*range(45, 91, 5)))),
    ("curved-wall", redraw_walls(ring(0, 30, 60, 90))),
    ("wall-openings", split_a_pierced_wall),
    ("door-and-window", change("IfcDoor", OverallWidth=860.0)),
    ("door-and-window", lambda house: house.place(first(house, "IfcDoor"), (800, 130, 0))),
    ("roof", make_each_slope_a_roof),
    ("wall-layers", split_into_layers),
    ("wall-layers", reverse_layers),
    ("wall-layers", move_data_to_a_type),
    ("wall-layers", use_fractions),
    ("wall-layers", shuffle_constituents),
    ("types", change("IfcColumnType", Name="Concrete:Square 300 mm")),
    ("wall-layers", use_complex_quantities),
    ("mapped-items", move_the_mapped_item),
    ("mirrored", draw_the_mirror_image),
    ("properties", move_data_to_a_type),
    ("own-properties", give_a_value_its_own_unit),
    ("own-properties", revalue("Remark", "IfcText", "Owner's choice; see A\\B")),
    ("own-properties", revalue("Coats", "IfcCountMeasure", 3)),
    ("own-properties", revalue("Inspected", "IfcLogical", True)),
    ("quantities", change("IfcElementQuantity", Name="BaseQuantities")),
    ("quantities", change("IfcQuantityVolume", VolumeValue=2.401)),
    ("classification", change("IfcClassification", Name="Uniclass 2015")),
    ("classification", add_a_code_above),
    ("storeys", change("IfcBuildingStorey", "Upper floor", Elevation=None)),
    ("storeys", lambda house: house.add_storey("Roof", 6400)),
    ("spaces", bound_the_rooms),
    ("assembly", nest_assemblies),
    ("georeferencing", lose_the_map_unit),
    ("georeferencing", map_in_the_projects_unit),
    ("georeferencing", change("IfcMapConversion", XAxisAbscissa=math.sqrt(3), XAxisOrdinate=1.0)),
    ("georeferencing", change("IfcMapConversion", Scale=0.0009996)),
]


@pytest.mark.parametrize(("task", "edit"), VARIATIONS)
def test_a_variation_passes(tmp_path: Path, task: str, edit: Edit) -> None:
    assert grade(tmp_path, task, edit) == ("passed", "")


def test_a_subtype_passes(tmp_path: Path) -> None:
    def edit(house: House) -> None:
        root.reassign_class(house.file, first(house, "IfcWall"), "IfcWallStandardCase")

    assert grade(tmp_path, "wall-layers", edit, "IFC2X3") == ("passed", "")
