"""Two real writers go through each built-in suite: IfcOpenShell and web-ifc."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import BINARY, ROOT
from exporter import SUITES
from grader import certificate, failures

each_suite = pytest.mark.parametrize("suite", SUITES)


def hand_out(suite: str, folder: Path) -> None:
    subprocess.run([BINARY, "certify", suite, "--hand-out", folder], check=True)


def pass_through_web_ifc(source: Path, target: Path, *flags: str) -> None:
    command = ["node", Path(__file__).with_name("web_ifc.cjs"), source, target, *flags]
    modules = {"NODE_PATH": str(ROOT / "target/web-ifc/node_modules")}
    subprocess.run(command, env=os.environ | modules, check=True)


@each_suite
def test_ifcopenshell_passes_and_so_does_web_ifc_after_it(tmp_path: Path, suite: str) -> None:
    for task, export in SUITES[suite]():
        export.write(tmp_path / "first" / export.schema / f"{task}.ifc")
    assert failures(tmp_path / "first", suite) == {}
    pass_through_web_ifc(tmp_path / "first", tmp_path / "second")
    assert failures(tmp_path / "second", suite) == {}


@each_suite
def test_web_ifc_passes_the_round_trip(tmp_path: Path, suite: str) -> None:
    hand_out(suite, tmp_path / "models")
    pass_through_web_ifc(tmp_path / "models", tmp_path / "exports")
    assert failures(tmp_path / "exports", suite, "--round-trip") == {}


def test_the_numbers_that_web_ifc_writes_itself_are_invalid_and_hide_no_shape(
    tmp_path: Path,
) -> None:
    hand_out("profiles", tmp_path / "models")
    pass_through_web_ifc(tmp_path / "models", tmp_path / "exports", "--records")
    circle = next(
        it for it in certificate(tmp_path / "exports", "profiles")["cases"] if it["id"] == "circle"
    )
    assert '"1E-05"' in circle["findings"][0]["message"]
    assert [circle["criteria"][it]["outcome"] for it in ("validity", "shape")] == [
        "failed",
        "passed",
    ]


@each_suite
def test_the_reference_models_are_those_of_the_script(tmp_path: Path, suite: str) -> None:
    # The numbers of its records depend on what else a process has modelled.
    script = ROOT / "tools/export_with_ifcopenshell.py"
    subprocess.run([sys.executable, script, tmp_path, "--suite", suite, "--references"], check=True)
    stored = ROOT / "corpus/certification" / suite / "references"
    assert {it.name: it.read_text() for it in stored.iterdir()} == {
        it.name: it.read_text() for it in tmp_path.iterdir()
    }
