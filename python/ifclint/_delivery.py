"""The result of `check_together`, read from the key `together` of the command's JSON."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, cast

from ._results import Conformance, Element, Report, ReportFormat, Result, record


@dataclass(frozen=True)
class ClashingElement(Element):
    """An element with the name of its model, and its number after `#`."""

    file: str
    instance: int


@dataclass(frozen=True)
class Clash:
    """Two elements that overlap. Lengths are in metres, and places in the frame that models share.

    The first element's model has the finding. There is no `volume` if either has no closed solid.
    They are a `duplicate` if they fill the same space. There is no `status` if no rule reports it.
    """

    elements: tuple[ClashingElement, ClashingElement]
    depth: float
    volume: float | None
    point: tuple[float, float, float]
    duplicate: bool
    status: Literal["new", "known", "waived"] | None


class Delivery(Result[ReportFormat]):
    """What `check_together` has found. It holds all models while it or one of its reports lives."""

    @property
    def passed(self) -> bool:
        """Whether the command would exit with 0. It heeds baseline, waivers and `deny_warnings`."""
        return self._native.check_passes()

    @property
    def coordination(self) -> Conformance:
        """Whether the models fit each other. Their own faults, baseline and waivers have no say."""
        return cast(Conformance, self._json["together"]["coordination"])

    @cached_property
    def reports(self) -> tuple[Report, ...]:
        """One for each model that could be read, in the order given.

        A finding between two models is in the report of one of them.
        """
        return tuple(map(Report, self._native.reports()))

    @property
    def unreadable(self) -> dict[str, str]:
        """The files that could not be read, each with the reason."""
        return {file["path"]: file["reason"] for file in self._json["unreadable"]}

    @cached_property
    def clashes(self) -> tuple[Clash, ...] | None:
        """Every pair that overlaps, the deepest first. None if no rule looked for them."""
        entries = self._json["together"]["clashes"]
        return None if entries is None else tuple(map(_clash, entries))

    def __repr__(self) -> str:
        verdicts = f"passed={self.passed} coordination={self.coordination!r}"
        return f"<ifclint.Delivery {verdicts} reports={len(self.reports)}>"


def _clash(entry: dict[str, Any]) -> Clash:
    elements = tuple(record(ClashingElement, it) for it in entry["elements"])
    return record(Clash, entry, elements=elements, point=tuple(entry["point"]))
