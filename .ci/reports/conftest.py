"""What the tests of both formats share: the binary, and a model with awkward names."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[2]
NAMES = ROOT / "tests/models/names.ifc"
# The rules that the model was written to break.
SELECT = ["--select", "IfcRoundedRectangleProfileDef.*,SWE001,profile"]
MARKUP = "</script><img src=x onerror=alert(1)>"
GERMAN, FRENCH, CHINESE = "Stütze Süd, groß", "Poteau d'entrée", "柱子"


def global_id(instance: int) -> str:
    return f"0Names{instance}".ljust(22, "_")


def report(output: Path, *arguments: str | Path) -> Path:
    command = [os.environ["IFCLINT"], *arguments, "--output", output]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    assert finished.returncode in (0, 1), finished.stderr
    return output
