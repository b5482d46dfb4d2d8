"""dist/ifclint.exe under Wine."""

import json
import os
import shutil
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest
from conftest import CHINESE, FAULTY, FRAME, GERMAN, IDS, NAMES, ROOT, report

Finished = subprocess.CompletedProcess[bytes]
Windows = Callable[..., Finished]


@pytest.fixture(scope="session")
def wine(tmp_path_factory: pytest.TempPathFactory) -> Iterator[dict[str, str]]:
    """The environment of a Wine of our own."""
    prefix = tmp_path_factory.mktemp("wine")
    environment = os.environ | {
        "WINEPREFIX": str(prefix),
        "WINEDEBUG": "-all",
        # Otherwise it offers to download .NET and a browser.
        "WINEDLLOVERRIDES": "mscoree,mshtml=",
        "LC_ALL": "C.UTF-8",
    }
    subprocess.run(["wineserver", "--persistent"], env=environment, check=True)
    subprocess.run(["wineboot", "--init"], env=environment, check=True)
    library = prefix / "drive_c/windows/system32/bcryptprimitives.dll"
    if not library.exists():
        source = Path(__file__).with_name("process_prng.c")
        subprocess.run(["x86_64-w64-mingw32-gcc", "-shared", source, "-o", library], check=True)
    yield environment
    subprocess.run(["wineserver", "--kill"], env=environment, check=True)


@pytest.fixture
def windows(wine: dict[str, str], tmp_path: Path) -> Windows:
    def run(*arguments: str, folder: Path = tmp_path) -> Finished:
        command = ["wine", ROOT / "dist/ifclint.exe", *arguments]
        return subprocess.run(command, cwd=folder, env=wine, capture_output=True, check=False)

    return run


@pytest.fixture
def project(tmp_path: Path) -> Path:
    folder = tmp_path / "Büro Müller"
    (folder / "2. Stock").mkdir(parents=True)
    shutil.copy(FRAME, folder / "Träger Süd.ifc")
    shutil.copy(FAULTY, folder / "2. Stock/STÜTZE ß.IFC")
    shutil.copy(IDS, folder / "Anforderungen für alle.ids")
    return folder


def test_the_corpus_passes(windows: Windows) -> None:
    finished = windows("test", "corpus", folder=ROOT)
    assert finished.returncode == 0, finished.stdout.decode()


def test_the_report_is_that_of_linux(windows: Windows, tmp_path: Path) -> None:
    shutil.copy(NAMES, tmp_path)
    ours = json.loads(windows("check", NAMES.name, "--format", "json").stdout)
    theirs = report(tmp_path / "linux.json", "check", NAMES.name, folder=tmp_path)
    assert ours == json.loads(theirs.read_bytes())


@pytest.mark.parametrize(
    ("pattern", "verdicts"),
    [
        (r"Büro Müller\*.ifc", {"Träger Süd.ifc": True}),
        (r"B?ro*\2. Stock\stütze*.ifc", {"STÜTZE ß.IFC": False}),
        (r"**\*.ifc", {"Träger Süd.ifc": True, "STÜTZE ß.IFC": False}),
        (r".\Büro Müller\Tr*", {"Träger Süd.ifc": True}),
        (r"{drive}\Büro Müller\*.ifc", {"Träger Süd.ifc": True}),
    ],
)
def test_wildcards_are_expanded(
    windows: Windows, project: Path, pattern: str, verdicts: dict[str, bool]
) -> None:
    drive = "Z:" + str(project.parent).replace("/", "\\")
    finished = windows("check", pattern.format(drive=drive), "--format", "json")
    files = json.loads(finished.stdout)["files"]
    assert {Path(file["path"]).name: file["conforms"] for file in files} == verdicts
    assert finished.returncode == (0 if all(verdicts.values()) else 1)


def test_a_wildcard_that_matches_nothing_is_no_pass(windows: Windows) -> None:
    finished = windows("check", "*.ifc")
    assert finished.returncode == 2
    assert b"*.ifc" in finished.stderr


def test_names_may_have_umlauts_and_spaces(windows: Windows, project: Path) -> None:
    arguments = [r"2. Stock\STÜTZE ß.IFC", "--ids", "Anforderungen für alle.ids"]
    outputs = [f"Prüfbericht 1.{extension}" for extension in ("html", "bcf", "xlsx")]
    flags = [f"--output={name}" for name in outputs]
    windows("check", "missing.ifc", *flags, folder=project)
    assert "missing.ifc" in (project / outputs[0]).read_text()
    finished = windows("check", *arguments, *flags, folder=project)
    assert finished.returncode == 1, finished.stderr
    assert "STÜTZE ß.IFC does not meet your requirements" in finished.stdout.decode()
    assert "STÜTZE ß.IFC" in (project / outputs[0]).read_text()
    assert [(project / name).read_bytes()[:2] for name in outputs[1:]] == [b"PK", b"PK"]


@pytest.mark.parametrize(
    ("console", "encoding"),
    [("cp437", "utf-16"), ("cp850", "utf-16"), ("cp936", "utf-16"), ("cp850", "utf-8")],
)
def test_a_golden_survives_powershells_redirection(
    windows: Windows, tmp_path: Path, console: str, encoding: str
) -> None:
    """`>` decodes in the console's code page. It writes UTF-16, and from PowerShell 6 on UTF-8."""
    shutil.copy(NAMES, tmp_path / "model.ifc")
    printed = windows("geometry", "model.ifc", "--with", "all").stdout
    lines = printed.decode(console, errors="replace").splitlines()
    golden = tmp_path / "model.golden"
    golden.write_text("".join(f"{line}\n" for line in lines), encoding, newline="\r\n")
    unchanged = windows("diff", "model.golden", "model.ifc", "--with", "all")
    assert unchanged.returncode == 0, unchanged.stdout.decode()

    changed = NAMES.read_text().replace("\\X2\\67F15B50\\X0\\", "Pillar")
    (tmp_path / "model.ifc").write_text(changed)
    renamed = windows("diff", "model.golden", "model.ifc").stdout.decode()
    assert CHINESE in renamed
    assert GERMAN not in renamed
