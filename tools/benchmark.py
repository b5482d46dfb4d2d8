#!/usr/bin/env python3
"""Time ifclint on models, beside a peer validator if one is given, and print a Markdown table.

usage: benchmark.py IFCLINT MODEL... [--runs N]
                    [--peer BINARY | --mesher COMMAND | --ids FILE | --extras | --quality | --diff
                     | --fix]

The peer is called as `BINARY 2x3|4|4x3 MODEL`. With a mesher, `geometry` is timed instead,
beside `COMMAND MODEL`. With an IDS, `check --select ids` is timed, beside ifctester for the models
under 10 MB. With --extras, reports are timed beside the plain commands, and with --quality,
`check` without and with that layer beside `geometry`. That always runs `--with none`. With --diff,
each model is compared with itself, whole and by its shapes alone. With --fix, `check` is timed
beside `fix`, without and with --unsafe.
The commands take turns, so that a busy spell slows them alike. Each time is the median, from start
to exit; memory is the peak resident size. Needs a Unix.
benchmark_together.py measures `check --together`, and benchmark_page.py the web page.
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

CORE_LAYERS = "syntax,schema,where"
MAX_IFCTESTER_BYTES = 10_000_000


def measure(command: list[str]) -> tuple[float, int]:
    """Seconds and bytes."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} failed with status {process.returncode}")
    return seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def peer_schema(model: Path) -> str:
    with model.open("rb") as file:
        declared = re.search(rb"FILE_SCHEMA\W+IFC(2X3|4X3|4)", file.read(1 << 16))
    if declared is None:
        sys.exit(f"{model} declares no supported schema")
    return declared[1].decode().lower()


def race(commands: list[list[str]], runs: int) -> list[tuple[float, int]]:
    """For each command, its median time and its peak memory."""
    rounds = [[measure(command) for command in commands] for _ in range(runs)]
    results = zip(*rounds, strict=True)
    return [(median(it[0] for it in each), max(it[1] for it in each)) for each in results]


def check_cells(ifclint: str, model: Path, peer: str | None, runs: int) -> list[str]:
    check = [ifclint, "check", str(model)]
    commands = [[*check, "--select", CORE_LAYERS], check]
    commands += [[peer, peer_schema(model), str(model)]] if peer else []
    (core, _), (every, peak), *others = race(commands, runs)
    cells = [f"{core:.3f} s", f"{every:.3f} s", f"{peak / 1e6:.0f} MB"]
    for other, _ in others:
        cells += [f"{other:.3f} s", f"{other / core:.1f}x, {other / every:.1f}x"]
    return cells


def cost_cells(commands: list[list[str]], runs: int) -> list[str]:
    results = race(commands, runs)
    return [cell for took, peak in results for cell in (f"{took:.3f} s", f"{peak / 1e6:.0f} MB")]


def geometry_cells(ifclint: str, model: Path, mesher: str, runs: int) -> list[str]:
    shapes = [ifclint, "geometry", str(model), "--with", "none"]
    return cost_cells([shapes, [*shlex.split(mesher), str(model)]], runs)


def ids_cells(ifclint: str, model: Path, ids: str, runs: int) -> list[str]:
    commands = [[ifclint, "check", str(model), "--ids", ids, "--select", "ids"]]
    if model.stat().st_size < MAX_IFCTESTER_BYTES:
        commands += [[sys.executable, "-m", "ifctester", ids, str(model)]]
    return cost_cells(commands, runs)


def extras_cells(ifclint: str, model: Path, runs: int) -> list[str]:
    check = [ifclint, "check", str(model)]
    with tempfile.TemporaryDirectory() as folder:
        page, archive = Path(folder, "report.html"), Path(folder, "report.bcf")
        reports = [[*check, "--output", str(path)] for path in (page, archive)]
        shapes = [ifclint, "geometry", str(model), "--with", "none"]
        results = race([check, shapes, *reports], runs)
        return [*(f"{took:.2f} s" for took, _ in results), f"{page.stat().st_size / 1e6:.1f} MB"]


def quality_cells(ifclint: str, model: Path, runs: int) -> list[str]:
    check, geometry = ([ifclint, command, str(model)] for command in ("check", "geometry"))
    quality, shapes = [*check, "--extend-select", "quality"], [*geometry, "--with", "none"]
    return cost_cells([check, quality, shapes], runs)


def fix_cells(ifclint: str, model: Path, runs: int) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        fix = [ifclint, "fix", str(model), "--output", str(Path(folder, "copy.ifc"))]
        return cost_cells([[ifclint, "check", str(model)], fix, [*fix, "--unsafe"]], runs)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("ifclint")
    parser.add_argument("models", nargs="+", type=Path)
    peers = parser.add_mutually_exclusive_group()
    peers.add_argument("--peer")
    peers.add_argument("--mesher")
    peers.add_argument("--ids")
    peers.add_argument("--extras", action="store_true")
    peers.add_argument("--quality", action="store_true")
    peers.add_argument("--diff", action="store_true")
    peers.add_argument("--fix", action="store_true")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    heads = ["Model", "Size", CORE_LAYERS, "Default layers", "Peak memory"]
    heads += ["Peer", "Times as fast"] if arguments.peer else []
    if arguments.mesher:
        heads[2:] = ["geometry", "Peak memory", "Mesher", "Its peak memory"]
    if arguments.ids:
        heads[2:] = ["--select ids", "Peak memory", "ifctester", "Its peak memory"]
    if arguments.extras:
        heads[2:] = ["check", "geometry", "HTML", "BCF", "The page"]
    if arguments.quality:
        heads[2:] = ["check", "Peak memory", "With quality", "Its peak", "geometry", "Its peak"]
    if arguments.diff:
        heads[2:] = ["diff", "Peak memory", "--with none", "Its peak memory"]
    if arguments.fix:
        heads[2:] = ["check", "Peak memory", "fix", "Its peak", "--unsafe", "Its peak"]
    print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    for model in arguments.models:
        cells = [model.name, f"{model.stat().st_size / 1e6:.3g} MB"]
        if arguments.mesher:
            cells += geometry_cells(arguments.ifclint, model, arguments.mesher, arguments.runs)
        elif arguments.ids:
            cells += ids_cells(arguments.ifclint, model, arguments.ids, arguments.runs)
        elif arguments.extras:
            cells += extras_cells(arguments.ifclint, model, arguments.runs)
        elif arguments.quality:
            cells += quality_cells(arguments.ifclint, model, arguments.runs)
        elif arguments.fix:
            cells += fix_cells(arguments.ifclint, model, arguments.runs)
        elif arguments.diff:
            diff = [arguments.ifclint, "diff", str(model), str(model)]
            cells += cost_cells([diff, [*diff, "--with", "none"]], arguments.runs)
        else:
            cells += check_cells(arguments.ifclint, model, arguments.peer, arguments.runs)
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
