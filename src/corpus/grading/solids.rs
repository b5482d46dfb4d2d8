//! Holds an export to a task by solids alone, since programs name and split things in their own
//! ways.
//!
//! For each class that the task has, the export's elements of that class are gathered with their
//! parts into bodies ([`GradedBody`]). Each element of the task is compared with the nearest body,
//! and no body may be left over.

use std::collections::{BTreeMap, BTreeSet};

use ifclint_geometry::solid::Box3;
use ifclint_golden::{Change, Diff, Golden, GoldenElement, Matching, Options};
use ifclint_model::data::Link;
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Instance, message};
use rustc_hash::FxHashMap;

use super::bodies::{Bodies, class_in, overlap};
use super::solid_words;
use crate::corpus::{CaseResult, Grade, Task};

/// An element with its parts, or several that are taken together.
struct GradedBody<'g> {
    name: String,
    pieces: Vec<&'g GoldenElement>,
    bounds: Option<Box3>,
}

impl<'g> GradedBody<'g> {
    fn new(name: String, pieces: Vec<&'g GoldenElement>) -> Self {
        let boxes = pieces.iter().map(|piece| piece.best_solid()?.bounds);
        let boxes = boxes.collect::<Option<Vec<_>>>().unwrap_or_default();
        Self { name, bounds: boxes.into_iter().reduce(Box3::union), pieces }
    }

    fn together(bodies: &[Self]) -> Self {
        Self::new(String::new(), bodies.iter().flat_map(|body| body.pieces.clone()).collect())
    }

    fn distance(&self, other: &Self) -> f64 {
        let boxes = self.bounds.zip(other.bounds);
        boxes.map_or(f64::INFINITY, |(a, b)| a.min.distance(b.min) + a.max.distance(b.max))
    }
}

impl CaseResult {
    /// Gives the elements of the task's classes that have a body, with their parts.
    pub(super) fn compare_solids<'m>(
        &mut self,
        task: &Task,
        export: &Bodies<'m>,
        tolerance: f64,
    ) -> Vec<Instance<'m>> {
        let actual = &export.golden;
        let class_of = |element| class_in(export.release, element);
        let classes = BTreeSet::from_iter(task.golden.elements.iter().map(class_of));
        let (mut found, answers) = bodies_by_class(export, &classes);
        for &class in &classes {
            let wanted = task.golden.elements.iter().filter(|element| class_of(element) == class);
            let wanted = Vec::from_iter(
                wanted.map(|element| GradedBody::new(element.name.clone(), vec![element])),
            );
            let found = found.remove(class).unwrap_or_default();
            if found.is_empty() {
                let others = BTreeSet::from_iter(actual.elements.iter().map(|it| &it.entity));
                let others = Value::all_of(others);
                let reason = message!(
                    "no {class} has a body; classes that have one: {others}",
                    class,
                    others
                );
                self.lower(Grade::WrongShape, reason);
            } else if task.joined {
                let [asked, whole] = [&wanted, &found].map(|bodies| GradedBody::together(bodies));
                let names = Value::all_of(wanted.iter().map(|body| &body.name));
                self.compare_bodies(names, &asked, &whole, tolerance);
                self.forbid_overlap(Value::things(found.len(), [class]), &whole, tolerance);
            } else {
                self.compare_each(task, class, &wanted, &found, tolerance);
            }
        }
        answers
    }

    fn compare_each(
        &mut self,
        task: &Task,
        class: &str,
        wanted: &[GradedBody],
        found: &[GradedBody],
        tolerance: f64,
    ) {
        let partners = nearest_partners(wanted, found);
        for (asked, partner) in wanted.iter().zip(&partners) {
            let name = &asked.name;
            let Some(body) = partner.map(|place| &found[place]) else {
                let count = Value::things(found.len(), [class]);
                self.lower(
                    Grade::WrongShape,
                    message!("{name} is absent; the file has {count}", name, count),
                );
                continue;
            };
            match task.leeway.get(&asked.name) {
                Some(&leeway) => self.compare_boxes(asked, body, leeway),
                None => {
                    self.compare_bodies(name.into(), asked, body, tolerance);
                    self.forbid_overlap(message!("parts of {name}", name).into(), body, tolerance);
                }
            }
            if task.keep_names && body.name != asked.name {
                let reason =
                    message!("{name} is named {found}", name, found = Value::quoted(&body.name));
                self.lower(Grade::WrongData, reason);
            }
        }
        let spare = (0..found.len()).filter(|&place| !partners.contains(&Some(place)));
        let spare = Vec::from_iter(spare.map(|place| Value::quoted(&found[place].name)));
        if !spare.is_empty()
            && !task.free_classes.iter().any(|(free, bodies)| free == class && *bodies)
        {
            let count = Value::things(spare.len(), [class]);
            let reason = message!("{count} too many: {names}", count, names = Value::all_of(spare));
            self.lower(Grade::WrongShape, reason);
        }
    }

    fn compare_bodies(
        &mut self,
        subject: Value,
        asked: &GradedBody,
        body: &GradedBody,
        tolerance: f64,
    ) {
        let sides = [asked, body].map(|side| {
            let element = GoldenElement::joined(&side.pieces)?;
            Some((element.best_solid()?, Golden { elements: vec![element], ..Golden::default() }))
        });
        let [Some((expected_solid, expected)), Some((actual_solid, actual))] = &sides else {
            let reason =
                message!("{subject}: its solid cannot be worked out, or is not closed", subject);
            return self.lower(Grade::WrongShape, reason);
        };
        let diff = Diff::between(
            expected,
            actual,
            Options { tolerance, matching: Matching::Name, ..Options::default() },
        );
        let Some(difference) = diff.differences.iter().find(|it| !it.change.keeps_shape()) else {
            return;
        };
        let mut parts = body.pieces.iter().flat_map(|piece| &piece.parts);
        let fault = if parts.any(|part| part.is_inside_out) {
            message!("its faces look inwards")
        } else if difference.change == Change::Moved {
            Value::joined(&difference.details, Joint::Semicolon).into()
        } else {
            solid_words::mismatch(expected_solid, actual_solid, tolerance)
        };
        self.lower(Grade::WrongShape, message!("{subject}: {fault}", subject, fault));
    }

    fn compare_boxes(&mut self, asked: &GradedBody, body: &GradedBody, leeway: f64) {
        let subject = &asked.name;
        let reason = match asked.bounds.zip(body.bounds) {
            Some((expected, actual)) if expected.is_near(actual, leeway) => return,
            Some((expected, actual)) => {
                let (reach, leeway) = (solid_words::reach(expected, actual), leeway * 1e3);
                message!("{subject}: {reach}, to within {leeway} mm", subject, reach, leeway)
            }
            None => message!("{subject}: its solid cannot be worked out", subject),
        };
        self.lower(Grade::WrongShape, reason);
    }

    /// Their union hides an element that is there twice, and a corner that is counted twice.
    fn forbid_overlap(&mut self, pieces: Value, whole: &GradedBody, tolerance: f64) {
        if whole.pieces.len() < 2 {
            return;
        }
        let union = GoldenElement::joined(&whole.pieces).and_then(|element| element.best_solid());
        let sum = whole.pieces.iter().map(|piece| piece.best_solid()?.volume).sum::<Option<f64>>();
        let Some((sum, union)) = sum.zip(union) else { return };
        if let Some(overlap) = overlap(sum, &union, tolerance) {
            let overlap = Value::significant(overlap, 3);
            let reason = message!("the {pieces} overlap by {overlap} m³", pieces, overlap);
            self.lower(Grade::WrongShape, reason);
        }
    }
}

