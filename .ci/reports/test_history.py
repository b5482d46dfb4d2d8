"""New, known, waived and fixed findings on the page and in the workbook, and the record."""

import json
import re
from pathlib import Path

import openpyxl
from conftest import FAULTY, IDS, MARKUP, NAMES, SELECT, report
from playwright.sync_api import Page, expect
from reading import open_report, written
from revision import RADIUS, check_revision


def test_the_statuses_stand_apart_and_can_be_chosen(page: Page, tmp_path: Path) -> None:
    open_report(page, tmp_path, *check_revision(tmp_path))
    expect(page.locator(".statuses li")).to_have_text(["1 new", "1 known", "1 waived", "1 fixed"])
    headings = [re.compile("^New since"), "Known from the baseline", "Waived"]
    expect(page.locator(".share-heading")).to_have_text(headings)
    expect(page.locator(".waivers")).to_have_text(f"by Client: {MARKUP}")
    expect(page.locator("table.fixed")).to_contain_text("Sizes are zero or negative")
    page.get_by_label("Status").select_option("known")
    expect(page.locator(".cause:visible")).to_have_attribute("data-rule", RADIUS)
    expect(page.locator("#view-count")).to_have_text("2 in colour")


def test_the_waiver_on_a_card_accepts_its_cause(names: Page, tmp_path: Path) -> None:
    draft = names.locator(f'.cause[data-rule="{RADIUS}"] .waiver pre').text_content()
    filled = draft.replace("reason:", "reason: Ordered").replace("author:", "author: Client")
    [waivers] = written(tmp_path, {"waivers.yaml": filled})
    output = report(tmp_path / "a.json", "check", NAMES, *SELECT, "--waivers", waivers)
    findings = json.loads(output.read_text())["files"][0]["findings"]
    assert [it["rule"] for it in findings if it["status"] == "waived"] == [RADIUS]


def test_the_workbook_has_the_new_rows_first(tmp_path: Path) -> None:
    workbook = openpyxl.load_workbook(report(tmp_path / "a.xlsx", *check_revision(tmp_path)))
    headings, *rows = workbook["Elements"].values
    rows = [dict(zip(headings, row, strict=True)) for row in rows]
    assert [it["Status"] for it in rows] == ["new", "known", "known", "waived", "fixed"]
    assert rows[3]["Waived"] == f"by Client: {MARKUP}"
    assert (rows[4]["Name"], rows[4]["GlobalId"][:6]) == (MARKUP, "1Later")


def test_the_record_of_a_delivery_fits_one_sheet(page: Page, tmp_path: Path) -> None:
    models = {f"trade {number}.ifc": FAULTY.read_text() for number in range(15)}
    terms = {"rule": RADIUS, "reason": "The columns are ordered already.", "author": "Client"}
    waivers = json.dumps({"waivers": [terms | {"file": name} for name in list(models)[:5]]})
    *files, waivers = written(tmp_path, models | {"waivers.yaml": waivers})
    record = tmp_path / "record.html"
    flags = ["--ids", IDS, "--waivers", waivers, "--acceptance", record]
    report(tmp_path / "a.json", "check", *files, *flags)
    page.goto(record.as_uri())
    expect(page.locator(".verdict")).to_contain_text("Open errors in 15 of 15 files")
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 1
