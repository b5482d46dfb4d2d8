//! Products that fill the same space.

use ifclint_model::Instance;
use rayon::prelude::*;
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use super::{Solids, Surveyed};
use crate::DEFAULT_PRECISION;
use crate::mesh::{Box3, Measures};
use crate::solid::part::Part;
use crate::solid::section::Placed;

/// Among products with one box, each is compared with at most this many different solids.
const MAX_RIVALS: usize = 16;

pub struct Twin<'m> {
    pub copy: Instance<'m>,
    pub original: Instance<'m>,
}

impl<'m> Solids<'m> {
    /// Of those that are alike, the one with the first GlobalId is the original.
    pub fn twins(&self, products: &[Instance<'m>], tolerance: f64) -> Vec<Twin<'m>> {
        let mut boxed = self.boxed(products);
        boxed.sort_by_cached_key(|(product, _)| {
            (product.instance().text("GlobalId"), product.instance().id())
        });
        boxed.dedup_by_key(|(it, _)| it.instance());
        let groups = by_box(boxed, tolerance).into_par_iter();
        groups.flat_map_iter(|group| twins_among(group, tolerance)).collect()
    }
}

/// Only the first box of each group is indexed, so a thousand copies cost a thousand searches.
fn by_box<T>(boxed: Vec<(T, Box3)>, tolerance: f64) -> Vec<Vec<T>> {
    let (mut groups, mut index) = (Vec::<Vec<T>>::new(), RTree::new());
    for (member, bounds) in boxed {
        let sides = bounds.to_array();
        let [low, high] = [-tolerance, tolerance].map(|shift| sides.map(|side| side + shift));
        let near = index.locate_in_envelope(AABB::from_corners(low, high));
        match near.map(|entry: &GeomWithData<[f64; 6], usize>| entry.data).min() {
            Some(group) => groups[group].push(member),
            None => {
                index.insert(GeomWithData::new(sides, groups.len()));
                groups.push(vec![member]);
            }
        }
    }
    groups
}

fn twins_among<'m>(group: Vec<Surveyed<'_, 'm>>, tolerance: f64) -> Vec<Twin<'m>> {
    let (mut rivals, mut twins) = (Vec::<Surveyed>::new(), Vec::new());
    for product in group {
        match rivals.iter().find(|rival| rival.coincides_with(product, tolerance)) {
            Some(rival) => {
                twins.push(Twin { copy: product.instance(), original: rival.instance() })
            }
            None => rivals.extend((rivals.len() < MAX_RIVALS).then_some(product)),
        }
    }
    twins
}

impl Surveyed<'_, '_> {
    fn coincides_with(self, other: Self, tolerance: f64) -> bool {
        let (own, others) = (&self.makeup.parts, &other.makeup.parts);
        let is_copy = own.len() == others.len() && own.iter().zip(others).all(is_same_part);
        let is_alike = || match (self.gross(), other.gross()) {
            (Ok(own), Ok(others)) => own.is_like(others, tolerance),
            _ => false,
        };
        !self.is_cut_unlike(other, tolerance) && (is_copy || is_alike())
    }

    /// Two different pieces may be cut from one blank, but a copy often lacks the openings.
    fn is_cut_unlike(self, other: Self, tolerance: f64) -> bool {
        let reach = |product: Self| product.opening_boxes().flatten().reduce(Box3::union);
        reach(self).zip(reach(other)).is_some_and(|(own, others)| !own.is_near(others, tolerance))
    }
}

/// Spares the meshes where an exporter has written the same item twice.
fn is_same_part((own, other): (&Part, &Part)) -> bool {
    fn both<T>(own: Option<T>, other: Option<T>, agree: impl Fn(T, T) -> bool) -> bool {
        match (own, other) {
            (Some(own), Some(other)) => agree(own, other),
            (own, other) => own.is_none() && other.is_none(),
        }
    }
    let is_same_section = |(own, other): (&Placed, &Placed)| {
        own.frame.abs_diff_eq(other.frame, DEFAULT_PRECISION)
            && own.profile.outline == other.profile.outline
    };
    let is_same_size = |own: Measures, other: Measures| {
        own.bounds.is_near(other.bounds, DEFAULT_PRECISION)
            && own.centroid.abs_diff_eq(other.centroid, DEFAULT_PRECISION)
    };
    (own.role, own.form, own.sections.len()) == (other.role, other.form, other.sections.len())
        && own.sections.iter().zip(&other.sections).all(is_same_section)
        && both(own.frame, other.frame, |a, b| a.abs_diff_eq(b, DEFAULT_PRECISION))
        && both(own.fingerprint, other.fingerprint, |a, b| a.matches(&b, DEFAULT_PRECISION))
        && both(own.measures, other.measures, is_same_size)
}
