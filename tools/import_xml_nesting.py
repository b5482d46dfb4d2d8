#!/usr/bin/env python3
"""List the attributes that an official XSD leaves out, each with the inverse that stands for it.

usage: import_xml_nesting.py SCHEMA.xsd crates/model/facts/RELEASE

It reads schema.txt in that folder, and writes xml-nesting.txt with lines of the form

    ENTITY ATTRIBUTE OWNER INVERSE

An ENTITY has no ATTRIBUTE in ifcXML. It stands under the INVERSE of the OWNER that it refers to.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

XS = "{http://www.w3.org/2001/XMLSchema}"


def members(xsd: Path) -> dict[str, set[str]]:
    """The names of the elements and attributes that each complex type declares."""
    return {
        kind.get("name", ""): {part.get("name", "") for part in kind.iter() if part is not kind}
        for kind in ElementTree.parse(xsd).getroot().findall(f"{XS}complexType")
    }


def nestings(facts: Path, declared: dict[str, set[str]]) -> Iterator[str]:
    entity = ""
    attributes, inverses = set(), []
    for kind, name, *rest in map(str.split, facts.read_text().splitlines()):
        if kind == "entity":
            entity = name
        elif kind == "attribute":
            attributes.add((entity, name))
        elif kind == "inverse" and name in declared[entity]:
            inverses.append((rest[-2], rest[-1], f"{entity} {name}"))
    for entity, attribute in sorted(attributes):
        if attribute not in declared[entity]:
            offered = [(own, place) for source, own, place in inverses if source == entity]
            # For IfcRelDefinesByObject, the XSD offers only the inverse of the other end.
            places = [place for own, place in offered if own == attribute] or [
                it[1] for it in offered
            ]
            yield from (f"{entity} {attribute} {place}\n" for place in sorted(places))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    xsd, folder = map(Path, sys.argv[1:])
    lines = nestings(folder / "schema.txt", members(xsd))
    (folder / "xml-nesting.txt").write_text("".join(lines))


if __name__ == "__main__":
    main()
