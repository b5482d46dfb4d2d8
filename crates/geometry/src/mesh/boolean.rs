//! Unions, differences and intersections of any number of closed meshes.

use ifclint_model::Instance;

use super::films;
use super::flush::{self, FLUSH, Way};
pub use super::kernel::BooleanOperator;
use super::kernel::{KernelEngine, KernelSolid};
use super::layers::layers;
use super::triangles::Mesh;
use crate::error::{Error, invalid};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BooleanFailure {
    Failed,
    TooMuchWork,
}

impl BooleanFailure {
    pub fn of(self, instance: Instance) -> Error {
        match self {
            Self::Failed => invalid!(instance, "{it} has a cut that failed"),
            Self::TooMuchWork => {
                invalid!(instance, "{it} has cuts that would handle over 5,000,000 triangles")
            }
        }
    }
}

/// Each cut handles all that the cuts before it left, so many in one place cost their square.
pub(super) const MAX_WORK: usize = 5_000_000;

/// The meshes may overlap. Those that meet no other are passed on as they are.
pub fn union(meshes: Vec<Mesh>) -> Result<Mesh, BooleanFailure> {
    let (apart, mut layers) = layers(meshes);
    while layers.len() > 1 {
        let mut pending = std::mem::take(&mut layers).into_iter();
        while let Some(first) = pending.next() {
            layers.push(match pending.next() {
                Some(second) => apply(BooleanOperator::Union, first, second)?,
                None => first,
            });
        }
    }
    Ok(Mesh::gathered(layers.into_iter().chain(apart)))
}

/// Cutters that do not meet each other are subtracted at once, so 2,000 holes are one cut.
pub fn difference(solid: Mesh, mut cutters: Vec<Mesh>) -> Result<Mesh, BooleanFailure> {
    let Some(bounds) = solid.bounds() else { return Ok(solid) };
    cutters.retain(|cutter| cutter.bounds().is_some_and(|it| it.meets(bounds)));
    if !cutters.is_empty() {
        films::drop_grazing(&solid, &mut cutters);
    }
    let (apart, mut layers) = layers(cutters);
    match layers.first_mut() {
        Some(first) => apart.iter().for_each(|cutter| first.append(cutter)),
        None => layers.extend((!apart.is_empty()).then(|| Mesh::gathered(apart))),
    }
    let mut work = 0;
    layers.into_iter().try_fold(solid, |solid, layer| {
        work += solid.triangles.len() + layer.triangles.len();
        if work > MAX_WORK {
            return Err(BooleanFailure::TooMuchWork);
        }
        apply(BooleanOperator::Difference, solid, layer)
    })
}

pub fn intersection(first: Mesh, second: Mesh) -> Result<Mesh, BooleanFailure> {
    apply(BooleanOperator::Intersection, first, second)
}

/// The boundary of what a mesh encloses, however often it does so.
pub fn enclosed_once(mesh: &Mesh) -> Result<Mesh, BooleanFailure> {
    let origin = mesh.bounds().ok_or(BooleanFailure::Failed)?.centre();
    KernelSolid::new(mesh, origin)
        .and_then(|operand| operand.rebuilt())
        .ok_or(BooleanFailure::Failed)
}

fn apply(
    operator: BooleanOperator,
    mut first: Mesh,
    mut second: Mesh,
) -> Result<Mesh, BooleanFailure> {
    let Some(bounds) = first.bounds() else {
        return Ok(if operator == BooleanOperator::Union { second } else { first });
    };
    let way = if operator == BooleanOperator::Union { Way::Join } else { Way::Clear };
    flush::settle(&first, &mut second, way);
    // The time to triangulate what is left of a face grows with the square of its holes' corners,
    // so faces are divided until there is one for so many triangles of the second mesh.
    const CUTTING_PER_FACE: usize = 64;
    while (1..second.triangles.len() / CUTTING_PER_FACE).contains(&first.triangles.len()) {
        first.quarter();
    }
    // The library's tolerance grows with the distance from the origin.
    let operands = [&first, &second].map(|mesh| KernelSolid::new(mesh, bounds.centre()));
    let [Some(one), Some(other)] = operands else { return Err(BooleanFailure::Failed) };
    let volumes = [&first, &second].map(Mesh::signed_volume);
    let combined = |operator| {
        let engines = KernelEngine::FASTEST_FIRST.into_iter();
        let mut results = engines.filter_map(|engine| one.combined(operator, &other, engine));
        results.find(|result| is_possible(operator, volumes, result))
    };
    let result = combined(operator).ok_or(BooleanFailure::Failed)?;
    let only_grazes = || {
        let loses_little =
            2.0 * (volumes[0] - result.signed_volume()) < FLUSH * first.area().min(second.area());
        let is_thin = |overlap: Mesh| overlap.pieces().iter().all(Mesh::is_film);
        loses_little && combined(BooleanOperator::Intersection).is_some_and(is_thin)
    };
    // A foil that is modelled that thin is no accident of the cut.
    let has_foil = || first.has_film() || second.has_film();
    Ok(match operator {
        BooleanOperator::Union => result,
        BooleanOperator::Difference if only_grazes() && !has_foil() => first,
        _ if result.has_film() && !has_foil() => result.without_films(),
        _ => result,
    })
}

/// Whether a result is neither larger nor smaller than its operands allow.
fn is_possible(operator: BooleanOperator, [first, second]: [f64; 2], result: &Mesh) -> bool {
    const RELATIVE_SLACK: f64 = 1e-6;
    /// In cubic metres.
    const LEAST_SLACK: f64 = 1e-12;
    let (least, most) = match operator {
        BooleanOperator::Union => (first.max(second), first + second),
        BooleanOperator::Difference => ((first - second).max(0.0), first),
        BooleanOperator::Intersection => (0.0, first.min(second)),
    };
    let slack = RELATIVE_SLACK * (first.abs() + second.abs()) + LEAST_SLACK;
    (least - slack..=most + slack).contains(&result.signed_volume())
}
