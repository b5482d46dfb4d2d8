#!/usr/bin/env python3
"""Time the web page beside the command on one thread, and print a Markdown table.

usage: benchmark_page.py IFCLINT PAGE MODEL... [--runs N]

Both check with the `quality` layer and make the HTML report. The page is timed from the choice of
the file until the report is put in its frame, in a new Chromium each time. Needs Playwright.
"""

import argparse
import os
import shutil
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmark import measure
from playwright.sync_api import sync_playwright


def time_page(page_file: Path, model: Path) -> float:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(page_file.resolve().as_uri())
        with page.expect_file_chooser() as dialog:
            page.click("#choose")
        started = time.perf_counter()
        dialog.value.set_files(model)
        page.locator("#result iframe").wait_for(state="attached", timeout=600_000)
        return time.perf_counter() - started


def time_command(ifclint: str, model: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        options = ["--extend-select", "quality", "--output", f"{folder}/report.html"]
        return measure([ifclint, "check", str(model), *options])[0]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("ifclint")
    parser.add_argument("page", type=Path)
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    os.environ["RAYON_NUM_THREADS"] = "1"
    print("| Model | The command | The page | Times as long |\n|---|---|---|---|")
    for model in arguments.models:
        rounds = [
            (time_command(arguments.ifclint, model), time_page(arguments.page, model))
            for _ in range(arguments.runs)
        ]
        command, page = map(median, zip(*rounds, strict=True))
        print(f"| {model.name} | {command:.1f} s | {page:.1f} s | {page / command:.1f} |")


if __name__ == "__main__":
    main()
