//! Bodies and surfaces of plane faces.
//!
//! A [`PolyhedronBuilder`] welds the corners of the faces that it is given, and at the end fixes
//! each shell, with the help of `faces`. `shell` then parts a closed one into its solids. The finished
//! [`Polyhedron`] is measured by its faces, and is triangulated only when its lumps are asked for.

use std::sync::OnceLock;

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashSet;

use super::faces::{
    IndexedFace, flip, has_repeated_edge, integrate, is_covered_twice, key, sealed, triangulated,
    turn_like_neighbours, without_repeats,
};
use super::lump::Lump;
use super::shell::{self, Shell};
use crate::mesh::polygon::{has_three_corners, vector_area};
use crate::mesh::seams::Welder;
use crate::mesh::{Integral, Measures, Mesh, boolean};

#[derive(Default)]
pub(super) struct Polyhedron {
    vertices: Vec<DVec3>,
    /// Each closed shell with its voids, and last the faces of all open shells.
    shells: Vec<Shell>,
    is_closed: bool,
    /// A closed shell faced into the material, and was turned round.
    pub is_inside_out: bool,
    /// Half the faces of a shell face each way, so their order has decided on the above.
    pub is_side_in_doubt: bool,
    lumps: OnceLock<Vec<Lump>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ShellKind {
    Outer,
    /// It bounds a hollow in the shell before it.
    Void,
}

/// Takes faces shell by shell, and fixes what exporters get wrong in each.
#[derive(Default)]
pub(super) struct PolyhedronBuilder {
    welder: Welder,
    shell: Vec<IndexedFace>,
    /// Each with whether there was a grid by its end.
    ended: Vec<(ShellKind, Vec<IndexedFace>, bool)>,
    closed: Vec<Shell>,
    loose: Vec<IndexedFace>,
    /// Whether any vertex comes from the grid over a surface, rather than from the model.
    pub has_grid: bool,
    /// Voids follow, so that the outer shell must stay in one piece.
    pub has_voids: bool,
    is_inside_out: bool,
    is_side_in_doubt: bool,
}

impl PolyhedronBuilder {
    /// Adds a face to the current shell. The largest loop is the outer one, and gives the side.
    pub fn add_face(&mut self, mut loops: Vec<Vec<DVec3>>) {
        loops.retain(|corners| !corners.is_empty());
        if loops.len() > 1 {
            let size = |corners: &[DVec3]| vector_area(corners).length_squared();
            // The bits of floats that are not negative sort as their values do.
            loops.sort_by_cached_key(|corners| std::cmp::Reverse(size(corners).to_bits()));
            let outer = vector_area(&loops[0]);
            let holes = loops.iter_mut().skip(1);
            holes.filter(|hole| vector_area(hole).dot(outer) > 0.0).for_each(|hole| hole.reverse());
        }
        let indices =
            |corners: Vec<_>| corners.into_iter().map(|it| self.welder.index(it)).collect();
        let face: IndexedFace = loops.into_iter().map(indices).collect();
        self.shell.extend((!face.is_empty()).then_some(face));
    }

    pub fn add_mesh(&mut self, mesh: &Mesh) {
        let mut faces = self.faces_of(mesh);
        self.shell.append(&mut faces);
    }

    fn faces_of(&mut self, mesh: &Mesh) -> Vec<IndexedFace> {
        let indices: Vec<_> = mesh.vertices.iter().map(|&it| self.welder.index(it)).collect();
        let triangles = mesh.triangles.iter().map(|corners| corners.map(|it| indices[it as usize]));
        let triangles = triangles.filter(has_three_corners);
        triangles.map(|corners| vec![corners.into()]).collect()
    }

    pub fn faces_in_shell(&self) -> usize {
        self.shell.len()
    }

    pub fn end_shell(&mut self, kind: ShellKind) {
        self.ended.push((kind, std::mem::take(&mut self.shell), self.has_grid));
    }

    /// Turns a closed shell to face away from the material. Only one that is no void comes back.
    fn outer(&mut self, kind: ShellKind, mut shell: Shell) -> Option<Shell> {
        let is_void = kind == ShellKind::Void;
        if !shell.is_closed {
            self.loose.append(&mut shell.faces);
            return None;
        }
        if (shell.volume < 0.0) != is_void {
            shell.flip();
            self.is_inside_out |= !is_void && shell.has_volume;
        }
        let Some(outer) = self.closed.last_mut().filter(|_| is_void) else { return Some(shell) };
        outer.faces.append(&mut shell.faces);
        None
    }

