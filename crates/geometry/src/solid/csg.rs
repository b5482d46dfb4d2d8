//! Works out a body's booleans, and subtracts its openings, in the body's own coordinates.
//!
//! [`items`] meshes each use of an item as a [`Solid`], within the element's [`Budget`], and runs
//! the body's steps on a stack of them. A solid only collects what it is to be joined with and cut
//! by, until [`Solid::resolved`] does the booleans all at once.

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

use super::body::{Body, BodyStep, Role};
use super::item::{self, Items};
use super::lump::{Lump, MAX_TRIANGLES, too_many_triangles};
use super::shape::Shape;
use crate::error::{Error, Fallible, invalid};
use crate::mesh::boolean::{self, BooleanFailure, BooleanOperator};
use crate::mesh::{Box3, Fineness, Keep, Mesh};

/// For one element: the items of its body, and its openings.
const MAX_OPERANDS: usize = 20_000;
/// The wedges of one tight bend all meet each other, so joining them costs their square.
const MAX_HINGES: usize = 100;
/// In metres. Beyond this, the cuts' arithmetic would overflow.
const MAX_COORDINATE: f64 = 1e13;
fn endless(instance: Instance) -> Error {
    invalid!(instance, "{it} has no end, since nothing bounds a half space")
}

/// Lumps that count as their union.
#[derive(Clone, Default)]
pub(super) struct Solid {
    closed: Vec<Lump>,
    open: Vec<Mesh>,
    /// Still to be subtracted, so that a chain of differences is one cut.
    cutters: Vec<Mesh>,
}

impl FromIterator<Lump> for Solid {
    fn from_iter<I: IntoIterator<Item = Lump>>(lumps: I) -> Self {
        let mut solid = Self::default();
        for lump in lumps {
            if lump.is_closed { solid.closed.push(lump) } else { solid.open.push(lump.mesh) }
        }
        solid
    }
}

impl Solid {
    pub fn meshes(&self) -> impl Iterator<Item = &Mesh> {
        self.closed.iter().map(|lump| &lump.mesh).chain(&self.open)
    }

    pub fn bounds(&self) -> Option<Box3> {
        self.meshes().filter_map(Mesh::bounds).reduce(Box3::union)
    }

    /// Where its lumps overlap, each counts.
    pub fn volume(&self) -> Option<f64> {
        self.open.is_empty().then(|| self.meshes().map(Mesh::signed_volume).sum())
    }

    /// Whether a tube in it bends more tightly than it is wide.
    pub fn is_folded(&self) -> bool {
        self.closed.iter().any(|lump| lump.strands.hinges > 0)
    }

    /// The items of a body side by side.
    pub fn of_items(items: Vec<Self>) -> Self {
        let mut all = Self::default();
        for mut item in items {
            all.closed.append(&mut item.closed);
            all.open.append(&mut item.open);
        }
        all
    }

    /// `by` is what a fault is blamed on.
    pub fn subtract(&mut self, other: Self, by: Instance) -> Fallible<()> {
        self.cutters.append(&mut other.into_cutters(by)?);
        Ok(())
    }

    /// With at most one closed mesh, and nothing left to subtract.
    pub fn resolved(self, by: Instance) -> Fallible<Self> {
        let resolve = || {
            let whole = boolean::union(untangled(self.closed))?;
            let closed = Lump::closed(boolean::difference(whole, self.cutters.clone())?);
            let trim = |sheet: Mesh| {
                self.cutters
                    .iter()
                    .try_fold(sheet, |rest, cutter| rest.trimmed(cutter, Keep::Outside))
            };
            let mut open = self.open.into_iter().map(trim).collect::<Result<Vec<_>, _>>()?;
            open.retain(|sheet| !sheet.triangles.is_empty());
            Ok(Self { closed: vec![closed], open, cutters: Vec::new() })
        };
        resolve().map_err(|failure: BooleanFailure| failure.of(by))
    }

    pub fn into_mesh(self) -> Mesh {
        Mesh::gathered(self.closed.into_iter().map(|lump| lump.mesh).chain(self.open))
    }

    fn into_cutters(self, by: Instance) -> Fallible<Vec<Mesh>> {
        if !self.open.is_empty() {
            return Err(invalid!(by, "{it} cuts with faces that enclose no volume"));
        }
        Ok(untangled(self.without_cutters(by)?.closed))
    }

    fn without_cutters(self, by: Instance) -> Fallible<Self> {
        if self.cutters.is_empty() { Ok(self) } else { self.resolved(by) }
    }

    fn combined(mut self, operator: BooleanOperator, other: Self, by: Instance) -> Fallible<Self> {
        match operator {
            BooleanOperator::Difference => self.subtract(other, by).map(|()| self),
            BooleanOperator::Union => {
                Ok(Self::of_items(vec![self.without_cutters(by)?, other.without_cutters(by)?]))
            }
            BooleanOperator::Intersection => {
                let Self { closed, open, .. } = self.resolved(by)?;
                let other = Mesh::gathered(other.resolved(by)?.into_cutters(by)?);
                let intersect = || {
                    let open = open.into_iter().map(|sheet| sheet.trimmed(&other, Keep::Inside));
                    let open = open.collect::<Result<_, _>>()?;
                    let closed = boolean::intersection(Mesh::gathered(untangled(closed)), other)?;
                    let closed = vec![Lump::closed(closed)];
                    Ok(Self { closed, open, cutters: Vec::new() })
                };
                intersect().map_err(|failure: BooleanFailure| failure.of(by))
            }
        }
    }
}

