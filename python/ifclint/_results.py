"""Results as objects. Their fields are those of the command's JSON, from which they are read."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, NoReturn, TypeVar, cast

from . import _native
from ._inputs import Path

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Conformance = Literal["conforms", "does-not-conform", "undecided", "not-checked"]
ReportFormat = Literal["text", "concise", "json", "junit", "sarif", "github", "html", "bcf", "xlsx"]
DiffFormat = Literal["text", "json", "svg", "html", "bcf", "xlsx"]
GeometryFormat = Literal["text", "json", "svg", "glb"]
RunFormat = Literal["text", "json", "html", "junit", "sarif", "github"]
CertificateFormat = Literal["text", "markdown", "json", "html"]
TaskSheetFormat = Literal["text", "markdown", "html"]
Format = TypeVar("Format", bound=str)


@dataclass(frozen=True)
class Element:
    """A part of the building, as a modeller knows it."""

    global_id: str | None
    entity: str
    name: str | None
    storey: str | None


@dataclass(frozen=True)
class Finding:
    """One fault. `instance` is the number after `#`, and `elements` are the first 100 affected.

    It is `known` if the baseline lists it, and `waived` if a waiver accepts it. `fixed_by` says
    which fixes of `fix` can repair it.
    """

    rule: str
    layer: str
    severity: Literal["error", "warning"]
    headline: str
    message: str
    help: str
    mended_by: str
    instance: int | None
    entity: str | None
    line: int | None
    column: int | None
    elements: tuple[Element, ...]
    known: bool = False
    fixed_by: Literal["safe", "unsafe"] | None = None
    waived: bool = False


@dataclass(frozen=True)
class Specification:
    """How the model fared against one specification of an IDS."""

    name: str
    rule: str
    status: str
    summary: str
    applicable: int
    failed: tuple[int, ...]


@dataclass(frozen=True)
class Difference:
    """One change. `change` is its kind, such as "moved", and `diff` shows it in a golden's text."""

    change: str
    accepted: bool
    message: str
    diff: str
    old: Element | None
    new: Element | None


@dataclass(frozen=True)
class Problem:
    """One way in which a `test` failed. `kind` is such as "false-alarm" or "changed-geometry"."""

    test: str
    kind: str
    message: str
    rule: str | None
    instance: int | None
    line: int | None


@dataclass(frozen=True)
class CaseResult:
    """How one task came out in one schema. `grade` is such as "passed" or "wrong-shape".

    `criteria` has "passed", "failed" or "not-checked" for "validity", "view", "shape" and "data".
    """

    id: str
    title: str
    schema: str | None
    grade: str
    reasons: tuple[str, ...]
    criteria: Mapping[str, str] = field(hash=False)


Record = TypeVar("Record", bound="DataclassInstance")


def record(kind: type[Record], entry: dict[str, Any], **replaced: Any) -> Record:
    values: dict[str, Any] = {it.name: entry.get(it.name) for it in fields(kind)}
    return kind(**(values | replaced))


class Result(Generic[Format]):
    def __init__(self, native: _native.Outcome) -> None:
        self._native = native

    def render(self, format: Format) -> bytes:
        """What the command writes in this format."""
        return self._native.render(format)

    def save(self, path: Path, format: Format | None = None) -> None:
        """Writes a file, by default in the format that its extension implies."""
        self._native.save(path, format)

    @cached_property
    def text(self) -> str:
        """What the command prints."""
        return self._native.render("text").decode()

    @cached_property
    def _json(self) -> Any:
        return json.loads(self._native.render("json"))

    def __str__(self) -> str:
        return self.text

    def __bool__(self) -> NoReturn:
        # Otherwise `assert ifclint.check(model)` would pass whatever was found.
        raise TypeError("a result is neither true nor false; ask for `.conforms` or `.passed`")


