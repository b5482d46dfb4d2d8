"""The page gives what the command gives. As on every page, no error and no request may occur."""

import json
import os
import zipfile
from pathlib import Path

import pytest
from conftest import FAULTY, FRAME, IDS, NAMES, PAGE, report
from playwright.sync_api import Page
from user import drop, save

# IFCLINT_MODELS may name a folder of folders of other models.
MODELS = os.environ.get("IFCLINT_MODELS")
FOLDERS = sorted(Path(MODELS).iterdir()) if MODELS else [FRAME.parent]
QUALITY = ["--extend-select", "quality"]


def commands(saved: Path, *arguments: str, folder: Path) -> Path:
    return report(saved.with_stem("command"), *arguments, folder=folder)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_models_have_the_commands_findings(page: Page, tmp_path: Path, folder: Path) -> None:
    models = sorted(folder.glob("*.ifc"))
    page.goto(PAGE.as_uri())
    drop(page, *models)
    saved = save(page, "JSON", tmp_path)
    expected = commands(saved, "check", *(model.name for model in models), *QUALITY, folder=folder)
    ours, theirs = (json.loads(path.read_bytes())["files"] for path in (saved, expected))
    assert len(ours) == len(models) > 0
    for our_file, their_file in zip(ours, theirs, strict=True):
        assert our_file == their_file


@pytest.mark.parametrize("files", [[FAULTY, IDS], [NAMES], [IDS]], ids=["ids", "names", "audit"])
def test_the_saved_page_is_the_commands(page: Page, tmp_path: Path, files: list[Path]) -> None:
    page.goto(PAGE.as_uri())
    drop(page, *files)
    saved = save(page, "HTML", tmp_path)
    assert saved.name == f"{files[0].stem}-report.html"
    arguments = [files[0].name, *(f"--ids={file.name}" for file in files[1:]), *QUALITY]
    expected = commands(saved, "check", *arguments, folder=files[0].parent)
    assert saved.read_text() == expected.read_text()


@pytest.mark.parametrize("format", ["BCF", "XLSX"])
def test_a_saved_archive_has_the_commands_parts(page: Page, tmp_path: Path, format: str) -> None:
    page.goto(PAGE.as_uri())
    page.get_by_role("button", name="Try the demo frame").click()
    saved = save(page, format, tmp_path)
    arguments = ["check", FAULTY.name, "--ids", IDS.name, *QUALITY]
    expected = commands(saved, *arguments, folder=FAULTY.parent)
    ours, theirs = zipfile.ZipFile(saved), zipfile.ZipFile(expected)
    assert ours.testzip() is None
    assert ours.namelist() == theirs.namelist()


@pytest.mark.parametrize("format", ["HTML", "JSON"])
def test_a_comparison_is_the_commands(page: Page, tmp_path: Path, format: str) -> None:
    page.goto(PAGE.as_uri())
    drop(page, FAULTY, on="#newer")
    drop(page, FRAME, on="#older")
    saved = save(page, format, tmp_path)
    expected = commands(saved, "diff", FRAME.name, FAULTY.name, "--with=all", folder=FRAME.parent)
    assert saved.read_text() == expected.read_text()
