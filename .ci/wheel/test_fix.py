"""`fix` and its result."""

from pathlib import Path

import ifclint
import pytest

FRAME = Path("frame.ifc")
GLOBAL_ID = b"0Ten5eumkTBmKnyOOwiA79"


def test_a_repair_says_what_it_did_and_saves_the_copy(tmp_path: Path) -> None:
    guessable = FRAME.read_bytes().replace(GLOBAL_ID, b"short")
    (model := tmp_path / "hall.ifc").write_bytes(guessable.replace(b"IFCBEAM(", b"IfcBeam("))
    assert {it.fixed_by for it in ifclint.check(model).findings} == {"safe", "unsafe", None}

    repair = ifclint.fix(model)
    assert (repair.changed, repair.conforms, repair.content) == (True, False, guessable)
    assert [(it.safe, it.count) for it in repair.repaired + repair.unsafe] == [
        (True, 1),
        (False, 1),
    ]
    assert b"\n-#86=IfcBeam(" in repair.render("diff")

    repair = ifclint.fix(model, unsafe=True)
    repair.save(copy := tmp_path / "copy.ifczip")
    assert repair.conforms and ifclint.check(copy).conforms
    assert "copy.ifczip conforms" in repair.text
    with pytest.raises(ifclint.Error, match="would write over an input"):
        repair.save(model)
    with pytest.raises(TypeError):
        bool(repair)
