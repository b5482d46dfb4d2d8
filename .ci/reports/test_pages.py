"""The HTML reports in a browser. No page may log an error, open a dialog or make a request."""

import re
import shutil
from pathlib import Path

import pytest
from conftest import CHINESE, FRENCH, GERMAN, MARKUP, NAMES, ROOT, SELECT, global_id, report
from playwright.sync_api import Page, expect


def test_names_stay_text(names: Page) -> None:
    expect(names.locator(".verdict")).to_contain_text("Does not conform")
    for name in (MARKUP, GERMAN, FRENCH, CHINESE):
        expect(names.get_by_text(name, exact=True)).to_be_visible()


@pytest.mark.parametrize("words", ["stutze", "RADIUS süd", global_id(30), "column chaussee"])
def test_search_narrows_to_an_element(names: Page, words: str) -> None:
    names.keyboard.press("/")
    names.keyboard.type(words)
    expect(names.locator(".cause:visible")).to_have_count(1)
    expect(names.locator(".elements li:visible")).to_have_text([re.compile(GERMAN)])


def test_filters_combine(names: Page) -> None:
    names.get_by_label("Severity").select_option("warning")
    expect(names.locator(".elements li:visible")).to_have_text([re.compile(FRENCH)])
    names.get_by_label("Layer", exact=True).select_option("where")
    expect(names.locator("#status")).to_have_text("0 of 3 findings match")
    names.get_by_label("Severity").select_option("")
    expect(names.locator(".cause:visible")).to_contain_text(["ValidRadius"])


def test_storeys_run_upwards_and_unfold_by_keyboard(names: Page) -> None:
    names.get_by_label("By cause").press("ArrowRight")
    storeys = names.locator("#by-storey > div > .card > summary h3")
    expect(storeys).to_have_text(["Rez-de-chaussée", "二层"])
    column = names.locator("#by-storey li > .card", has_text=CHINESE)
    column.locator("summary").first.press("Enter")
    expect(column.locator("svg .fault")).to_contain_text("corner radius 60 mm")
    expect(column.locator("mark").first).to_be_hidden()
    column.locator(".source summary").press("Enter")
    expect(column.locator("mark").first).to_have_text("60.", use_inner_text=True)


def test_a_crossing_is_ringed(names: Page) -> None:
    expect(names.locator(".cause", has_text=MARKUP).locator(".fault circle")).to_be_visible()


def test_a_global_id_copies(names: Page) -> None:
    names.get_by_role("button", name=global_id(40)).click()
    expect(names.locator("#toast")).to_contain_text("Copied")
    assert names.evaluate("navigator.clipboard.readText()") == global_id(40)


