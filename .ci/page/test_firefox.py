"""The main ways through the page, in Firefox."""

import json
from collections.abc import Iterator
from pathlib import Path

import pytest
from conftest import FAULTY, IDS, RED, report, share_of
from firefox import Firefox
from samples import RADII, damaged_archive, stamped, too_deep


@pytest.fixture(scope="module")
def started(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Firefox]:
    firefox = Firefox(tmp_path_factory.mktemp("firefox"))
    yield firefox
    firefox.quit()


@pytest.fixture
def firefox(started: Firefox) -> Iterator[Firefox]:
    started.open_page()
    yield started
    assert started.run("return troubles") == []


def test_a_check_is_the_commands(firefox: Firefox, tmp_path: Path) -> None:
    firefox.choose("#choose", FAULTY, IDS)
    with firefox.in_report():
        assert RADII in firefox.find("body").text
    saved = firefox.save("json", "frame-faulty-report.json")
    arguments = ["check", FAULTY.name, "--ids", IDS.name, "--extend-select", "quality"]
    expected = report(tmp_path / "command.json", *arguments, folder=FAULTY.parent)
    assert json.loads(saved.read_bytes()) == json.loads(expected.read_bytes())


def test_the_demo_shows_its_faults_in_a_picture(firefox: Firefox) -> None:
    """That is the 3D view, or a still one where the machine has no WebGL."""
    firefox.find("#demo").click()
    with firefox.in_report():
        has_webgl = firefox.run('return !!document.createElement("canvas").getContext("webgl2")')
        picture = firefox.find("#view-canvas" if has_webgl else ".still")
        assert share_of(firefox.driver.screenshot(picture, format="binary"), RED) > 0.001


def test_two_versions_are_compared_in_their_order(firefox: Firefox, tmp_path: Path) -> None:
    firefox.choose("#choose", FAULTY, stamped(tmp_path / "old.ifczip", "2026-01-05T08:00:00+01:00"))
    firefox.until(firefox.find("#compare-these").is_displayed)
    firefox.find("#compare-these").click()
    with firefox.in_report():
        assert firefox.texts("h1") == ["old.ifczip → frame-faulty.ifc"]
    assert "5 differences" in firefox.save("html", "frame-faulty-changes.html").read_text()


def test_bad_files_are_named_and_the_rest_is_checked(firefox: Firefox, tmp_path: Path) -> None:
    bad = damaged_archive(tmp_path / "cut.ifczip"), too_deep(tmp_path / "deep.ifc")
    firefox.choose("#choose", *bad, FAULTY)
    with firefox.in_report():
        assert RADII in firefox.find("body").text
    cut, deep = firefox.texts("#unused li")
    assert cut.startswith("cut.ifczip: the zip archive is damaged")
    assert deep.startswith("deep.ifc: it is nested too deeply")


def test_a_check_can_be_cancelled(firefox: Firefox, large: Path) -> None:
    firefox.choose("#choose", large, FAULTY)
    firefox.until(lambda: "large.ifc" in firefox.find("#working h1").text)
    firefox.find("#cancel").click()
    firefox.find("#files button").click()
    assert firefox.texts("#trouble h1") == ["Cancelled"]
    firefox.find("#retry").click()
    with firefox.in_report():
        assert firefox.texts("h1") == [FAULTY.name]
