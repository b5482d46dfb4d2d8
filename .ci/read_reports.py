"""Validate the SARIF samples against the published schema, and read the JUnit ones back."""

import json
import sys
from pathlib import Path
from typing import Any

import jsonschema
from junitparser import JUnitXml


def require_what_github_does(run: dict[str, Any]) -> None:
    """Code scanning requires fields that the schema leaves optional."""
    for rule in run["tool"]["driver"]["rules"]:
        for field in ("shortDescription", "fullDescription", "help"):
            assert rule[field]["text"], f"{rule['id']} has no {field}"
    for result in run["results"]:
        region = result["locations"][0]["physicalLocation"]["region"]
        assert region.keys() >= {"startLine", "startColumn", "endLine", "endColumn"}, region


def main() -> None:
    schema = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    logs, suites = (sorted(Path("reports").glob(kind)) for kind in ("*.sarif", "*.junit.xml"))
    assert logs and suites, "reports/ lacks a sample"
    for log in logs:
        sarif = json.loads(log.read_text(encoding="utf-8"))
        jsonschema.validate(sarif, schema)
        for run in sarif["runs"]:
            require_what_github_does(run)
    for path in suites:
        report = JUnitXml.fromfile(str(path))
        cases = [case for suite in report for case in suite]
        assert len(cases) == report.tests > 0, f"{path} miscounts its tests"
        assert sum(case.is_failure for case in cases) == report.failures, f"{path} miscounts"
    print(f"read {len(logs)} SARIF and {len(suites)} JUnit reports")


if __name__ == "__main__":
    main()
