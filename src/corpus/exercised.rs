//! What a certificate does and does not speak of.

use std::collections::BTreeSet;

use ifclint_check::ViewStatus;
use ifclint_model::schema::Release;
use indexmap::IndexSet;

use super::{CaseResult, Grade, ShapeComparison, Suite, Task};

/// Only kinds of profile, since a right shape may be swept by other means than in the golden. A
/// suite that compares solids asks for none.
pub(super) fn profiles<'s>(suite: &'s Suite, cases: &[CaseResult]) -> BTreeSet<&'s str> {
    let has_passed = |task: &&Task| {
        task.comparison == ShapeComparison::Profiles
            && cases.iter().any(|case| case.id == task.id && case.grade == Grade::Passed)
    };
    let elements = suite.tasks.iter().filter(has_passed).flat_map(|task| &task.golden.elements);
    elements.flat_map(|element| element.profiles()).map(|profile| &*profile.entity).collect()
}

/// The topics of a suite's tasks.
pub(super) struct SuiteTopics<'s> {
    /// Those whose every case passed.
    pub shown: Vec<&'s str>,
    pub not_shown: Vec<&'s str>,
}

pub(super) fn topics<'s>(suite: &'s Suite, cases: &[CaseResult]) -> SuiteTopics<'s> {
    let is_shown = |topic: &&str| {
        let tasks = suite.tasks.iter().filter(|task| task.shows.iter().any(|own| own == topic));
        let results = tasks.flat_map(|task| cases.iter().filter(|case| case.id == task.id));
        results.map(|case| case.grade).max() == Some(Grade::Passed)
    };
    let all = suite.tasks.iter().flat_map(|task| &task.shows).map(String::as_str);
    let (shown, not_shown) = IndexSet::<_>::from_iter(all).into_iter().partition(is_shown);
    SuiteTopics { shown, not_shown }
}

pub(super) fn not_exercised(
    suite: &Suite,
    schemas: &[Release],
    cases: &[CaseResult],
) -> Vec<String> {
    let other_schemas = Release::ALL.into_iter().filter(|it| !schemas.contains(it));
    let is_left_out = |task: &&Task| !task.schemas.iter().any(|it| schemas.contains(it));
    let kinds = match suite.comparison {
        ShapeComparison::Profiles => kinds_of_profile(schemas),
        ShapeComparison::Solids => BTreeSet::new(),
    };
    let views = cases.iter().flat_map(|case| &case.views);
    let unchecked = views.filter(|view| view.status == ViewStatus::NotChecked);
    let lists = [
        ("Schemas", Vec::from_iter(other_schemas.map(Release::name))),
        (
            "Cases of other schemas",
            suite.tasks.iter().filter(is_left_out).map(|it| &*it.id).collect(),
        ),
        (
            "Model views that the files name, and that are not checked",
            BTreeSet::from_iter(unchecked.map(|view| &*view.name)).into_iter().collect(),
        ),
        ("Profiles", kinds.difference(&profiles(suite, cases)).copied().collect()),
        ("Topics whose cases did not all pass", topics(suite, cases).not_shown),
    ];
    let lists = lists.into_iter().filter(|(_, items)| !items.is_empty());
    let lines = lists.map(|(what, items)| format!("{what}: {}", items.join(", ")));
    let ungraded = match (suite.grades_whole_exports(), suite.grades_views()) {
        (true, _) => {
            "Whether further names, properties and other data are true, where nothing else in the file can tell"
        }
        (false, true) => {
            "Not graded, since the suite has format 1: quality, extra elements, and whether further data agrees with the rest"
        }
        (false, false) => {
            "Not graded, since the suite has format 1: the model view, quality, extra elements, and whether further data agrees with the rest"
        }
    };
    let rest = match suite.is_round_trip {
        true => "Modelling, and all else that the suite's tasks do not ask for",
        false => "Import, and all else that the suite's tasks do not ask for",
    };
    lines
        .chain(suite.not_covered.iter().cloned())
        .chain([ungraded, rest].map(String::from))
        .collect()
}

fn kinds_of_profile(schemas: &[Release]) -> BTreeSet<&'static str> {
    let kinds = schemas.iter().flat_map(|release| {
        let schema = release.schema();
        schema.find_entity("IfcProfileDef").map(|it| schema.subtypes(it)).unwrap_or_default()
    });
    kinds
        .filter(|kind| !kind.is_abstract && kind.name != "IfcProfileDef")
        .map(|it| it.name)
        .collect()
}
