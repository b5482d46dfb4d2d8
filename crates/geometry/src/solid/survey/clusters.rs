//! Groups of products that stand apart from each other.

use ifclint_model::Instance;

use super::Solids;
use crate::mesh::Box3;

/// A group is split along x, y and z in turn, this many times in all.
const MAX_SPLITS: usize = 12;

pub struct Cluster<'m> {
    pub members: Vec<Instance<'m>>,
    pub bounds: Box3,
}

impl<'m> Solids<'m> {
    /// The largest first. Any two are more than `gap` apart along one of the project's axes.
    pub fn clusters(&self, products: &[Instance<'m>], gap: f64) -> Vec<Cluster<'m>> {
        let boxed =
            self.boxed(products).into_iter().map(|(product, bounds)| (product.instance(), bounds));
        let mut groups = vec![Vec::from_iter(boxed)];
        for axis in (0..3).cycle().take(MAX_SPLITS) {
            groups = groups.into_iter().flat_map(|group| split(group, axis, gap)).collect();
        }
        let mut clusters = Vec::from_iter(groups.into_iter().filter_map(|group| {
            let bounds = group.iter().map(|&(_, bounds)| bounds).reduce(Box3::union)?;
            Some(Cluster { members: group.into_iter().map(|(member, _)| member).collect(), bounds })
        }));
        clusters.sort_by_key(|cluster| std::cmp::Reverse(cluster.members.len()));
        clusters
    }
}

fn split<T>(mut boxed: Vec<(T, Box3)>, axis: usize, gap: f64) -> Vec<Vec<(T, Box3)>> {
    boxed.sort_by(|(_, one), (_, other)| one.min[axis].total_cmp(&other.min[axis]));
    let (mut groups, mut end) = (Vec::<Vec<_>>::new(), f64::NEG_INFINITY);
    for (member, bounds) in boxed {
        match groups.last_mut().filter(|_| bounds.min[axis] - end <= gap) {
            Some(group) => group.push((member, bounds)),
            None => groups.push(vec![(member, bounds)]),
        }
        end = end.max(bounds.max[axis]);
    }
    groups
}