/// Each piece goes to its outermost whole that is of one of the classes. A piece that is itself of
/// one goes only to a whole of the same, so that a door never counts as a part of its wall.
/// Also gives all pieces and wholes that these bodies are made of.
fn bodies_by_class<'c, 'g, 'm>(
    export: &'g Bodies<'m>,
    classes: &BTreeSet<&'c str>,
) -> (FxHashMap<&'c str, Vec<GradedBody<'g>>>, Vec<Instance<'m>>) {
    let class_among = |instance: Instance| classes.iter().copied().find(|class| instance.is(class));
    let (mut owners, mut members) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
    for (piece, instance) in export.iter() {
        let own_class = class_among(instance);
        let wholes = instance.data().ancestors(&[Link::Aggregation]).into_iter().rev();
        let line = Vec::from_iter(wholes.filter(|whole| whole.is("IfcElement")).chain([instance]));
        let mut classed =
            (0..line.len()).filter_map(|place| Some((class_among(line[place])?, place)));
        if let Some((class, place)) =
            classed.find(|&(class, _)| own_class.is_none_or(|own| own == class))
        {
            let name = line[place].name().unwrap_or_default().into_owned();
            owners.entry((class, name, line[place].text("GlobalId"))).or_default().push(piece);
            members.extend(&line[place..]);
        }
    }
    let mut bodies = FxHashMap::<_, Vec<_>>::default();
    for ((class, name, _), pieces) in owners {
        bodies.entry(class).or_default().push(GradedBody::new(name, pieces));
    }
    (bodies, members)
}

/// For each wanted body, the index of a found one. The closest pairs are made first.
fn nearest_partners(wanted: &[GradedBody], found: &[GradedBody]) -> Vec<Option<usize>> {
    let pairs = wanted.iter().enumerate().flat_map(|(own, asked)| {
        found.iter().enumerate().map(move |(other, body)| (asked.distance(body), own, other))
    });
    let mut pairs = Vec::from_iter(pairs);
    pairs.sort_by(|(distance, ..), (other, ..)| distance.total_cmp(other));
    let mut partners = vec![None; wanted.len()];
    for (_, own, other) in pairs {
        if partners[own].is_none() && !partners.contains(&Some(other)) {
            partners[own] = Some(other);
        }
    }
    partners
}
