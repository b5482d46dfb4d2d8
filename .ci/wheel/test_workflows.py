"""Settings, baselines, goldens, `test` and `certify` give what the command gives."""

import shutil
import subprocess
from pathlib import Path

import ifclint
import pytest
from ifclint import test

FILES = [Path(name).resolve() for name in ["frame.ifc", "frame-faulty.ifc", "frame.ids"]]
FRAME, FAULTY, IDS = (Path(file.name) for file in FILES)


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    for file in FILES:
        shutil.copy(file, tmp_path)
    monkeypatch.chdir(tmp_path)


def command(*arguments: str | Path) -> bytes:
    return subprocess.run(["ifclint", *arguments], capture_output=True, check=False).stdout


def test_a_config_is_read_only_if_it_is_given() -> None:
    Path("ifclint.yaml").write_text("ids: frame.ids\nseverity: {where: warning}\n")
    assert not ifclint.check(FAULTY).specifications
    report = ifclint.check(FAULTY, config="ifclint.yaml")
    assert report.specifications
    assert report.render("json") == command("check", FAULTY, "--format", "json")
    assert ifclint.check(FAULTY, config="ifclint.yaml", select="where").passed
    assert not ifclint.check(
        FAULTY, config="ifclint.yaml", select="where", deny_warnings=True
    ).passed


def test_the_built_in_rules_can_be_left_out() -> None:
    assert ifclint.check(FAULTY, default_rules=False).passed


def test_a_baseline_is_the_commands() -> None:
    assert ifclint.check(FAULTY, write_baseline="ours.json").passed
    command("check", FAULTY, "--write-baseline", "theirs.json")
    assert Path("ours.json").read_bytes() == Path("theirs.json").read_bytes()
    report = ifclint.check(FAULTY, baseline="ours.json")
    assert (report.passed, report.conforms) == (True, False)
    assert {finding.known for finding in report.findings} == {True}
    assert not ifclint.check(FAULTY, baseline="ours.json", ids=IDS).passed


def test_a_report_is_a_baseline_and_a_waiver_accepts_a_fault() -> None:
    rule = "IfcRoundedRectangleProfileDef.ValidRadius"
    ifclint.check(FAULTY).save("last.html")
    assert ifclint.check(FRAME, baseline="last.html").fixed[rule] == 1
    Path("waivers.yaml").write_text(f"waivers: [{{rule: {rule}, reason: Ordered, author: Client}}]")
    report = ifclint.check(FAULTY, waivers="waivers.yaml")
    assert (report.passed, report.conforms) == (True, False)
    assert [it.rule for it in report.findings if it.waived] == [rule]


@pytest.mark.parametrize("format", ["text", "json", "svg", "glb"])
def test_a_geometry_is_the_commands(format) -> None:
    printed = command("geometry", FRAME, "--with", "all", "--format", format)
    assert ifclint.geometry(FRAME, data="all").render(format) == printed


def test_a_damaged_model_does_not_replace_its_golden() -> None:
    ifclint.geometry(FRAME).save("frame.golden")
    damaged = ifclint.geometry(FRAME.read_bytes()[:2000])
    assert damaged.damage
    with pytest.raises(ifclint.Error, match="damaged"):
        damaged.save("frame.golden")
    assert ifclint.diff("frame.golden", FRAME).same


def test_a_corpus_is_blessed_and_then_holds_an_export_to_it() -> None:
    assert test(FRAME, bless=True).blessed == ("frame.case.yaml", "frame.golden")
    assert test([FRAME]).passed
    shutil.copy(FAULTY, FRAME)
    run = test(FRAME)
    assert not run.passed
    assert ("frame.ifc", "false-alarm") in {(it.test, it.kind) for it in run.problems}
    assert run.render("junit") == command("test", FRAME, "--format", "junit")


def test_exports_can_lie_apart_from_their_cases() -> None:
    export = Path("build", FRAME)
    export.parent.mkdir()
    shutil.copy(FRAME, export)
    assert len(test("cases", exports="build", bless=True).blessed) == 2
    export.write_bytes(FRAME.read_bytes().replace(b"'0Ten5", b"'1Ten5"))
    assert not test("cases", exports="build", stable_ids=True).passed
    export.write_bytes(FRAME.read_bytes().replace(b"'R30'", b"'R15'"))
    assert not test("cases", exports="build").passed
    shapes = test("cases", exports="build", data="none")
    assert shapes.passed
    assert [note for _, note in shapes.notes] == ["Only shapes were compared, and no data."]


def test_a_certificate_and_its_tasks_are_the_commands() -> None:
    certificate = ifclint.certify("profiles", ".")
    assert not certificate.passed
    assert {case.grade for case in certificate.cases} == {"missing"}
    assert certificate.text == command("certify", "profiles", ".").decode()
    assert ifclint.tasks("profiles").text == command("certify", "profiles").decode()


def test_a_round_trip_within_a_scope() -> None:
    (model,) = ifclint.hand_out("infrastructure", "models", topics="Bridges")
    model.write_text(model.read_text().replace("Reference models", "Copier"))
    certificate = ifclint.certify("infrastructure", "models", topics="Bridges", round_trip=True)
    assert certificate.passed
    assert certificate.cases[0].criteria["view"] == "passed"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: ifclint.check(FRAME, config="missing.yaml"), "missing.yaml"),
        (lambda: ifclint.check(FRAME, write_baseline=FRAME), "write over a model"),
        (lambda: ifclint.check(FRAME, baseline="a.json", write_baseline="b.json"), "not both"),
        (lambda: ifclint.geometry(FRAME).save(IDS, "text"), "frame.ids"),
        (lambda: test([]), "no folder or model"),
        (lambda: test(FRAME, shard="3/2"), "K/N"),
        (lambda: ifclint.certify("bilding", "."), "built-in suites"),
        (lambda: ifclint.tasks("profiles").save("tasks.json"), "no JSON form"),
    ],
)
def test_bad_arguments_name_their_cause(call, cause: str) -> None:
    with pytest.raises(ifclint.Error, match=cause):
        call()
