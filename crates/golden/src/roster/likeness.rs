//! Pairs the members of two rosters as a diff pairs two models, and says how alike those are.
//!
//! A diff must explain every element, so it guesses where the signs are weak. Here a wrong pair
//! would excuse a fault, so those are left unpaired.

use std::sync::Arc;

use glam::DVec3;
use ifclint_geometry::solid::Box3;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Member, Roster};
use crate::data::{
    Content, Counterparts, DataTopic, Fact, FactKind, Nameplate, Object, ShapeHints,
    whole_millimetres,
};
use crate::matching::{self, NEARBY, Shaped};
use crate::pairing::Pairing;
use crate::{Aspect, Change, Options};

/// In metres. Each side is rounded to a millimetre.
const TOLERANCE: f64 = 0.002;

/// What two rosters have in common.
pub struct Likeness<'r> {
    /// Each old member with the new one that surely is the same object.
    pub pairs: Vec<[&'r Member; 2]>,
    rosters: [&'r Roster; 2],
}

impl Shaped for Member {
    fn global_id(&self) -> &str {
        &self.global_id
    }

    fn label(&self) -> [&str; 2] {
        [&self.entity, &self.name]
    }

    fn centre(&self) -> DVec3 {
        self.bounds().map(Box3::centre).unwrap_or_default()
    }

    fn change_to(&self, new: &Self, tolerance: f64) -> Option<Change> {
        let is_same = self.bounds().zip(new.bounds()).is_some_and(|(before, after)| {
            // A body that cannot be built is a mere point, which says too little without a name.
            let is_telling = self.name == new.name || before.size().max_element() > tolerance;
            self.entity == new.entity && is_telling && before.is_near(after, tolerance)
        });
        (!is_same).then_some(Change::Reshaped)
    }
}

impl Member {
    /// Whether it has hardly moved, or most of the smaller of the two lies in the other.
    fn stands_where(&self, other: &Self) -> bool {
        let (Some(own), Some(others)) = (self.bounds(), other.bounds()) else {
            return self.corners == other.corners;
        };
        let shared = own.max.min(others.max) - own.min.max(others.min);
        own.centre().distance(others.centre()) <= NEARBY
            || shared.cmpge(own.size().min(others.size()) / 2.0).all()
    }

    fn has_size_of(&self, other: &Self) -> bool {
        let sizes = self.bounds().zip(other.bounds());
        sizes.is_some_and(|(own, others)| own.size().abs_diff_eq(others.size(), TOLERANCE))
    }

    fn nameplate(&self) -> Nameplate {
        let [entity, name, global_id] = [&self.entity, &self.name, &self.global_id].map(Into::into);
        Nameplate { entity, name, global_id }
    }
}

impl Roster {
    fn bodies(&self) -> impl Iterator<Item = &Member> {
        self.0.iter().filter(|member| member.corners.is_some())
    }

    fn elements(&self) -> usize {
        self.0.iter().filter(|member| member.is_element).count()
    }

    fn project(&self) -> Option<&Member> {
        self.0.iter().find(|member| member.entity == "IfcProject")
    }

    /// A quick test that every roster passes of which [`Likeness::proves_revision`] holds.
    pub fn sieve(&self) -> impl Fn(&Self) -> bool {
        let ids = FxHashSet::from_iter(self.0.iter().map(Member::global_id));
        let mut extents = FxHashMap::<_, Option<Box3>>::default();
        for member in &self.0 {
            let extent = extents.entry(member.label()).or_default();
            *extent = extent.iter().copied().chain(member.bounds()).reduce(Box3::union);
        }
        let own = self.elements();
        move |other| {
            let may_be_found = |member: &&Member| {
                let is_near = |extent: &Option<Box3>| {
                    extent.zip(member.bounds()).is_none_or(|(all, it)| all.grown(NEARBY).meets(it))
                };
                ids.contains(member.global_id())
                    || extents.get(&member.label()).is_some_and(is_near)
            };
            let larger = own.max(other.elements());
            larger == 0
                || 2 * other.0.iter().filter(|it| it.is_element).filter(may_be_found).count()
                    > larger
        }
    }

    /// As a golden would hold them.
    fn objects(&self) -> Vec<Object> {
        let by_id = FxHashMap::from_iter(self.0.iter().map(|member| (&member.global_id, member)));
        let fact = |kind, name: &str, content: Content| {
            Arc::new(Fact { kind, name: name.into(), values: [content.into()].into() })
        };
        let link = |name, target: &Option<String>| {
            let target = by_id.get(target.as_ref()?)?.nameplate();
            Some(fact(FactKind::Link, name, Content::Object(target.into())))
        };
        Vec::from_iter(self.0.iter().map(|member| {
            let texts = fact(FactKind::Value, "", Content::Text(member.texts.to_string().into()));
            let facts = [
                Some(texts),
                link("whole", &member.whole),
                link("host", &member.host),
                link("type", &member.type_object),
            ];
            let (aspect, facts) = (Aspect::Structure, facts.into_iter().flatten().collect());
            let topics = vec![DataTopic { aspect, name: "".into(), facts }.into()];
            Object { nameplate: member.nameplate(), topics }
        }))
    }
}

fn shape_hints([old, new]: [&Roster; 2]) -> ShapeHints<'_> {
    let mut namesakes = FxHashMap::<_, [usize; 2]>::default();
    for (side, roster) in [old, new].into_iter().enumerate() {
        roster.bodies().for_each(|member| namesakes.entry(member.label()).or_default()[side] += 1);
    }
    let counts = |member: &Member| namesakes.get(&member.label()).copied().unwrap_or_default();
    let is_sure = |(old, new): &(&Member, &Member)| {
        let is_alone = counts(old) == [1, 1] && !old.name.is_empty();
        old.global_id == new.global_id || old.stands_where(new) || is_alone && old.has_size_of(new)
    };
    let options = Options { tolerance: TOLERANCE, ..Options::default() };
    let pairs = matching::shaped(Pairing::new(old.bodies(), new.bodies()), options).pairs;
    let (sure, doubtful): (Vec<_>, Vec<_>) = pairs.into_iter().partition(is_sure);
    let (old_wholes, new_wholes): (FxHashSet<_>, FxHashSet<_>) =
        sure.iter().map(|(old, new)| (old.global_id(), new.global_id())).unzip();
    // Exporters share out the panels and bars of their assemblies anew, and few keep their places.
    let shared_out = doubtful.into_iter().filter(|(old, new)| {
        let [before, after] = counts(old);
        before == after
            && old.whole.as_deref().is_some_and(|whole| old_wholes.contains(whole))
            && new.whole.as_deref().is_some_and(|whole| new_wholes.contains(whole))
    });
    let pairs = sure.iter().copied().chain(shared_out);
    let place = |member: &Member| member.centre().to_array().map(whole_millimetres);
    ShapeHints {
        places: [old, new].map(|all| all.bodies().map(|it| (it.global_id(), place(it))).collect()),
        elements: [old, new].map(|all| FxHashSet::from_iter(all.bodies().map(Member::global_id))),
        renewed: pairs.map(|(old, new)| (old.global_id(), new.global_id())).collect(),
    }
}

