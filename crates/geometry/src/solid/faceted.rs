//! Reads the items that are given by their faces.

use glam::DVec3;
use ifclint_model::Instance;
use ifclint_model::step::Value;

use super::lump::{MAX_TRIANGLES, too_many_triangles};
use super::polyhedron::{PolyhedronBuilder, ShellKind};
use super::shape::Shape;
use crate::error::{Fallible, invalid};
use crate::mesh::{Box3, Mesh};
use crate::points::{self, PointTable};
use crate::read::{self, ReadAttributes};
use crate::surface::{Edges, ParametricSurface};

/// `None` for an item of another kind.
pub(super) fn shape(item: Instance) -> Fallible<Option<Shape>> {
    let mut faces = Faces::default();
    if !faces.add_item(item)? {
        return Ok(None);
    }
    let has_grid = faces.builder.has_grid;
    let (polyhedron, sag) = (faces.builder.finish(), faces.sag.max(faces.edges.sag));
    if sag == 0.0 && !has_grid {
        return Ok(Some(Shape::Polyhedron(polyhedron)));
    }
    let mut lumps = polyhedron.lumps().to_vec();
    lumps.iter_mut().for_each(|lump| lump.mesh.sag = sag);
    Ok(Some(Shape::Meshed { lumps, sections: Vec::new(), is_inside_out: polyhedron.is_inside_out }))
}

/// With each face as often as it is written. `None` unless the item is made of plane faces.
pub(super) fn unmended(item: Instance) -> Option<Shape> {
    let mut faces = Faces::default();
    let has_faces = faces.add_item(item).ok()?;
    let is_plane = faces.sag.max(faces.edges.sag) == 0.0 && !faces.builder.has_grid;
    (has_faces && is_plane).then(|| Shape::Polyhedron(faces.builder.finish_unmended()))
}

#[derive(Default)]
struct Faces {
    builder: PolyhedronBuilder,
    edges: Edges,
    /// Of the faces that are not plane.
    sag: f64,
}

impl Faces {
    /// Whether it is of a kind that has faces.
    fn add_item(&mut self, item: Instance) -> Fallible<bool> {
        let shells =
            ["FbsmFaces", "SbsmBoundary"].into_iter().find(|name| item.get(name).is_some());
        if item.is("IfcManifoldSolidBrep") {
            self.builder.has_voids = item.get("Voids").is_some();
            self.add_shell(item.part("Outer")?, ShellKind::Outer)?;
            if self.builder.has_voids {
                item.parts("Voids")?
                    .into_iter()
                    .try_for_each(|void| self.add_shell(void, ShellKind::Void))?;
            }
        } else if let Some(shells) = shells {
            item.parts(shells)?
                .into_iter()
                .try_for_each(|shell| self.add_shell(shell, ShellKind::Outer))?;
        } else if item.is("IfcConnectedFaceSet") {
            self.add_shell(item, ShellKind::Outer)?;
        } else {
            match item.entity().name {
                _ if item.is("IfcTessellatedFaceSet") => self.add_face_set(item)?,
                _ if item.is("IfcFace") => self.add_face(item)?,
                _ if item.is("IfcBoundedSurface") => self.add_surface(item)?,
                "IfcBlock" | "IfcRectangularPyramid" => self.add_primitive(item)?,
                "IfcBoundingBox" => {
                    let min = read::point(item.part("Corner")?)?;
                    let size = [item.metres("XDim")?, item.metres("YDim")?, item.metres("ZDim")?];
                    self.builder.add_mesh(&Mesh::block(Box3 { min, max: min + DVec3::from(size) }));
                }
                "IfcGeometricSet" => {
                    let mut surfaces =
                        item.parts("Elements")?.into_iter().filter(|it| it.is("IfcSurface"));
                    surfaces.try_for_each(|surface| self.add_surface(surface))?;
                }
                _ => return Ok(false),
            }
            self.builder.end_shell(ShellKind::Outer);
        }
        Ok(true)
    }

    fn add_shell(&mut self, shell: Instance, kind: ShellKind) -> Fallible<()> {
        shell.parts("CfsFaces")?.into_iter().try_for_each(|face| self.add_face(face))?;
        self.builder.end_shell(kind);
        Ok(())
    }

