//! Puts a specification to a model.
//!
//! `matching` tallies what an element has of a facet, which decides both applicability and
//! requirements. Only for a failure does `explanation` look again, to say what is there instead.

mod explanation;
mod matching;
mod near_property;
mod notes;
mod property;

use std::sync::Arc;

use ifclint_model::data::Data;
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::{Entity, EntitySet};
use ifclint_model::step::{RecordId, Span};
use ifclint_model::{Clues, Instance, Message, Model, Verdict, message};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::IdsFlaw;
use super::audit::reach;
use super::specification::{Cardinality, EntityFacet, Facet, FacetKind, Specification};

const ELEMENTS_PER_TASK: usize = 256;

/// The elements for which the verdict is in doubt, and why. Nothing stands for the whole model.
type Doubt = (Vec<Option<RecordId>>, Message);

#[derive(Debug)]
pub struct SpecificationOutcome {
    /// Undecided where nothing fails, but something that it needs lies in a broken record.
    pub verdict: Verdict,
    pub applicable: usize,
    /// The numbers after `#` of the instances that fail, ascending.
    pub failed: Vec<u64>,
    /// In file order.
    pub failures: Vec<Failure>,
    pub doubt: Option<Doubt>,
    /// `38 of 487 walls fail`
    pub summary: Message,
    /// Why nothing applies, what was passed over, and the like.
    pub notes: Vec<Message>,
    /// So many of the first notes are also part of the failure of the model as a whole.
    pub notes_in_failure: usize,
}

impl SpecificationOutcome {
    fn of_unclear(flaw: &IdsFlaw) -> Self {
        let message =
            message!("the specification cannot be checked, since {flaw}", flaw = &flaw.message);
        Self {
            verdict: Verdict::Fail,
            applicable: 0,
            failed: Vec::new(),
            failures: vec![Failure::of_model(message)],
            doubt: None,
            summary: message!("its meaning is not clear, so no model meets it"),
            notes: Vec::new(),
            notes_in_failure: 0,
        }
    }
}

#[derive(Debug)]
pub struct Failure {
    /// Nothing where the model as a whole fails.
    pub instance: Option<RecordId>,
    /// Its index; nothing where it is the applicability that fails.
    pub requirement: Option<usize>,
    /// What was asked, and what was found.
    pub message: Message,
    /// The offending value.
    pub span: Option<Span>,
    pub clues: Option<Arc<Clues>>,
}

impl Failure {
    fn of_model(message: Message) -> Self {
        Self { instance: None, requirement: None, message, span: None, clues: None }
    }
}

/// What came of some of the candidates.
#[derive(Default)]
struct Batch {
    applicable: usize,
    classes: FxHashSet<&'static str>,
    failures: Vec<Failure>,
    doubtful: Vec<RecordId>,
    /// Most failures say the same as another, and share its message, by the requirement and what is found.
    messages: FxHashMap<(usize, Message), Message>,
    /// And its clues, by the names of the offenders.
    clues: FxHashMap<Vec<String>, Option<Arc<Clues>>>,
}

impl Batch {
    fn message(&mut self, demands: &[Value], index: usize, found: Message) -> Message {
        let message = self.messages.entry((index, found)).or_insert_with_key(|(_, found)| {
            message!("{demand}, but {found}", demand = &demands[index], found)
        });
        message.clone()
    }

    fn clues(&mut self, offenders: Vec<String>) -> Option<Arc<Clues>> {
        let clues = self.clues.entry(offenders).or_insert_with_key(|names| {
            let parts = names.iter().map(|name| vec![name.as_str().into()]).collect();
            Clues { parts, ..Clues::default() }.shared()
        });
        clues.clone()
    }

    fn join(mut self, mut other: Self) -> Self {
        self.applicable += other.applicable;
        self.classes.extend(other.classes);
        self.failures.append(&mut other.failures);
        self.doubtful.append(&mut other.doubtful);
        self
    }
}

impl Specification {
    pub fn evaluate(&self, model: &Model) -> SpecificationOutcome {
        if let Some(flaw) = &self.unclear {
            return SpecificationOutcome::of_unclear(flaw);
        }
        let entities = self.candidate_entities(model);
        let mut candidates = Vec::from_iter(
            entities.iter().flat_map(|entity| model.ids_of_exactly(entity)).copied(),
        );
        candidates.sort_unstable();
        let demands = match self.cardinality {
            Cardinality::Prohibited => {
                vec![message!("the model must not hold {scope}", scope = self.scope()).into()]
            }
            _ => Vec::from_iter(self.requirements.iter().map(|it| Value::from(it.demand()))),
        };
        let batches = candidates.par_chunks(ELEMENTS_PER_TASK).map(|ids| {
            let mut batch = Batch::default();
            let elements = ids.iter().filter_map(|&id| model.instance(id));
            elements.for_each(|element| self.judge(element, &demands, &mut batch));
            batch
        });
        let mut batch = batches.reduce(Batch::default, Batch::join);
        let (mut notes, mut notes_in_failure) = (Vec::from_iter(notes::on_classes(self, model)), 0);
        if batch.applicable == 0 && self.cardinality != Cardinality::Prohibited {
            notes.insert(0, notes::why_nothing_applies(self, model, &candidates));
            if self.cardinality == Cardinality::Required {
                let (scope, found) = (self.scope(), Value::joined(&notes, Joint::Semicolon));
                let message = message!("the model must hold {scope}, but {found}", scope, found);
                batch.failures.push(Failure::of_model(message));
                notes_in_failure = notes.len();
            }
        }
        notes.extend(notes::on_release(self, model));
        let doubt = doubt(model, &entities, &batch.doubtful);
        self.conclude(model, batch, doubt, notes, notes_in_failure)
    }

