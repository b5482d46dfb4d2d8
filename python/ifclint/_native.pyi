from os import PathLike
from typing import TypeAlias, final

_Path: TypeAlias = str | PathLike[str]
_Source: TypeAlias = _Path | tuple[str, bytes]

__all__ = ["VERSION", "Comparison", "Error", "Report", "run_command"]

VERSION: str

class Error(Exception): ...

@final
class Report:
    def __new__(
        cls,
        model: _Source,
        rules: list[_Source],
        ids: list[_Source],
        select: list[str],
        extend_select: list[str],
        ignore: list[str],
    ) -> Report: ...
    @property
    def rule_warnings(self) -> list[str]: ...
    def render(self, format: str) -> bytes: ...
    def save(self, path: _Path, format: str | None) -> None: ...

@final
class Comparison:
    def __new__(
        cls,
        old: _Source,
        new: _Source,
        aspects: list[str],
        accept: list[str],
        tolerance: float | None,
    ) -> Comparison: ...
    def render(self, format: str) -> bytes: ...
    def save(self, path: _Path, format: str | None) -> None: ...

def run_command(arguments: list[str]) -> int: ...
