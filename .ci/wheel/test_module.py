"""`check`, `diff` and their results."""

import itertools
import multiprocessing
import subprocess
import sys
import threading
import time
import zipfile
from pathlib import Path

import ifclint
import ifcopenshell
import pytest

FRAME, FAULTY, IDS = Path("frame.ifc"), Path("frame-faulty.ifc"), Path("frame.ids")
RADIUS = "IfcRoundedRectangleProfileDef.ValidRadius"
RULE = b"""
- id: house.column-name
  for: IfcColumn
  require: Name == 'C-1'
  message: column {Name} is misnamed
  help: Rename it.
"""


def command(*arguments: str | Path) -> bytes:
    return subprocess.run(["ifclint", *arguments], capture_output=True, check=False).stdout


def rules(report: ifclint.Report) -> list[str]:
    return [finding.rule for finding in report.findings]


@pytest.mark.parametrize("form", [str, Path, Path.read_bytes, ifcopenshell.open])
def test_a_model_may_come_in_any_form(form) -> None:
    assert ifclint.check(form(FRAME)).conforms
    assert rules(ifclint.check(form(FAULTY), select="where")) == [RADIUS]
    assert ifclint.diff(FRAME, form(FRAME), data="all").same


def test_bytes_may_be_zipped(tmp_path: Path) -> None:
    with zipfile.ZipFile(tmp_path / "model.ifczip", "w") as archive:
        archive.write(FAULTY)
    report = ifclint.check((tmp_path / "model.ifczip").read_bytes(), select="where")
    assert rules(report) == [RADIUS]


def test_a_finding_says_what_and_where() -> None:
    report = ifclint.check(FAULTY, select="where")
    assert (report.standard, report.schema) == ("does-not-conform", "IFC4")
    [finding] = report.findings
    assert finding.message == "corner radius 60 mm does not fit a 200 × 100 mm rectangle"
    assert (finding.severity, finding.instance, finding.line) == ("error", 30, 35)
    assert [name for name, value in vars(finding).items() if value is None] == ["fixed_by"]
    column = ifclint.Element("0Ten5eumkTBmKnyOOwiA79", "IfcColumn", "C-1", "Ground floor")
    assert finding.elements[0] == column


@pytest.mark.parametrize("ids", [IDS, [str(IDS)], IDS.read_bytes()], ids=["path", "list", "bytes"])
def test_an_ids_has_a_verdict_of_its_own(ids) -> None:
    report = ifclint.check(FAULTY, ids=ids, select="ids")
    assert (report.standard, report.requirements) == ("not-checked", "does-not-conform")
    [failed] = [specification for specification in report.specifications if specification.failed]
    assert (failed.name, failed.applicable) == ("Fire rating of columns", 2)
    assert None not in vars(failed).values()


def test_rules_come_as_text_as_a_file_or_in_a_folder(tmp_path: Path) -> None:
    (tmp_path / "house.yaml").write_bytes(RULE)
    for given in [RULE, tmp_path / "house.yaml", tmp_path]:
        report = ifclint.check(FRAME, rules=given, select="custom")
        assert [finding.message for finding in report.findings] == ["column C-2 is misnamed"]


def test_the_selection_is_that_of_the_command() -> None:
    report = ifclint.check(FAULTY, extend_select=["quality"], ignore=f"{RADIUS},profile")
    flags = ["--extend-select", "quality", "--ignore", f"{RADIUS},profile"]
    assert report.render("concise") == command("check", FAULTY, *flags, "--format", "concise")


@pytest.mark.parametrize("extension", ["txt", "json", "sarif", "xml", "html"])
def test_a_saved_report_is_the_commands(tmp_path: Path, extension: str) -> None:
    ours, theirs = tmp_path / f"ours.{extension}", tmp_path / f"theirs.{extension}"
    ifclint.check(FAULTY, ids=IDS).save(ours)
    command("check", FAULTY, "--ids", IDS, "--output", theirs)
    assert ours.read_bytes() == theirs.read_bytes()


@pytest.mark.parametrize(
    ("extension", "entry"), [("bcf", "bcf.version"), ("xlsx", "xl/workbook.xml")]
)
def test_a_report_is_saved_as_an_archive(tmp_path: Path, extension: str, entry: str) -> None:
    ifclint.check(FAULTY).save(tmp_path / f"report.{extension}")
    assert entry in zipfile.ZipFile(tmp_path / f"report.{extension}").namelist()


def test_a_model_is_never_overwritten(tmp_path: Path) -> None:
    model = tmp_path / "model.ifc"
    model.write_bytes(FAULTY.read_bytes())
    with pytest.raises(ifclint.Error, match="model.ifc"):
        ifclint.check(model).save(model, "json")
    assert model.read_bytes() == FAULTY.read_bytes()


