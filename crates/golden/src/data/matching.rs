//! Decides which object of the new model stands for which of the old.
//!
//! GlobalIds decide where they last, and else the shapes do. What has neither is known by its name,
//! its data and its neighbours: an assembly by its parts, a port by its element.
//!
//! [`Counterparts::find`] runs rounds, from the surest key to the weakest. A round makes a key of
//! each [`Candidate`] that is still open in either side's [`SideObjects`], and pairs those whose
//! keys are equal. [`Counterparts::sure`] stops before the rounds that guess.

use std::hash::{BuildHasher, Hash, Hasher};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet, FxHasher};

use super::{Fact, Nameplate, Object};
use crate::tokens::grid_step;
use crate::{Golden, GoldenElement, matching};

/// Each pass reaches one link further from what is known, and no structure is this deep.
const MAX_PASSES: usize = 16;

/// The centre of a shape, in whole millimetres.
pub(crate) type ShapeCentre = [i64; 3];

/// Of each element and opening, by its GlobalId.
pub(super) fn places(golden: &Golden) -> FxHashMap<&str, ShapeCentre> {
    let openings = golden.elements.iter().flat_map(|element| &element.openings);
    let place = |element: &GoldenElement| element.place().to_array().map(whole_millimetres);
    golden
        .elements
        .iter()
        .chain(openings)
        .map(|element| (&*element.global_id, place(element)))
        .collect()
}

/// What the shapes of the two sides say of their objects, each by its GlobalId.
pub(crate) struct ShapeHints<'g> {
    pub places: [FxHashMap<&'g str, ShapeCentre>; 2],
    /// Those that were sought by their shape.
    pub elements: [FxHashSet<&'g str>; 2],
    /// The new GlobalId of each that was found.
    pub renewed: FxHashMap<&'g str, &'g str>,
}

impl<'g> ShapeHints<'g> {
    fn of(goldens: [&'g Golden; 2], shapes: &[(&'g GoldenElement, &'g GoldenElement)]) -> Self {
        let elements =
            goldens.map(|golden| golden.elements.iter().map(|it| &*it.global_id).collect());
        let renewed = shapes.iter().map(|(old, new)| (&*old.global_id, &*new.global_id)).collect();
        Self { places: goldens.map(places), elements, renewed }
    }

    fn place(&self, object: Candidate) -> Option<ShapeCentre> {
        self.places[usize::from(object.is_new)].get(object.global_id()).copied()
    }

    /// An element that its shape did not find has no counterpart elsewhere.
    fn label_in_place(&self, object: Candidate<'_, 'g>) -> ([&'g str; 2], Option<ShapeCentre>) {
        let is_element = self.elements[usize::from(object.is_new)].contains(object.global_id());
        (object.label(), self.place(object).filter(|_| is_element))
    }
}

/// Rounds as a golden rounds its lengths, with the boundaries off round numbers.
pub(crate) fn whole_millimetres(metres: f64) -> i64 {
    const GRID_STEPS_PER_MILLIMETRE: f64 = 1e4;
    grid_step(metres / GRID_STEPS_PER_MILLIMETRE)
}

impl Object {
    /// Each object that it is linked to, with the name of the link. A detail that leads to several
    /// does not say which is which.
    fn sure_links(&self) -> impl Iterator<Item = (&str, &Nameplate)> {
        self.direct_facts().flat_map(|fact| {
            let targets =
                Some(fact.targets()).filter(|all| all.len() == 1 || !fact.kind.is_detail());
            targets.into_iter().flatten().map(|target| (&*fact.name, target))
        })
    }
}

/// The objects of one golden, each by its index.
struct SideObjects<'g> {
    objects: &'g [Object],
    indices: FxHashMap<&'g Nameplate, usize>,
    /// A number for each paired object, which is no IFC class. Counterparts have the same, and so
    /// do twins that nothing tells apart.
    classes: Vec<Option<usize>>,
    /// Those that have no counterpart so far.
    open: Vec<usize>,
}

impl<'g> SideObjects<'g> {
    fn new(objects: &'g [Object]) -> Self {
        let indices = objects.iter().map(|object| &object.nameplate).zip(0..).collect();
        let (classes, open) = (vec![None; objects.len()], (0..objects.len()).collect());
        Self { objects, indices, classes, open }
    }

    fn class(&self, target: &Nameplate) -> Option<usize> {
        self.classes[*self.indices.get(target)?]
    }
}

/// What a round may do with a key that several objects of one side have.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rivals {
    Wait,
    PairInOrder,
}

pub(crate) struct Counterparts<'g> {
    sides: [SideObjects<'g>; 2],
    pairs: Vec<[usize; 2]>,
}

/// An object without a counterpart, as a round sees it.
#[derive(Clone, Copy)]
struct Candidate<'a, 'g> {
    object: &'g Object,
    side: &'a SideObjects<'g>,
    is_new: bool,
}

impl<'g> Candidate<'_, 'g> {
    fn entity(self) -> &'g str {
        &self.object.nameplate.entity
    }

    fn label(self) -> [&'g str; 2] {
        [self.entity(), &self.object.nameplate.name]
    }

    fn global_id(self) -> &'g str {
        &self.object.nameplate.global_id
    }

    /// The classes of the objects that it is linked to.
    fn neighbours(self) -> Vec<Option<usize>> {
        let targets = self.object.direct_facts().flat_map(Fact::targets);
        let mut classes = Vec::from_iter(targets.map(|target| self.side.class(target)));
        classes.sort_unstable();
        classes
    }

    /// A hash of its data, blind to GlobalIds and to the last digits of numbers.
    fn digest(self) -> u64 {
        let mut hasher = FxHasher::default();
        let facts = self.object.topics.iter().flat_map(|topic| &topic.facts);
        facts.for_each(|fact| fact.rough_hash().hash(&mut hasher));
        hasher.finish()
    }
}

