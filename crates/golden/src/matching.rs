//! Decides which element or profile of the new model stands for which of the old.
//!
//! Each function runs rounds of a [`Pairing`], from the surest sign to the weakest: GlobalId, then
//! class and name, then shape alone. Within a group, equal shapes are paired before near ones.

use std::cmp::Ordering;

use glam::DVec3;
use ifclint_geometry::solid::Profile;
use rustc_hash::FxHashMap;

use super::pairing::{MAX_CANDIDATES, Pairing, rank};
use super::{Change, Golden, GoldenElement, Matching, Options, compare, judge, scaling, tokens};

/// Within this many metres, an element of the same class and name is the same one.
pub(super) const NEARBY: f64 = 0.5;

/// Where there is a choice, pairing favours the first side. So it always starts from the same one of
/// two goldens, whichever is the old, and a diff mirrors the diff the other way round.
pub(super) fn is_backwards(goldens: [&Golden; 2]) -> bool {
    let elements = goldens.map(|golden| {
        golden
            .elements
            .iter()
            .map(|it| (&it.global_id, &it.name, it.place().to_array().map(tokens::grid_step)))
    });
    let objects = goldens.map(|golden| golden.data.objects.iter().map(|object| &object.nameplate));
    let profiles = goldens.map(|golden| {
        golden.profiles.iter().map(|it| (&it.name, tokens::grid_step(profile_rank(it))))
    });
    order(elements).then_with(|| order(objects)).then_with(|| order(profiles)).is_gt()
}

fn order([old, new]: [impl Iterator<Item: Ord>; 2]) -> Ordering {
    old.cmp(new)
}

/// An element, in however much detail it is known.
pub(super) trait Shaped {
    fn global_id(&self) -> &str;
    /// Its class and its name.
    fn label(&self) -> [&str; 2];
    fn centre(&self) -> DVec3;
    fn change_to(&self, new: &Self, tolerance: f64) -> Option<Change>;
}

impl Shaped for GoldenElement {
    fn global_id(&self) -> &str {
        &self.global_id
    }

    fn label(&self) -> [&str; 2] {
        [&self.entity, &self.name]
    }

    fn centre(&self) -> DVec3 {
        self.place()
    }

    fn change_to(&self, new: &Self, tolerance: f64) -> Option<Change> {
        judge::elements(self, new, tolerance).map(|it| it.change)
    }
}

pub(super) fn elements<'g>(
    old: &'g Golden,
    new: &'g Golden,
    options: Options,
) -> Pairing<'g, GoldenElement> {
    if is_backwards([old, new]) {
        return elements(new, old, options).mirrored();
    }
    shaped(Pairing::new(&old.elements, &new.elements), options)
}

pub(super) fn shaped<T: Shaped>(mut pairing: Pairing<T>, options: Options) -> Pairing<T> {
    let tolerance = options.tolerance;
    // `allowed` is the gravest change that still counts as the same, and `None` allows none.
    let same_shape = |group: &mut Pairing<T>, allowed: Option<Change>| {
        let is_alike = |old: &T, new: &T| old.change_to(new, tolerance) <= allowed;
        group.alike(|it| rank(it.centre()), compare::reach(tolerance), is_alike);
    };
    let by_place = |group: &mut Pairing<T>, reach| {
        same_shape(group, None);
        same_shape(group, Some(Change::Rewritten));
        if reach == f64::INFINITY {
            group.shifted_together(T::centre, tolerance);
        }
        group.nearest(T::centre, reach);
    };
    let at_any_distance = |group: &mut Pairing<T>| {
        if let ([_], [_]) = (&group.old[..], &group.new[..]) {
            return group.shifted_together(T::centre, tolerance);
        }
        by_place(group, f64::INFINITY);
    };
    if options.matching == Matching::Name {
        pairing.within(|it| it.label()[1], at_any_distance);
        return pairing;
    }
    pairing.within(T::global_id, at_any_distance);
    // Where most ids last, a new one far from any old element really is a new element.
    let ids_last = pairing.pairs.len() > pairing.old.len().min(pairing.new.len());
    pairing.within(T::label, |group| {
        if ids_last { by_place(group, NEARBY) } else { at_any_distance(group) }
    });
    same_shape(&mut pairing, Some(Change::Rewritten));
    pairing
}

/// Only the profiles that no element uses, and that the other side does not have as they are.
pub(super) fn profiles<'g>(
    old: &'g Golden,
    new: &'g Golden,
    tolerance: f64,
) -> Pairing<'g, Profile> {
    if is_backwards([old, new]) {
        return profiles(new, old, tolerance).mirrored();
    }
    let same_shape = |group: &mut Pairing<Profile>| {
        let is_alike = |old: &_, new: &_| {
            compare::profiles(old, new, tolerance).is_none_or(|it| it.change.keeps_shape())
        };
        group.alike(profile_rank, compare::reach(tolerance), is_alike);
    };
    let nearest = |group: &mut Pairing<Profile>| {
        same_shape(group);
        group.nearest(compare::profile_place, f64::INFINITY);
    };
    let mut pairing =
        Pairing::new(lacking(old, new, 1.0, tolerance), lacking(new, old, 1.0, tolerance));
    pairing.within(|it| (&it.entity, &it.name), nearest);
    pairing.within(|it| &it.name, nearest);
    same_shape(&mut pairing);
    pairing
}

fn profile_rank(profile: &Profile) -> f64 {
    rank(compare::profile_place(profile))
}

/// The unused profiles of `own` that `other` does not have. All of the other's profiles count, since
/// one that only gained or lost a user or a twin has not changed. `scale` is the factor by which
/// the other side is larger throughout.
pub(super) fn lacking<'g>(
    own: &'g Golden,
    other: &Golden,
    scale: f64,
    tolerance: f64,
) -> Vec<&'g Profile> {
    let mut namesakes = FxHashMap::<_, Vec<_>>::default();
    for profile in &other.profiles {
        let ranked = (profile_rank(profile), profile);
        namesakes.entry((&profile.entity, &profile.name)).or_default().push(ranked);
    }
    namesakes.values_mut().for_each(|all| all.sort_by(|(a, _), (b, _)| a.total_cmp(b)));
    let has_twin = |profile: &Profile| {
        let Some(all) = namesakes.get(&(&profile.entity, &profile.name)) else { return false };
        let rank = profile_rank(profile);
        let (below, above) = all.split_at(all.partition_point(|(other, _)| *other < rank));
        let near = below.iter().rev().take(MAX_CANDIDATES).chain(above.iter().take(MAX_CANDIDATES));
        let mut near = near.filter(|(other, _)| (other - rank).abs() <= compare::reach(tolerance));
        near.any(|(_, other)| compare::profiles(profile, other, tolerance).is_none())
    };
    let is_lacking = |profile: &&Profile| match scale {
        1.0 => !has_twin(profile),
        _ => !has_twin(&scaling::profile(profile, scale)),
    };
    own.unused_profiles().filter(is_lacking).collect()
}
