"""Each state of the page, and the ways between them."""

import shutil
import threading
from collections.abc import Callable, Iterator
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from conftest import FAULTY, FRAME, IDS, PAGE, RED, share_of
from playwright.sync_api import Browser, Page, expect
from samples import RADII, too_deep, written
from user import choose, drop, drop_on_report, shown_report, shown_trouble


@pytest.fixture
def host() -> Iterator[str]:
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=PAGE.parent))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}"
    server.shutdown()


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
        choose(page, "Choose files", FAULTY)
        expect(shown_report(page).locator("body")).to_contain_text(RADII)
        attempt = (
            "address => fetch(address, { mode: 'no-cors' }).then(() => 'sent', () => 'blocked')"
        )
        for scope in [*page.frames, *page.workers]:
            assert scope.evaluate(attempt, host) == "blocked"
        assert len(page.workers) == 1


def test_a_folder_can_be_dropped_on_a_hosted_page(
    browser: Browser, host: str, tmp_path: Path
) -> None:
    # The browser lists a hundred entries at a time.
    for number in range(120):
        written(tmp_path / f"site/steel/{number}.txt", "")
    written(tmp_path / "site/steel/hall.ifc", FAULTY.read_text())
    with browser.new_page() as page:
        page.goto(f"{host}/{PAGE.name}")
        drop(page, tmp_path / "site")
        expect(shown_report(page).locator("h1")).to_have_text("site/steel/hall.ifc")
        expect(page.locator("#remarks")).to_contain_text("and 116 more")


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


def test_a_name_in_other_capitals_replaces_too(start: Page, tmp_path: Path) -> None:
    drop(start, Path(shutil.copy(FAULTY, tmp_path / "a.ifc")))
    shown_report(start)
    (tmp_path / "later").mkdir()
    drop_on_report(start, Path(shutil.copy(FRAME, tmp_path / "later/a.IFC")))
    expect(shown_report(start).locator("body")).not_to_contain_text(RADII)
    expect(start.locator("#files span")).to_have_text(["a.IFC"])


@pytest.mark.parametrize("models", [[FAULTY], []], ids=["with a model", "alone"])
def test_an_ids_is_known_by_its_content(start: Page, tmp_path: Path, models: list[Path]) -> None:
    drop(start, Path(shutil.copy(IDS, tmp_path / "client.xml")), *models)
    verdict = "does not meet your requirements" if models else "is a valid IDS"
    expect(shown_report(start).locator(".verdicts")).to_contain_text(verdict, ignore_case=True)
    expect(start.locator("#files small").first).to_have_text("IDS")


def test_a_file_that_is_no_model_does_not_pass(start: Page, tmp_path: Path) -> None:
    (tmp_path / "<img src=x>.ifc").write_text("Dear client,")
    drop(start, tmp_path / "<img src=x>.ifc")
    expect(shown_report(start).locator("body")).to_contain_text("not an IFC")
    expect(start.locator("#files span")).to_have_text("<img src=x>.ifc")


@pytest.mark.parametrize("megabytes", [8, 40, 96])
def test_too_little_memory_is_said_plainly(
    launch: Callable[..., Browser], large: Path, megabytes: int
) -> None:
    with launch(f"--js-flags=--wasm-max-mem-pages={megabytes * 16}") as browser:
        page = browser.new_page()
        page.goto(PAGE.as_uri())
        drop(page, large)
        assert "ran out of memory" in shown_trouble(page)


def test_a_model_too_large_does_not_stop_the_rest(
    launch: Callable[..., Browser], large: Path
) -> None:
    with launch(f"--js-flags=--wasm-max-mem-pages={96 * 16}") as browser:
        page = browser.new_page()
        page.goto(PAGE.as_uri())
        drop(page, large, FAULTY)
        expect(shown_report(page).locator("body")).to_contain_text(RADII)
        expect(page.locator("#unused")).to_contain_text("large.ifc: the browser ran out of memory")


def test_a_chain_too_deep_is_said_plainly(start: Page, tmp_path: Path) -> None:
    drop(start, too_deep(tmp_path / "deep.ifc"))
    assert "nested too deeply" in shown_trouble(start)
    start.get_by_role("button", name="Start again").click()
    drop(start, FAULTY)
    expect(shown_report(start).locator("body")).to_contain_text(RADII)
