//! Whether two members fill the same space.

use std::sync::Arc;

use glam::DAffine3;

use super::Overlap;
use super::figure::Figure;
use super::patch::MAX_PICTURED;
use super::standing::Standing;
use crate::mesh::{FLUSH, Mesh};
use crate::solid::{Net, Surface, placed_bounds};

/// In metres. No chords put the boxes of like solids further apart.
const MAX_SAG: f64 = 0.1;

/// By their net solids or their gross ones, since a copy often lacks the openings.
pub(super) fn fill_one_space(pair: [&Standing; 2], tolerance: f64) -> bool {
    let [own, others] = pair.map(|standing| {
        let mut solids = Vec::from_iter([standing.net(), standing.gross()].into_iter().flatten());
        solids.dedup_by(|one, other| std::ptr::eq(*one, *other));
        solids.into_iter().map(|solid| (solid, standing.frame))
    });
    own.into_iter().any(|own| others.clone().any(|other| are_alike([own, other], tolerance)))
}

/// Each solid comes with the frame that leads from its project to the shared coordinates.
fn are_alike(pair: [(&Net, DAffine3); 2], tolerance: f64) -> bool {
    let [Some(own), Some(others)] = pair.map(|(net, frame)| net.bounds.map(|it| it.placed(&frame)))
    else {
        return false;
    };
    // Boxes spare most pairs a look at their meshes, though a turned one is loose.
    let turns = pair.iter().any(|(_, frame)| !keeps_axes(frame));
    let slack = if turns { own.size().min(others.size()).length() } else { 0.0 };
    if !own.is_near(others, tolerance + MAX_SAG + slack) {
        return false;
    }
    let has_curves = pair.iter().any(|(net, _)| net.sag > 0.0);
    let shared = |(net, frame): (&Net, DAffine3)| {
        let Surface { mesh, place } = net.surface.clone()?;
        let place = frame * place;
        Some(Net {
            bounds: placed_bounds(&mesh, &place),
            apparent_sag: if has_curves && net.sag == 0.0 { mesh.apparent_sag() } else { 0.0 },
            surface: Some(Surface { mesh, place }),
            // Faces that leak still fill the space of a solid that has the same ones.
            volume: None,
            ..*net
        })
    };
    let [Some(own), Some(others)] = pair.map(shared) else { return false };
    own.is_like(&others, tolerance + FLUSH)
}

pub(super) fn keeps_axes(frame: &DAffine3) -> bool {
    [frame.x_axis, frame.y_axis, frame.z_axis]
        .iter()
        .all(|it| it.abs().max_element() >= it.length())
}

/// The overlap of an open figure with its copy, whose faces lie on its own and so cross none.
pub(super) fn of_open_copies(
    pair: [&Standing; 2],
    figures: [Figure; 2],
    tolerance: f64,
) -> Option<Overlap> {
    /// In metres. Sheets that are further apart are layers, whatever the tolerance.
    const MAX_SHEET_OFFSET: f64 = 1e-3;
    let figure = figures.into_iter().find(|figure| !figure.is_closed())?;
    let is_thick =
        figure.hull.has_inside && figure.hull.bounds.size().min_element() > 2.0 * tolerance;
    if !fill_one_space(pair, if is_thick { tolerance } else { tolerance.min(MAX_SHEET_OFFSET) }) {
        return None;
    }
    let hull = figure.hull;
    let mesh = Mesh::clone(&hull.mesh).placed(&figure.place);
    let sizes = hull.bounds.size().to_array().into_iter();
    let (point, bounds) = (mesh.faces().next()?.centre(), mesh.bounds()?);
    Some(Overlap {
        depth: sizes.filter(|&size| size > FLUSH).reduce(f64::min)?,
        volume: None,
        point,
        bounds,
        shape: (mesh.triangles.len() <= MAX_PICTURED).then(|| Arc::new(mesh)),
        is_same: true,
    })
}
