"""Saving a repaired copy."""

import zipfile
from pathlib import Path

import pytest
from conftest import FRAME, PAGE, report
from playwright.sync_api import Locator, Page, expect
from user import PATIENCE_MS, drop, shown_report

GLOBAL_ID = "0Ten5eumkTBmKnyOOwiA79"


@pytest.fixture
def faulty(tmp_path: Path) -> Path:
    path = tmp_path / "hall.ifc"
    path.write_text(FRAME.read_text().replace("IFCBEAM(", "IfcBeam(").replace(GLOBAL_ID, "short"))
    return path


def dialog_for(page: Page, *files: Path) -> Locator:
    page.goto(PAGE.as_uri())
    drop(page, *files, on="#check-zone")
    shown_report(page)
    page.get_by_role("button", name="Save a repaired copy").click()
    return page.get_by_role("dialog")


def saved_copy(dialog: Locator, folder: Path) -> Path:
    with dialog.page.expect_download(timeout=PATIENCE_MS) as download:
        dialog.get_by_role("button", name="Repair and save").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_the_copy_is_the_commands(page: Page, faulty: Path, tmp_path: Path) -> None:
    dialog = dialog_for(page, FRAME, faulty)
    expect(shown_report(page).locator(".fixable").first).to_contain_text("fixable")
    expect(dialog).to_contain_text("its next export will have the same faults")
    dialog.get_by_label("Model").select_option("hall.ifc")
    copy = saved_copy(dialog, tmp_path)
    assert copy.name == "hall-repaired.ifc"
    assert copy.read_bytes() == report(tmp_path / "safe.ifc", "fix", faulty).read_bytes()
    expect(dialog).to_contain_text("hall-repaired.ifc does not conform")

    dialog.get_by_label("Also make reasonable guesses").check()
    guessed = report(tmp_path / "unsafe.ifc", "fix", faulty, "--unsafe")
    assert saved_copy(dialog, tmp_path).read_bytes() == guessed.read_bytes()
    expect(dialog).to_contain_text("hall-repaired.ifc conforms")


def test_an_archive_stays_one(page: Page, faulty: Path, tmp_path: Path) -> None:
    with zipfile.ZipFile(packed := tmp_path / "hall.ifczip", "w") as archive:
        archive.write(faulty, faulty.name)
    with zipfile.ZipFile(saved_copy(dialog_for(page, packed), tmp_path)) as copy:
        assert b"IFCBEAM(" in copy.read("hall.ifc")


def test_a_sound_model_gives_no_copy(page: Page) -> None:
    downloads: list[object] = []
    page.on("download", lambda download: downloads.append(download))
    dialog = dialog_for(page, FRAME)
    dialog.get_by_role("button", name="Repair and save").click()
    expect(dialog).to_contain_text("There is nothing to repair.", timeout=PATIENCE_MS)
    assert downloads == []
