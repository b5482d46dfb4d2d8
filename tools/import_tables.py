#!/usr/bin/env python3
"""Turn buildingSMART's lists of standard property and quantity sets into tables of facts.

usage: import_tables.py RESOURCES crates/model/facts

RESOURCES is features/resources of buildingSMART/ifc-gherkin-rules. Only names and types are kept.
Each set stands on a line, under its name:

    targets           what it applies to: an `entity`, perhaps only of one `predefined` type
    occurrences_only  true if a type object must not have it
    members           by name: the `entity` of the property or quantity, and the `type` of a single
                      value or the `values` of an enumerated one

What the source leaves open is left out, and so is not checked.
"""

import ast
import csv
import json
import re
import sys
from pathlib import Path
from typing import Any

Facts = dict[str, Any]

RELEASES = {"IFC2X3": "IFC2X3", "IFC4": "IFC4", "IFC4X3": "IFC4X3_ADD2"}
TABLES = {"pset_definitions.csv": "property-sets.json", "qto_definitions.csv": "quantity-sets.json"}
FOR_OCCURRENCES = {"PSET_OCCURRENCEDRIVEN", "PSET_PERFORMANCEDRIVEN", "QTO_OCCURRENCEDRIVEN"}


def literal_list(text: str) -> list[Any]:
    # A few type names in the source lack one quote or both.
    return list(ast.literal_eval(re.sub(r"(: |\[)(Ifc\w+)'?", r"\1'\2'", text) or "[]"))


def stated(**facts: Any) -> Facts:
    return {key: value for key, value in facts.items() if value}


def targets(row: dict[str, str]) -> list[Facts]:
    """IFC2X3 gives predefined types in a column of their own, later releases after a slash."""
    _, _, shared = row["applicable_type_value"].partition(".PredefinedType=")
    found = []
    for target in literal_list(row["applicable_entities"]):
        entity, _, own = target.partition("/")
        for predefined in re.findall(r"\w+", shared) or [own]:
            found.append(stated(entity=entity, predefined=predefined.upper()))
    return found


def member(definition: Facts) -> Facts:
    entity, data = definition["property_type"], definition.get("data_type") or {}
    if entity == "IfcPropertySingleValue":
        return stated(entity=entity, type=(data["instance"] or "").strip())
    if entity == "IfcPropertyEnumeratedValue":
        return stated(entity=entity, values=[value.strip() for value in data["values"] if value])
    return stated(entity=entity)


def set_facts(row: dict[str, str]) -> Facts:
    members = literal_list(row["property_definitions"])
    return {
        "targets": targets(row),
        **stated(occurrences_only=row.get("template_type") in FOR_OCCURRENCES),
        "members": {definition["property_name"]: member(definition) for definition in members},
    }


def convert(source: Path, target: Path) -> None:
    with source.open(newline="", encoding="utf-8") as file:
        sets = {row["Name"]: set_facts(row) for row in csv.DictReader(file)}
    lines = [
        f"{json.dumps(name)}:{json.dumps(sets[name], separators=(',', ':'))}"
        for name in sorted(sets)
    ]
    target.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="ascii")


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    resources, facts = map(Path, sys.argv[1:])
    for folder, release in RELEASES.items():
        sources = [resources / folder / name for name in TABLES]
        if not any(source.exists() for source in sources):
            sys.exit(f"{resources / folder} has no list of property or quantity sets")
        for source in filter(Path.exists, sources):
            convert(source, facts / release / TABLES[source.name])


if __name__ == "__main__":
    main()