class Report(Result[ReportFormat]):
    """What `check` has found. It holds the model in memory for as long as it lives."""

    @property
    def _file(self) -> Any:
        return self._json["files"][0]

    @property
    def name(self) -> str:
        """The model as reports call it."""
        return str(self._file["path"])

    @property
    def conforms(self) -> bool:
        """Whether no selected rule, yours included, found an error or is undecided about one."""
        return bool(self._file["conforms"])

    @property
    def passed(self) -> bool:
        """Whether the command would exit with 0. It heeds baseline, waivers and `deny_warnings`."""
        return self._native.check_passes()

    @property
    def standard(self) -> Conformance:
        """The verdict of the standard alone."""
        return cast(Conformance, self._file["standard"])

    @property
    def requirements(self) -> Conformance:
        """The verdict of your own rules and IDS files."""
        return cast(Conformance, self._file["requirements"])

    @property
    def schema(self) -> str | None:
        """The schema that the model was checked against; none if it is not IFC."""
        return cast(str | None, self._file["schema"])

    @property
    def undecided(self) -> dict[str, str]:
        """The rules that could not be evaluated everywhere, each with the reason."""
        return {doubt["rule"]: doubt["reason"] for doubt in self._file["undecided"]}

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """Errors first, then by layer, then in file order."""
        elements = {
            global_id: record(Element, entry, global_id=global_id)
            for global_id, entry in self._file["elements"].items()
        }
        return tuple(
            record(
                Finding,
                entry,
                elements=tuple(elements[key] for key in entry["elements"]),
                known=entry.get("known", False),
                waived="waiver" in entry,
                fixed_by=entry.get("fix") and ("safe" if entry["fix"]["safe"] else "unsafe"),
            )
            for entry in self._file["findings"]
        )

    @property
    def fixed(self) -> dict[str, int]:
        """For each rule, how many findings the baseline lists that the model no longer has."""
        counts: dict[str, int] = {}
        for entry in self._file["mended"]:
            counts[entry["rule"]] = counts.get(entry["rule"], 0) + entry["count"]
        return counts

    @cached_property
    def specifications(self) -> tuple[Specification, ...]:
        """In the order of the IDS files."""
        entries = self._file["specifications"]
        return tuple(record(Specification, it, failed=tuple(it["failed"])) for it in entries)

    def __repr__(self) -> str:
        verdicts = f"standard={self.standard!r} requirements={self.requirements!r}"
        return f"<ifclint.Report {self.name!r} {verdicts} findings={len(self.findings)}>"


class Comparison(Result[DiffFormat]):
    """What `diff` has found."""

    @property
    def same(self) -> bool:
        """Whether there is no difference at all."""
        return bool(self._json["same"])

    @property
    def passed(self) -> bool:
        """Whether every difference is of a kind that was accepted."""
        return bool(self._json["passed"])

    @property
    def not_compared(self) -> tuple[str, ...]:
        """The kinds of data that `data` or a golden has left out."""
        return tuple(self._json["not_compared"])

    @cached_property
    def differences(self) -> tuple[Difference, ...]:
        """The gravest first."""

        def side(entry: dict[str, Any] | None) -> Element | None:
            return record(Element, entry) if entry else None

        entries = self._json["differences"]
        return tuple(
            record(Difference, it, old=side(it["old"]), new=side(it["new"])) for it in entries
        )

    def __repr__(self) -> str:
        return f"<ifclint.Comparison passed={self.passed} differences={len(self.differences)}>"


class Geometry(Result[GeometryFormat]):
    """What `geometry` has read. Its `text` is the golden. It holds the model in memory."""

    @cached_property
    def damage(self) -> tuple[str, ...]:
        """What could not be read of the model. If there is any, `save` refuses."""
        return tuple(self._native.damage())


class Run(Result[RunFormat]):
    """What `test` has found."""

    @property
    def passed(self) -> bool:
        """Whether every test passed."""
        return bool(self._json["passed"])

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """Those of the cases by path, and then those of the rules' examples."""
        tests = self._json["tests"]
        return tuple(
            record(Problem, it, test=test["name"]) for test in tests for it in test["problems"]
        )

    @property
    def notes(self) -> tuple[tuple[str, str], ...]:
        """What was not compared, or is worth knowing, each after the name of its case."""
        return tuple((test["name"], note) for test in self._json["tests"] for note in test["notes"])

    @property
    def blessed(self) -> tuple[str, ...]:
        """The files that were written."""
        return tuple(name for test in self._json["tests"] for name in test["blessed"])

    def __repr__(self) -> str:
        return f"<ifclint.Run passed={self.passed} problems={len(self.problems)}>"


class Certificate(Result[CertificateFormat]):
    """What `certify` has found."""

    @property
    def passed(self) -> bool:
        """Whether every case passed."""
        return bool(self._json["passed"])

    @cached_property
    def cases(self) -> tuple[CaseResult, ...]:
        """By schema, and then in the suite's order."""
        entries = self._json["cases"]
        return tuple(
            record(
                CaseResult,
                it,
                reasons=tuple(it["reasons"]),
                criteria={name: own["outcome"] for name, own in it["criteria"].items()},
            )
            for it in entries
        )

    def __repr__(self) -> str:
        return f"<ifclint.Certificate passed={self.passed} cases={len(self.cases)}>"


class TaskSheet(Result[TaskSheetFormat]):
    """What an exporter must export for a suite."""
