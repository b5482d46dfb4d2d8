"""Models for the tests of the pages, made from the one with awkward names, and ways to open them."""

from pathlib import Path

from conftest import NAMES, SELECT, global_id, report
from playwright.sync_api import Page

UPPER, LOWER = r"\X2\4E8C5C42\X0\'", r"Rez-de-chauss\X2\00E9\X0\e'"
# Every finding's text has a 2 in it, on either storey.
LEVELS = NAMES.read_text().replace(UPPER, "Level 2'").replace(LOWER, "Level 20'")
# Only the crossed outline of the wall is left.
ONE_FAULT = NAMES.read_text().replace("100.,60.", "100.,20.").replace("100.,80.", "100.,0.")


def with_records(model: str, *records: str) -> str:
    return model.replace("DATA;\n", "DATA;\n" + "".join(f"{record};\n" for record in records))


def written(folder: Path, models: dict[str, str]) -> list[Path]:
    for name, text in models.items():
        (folder / name).write_text(text)
    return [folder / name for name in models]


def open_report(page: Page, folder: Path, *arguments: str | Path) -> Page:
    page.goto(report(folder / "report.html", *arguments).as_uri())
    return page


def open_check(page: Page, folder: Path, models: dict[str, str], *flags: str | Path) -> Page:
    return open_report(page, folder, "check", *written(folder, models), *SELECT, *flags)


def open_shifted_diff(page: Page, folder: Path) -> Page:
    """All four elements have moved by a metre, and a storey has another name."""
    old = ONE_FAULT.replace("=IFCLOCALPLACEMENT($,", "=IFCLOCALPLACEMENT(#70,")
    old = with_records(old, "#70=IFCLOCALPLACEMENT($,#71)", "#71=IFCAXIS2PLACEMENT3D(#72,$,$)")
    sides = {
        "old.ifc": with_records(old, "#72=IFCCARTESIANPOINT((0.,0.,0.))"),
        "new.ifc": with_records(old, "#72=IFCCARTESIANPOINT((0.,1000.,0.))").replace(LOWER, "G'"),
    }
    return open_report(page, folder, "diff", *written(folder, sides))


def flooded(count: int) -> str:
    """With so many more columns, each of which has a fault of the schema."""
    columns = (
        f"#{number}=IFCCOLUMN('{global_id(number)}',$,'C-{number}',$,$,$,$,$,.KIND{number}.)"
        for number in range(1000, 1000 + count)
    )
    return with_records(NAMES.read_text(), *columns)


def tags_demanded(folder: Path, classes: dict[str, str]) -> Path:
    """An IDS in which each named specification asks for the tags of one class."""
    specifications = "".join(
        f'<specification name="{name}" ifcVersion="IFC4"><applicability maxOccurs="unbounded">'
        f"<entity><name><simpleValue>{entity}</simpleValue></name></entity></applicability>"
        "<requirements><attribute><name><simpleValue>Tag</simpleValue></name></attribute>"
        "</requirements></specification>"
        for name, entity in classes.items()
    )
    text = (
        '<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Tags</title></info>'
        f"<specifications>{specifications}</specifications></ids>"
    )
    return written(folder, {"tags.ids": text})[0]
