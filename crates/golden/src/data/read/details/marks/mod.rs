//! The styles, layers and like *marks* on an object's shapes, and which item has which.
//!
//! `index` reads each mark of a model once. An object then gets two details for each kind: the marks
//! that occur, and a digest of where they do.

mod index;

use std::collections::{BTreeMap, BTreeSet};

use ifclint_geometry::Fingerprint;
use ifclint_geometry::solid::Part;
use ifclint_model::Instance;
use ifclint_model::step::RecordId;
use rustc_hash::{FxHashMap, FxHashSet};

use super::DetailDraft;
use super::representations::name_of;
use crate::Aspect;
use crate::data::read::records::Taken;
use crate::data::{FactKind, FactValue};

/// The attributes that lead from a representation to its items, and from one item to the next.
const CONTAINERS: [&str; 7] = [
    "Items",
    "MappingSource",
    "MappedRepresentation",
    "FirstOperand",
    "TreeRootExpression",
    "Elements",
    SUBTRACTED,
];
const SUBTRACTED: &str = "SecondOperand";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum MarkKind {
    Colour,
    Style,
    /// The labels of the representation that holds a material's styles.
    Declaration,
    TextureMap,
    Layer,
    ShapeAspect,
}

impl MarkKind {
    fn aspect(self) -> Aspect {
        match self {
            Self::Colour => Aspect::Colours,
            Self::Style | Self::Declaration | Self::TextureMap => Aspect::Styles,
            Self::Layer => Aspect::PresentationLayers,
            Self::ShapeAspect => Aspect::Representations,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Colour => "colour",
            Self::Style => "style",
            Self::Declaration => "representation",
            Self::TextureMap => "texture map",
            Self::Layer => "presentation layer",
            Self::ShapeAspect => "shape aspect",
        }
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

#[derive(PartialEq)]
struct Mark {
    kind: MarkKind,
    value: FactValue,
}

#[derive(Default)]
pub(super) struct Marks {
    /// Each distinct mark, with the fingerprint of its value.
    all: Vec<(Mark, Fingerprint)>,
    by_target: FxHashMap<RecordId, Vec<usize>>,
    /// The targets of marks that could not be read in full.
    in_doubt: FxHashSet<RecordId>,
    /// Few models mark a face or an edge, and the others are spared a visit to each.
    reaches_into_items: bool,
}

/// A representation, and the definition or the map that lists it.
pub(super) struct Shown<'m> {
    pub owner: Instance<'m>,
    pub representation: Instance<'m>,
    pub is_body: bool,
}

/// What is found in one representation.
#[derive(Default)]
struct Survey<'m> {
    /// For each kind, each mark with a record that has it.
    marked: BTreeMap<MarkKind, Vec<(usize, Instance<'m>)>>,
    /// A bit for each kind that some item goes without.
    lacking: u8,
    /// The items that have no others within them.
    leaves: Vec<Instance<'m>>,
}

/// The marks of one kind on an object.
#[derive(Default)]
struct Spread {
    marks: BTreeSet<usize>,
    /// One for each time that a mark occurs.
    places: Vec<Fingerprint>,
    /// How many of its representations or materials have one mark throughout.
    uniform: usize,
}

type Occurrences = BTreeMap<MarkKind, Spread>;

impl<'m> DetailDraft<'_, 'm> {
    pub(super) fn marks(&mut self, shown: &[Shown<'m>]) {
        let (mut of_items, mut wholes) = (Occurrences::new(), FxHashSet::default());
        for shown in shown {
            let survey = self.survey(shown.representation);
            self.locate(shown, &survey, &mut of_items);
            if shown.is_body {
                self.notation(&survey.leaves);
            }
            if wholes.insert(shown.owner) {
                for &mark in self.marks_on(shown.owner) {
                    let kind = self.surroundings.marks.all[mark].0.kind;
                    of_items.entry(kind).or_default().marks.insert(mark);
                }
            }
        }
        self.add_occurrences(of_items, shown.len(), |kind| {
            [kind.into(), format!("which item has which {kind}")]
        });
        if self.aspects.contains(Aspect::Styles) || self.aspects.contains(Aspect::Colours) {
            self.material_marks();
        }
    }

    fn marks_on(&self, target: Instance) -> &[usize] {
        let marks = &self.surroundings.marks;
        if marks.in_doubt.contains(&target.id()) {
            self.data.note_gap();
        }
        marks.by_target.get(&target.id()).map_or(&[], Vec::as_slice)
    }

    fn survey(&self, representation: Instance<'m>) -> Survey<'m> {
        const ALL_KINDS: u8 = u8::MAX;
        let marks = &self.surroundings.marks;
        let (mut survey, mut seen, mut noted) =
            (Survey::default(), FxHashSet::default(), FxHashSet::default());
        // Each with a bit for the kinds that it has from those around it.
        let mut open = vec![(representation, 0)];
        while let Some((record, around)) = open.pop() {
            if !seen.insert((record, around)) {
                continue;
            }
            let (is_new, mut kinds) = (noted.insert(record), around);
            for &mark in self.marks_on(record) {
                let kind = marks.all[mark].0.kind;
                kinds |= kind.bit();
                survey.marked.entry(kind).or_default().extend(is_new.then_some((mark, record)));
            }
            let known = open.len();
            for name in CONTAINERS {
                let kinds = if name == SUBTRACTED { ALL_KINDS } else { kinds };
                open.extend(self.data.follow(record, name).into_iter().map(|inner| (inner, kinds)));
            }
            if open.len() > known {
                continue;
            }
            survey.lacking |= !kinds;
            survey.leaves.extend(is_new.then_some(record));
            if marks.reaches_into_items {
                record.values().for_each_reference(|inner, _| {
                    open.extend(record.model().instance(inner).map(|inner| (inner, ALL_KINDS)));
                });
            }
        }
        survey
    }

    fn locate(&self, shown: &Shown<'m>, survey: &Survey<'m>, found: &mut Occurrences) {
        let whole = Fingerprint::of_word(&name_of(shown.representation));
        let parts = std::cell::LazyCell::new(|| {
            let mut by_item = FxHashMap::<_, Vec<_>>::default();
            let parts = self.shape().filter(|_| shown.is_body).into_iter().flat_map(|it| &it.parts);
            parts.for_each(|part| by_item.entry(part.item).or_default().push(part));
            by_item
        });
        for (&kind, marked) in &survey.marked {
            let Spread { marks, places, uniform } = found.entry(kind).or_default();
            marks.extend(marked.iter().map(|&(mark, _)| mark));
            let of_mark = |mark: usize| self.surroundings.marks.all[mark].1;
            // Where all items have the one mark, it does not matter how they came by it.
            let is_uniform =
                survey.lacking & kind.bit() == 0 && marked.iter().all(|it| it.0 == marked[0].0);
            *uniform += usize::from(is_uniform);
            match marked[..] {
                [(only, _), ..] if is_uniform => {
                    places.push(Fingerprint::of_list([whole, of_mark(only)]))
                }
                _ => places.extend(marked.iter().map(|&(mark, item)| {
                    Fingerprint::of_list([whole, of_mark(mark), self.identify(item, &parts)])
                })),
            }
        }
    }

    /// Tells an item from the others. One of a body goes by its parts, however those are written.
    fn identify(
        &self,
        item: Instance<'m>,
        parts: &FxHashMap<Option<RecordId>, Vec<&Part>>,
    ) -> Fingerprint {
        let mut seen = FxHashSet::default();
        let inner = |it: &Instance<'m>| {
            it.instance("FirstOperand").or_else(|| it.instance("TreeRootExpression"))
        };
        let core =
            std::iter::successors(Some(item), inner).take_while(|&it| seen.insert(it)).last();
        if let Some(parts) = parts.get(&core.map(Instance::id)) {
            let into_own = self.frame().unwrap_or_default().inverse();
            return Fingerprint::of_set(parts.iter().map(|part| {
                let bounds = part.rough_bounds();
                let centre = into_own.transform_point3(bounds.centre());
                Fingerprint::of_measures(centre.extend(bounds.size().length()).to_array())
            }));
        }
        // The items within these would cost as much again, and have places of their own.
        let taken = Taken::Named(&["Items", "MappingSource"]);
        match item.is("IfcMappedItem") || item.is("IfcRepresentation") {
            true => self.records.record(self.data, item, taken).fingerprint(),
            false => self.records.value(self.data, item).fingerprint(),
        }
    }

    fn material_marks(&mut self) {
        let ingredients = self.data.materials().into_iter().flat_map(|it| it.ingredients);
        let mut materials = Vec::from_iter(ingredients.filter_map(|it| it.material));
        materials.sort_by_key(|material| material.name());
        let mut found = Occurrences::new();
        for (namesakes, number) in materials.chunk_by(|a, b| a.name() == b.name()).zip(0_u32..) {
            for &mark in BTreeSet::from_iter(namesakes.iter().flat_map(|&it| self.marks_on(it))) {
                let (Mark { kind, .. }, fingerprint) = self.surroundings.marks.all[mark];
                let Spread { marks, places, uniform } = found.entry(kind).or_default();
                marks.insert(mark);
                *uniform += 1;
                places.push(Fingerprint::of_list([
                    Fingerprint::of_word(&number.to_string()),
                    fingerprint,
                ]));
            }
        }
        materials.dedup_by_key(|material| material.name());
        self.add_occurrences(found, materials.len(), |kind| {
            [format!("material {kind}"), format!("which material has which {kind}")]
        });
    }

    /// `bearers` counts the representations or materials. `names` gives those of the two details.
    fn add_occurrences(
        &mut self,
        found: Occurrences,
        bearers: usize,
        names: fn(&str) -> [String; 2],
    ) {
        for (kind, Spread { marks, places, uniform }) in found {
            let [of_marks, of_places] = names(kind.name());
            // The colours that occur are facts already.
            for mark in marks.iter().filter(|_| kind != MarkKind::Colour) {
                self.add(kind.aspect(), FactKind::Detail, &of_marks, |it| {
                    it.surroundings.marks.all[*mark].0.value.clone()
                });
            }
            let leaves_no_choice = places.is_empty() || marks.len() == 1 && uniform == bearers;
            if !leaves_no_choice {
                self.add(kind.aspect(), FactKind::Echo, &of_places, |_| {
                    FactValue::digest(Fingerprint::of_set(places))
                });
            }
        }
    }
}
