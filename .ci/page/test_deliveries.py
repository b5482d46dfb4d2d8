"""Folders, and files that cannot be used among those that can."""

import json
import zipfile
from collections.abc import Callable
from pathlib import Path

import pytest
from conftest import FAULTY, FRAME, IDS, report
from playwright.sync_api import Page, expect
from samples import RADII, damaged_archive, invalid_ids, pdf, too_deep, written
from user import choose, drop, drop_on_report, save, saved_json, shown_report, shown_trouble

MODELS = ["site/east/deep/hall.ifc", "site/west/hall.ifc"]


@pytest.fixture
def site(tmp_path: Path) -> Path:
    for name in [MODELS[0], "site/.old/hall.ifc", "site/._hall.ifc", "site/hall.ifc.bak"]:
        written(tmp_path / name, FAULTY.read_text())
    written(tmp_path / MODELS[1], FRAME.read_text())
    written(tmp_path / "site/notes.xml", "<notes/>")
    return tmp_path / "site"


@pytest.mark.parametrize("way", ["dropped", "chosen"])
def test_a_folder_is_read_as_the_command_reads_it(start: Page, site: Path, way: str) -> None:
    damaged_archive(site / "cut.ifczip")
    if way == "dropped":
        drop(start, site)
    else:
        choose(start, "Choose a folder", site)
    ours = saved_json(start, site.parent)
    arguments = ["check", "site", "--extend-select", "quality"]
    theirs = report(site.parent / "command.json", *arguments, folder=site.parent, codes=[2])
    assert ours == json.loads(theirs.read_bytes())
    assert [file["path"] for file in ours["files"]] == MODELS
    expect(start.locator("#remarks")).to_contain_text("over: site/hall.ifc.bak, site/notes.xml.")
    expect(start.locator("#remarks")).to_contain_text("A browser may hide links")


def test_a_folder_can_be_dropped_on_a_report(start: Page, site: Path, tmp_path: Path) -> None:
    drop(start, written(tmp_path / "hall.ifc", FRAME.read_text()))
    shown_report(start)
    written(site / "client.xml", IDS.read_text())
    drop_on_report(start, site)
    expect(shown_report(start).locator("body")).to_contain_text("Fire rating of columns")
    expect(start.locator("#files span")).to_have_text(["hall.ifc", "site/client.xml", *MODELS])


@pytest.mark.parametrize(
    ("name", "make", "reason"),
    [
        ("cut.ifczip", damaged_archive, "the zip archive is damaged"),
        ("client.ids", invalid_ids, "not well formed"),
        ("plan.pdf", pdf, "it is no IFC model"),
        ("plans", lambda path: pdf(path / "plan.pdf").parent, "the folder holds no .ifc"),
        ("deep.ifc", too_deep, "nested too deeply"),
    ],
    ids=["archive", "ids", "pdf", "folder", "depth"],
)
def test_a_bad_file_is_named_and_the_rest_is_checked(
    start: Page, tmp_path: Path, name: str, make: Callable[[Path], Path], reason: str
) -> None:
    drop(start, make(tmp_path / name), FRAME, IDS)
    shown = shown_report(start)
    expect(start.locator("#unused li")).to_contain_text([name])
    expect(start.locator("#unused li")).to_contain_text([reason])
    expect(shown.locator(".verdict").first).to_contain_text("could not be checked")
    expect(shown.locator(".verdict.good")).to_have_count(0)
    saved = saved_json(start, tmp_path)
    assert [file["path"] for file in saved["files"]] == [FRAME.name]
    assert saved["files"][0]["specifications"]
    assert [file["path"] for file in saved["unreadable"]] == [name]


def test_every_saved_report_names_an_ids_that_was_not_used(start: Page, tmp_path: Path) -> None:
    drop(start, FRAME, invalid_ids(tmp_path / "client.ids"))
    assert "cannot read client.ids" in save(start, "HTML", tmp_path).read_text()
    for format in ["BCF", "XLSX"]:
        with zipfile.ZipFile(save(start, format, tmp_path)) as archive:
            assert any(b"cannot read client.ids" in archive.read(it) for it in archive.namelist())


def test_a_file_that_has_gone_is_named(start: Page, tmp_path: Path) -> None:
    drop(start, gone := written(tmp_path / "gone.ifc", FRAME.read_text()))
    shown_report(start)
    gone.unlink()
    drop_on_report(start, FAULTY)
    expect(shown_report(start).locator("body")).to_contain_text(RADII)
    expect(start.locator("#unused")).to_contain_text("gone.ifc: it cannot be opened")


def test_with_no_model_left_there_is_no_result(start: Page, tmp_path: Path) -> None:
    drop(start, damaged_archive(tmp_path / "cut.ifczip"), IDS)
    assert "Nothing could be checked" in shown_trouble(start)
    expect(start.locator("#unused")).to_contain_text("cut.ifczip: the zip archive is damaged")
