"""Models that are checked together."""

import json
import re
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest
from conftest import FRAME, IDS, MARKUP, report
from model_delivery import write_delivery
from playwright.sync_api import Locator, Page, expect
from samples import damaged_archive, pdf, too_deep, written
from user import PATIENCE_MS, drop, drop_on_report, save, saved_json, shown_report

CLASHES = [{"Wall 0", "Duct 0"}, {"Slab 1", "Pipe 1"}]
WITHOUT_PIPES = "clashes:\n  pairs:\n    - {between: [IfcPipeSegment, IfcSlab], ignore: true}\n"
WAIVERS = "waivers:\n  - {rule: coordination.clash, reason: Cut on site, author: A. Client}\n"


@pytest.fixture
def models(tmp_path: Path) -> list[Path]:
    return write_delivery(tmp_path, elements=24).models


def control(page: Page) -> Locator:
    return page.get_by_role("checkbox", name="Check the models together")


def check_together(page: Page, *files: Path) -> None:
    drop(page, *files)
    control(page).check(timeout=PATIENCE_MS)


def commands(saved: Path, models: list[Path], *flags: str | Path) -> Path:
    arguments = ["check", "--together", *(model.name for model in models), *flags]
    return report(saved.with_stem("command"), *arguments, folder=models[0].parent, codes=[0, 1, 2])


def clashing(saved: Any) -> list[set[str]]:
    pairs = ({it["name"] for it in clash["elements"]} for clash in saved["together"]["clashes"])
    return sorted(pairs, key=min)


def statuses(saved: Any) -> list[str]:
    return [clash["status"] for clash in saved["together"]["clashes"]]


def test_it_is_offered_for_several_models_and_is_not_the_default(
    start: Page, models: list[Path], tmp_path: Path
) -> None:
    drop(start, models[0], IDS)
    shown_report(start)
    expect(control(start)).to_be_hidden()
    drop_on_report(start, models[1])
    assert "together" not in saved_json(start, tmp_path)
    control(start).check()
    assert saved_json(start, tmp_path)["together"]["coordination"] == "conforms"
    drop_on_report(start, models[2])
    assert clashing(saved_json(start, tmp_path)) == CLASHES
    start.get_by_role("button", name="Remove structure.ifc").click()
    assert clashing(saved_json(start, tmp_path)) == CLASHES[:1]
    control(start).uncheck()
    assert "together" not in saved_json(start, tmp_path)


def without_scene(report: Path) -> str:
    """WebAssembly rounds a sine otherwise, which can cut a round overlap into other triangles."""
    return re.sub(r'data-scene="[^"]+"', "data-scene", report.read_text())


def test_the_reports_are_the_commands(start: Page, models: list[Path], tmp_path: Path) -> None:
    check_together(start, *models, IDS)
    ids = written(tmp_path / IDS.name, IDS.read_text())
    for format in ["JSON", "HTML", "BCF", "XLSX"]:
        ours = save(start, format, tmp_path)
        theirs = commands(ours, models, "--ids", ids.name)
        assert ours.stem == "delivery-report"
        if zipfile.is_zipfile(ours):
            assert zipfile.ZipFile(ours).namelist() == zipfile.ZipFile(theirs).namelist()
        else:
            assert without_scene(ours) == without_scene(theirs)


def test_names_stay_text(start: Page, models: list[Path]) -> None:
    written(models[2], models[2].read_text().replace("Duct 0", MARKUP))
    check_together(start, *models[:2], models[2].rename(models[2].with_stem("<img src=x>")))
    shown = shown_report(start)
    expect(shown.locator("body")).to_contain_text(MARKUP)
    expect(shown.locator("img[src=x]")).to_have_count(0)


@pytest.mark.parametrize(
    ("name", "make", "reason"),
    [
        ("cut.ifczip", damaged_archive, "the zip archive is damaged"),
        ("plan.pdf", pdf, "it is no IFC model"),
        ("deep.ifc", too_deep, "nested too deeply"),
        ("ifclint.yaml", lambda path: written(path, "clashes: {tolerance: 5}"), "ifclint.yaml:1"),
    ],
    ids=["archive", "pdf", "depth", "settings"],
)
def test_a_bad_file_keeps_models_that_fit_from_passing(
    start: Page, models: list[Path], name: str, make: Callable[[Path], Path], reason: str
) -> None:
    folder = models[0].parent
    check_together(start, models[0], make(folder / name), models[1])
    expect(shown_report(start).locator(".verdict").first).not_to_contain_class("good")
    expect(start.locator("#unused li")).to_contain_text([reason])
    saved = saved_json(start, folder)
    assert [file["path"] for file in saved["files"]] == [model.name for model in models[:2]]
    assert [file["path"] for file in saved["unreadable"]] == [name]
    assert saved["together"]["coordination"] == "undecided"


def test_a_damaged_archive_is_reported_as_by_the_command(start: Page, models: list[Path]) -> None:
    files = [*models, damaged_archive(models[0].with_name("cut.ifczip"))]
    check_together(start, *files)
    saved = save(start, "JSON", models[0].parent)
    assert json.loads(saved.read_bytes()) == json.loads(commands(saved, files).read_bytes())


def test_ifclint_yaml_says_what_clashes(start: Page, models: list[Path], tmp_path: Path) -> None:
    check_together(start, *models, written(tmp_path / "ifclint.yaml", WITHOUT_PIPES))
    saved = save(start, "JSON", tmp_path)
    assert clashing(json.loads(saved.read_bytes())) == CLASHES[:1]
    assert saved.read_text() == commands(saved, models).read_text()
    expect(start.locator("#files small").last).to_have_text("Settings")
    expect(start.locator("#together small")).to_be_visible()


def test_settings_can_ask_for_clashes_within_one_model(start: Page, tmp_path: Path) -> None:
    settings = written(tmp_path / "ifclint.yaml", "clashes: {within-models: true}")
    check_together(start, FRAME, settings)
    assert "also within one model" in saved_json(start, tmp_path)["together"]["terms"][0]


def test_clashes_can_be_known_or_waived(start: Page, models: list[Path], tmp_path: Path) -> None:
    check_together(start, *models)
    earlier = save(start, "JSON", tmp_path / "last week")
    assert statuses(json.loads(earlier.read_bytes())) == ["new", "new"]
    drop_on_report(start, earlier)
    assert statuses(saved_json(start, tmp_path)) == ["known", "known"]
    start.get_by_role("button", name=f"Remove {earlier.name}").click()
    shown_report(start)
    drop_on_report(start, written(tmp_path / "agreed.yaml", WAIVERS))
    assert statuses(saved_json(start, tmp_path)) == ["waived", "waived"]


def test_progress_goes_through_each_model_and_then_all(start: Page, models: list[Path]) -> None:
    drop(start, *models)
    shown_report(start)
    start.evaluate("""() => {
      const heading = document.querySelector("#working h1");
      const states = () => [...document.querySelectorAll("#queue li > :last-child")].map((it) => it.textContent || it.tagName);
      window.seen = {};
      new MutationObserver(() => (seen[heading.textContent] = states())).observe(heading, { childList: true });
    }""")
    control(start).check()
    shown_report(start)
    seen = start.evaluate("() => seen")
    assert seen["Checking architecture.ifc (2 of 3)…"] == ["Checked", "PROGRESS", "Waiting"]
    assert seen["Checking the models against each other…"] == ["Checked"] * 3
