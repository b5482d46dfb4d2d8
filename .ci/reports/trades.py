"""A small delivery: models of blocks, in which pipes run through a wall and a duct through a slab."""

from pathlib import Path
from typing import NamedTuple

from conftest import MARKUP
from reading import written

ONE, OTHER, OVERLAP = "#3892e2", "#f0d03c", "#e0186e"
TOGETHER = ["check", "--together", "--select", "coordination,SPS007"]


class Block(NamedTuple):
    entity: str
    name: str
    corner: tuple[float, float, float]
    size: tuple[float, float, float]
    is_on_storey: bool = True


def block_id(trade: str, place: int) -> str:
    return f"0{trade}{place}".ljust(22, "_")


def model(trade: str, blocks: list[Block]) -> str:
    own = [f"'{block_id(trade, -place)}'".replace("-", "x") for place in range(1, 5)]
    on_storey = [f"#{100 + 10 * place}" for place, it in enumerate(blocks) if it.is_on_storey]
    records = [
        f"#1=IFCPROJECT({own[0]},$,'{trade}',$,$,$,$,(#2),#5)",
        "#2=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#3,$)",
        "#3=IFCAXIS2PLACEMENT3D(#4,$,$)",
        "#4=IFCCARTESIANPOINT((0.,0.,0.))",
        "#5=IFCUNITASSIGNMENT((#6))",
        "#6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
        "#7=IFCDIRECTION((0.,0.,1.))",
        "#8=IFCLOCALPLACEMENT($,#3)",
        f"#10=IFCBUILDINGSTOREY({own[1]},$,'Ground',$,$,#8,$,$,$,0.)",
        f"#11=IFCRELAGGREGATES({own[2]},$,$,$,#1,(#10))",
        f"#12=IFCRELCONTAINEDINSPATIALSTRUCTURE({own[3]},$,$,$,({','.join(on_storey)}),#10)",
    ]
    for place, (entity, name, corner, size, _) in enumerate(blocks):
        at, (width, depth, height) = 100 + 10 * place, map(float, size)
        foot = (corner[0] + width / 2, corner[1] + depth / 2, float(corner[2]))
        records += [
            f"#{at}={entity}('{block_id(trade, place)}',$,'{name}',$,$,#8,#{at + 1},$,$)",
            f"#{at + 1}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{at + 2}))",
            f"#{at + 2}=IFCSHAPEREPRESENTATION(#2,'Body','SweptSolid',(#{at + 3}))",
            f"#{at + 3}=IFCEXTRUDEDAREASOLID(#{at + 4},#{at + 5},#7,{height})",
            f"#{at + 4}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width},{depth})",
            f"#{at + 5}=IFCAXIS2PLACEMENT3D(#{at + 6},$,$)",
            f"#{at + 6}=IFCCARTESIANPOINT({foot})",
        ]
    header = [
        "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1')",
        f"FILE_NAME('{trade}','2026-01-15T10:30:00',(''),(''),'ifclint','ifclint - tests - 1','')",
        "FILE_SCHEMA(('IFC4'))",
    ]
    lines = ["ISO-10303-21", "HEADER", *header, "ENDSEC", "DATA", *records, "ENDSEC"]
    return "".join(f"{line};\n" for line in [*lines, "END-ISO-10303-21"])


SHELL = [
    Block("IFCWALL", MARKUP, (0, 2, 0), (8, 0.3, 3)),
    Block("IFCSLAB", "Floor", (0, 0, -0.3), (8, 5, 0.3)),
    Block("IFCCOLUMN", "Loose column", (7, 4, 0), (0.4, 0.4, 3), is_on_storey=False),
]
# The last pipe reaches deepest.
PIPES = [
    Block("IFCPIPESEGMENT", name, (1 + 2 * place, 0.5, 1), (0.4, 1.6 + 0.05 * place, 0.4))
    for place, name in enumerate(["=1+1", "Cold", "Hot"])
]
DUCTS = [Block("IFCDUCTSEGMENT", "Riser", (3, 3.5, -0.08), (0.6, 0.6, 2))]


def delivery(folder: Path, pipes: list[Block] = PIPES) -> list[str | Path]:
    """The arguments that check it."""
    trades = {"shell": SHELL, "pipes": pipes, "ducts": DUCTS}
    models = {f"{trade}.ifc": model(trade, blocks) for trade, blocks in trades.items()}
    return [*TOGETHER, *written(folder, models)]
