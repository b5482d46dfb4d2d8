"""The search and the filters, and the counts and the view that follow them."""

import json
import re
from pathlib import Path

import pytest
from conftest import CHINESE, FRENCH, MARKUP, NAMES, global_id, report
from playwright.sync_api import Page, expect
from reading import (
    LEVELS,
    ONE_FAULT,
    open_check,
    open_report,
    open_shifted_diff,
    tags_demanded,
    with_records,
    written,
)

ELEMENTS = ".elements li:visible [data-element] bdi"


def test_storey_and_class_narrow_the_list_its_counts_and_the_view(names: Page) -> None:
    storeys = names.get_by_label("Storey", exact=True)
    expect(storeys.locator("option")).to_have_text(["Any storey", "Rez-de-chaussée", "二层"])
    storeys.select_option(label="二层")
    expect(names.locator(ELEMENTS)).to_have_text([CHINESE, FRENCH])
    expect(names.locator(".reach:visible")).to_contain_text(["1 of 2 elements", "1 element"])
    expect(names.locator("#view-count")).to_have_text("2 in colour")
    names.get_by_label("Class").select_option("IfcWall")
    expect(names.locator("#status")).to_have_text("0 of 3 findings match")
    storeys.select_option("")
    expect(names.locator(ELEMENTS)).to_have_text([MARKUP])
    expect(names.locator("#view-count")).to_have_text("1 in colour")


@pytest.mark.parametrize(
    ("upper", "lower", "words"),
    [
        ("Level 2", "Level 20", "Level 2"),
        ("Level 2", "Level 2.5", "column level 2"),
        ("Level 2 East", "Level 1 East", "Level 2"),
        ("Upper Floor", "Floor Upper", "upper floor"),
        ("Old east wing", "East old wing", '"east wing"'),
    ],
)
def test_words_that_belong_together_match_together(
    page: Page, tmp_path: Path, upper: str, lower: str, words: str
) -> None:
    model = LEVELS.replace("'Level 2'", f"'{upper}'").replace("'Level 20'", f"'{lower}'")
    open_check(page, tmp_path, {"a.ifc": model}).get_by_label("Search").fill(words)
    expect(page.locator(ELEMENTS)).to_have_text([CHINESE, FRENCH])


def test_a_record_is_sought_by_its_whole_number(names: Page) -> None:
    for words, count in [("#24", 1), ("#2", 0)]:
        names.get_by_label("Search").fill(words)
        expect(names.locator(".cause:visible")).to_have_count(count)


@pytest.mark.parametrize("length", [22, 8])
def test_case_counts_in_a_global_id(page: Page, tmp_path: Path, length: int) -> None:
    twin = global_id(60).swapcase()
    open_check(page, tmp_path, {"a.ifc": NAMES.read_text().replace(global_id(50), twin)})
    for sought, name in [(global_id(60), FRENCH), (twin, CHINESE)]:
        page.get_by_label("Search").fill(sought[:length])
        expect(page.locator(ELEMENTS)).to_have_text([name])


def test_case_counts_in_a_global_id_of_a_diff(page: Page, tmp_path: Path) -> None:
    open_shifted_diff(page, tmp_path)
    for words, count in [(global_id(60), 1), (global_id(60).lower(), 0), ("POTEAU", 1)]:
        page.get_by_label("Search").fill(words)
        expect(page.locator("[data-kind]:visible")).to_have_count(count)


def test_a_kind_includes_what_a_common_change_explains(page: Page, tmp_path: Path) -> None:
    open_shifted_diff(page, tmp_path)
    expect(page.get_by_role("heading", name="Common changes")).to_be_visible()
    expect(page.locator("[data-kind=moved]:visible")).to_have_count(0)
    page.get_by_label("Kind of difference").select_option("moved")
    expect(page.locator("#status")).to_have_text(re.compile(r"^4 of \d+ differences match"))
    expect(page.locator("[data-kind]:visible .pill")).to_have_text(["moved"] * 4)
    page.get_by_label("Search").fill("entree")
    expect(page.locator(".effects .count")).to_have_text("1 of 4 differences")
    expect(page.locator("#view-count")).to_have_text("1 in colour")
    page.get_by_role("button", name=FRENCH).click()
    expect(page.locator("#view-panel")).to_contain_text(global_id(60))


