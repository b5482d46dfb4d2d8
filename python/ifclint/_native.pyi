import pathlib
from typing import final

from ._inputs import Options, Path, Scope, Source

__all__ = [
    "VERSION",
    "Error",
    "Outcome",
    "Repair",
    "certify",
    "check",
    "check_together",
    "diff",
    "fix",
    "geometry",
    "hand_out",
    "run_command",
    "test",
]

VERSION: str

class Error(Exception): ...

@final
class Outcome:
    @property
    def warnings(self) -> list[str]: ...
    def render(self, format: str) -> bytes: ...
    def save(self, path: Path, format: str | None) -> None: ...
    def check_passes(self) -> bool: ...
    def reports(self) -> list[Outcome]: ...
    def damage(self) -> list[str]: ...

@final
class Repair:
    @property
    def warnings(self) -> list[str]: ...
    def render(self, format: str, copy: str | None) -> bytes: ...
    def content(self) -> bytes: ...
    def save(self, path: Path) -> None: ...

def check(model: Source, options: Options) -> Outcome: ...
def check_together(models: list[Source], options: Options) -> Outcome: ...
def fix(model: Source, options: Options, guesses: bool) -> Repair: ...
def diff(
    old: Source,
    new: Source,
    aspects: list[str],
    accept: list[str],
    tolerance: float | None,
    stable_ids: bool,
) -> Outcome: ...
def geometry(model: Source, aspects: list[str], torsion: bool) -> Outcome: ...
def test(
    paths: list[Path],
    options: Options,
    bless: bool,
    shard: str | None,
    exports: Path | None,
    aspects: list[str],
    stable_ids: bool,
) -> Outcome: ...
def certify(
    suite: Path, exports: Path | None, rules: list[Source], scope: Scope, round_trip: bool
) -> Outcome: ...
def hand_out(suite: Path, folder: Path, scope: Scope) -> list[pathlib.Path]: ...
def run_command(arguments: list[str]) -> int: ...