impl<'r> Likeness<'r> {
    pub fn between(old: &'r Roster, new: &'r Roster) -> Self {
        let (rosters, objects) = ([old, new], [old.objects(), new.objects()]);
        let pairs = Counterparts::sure([&objects[0], &objects[1]], &shape_hints(rosters));
        let pairs = pairs.into_iter().map(|[before, after]| [&old.0[before], &new.0[after]]);
        Self { pairs: pairs.collect(), rosters }
    }

    /// Whether the new model is a revision of the old, for two that have different file names.
    /// Most elements of each must have kept their GlobalIds, or their names and places in the same project.
    pub fn proves_revision(&self) -> bool {
        match self.rosters.map(Roster::elements).into_iter().max() {
            Some(0) => self.rosters[0].project().is_some() && self.share_project_id(),
            // Another trade's walls stand in the same places too, under other names.
            larger => self.covers_most(larger.unwrap_or_default(), |old, new| {
                old.name == new.name && old.stands_where(new)
            }),
        }
    }

    /// The same for two of one file name, which may differ far more. The project's GlobalId alone
    /// is not enough, since all the trades that are exported from one file have it.
    pub fn allows_revision(&self) -> bool {
        let smaller = self.rosters.map(Roster::elements).into_iter().min().unwrap_or_default();
        let is_found = |old: &Member, new: &Member| {
            old.stands_where(new) || old.whole.is_none() && old.has_size_of(new)
        };
        self.share_project_id() && 4 * self.count(|_, _| true) >= smaller
            || self.share_project_name() && smaller == 0
            || self.covers_most(smaller, is_found)
    }

    /// How many elements of either have no counterpart, or one with another box.
    pub fn distance(&self) -> usize {
        let all: usize = self.rosters.map(Roster::elements).iter().sum();
        all.saturating_sub(2 * self.count(|old, new| old.corners == new.corners))
    }

    fn covers_most(&self, elements: usize, is_found: impl Fn(&Member, &Member) -> bool) -> bool {
        2 * self.count(|old, new| old.global_id == new.global_id) > elements
            || self.share_project_name() && 2 * self.count(is_found) > elements
    }

    fn count(&self, is_counted: impl Fn(&Member, &Member) -> bool) -> usize {
        self.pairs.iter().filter(|[old, new]| old.is_element && is_counted(old, new)).count()
    }

    fn share_project_id(&self) -> bool {
        let [old, new] = self.rosters.map(|roster| roster.project().map(|it| &it.global_id));
        old == new
    }

    fn share_project_name(&self) -> bool {
        let [old, new] = self.rosters.map(|roster| roster.project().map(|it| &it.name));
        old == new
    }
}
