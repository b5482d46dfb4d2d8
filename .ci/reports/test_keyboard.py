"""Each page by keyboard alone."""

import shutil
from collections.abc import Callable
from pathlib import Path

import pytest
from conftest import FAULTY, FRENCH, GERMAN, IDS, NAMES, global_id
from playwright.sync_api import Locator, Page, expect
from reading import open_report, open_shifted_diff

MAX_STOPS = 500
# Notes what has the focus, and unfolds it if it can be. Gives what is wrong with it.
VISIT = """() => {
  const stop = document.activeElement;
  if (stop === document.body) return "end";
  (window.reached ??= new Set()).add(stop);
  const ringed = stop.matches(".unseen") ? stop.parentElement : stop;
  const box = ringed.getClientRects()[0];
  const onTop = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
  if (getComputedStyle(ringed).outlineStyle === "none") return `no ring: ${stop.outerHTML}`;
  if (!ringed.contains(onTop)) return `covered: ${stop.outerHTML}`;
  return stop.matches("details:not([open]) > summary") ? "folded" : "";
}"""
# Whatever invites a click, and is neither a stop nor within one, nor the label of one.
UNREACHED = """() => [...document.body.querySelectorAll("*")].filter((part) => {
  if (!part.checkVisibility() || !/pointer|copy|grab/.test(getComputedStyle(part).cursor)) return false;
  const holder = part.closest(".switch") ?? part.closest("label");
  return ![...window.reached].some((stop) => stop.contains(part) || holder?.contains(stop));
}).map((part) => part.outerHTML)"""


def open_frame(page: Page, folder: Path) -> None:
    open_report(page, folder, "check", FAULTY, NAMES, "--ids", IDS)


def open_storeys(page: Page, folder: Path) -> None:
    open_report(page, folder, "check", NAMES).get_by_label("By cause").press("ArrowRight")
    page.get_by_label("Print everything").press("Shift+Tab")


def open_run(page: Page, folder: Path) -> None:
    open_report(page, folder, "test", shutil.copy(NAMES, folder))


def open_scorecard(page: Page, folder: Path) -> None:
    open_report(page, folder, "scorecard", FAULTY, NAMES)


def tab_to(page: Page, target: Locator) -> None:
    for _ in range(MAX_STOPS):
        page.keyboard.press("Tab")
        if target.evaluate("it => it === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {target}")


@pytest.mark.parametrize(
    "open_page", [open_frame, open_storeys, open_shifted_diff, open_run, open_scorecard]
)
def test_tab_reaches_and_shows_all_that_can_be_clicked(
    page: Page, tmp_path: Path, open_page: Callable[[Page, Path], object]
) -> None:
    open_page(page, tmp_path)
    for key in ("Tab", "Shift+Tab"):
        for _ in range(MAX_STOPS):
            page.keyboard.press(key)
            state = page.evaluate(VISIT)
            if state == "end":
                break
            assert state in ("", "folded")
            if state == "folded":
                page.keyboard.press("Enter")
                page.evaluate("new Promise(done => setTimeout(done))")
    assert page.evaluate("window.reached.size") > 3
    assert page.evaluate(UNREACHED) == []


def test_a_name_leads_into_the_view_and_escape_leads_back(names: Page) -> None:
    name = names.get_by_role("button", name=GERMAN)
    tab_to(names, name)
    names.keyboard.press("Enter")
    expect(names.locator("#view-panel")).to_contain_text(global_id(30))
    expect(names.locator("#view-canvas")).to_be_focused()
    names.keyboard.press("Escape")
    expect(name).to_be_focused()


def test_enter_picks_in_the_view_and_the_panel_hands_the_focus_on(names: Page) -> None:
    card, panel = names.locator(".cause", has_text=FRENCH), names.locator("#view-panel")
    tab_to(names, card.locator(".locate"))
    names.keyboard.press("Enter")
    expect(names.locator("#view-count")).to_have_text("1 in colour")
    for button, next_stop in [
        (".close", names.locator("#view-canvas")),
        (".link", card.locator("summary").first),
    ]:
        names.keyboard.press("Enter")
        expect(panel).to_contain_text(FRENCH)
        tab_to(names, panel.locator(button))
        names.keyboard.press("Enter")
        expect(next_stop).to_be_focused()
