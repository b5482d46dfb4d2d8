"""Reads the workbook back with openpyxl."""

from pathlib import Path
from typing import Any

import openpyxl
from conftest import CHINESE, GERMAN, MARKUP, NAMES, SELECT, report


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
