"""Each task of `building` fails an export that has the fault which it is there to catch."""

from pathlib import Path

import pytest
from exporter import building
from exporter.house import House, rectangle
from grader import (
    Edit,
    change,
    drop,
    first,
    grade,
    last,
    named,
    reshape,
    result,
    revalue,
    triangles,
)
from ifcopenshell.api import aggregate, geometry, root, spatial, unit
from ifcopenshell.api.type import unassign_type
from ifcopenshell.util.element import copy_deep


def lose_the_turn(house: House) -> None:
    house.place(first(house, "IfcWall"), (1000, 2000, 0))


def redraw_walls(*boxes: tuple[float, float, float, float]) -> Edit:
    def edit(house: House) -> None:
        for wall, box in zip(house.file.by_type("IfcWall"), boxes, strict=True):
            reshape(house, wall, house.prism(house.polygon(rectangle(box[:2], box[2:])), 2800))

    return edit


def straighten(house: House) -> None:
    chord = house.polygon([(3000, 0), (3200, 0), (0, 3200), (0, 3000)])
    reshape(house, first(house, "IfcWall"), house.prism(chord, 2800))


def cut_the_niche_through(house: House) -> None:
    niche = last(house, "IfcOpeningElement")
    niche.Representation.Representations[0].Items[0].Depth = 400.0
    house.place(niche, (0, 350, 0))


def move_last(kind: str, x: float, y: float, z: float) -> Edit:
    return lambda house: house.place(last(house, kind), (x, y, z))


def remove_last(kind: str) -> Edit:
    return lambda house: root.remove_product(house.file, last(house, kind))


def measure_the_roof_vertically(house: House) -> None:
    for element in [*house.file.by_type("IfcSlab"), first(house, "IfcRoof")]:
        root.remove_product(house.file, element)
    building.roof(house, thickness=160)


def swap_two_layers(house: House) -> None:
    layer_set = first(house, "IfcMaterialLayerSet")
    brick, wool, concrete, plaster = layer_set.MaterialLayers
    layer_set.MaterialLayers = [brick, concrete, wool, plaster]


def give_a_column_its_own_type(house: House) -> None:
    own_type = house.add_type("IfcColumnType", "Square 300", [last(house, "IfcColumn")])
    house.make_of(own_type, "Concrete")


def unmap(house: House) -> None:
    reshape(house, last(house, "IfcFurniture"), house.prism(house.polygon(building.COUNTER), 900))


def copy_the_map(house: House) -> None:
    item = last(house, "IfcMappedItem")
    item.MappingSource = copy_deep(house.file, item.MappingSource, ["IfcRepresentationContext"])


def untype_the_beam(house: House) -> None:
    unassign_type(house.file, [first(house, "IfcBeam")])


def lose_the_mirror(house: House) -> None:
    last(house, "IfcMappedItem").MappingTarget.Axis1.DirectionRatios = (1.0, 0.0, 0.0)


def mirror_the_corners_alone(house: House) -> None:
    """A mesh whose faces keep their order of corners is then inside out."""
    vertices, faces = triangles(first(house, "IfcFurniture"))
    image = [[-x, y, z] for x, y, z in vertices]
    mesh = geometry.add_mesh_representation(house.file, house.body, [image], faces=[faces])
    reshape(house, last(house, "IfcFurniture"), mesh)


def put_on_the_ground_floor(house: House) -> None:
    ground_floor = named(house, "IfcBuildingStorey", "Ground floor")
    spatial.assign_container(house.file, [first(house, "IfcSlab")], ground_floor)


def put_on_no_storey(house: House) -> None:
    spatial.assign_container(house.file, [first(house, "IfcWall")], house.facility)


def swap_room_numbers(house: House) -> None:
    one, other = house.file.by_type("IfcSpace")
    one.Name, other.Name = other.Name, one.Name
    one.LongName, other.LongName = other.LongName, one.LongName


def leave_out_the_beam(house: House) -> None:
    spatial.assign_container(house.file, [first(house, "IfcBeam")], house.storey)


def split_the_assembly(house: House) -> None:
    other = house.element("IfcElementAssembly", None)
    aggregate.assign_object(house.file, [first(house, "IfcBeam")], other)


def round_the_foot(house: House) -> None:
    first(house, "IfcMeasureWithUnit").ValueComponent.wrappedValue = 0.305


