"""Files such as users bring, made from the corpus."""

import re
import zipfile
from pathlib import Path

from conftest import FRAME, IDS, ROOT, frame_with

RADII = "Corner radii do not fit their rectangles"
XML = ROOT / "corpus/derived/IFC4/xml-valid.ifcxml"


def written(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def stamped(path: Path, stamp: str) -> Path:
    """A model with this time stamp, in the notation that its name says."""
    model = XML if path.suffix == ".ifcxml" else FRAME
    text, count = re.subn(r"\d{4}-\d\d-\d\dT[\d:]{8}", stamp, model.read_text(), count=1)
    assert count == 1
    if path.suffix != ".ifczip":
        return written(path, text)
    with zipfile.ZipFile(path, "w") as archive:
        # Stored as it is, so that the archive is longer than the opening that the page reads first.
        archive.writestr("model.ifc", text + "\n" * 200_000)
    return path


def damaged_archive(path: Path) -> Path:
    path.write_bytes(stamped(path, "2026-01-01T00:00:00").read_bytes()[:2000])
    return path


def invalid_ids(path: Path) -> Path:
    return written(path, IDS.read_text()[:900])


def pdf(path: Path) -> Path:
    return written(path, "%PDF-1.7\n")


def too_deep(path: Path) -> Path:
    records = [
        f"#{n}=IFCCOMPOSITECURVE((#{n + 1}),.F.);\n"
        f"#{n + 1}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{n + 2});\n"
        for n in range(10_000, 60_000, 2)
    ]
    records += ["#60000=IFCPOLYLINE((#60001,#60001));\n#60001=IFCCARTESIANPOINT((0.,0.));\n"]
    return frame_with("".join(records), path)
