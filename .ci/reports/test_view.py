"""The 3D view, judged by what it draws. As on every page, no error and no request may occur."""

import shutil
from pathlib import Path

import pytest
from conftest import (
    AMBER,
    BLUE,
    FRENCH,
    GERMAN,
    GREEN,
    MARKUP,
    NAMES,
    RED,
    SELECT,
    global_id,
    report,
    share_of,
)
from playwright.sync_api import Browser, Page, expect
from reading import ONE_FAULT, open_check, tags_demanded, with_records

MARKER, OLD = "#145adc", "#e87810"
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


def picture(page: Page) -> bytes:
    """What is on the stage, without the legend, the buttons and the panel."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    only_canvases = ".view-stage > :not(canvas) { visibility: hidden }"
    png: bytes = page.locator("#view-canvas").screenshot(style=only_canvases)
    return png


def shows(page: Page, colour: str) -> bool:
    return share_of(picture(page), colour) > 0.0001


def choose(page: Page, words: str) -> None:
    card = page.locator(".card", has_text=words).first
    card.get_by_role("button", name="Show in 3D").click()
    expect(page.locator(".in-view")).to_contain_text(words)


@pytest.fixture
def view(names: Page) -> Page:
    expect(names.locator("#view-count")).to_have_text("4 in colour")
    return names


def test_only_the_chosen_cause_is_in_colour(view: Page) -> None:
    assert [shows(view, RED), shows(view, AMBER)] == [True, True]
    choose(view, FRENCH)
    assert [shows(view, RED), shows(view, AMBER)] == [False, True]
    expect(view.locator("#view-legend li:visible")).to_have_text(["Warning"])


def test_a_click_on_an_element_gives_its_findings(view: Page) -> None:
    choose(view, FRENCH)
    view.locator("#view-canvas").click()
    panel = view.locator("#view-panel")
    for text in (FRENCH, global_id(60), "40 mm apart"):
        expect(panel).to_contain_text(text)
    view.locator("#view-canvas").click(position={"x": 5, "y": 60})
    expect(panel).to_be_hidden()


def test_a_name_in_the_list_leads_to_its_element_and_stays_text(view: Page) -> None:
    view.locator(".elements").get_by_text(MARKUP, exact=True).click()
    expect(view.locator("#view-panel h3")).to_have_text(f"IfcWall {MARKUP}")


def test_the_arrows_step_through_the_elements(view: Page) -> None:
    choose(view, GERMAN)
    for button, count, element in [("Next", 1, 30), ("Next", 2, 50), ("Previous", 1, 30)]:
        view.get_by_label(f"{button} element").click()
        expect(view.locator("#view-count")).to_have_text(f"{count} of 2")
        expect(view.locator("#view-panel")).to_contain_text(global_id(element))


def test_the_other_colours_fade_beside_a_picked_element(view: Page) -> None:
    view.get_by_label("Next element").click()
    view.get_by_label("Show the whole model").click()
    assert [shows(view, RED), shows(view, AMBER)] == [True, False]
    view.keyboard.press("Escape")
    assert shows(view, AMBER)


def test_a_faulty_point_is_marked(view: Page) -> None:
    choose(view, MARKUP)
    assert shows(view, MARKER)
    choose(view, GERMAN)
    assert not shows(view, MARKER)


def test_dragging_turns_and_the_wheel_zooms(view: Page) -> None:
    choose(view, FRENCH)
    canvas, first = view.locator("#view-canvas"), picture(view)
    canvas.drag_to(canvas, target_position={"x": 100, "y": 200})
    turned = picture(view)
    assert turned != first
    expect(view.locator("#view-panel")).to_be_hidden()
    canvas.hover()
    view.mouse.wheel(0, 150)
    assert share_of(picture(view), AMBER) < 0.8 * share_of(turned, AMBER)


def test_isolating_takes_away_the_context(view: Page) -> None:
    choose(view, FRENCH)
    view.get_by_label("Show the whole model").click()
    whole = picture(view)
    view.get_by_label("Isolate").check()
    assert picture(view) != whole
    assert shows(view, AMBER)


def test_a_cut_at_a_storey_hides_what_is_above(page: Page, tmp_path: Path) -> None:
    model = tmp_path / "placed.ifc"
    placed = NAMES.read_text().replace("$,$,$,$,$,$,3000.", "$,$,#51,$,$,$,3000.")
    model.write_text(placed.replace("$,$,$,$,$,$,0.", "$,$,#31,$,$,$,0."))
    page.goto(report(tmp_path / "placed.html", "check", model, *SELECT).as_uri())
    page.get_by_label("Cut at a storey").select_option(label="Rez-de-chaussée")
    expect(page.locator("#view-level")).to_have_text("at 1.20 m")
    assert [shows(page, RED), shows(page, AMBER)] == [True, False]


def test_a_cause_leads_to_the_file_that_has_it(page: Page, tmp_path: Path) -> None:
    other = tmp_path / "a.ifc"
    other.write_text(NAMES.read_text().replace("100.,80.", "100.,0."))
    models = [other, shutil.copy(NAMES, tmp_path / "b.ifc")]
    page.goto(report(tmp_path / "two.html", "check", *models, *SELECT).as_uri())
    expect(page.locator("#view-count")).to_have_text("3 in colour")
    choose(page, FRENCH)
    expect(page.locator("#view-file option:checked")).to_contain_text("b.ifc")
    assert shows(page, AMBER)


def test_a_name_leads_to_the_file_that_has_it(page: Page, tmp_path: Path) -> None:
    other = ONE_FAULT.replace(global_id(40), global_id(99)).replace(MARKUP, "Other")
    open_check(page, tmp_path, {"a.ifc": ONE_FAULT, "b.ifc": other})
    page.locator(".elements").get_by_text("Other").click()
    expect(page.locator("#view-panel")).to_contain_text(global_id(99))


def test_a_whole_is_shown_by_its_parts(page: Page, tmp_path: Path) -> None:
    model = with_records(
        ONE_FAULT,
        f"#80=IFCSTAIR('{global_id(80)}',$,'Stair',$,$,$,$,$,$)",
        f"#81=IFCELEMENTASSEMBLY('{global_id(81)}',$,'Posts',$,$,$,$,$,$,$)",
        f"#82=IFCRELAGGREGATES('{global_id(82)}',$,$,$,#80,(#81,#30))",
        f"#83=IFCRELAGGREGATES('{global_id(83)}',$,$,$,#81,(#50,#60))",
    )
    ids = tags_demanded(tmp_path, {"Tags": "IFCSTAIR"})
    open_check(page, tmp_path, {"a.ifc": model}, "--select", "ids", "--ids", ids)
    page.locator(".elements").get_by_text("Stair", exact=True).click()
    panel = page.locator("#view-panel")
    for text in (global_id(80), "Shown by its 3 parts", "Tag"):
        expect(panel).to_contain_text(text)
    assert shows(page, RED)
    page.get_by_label("Class").select_option("IfcStair")
    expect(page.locator("#view-count")).to_have_text("3 in colour")
    page.get_by_label("Next element").click()
    expect(panel).to_contain_text("Part of IfcStair Stair")
    expect(panel.locator("li .faint")).to_contain_text("Tag")


def test_a_diff_shows_old_and_new_and_what_came_and_went(page: Page, tmp_path: Path) -> None:
    sound = NAMES.read_text().replace("100.,60.", "100.,20.").replace("20000.,8000.", "2000.,900.")
    old, new = tmp_path / "old.ifc", tmp_path / "new.ifc"
    old.write_text(sound.replace("#41,#44", "#41,$"))
    new.write_text(sound.replace("#31,#34", "#31,$").replace("8000.,0.,3000.", "6000.,0.,3000."))
    page.goto(report(tmp_path / "diff.html", "diff", old, new).as_uri())
    expect(page.locator("#view-count")).to_have_text("3 in colour")
    for side, colours in [
        ("Old and new", [RED, GREEN, BLUE, OLD]),
        ("Old only", [RED, OLD]),
        ("New only", [GREEN, BLUE]),
    ]:
        page.get_by_label("Side").select_option(label=side)
        drawn = picture(page)
        assert [it for it in (RED, GREEN, BLUE, OLD) if share_of(drawn, it) > 0.0002] == colours


def test_without_webgl_the_page_says_so_and_shows_stills(page: Page, tmp_path: Path) -> None:
    page.add_init_script(NO_WEBGL)
    page.goto(report(tmp_path / "names.html", "check", NAMES, *SELECT).as_uri())
    expect(page.get_by_text("cannot show the 3D view")).to_be_visible()
    expect(page.locator("#viewer")).to_be_hidden()
    expect(page.locator(".still:visible")).to_have_count(3)


def test_without_scripts_a_cause_unfolds_to_its_still(browser: Browser, tmp_path: Path) -> None:
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(report(tmp_path / "names.html", "check", NAMES, *SELECT).as_uri())
        page.locator(".cause summary").first.click()
        assert share_of(page.locator(".still img:visible").screenshot(), RED) > 0.002


def test_print_has_stills_instead_of_the_view(view: Page) -> None:
    expect(view.locator(".still:visible")).to_have_count(0)
    view.emulate_media(media="print")
    expect(view.locator("#viewer")).to_be_hidden()
    expect(view.locator(".still:visible")).to_have_count(3)
