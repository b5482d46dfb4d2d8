//! Reads the items whose faces are plane.

use glam::DVec3;

use super::mesh::{Mesh, MeshBuilder};
use crate::geometry::error::{Fallible, unsupported};
use crate::geometry::points::{self, PointTable};
use crate::geometry::read::{self, Read};
use crate::model::Instance;
use crate::step::Value;

/// `None` for an item of another kind.
pub(super) fn mesh(item: Instance) -> Fallible<Option<Mesh>> {
    let mut mesh = MeshBuilder::default();
    if item.is("IfcTessellatedFaceSet") {
        add_face_set(item, &mut mesh)?;
    } else if item.is("IfcBlock") || item.is("IfcRectangularPyramid") {
        add_primitive(item, &mut mesh)?;
    } else if item.is("IfcManifoldSolidBrep") && !item.is("IfcAdvancedBrep") {
        add_shell(item.part("Outer")?, false, &mut mesh)?;
        if item.get("Voids").is_some() {
            item.parts("Voids")?.into_iter().try_for_each(|it| add_shell(it, true, &mut mesh))?;
        }
    } else if let Some(shells) =
        ["FbsmFaces", "SbsmBoundary"].iter().find(|it| item.get(it).is_some())
    {
        item.parts(shells)?.into_iter().try_for_each(|it| add_shell(it, false, &mut mesh))?;
    } else if item.is("IfcConnectedFaceSet") {
        add_shell(item, false, &mut mesh)?;
    } else {
        return Ok(None);
    }
    Ok(Some(mesh.finish()))
}

fn add_shell(shell: Instance, is_void: bool, mesh: &mut MeshBuilder) -> Fallible<()> {
    for face in shell.parts("CfsFaces")? {
        if let Some(curved) = face.instance("FaceSurface").filter(|it| !it.is("IfcPlane")) {
            return Err(unsupported(curved));
        }
        mesh.add_face(face.parts("Bounds")?.into_iter().map(corners).collect::<Fallible<_>>()?);
    }
    mesh.end_shell(is_void);
    Ok(())
}

fn corners(bound: Instance) -> Fallible<Vec<DVec3>> {
    let polygon = bound.part("Bound")?;
    if !polygon.is("IfcPolyLoop") {
        return Err(unsupported(polygon));
    }
    let mut points = polygon.parts("Polygon")?;
    if bound.boolean("Orientation") == Some(false) {
        points.reverse();
    }
    points.into_iter().map(read::point).collect()
}

fn add_face_set<'m>(set: Instance<'m>, mesh: &mut MeshBuilder) -> Fallible<()> {
    let table = PointTable::of(set)?;
    let points = |indices: Value<'m>| read::all_in_metres(set, table.points(indices)?);
    if let Some(triangles) = set.list("CoordIndex") {
        // In a terrain, a negative flag marks a triangle as a void or a hole.
        let flag = |index| set.list("Flags")?.get(index)?.integer();
        for (index, triangle) in triangles.iter().enumerate() {
            if flag(index).is_none_or(|flag| flag >= 0) {
                mesh.add_face(vec![points(triangle)?]);
            }
        }
    } else {
        for face in set.parts("Faces")? {
            let loops = points::index_loops(face)?.map(points);
            mesh.add_face(loops.collect::<Fallible<_>>()?);
        }
    }
    mesh.end_shell(false);
    Ok(())
}

fn add_primitive(item: Instance, mesh: &mut MeshBuilder) -> Fallible<()> {
    let is_block = item.is("IfcBlock");
    let frame = read::frame(item.part("Position")?)?;
    let height = item.metres(if is_block { "ZLength" } else { "Height" })?;
    let size = DVec3::new(item.metres("XLength")?, item.metres("YLength")?, height);
    let origin = if is_block { DVec3::ZERO } else { DVec3::new(0.5, 0.5, 0.0) };
    let corner = |x, y, z| frame.transform_point3((DVec3::new(x, y, z) - origin) * size);
    let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)];
    let base = square.map(|(x, y)| corner(x, y, 0.0));
    let top = square.map(|(x, y)| if is_block { corner(x, y, 1.0) } else { corner(0.5, 0.5, 1.0) });
    mesh.add_face(vec![base.into_iter().rev().collect()]);
    mesh.add_face(vec![top.into()]);
    for (this, next) in [(0, 1), (1, 2), (2, 3), (3, 0)] {
        mesh.add_face(vec![vec![base[this], base[next], top[next], top[this]]]);
    }
    mesh.end_shell(false);
    Ok(())
}
