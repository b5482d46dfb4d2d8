"""Checks and compares IFC building models, offline.

>>> report = ifclint.check("model.ifc", ids="client.ids")
>>> report.conforms
False
>>> report.save("report.html")
"""

import pathlib
import warnings
from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TypeVar

from . import _native
from ._delivery import Clash, ClashingElement, Delivery
from ._inputs import File, Model, Options, Path, listed, source, sources
from ._native import Error
from ._repair import Fix, Repair
from ._results import (
    CaseResult,
    Certificate,
    Comparison,
    Difference,
    Element,
    Finding,
    Geometry,
    Problem,
    Report,
    Run,
    Specification,
    TaskSheet,
)

__all__ = [
    "CaseResult",
    "Certificate",
    "Clash",
    "ClashingElement",
    "Comparison",
    "Delivery",
    "Difference",
    "Element",
    "Error",
    "Finding",
    "Fix",
    "Geometry",
    "Problem",
    "Repair",
    "Report",
    "Run",
    "Specification",
    "TaskSheet",
    "certify",
    "check",
    "check_together",
    "diff",
    "fix",
    "geometry",
    "hand_out",
    "tasks",
    "test",
]
__version__ = _native.VERSION

_RULES_NAME = "rules-{}.yaml"
_IDS_NAME = "requirements-{}.ids"
_Outcome = TypeVar("_Outcome", _native.Outcome, _native.Repair)


def check(
    model: Model,
    *,
    ids: File | Iterable[File] = (),
    rules: File | Iterable[File] = (),
    select: str | Iterable[str] = (),
    extend_select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    default_rules: bool = True,
    config: Path | None = None,
    baseline: Path | None = None,
    write_baseline: Path | None = None,
    waivers: Path | None = None,
    deny_warnings: bool = False,
) -> Report:
    """Checks a model: a path, the bytes of a file, or an `ifcopenshell.file`.

    `ids` are IDS files and `rules` are YAML files or folders of them, each as a path or as bytes.
    The others do what the command's flags do, and override `config`, which is an `ifclint.yaml`.
    None is looked for. A path that ends in `.ids` is audited itself.
    """
    options = Options(
        config=config,
        rules=sources(rules, _RULES_NAME),
        default_rules=default_rules,
        ids=sources(ids, _IDS_NAME),
        select=listed(select),
        extend_select=listed(extend_select),
        ignore=listed(ignore),
        baseline=baseline,
        write_baseline=write_baseline,
        waivers=waivers,
        deny_warnings=deny_warnings,
    )
    return Report(_warned(_native.check(source(model, "model.ifc"), options)))


def check_together(
    models: Iterable[Model] | Mapping[str, Model],
    *,
    ids: File | Iterable[File] = (),
    rules: File | Iterable[File] = (),
    select: str | Iterable[str] = (),
    extend_select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    default_rules: bool = True,
    config: Path | None = None,
    baseline: Path | None = None,
    write_baseline: Path | None = None,
    waivers: Path | None = None,
    deny_warnings: bool = False,
) -> Delivery:
    """Checks each model, with `quality`, and then all against each other, as `--together` does.

    A mapping names the models that have no path. The other arguments are `check`'s, and `config`
    says what counts as a clash. A model that cannot be read raises nothing: the delivery names it,
    and does not pass.
    """
    options = Options(
        config=config,
        rules=sources(rules, _RULES_NAME),
        default_rules=default_rules,
        ids=sources(ids, _IDS_NAME),
        select=listed(select),
        extend_select=listed(extend_select),
        ignore=listed(ignore),
        baseline=baseline,
        write_baseline=write_baseline,
        waivers=waivers,
        deny_warnings=deny_warnings,
    )
    return Delivery(_warned(_native.check_together(sources(models, "model-{}.ifc"), options)))


def fix(
    model: Model,
    *,
    unsafe: bool = False,
    rules: File | Iterable[File] = (),
    select: str | Iterable[str] = (),
    extend_select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    default_rules: bool = True,
    config: Path | None = None,
) -> Repair:
    """Makes a repaired copy of a model, which `save` writes. The other arguments are `check`'s.

    No shape and no value changes, unless `unsafe` allows reasonable guesses. The model in its own
    program stays as it is, so its next export has the same faults.
    """
    options = Options(
        config=config,
        rules=sources(rules, _RULES_NAME),
        default_rules=default_rules,
        select=listed(select),
        extend_select=listed(extend_select),
        ignore=listed(ignore),
    )
    return Repair(_warned(_native.fix(source(model, "model.ifc"), options, unsafe)))


