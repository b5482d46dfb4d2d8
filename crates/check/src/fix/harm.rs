//! What some fixes have made worse, and which of them are to blame.
//!
//! Records keep their numbers, so a number means the same in the file before and after.

use ifclint_model::step::RecordId;
use ifclint_model::{Message, Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::rules::Severity;
use crate::{Checked, Finding, Variant};

/// All lead to the same few of these, so being near one explains nothing.
const SHARED: [&str; 3] = ["IfcOwnerHistory", "IfcRepresentationContext", "IfcUnitAssignment"];

pub(super) struct Harm {
    /// It completes "withheld, since ...".
    pub reason: Message,
    /// The records of the changed file that it is about.
    pub places: Vec<RecordId>,
}

pub(super) type FindingKey<'c> = (&'c str, &'c Variant, Option<u64>);

pub(super) fn key<'c>(checked: &Checked, finding: &'c Finding) -> FindingKey<'c> {
    (&finding.rule, &finding.variant, checked.lasting_step_name(finding))
}

fn errors(checked: &Checked) -> impl Iterator<Item = &Finding> {
    checked.findings.iter().filter(|finding| finding.severity == Severity::Error)
}

/// Each rule that may hide an error, with each of its subjects.
fn doubts(checked: &Checked) -> impl Iterator<Item = (&str, Option<RecordId>)> {
    let grave = checked.doubts.iter().filter(|doubt| doubt.severity == Severity::Error);
    grave.flat_map(|doubt| doubt.subjects.iter().map(|&subject| (&*doubt.rule, subject)))
}

/// The errors and the undecided rules that only `after` has. A fault may pass from a record to a new
/// one that stems from it, which `forebear` tells, and a rule that was undecided may now fail.
pub(super) fn new_errors(
    before: &Checked,
    after: &Checked,
    forebear: &dyn Fn(u64) -> Option<u64>,
) -> Vec<Harm> {
    let name_in = |checked: &Checked, id: Option<RecordId>| Some(checked.model.step_name(id?));
    let lineage = |name: Option<u64>| name.and_then(forebear).or(name);
    let doubted =
        FxHashSet::from_iter(doubts(before).map(|(rule, it)| (rule, name_in(before, it))));
    let was_doubted =
        |rule, name| doubted.contains(&(rule, name)) || doubted.contains(&(rule, None));
    let mut known = FxHashMap::<_, usize>::default();
    errors(before).for_each(|finding| *known.entry(key(before, finding)).or_default() += 1);
    let failed = FxHashSet::from_iter(known.keys().map(|&(rule, _, name)| (rule, name)));
    let errors = errors(after).filter(|finding| {
        let (rule, variant, name) = key(after, finding);
        let unmatched = known.get_mut(&(rule, variant, lineage(name))).filter(|count| **count > 0);
        unmatched.map(|count| *count -= 1).is_none() && !was_doubted(rule, lineage(name))
    });
    let errors = errors.map(|finding| {
        let (rule, fault) = (&*finding.rule, finding.message());
        let labelled = finding.labelled_records(&after.model);
        Harm {
            reason: message!("it would break {rule}: {fault}", rule, fault),
            places: finding.instance.into_iter().chain(labelled).collect(),
        }
    });
    let doubts = doubts(after).filter(|&(rule, subject)| {
        let name = lineage(name_in(after, subject));
        !was_doubted(rule, name) && !failed.contains(&(rule, name))
    });
    let doubts = doubts.map(|(rule, subject)| Harm {
        reason: message!("it would leave {rule} undecided", rule),
        places: subject.into_iter().collect(),
    });
    errors.chain(doubts).collect()
}

/// The fixes that are nearest to any harm, each with the reason. `touches` has the places of the
/// fixes that have changed or made each record. It is empty if none can be tied to a harm.
pub(super) fn blame(
    model: &Model,
    harms: &[Harm],
    touches: &FxHashMap<u64, Vec<usize>>,
) -> FxHashMap<usize, Message> {
    let mut blamed = FxHashMap::default();
    let mut suspect = |record: RecordId, harm: &Harm| {
        for &fix in touches.get(&model.step_name(record)).into_iter().flatten() {
            blamed.entry(fix).or_insert_with(|| harm.reason.clone());
        }
        touches.contains_key(&model.step_name(record))
    };
    let (mut seen_below, mut seen_above) = (FxHashSet::default(), FxHashSet::default());
    for harm in harms {
        if harm.places.iter().fold(false, |any, &place| suspect(place, harm) | any) {
            continue;
        }
        let (mut open, mut is_explained) = (harm.places.clone(), false);
        while let Some(record) = open.pop() {
            if seen_below.insert(record) {
                is_explained |= suspect(record, harm);
                let is_telling = |&used: &RecordId| {
                    model.instance(used).is_some_and(|it| !SHARED.iter().any(|name| it.is(name)))
                };
                model
                    .file()
                    .for_each_reference(record, |used| open.extend(Some(used).filter(is_telling)));
            }
        }
        let places = harm.places.iter().filter(|&&it| !is_explained && seen_above.insert(it));
        for place in places.filter_map(|&place| model.instance(place)) {
            place.users().for_each(|(user, _)| _ = suspect(user.id(), harm));
        }
    }
    blamed
}
