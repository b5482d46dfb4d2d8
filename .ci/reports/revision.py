"""A later export of the model with awkward names, whose findings have every status."""

import json
from pathlib import Path

from conftest import MARKUP, NAMES, SELECT, report
from reading import written

RADIUS = "IfcRoundedRectangleProfileDef.ValidRadius"


def check_revision(folder: Path) -> list[str | Path]:
    """The arguments. The outline is new, the radius known, the overhang waived and a size fixed."""
    text = NAMES.read_text()
    first = text.replace("(900.,300.),(900.,0.)", "(900.,0.),(900.,300.)")
    first = first.replace("(#21,#3,#7,3000.)", "(#21,#3,#7,-3000.)")
    models = written(folder, {"first.ifc": first, "later.ifc": text.replace("0Names", "1Later")})
    waiver = {"rule": "profile.trapezium-overhang", "reason": MARKUP, "author": "Client"}
    [waivers] = written(folder, {"waivers.yaml": json.dumps({"waivers": [waiver]})})
    select = [*SELECT, "--extend-select", "IfcPositiveLengthMeasure.*"]
    last = report(folder / "last.html", "check", models[0], *select)
    return ["check", models[1], *select, "--baseline", last, "--waivers", waivers]