    /// Those of the entity facet. Without one, whatever could have the data of the first facet.
    fn candidate_entities(&self, model: &Model) -> Vec<&'static Entity> {
        let is_entity = |facet: &&Facet| matches!(facet.kind, FacetKind::Entity(_));
        let facet = self.applicability.iter().find(is_entity).or(self.applicability.first());
        let indices =
            facet.map_or_else(EntitySet::default, |facet| reach::widest(facet, model.release()));
        indices.ones().map(|index| &model.schema().entities()[index]).collect()
    }

    fn entity_facet(&self) -> Option<&EntityFacet> {
        self.applicability.iter().find_map(|facet| match &facet.kind {
            FacetKind::Entity(entity) => Some(entity),
            _ => None,
        })
    }

    /// `demands` has one for each requirement, or the only one of a prohibited specification.
    fn judge(&self, element: Instance, demands: &[Value], batch: &mut Batch) {
        let (data, failures_before) = (element.data(), batch.failures.len());
        let instance = Some(element.id());
        if self.applicability.iter().all(|facet| facet.holds(&data)) {
            batch.applicable += 1;
            batch.classes.insert(self.class_name(&data));
            if self.cardinality == Cardinality::Prohibited {
                let failure = Failure { instance, ..Failure::of_model(demands[0].clone().into()) };
                return batch.failures.push(failure);
            }
            for (index, requirement) in self.requirements.iter().enumerate() {
                let tally = requirement
                    .facet
                    .tally(&data, requirement.cardinality == Cardinality::Prohibited);
                if !tally.satisfies(requirement.cardinality) {
                    let (found, span) = explanation::of(requirement, &data);
                    let message = batch.message(demands, index, found);
                    let clues = batch.clues(requirement.offenders(tally, &data));
                    batch.failures.push(Failure {
                        instance,
                        requirement: Some(index),
                        message,
                        span,
                        clues,
                    });
                }
            }
        }
        if data.is_incomplete() && batch.failures.len() == failures_before {
            batch.doubtful.push(element.id());
        }
    }

    /// An IFC2X3 pump is called so, and not a flow moving device.
    fn class_name(&self, data: &Data) -> &'static str {
        let class = self.entity_facet().and_then(|facet| facet.class_of(data));
        class.map_or(data.instance.entity().name, |class| class.name)
    }

    fn conclude(
        &self,
        model: &Model,
        batch: Batch,
        doubt: Option<Doubt>,
        notes: Vec<Message>,
        notes_in_failure: usize,
    ) -> SpecificationOutcome {
        let Batch { applicable, classes, failures, .. } = batch;
        let instances = failures.iter().filter_map(|failure| model.instance(failure.instance?));
        let mut failed = Vec::from_iter(instances.map(Instance::step_name));
        failed.sort_unstable();
        failed.dedup();
        let verdict = match (&failures[..], &doubt) {
            ([], None) => Verdict::Pass,
            ([], Some(_)) => Verdict::Undecided,
            _ => Verdict::Fail,
        };
        let elements = Value::things(applicable, classes);
        let summary = match (self.cardinality, applicable, failed.len()) {
            (Cardinality::Prohibited, 0, _) => message!("nothing is found, as required"),
            (Cardinality::Prohibited, ..) => {
                message!("{elements} found, and none is allowed", elements)
            }
            (Cardinality::Required, 0, _) => message!("nothing applies, but something must"),
            (Cardinality::Optional, 0, _) => message!("nothing applies"),
            (_, _, 0) if doubt.is_some() => {
                message!("none of {elements} is seen to fail", elements)
            }
            (_, count, 0) => message!("{count} of {elements} {count:passes|pass}", count, elements),
            (_, _, count) => message!("{count} of {elements} {count:fails|fail}", count, elements),
        };
        SpecificationOutcome {
            verdict,
            applicable,
            failed,
            failures,
            doubt,
            summary,
            notes,
            notes_in_failure,
        }
    }
}

fn doubt(model: &Model, entities: &[&Entity], doubtful: &[RecordId]) -> Option<Doubt> {
    if let Some(first) = doubtful.first().and_then(|&id| model.instance(id)) {
        let subjects = doubtful.iter().copied().map(Some).collect();
        return Some((
            subjects,
            message!("some data of {instance} cannot be read", instance = first),
        ));
    }
    let lost = Vec::from_iter(
        entities.iter().filter(|entity| model.may_lack_instances(entity)).map(|entity| entity.name),
    );
    let entity = Some(lost).filter(|lost| !lost.is_empty()).map(Value::any_of)?;
    Some((vec![None], message!("an {entity} may be lost in a broken record", entity)))
}
