"""Models the tasks of a built-in certification suite with IfcOpenShell, in each of their schemas.

The numbers come from the task sheet; nothing is read from the suite's goldens. GlobalIds and dates
are fixed, so that one version of IfcOpenShell always writes the same bytes.
"""

import argparse
from pathlib import Path

from exporter import SUITES


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="gets a subfolder for each schema")
    parser.add_argument("--suite", choices=SUITES, default="profiles")
    parser.add_argument(
        "--references", action="store_true", help="write the suite's reference models instead"
    )
    arguments = parser.parse_args()
    for task, export in SUITES[arguments.suite]():
        if arguments.references:
            export.write_reference(arguments.folder, task)
        else:
            export.write(arguments.folder / export.schema / f"{task}.ifc")


if __name__ == "__main__":
    main()
