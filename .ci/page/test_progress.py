"""Watching a run, and cancelling it."""

from pathlib import Path

from conftest import FAULTY, FRAME
from playwright.sync_api import Page, expect
from samples import RADII, written
from user import PATIENCE_MS, drop, shown_report, shown_trouble


def await_check(page: Page, heading: str) -> None:
    page.locator("#working h1", has_text=heading).wait_for(timeout=PATIENCE_MS)


def test_a_check_shows_progress_and_can_be_cancelled(start: Page, large: Path) -> None:
    drop(start, large)
    await_check(start, "Checking large.ifc…")
    expect(start.locator("#working progress[value]")).to_be_visible()
    with start.workers[-1].expect_event("close"):
        start.get_by_role("button", name="Cancel").click()
    assert "Cancelled" in shown_trouble(start)
    start.get_by_role("button", name="Try again").click()
    shown_report(start)


def test_a_double_click_on_cancel_starts_nothing(start: Page, large: Path) -> None:
    drop(start, large)
    start.get_by_role("button", name="Cancel").click()
    box = start.get_by_role("button", name="Try again").bounding_box()
    assert box
    start.mouse.move(box["x"] + 20, box["y"] + 20)
    start.mouse.down(click_count=2)
    start.mouse.up(click_count=2)
    assert start.locator("#trouble h1:visible").all_inner_texts() == ["Cancelled"]


def test_after_cancel_files_change_without_a_run(start: Page, large: Path) -> None:
    drop(start, large, FRAME)
    start.get_by_role("button", name="Cancel").click()
    start.get_by_role("button", name="Remove large.ifc").click(timeout=PATIENCE_MS)
    drop(start, FAULTY)
    names = [FRAME.name, FAULTY.name]
    expect(start.locator("#files span")).to_have_text(names, timeout=PATIENCE_MS)
    assert "Cancelled" in shown_trouble(start)
    start.get_by_role("button", name="Try again").press("Enter")
    expect(shown_report(start).locator("body")).to_contain_text(RADII)


def test_each_of_ten_files_is_in_view_with_its_progress(
    start: Page, large: Path, tmp_path: Path
) -> None:
    names = [f"Harbour House, structural steel, stage {number}.ifc" for number in range(9)]
    models = [written(tmp_path / name, FRAME.read_text()) for name in names]
    drop(start, *models[:2], large, *models[2:])
    states = start.wait_for_function(
        """() => document.querySelector("#working h1").textContent === "Checking large.ifc (3 of 10)…"
          && [...document.querySelectorAll("#queue li > :last-child")].map((it) => it.textContent || it.tagName)""",
        timeout=PATIENCE_MS,
    )
    assert states.json_value() == ["Checked"] * 2 + ["PROGRESS"] + ["Waiting"] * 7
    shown_report(start)
    expect(start.locator("#files li")).to_have_count(10)
    for name in start.locator("#files span").all():
        expect(name).to_be_in_viewport(ratio=1)
        assert name.evaluate("(it) => it.scrollWidth <= it.clientWidth")
