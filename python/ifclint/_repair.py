"""The result of `fix`. Its fields are read from the command's JSON."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NoReturn

from . import _native
from ._inputs import Path


@dataclass(frozen=True)
class Fix:
    """One kind of fix. `instances` has the numbers after `#` of its findings, by their rule.

    `reason` says why it was withheld, if it was.
    """

    title: str
    safe: bool
    count: int
    instances: Mapping[str, list[int | None]] = field(hash=False)
    reason: str | None = None


class Repair:
    """A repaired copy of a model, and the account of it."""

    def __init__(self, native: _native.Repair) -> None:
        self._native = native
        self._copy: str | None = None

    @cached_property
    def _json(self) -> Any:
        return json.loads(self.render("json"))

    @property
    def changed(self) -> bool:
        """Whether any fix was made."""
        return bool(self._json["changed"])

    @property
    def conforms(self) -> bool:
        """Whether the copy has no error, and no rule is undecided about one."""
        return bool(self._json["conforms"])

    @property
    def repaired(self) -> tuple[Fix, ...]:
        """The fixes that were made."""
        return tuple(Fix(**entry) for entry in self._json["repaired"])

    @property
    def unsafe(self) -> tuple[Fix, ...]:
        """Those that `unsafe=True` would try."""
        return tuple(Fix(**entry) for entry in self._json["unsafe"])

    @property
    def withheld(self) -> tuple[Fix, ...]:
        """Those that were tried, and would have done harm."""
        return tuple(Fix(**entry) for entry in self._json["withheld"])

    @cached_property
    def content(self) -> bytes:
        """The copy, which is zipped if the model was. `check` takes it."""
        return self._native.content()

    def save(self, path: Path) -> None:
        """Writes the copy, over any file but an input. An `.ifczip` is zipped."""
        self._native.save(path)
        self._copy = os.fspath(path)

    def render(self, format: Literal["text", "json", "diff"]) -> bytes:
        """What the command prints in this format."""
        return self._native.render(format, self._copy)

    @property
    def text(self) -> str:
        """What the command prints."""
        return self.render("text").decode()

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        outcome = f"changed={self.changed} conforms={self.conforms}"
        return f"<ifclint.Repair {self._json['path']!r} {outcome}>"

    def __bool__(self) -> NoReturn:
        # Otherwise `assert ifclint.fix(model)` would pass whatever is left.
        raise TypeError("a repair is neither true nor false; ask for `.conforms` or `.changed`")
