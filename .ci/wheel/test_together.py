"""`check_together` and its result."""

import subprocess
from pathlib import Path

import ifclint
import ifcopenshell
import pytest
from model_delivery import write_delivery

CLASH = "coordination.clash"


@pytest.fixture
def models(tmp_path: Path) -> list[Path]:
    return write_delivery(tmp_path, elements=24).models


def test_a_delivery_has_its_clashes_and_a_report_for_each_model(models: list[Path]) -> None:
    delivery = ifclint.check_together(models)
    assert (delivery.passed, delivery.coordination) == (False, "does-not-conform")
    assert [Path(report.name) for report in delivery.reports] == models
    assert [it.rule for report in delivery.reports for it in report.findings].count(CLASH) == 2
    assert not all(report.passed for report in delivery.reports)
    [clash] = [it for it in delivery.clashes if "Duct 0" in {one.name for one in it.elements}]
    assert {(Path(it.file).stem, it.entity, it.storey) for it in clash.elements} == {
        ("architecture", "IfcWall", "Level 0"),
        ("services", "IfcDuctSegment", "Level 0"),
    }
    assert clash.volume == pytest.approx(0.5 * 0.2 * 0.3)
    assert (clash.duplicate, clash.status, len(clash.point)) == (False, "new", 3)
    assert repr(delivery).startswith("<ifclint.Delivery passed=False")
    with pytest.raises(TypeError):
        bool(delivery)


def test_it_writes_what_the_command_does(models: list[Path], tmp_path: Path) -> None:
    delivery = ifclint.check_together(models, ids="frame.ids")
    for format in ["text", "json", "html"]:
        command = ["ifclint", "check", "--together", *models, "--ids=frame.ids", "--format", format]
        expected = subprocess.run(command, capture_output=True, check=False).stdout
        assert delivery.render(format) == expected
    delivery.save(tmp_path / "clashes.bcf")
    assert (tmp_path / "clashes.bcf").read_bytes().startswith(b"PK")
    with pytest.raises(ifclint.Error, match="would write over a model"):
        delivery.save(models[1], "json")


def test_models_may_come_in_any_form(models: list[Path]) -> None:
    content, opened = models[1].read_bytes(), ifcopenshell.open(models[2])
    for given, names in [
        (iter([content, opened]), ["model-1.ifc", "model-2.ifc"]),
        ({"walls.ifc": content, "ducts.ifc": opened}, ["walls.ifc", "ducts.ifc"]),
    ]:
        delivery = ifclint.check_together(given)
        assert [report.name for report in delivery.reports] == names
        assert len(delivery.clashes) == 1


def test_an_unreadable_model_keeps_the_delivery_from_passing(models: list[Path]) -> None:
    assert ifclint.check_together(models[:2]).passed
    delivery = ifclint.check_together([*models[:2], "missing.ifc"])
    assert (delivery.passed, delivery.coordination) == (False, "undecided")
    assert (list(delivery.unreadable), delivery.clashes) == (["missing.ifc"], ())


def test_a_report_outlives_its_delivery(models: list[Path]) -> None:
    assert ifclint.check_together(models[:2]).reports[1].schema == "IFC4"


def test_settings_say_what_clashes(models: list[Path], tmp_path: Path) -> None:
    (config := tmp_path / "ifclint.yaml").write_text("clashes: {tolerance: 1 m}")
    assert ifclint.check_together(models, config=config).clashes == ()
    assert ifclint.check_together(models, select="coordination.map").clashes is None


def test_a_baseline_makes_clashes_known(models: list[Path], tmp_path: Path) -> None:
    ifclint.check_together(models, write_baseline=tmp_path / "known.json")
    delivery = ifclint.check_together(models, baseline=tmp_path / "known.json")
    assert (delivery.passed, delivery.coordination) == (True, "does-not-conform")
    assert [clash.status for clash in delivery.clashes] == ["known", "known"]


def test_no_model_or_one_model_twice_is_refused(models: list[Path]) -> None:
    with pytest.raises(ifclint.Error, match="no model"):
        ifclint.check_together([])
    with pytest.raises(ifclint.Error, match="named twice"):
        ifclint.check_together([models[0], models[0]])