impl<'g> Counterparts<'g> {
    /// `shapes` are the elements that were found on both sides.
    pub fn find(
        goldens: [&'g Golden; 2],
        shapes: &[(&'g GoldenElement, &'g GoldenElement)],
    ) -> Self {
        if matching::is_backwards(goldens) {
            let shapes = Vec::from_iter(shapes.iter().map(|&(old, new)| (new, old)));
            let Self { mut sides, mut pairs } = Self::find([goldens[1], goldens[0]], &shapes);
            sides.reverse();
            pairs.iter_mut().for_each(|pair| pair.reverse());
            return Self { sides, pairs };
        }
        let mut found = Self::by_global_id(goldens.map(|golden| &*golden.data.objects));
        if found.has_open() {
            let hints = ShapeHints::of(goldens, shapes);
            found.by_sure_signs(&hints);
            found.by_guessing(&hints);
        }
        found
    }

    /// The indices of the pairs that leave no doubt.
    pub fn sure(objects: [&'g [Object]; 2], hints: &ShapeHints<'g>) -> Vec<[usize; 2]> {
        let mut found = Self::by_global_id(objects);
        if found.has_open() {
            found.by_sure_signs(hints);
        }
        found.pairs
    }

    fn by_global_id(objects: [&'g [Object]; 2]) -> Self {
        let mut found = Self { sides: objects.map(SideObjects::new), pairs: Vec::new() };
        found.round(Rivals::Wait, |object| Some(object.global_id()).filter(|id| !id.is_empty()));
        found
    }

    fn has_open(&self) -> bool {
        self.sides.iter().all(|side| !side.open.is_empty())
    }

    fn by_sure_signs(&mut self, hints: &ShapeHints<'g>) {
        use Rivals::*;
        let place = |object: Candidate| hints.place(object);
        self.round(Wait, |object| Some((object.label(), place(object), object.digest())));
        // The shapes of namesakes in one place are paired at random, so their wholes must decide.
        let mut counts = FxHashMap::<_, usize>::default();
        for (side, is_new) in self.sides.iter().zip([false, true]) {
            for object in side.objects.iter().map(|object| Candidate { object, side, is_new }) {
                *counts.entry((is_new, object.label(), place(object))).or_default() += 1;
            }
        }
        self.round(Wait, |object| match object.is_new {
            is_new if counts.get(&(is_new, object.label(), place(object))) > Some(&1) => None,
            true => Some(object.global_id()),
            false => hints.renewed.get(object.global_id()).copied(),
        });
        for _ in 0..MAX_PASSES {
            let known = self.pairs.len();
            self.round(Wait, |object| Some(hints.label_in_place(object)));
            self.follow_links(|old, new| old.name == new.name);
            self.round(Wait, |object| {
                Some((object.label(), place(object), object.neighbours(), object.digest()))
            });
            self.round(Wait, |object| Some((object.label(), place(object)?)));
            if self.pairs.len() == known {
                break;
            }
        }
        self.round(PairInOrder, |object| {
            Some((object.label(), place(object), object.neighbours(), object.digest()))
        });
    }

    fn by_guessing(&mut self, hints: &ShapeHints<'g>) {
        use Rivals::*;
        self.round(PairInOrder, |object| Some((hints.label_in_place(object), object.digest())));
        self.round(PairInOrder, |object| Some((hints.label_in_place(object), object.neighbours())));
        self.round(PairInOrder, |object| Some(hints.label_in_place(object)));
        self.round(PairInOrder, |object| Some(object.global_id()));
        // What is left has another name as well.
        self.follow_links(|old, _| !hints.elements[0].contains(&*old.global_id));
        self.round(Wait, |object| {
            Some((object.entity(), hints.place(object), object.neighbours(), object.digest()))
        });
    }

    /// Pairs the open objects that have the same key.
    fn round<K: Hash + Eq>(
        &mut self,
        rivals: Rivals,
        key: impl Fn(Candidate<'_, 'g>) -> Option<K>,
    ) {
        let mut groups = IndexMap::<K, [Vec<usize>; 2], FxBuildHasher>::default();
        for (side, is_new) in self.sides.iter().zip([false, true]) {
            for &index in &side.open {
                if let Some(key) = key(Candidate { object: &side.objects[index], side, is_new }) {
                    groups.entry(key).or_default()[usize::from(is_new)].push(index);
                }
            }
        }
        for [old, new] in groups.into_values() {
            if rivals == Rivals::PairInOrder || old.len() == 1 && new.len() == 1 {
                let class = self.pairs.len();
                old.into_iter().zip(new).for_each(|pair| self.pair(pair.into(), class));
            }
        }
        self.close_paired();
    }

    /// Pairs the open objects that counterparts are linked to, those with most such links first.
    fn follow_links(&mut self, may_pair: impl Fn(&Nameplate, &Nameplate) -> bool) {
        let mut votes = IndexMap::<_, usize, FxBuildHasher>::default();
        for &pair in &self.pairs {
            let open_links = |which: usize| {
                let side = &self.sides[which];
                Vec::from_iter(side.objects[pair[which]].sure_links().filter_map(
                    |(name, target)| {
                        let index = *side.indices.get(target)?;
                        side.classes[index].is_none().then_some((name, target, index))
                    },
                ))
            };
            let new_links = open_links(1);
            for (name, old, old_index) in open_links(0) {
                for &(other_name, new, new_index) in &new_links {
                    if name == other_name && old.entity == new.entity && may_pair(old, new) {
                        *votes.entry([old_index, new_index]).or_default() += 1;
                    }
                }
            }
        }
        votes.sort_by(|_, own, _, others| others.cmp(own));
        for pair in votes.into_keys() {
            if self.sides.iter().zip(pair).all(|(side, index)| side.classes[index].is_none()) {
                self.pair(pair, self.pairs.len());
            }
        }
        self.close_paired();
    }

    fn pair(&mut self, pair: [usize; 2], class: usize) {
        self.sides.iter_mut().zip(pair).for_each(|(side, index)| side.classes[index] = Some(class));
        self.pairs.push(pair);
    }

    fn close_paired(&mut self) {
        for SideObjects { open, classes, .. } in &mut self.sides {
            open.retain(|&index| classes[index].is_none());
        }
    }

    /// In the order of the old golden.
    pub fn pairs(&self) -> Vec<[&'g Object; 2]> {
        let mut pairs = self.pairs.clone();
        pairs.sort_unstable();
        let [old, new] = [0, 1].map(|side| self.sides[side].objects);
        pairs.into_iter().map(|[before, after]| [&old[before], &new[after]]).collect()
    }

    /// The old objects that are gone, and the new ones that have come.
    pub fn lone(&self) -> [Vec<&'g Object>; 2] {
        self.sides.each_ref().map(|side| side.open.iter().map(|&it| &side.objects[it]).collect())
    }

    /// The same for a link of the old side, 0, and one of the new that leads to the same object.
    pub fn hash(&self, side: usize, target: &Nameplate) -> u64 {
        self.sides[side]
            .class(target)
            .map_or_else(|| FxBuildHasher.hash_one(target), |it| it as u64)
    }

    /// Whether an old link and a new one lead to the same object.
    pub fn are_same(&self, old: &Nameplate, new: &Nameplate) -> bool {
        let [before, after] = &self.sides;
        old == new || before.class(old).is_some_and(|class| after.class(new) == Some(class))
    }
}
