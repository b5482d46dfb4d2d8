//! Holds an export to a task by its elements' names, and by the profiles that they are made of.

use std::sync::Arc;

use ifclint_geometry::solid::Profile;
use ifclint_golden::{Diff, Difference, Golden, GoldenEntry, Matching, Options, unit_ratio};
use ifclint_model::message::Value;
use ifclint_model::{Instance, Message, message};
use rustc_hash::FxHashMap;

use super::bodies::{Bodies, class_of};
use crate::corpus::{CaseResult, Criterion, Grade, Task};

impl CaseResult {
    /// Gives the elements that answer the task's.
    pub(super) fn compare_profiles<'m>(
        &mut self,
        task: &Task,
        export: &Bodies<'m>,
        tolerance: f64,
    ) -> Vec<Instance<'m>> {
        let actual = &export.golden;
        let is_asked_for = |name: &str| task.elements.contains_key(name);
        let others: Vec<_> = actual.elements.iter().filter(|it| !is_asked_for(&it.name)).collect();
        let others = &Value::all_of(others.iter().map(|element| Value::quoted(&element.name)));
        let options = Options { tolerance, matching: Matching::Name, ..Options::default() };
        let [expected, actual] = [task.golden.clone(), actual.only(is_asked_for)].map(anonymous);
        for difference in Diff::between(&expected, &actual, options).differences {
            let is_absent = |name| actual.elements.iter().all(|it| it.name != name);
            if let Some(name) =
                difference.old.map(GoldenEntry::name).filter(|&name| is_absent(name))
            {
                let reason = message!(
                    "no element with a body is named \"{name}\"; others: {others}",
                    name,
                    others
                );
                self.lower(Grade::WrongShape, reason);
            } else if !difference.change.keeps_shape() {
                self.fail(Criterion::Shape, Grade::WrongShape, unit_slip(&difference));
                self.shapes.push((&difference).into());
            } else if !keeps_parameters(&difference) {
                self.fail(Criterion::Shape, Grade::NotParametric, None);
                self.shapes.push((&difference).into());
            }
        }
        let answers = export.iter().filter(|(element, _)| is_asked_for(&element.name));
        answers.map(|(_, instance)| instance).collect()
    }

    pub(super) fn require_classes(&mut self, task: &Task, answers: &[Instance]) {
        for asked in &task.golden.elements {
            let (name, class) = (&asked.name, class_of(asked));
            let namesakes = answers.iter().filter(|it| it.name().is_some_and(|own| own == *name));
            for found in namesakes.filter(|it| !it.is(class)).map(|it| it.entity().name) {
                let reason =
                    message!("{name} is an {found}, and should be an {class}", name, found, class);
                self.lower(Grade::WrongData, reason);
            }
        }
    }
}

/// Without GlobalIds and the names of profiles and openings, which no task prescribes and no diff should show.
fn anonymous(mut golden: Golden) -> Golden {
    let mut twins = FxHashMap::default();
    for element in &mut golden.elements {
        element.global_id.clear();
        for opening in &mut element.openings {
            opening.name.clear();
            opening.global_id.clear();
        }
        for section in element.sections_mut() {
            // The original is kept so that its address is not used again.
            let [_, twin] = twins.entry(Arc::as_ptr(&section.profile)).or_insert_with(|| {
                let twin = Profile { name: String::new(), ..Profile::clone(&section.profile) };
                [section.profile.clone(), Arc::new(twin)]
            });
            section.profile = twin.clone();
        }
    }
    golden
}

/// Whether the export has the same kinds of profile, still with dimensions. The kind alone is not
/// enough: a derived profile has its parent's dimensions, and none if that is a mere outline.
fn keeps_parameters(difference: &Difference) -> bool {
    let has_dimensions = |side: Option<GoldenEntry>| {
        let element = side.and_then(GoldenEntry::element);
        element
            .is_some_and(|element| element.profiles().all(|profile| !profile.dimensions.is_empty()))
    };
    let had_profiles =
        difference.old.and_then(GoldenEntry::element).is_some_and(|it| it.profiles().count() > 0);
    let loses_dimensions = || has_dimensions(difference.old) && !has_dimensions(difference.new);
    !had_profiles || difference.keeps_profile_entities() && !loses_dimensions()
}

/// Says so if a section has grown or shrunk by just the ratio of two length units.
fn unit_slip(difference: &Difference) -> Option<Message> {
    let [old, new] = [difference.old, difference.new].map(|side| {
        let [low, high] = side?.element()?.profiles().next()?.outline.bounds()?;
        Some(high - low)
    });
    let growth = new? / old?;
    let ratio = if growth.x > 1.0 { growth } else { growth.recip() };
    let unit = unit_ratio(ratio.x).filter(|&unit| unit_ratio(ratio.y) == Some(unit))?;
    let (subject, times) = (&difference.subject, Value::significant(unit, 4));
    Some(match growth.x > 1.0 {
        true => {
            message!("{subject} is {times} times too large: check the length unit", subject, times)
        }
        false => {
            message!("{subject} is {times} times too small: check the length unit", subject, times)
        }
    })
}
