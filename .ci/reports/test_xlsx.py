"""Reads the workbook back with openpyxl."""

from pathlib import Path
from typing import Any

import openpyxl
import pytest
from conftest import CHINESE, GERMAN, MARKUP, NAMES, SELECT, report
from trades import block_id, delivery


def workbook(tmp_path: Path, model: Path = NAMES) -> Any:
    return openpyxl.load_workbook(report(tmp_path / "list.xlsx", "check", model, *SELECT))


def records(sheet: Any) -> list[dict[str, Any]]:
    heads, *rows = sheet[sheet.auto_filter.ref]
    return [{head.value: cell for head, cell in zip(heads, row, strict=True)} for row in rows]


def test_the_summary_counts_the_rows_of_each_cause(tmp_path: Path) -> None:
    book = workbook(tmp_path)
    assert "does not conform" in book["Summary"]["A1"].value
    causes = [row["Cause"].value for row in records(book["Elements"]) if row["GlobalId"].value]
    summary = records(book["Summary"])
    assert len(summary) > 1
    for row in summary:
        assert row["Elements"].value == causes.count(row["Cause"].value)


def test_names_arrive_as_they_are(tmp_path: Path) -> None:
    names = {row["Name"].value for row in records(workbook(tmp_path)["Elements"])}
    assert names >= {GERMAN, CHINESE, MARKUP}


def test_a_name_that_looks_like_a_formula_stays_text(tmp_path: Path) -> None:
    model = tmp_path / "formula.ifc"
    model.write_text(NAMES.read_text().replace(MARKUP, "=1+1"))
    cells = [row["Name"] for row in records(workbook(tmp_path, model)["Elements"])]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}


def test_a_delivery_has_a_row_for_each_finding_between_models(tmp_path: Path) -> None:
    book = openpyxl.load_workbook(report(tmp_path / "list.xlsx", *delivery(tmp_path)))
    rows = records(book["Coordination"])
    assert [row["No."].value for row in rows] == [1, 1, 1, 2]
    deepest = {heading: cell.value for heading, cell in rows[0].items()}
    sides = {
        (deepest[file], deepest[id])
        for file, id in [("File", "GlobalId"), ("Other file", "Other GlobalId")]
    }
    assert sides == {("shell.ifc", block_id("shell", 0)), ("pipes.ifc", block_id("pipes", 2))}
    assert [deepest[it] for it in ("Rule", "Status", "Storey")] == [
        "coordination.clash",
        "new",
        "Ground",
    ]
    assert [deepest["Depth (mm)"], deepest["Volume (m³)"]] == pytest.approx([200, 0.032])
    assert [deepest[f"{axis} (m)"] for axis in "XYZ"] == pytest.approx([5.2, 2.1, 1.2], abs=0.21)
    names = [row[heading] for row in rows for heading in ("Name", "Other name")]
    assert {cell.data_type for cell in names if cell.value == "=1+1"} == {"s"}
    assert [row["Name"].value for row in records(book["Elements"])] == ["Loose column"]
