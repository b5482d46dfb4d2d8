//! The key `together` of the JSON format. Lengths are in metres, and places in the shared frame.

use ifclint_check::rules::Severity;
use ifclint_check::{Clash, Delivery, Party, Problem};
use ifclint_model::Message;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{Affected, delivery_verdict};

#[derive(Serialize)]
pub(super) struct DeliveryJson<'d> {
    coordination: &'static str,
    summary: Message,
    frame: &'d [Message],
    terms: &'d [Message],
    models: Vec<ModelJson<'d>>,
    problems: Vec<ProblemJson<'d>>,
    clashes: Option<Vec<ClashJson<'d>>>,
}

#[derive(Serialize)]
struct ModelJson<'d> {
    file: &'d str,
    /// Three rows, each with the shift last.
    transform: [[f64; 4]; 3],
}

#[derive(Serialize)]
struct ProblemJson<'d> {
    rule: &'d str,
    severity: Severity,
    status: &'static str,
    title: Message,
    files: Vec<&'d str>,
    count: usize,
    follows_from_misplacement: bool,
}

#[derive(Serialize)]
struct ClashJson<'d> {
    elements: Vec<ElementJson<'d>>,
    depth: f64,
    volume: Option<f64>,
    point: [f64; 3],
    duplicate: bool,
    /// Its place among the problems, and that one's status. Nothing if no rule reports it.
    problem: Option<usize>,
    status: Option<&'static str>,
}

#[derive(Serialize)]
struct ElementJson<'d> {
    file: &'d str,
    global_id: Option<String>,
    instance: u64,
    entity: &'static str,
    name: Option<String>,
    storey: Option<String>,
}

impl<'d> DeliveryJson<'d> {
    pub fn of(delivery: &Delivery<'d>) -> Self {
        let (coordination, problems) = (delivery.coordination, delivery.problems());
        let mut places = FxHashMap::default();
        for (place, problem) in problems.iter().enumerate().rev() {
            let pairs = problem.entries.iter().filter_map(|it| Some([it.own()?, it.other?]));
            places.extend(pairs.map(|pair| (pair, place)));
        }
        let clash = |Clash { parties, overlap }: &Clash| ClashJson {
            elements: parties.iter().filter_map(|&it| ElementJson::of(delivery, it)).collect(),
            depth: rounded(overlap.depth, 1e5),
            volume: overlap.volume.map(|it| rounded(it, 1e9)),
            point: overlap.point.to_array().map(|it| rounded(it, 1e4)),
            duplicate: overlap.is_same,
            problem: places.get(parties).copied(),
            status: places.get(parties).map(|&place| problems[place].status.name()),
        };
        let models = delivery.models.iter().enumerate().map(|(model, &checked)| {
            let columns = coordination.frame.of(model).to_cols_array_2d();
            ModelJson {
                file: &checked.name,
                transform: [0, 1, 2].map(|row| columns.map(|it| it[row])),
            }
        });
        Self {
            coordination: delivery.standing().conformance().name(),
            summary: delivery_verdict(delivery),
            frame: coordination.frame.description(),
            terms: &coordination.terms,
            models: models.collect(),
            clashes: coordination.clashes.as_ref().map(|all| all.iter().map(clash).collect()),
            problems: problems.iter().map(|it| ProblemJson::of(delivery, it)).collect(),
        }
    }
}

/// Noise would make two runs differ.
fn rounded(number: f64, steps: f64) -> f64 {
    (number * steps).round() / steps + 0.0
}

impl<'d> ProblemJson<'d> {
    fn of(delivery: &Delivery<'d>, problem: &Problem<'d>) -> Self {
        let first = problem.entries[0].finding;
        Self {
            rule: &first.rule,
            severity: first.severity,
            status: problem.status.name(),
            title: problem.title.clone(),
            files: problem.models.iter().map(|&model| &*delivery.models[model].name).collect(),
            count: problem.entries.len(),
            follows_from_misplacement: problem.is_consequence,
        }
    }
}

impl<'d> ElementJson<'d> {
    fn of(delivery: &Delivery<'d>, party: Party) -> Option<Self> {
        let Affected { instance, class, name, global_id, storey } =
            Affected::of(delivery.instance(party)?);
        let file = &delivery.models[party.model].name;
        Some(Self { file, global_id, instance, entity: class, name, storey })
    }
}
