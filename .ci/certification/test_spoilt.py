"""Each small edit of a right export fails its case, or is covered by a line of the task sheet."""

import os
import subprocess
from collections.abc import Callable
from functools import cache
from pathlib import Path

import ifcopenshell
import pytest
import spoiler
from conftest import BINARY
from exporter import SUITES
from exporter.project import Instance, Project
from grader import certificate

# The schema to try where a task has several. All three would take too long for every run.
SCHEMA = os.environ.get("SPOILT_SCHEMA", "IFC4")
Condition = Callable[[Instance], bool]
NAMES = "GlobalIds, descriptions, tags"
UNITS = "The file's units"
KINDS = "Predefined types and other kinds"
SOLIDS = "How a solid is written"
CURVES = "How a curve is written"
FURTHER = "Further types, properties, materials and relationships"
# What tells a shape or a place. An edit of it is free only if IfcOpenShell finds all as it was.
GEOMETRY = [
    "IfcRepresentationItem", "IfcProfileDef", "IfcObjectPlacement", "IfcRepresentationMap",
    "IfcProduct.ObjectPlacement", "IfcProduct.Representation", "IfcRepresentation.Items",
    "IfcProductRepresentation.Representations", "IfcAlignmentHorizontalSegment.StartPoint",
    "IfcGeometricRepresentationContext.WorldCoordinateSystem",
]  # fmt: skip


def has_no_length(segment: Instance) -> bool:
    return (
        getattr(segment, "SegmentLength", None) == 0
        or getattr(segment, "HorizontalLength", None) == 0
    )


def is_no_body(shape: Instance) -> bool:
    return shape.RepresentationIdentifier != "Body"


# The words of a line on the sheet, and what it covers. That a name or kind which a task does ask
# for is graded, test_faults.py shows.
COVERS: list[tuple[str, str, Condition | None]] = [
    (NAMES, "IfcRoot.Name", None),
    (NAMES, "IfcClassificationReference.Name IfcMaterialLayerSet.LayerSetName", None),
    (NAMES, "IfcRoot.OwnerHistory IfcOwnerHistory IfcPerson IfcOrganization IfcApplication", None),
    (UNITS, "IfcSIUnit.Prefix", lambda unit: unit.UnitType != "LENGTHUNIT"),
    (UNITS, "IfcUnitAssignment.Units IfcGeometricRepresentationContext.Precision", None),
    (UNITS, "IfcRepresentationContext.ContextIdentifier IfcRepresentationContext.ContextType", None),
    (KINDS, "IfcObjectDefinition.PredefinedType IfcSpatialStructureElement.CompositionType", None),
    (KINDS, "IfcObjectDefinition.AssemblyPlace IfcDistributionPort.SystemType", None),
    (KINDS, "IfcObject.ShapeType IfcSpace.InteriorOrExteriorSpace IfcRelAssigns.RelatedObjectsType", None),
    (NAMES, "IfcElementQuantity.MethodOfMeasurement", None),
    (KINDS, "IfcDoor.OperationType IfcWindow.PartitioningType", None),
    (SOLIDS, "IfcTrimmedCurve.MasterRepresentation", None),
    (CURVES, "IfcGeometricRepresentationSubContext.TargetView", lambda it: all(map(is_no_body, it.RepresentationsInContext))),
    (CURVES, "IfcShapeRepresentation.ContextOfItems", is_no_body),
    (CURVES, "IfcAlignmentParameterSegment.PredefinedType", has_no_length),
    (CURVES, "IfcCurveSegment.SegmentStart", lambda it: it.ParentCurve.is_a() in ("IfcLine", "IfcCircle")),
    (FURTHER, "IfcRelDefinesByType", lambda it: it.RelatingType.Name in ("Counter", "Segment", "Fitting")),
    ("The constants of the cant's parent curves", "IfcClothoid.ClothoidConstant", None),
    ("The map's unit", "IfcProjectedCRS.MapUnit", None),
    ("The system's edition and source", "IfcClassification.Edition IfcClassification.Source", None),
    (
        "whether the project names the system",
        "IfcRelAssociatesClassification",
        lambda it: it.RelatedObjects[0].is_a("IfcProject"),
    ),
    ("their sense", "IfcGridAxis.SameSense", None),
]  # fmt: skip


def first_exports() -> list[tuple[str, str, Project]]:
    """One for each task."""
    exports = [(suite, *export) for suite, make in SUITES.items() for export in make()]
    exports.sort(key=lambda it: it[2].schema == SCHEMA)
    return list({(suite, task): (suite, task, it) for suite, task, it in exports}.values())


@cache
def sheet(suite: str) -> list[str]:
    """Its opening, and then each task."""
    text = subprocess.check_output([BINARY, "certify", suite, "--format", "markdown"], text=True)
    return [" ".join(part.replace("\\", "").split()) for part in text.split("\n## ")]


def is_about(edit: spoiler.Spoilt, pattern: str) -> bool:
    kind, _, attribute = pattern.partition(".")
    return edit.instance.is_a(kind) and attribute in ("", edit.attribute)


def is_covered(edit: spoiler.Spoilt, lines: str) -> bool:
    return any(
        words in lines
        and any(is_about(edit, pattern) for pattern in patterns.split())
        and (condition is None or condition(edit.instance))
        for words, patterns, condition in COVERS
    )


EXPORTS = [pytest.param(*it, id=f"{it[0]}: {it[1]}") for it in first_exports()]


@pytest.mark.parametrize(("suite", "task", "export"), EXPORTS)
def test_an_edit_fails_or_may_vary(tmp_path: Path, suite: str, task: str, export: Project) -> None:
    export.write(tmp_path / "right" / f"{task}.ifc")
    text = (tmp_path / "right" / f"{task}.ifc").read_text()
    model = ifcopenshell.file.from_string(text)
    edits = {str(number): edit for number, edit in enumerate(spoiler.edits(model))}
    for folder, edit in edits.items():
        (tmp_path / folder).mkdir()
        (tmp_path / folder / f"{task}.ifc").write_text(edit.text)

    cases = certificate(tmp_path, suite)["cases"]
    passed = {Path(case["file"]["path"]).parent.name for case in cases if case["grade"] == "passed"}
    assert "right" in passed
    assert len(edits) > 50

    opening, *tasks = sheet(suite)
    lines = opening + next(part for part in tasks if f"Export {task}.ifc" in part)
    assert SOLIDS in lines
    shapes = spoiler.shapes(text)

    def is_free(edit: spoiler.Spoilt) -> bool:
        is_geometry = any(is_about(edit, pattern) for pattern in GEOMETRY)
        return is_covered(edit, lines) or (
            is_geometry and spoiler.has_same_shapes(edit.text, shapes)
        )

    assert [str(edit) for name, edit in edits.items() if name in passed and not is_free(edit)] == []
