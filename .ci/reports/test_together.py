"""The page of a delivery: its problems, and the one view of all its models."""

from pathlib import Path

import pytest
from conftest import MARKUP, RED, report
from playwright.sync_api import Locator, Page, expect
from reading import open_report, written
from test_print import printed
from test_view import picture, shows
from trades import ONE, OTHER, OVERLAP, PIPES, TOGETHER, Block, block_id, delivery, model


@pytest.fixture
def together(page: Page, tmp_path: Path) -> Page:
    open_report(page, tmp_path, *delivery(tmp_path))
    expect(page.locator("#view-count")).not_to_be_empty()
    return page


def wall_problem(page: Page) -> Locator:
    return page.locator(".problem", has_text="pipes.ifc")


def show(page: Page, card: Locator) -> None:
    card.get_by_role("button", name="Show in 3D").click()
    expect(card).to_contain_class("in-view")


def test_a_problem_lists_its_clashes_with_both_elements(together: Page) -> None:
    expect(together.locator(".problem .count")).to_have_text(["3 clashes", "1 clash"])
    deepest = wall_problem(together).locator(".entry").first
    for text in ("200 mm", "Ground", MARKUP, "Hot", "shell.ifc", "pipes.ifc"):
        expect(deepest).to_contain_text(text)
    ids = deepest.locator(".copy").all_inner_texts()
    assert set(ids) == {block_id("shell", 0), block_id("pipes", 2)}
    expect(together.locator(".cause:not(.problem)")).to_have_count(1)


def test_both_sides_and_the_overlap_within_them_are_seen(together: Page) -> None:
    show(together, wall_problem(together))
    assert [shows(together, colour) for colour in (ONE, OTHER, OVERLAP)] == [True] * 3
    legend = together.locator("#view-legend li:visible").all_inner_texts()
    assert set(legend) >= {"shell.ifc", "pipes.ifc", "Overlap"}


def test_one_clash_is_shown_alone_and_the_arrows_go_on_from_it(together: Page) -> None:
    second = wall_problem(together).locator(".entry").nth(1)
    second.get_by_role("button", name="Show", exact=True).click()
    expect(together.locator("#view-count")).to_have_text("2 of 3")
    expect(together.locator("#view-panel")).to_contain_text("Cold")
    assert [shows(together, colour) for colour in (ONE, OTHER, OVERLAP)] == [True] * 3
    together.get_by_role("button", name="Next element").click()
    expect(together.locator("#view-panel")).to_contain_text("=1+1")
    together.get_by_role("button", name="Close").click()
    expect(together.locator("#view-count")).to_have_text("3 clashes")


def test_a_model_is_hidden_by_keyboard_and_takes_its_overlaps_along(together: Page) -> None:
    show(together, wall_problem(together))
    together.locator("#view-shown").press("Enter")
    together.get_by_role("checkbox", name="pipes.ifc").press("Space")
    together.keyboard.press("Escape")
    expect(together.locator("#view-shown")).to_be_focused()
    expect(together.locator("#view-shown")).to_have_text("2 of 3 models")
    assert shows(together, ONE) != shows(together, OTHER)
    assert not shows(together, OVERLAP)
    together.keyboard.press("Enter")
    together.get_by_role("button", name="Show all").press("Enter")
    together.keyboard.press("Escape")
    assert [shows(together, colour) for colour in (ONE, OTHER, OVERLAP)] == [True] * 3


def test_a_hidden_model_is_no_context(together: Page) -> None:
    show(together, wall_problem(together))
    together.get_by_role("button", name="Show the whole model").click()
    before = picture(together)
    together.locator("#view-shown").click()
    together.get_by_role("checkbox", name="ducts.ifc").uncheck()
    together.keyboard.press("Escape")
    assert picture(together) != before


def test_a_cause_of_one_model_shows_in_the_same_view(together: Page) -> None:
    together.locator(".cause:not(.problem)").get_by_text("Loose column", exact=True).click()
    expect(together.locator("#view-panel")).to_contain_text("In shell.ifc")
    assert shows(together, RED)
    assert not shows(together, OVERLAP)


def test_a_problem_belongs_to_both_of_its_files(together: Page) -> None:
    for file, counts in [("pipes.ifc", ["3 clashes"]), ("shell.ifc", ["3 clashes", "1 clash"])]:
        together.get_by_label("File", exact=True).select_option(label=file)
        expect(together.locator(".problem:visible .count")).to_have_text(counts)


def test_a_search_narrows_the_clashes_in_the_list_and_the_view(together: Page) -> None:
    show(together, wall_problem(together))
    together.get_by_label("Search").fill(block_id("pipes", 1))
    expect(together.locator(".cause:visible .count")).to_have_text(["1 of 3 clashes"])
    expect(together.locator("#view-count")).to_have_text("1 clash")


def test_the_table_of_pairs_leads_to_their_problems(together: Page) -> None:
    together.locator(".pairs tr", has_text="ducts.ifc").get_by_role("button").click()
    expect(together.locator(".cause:visible .count")).to_have_text(["1 clash"])


def test_the_waiver_on_a_card_accepts_that_problem_alone(together: Page, tmp_path: Path) -> None:
    waiver = wall_problem(together).locator(".waiver pre").text_content() or ""
    waiver = waiver.replace("reason:", "reason: Drilled").replace("author:", "author: Client")
    [waivers] = written(tmp_path, {"waivers.yaml": waiver})
    page = report(tmp_path / "waived.html", *delivery(tmp_path), "--waivers", waivers).read_text()
    cards = [line for line in page.splitlines() if 'class="card cause problem"' in line]
    assert ['data-status="waived"' in card for card in cards] == [False, True]


def test_statuses_part_a_problem(page: Page, tmp_path: Path) -> None:
    more = [*PIPES, PIPES[0]._replace(name="Drain", corner=(6.5, 0.5, 2))]
    last = report(tmp_path / "last.html", *delivery(tmp_path))
    open_report(page, tmp_path, *delivery(tmp_path, more), "--baseline", last)
    expect(page.locator(".statuses li")).to_have_text(["1 new", "5 known", "0 fixed"])
    page.get_by_label("Status").select_option("new")
    expect(page.locator(".cause:visible .entry")).to_contain_text(["Drain"])


def test_paper_has_the_problems_and_on_demand_their_clashes(together: Page) -> None:
    _, summary = printed(together)
    assert "3 clashes" in summary and block_id("pipes", 0) not in summary
    together.get_by_label("Print everything").check()
    assert block_id("pipes", 0) in printed(together)[1]


def test_ten_thousand_clashes_leave_the_page_small_and_usable(page: Page, tmp_path: Path) -> None:
    rows = [Block("IFCBEAM", f"B-{it}", (0, it, 0), (100, 0.2, 0.3)) for it in range(100)]
    columns = [
        Block("IFCPIPESEGMENT", f"P-{it}", (it, 0, 0.2), (0.1, 100, 0.3)) for it in range(100)
    ]
    files = written(tmp_path, {"a.ifc": model("beams", rows), "b.ifc": model("pipes", columns)})
    open_report(page, tmp_path, *TOGETHER, *files)
    assert (tmp_path / "report.html").stat().st_size < 10_000_000
    expect(page.locator(".pairs")).to_contain_text("10,000")
    assert page.locator(".entry").count() < 200
    page.locator(".problem").first.get_by_role("button", name="Show", exact=True).first.click()
    expect(page.locator("#view-count")).to_contain_text("1 of ", timeout=30_000)