def test_only_a_report_is_replaced(tmp_path: Path) -> None:
    report, saved = ifclint.check(FAULTY), tmp_path / "report.json"
    ifclint.check(FRAME).save(saved)
    report.save(saved)
    assert saved.read_bytes() == report.render("json")
    saved.write_text('{"mine": 1}')
    with pytest.raises(ifclint.Error, match="report.json"):
        report.save(saved)
    assert saved.read_text() == '{"mine": 1}'


def test_an_undecided_rule_does_not_conform() -> None:
    circular = b"""
- { derive: Loop, for: IfcBeam, value: self.Loop }
- { id: own, for: IfcBeam, require: Loop, message: m }
"""
    report = ifclint.check(FRAME, rules=circular)
    assert (report.conforms, report.requirements) == (False, "undecided")
    assert list(report.undecided) == ["own"]


def test_no_selection_hides_a_broken_record() -> None:
    broken = FRAME.read_bytes().replace(b"'C-1'", b"'C-1' ?")
    assert ifclint.check(FRAME, select="where").conforms
    assert not ifclint.check(broken, select="where").conforms


def test_a_diff_is_the_commands() -> None:
    comparison = ifclint.diff(FRAME, FAULTY, data="all")
    assert (comparison.same, comparison.passed) == (False, False)
    assert comparison.text == command("diff", FRAME, FAULTY, "--with", "all").decode()
    moved = [difference for difference in comparison.differences if difference.old]
    assert "IfcColumn" in {difference.old.entity for difference in moved}
    assert all(difference.message for difference in comparison.differences)


def test_a_diff_takes_a_tolerance_and_accepts_changes() -> None:
    rounder = FRAME.read_bytes().replace(b"200.,100.,20.)", b"200.,100.,20.5)")
    assert not ifclint.diff(FRAME, rounder).same
    assert ifclint.diff(FRAME, rounder, tolerance=0.01).same
    renamed = FRAME.read_bytes().replace(b"'C-1'", b"'C-9'")
    assert not ifclint.diff(FRAME, renamed).passed
    assert ifclint.diff(FRAME, renamed, accept="renamed").passed


def test_a_diff_covers_data_and_names_what_is_left_out() -> None:
    weaker = FRAME.read_bytes().replace(b"'R30'", b"'R15'")
    whole, shapes = ifclint.diff(FRAME, weaker), ifclint.diff(FRAME, weaker, data="none")
    assert (whole.same, whole.not_compared) == (False, ())
    assert shapes.same
    assert "properties" in shapes.not_compared
    assert whole.render("xlsx").startswith(b"PK")


def test_a_diff_can_demand_stable_ids() -> None:
    renewed = FRAME.read_bytes().replace(b"'0Ten5", b"'1Ten5")
    assert ifclint.diff(FRAME, renewed).same
    differences = ifclint.diff(FRAME, renewed, stable_ids=True).differences
    assert [difference.change for difference in differences] == ["renewed"]


@pytest.mark.parametrize("content", [b"", b"hello", FRAME.read_bytes()[:2000]])
def test_a_damaged_model_never_passes(content: bytes) -> None:
    assert not ifclint.check(content).conforms
    assert not ifclint.diff(FRAME, content).passed


@pytest.mark.parametrize(
    ("model", "options", "cause"),
    [
        ("missing.ifc", {}, "missing.ifc"),
        (FRAME, {"select": "wehre"}, "where"),
        (FRAME, {"select": "where", "ignore": "where"}, "also ignored"),
        (FRAME, {"ids": b"<html/>"}, "requirements-1.ids"),
        (FRAME, {"rules": b"- id: [1"}, "rules-1.yaml"),
        (FRAME, {"rules": RULE.replace(b"Name ==", b"self['Nmae'] ==")}, "Nmae"),
    ],
)
def test_bad_arguments_name_their_cause(model, options, cause: str) -> None:
    with pytest.raises(ifclint.Error, match=cause):
        ifclint.check(model, **options)


def test_easy_slips_cannot_pass() -> None:
    with pytest.raises(TypeError, match="conforms"):
        assert ifclint.check(FAULTY)
    with pytest.raises(TypeError, match="bytes"):
        ifclint.check(FAULTY.read_text())


def test_other_threads_run_during_a_check() -> None:
    points = "".join(f"#{n}=IFCCARTESIANPOINT((0.,0.,{n}.));\n" for n in range(10_000, 400_000))
    model = FRAME.read_text().replace("DATA;\n", f"DATA;\n{points}").encode()
    worker = threading.Thread(target=ifclint.check, args=[model])
    moments = [time.monotonic()]
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        moments.append(time.monotonic())
    longest_wait = max(later - earlier for earlier, later in itertools.pairwise(moments))
    assert longest_wait < (moments[-1] - moments[0]) / 2


def conforms(path: Path) -> bool:
    return ifclint.check(path).conforms


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")
def test_a_process_forked_after_a_check_can_check() -> None:
    assert conforms(FRAME)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(conforms, [FRAME, FAULTY]).get(timeout=60) == [True, False]