def call_inches_feet(house: House) -> None:
    first(house, "IfcExtrudedAreaSolid").Depth *= 12


def map_in_millimetres(house: House) -> None:
    first(house, "IfcProjectedCRS").MapUnit = unit.add_si_unit(house.file, "LENGTHUNIT", "MILLI")


def shift_the_world(house: House) -> None:
    world = first(house, "IfcMapConversion").SourceCRS.WorldCoordinateSystem
    world.Location = house.position(1000, 0, 0)


def add_a_tread(house: House) -> None:
    flight = first(house, "IfcStairFlight")
    house.add_properties(flight, "Pset_StairFlightCommon", {"NumberOfTreads": 9})


WRONG_SHAPES: list[tuple[str, Edit, str]] = [
    ("wall", lose_the_turn, "Slanted wall"),
    ("wall", lambda house: house.wall(), "1 wall too many"),
    ("wall", change("IfcExtrudedAreaSolid", Depth=2801.0), "2801"),
    ("wall-corner", redraw_walls((0, 0, 4000, 300), (0, 0, 300, 3000)), "overlap by 0.252 m³"),
    ("wall-corner", redraw_walls((150, 0, 4000, 300), (0, 150, 300, 3000)), "volume"),
    ("curved-wall", straighten, "volume"),
    ("wall-openings", change("IfcCircleProfileDef", Radius=302.0), "Pierced wall"),
    ("wall-openings", cut_the_niche_through, "missing from (4700, 100, 1000) to (5300, 300, 1800)"),
    ("wall-openings", move_last("IfcOpeningElement", 50, 100, 0), "Pierced wall"),
    ("door-and-window", move_last("IfcWindow", 2800, 50, 0), "Window: it reaches"),
    ("door-and-window", remove_last("IfcDoor"), "no IfcDoor has a body"),
    ("gable-wall", change("IfcHalfSpaceSolid", AgreementFlag=True), "volume"),
    ("slab-holes", remove_last("IfcOpeningElement"), "spare from (6100, 1600, -250)"),
    ("slab-holes", move_last("IfcSlab", 0, 0, 0), "Pierced slab"),
    ("roof", measure_the_roof_vertically, "9.6 m³, and should be 12"),
    ("mirrored", mirror_the_corners_alone, "its faces look inwards"),
    ("mapped-items", move_last("IfcFurniture", 5500, 0, 0), "Slanted counter"),
    ("mirrored", lose_the_mirror, "Mirrored counter"),
    ("storeys", move_last("IfcSlab", 0, 0, 6200), "moved by (0, 0, 3200) mm"),
    ("spaces", remove_last("IfcSpace"), "102 is absent"),
    ("feet-and-inches", call_inches_feet, "Imperial wall"),
    ("stair", change("IfcExtrudedAreaSolid", Depth=1100.0), "Stair"),
    ("ducts", remove_last("IfcDuctFitting"), "no IfcDuctFitting has a body"),
]
WRONG_DATA: list[tuple[str, Edit, str]] = [
    ("wall", put_on_no_storey, "Storey"),
    ("door-and-window", drop("IfcRelFillsElement"), "Door"),
    ("door-and-window", change("IfcWindow", OverallWidth=1.5), "OverallWidth"),
    ("slab-holes", change("IfcSlab", PredefinedType="ROOF"), "FLOOR"),
    ("wall-layers", swap_two_layers, "Concrete 180"),
    ("wall-layers", change("IfcMaterialLayer", LayerThickness=0.115), "Brick 0"),
    ("wall-layers", drop("IfcRelAssociatesMaterial", "IfcMaterialLayerSetUsage"), "not given"),
    ("types", give_a_column_its_own_type, "a type of its own"),
    ("types", untype_the_beam, "its type is not given"),
    ("types", change("IfcMaterial", "Timber", Name="Default"), "Timber"),
    ("mapped-items", unmap, "share their shape"),
    ("mapped-items", copy_the_map, "the same representation maps"),
    ("mapped-items", drop("IfcRelDefinesByType"), "no type in common"),
    ("properties", drop("IfcRelDefinesByProperties"), "Pset_WallCommon"),
    ("properties", revalue("LoadBearing", "IfcBoolean", True), "LoadBearing"),
    ("properties", revalue("ThermalTransmittance", "IfcThermalTransmittanceMeasure", 4.17), "0.24"),
    ("own-properties", revalue("Clearance", "IfcLengthMeasure", 1.25), "Clearance"),
    ("own-properties", revalue("Clearance", "IfcReal", 1.25), "it is IfcReal"),
    ("own-properties", revalue("Coats", "IfcLabel", "3"), "it is IfcLabel"),
    ("own-properties", revalue("Remark", "IfcLabel", "Owner's choice; see AB"), "Remark"),
    ("quantities", change("IfcQuantityVolume", VolumeValue=2.8), "NetVolume"),
    ("quantities", change("IfcQuantityArea", AreaValue=12e6), "NetSideArea"),
    ("classification", change("IfcClassificationReference", Identification=None), "EF_25_10"),
    ("classification", change("IfcClassification", Name="Default"), "Uniclass"),
    ("storeys", put_on_the_ground_floor, 'The slab is on "Upper floor"'),
    ("storeys", change("IfcBuildingStorey", "Basement", Elevation=-3.0), "has the elevation -3 mm"),
    ("spaces", change("IfcSpace", LongName=None), "LongName"),
    ("spaces", swap_room_numbers, '101 is named "102"'),
    ("spaces", change("IfcSpace", Name="Kitchen"), "Room 101"),
    ("assembly", leave_out_the_beam, "Parts"),
    ("assembly", split_the_assembly, "not in the assembly of the beam"),
    ("georeferencing", drop("IfcCoordinateOperation"), "no map conversion"),
    ("georeferencing", change("IfcMapConversion", Eastings=692_000.0), "692000"),
    ("georeferencing", change("IfcMapConversion", XAxisOrdinate=-0.5), "turned by -30°"),
    ("georeferencing", change("IfcProjectedCRS", Name="EPSG:25833"), "EPSG:25833"),
    ("georeferencing", shift_the_world, "world coordinate system"),
    ("georeferencing", change("IfcMapConversion", Scale=1000.0), "should be 0.001"),
    ("georeferencing", map_in_millimetres, "691"),
    ("types", change("IfcColumnType", Name="Square 3000"), "Square 3000"),
    ("stair", revalue("RiserHeight", "IfcPositiveLengthMeasure", 0.175), "RiserHeight"),
    ("stair", add_a_tread, "NumberOfTreads"),
    ("grid", change("IfcGridAxis", AxisTag="C"), "its axes are"),
    ("grid", move_last("IfcGrid", 0, 500, 0), '"A" runs from'),
    ("ducts", change("IfcDistributionSystem", Name="Exhaust"), "Supply air"),
    ("ducts", change("IfcDistributionSystem", PredefinedType="SEWAGE"), "SEWAGE"),
    ("ducts", drop("IfcRelConnectsPorts"), "not connected to the bend"),
    ("scripts", change("IfcBuildingStorey", Name="Этаж 10"), "Cyrillic"),
    ("scripts", change("IfcWall", Name="\ufffd\ufffd田の外壁"), "Japanese"),
    ("scripts", change("IfcBuildingStorey", Name="???? 1"), "Cyrillic"),
    ("scripts", change("IfcColumn", Name="Stütze Ø300".encode().decode("latin-1")), "Latin"),
]
INVALID: list[tuple[str, Edit, str]] = [
    ("feet-and-inches", round_the_foot, "one foot is 0.3048 metre"),
]
FAULTS = [
    pytest.param(task, edit, expected, words, id=f"{task}: {words}")
    for expected, faults in [
        ("wrong-shape", WRONG_SHAPES),
        ("wrong-data", WRONG_DATA),
        ("invalid", INVALID),
    ]
    for task, edit, words in faults
]


@pytest.mark.parametrize(("task", "edit", "expected", "words"), FAULTS)
def test_a_fault_gets_its_grade(
    tmp_path: Path, task: str, edit: Edit, expected: str, words: str
) -> None:
    actual, complaints = grade(tmp_path, task, edit)
    assert actual == expected, complaints
    assert words in complaints


def test_imperial_lengths_in_a_metric_file_are_wrong_data(tmp_path: Path) -> None:
    building.model("feet-and-inches", "IFC4", "metre").write(tmp_path / "feet-and-inches.ifc")
    actual, complaints = result(tmp_path, "feet-and-inches")
    assert actual == "wrong-data"
    assert "it is 1 m long" in complaints


def test_every_task_is_spoilt() -> None:
    assert {task for task, _, _ in WRONG_SHAPES + WRONG_DATA} == set(building.TASKS)
