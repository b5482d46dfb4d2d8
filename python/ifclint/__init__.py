"""Checks and compares IFC building models, offline.

>>> report = ifclint.check("model.ifc", ids="client.ids")
>>> report.conforms
False
>>> report.save("report.html")
"""

import warnings
from collections.abc import Iterable

from . import _native
from ._inputs import File, Model, listed, source, sources
from ._native import Error
from ._results import Comparison, Difference, Element, Finding, Report, Specification

__all__ = [
    "Comparison",
    "Difference",
    "Element",
    "Error",
    "Finding",
    "Report",
    "Specification",
    "check",
    "diff",
]
__version__ = _native.VERSION


def check(
    model: Model,
    *,
    ids: File | Iterable[File] = (),
    rules: File | Iterable[File] = (),
    select: str | Iterable[str] = (),
    extend_select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
) -> Report:
    """Checks a model: a path, the bytes of a file, or an `ifcopenshell.file`.

    `ids` are IDS files and `rules` are YAML files or folders of them, each as a path or as bytes.
    The other three take layers, rule ids and globs, as the command's flags do. No `ifclint.yaml`
    is read. A path that ends in `.ids` is audited itself.
    """
    native = _native.Report(
        source(model, "model.ifc"),
        sources(rules, "rules-{}.yaml"),
        sources(ids, "requirements-{}.ids"),
        listed(select),
        listed(extend_select),
        listed(ignore),
    )
    for slip in native.rule_warnings:
        warnings.warn(slip, stacklevel=2)
    return Report(native)


def diff(
    old: Model,
    new: Model,
    *,
    data: str | Iterable[str] = (),
    accept: str | Iterable[str] = (),
    tolerance: float | None = None,
) -> Comparison:
    """Compares two models, either of which may be a golden.

    Shapes are always compared. `data` adds kinds of data, such as "properties" or "all", as the
    command's `--with` does. `accept` names kinds of change that pass, such as "rewritten".
    Changes up to `tolerance`, in metres, do not count.
    """
    sides = source(old, "old.ifc"), source(new, "new.ifc")
    return Comparison(_native.Comparison(*sides, listed(data), listed(accept), tolerance))