fn untangled(lumps: Vec<Lump>) -> Vec<Mesh> {
    lumps.into_iter().flat_map(Lump::untangled).collect()
}

/// What one element has used of its limits.
#[derive(Default)]
pub(super) struct Budget {
    operands: usize,
    triangles: usize,
}

impl Budget {
    fn spend(&mut self, item: Instance, lumps: Option<Vec<Lump>>) -> Fallible<Vec<Lump>> {
        self.operands += 1;
        self.triangles +=
            lumps.iter().flatten().map(|lump| lump.mesh.triangles.len()).sum::<usize>();
        if self.operands > MAX_OPERANDS {
            return Err(invalid!(item, "{it} takes its element past 20,000 items and openings"));
        }
        if lumps.iter().flatten().any(|lump| lump.strands.hinges > MAX_HINGES) {
            return Err(invalid!(
                item,
                "{it} bends more tightly than it is wide, over 100 times running"
            ));
        }
        lumps.filter(|_| self.triangles <= MAX_TRIANGLES).ok_or_else(|| too_many_triangles(item))
    }
}

/// What the steps of a body leave on their stack.
struct StackedSolid<'m> {
    solid: Solid,
    /// The boolean whose result it is.
    made_by: Option<Instance<'m>>,
    /// It holds a whole half space, even if that is too far off to be in its mesh.
    is_endless: bool,
}

/// Each item of a body with its booleans carried out. `into` leads to the coordinates to work in.
pub(super) fn items(
    body: &Body,
    into: &DAffine3,
    shapes: &Items,
    fineness: Fineness,
    budget: &mut Budget,
) -> Fallible<Vec<Solid>> {
    let operands = meshed_uses(body, into, shapes, fineness, budget)?;
    let material = body.uses.iter().zip(&operands).filter(|(used, _)| used.role != Role::Cut);
    let region = material.filter_map(|(_, solid)| solid.bounds()).reduce(Box3::union);
    let stack = run_steps(body, into, shapes, operands, region)?;

    // A half space is meshed as a block that ends well outside the region. If a result reaches
    // clearly beyond the region, the end of such a block is still part of it.
    let room = region.map(|region| region.grown(0.1 * region.size().length() + 1e-4));
    let items = stack.into_iter().map(|StackedSolid { solid, made_by, is_endless }| {
        let solid = if let Some(by) = made_by { solid.resolved(by)? } else { solid };
        if is_endless || solid.bounds().zip(room).is_some_and(|(own, room)| !room.holds(own)) {
            return Err(endless(made_by.unwrap_or(body.representation)));
        }
        Ok(solid)
    });
    items.collect()
}

/// A solid for each use of an item. That of a half space or of drawn lines is empty.
fn meshed_uses(
    body: &Body,
    into: &DAffine3,
    shapes: &Items,
    fineness: Fineness,
    budget: &mut Budget,
) -> Fallible<Vec<Solid>> {
    let is_in_range = |vertex: &DVec3| vertex.abs().cmplt(DVec3::splat(MAX_COORDINATE)).all();
    let mut operands = Vec::with_capacity(body.uses.len());
    for used in &body.uses {
        let lumps = match shapes.shape(used.item) {
            Err(_) if used.role == Role::Whole && item::is_drawing(used.item) => Vec::new(),
            shape => budget.spend(used.item, shape?.lumps(fineness))?,
        };
        let solid: Solid =
            lumps.into_iter().map(|lump| lump.placed(&(*into * used.place))).collect();
        if !solid.meshes().flat_map(|mesh| &mesh.vertices).all(is_in_range) {
            return Err(item::unmeasurable(used.item));
        }
        operands.push(solid);
    }
    Ok(operands)
}

/// Gives what is left on the stack. `region` is the box within which half spaces must be right.
fn run_steps<'m>(
    body: &Body<'m>,
    into: &DAffine3,
    shapes: &Items,
    operands: Vec<Solid>,
    region: Option<Box3>,
) -> Fallible<Vec<StackedSolid<'m>>> {
    let (mut operands, mut stack) = (body.uses.iter().zip(operands), Vec::new());
    let lacking = || invalid!(body.representation, "{it} has a boolean without operands");
    for step in &body.steps {
        let next = match *step {
            BodyStep::Take => {
                let (used, mut solid) = operands.next().ok_or_else(lacking)?;
                let mut is_endless = false;
                if let Ok(Shape::HalfSpace(half_space)) = shapes.shape(used.item) {
                    is_endless = true;
                    let region = region.ok_or_else(|| endless(used.item))?;
                    let block = half_space.placed(&(*into * used.place)).within(region);
                    let block = block.map_err(|failure| failure.of(used.item))?;
                    solid.closed.push(Lump::closed(block));
                }
                StackedSolid { solid, made_by: None, is_endless }
            }
            BodyStep::Combine(operator, by) => {
                let (second, first): (StackedSolid, _) =
                    stack.pop().zip(stack.pop()).ok_or_else(lacking)?;
                StackedSolid {
                    is_endless: operator == BooleanOperator::Union
                        && (first.is_endless || second.is_endless),
                    solid: first.solid.combined(operator, second.solid, by)?,
                    made_by: Some(by),
                }
            }
        };
        stack.push(next);
    }
    Ok(stack)
}