def test_fits_a_phone_and_follows_the_dark(names: Page) -> None:
    names.set_viewport_size({"width": 340, "height": 700})
    names.emulate_media(color_scheme="dark")
    assert names.evaluate("document.documentElement.scrollWidth") == 340
    expect(names.locator("body")).to_have_css("background-color", "rgb(18, 22, 27)")
    names.emulate_media(media="print")
    expect(names.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")


def test_printing_everything_unfolds_every_card_for_the_while(names: Page) -> None:
    names.get_by_text("By storey").click()
    names.get_by_label("Print everything").check()
    count = "document.querySelectorAll('#by-storey .entry').length"
    names.evaluate(f"addEventListener('beforeprint', () => window.printed = {count})")
    names.pdf()
    assert names.evaluate("window.printed") == 4
    expect(names.locator("#by-storey .entry:visible")).to_have_count(0)


def test_a_printed_finding_without_an_element_gives_its_line(page: Page, tmp_path: Path) -> None:
    model = tmp_path / "stray.ifc"
    model.write_text(NAMES.read_text().replace("DATA;\n", "DATA;\n#900=IFCDIRECTION((0.,0.));\n"))
    html = report(tmp_path / "stray.html", "check", model, "--select", "IfcDirection.*")
    page.goto(html.as_uri())
    page.emulate_media(media="print")
    expect(page.locator(".entry")).to_have_text(re.compile("Source, line 8"), use_inner_text=True)


def test_a_flood_of_findings_stays_small_and_is_counted(page: Page, tmp_path: Path) -> None:
    flood = "".join(
        f"#{number}=IFCCOLUMN('{number:022}',$,'C-{number}',$,$,$,$,$,.KIND{number}.);\n"
        for number in range(1000, 101_000)
    )
    model = tmp_path / "flood.ifc"
    model.write_text(NAMES.read_text().replace("DATA;\n", f"DATA;\n{flood}"))
    html = report(tmp_path / "flood.html", "check", model, *SELECT, "--select", "schema")
    assert html.stat().st_size < 10_000_000
    page.goto(html.as_uri())
    listed, left_out = [
        int(re.sub(r"\D", "", page.locator(selector).inner_text()))
        for selector in ("#status", "#findings + .by-file .notice.warn")
    ]
    assert listed > 10_000 and listed + left_out == 100_003
    entries = page.locator(".cause[data-layer=schema] .entry")
    expect(entries).to_have_count(10)
    page.get_by_role("button", name="more findings").click()
    expect(entries).to_have_count(60)
    page.get_by_label("Search").fill(CHINESE)
    expect(page.locator(".cause:visible")).to_contain_text(["ValidRadius"])


def test_a_difference_is_overlaid(page: Page, tmp_path: Path) -> None:
    new = tmp_path / "new.ifc"
    changed = NAMES.read_text().replace("100.,80.", "130.,80.")
    new.write_text(changed.replace("20000.,8000.", "20100.,8000."))
    page.goto(report(tmp_path / "diff.html", "diff", NAMES, new).as_uri())
    expect(page.locator(".card svg:has(.old):has(.new)")).to_have_count(2)
    page.get_by_label("Kind of difference").select_option("moved")
    expect(page.locator(".card:visible h3")).to_have_text([f'wall "{MARKUP}"'])
    page.get_by_label("Search").fill("entree")
    expect(page.locator("#status")).to_have_text("0 of 2 differences match")


def test_a_certificate_explains_its_failures_and_prints(page: Page, tmp_path: Path) -> None:
    suite = ROOT / "corpus/certification/profiles"
    exports = tmp_path / "exports"
    exports.mkdir()
    for task in ("rectangle", "circle"):
        reference = (suite / f"references/{task}.IFC4.spf").read_text()
        export = reference.replace("Reference models", "Copier")
        (exports / f"{task}.ifc").write_text(
            re.sub(r"(IFCCIRCLEPROFILEDEF.*,)75\.", r"\g<1>80.", export)
        )
    page.goto(report(tmp_path / "certificate.html", "certify", suite, exports).as_uri())
    expect(page.locator(".verdict")).to_contain_text("Not passed")
    expect(
        page.locator(".card", has_text="wrong shape").locator("svg .new path").first
    ).to_be_visible()
    page.get_by_label("Kind of case").select_option("passed")
    expect(page.locator(".cases tbody tr:visible")).to_contain_text(["rectangle.ifc"])
    page.emulate_media(media="print")
    expect(page.get_by_label("Search")).to_be_hidden()
    expect(page.get_by_text("not buildingSMART's official")).to_be_visible()


def test_a_corpus_run_lists_its_failures_first(page: Page, tmp_path: Path) -> None:
    unblessed = shutil.copy(NAMES, tmp_path)
    sound = shutil.copy(NAMES, tmp_path / "blessed.ifc")
    report(tmp_path / "blessing.txt", "test", sound, "--bless")
    page.goto(report(tmp_path / "run.html", "test", sound, unblessed).as_uri())
    expect(page.locator(".card .pill")).to_have_text(["failed", "passed"])
    page.get_by_label("Search").fill("blessed.ifc")
    expect(page.locator(".card:visible .pill")).to_have_text(["passed"])