def diff(
    old: Model,
    new: Model,
    *,
    data: str | Iterable[str] = (),
    accept: str | Iterable[str] = (),
    tolerance: float | None = None,
    stable_ids: bool = False,
) -> Comparison:
    """Compares two models, either of which may be a golden.

    The whole model is compared. `data` narrows that to the shapes and some kinds of data, such as
    "properties" or "none", as the command's `--with` does. `accept` names kinds of change that
    pass, such as "rewritten". Changes up to `tolerance`, in metres, do not count. With
    `stable_ids`, a renewed GlobalId is a difference.
    """
    sides = source(old, "old.ifc"), source(new, "new.ifc")
    return Comparison(_native.diff(*sides, listed(data), listed(accept), tolerance, stable_ids))


def geometry(model: Model, *, data: str | Iterable[str] = (), torsion: bool = False) -> Geometry:
    """Describes a model's shapes and data. `save("model.golden")` then writes its golden.

    `data` is as for `diff`. `torsion` adds each profile's torsion constants to the JSON.
    """
    return Geometry(_native.geometry(source(model, "model.ifc"), listed(data), torsion))


def test(
    corpus: Path | Iterable[Path],
    *,
    bless: bool = False,
    shard: str | None = None,
    exports: Path | None = None,
    data: str | Iterable[str] = (),
    stable_ids: bool = False,
    rules: File | Iterable[File] = (),
    default_rules: bool = True,
    config: Path | None = None,
) -> Run:
    """Runs folders of cases, or single models, against their expected findings and goldens.

    `bless` writes what is found as the new expectations. `shard`, such as "2/4", runs one part.
    `exports` is the folder of the models, if `corpus` has only their case files and goldens.
    `data` and `stable_ids` are as for `diff`. Of `config`, only the rules are taken.
    """
    paths = [corpus] if isinstance(corpus, str | PathLike) else list(corpus)
    options = Options(config=config, rules=sources(rules, _RULES_NAME), default_rules=default_rules)
    outcome = _native.test(paths, options, bless, shard, exports, listed(data), stable_ids)
    return Run(_warned(outcome))


# Or pytest would take it for a test, wherever it is imported by name.
vars(test)["__test__"] = False


def certify(
    suite: Path,
    exports: Path,
    *,
    rules: File | Iterable[File] = (),
    schemas: str | Iterable[str] = (),
    views: str | Iterable[str] = (),
    topics: str | Iterable[str] = (),
    round_trip: bool = False,
) -> Certificate:
    """Judges a folder of exports against a built-in suite, or a suite's folder or file."""
    scope = listed(schemas), listed(views), listed(topics)
    outcome = _native.certify(suite, exports, sources(rules, _RULES_NAME), scope, round_trip)
    return Certificate(_warned(outcome))


def tasks(
    suite: Path,
    *,
    rules: File | Iterable[File] = (),
    schemas: str | Iterable[str] = (),
    views: str | Iterable[str] = (),
    topics: str | Iterable[str] = (),
    round_trip: bool = False,
) -> TaskSheet:
    """The task sheet of a suite, which says what to export for `certify`."""
    scope = listed(schemas), listed(views), listed(topics)
    outcome = _native.certify(suite, None, sources(rules, _RULES_NAME), scope, round_trip)
    return TaskSheet(_warned(outcome))


def hand_out(
    suite: Path,
    folder: Path,
    *,
    schemas: str | Iterable[str] = (),
    topics: str | Iterable[str] = (),
) -> list[pathlib.Path]:
    """Writes a suite's reference models for a round trip, and gives their paths."""
    return _native.hand_out(suite, folder, (listed(schemas), [], listed(topics)))


def _warned(outcome: _Outcome) -> _Outcome:
    for slip in outcome.warnings:
        warnings.warn(slip, stacklevel=3)
    return outcome
