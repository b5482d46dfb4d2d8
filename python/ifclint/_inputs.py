"""The forms in which arguments may be given, brought to those that the native part takes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Protocol, runtime_checkable


@runtime_checkable
class OpenModel(Protocol):
    """What is needed of an `ifcopenshell.file`."""

    def to_string(self) -> str: ...


Path = str | PathLike[str]
File = Path | bytes | bytearray | memoryview
Model = File | OpenModel
Source = Path | tuple[str, bytes]
# Schemas, views and topics.
Scope = tuple[list[str], list[str], list[str]]


@dataclass(frozen=True, kw_only=True)
class Options:
    """What becomes the library's `Settings`."""

    config: Path | None
    rules: Sequence[Source]
    default_rules: bool
    ids: Sequence[Source] = ()
    select: Sequence[str] = ()
    extend_select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    baseline: Path | None = None
    write_baseline: Path | None = None
    waivers: Path | None = None
    deny_warnings: bool = False


def source(given: Model, name: str) -> Source:
    """`name` is what reports call content that has no path."""
    if isinstance(given, str) and "\n" in given:
        raise TypeError("a str is a path; pass the content of a file as bytes, with .encode()")
    if isinstance(given, str | PathLike):
        return given
    if isinstance(given, bytes | bytearray | memoryview):
        return name, bytes(given)
    if isinstance(given, OpenModel):
        return name, given.to_string().encode()
    raise TypeError(f"expected a path, bytes or an ifcopenshell.file, not {type(given).__name__}")


def sources(given: Model | Iterable[Model] | Mapping[str, Model], name: str) -> list[Source]:
    """`name` has a `{}` for the number of each. A mapping has names of its own."""
    if isinstance(given, Mapping):
        return [source(file, key) for key, file in given.items()]
    if isinstance(given, str | PathLike | bytes | bytearray | memoryview | OpenModel):
        given = [given]
    return [source(file, name.format(number)) for number, file in enumerate(given, 1)]


def listed(words: str | Iterable[str]) -> list[str]:
    """Commas part the words of one text, as on the command line."""
    return words.split(",") if isinstance(words, str) else list(words)
