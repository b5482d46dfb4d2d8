#!/usr/bin/env python3
"""Turn the EPSG Dataset into a table of what may stand for a datum.

usage: import_datums.py PROJ_DB rules/facts/datums.json

PROJ_DB is the file proj.db of PROJ or pyproj. Under `geodetic` and `vertical`, the table has the
`codes` and the `names` of the datums of that kind and of the systems that are built directly on
them, deprecated ones too. A name is kept as its letters and digits, in lower case.
"""

import json
import re
import sqlite3
import sys
import textwrap
from pathlib import Path

SOURCES = {
    "geodetic": [("geodetic_datum", "true"), ("geodetic_crs", "type LIKE 'geographic%'")],
    "vertical": [("vertical_datum", "true"), ("vertical_crs", "true")],
}
# IFC 4.3 gives this as an example, though the register calls it ETRF89.
OTHER_NAMES = {"geodetic": ["EUREF89"], "vertical": []}


def facts(register: sqlite3.Connection, kind: str) -> dict[str, list[int] | list[str]]:
    rows = [
        row
        for table, condition in SOURCES[kind]
        for row in register.execute(
            f"SELECT code, name FROM {table} WHERE auth_name = 'EPSG' AND {condition}"
        )
    ]
    names = [name for _, name in rows] + OTHER_NAMES[kind]
    return {
        "codes": sorted({int(code) for code, _ in rows}),
        "names": sorted({re.sub("[^a-z0-9]", "", name.lower()) for name in names}),
    }


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    source, target = map(Path, sys.argv[1:])
    register = sqlite3.connect(f"{source.resolve().as_uri()}?mode=ro", uri=True)
    table = json.dumps({kind: facts(register, kind) for kind in SOURCES})
    target.write_text(textwrap.fill(table, 120, break_long_words=False) + "\n", encoding="ascii")


if __name__ == "__main__":
    main()
