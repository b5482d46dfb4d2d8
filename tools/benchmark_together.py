#!/usr/bin/env python3
"""Measure `ifclint check --together`, and print a Markdown table.

usage: benchmark_together.py IFCLINT peer PYTHON MODEL... [--runs N]
       benchmark_together.py IFCLINT growth [--elements N] [--runs N]
       benchmark_together.py IFCLINT memory MODEL... [--megabytes N] [--runs N]

peer    times it beside the ifcclash that PYTHON has. That gets a clash set for each pair of models,
        in intersection mode with a tolerance of 10 mm, and writes JSON.
growth  times it on generated deliveries of N and of 10 N elements, on many storeys and on one.
memory  gives its peak memory on copies of the models' building, side by side.

Times and memory are taken as benchmark.py takes them.
"""

import argparse
import json
import subprocess
import tempfile
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from benchmark import race
from model_delivery import write_delivery
from repeat_delivery import repeat_delivery

# The first is the heads.
Rows = Iterator[list[str]]

TOLERANCE_METRES = 0.01
LAYOUTS = {"Many storeys": False, "One storey": True}


def together(ifclint: str, models: list[Path], *flags: str) -> list[str]:
    return [ifclint, "check", "--together", *map(str, models), *flags]


def count_clashes(ifclint: str, models: list[Path]) -> int:
    """Call it after all measuring: a child's peak memory is never below that of this process."""
    command = together(ifclint, models, "--select", "coordination.clash", "--format", "json")
    report = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)
    return len(report["together"]["clashes"])


def size_of(models: list[Path]) -> int:
    return sum(model.stat().st_size for model in models)


def megabytes(size: float) -> str:
    return f"{size / 1e6:.{0 if size > 1e7 else 1}f} MB"


def clash_set(one: Path, other: Path) -> dict[str, object]:
    return {
        "name": f"{one.name} against {other.name}",
        "a": [{"file": str(one)}],
        "b": [{"file": str(other)}],
        "mode": "intersection",
        "tolerance": TOLERANCE_METRES,
        "check_all": False,
    }


def peer_rows(arguments: argparse.Namespace, folder: Path) -> Rows:
    ifclint, models = arguments.ifclint, arguments.models
    sets, found = folder / "sets.json", folder / "found.json"
    sets.write_text(json.dumps([clash_set(*pair) for pair in combinations(models, 2)]))
    commands = {
        "ifclint": together(ifclint, models),
        "ifclint, as JSON": together(ifclint, models, "--format", "json"),
        "ifcclash": [arguments.python, "-m", "ifcclash", str(sets), "--output", str(found)],
    }
    results = race(list(commands.values()), arguments.runs)
    ours = count_clashes(ifclint, models)
    theirs = sum(len(it["clashes"]) for it in json.loads(found.read_text()))
    peers_time, _ = results[-1]
    yield ["Program", "Time", "Peak memory", "Clashes", "Times as fast"]
    for name, (took, peak), clashes in zip(commands, results, [ours, ours, theirs], strict=True):
        yield [name, f"{took:.2f} s", megabytes(peak), str(clashes), f"{peers_time / took:.1f}"]


def growth_rows(arguments: argparse.Namespace, folder: Path) -> Rows:
    ifclint, sizes = arguments.ifclint, [arguments.elements, 10 * arguments.elements]
    measured = []
    for layout, is_one_storey in LAYOUTS.items():
        small, large = (
            write_delivery(folder / layout / str(it), it, is_one_storey) for it in sizes
        )
        results = race([together(ifclint, it.models) for it in (small, large)], arguments.runs)
        measured.append((layout, large, results))
    heads = [f"{size:,} elements" for size in sizes]
    yield ["Layout", *heads, "Times as long", "The larger's size", "Its peak memory", "Its clashes"]
    for layout, large, [(short, _), (long, peak)] in measured:
        cells = [layout, f"{short:.2f} s", f"{long:.2f} s", f"{long / short:.1f}"]
        clashes = f"{count_clashes(ifclint, large.models)} of {large.clashes}"
        yield [*cells, megabytes(size_of(large.models)), megabytes(peak), clashes]


def memory_rows(arguments: argparse.Namespace, folder: Path) -> Rows:
    models = repeat_delivery(arguments.models, arguments.megabytes * 1e6, folder)
    [(took, peak)] = race([together(arguments.ifclint, models)], arguments.runs)
    size, clashes = size_of(models), count_clashes(arguments.ifclint, models)
    yield ["Size", "Time", "Peak memory", "Times the size", "Clashes"]
    yield [megabytes(size), f"{took:.1f} s", megabytes(peak), f"{peak / size:.1f}", str(clashes)]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("ifclint")
    measures = parser.add_subparsers(required=True, dest="measure", prog=parser.prog)
    peer, growth, memory = map(measures.add_parser, ["peer", "growth", "memory"])
    peer.add_argument("python")
    peer.add_argument("models", nargs="+", type=Path)
    growth.add_argument("--elements", type=int, default=6000)
    memory.add_argument("models", nargs="+", type=Path)
    memory.add_argument("--megabytes", type=float, default=200)
    for measure, rows_of in [(peer, peer_rows), (growth, growth_rows), (memory, memory_rows)]:
        measure.add_argument("--runs", type=int, default=3)
        measure.set_defaults(rows_of=rows_of)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        heads, *rows = arguments.rows_of(arguments, Path(folder))
    for cells in [heads, ["---"] * len(heads), *rows]:
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
