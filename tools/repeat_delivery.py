"""Makes a large delivery of a real one: in each model, copies of the building stand side by side.

Copies in one place would each clash with all the others, as no real delivery does. The models
must be STEP files with one instance on each line, in metres or in millimetres.
"""

import math
import re
from pathlib import Path

from model_delivery import global_id

METRES_APART = 100
NOT_COPIED = re.compile(
    r"#(\d+)\s*=\s*IFC(PROJECT|APPLICATION|GEOMETRICREPRESENTATION\w*CONTEXT)\("
)
# Other texts are matched so that nothing in them is taken for a reference.
TOKEN = re.compile(r"(?<=\()'(?P<id>[0-3][\w$]{21})'|'(?:[^']|'')*'|#(?P<number>\d+)")
ABSOLUTE_PLACEMENT = re.compile(r"(?<=IFCLOCALPLACEMENT\()\s*\$")
RECORDS_OF_A_PLOT = 3


class Original:
    def __init__(self, path: Path) -> None:
        text = path.read_text("latin-1")
        start, end = text.index("DATA;") + len("DATA;"), text.rindex("ENDSEC;")
        self.opening, self.ending = text[:end], text[end:]
        lines = text[start:end].splitlines(keepends=True)
        self.shared = {match[1] for match in map(NOT_COPIED.match, lines) if match}
        self.copied = "".join(line for line in lines if not NOT_COPIED.match(line))
        self.last = max(map(int, re.findall(r"^#(\d+)", text, re.MULTILINE)))
        self.metre = 1000.0 if re.search(r"\.LENGTHUNIT\.,\s*\.MILLI\.", text) else 1.0

    def copy(self, number: int, column: int, row: int) -> str:
        """A GlobalId that two models share is shared by their copies too."""
        offset = number * (self.last + RECORDS_OF_A_PLOT)

        def renewed(token: re.Match[str]) -> str:
            if token["id"]:
                return f"'{global_id(token['id'] + str(number))}'"
            is_copied = token["number"] and token["number"] not in self.shared
            return f"#{int(token['number']) + offset}" if is_copied else token[0]

        point, axes, plot = (f"#{offset + self.last + 1 + it}" for it in range(RECORDS_OF_A_PLOT))
        x, y = (it * METRES_APART * self.metre for it in (column, row))
        return (
            f"{ABSOLUTE_PLACEMENT.sub(plot, TOKEN.sub(renewed, self.copied))}"
            f"{point}=IFCCARTESIANPOINT(({x},{y},0.));\n"
            f"{axes}=IFCAXIS2PLACEMENT3D({point},$,$);\n"
            f"{plot}=IFCLOCALPLACEMENT($,{axes});\n"
        )


def repeat_delivery(models: list[Path], size: float, folder: Path) -> list[Path]:
    """Writes models into `folder` that have at least `size` bytes in all."""
    copies = math.ceil(size / sum(model.stat().st_size for model in models))
    side = math.ceil(math.sqrt(copies))
    for model in models:
        original = Original(model)
        with (folder / model.name).open("w", encoding="latin-1") as file:
            file.write(original.opening)
            file.writelines(original.copy(it, *divmod(it, side)) for it in range(1, copies))
            file.write(original.ending)
    return [folder / model.name for model in models]