    /// Without repeats, and all facing one way, as far as that closes them.
    fn mended(
        &mut self,
        mut faces: Vec<IndexedFace>,
        has_grid: bool,
    ) -> (Vec<IndexedFace>, Option<Integral>) {
        let is_closed =
            |integral: &Option<Integral>| integral.as_ref().is_some_and(Integral::is_closed);
        let mut integral = integrate(&self.welder.vertices, &faces);
        if let Some(unique) = without_repeats(&faces) {
            // Two blocks that overlap may have a face in common, and each needs it.
            let own = integrate(&self.welder.vertices, &unique);
            if is_closed(&own) || !is_closed(&integral) {
                (faces, integral) = (unique, own);
            }
        }
        if !is_closed(&integral) {
            self.is_side_in_doubt |= turn_like_neighbours(&mut faces);
            integral = integrate(&self.welder.vertices, &faces);
            if !is_closed(&integral) && has_grid {
                // Two curved faces may divide their edge differently, and then seem no neighbours.
                let mut mesh = triangulated(&self.welder.vertices, &faces);
                mesh.stitch();
                faces = self.faces_of(&mesh);
                turn_like_neighbours(&mut faces);
                integral = integrate(&self.welder.vertices, &faces);
            }
        } else if is_covered_twice(&faces)
            && let Ok(once) = boolean::enclosed_once(&sealed(&self.welder.vertices, &faces))
        {
            let was_inside_out = integral.is_some_and(|integral| integral.signed_volume() < 0.0);
            faces = self.faces_of(&once);
            faces.iter_mut().filter(|_| was_inside_out).for_each(flip);
            integral = integrate(&self.welder.vertices, &faces);
        }
        (faces, integral)
    }

    pub fn finish(mut self) -> Polyhedron {
        for (kind, faces, has_grid) in std::mem::take(&mut self.ended) {
            let (faces, integral) = self.mended(faces, has_grid);
            let Some(shell) = self.outer(kind, Shell::new(faces, integral.as_ref())) else {
                continue;
            };
            let (mut solids, any_was_inside_out) = match self.has_voids {
                true => (vec![shell], false),
                false => shell::solids(&self.welder.vertices, shell),
            };
            self.closed.append(&mut solids);
            self.is_inside_out |= any_was_inside_out;
        }
        if self.closed.len() > 1 {
            let mut seen = FxHashSet::default();
            self.closed.retain(|shell| {
                let mut keys: Vec<_> = shell.faces.iter().map(key).collect();
                keys.sort_unstable();
                seen.insert(keys)
            });
        }
        self.loose = without_repeats(&self.loose).unwrap_or(self.loose);
        self.into_polyhedron()
    }

    /// Faces are turned like their neighbours, and none is dropped or replaced.
    pub fn finish_unmended(mut self) -> Polyhedron {
        for (kind, mut faces, _) in std::mem::take(&mut self.ended) {
            if !integrate(&self.welder.vertices, &faces).is_some_and(|it| it.is_closed()) {
                turn_like_neighbours(&mut faces);
            }
            let integral = integrate(&self.welder.vertices, &faces);
            let shell = self.outer(kind, Shell::new(faces, integral.as_ref()));
            self.closed.extend(shell);
        }
        self.into_polyhedron()
    }

    fn into_polyhedron(self) -> Polyhedron {
        let (mut shells, vertices, mut is_closed) = (self.closed, self.welder.vertices, true);
        if !self.loose.is_empty() {
            let integral = integrate(&vertices, &self.loose);
            shells.push(Shell::new(self.loose, integral.as_ref()));
            let all = shells.iter().flat_map(|shell| &shell.faces);
            is_closed = integrate(&vertices, all).is_some_and(|it| it.is_closed());
        }
        Polyhedron {
            vertices,
            shells,
            is_closed,
            is_inside_out: self.is_inside_out,
            is_side_in_doubt: self.is_side_in_doubt,
            ..Polyhedron::default()
        }
    }
}

impl Polyhedron {
    pub fn vertices(&self, place: &DAffine3) -> Vec<DVec3> {
        self.vertices.iter().map(|&vertex| place.transform_point3(vertex)).collect()
    }

    /// `vertices` are its own, placed.
    pub fn measures(&self, vertices: &[DVec3]) -> Option<Measures> {
        Some(
            integrate(vertices, self.shells.iter().flat_map(|shell| &shell.faces))?
                .measures(self.is_closed),
        )
    }

    /// Made when they are first needed.
    pub fn lumps(&self) -> &[Lump] {
        self.lumps.get_or_init(|| {
            let is_solid = self.is_closed && self.shells.iter().any(|shell| shell.has_volume);
            self.shells.iter().filter_map(|shell| self.lump(shell, is_solid)).collect()
        })
    }

    /// If the whole `is_solid`, a shell that leaks a little is sealed, and a two-sided sheet is
    /// dropped.
    fn lump(
        &self,
        Shell { faces, has_volume, is_closed, .. }: &Shell,
        is_solid: bool,
    ) -> Option<Lump> {
        if is_solid && *is_closed && !has_volume {
            return None;
        }
        if !is_solid && !has_volume {
            let mut mesh = triangulated(&self.vertices, faces);
            mesh.stitch();
            return Some(Lump::open(mesh));
        }
        let mut mesh = sealed(&self.vertices, faces);
        mesh.turn_outwards();
        // Blocks that were welded together keep the faces between them, which a solid has not.
        const MAX_TO_REBUILD: usize = 2000;
        let is_welded = mesh.triangles.len() <= MAX_TO_REBUILD && has_repeated_edge(faces);
        Some(Lump::closed(
            is_welded.then(|| boolean::enclosed_once(&mesh).ok()).flatten().unwrap_or(mesh),
        ))
    }
}
