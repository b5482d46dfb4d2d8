"""Earlier reports, baselines and waivers."""

from pathlib import Path
from typing import Any

import pytest
from conftest import FAULTY, report
from playwright.sync_api import Page, expect
from samples import RADII, written
from user import drop, drop_on_report, save, saved_json, shown_report, shown_trouble

RULE = "IfcRoundedRectangleProfileDef.ValidRadius"
WAIVERS = f"waivers:\n  - {{rule: {RULE}, reason: Agreed on site, author: A. Client}}\n"


@pytest.fixture
def model(tmp_path: Path) -> Path:
    return written(tmp_path / "hall.ifc", FAULTY.read_text())


@pytest.fixture
def baseline(model: Path) -> Path:
    arguments = ["check", model.name, "--write-baseline", "known.json"]
    report(model.with_name("unused.txt"), *arguments, folder=model.parent)
    return model.with_name("known.json")


def checked(page: Page, folder: Path) -> Any:
    (file,) = saved_json(page, folder)["files"]
    return file


def radius_finding(file: Any) -> Any:
    (finding,) = (it for it in file["findings"] if it["rule"] == RULE)
    return finding


@pytest.mark.parametrize("format", ["JSON", "HTML"])
def test_last_weeks_report_is_the_baseline(start: Page, model: Path, format: str) -> None:
    drop(start, model)
    earlier = save(start, format, model.parent)
    start.get_by_role("button", name="Start again").click()
    text = FAULTY.read_text().replace("900.,500.,400.,500.", "900.,500.,400.,200.")
    drop(start, written(model, text), earlier)
    file = checked(start, model.parent / "next")
    expect(start.locator("#files small")).to_have_text(["Model", "Baseline"])
    assert radius_finding(file)["known"] is True
    assert file["mended"]


def test_a_later_baseline_replaces_an_earlier(start: Page, model: Path, baseline: Path) -> None:
    drop(start, model, written(model.with_name("package.json"), '{"name": "hall"}'))
    expect(shown_report(start).locator("body")).to_contain_text(RADII)
    expect(start.locator("#unused li")).to_contain_text(["package.json"])
    drop_on_report(start, baseline)
    assert radius_finding(checked(start, model.parent))["known"] is True
    expect(start.locator("#files span")).to_have_text(["hall.ifc", "known.json"])
    expect(start.locator("#remarks")).to_contain_text("known.json takes the place of package.json")
    expect(start.locator("#unused")).to_be_hidden()


def test_waivers_apply_and_wrong_ones_are_named(start: Page, model: Path) -> None:
    drop(start, model, written(model.with_name("agreed.yml"), WAIVERS))
    assert radius_finding(checked(start, model.parent))["waiver"]["reason"] == "Agreed on site"
    expect(start.locator("#files small")).to_have_text(["Model", "Waivers"])
    drop_on_report(start, written(model.with_name("wrong.yaml"), WAIVERS.replace("reason", "why")))
    saved = saved_json(start, model.parent)
    assert "waiver" not in radius_finding(saved["files"][0])
    assert [file["path"] for file in saved["unreadable"]] == ["wrong.yaml"]


def test_nothing_in_a_folder_excuses_a_finding(start: Page, model: Path, baseline: Path) -> None:
    written(model.with_name("waivers.yaml"), WAIVERS)
    report(model.with_name("last.html"), "check", model.name, folder=model.parent)
    drop(start, model.parent)
    finding = radius_finding(checked(start, model.parent))
    assert "known" not in finding and "waiver" not in finding
    expect(start.locator("#files small")).to_have_text(["Model"])
    expect(start.locator("#remarks")).to_contain_text(baseline.name)


def test_a_baseline_alone_gives_no_result(start: Page, baseline: Path) -> None:
    drop(start, baseline)
    assert "Drop a model" in shown_trouble(start)


def test_a_copy_beside_its_original_is_no_revision(
    start: Page, model: Path, baseline: Path
) -> None:
    drop(start, model, written(model.with_name("annex.ifc"), FAULTY.read_text()), baseline)
    files = saved_json(start, model.parent)["files"]
    states = {it["path"]: it["predecessor"]["state"] for it in files}
    assert states == {"hall.ifc": "same-name", "annex.ifc": "unlisted"}
