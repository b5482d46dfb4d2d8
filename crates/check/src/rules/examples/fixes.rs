//! Tries each fix of a rule on its example.

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::content::{Hash, hash};
use ifclint_model::schema::Release;
use ifclint_model::step::{RecordId, Value};
use ifclint_model::{Message, Model, message};
use rustc_hash::FxHashMap;

use super::writer::{self, Unwritable};
use super::{ExampleProblem, ExampleProblemKind, Trial, defect};
use crate::fix::{Edits, Safety, apply_unverified};
use crate::rules::spec::{self, FixExample, FixSpec};
use crate::rules::{Program, Rule, RuleSet, Session};

/// An example nests no deeper, but its records may refer to each other in a ring.
const MAX_DEPTH: u8 = 16;

pub(super) fn try_fixes(set: &RuleSet, rule: &Rule, trial: &mut Trial) {
    let mut fixes = Vec::from_iter(rule.checks().filter_map(|check| check.fix));
    fixes.dedup_by_key(|fix| std::ptr::from_ref(*fix));
    for fix in fixes {
        let title = rule.fill(&fix.title);
        let Some(example) = &fix.example else {
            trial.bad(format!("the fix \"{title}\" has no example"));
            continue;
        };
        let runs_before = trial.runs;
        let is_meant = |&release: &Release| {
            let mut checks = rule.checks().filter(|check| is_same(check.fix, fix));
            spec::admits(&example.schemas, release)
                && checks.any(|it| spec::admits(it.schemas, release))
        };
        for release in rule.releases().into_iter().filter(is_meant) {
            let write = |data| writer::write(set, rule, release, &rule.fill(data));
            let outcome = match (write(&example.before), write(&example.after)) {
                (Ok(before), Ok(after)) => try_fix(set, rule, fix, example, [before, after]),
                (Err(Unwritable::Malformed(reason)), _)
                | (_, Err(Unwritable::Malformed(reason))) => Err(Message::of_text(&reason)),
                _ => continue,
            };
            trial.runs += 1;
            trial.problems.extend(outcome.err().map(|reason| ExampleProblem {
                kind: ExampleProblemKind::BadExample,
                description: message!(
                    "the fix \"{title}\" in {release}: {reason}",
                    title = &*title,
                    release,
                    reason
                ),
            }));
        }
        if trial.runs == runs_before {
            trial.bad(format!("the example of the fix \"{title}\" runs in no schema"));
        }
    }
}

fn is_same(own: Option<&FixSpec>, fix: &FixSpec) -> bool {
    own.is_some_and(|own| std::ptr::eq(own, fix))
}

fn try_fix(
    set: &RuleSet,
    rule: &Rule,
    fix: &FixSpec,
    example: &FixExample,
    sources: [String; 2],
) -> Result<(), Message> {
    let [before, after] = sources.map(|source| Model::parse(source.into_bytes()).into());
    let edits_of = |model: &ModelWithSolids| -> Result<Vec<Option<Edits>>, Message> {
        defect(model).map_or(Ok(()), |defect| Err(Message::of_text(&defect)))?;
        let program = Program::with_edits(set, [rule], model, Some(Safety::Unsafe));
        let program = program.map_err(|error| Message::of_text(&error.to_string()))?;
        let violations = Session::new(model, &program).run().1.into_iter();
        let own = violations
            .filter(|it| rule.checks().nth(it.check).is_some_and(|it| is_same(it.fix, fix)));
        Ok(own.map(|violation| violation.edits).collect())
    };
    let edits = Vec::from_iter(edits_of(&before)?.into_iter().flatten());
    if edits.is_empty() {
        return Err(message!("`before` has no finding with this fix"));
    }
    if !edits_of(&after)?.is_empty() {
        return Err(message!("`after` still has the fault"));
    }
    let fixed = Model::parse(apply_unverified(&before, &edits)?);
    if Digests::of(&fixed, &example.after) == Digests::of(&after, &example.after) {
        return Ok(());
    }
    let records = fixed.file().records().iter().map(|it| fixed.file().text(fixed.file().span(it)));
    Err(message!("it gives {records}", records = Vec::from_iter(records).join("; ")))
}

/// Knows a model by all that it says, whatever its instance numbers and its order.
struct Digests<'a> {
    model: &'a Model,
    /// Only the GlobalIds in this count.
    stated: &'a str,
    known: FxHashMap<(RecordId, u8), Hash>,
}

impl<'a> Digests<'a> {
    fn of(model: &'a Model, stated: &'a str) -> Vec<Hash> {
        let (file, mut digests) =
            (model.file(), Self { model, stated, known: FxHashMap::default() });
        let mut all = Vec::from_iter(model.record_ids().map(|record| digests.record(record, 0)));
        all.sort_unstable();
        let fields = file.header().iter().flat_map(|record| file.parameters(record).iter());
        all.extend(fields.map(|field| digests.value(field, 0)));
        all
    }

    fn record(&mut self, id: RecordId, depth: u8) -> Hash {
        let Some(instance) = self.model.instance(id).filter(|_| depth < MAX_DEPTH) else {
            return Hash::default();
        };
        if let Some(&known) = self.known.get(&(id, depth)) {
            return known;
        }
        let is_filled_in = instance.text("GlobalId").is_some_and(|id| !self.stated.contains(&*id));
        let values = instance.values().iter().skip(is_filled_in.into());
        let values = Vec::from_iter(values.map(|value| self.value(value, depth)));
        let digest = hash(&[instance.entity().name.as_bytes(), values.as_flattened()]);
        self.known.insert((id, depth), digest);
        digest
    }

    fn value(&mut self, value: Value, depth: u8) -> Hash {
        if let Some(record) = value.reference() {
            self.record(record, depth + 1)
        } else if let Some((keyword, content)) = value.typed() {
            hash(&[keyword.as_bytes(), &self.value(content, depth)])
        } else if let Some(items) = value.list() {
            hash(&[Vec::from_iter(items.iter().map(|item| self.value(item, depth))).as_flattened()])
        } else {
            let number = || value.number().map(|number| format!("{number:.11e}").into());
            hash(&[value.text().or_else(number).unwrap_or(value.written().into()).as_bytes()])
        }
    }
}
