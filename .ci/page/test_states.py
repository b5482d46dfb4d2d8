"""Each state of the page, and the ways between them."""

import os
import shutil
import threading
from collections.abc import Callable, Iterator
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from conftest import FAULTY, FRAME, IDS, RED, share_of
from playwright.sync_api import Browser, Page, expect
from user import HOLD_DROPS_ON_REPORT, PAGE, drop, drop_on_report, shown_report, shown_trouble

RADII = "Corner radii do not fit their rectangles"


@pytest.fixture
def start(page: Page) -> Page:
    page.add_init_script(HOLD_DROPS_ON_REPORT)
    page.goto(PAGE.as_uri())
    return page


@pytest.fixture
def host() -> Iterator[str]:
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=PAGE.parent))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}"
    server.shutdown()


def frame_with(records: str, path: Path) -> Path:
    path.write_text(FRAME.read_text().replace("DATA;\n", f"DATA;\n{records}"))
    return path


@pytest.fixture
def large(tmp_path: Path) -> Path:
    points = (f"#{number}=IFCCARTESIANPOINT((0.,0.,1.));\n" for number in range(10_000, 1_000_000))
    return frame_with("".join(points), tmp_path / "large.ifc")


def test_the_demo_shows_its_faults_in_3d(start: Page) -> None:
    start.get_by_role("button", name="Try the demo frame").click()
    report = shown_report(start)
    expect(report.locator("body")).to_contain_text(RADII)
    expect(report.locator("body")).to_contain_text("Fire rating of columns")
    expect(report.locator("#view-count")).to_contain_text("in colour")
    assert share_of(report.locator("#view-canvas").screenshot(), RED) > 0.001


def test_it_works_from_a_host_and_cannot_reach_even_that(browser: Browser, host: str) -> None:
    with browser.new_page() as page:
        page.goto(f"{host}/{PAGE.name}")
        with page.expect_file_chooser() as dialog:
            page.get_by_role("button", name="Choose files").click()
        dialog.value.set_files(FAULTY)
        expect(shown_report(page).locator("body")).to_contain_text(RADII)
        attempt = (
            "address => fetch(address, { mode: 'no-cors' }).then(() => 'sent', () => 'blocked')"
        )
        for scope in [*page.frames, *page.workers]:
            assert scope.evaluate(attempt, host) == "blocked"
        assert len(page.workers) == 1


def test_files_can_be_added_replaced_and_removed(start: Page, tmp_path: Path) -> None:
    model = Path(shutil.copy(FAULTY, tmp_path / "model.ifc"))
    drop(start, model)
    expect(shown_report(start).locator("body")).to_contain_text(RADII)
    drop_on_report(start, IDS)
    expect(start.locator("#veil")).to_be_hidden()
    expect(start.locator("#files span")).to_have_text(["model.ifc", "frame.ids"])
    expect(shown_report(start).locator("body")).to_contain_text("Fire rating of columns")
    shutil.copy(FRAME, model)
    drop_on_report(start, model)
    expect(shown_report(start).locator("body")).not_to_contain_text(RADII)
    start.get_by_role("button", name="Remove model.ifc").click()
    start.get_by_role("button", name="Remove frame.ids").click()
    expect(start.locator("#start")).to_be_visible()


def test_two_versions_are_ordered_by_age_and_can_be_swapped(start: Page, tmp_path: Path) -> None:
    newer, older = (Path(shutil.copy(FRAME, tmp_path / name)) for name in ["a.ifc", "b.ifc"])
    os.utime(older, (1e9, 1e9))
    drop(start, newer, older, on="#compare-zone")
    expect(shown_report(start).locator("body")).to_contain_text("o differences")
    expect(start.locator("#files span")).to_have_text(["b.ifc", "a.ifc"])
    start.get_by_role("button", name="Swap").click()
    expect(start.locator("#files span")).to_have_text(["a.ifc", "b.ifc"])


def test_a_file_that_is_no_model_does_not_pass(start: Page, tmp_path: Path) -> None:
    (tmp_path / "<img src=x>.ifc").write_text("Dear client,")
    drop(start, tmp_path / "<img src=x>.ifc")
    expect(shown_report(start).locator("body")).to_contain_text("not an IFC")
    expect(start.locator("#files span")).to_have_text("<img src=x>.ifc")


def test_a_broken_ids_is_named(start: Page, tmp_path: Path) -> None:
    (tmp_path / "client.ids").write_text(IDS.read_text()[:900])
    drop(start, FRAME, tmp_path / "client.ids")
    assert "client.ids" in shown_trouble(start)


def test_a_folder_is_named(start: Page) -> None:
    drop(start, FRAME.parent)
    assert "It is a folder" in shown_trouble(start)


def test_a_check_shows_progress_and_can_be_cancelled(start: Page, large: Path) -> None:
    drop(start, large)
    expect(start.locator("#working h1")).to_have_text("Checking large.ifc…", timeout=60_000)
    expect(start.locator("#working progress[value]")).to_be_visible()
    with start.workers[0].expect_event("close"):
        start.get_by_role("button", name="Cancel").click()
    assert "Cancelled" in shown_trouble(start)
    start.get_by_role("button", name="Try again").click()
    shown_report(start)


@pytest.mark.parametrize("megabytes", [8, 40, 96])
def test_too_little_memory_is_said_plainly(
    launch: Callable[..., Browser], large: Path, megabytes: int
) -> None:
    with launch(f"--js-flags=--wasm-max-mem-pages={megabytes * 16}") as browser:
        page = browser.new_page()
        page.goto(PAGE.as_uri())
        drop(page, large)
        assert "ran out of memory" in shown_trouble(page)


def test_a_chain_too_deep_is_said_plainly(start: Page, tmp_path: Path) -> None:
    records = [
        f"#{n}=IFCCOMPOSITECURVE((#{n + 1}),.F.);\n"
        f"#{n + 1}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{n + 2});\n"
        for n in range(10_000, 60_000, 2)
    ]
    records += ["#60000=IFCPOLYLINE((#60001,#60001));\n#60001=IFCCARTESIANPOINT((0.,0.));\n"]
    drop(start, frame_with("".join(records), tmp_path / "deep.ifc"))
    assert "nested too deeply" in shown_trouble(start)
    start.get_by_role("button", name="Start again").click()
    drop(start, FAULTY)
    expect(shown_report(start).locator("body")).to_contain_text(RADII)
