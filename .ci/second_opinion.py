"""Has IfcOpenShell open what `fix` and `extract` make of real models, and look for new errors.

usage: second_opinion.py IFCLINT SUITES [--rules]

With --rules it runs the EXPRESS rules too, which takes many times as long.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import ifcopenshell
import ifcopenshell.validate


def complaints(path: Path, runs_rules: bool) -> set[str]:
    """The kinds of error, without the values and numbers that an edit may change."""
    ifcopenshell.open(path)
    log = ifcopenshell.validate.json_logger()  # type: ignore[no-untyped-call]
    ifcopenshell.validate.validate(str(path), log, express_rules=runs_rules)

    def kind(entry: Mapping[str, object]) -> str:
        first_line = str(entry["message"]).strip().partition("\n")[0]
        return str(entry.get("attribute") or re.sub(r"'.*'|\d+", "", first_line))

    return {kind(entry) for entry in log.statements}


def commands(ifclint: str, model: Path) -> Iterator[list[str]]:
    def answer(*words: str) -> bytes:
        command = [ifclint, *words, str(model), "--format", "json"]
        return subprocess.run(command, capture_output=True, check=False).stdout

    findings = json.loads(answer("check"))["files"][0]["findings"]
    if any("fix" in finding for finding in findings):
        yield from (["fix"], ["fix", "--unsafe"])
    for rule in sorted({it["rule"] for it in findings if it["severity"] == "error"}):
        yield from (["extract", "--rule", rule], ["extract", "--rule", rule, "--anonymise"])
    for element in json.loads(answer("geometry", "--with", "none"))["elements"][-1:]:
        yield ["extract", "--element", element["global_id"]]


def judge(ifclint: str, runs_rules: bool, model: Path) -> list[str]:
    """A line for each file that was made, which is empty if all is well."""
    lines: list[str] = []
    known: set[str] | None = None
    with tempfile.TemporaryDirectory() as folder:
        for number, words in enumerate(commands(ifclint, model)):
            made = Path(folder, f"{number}.ifc")
            command = [ifclint, *words, str(model), "--output", str(made)]
            subprocess.run(command, capture_output=True, check=False)
            found = complaints(made, runs_rules)
            if found and known is None:
                known = complaints(model, runs_rules)
            new = sorted(found - (known or set()))
            lines.append(f"{model.name}: {' '.join(words)}: {new}" if new else "")
    return lines


def main() -> None:
    ifclint, suites, *flags = sys.argv[1:]
    entries = json.loads(Path(suites, "fixes/real.fixes.json").read_text())
    models = [Path(suites, entry["model"]) for entry in entries]
    with ProcessPoolExecutor() as pool:
        judged = pool.map(partial(judge, ifclint, "--rules" in flags), models)
        lines = [line for lines in judged for line in lines]
    faults = [line for line in lines if line]
    print(*faults, f"IfcOpenShell: {len(faults)} of {len(lines)} files have a new error", sep="\n")
    sys.exit(bool(faults) or not lines)


if __name__ == "__main__":
    main()