def test_one_file_reads_as_if_it_were_checked_alone(page: Page, tmp_path: Path) -> None:
    flags = ["--select", "ids", "--ids", tags_demanded(tmp_path, {"Tags": "IFCCOLUMN"})]
    one = ONE_FAULT.replace("#31,#34,$,$", "#31,#34,'C1',$")
    counts = ".verdict, .tiles li, .cause > summary, .specification > summary, #status, #view-count"
    with page.context.new_page() as alone:
        open_check(alone, tmp_path, {"b.ifc": one}, *flags)
        expect(alone.locator("#view-count")).to_have_text("3 in colour")
        expected = alone.locator(counts).all_inner_texts()
    open_check(page, tmp_path, {"a.ifc": NAMES.read_text(), "b.ifc": one}, *flags)
    expect(page.locator("#view-count")).to_have_text("4 in colour")
    shown = page.locator(counts).filter(visible=True)
    of_all = shown.all_inner_texts()
    page.get_by_label("File", exact=True).select_option(label="b.ifc")
    expect(shown).to_have_text(expected, use_inner_text=True)
    expect(page.locator("#view-file option:enabled")).to_have_text(["b.ifc"])
    page.emulate_media(media="print")
    assert "a.ifc" not in page.locator("main").inner_text()
    page.emulate_media(media="screen")
    page.get_by_label("File", exact=True).select_option("")
    page.get_by_label("Model in the view").select_option(label="a.ifc")
    expect(shown).to_have_text(of_all, use_inner_text=True)


def test_the_view_shows_no_other_file_for_one_without_a_scene(page: Page, tmp_path: Path) -> None:
    sound = ONE_FAULT.replace("(900.,300.),(900.,0.)", "(900.,0.),(900.,300.)")
    open_check(page, tmp_path, {"a.ifc": ONE_FAULT, "b.ifc": sound})
    page.get_by_label("File", exact=True).select_option(label="b.ifc")
    expect(page.locator(".verdict")).to_contain_text("Passes the selected rules")
    expect(page.get_by_text("The view has nothing of this file")).to_be_visible()
    expect(page.locator("#view-canvas")).to_be_hidden()


def test_a_file_beyond_the_room_says_what_the_verdicts_are_of(page: Page, tmp_path: Path) -> None:
    open_check(page, tmp_path, {f"{number:03}.ifc": ONE_FAULT for number in range(999)})
    assert (tmp_path / "report.html").stat().st_size < 10_000_000
    page.get_by_label("File", exact=True).select_option(label="998.ifc")
    expect(page.locator("#one-file")).to_contain_text("only for all files together")
    expect(page.locator(".cause .count")).to_have_text("1 finding")


def test_a_specification_leads_to_its_own_findings_in_its_file(page: Page, tmp_path: Path) -> None:
    ids = tags_demanded(tmp_path, {"Tags": "IFCWALL", "Tags of columns": "IFCCOLUMN"})
    models = {"a.ifc": ONE_FAULT, "b.ifc": ONE_FAULT}
    open_check(page, tmp_path, models, "--select", "ids", "--ids", ids)
    card = page.locator(".ids-file", has_text="b.ifc").locator(".specification").first
    card.locator("summary").click()
    card.get_by_role("button", name="Show the elements that fail").click()
    expect(page.locator(ELEMENTS)).to_have_text([MARKUP])
    expect(page.locator("#one-file")).to_have_text("Showing only b.ifc.")
    expect(page.locator("#findings")).to_be_focused()


def test_merged_rules_are_reconciled_with_json(page: Page, tmp_path: Path) -> None:
    stray = with_records(ONE_FAULT, f"#90=IFCBEAM('{global_id(90)}',$,'B',$,$,$,$,$,$)")
    arguments = ["check", *written(tmp_path, {"a.ifc": stray}), "--select", "SPS005,SPS007"]
    results = json.loads(report(tmp_path / "report.json", *arguments).read_text())
    assert len(results["files"][0]["findings"]) == 2
    open_report(page, tmp_path, *arguments)
    for words in ("SPS005, SPS007", "have 1 finding,", "the JSON report have 2"):
        expect(page.locator(".merged")).to_contain_text(words)
    page.get_by_label("Rule", exact=True).select_option("SPS007")
    expect(page.locator(".cause:visible .facts")).to_contain_text("Counted once")


def test_a_merged_cause_is_in_the_layer_of_each_rule(page: Page, tmp_path: Path) -> None:
    unnamed = ONE_FAULT.replace("#31,#34,$,$", "#31,#34,$,.USERDEFINED.")
    models = written(tmp_path, {"a.ifc": unnamed})
    open_report(page, tmp_path, "check", *models, "--select", "IfcColumn.*,OJT001")
    for layer in ("where", "normative"):
        page.get_by_label("Layer", exact=True).select_option(layer)
        expect(page.locator("#status")).to_have_text("1 of 1 finding match")
