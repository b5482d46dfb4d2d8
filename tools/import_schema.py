#!/usr/bin/env python3
"""Turn an official EXPRESS schema into ifclint's table of facts.

usage: import_schema.py SCHEMA.exp crates/model/facts/RELEASE/schema.txt

Only names, types and bounds are kept: no rule or function text. One fact stands on a line:

    type NAME TYPE
    enum NAME ITEM...
    select NAME MEMBER...
    entity NAME SUPERTYPE|- [abstract]
      attribute NAME [optional] TYPE
      derived NAME                       an inherited attribute that files write as *
      inverse NAME MIN MAX|? one|set ENTITY ATTRIBUTE
      unique LABEL ATTRIBUTE...

TYPE is a name, a simple type with its width, or `list|set|array MIN MAX|? [unique] TYPE`.
Entities stand in depth-first order, so the subtypes of each follow it in one run.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

AGGREGATE = re.compile(r"(LIST|SET|ARRAY) \[(\d+):(\d+|\?)\] OF (UNIQUE )?(.*)")
INVERSE = re.compile(r"(\w+) : (?:SET \[(\d+):(\d+|\?)\] OF )?(\w+) FOR (\w+)")
SECTION = re.compile(r"\b(DERIVE|INVERSE|WHERE)\b|(?<=; )(UNIQUE)\b")


def type_words(text: str) -> str:
    if aggregate := AGGREGATE.fullmatch(text):
        kind, low, high, unique, item = aggregate.groups()
        if kind == "ARRAY":  # an array's bounds are indices, so its size is fixed
            low = high = str(int(high) - int(low) + 1)
        return f"{kind.lower()} {low} {high} {'unique ' if unique else ''}{type_words(item)}"
    return text if text.startswith("Ifc") else " ".join(re.findall(r"\w+", text.lower()))


def type_fact(name: str, definition: str) -> str:
    if choice := re.fullmatch(r"(ENUMERATION OF|SELECT) ?\((.*)\)", definition):
        kind = "select" if choice[1] == "SELECT" else "enum"
        return " ".join([kind, name, *re.findall(r"\w+", choice[2])])
    return f"type {name} {type_words(definition)}"


def statements(body: str) -> Iterator[tuple[str, str]]:
    """Each statement of an entity's body, with the section it stands in."""
    section = "EXPLICIT"
    for part in filter(None, SECTION.split("; " + body)):
        if part in ("DERIVE", "INVERSE", "WHERE", "UNIQUE"):
            section = part
        else:
            yield from ((section, text.strip()) for text in part.split(";") if text.strip())


def member_facts(body: str) -> Iterator[str]:
    for section, text in statements(body):
        name, _, rest = text.partition(" : ")
        if section == "EXPLICIT":
            optional = "optional " if rest.startswith("OPTIONAL ") else ""
            yield f"attribute {name} {optional}{type_words(rest.removeprefix('OPTIONAL '))}"
        elif section == "DERIVE" and name.startswith("SELF\\"):
            yield f"derived {name.rpartition('.')[2]}"
        elif section == "INVERSE":
            inverse = INVERSE.fullmatch(text)
            if inverse is None:
                sys.exit(f"cannot read the inverse attribute {text!r}")
            _, low, high, entity, attribute = inverse.groups()
            bounds = f"{low} {high} set" if low else "1 1 one"
            yield f"inverse {name} {bounds} {entity} {attribute}"
        elif section == "UNIQUE":
            yield f"unique {name} {rest.replace(',', '')}"


def entity_facts(schema: str) -> Iterator[str]:
    facts: dict[str, list[str]] = {}
    subtypes: dict[str, list[str]] = defaultdict(list)
    for name, head, body in re.findall(r"\bENTITY (\w+)(.*?);(.*?)END_ENTITY;", schema):
        parent = re.search(r"SUBTYPE OF \((\w+)\)", head)
        supertype = parent[1] if parent else "-"
        subtypes[supertype].append(name)
        facts[name] = [f"entity {name} {supertype}{' abstract' if 'ABSTRACT' in head else ''}"]
        facts[name] += [f"  {fact}" for fact in member_facts(body)]

    def below(supertype: str) -> Iterator[str]:
        for name in sorted(subtypes[supertype]):
            yield from facts[name]
            yield from below(name)

    return below("-")


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    text = Path(sys.argv[1]).read_text(encoding="latin-1")
    schema = " ".join(re.sub(r"\(\*.*?\*\)", " ", text, flags=re.DOTALL).split())
    types = [type_fact(*found) for found in re.findall(r"\bTYPE (\w+) = (.*?);", schema)]
    target = Path(sys.argv[2])
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text("\n".join([*types, *entity_facts(schema)]) + "\n", encoding="ascii")


if __name__ == "__main__":
    main()
