"""Which files are compared, and in which order."""

import os
import re
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import pytest
from conftest import FAULTY, FRAME, IDS, report
from playwright.sync_api import Page, expect
from samples import damaged_archive, pdf, stamped
from user import PATIENCE_MS, drop, drop_on_report, save, saved_json, shown_report

MARCH, APRIL = "2026-03-31T10:00:00", "2026-04-13T09:00:00"


def expect_sides(page: Page, older: str, newer: str) -> None:
    expect(shown_report(page).locator("h1")).to_have_text(f"{older} → {newer}")
    expect(page.locator("#files span")).to_have_text([older, newer])


@pytest.mark.parametrize("notation", ["ifc", "ifcxml", "ifczip"])
def test_the_headers_give_the_order(start: Page, tmp_path: Path, notation: str) -> None:
    newer = stamped(tmp_path / f"a.{notation}", APRIL)
    older = stamped(tmp_path / f"b.{notation}", MARCH)
    os.utime(newer, (1e9, 1e9))
    drop(start, newer, older, on="#compare-zone")
    expect_sides(start, older.name, newer.name)
    dates = ["2026-03-31 10:00:00", "2026-04-13 09:00:00"]
    expect(start.locator("#files time")).to_have_text(dates)
    expect(start.get_by_role("button", name="The order is right")).to_be_hidden()
    start.get_by_role("button", name="Swap").click()
    expect_sides(start, newer.name, older.name)
    expect(start.locator("#order")).to_contain_text(f"headers {older.name} is the older")


def test_time_zones_count(start: Page, tmp_path: Path) -> None:
    newer = stamped(tmp_path / "a.ifc", "2026-03-31T09:00:00-05:00")
    older = stamped(tmp_path / "b.ifc", "2026-03-31T12:00:00+02:00")
    drop(start, newer, older, on="#compare-zone")
    expect_sides(start, "b.ifc", "a.ifc")


@pytest.mark.parametrize(
    ("stamp", "doubt"),
    [
        (MARCH, "Both headers have the same time stamp"),
        ("", "no usable time stamp in v10.ifc"),
        ("03/04/2026", "no usable time stamp in v10.ifc"),
        ("1970-01-01T00:00:00", "no usable time stamp in v10.ifc"),
        ("2026-03-31T08:00:00Z", "only one names its time zone"),
    ],
)
def test_an_order_in_doubt_is_asked_for(
    start: Page, tmp_path: Path, stamp: str, doubt: str
) -> None:
    versions = stamped(tmp_path / "v10.ifc", stamp), stamped(tmp_path / "v2.ifc", MARCH)
    drop(start, *versions, on="#compare-zone")
    expect_sides(start, "v2.ifc", "v10.ifc")
    expect(start.locator("#order")).to_contain_text(doubt)
    start.get_by_role("button", name="The order is right").click()
    expect(start.locator("#order span")).to_have_text("You chose this order.")


@pytest.mark.parametrize("zone", ["#compare-zone", "#check-zone"])
def test_a_golden_without_data_is_compared(start: Page, tmp_path: Path, zone: str) -> None:
    golden = report(tmp_path / "shapes.golden", "geometry", FRAME, "--with", "none")
    drop(start, FAULTY, golden, on=zone)
    expect_sides(start, golden.name, FAULTY.name)
    expect(start.locator("#order")).to_contain_text("no usable time stamp in shapes.golden")
    expect(shown_report(start).locator(".verdict")).to_contain_text("4 differences")
    expect(shown_report(start).locator("body")).to_contain_text("Only shapes were compared")


def test_what_is_no_model_is_no_side(start: Page, tmp_path: Path) -> None:
    strays = [IDS, pdf(tmp_path / "plan.ifc"), damaged_archive(tmp_path / "cut.ifczip")]
    reasons = ["it is an IDS", "neither an IFC model nor a golden", "archive is damaged"]
    drop(start, FRAME, *strays, on="#compare-zone")
    expect(start.locator("#remarks li")).to_contain_text(reasons, timeout=PATIENCE_MS)
    expect(start.locator(".slot span")).to_have_text([FRAME.name, ""])
    drop(start, FAULTY, on="#newer")
    expect_sides(start, FRAME.name, FAULTY.name)
    for stray in [IDS, pdf(tmp_path / "plan.pdf")]:
        drop_on_report(start, stray)
        expect_sides(start, FRAME.name, FAULTY.name)
        expect(start.locator("#remarks")).to_contain_text(f"{stray.name} is not compared")


def test_the_demo_has_each_change_that_is_promised(start: Page, tmp_path: Path) -> None:
    expect(start.locator("#compare-zone")).to_contain_text("added, removed, moved or changed")
    start.get_by_role("button", name="Compare the demo").click()
    changes = {it["change"] for it in saved_json(start, tmp_path)["differences"]}
    assert changes == {"added", "removed", "moved", "reshaped", "properties"}


def test_own_versions_take_the_place_of_the_demos(start: Page, tmp_path: Path) -> None:
    start.get_by_role("button", name="Compare the demo").click()
    shown_report(start)
    drop_on_report(start, stamped(tmp_path / "a.ifc", APRIL), stamped(tmp_path / "b.ifc", MARCH))
    expect_sides(start, "b.ifc", "a.ifc")


@pytest.mark.parametrize("zone", ["#compare-zone", "#check-zone"])
def test_topics_without_a_date_are_of_today(start: Page, tmp_path: Path, zone: str) -> None:
    before = datetime.now(UTC).date().isoformat()
    undated = stamped(tmp_path / "a.ifc", "1970-01-01T00:00:00")
    drop(start, undated, *[FAULTY] * (zone == "#compare-zone"), on=zone)
    with zipfile.ZipFile(save(start, "BCF", tmp_path)) as archive:
        markup = b"".join(archive.read(it) for it in archive.namelist() if it.endswith(".bcf"))
    days = re.findall(r"<CreationDate>([\d-]+)T", markup.decode())
    assert days and min(days) >= before
