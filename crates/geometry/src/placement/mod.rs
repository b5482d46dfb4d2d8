//! Where products stand: chains of local, grid and linear placements.
//!
//! [`Placements`] follows a product's chain up to the project, and multiplies the frames on the way
//! back down. A local placement states its frame, `grid` finds one where two axes cross, and a
//! linear one is looked up on a [`Course`]. `appearances` starts lower, at a face or a curve, and
//! climbs to the products that show it.

mod appearances;
mod grid;

use glam::{DAffine3, DVec3};
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::{FxHashMap, FxHashSet};

pub use appearances::appearances;

use crate::alignment::Course;
use crate::error::{Fallible, invalid, unsupported};
use crate::read::{self, ReadAttributes};

/// Remembers each link, so that all chains together cost as much as their links.
#[derive(Default)]
pub(super) struct Placements {
    links: FxHashMap<RecordId, Fallible<DAffine3>>,
    courses: Courses,
}

/// The curves along which things are placed, each read once.
pub(super) type Courses = FxHashMap<RecordId, Fallible<Course>>;

impl Placements {
    /// From a product's coordinates to the project's.
    pub fn of_product(&mut self, product: Instance) -> Fallible<DAffine3> {
        let (mut chain, mut seen) = (Vec::new(), FxHashSet::default());
        let mut next = product.optional_part("ObjectPlacement");
        // Up the chain to the project or to a known link, and then down again.
        let mut place = loop {
            let link = match next {
                Ok(Some(link)) => link,
                Ok(None) => break Ok(DAffine3::IDENTITY),
                Err(error) => break Err(error),
            };
            if let Some(known) = self.links.get(&link.id()) {
                break known.clone();
            }
            if !seen.insert(link.id()) {
                break Err(invalid!(link, "{it} is placed relative to itself"));
            }
            chain.push(link);
            next = parent(link);
        };
        for link in chain.into_iter().rev() {
            place = place.and_then(|parent| Ok(parent * relative(link, &mut self.courses)?));
            self.links.insert(link.id(), place.clone());
        }
        place
    }
}

/// From a product's coordinates to the project's.
pub fn product_frame(product: Instance) -> Fallible<DAffine3> {
    Placements::default().of_product(product)
}

/// From the coordinates of each product that can be placed to the project's.
pub fn product_frames(model: &Model) -> impl Iterator<Item = (Instance<'_>, DAffine3)> {
    let mut placements = Placements::default();
    let products = model.instances_of("IfcProduct").into_iter();
    products.filter_map(move |product| Some((product, placements.of_product(product).ok()?)))
}

/// A context's world coordinate system, and the direction of true north in it.
pub fn bearings(context: Instance) -> Fallible<(DAffine3, DVec3)> {
    let world = context.optional_part("WorldCoordinateSystem")?.map(read::frame).transpose()?;
    let north = context.optional_part("TrueNorth")?.map(read::direction).transpose()?;
    Ok((world.unwrap_or_default(), north.unwrap_or(DVec3::Y)))
}

fn parent(placement: Instance<'_>) -> Fallible<Option<Instance<'_>>> {
    match grid::of_placement(placement) {
        Some(grid) => grid.optional_part("ObjectPlacement"),
        None => placement.optional_part("PlacementRelTo"),
    }
}

fn relative(placement: Instance, courses: &mut Courses) -> Fallible<DAffine3> {
    if placement.is("IfcGridPlacement") {
        return grid::frame(placement);
    }
    if let Some(position) = placement.optional_part("CartesianPosition")? {
        return read::frame(position);
    }
    match placement.part("RelativePlacement")? {
        linear if linear.is("IfcAxis2PlacementLinear") => linear_frame(linear, courses),
        local => read::frame(local),
    }
}

/// A frame beside a curve. Unless it says otherwise, x runs along the curve and z points up.
pub(super) fn linear_frame(placement: Instance, courses: &mut Courses) -> Fallible<DAffine3> {
    let location = placement.part("Location")?;
    let curve = location.instance("BasisCurve").ok_or_else(|| unsupported(location))?;
    let course = courses.entry(curve.id()).or_insert_with(|| Course::of(curve));
    let found = course.as_ref().map_err(Clone::clone)?.locate(location)?;
    let frame = found.ok_or_else(|| invalid!(location, "{it} lies beyond its curve"))?;
    Ok(frame * read::axes(placement, DVec3::ZERO)?)
}