    fn add_face(&mut self, face: Instance) -> Fallible<()> {
        let loops = face.parts("Bounds")?.into_iter().map(|bound| self.edges.corners(bound));
        let loops = loops.collect::<Fallible<Vec<_>>>()?;
        let Some(surface) = face.instance("FaceSurface") else {
            self.builder.add_face(loops);
            return Ok(());
        };
        // The face's own loops bound it.
        let surface = surface.instance("BasisSurface").unwrap_or(surface);
        if surface.is("IfcPlane") {
            self.builder.add_face(loops);
            return Ok(());
        }
        let is_outwards = face.boolean("SameSense") != Some(false);
        let mesh = ParametricSurface::read(surface, &loops.concat())?.face(&loops, is_outwards);
        let problem = || {
            invalid!(
                face,
                "{it} has edges that enclose no part of its surface, or a surface too large to mesh"
            )
        };
        self.add_curved(face, &mesh.ok_or_else(problem)?)
    }

    fn add_surface(&mut self, surface: Instance) -> Fallible<()> {
        let whole = match surface.entity().name {
            "IfcCurveBoundedPlane" => {
                let plane = read::position(surface.part("BasisSurface")?)?;
                let holes = surface.instances("InnerBoundaries").unwrap_or_default();
                let curves = [surface.part("OuterBoundary")?].into_iter().chain(holes);
                let loops = curves.map(|curve| {
                    let corners = self.edges.curve_corners(curve)?.into_iter();
                    Ok(corners.map(|corner| plane.transform_point3(corner)).collect())
                });
                let loops = loops.collect::<Fallible<_>>()?;
                self.builder.add_face(loops);
                return Ok(());
            }
            "IfcRectangularTrimmedSurface" => ParametricSurface::trimmed(surface)?,
            _ => ParametricSurface::read(surface, &[])?,
        };
        self.add_curved(
            surface,
            &whole.whole().ok_or_else(|| invalid!(surface, "{it} is too large to mesh"))?,
        )
    }

    fn add_curved(&mut self, face: Instance, mesh: &Mesh) -> Fallible<()> {
        (self.sag, self.builder.has_grid) = (self.sag.max(mesh.sag), true);
        self.builder.add_mesh(mesh);
        if self.builder.faces_in_shell() > MAX_TRIANGLES {
            return Err(too_many_triangles(face));
        }
        Ok(())
    }

    fn add_face_set<'m>(&mut self, set: Instance<'m>) -> Fallible<()> {
        let table = PointTable::of(set)?;
        let points = |indices: Value<'m>| read::all_in_metres(set, table.points(indices)?);
        if let Some(triangles) = set.list("CoordIndex") {
            // In a terrain, a negative flag marks a triangle as a void or a hole.
            let flags = set.list("Flags");
            for (index, triangle) in triangles.iter().enumerate() {
                let flag = flags.and_then(|flags| flags.get(index)?.integer());
                if flag.is_none_or(|flag| flag >= 0) {
                    self.builder.add_face(vec![points(triangle)?]);
                }
            }
        } else {
            for face in set.parts("Faces")? {
                self.builder
                    .add_face(points::index_loops(face)?.map(points).collect::<Fallible<_>>()?);
            }
        }
        Ok(())
    }

    fn add_primitive(&mut self, item: Instance) -> Fallible<()> {
        let is_block = item.is("IfcBlock");
        let frame = read::frame(item.part("Position")?)?;
        let height = item.metres(if is_block { "ZLength" } else { "Height" })?;
        let size = DVec3::new(item.metres("XLength")?, item.metres("YLength")?, height);
        let mut mesh = Mesh::block(Box3 { min: DVec3::ZERO, max: size });
        if !is_block {
            // A pyramid is centred on its position, and its top shrinks to a point.
            let middle = size.with_z(0.0) / 2.0;
            for vertex in &mut mesh.vertices {
                *vertex = if vertex.z == 0.0 { *vertex - middle } else { DVec3::Z * height };
            }
        }
        self.builder.add_mesh(&mesh.placed(&frame));
        Ok(())
    }
}
