"""Read ifclint's glTF back with trimesh, and hold it to ifclint's JSON.

usage: read_glb.py IFCLINT MODEL...
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import trimesh

# glTF has y up, and IFC z.
UPRIGHT = np.array([[1, 0, 0, 0], [0, 0, -1, 0], [0, 1, 0, 0], [0, 0, 0, 1]])
# Chords of 15° lose 1.1% of a disk, and stray by at most half a millimetre.
VOLUME_SHARE, BOX_METRES = 0.03, 0.002


def meshes(path: Path) -> dict[str, tuple[str, Any]]:
    """The name and the placed mesh for each GlobalId."""
    scene: Any = trimesh.load_scene(path, process=False)
    found = {}
    for _, name, edge in scene.graph.to_edgelist():
        mesh = scene.geometry[edge["geometry"]].copy()
        mesh.apply_transform(UPRIGHT @ np.array(edge["matrix"]))
        found[edge["metadata"]["global_id"]] = (name, mesh)
    return found


def compare(ifclint: str, model: str, glb: Path) -> int:
    command = [ifclint, "geometry", model, "--format"]
    elements = json.loads(subprocess.check_output([*command, "json"]))["elements"]
    glb.write_bytes(subprocess.check_output([*command, "glb"]))
    read = meshes(glb)
    for element in elements:
        net = element["net"]
        if element["entity"] == "IfcOpeningElement" or not net or not net["bbox"]:
            continue
        name, mesh = read.pop(element["global_id"])
        # trimesh numbers the names that repeat.
        assert name.startswith(element["name"] or element["global_id"]), name
        assert np.allclose(mesh.bounds.flatten(), net["bbox"], rtol=0, atol=BOX_METRES), name
        if net["volume"] is not None:
            assert np.isclose(mesh.volume, net["volume"], rtol=VOLUME_SHARE), name
    assert not read, f"{model} has nodes that are no elements: {list(read)}"
    return len(elements)


def main() -> None:
    ifclint, *models = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        count = sum(compare(ifclint, model, Path(folder, "model.glb")) for model in models)
    assert count > 0, "no element was compared"
    print(f"read {len(models)} glTF files of {count} elements")


if __name__ == "__main__":
    main()
