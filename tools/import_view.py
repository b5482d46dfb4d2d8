#!/usr/bin/env python3
"""List the classes of IFC4's Reference View, from its mvdXML.

usage: import_view.py VIEW.mvdxml crates/model/facts/IFC4/schema.txt rules/facts/reference-view.json

The mvdXML names supertypes. Those of products, their types and plain data stand for all their
subtypes. Those of geometry and of other objects do not, or the view would hold the whole schema.
"""

import json
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

NAMING_ATTRIBUTES = ("EntityName", "applicableEntity", "applicableRootEntity")
OPEN_FAMILIES = {"IfcProduct", "IfcTypeProduct"}
CLOSED_FAMILIES = {"IfcRoot", "IfcRepresentationItem", "IfcProfileDef"}
# The view's text asks for these as grid axes and footprints, or its circles and lines need them.
NAMED_IN_PROSE = {
    "IfcAxis2Placement2D",
    "IfcCompositeCurve",
    "IfcCompositeCurveSegment",
    "IfcLine",
    "IfcOffsetCurve2D",
    "IfcPolyline",
    "IfcTrimmedCurve",
    "IfcVector",
}


def scope(view: Path, schema: Path) -> Iterator[str]:
    nodes = ElementTree.parse(view).iter()
    named = {node.get(key) for node in nodes for key in NAMING_ATTRIBUTES} | NAMED_IN_PROSE
    lines = (line.split() for line in schema.read_text().splitlines())
    entities = {line[1]: line[2:] for line in lines if line[0] == "entity"}
    for name, (parent, *flags) in entities.items():
        supertypes = set()
        while parent in entities:
            supertypes.add(parent)
            parent = entities[parent][0]
        inherits = supertypes & OPEN_FAMILIES or not supertypes & CLOSED_FAMILIES
        if "abstract" not in flags and (name in named or (inherits and supertypes & named)):
            yield name


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    view, schema, target = map(Path, sys.argv[1:])
    table = json.dumps(sorted(scope(view, schema)))
    target.write_text(textwrap.fill(table, 120) + "\n", encoding="ascii")


if __name__ == "__main__":
    main()
