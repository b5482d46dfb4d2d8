"""Validate the SARIF samples against the published schema, and read the JUnit ones back."""

import json
import sys
from pathlib import Path

import jsonschema
from junitparser import JUnitXml


def main() -> None:
    schema = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    logs, suites = (sorted(Path("reports").glob(kind)) for kind in ("*.sarif", "*.junit.xml"))
    assert logs and suites, "reports/ lacks a sample"
    for log in logs:
        jsonschema.validate(json.loads(log.read_text(encoding="utf-8")), schema)
    for path in suites:
        report = JUnitXml.fromfile(str(path))
        cases = [case for suite in report for case in suite]
        assert len(cases) == report.tests > 0, f"{path} miscounts its tests"
        assert sum(case.is_failure for case in cases) == report.failures, f"{path} miscounts"
    print(f"read {len(logs)} SARIF and {len(suites)} JUnit reports")


if __name__ == "__main__":
    main()
