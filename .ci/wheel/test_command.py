"""The wheel as it is installed: its command, its tag, its types and its manual."""

import re
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import ifclint
import pytest


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def test_there_is_no_rust_here() -> None:
    assert shutil.which("cargo") is None
    assert Path(ifclint.__file__).is_relative_to(sys.prefix)


def test_one_wheel_serves_every_python_and_needs_nothing() -> None:
    distribution = metadata.distribution("ifclint")
    assert "Tag: cp310-abi3-" in (distribution.read_text("WHEEL") or "")
    assert not distribution.requires
    assert {"LICENSE-APACHE", "LICENSE-MIT"} <= {file.name for file in distribution.files or []}


@pytest.mark.parametrize("command", [["ifclint"], [sys.executable, "-m", "ifclint"]])
@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("check frame.ifc", 0, "frame.ifc conforms to IFC4"),
        ("check frame-faulty.ifc", 1, "corner radius 60 mm does not fit"),
        ("check missing.ifc", 2, "missing.ifc"),
        ("check --unknown", 2, "Usage: ifclint check"),
        ("--version", 0, f"ifclint {ifclint.__version__}"),
    ],
)
def test_the_command_gives_its_status(
    command: list[str], arguments: str, status: int, words: str
) -> None:
    finished = run(*command, *arguments.split())
    assert finished.returncode == status
    assert words in finished.stdout + finished.stderr


def test_the_stub_describes_the_native_part() -> None:
    finished = run(sys.executable, "-m", "mypy.stubtest", "ifclint._native")
    assert finished.returncode == 0, finished.stdout


def test_a_type_checker_sees_the_types(tmp_path: Path) -> None:
    script = tmp_path / "script.py"
    script.write_text("import ifclint\nrule: int = ifclint.check('a.ifc').findings[0].rule\n")
    assert 'expression has type "str"' in run(sys.executable, "-m", "mypy", script).stdout


def examples() -> list[str]:
    return re.findall(r"```python\n(.*?)```", Path("python.md").read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize(("model", "status"), [("frame.ifc", 0), ("frame-faulty.ifc", 1)])
def test_the_manuals_pytest_judges_an_exporter(tmp_path: Path, model: str, status: int) -> None:
    [example] = [text for text in examples() if "def test_" in text]
    assert len(example.splitlines()) == 3
    exporter = f"export_model = lambda: ifcopenshell.open({model!r})"
    (tmp_path / "test_export.py").write_text(f"import ifclint, ifcopenshell\n{exporter}\n{example}")
    finished = run(sys.executable, "-m", "pytest", tmp_path / "test_export.py")
    assert finished.returncode == status, finished.stdout
    assert ("corner radius 60 mm" in finished.stdout) == bool(status)


def test_the_manuals_other_examples_run() -> None:
    script = "".join(text for text in examples() if "def test_" not in text)
    finished = run(sys.executable, "-X", "utf8", "-c", script)
    assert finished.returncode == 0, finished.stderr
    assert "IfcRoundedRectangleProfileDef.ValidRadius" in finished.stdout
