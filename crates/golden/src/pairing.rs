//! Finds what in the new list stands for what in the old, without trying every pair.
//!
//! A [`Pairing`] starts with all items unpaired. The caller runs rounds on it, the strictest first,
//! and may confine a round to the items that share a key. What is left at the end is on one side
//! only.

use std::hash::Hash;

use glam::DVec3;
use indexmap::IndexMap;
use rstar::RTree;
use rstar::primitives::GeomWithData;

/// An item is compared with at most this many others that lie in the same place.
pub(super) const MAX_CANDIDATES: usize = 64;

/// A place as one number to sort by. The direction is askew, so that the columns of a grid get
/// different numbers.
pub(super) fn rank(place: DVec3) -> f64 {
    place.dot(DVec3::new(0.781_639, 0.550_117, 0.293_958))
}

/// Two lists that are paired off in rounds, each of which takes from what is left.
pub(super) struct Pairing<'a, T> {
    pub old: Vec<&'a T>,
    pub new: Vec<&'a T>,
    pub pairs: Vec<(&'a T, &'a T)>,
}

impl<'a, T> Pairing<'a, T> {
    pub fn new(old: impl IntoIterator<Item = &'a T>, new: impl IntoIterator<Item = &'a T>) -> Self {
        Self { old: old.into_iter().collect(), new: new.into_iter().collect(), pairs: Vec::new() }
    }

    /// With old and new exchanged.
    pub fn mirrored(self) -> Self {
        let pairs = self.pairs.into_iter().map(|(old, new)| (new, old)).collect();
        Self { old: self.new, new: self.old, pairs }
    }

    /// Runs `round` on each group of items that have the same key.
    pub fn within<K: Hash + Eq>(&mut self, key: impl Fn(&'a T) -> K, round: impl Fn(&mut Self)) {
        let mut groups = IndexMap::<K, [Vec<&T>; 2]>::new();
        for (side, items) in [&mut self.old, &mut self.new].into_iter().enumerate() {
            items.drain(..).for_each(|item| groups.entry(key(item)).or_default()[side].push(item));
        }
        for [old, new] in groups.into_values() {
            let mut group = Self::new(old, new);
            if !group.old.is_empty() && !group.new.is_empty() {
                round(&mut group);
            }
            self.old.append(&mut group.old);
            self.new.append(&mut group.new);
            self.pairs.append(&mut group.pairs);
        }
    }

    /// Pairs items that are alike. The ranks of such items must be within `reach` of each other.
    pub fn alike(
        &mut self,
        rank: impl Fn(&T) -> f64,
        reach: f64,
        is_alike: impl Fn(&T, &T) -> bool,
    ) {
        let [old, new] = [&mut self.old, &mut self.new].map(|items| {
            let mut ranked: Vec<_> = items.drain(..).map(|item| (rank(item), item)).collect();
            ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
            ranked
        });
        let mut new = std::collections::VecDeque::from(new);
        for (rank, item) in old {
            while let Some((_, passed)) = new.pop_front_if(|(other, _)| *other < rank - reach) {
                self.new.push(passed);
            }
            let near =
                new.iter().take(MAX_CANDIDATES).take_while(|(other, _)| *other <= rank + reach);
            let found = near.map(|&(_, other)| other).position(|other| is_alike(item, other));
            match found.and_then(|index| new.remove(index)) {
                Some((_, other)) => self.pairs.push((item, other)),
                None => self.old.push(item),
            }
        }
        self.new.extend(new.into_iter().map(|(_, item)| item));
    }

    /// Pairs all that is left, if one shift takes each old item to a new one.
    pub fn shifted_together(&mut self, place: impl Fn(&T) -> DVec3, tolerance: f64) {
        for items in [&mut self.old, &mut self.new] {
            items.sort_by(|a, b| rank(place(a)).total_cmp(&rank(place(b))));
        }
        let mut shifts = self.old.iter().zip(&self.new).map(|(old, new)| place(new) - place(old));
        let first = shifts.next().unwrap_or_default();
        if self.old.len() == self.new.len() && shifts.all(|it| it.abs_diff_eq(first, tolerance)) {
            self.pairs.extend(self.old.drain(..).zip(self.new.drain(..)));
        }
    }

    /// Pairs items that are at most `reach` apart, the nearest first.
    pub fn nearest(&mut self, place: impl Fn(&T) -> DVec3, reach: f64) {
        /// Keeps the tree's arithmetic finite.
        const FAR: DVec3 = DVec3::splat(1e12);
        let at = |item: &T| place(item).max(-FAR).min(FAR).to_array();
        // Items in one place share an entry, or each search would visit all of them.
        let mut places = IndexMap::<_, Vec<&T>>::new();
        for item in self.new.drain(..).rev() {
            places.entry(at(item).map(f64::to_bits)).or_default().push(item);
        }
        let entries = places
            .keys()
            .zip(0..)
            .map(|(bits, index)| GeomWithData::new(bits.map(f64::from_bits), index));
        let mut tree = RTree::bulk_load(entries.collect());
        let find = |tree: &RTree<GeomWithData<[f64; 3], usize>>, item| {
            let found = *tree.nearest_neighbor(at(item))?;
            let distance = DVec3::from_array(*found.geom()).distance(at(item).into());
            (distance <= reach).then_some((distance, found))
        };
        let distance = |item| find(&tree, item).map_or(f64::INFINITY, |(distance, _)| distance);
        let mut old: Vec<_> = self.old.drain(..).map(|item| (distance(item), item)).collect();
        old.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, item) in old {
            let Some((_, found)) = find(&tree, item) else {
                self.old.push(item);
                continue;
            };
            let others = &mut places[found.data];
            self.pairs.extend(others.pop().map(|other| (item, other)));
            if others.is_empty() {
                tree.remove(&found);
            }
        }
        self.new.extend(places.into_values().flatten());
    }
}
