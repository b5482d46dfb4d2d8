//! A delivery's problems as topics, each with a viewpoint for each of its worst findings.

use std::collections::BTreeSet;
use std::io;

use ifclint_check::{Delivery, Entry, Fixed, FixedFinding, Problem, Status};
use ifclint_model::message;
use ifclint_model::words::{counted, printable};
use indexmap::{IndexMap, IndexSet};

use super::markup::{BcfTopic, Progress, Source, list, list_up_to};
use super::viewpoint::{Component, ViewpointContent};
use super::{Bcf, guid};
use crate::check::{Affected, entry_facts, waiver_terms};
use crate::scene::{DeliveryScene, sides};
use crate::{say, say_printably};

/// Of one topic.
const MAX_VIEWPOINTS: usize = 6;
/// Of the archive, beyond the first of each topic, since each has a snapshot.
const MAX_FURTHER_VIEWPOINTS: usize = 300;
/// A description lists this many findings, and counts the rest.
const LISTED: usize = 25;

/// The findings that a problem has lost since the baseline, each with its model and its cause.
type Gone<'d> = Vec<(usize, &'d Fixed, &'d FixedFinding)>;

/// Findings of one problem may have several statuses, and still share a topic.
#[derive(Default)]
struct Dossier<'d> {
    present: Vec<&'d Problem<'d>>,
    gone: Gone<'d>,
}

/// By the keys of their problems.
fn dossiers<'d>(
    delivery: &Delivery<'d>,
    problems: &'d [Problem<'d>],
) -> IndexMap<&'d str, Dossier<'d>> {
    let mut all = IndexMap::<_, Dossier>::new();
    for problem in problems {
        all.entry(&*problem.key).or_default().present.push(problem);
    }
    for (model, &checked) in
        delivery.models.iter().enumerate().filter(|(it, _)| delivery.is_own(*it))
    {
        for fixed in &checked.known.fixed {
            for finding in &fixed.findings {
                if let Some(key) = &finding.problem {
                    all.entry(key).or_default().gone.push((model, fixed, finding));
                }
            }
        }
    }
    all
}

impl Bcf {
    pub(super) fn add_problems(&mut self, delivery: &Delivery) -> io::Result<()> {
        let problems = delivery.problems();
        let dossiers = dossiers(delivery, &problems);
        if dossiers.is_empty() {
            return Ok(());
        }
        let sources = Vec::from_iter(delivery.models.iter().map(|checked| Source::of(checked)));
        let mut shapes = DeliveryScene::of(delivery, problems.iter());
        let (mut topics, mut further) = (Vec::new(), MAX_FURTHER_VIEWPOINTS);
        for (key, dossier) in &dossiers {
            let id = self.unique(guid(&["problem", key]));
            let entries = dossier
                .present
                .iter()
                .flat_map(|&it| it.entries.iter().map(move |entry| (it, entry)));
            let shown = entries.take(MAX_VIEWPOINTS.min(further + 1));
            let mut views =
                Vec::from_iter(shown.map(|(it, entry)| view(delivery, &mut shapes, it, entry)));
            further -= views.len().saturating_sub(1);
            let topic = dossier.open_topic(&id, delivery, &sources, views.len());
            let topic = topic.or_else(|| dossier.closed_topic(&id, &sources));
            if views.is_empty() {
                views = ViewpointContent::nothing();
            }
            topics.extend(topic.map(|topic| (topic, views)));
        }
        self.add(&topics, &shapes.scene)
    }
}

fn view(
    delivery: &Delivery,
    shapes: &mut DeliveryScene,
    problem: &Problem,
    entry: &Entry,
) -> ViewpointContent {
    let components = sides(problem, entry).filter_map(|(tint, party)| {
        let product = delivery.instance(party).filter(|it| it.is("IfcProduct"))?;
        Component::new(&product.text("GlobalId")?, product.entity().name, tint)
    });
    let highlight = shapes.highlight(delivery, problem, std::slice::from_ref(entry));
    ViewpointContent { components: components.collect(), highlight }
}

impl Dossier<'_> {
    /// `viewpoints` is how many of its findings have one.
    fn open_topic<'s>(
        &self,
        id: &str,
        delivery: &Delivery,
        sources: &'s [Source],
        viewpoints: usize,
    ) -> Option<BcfTopic<'s>> {
        let problem = self.present.first()?;
        let first = problem.entries.first()?;
        let has_statuses = delivery.own_models().any(|it| it.has_statuses())
            || self.present.iter().any(|it| !matches!(it.status, Status::New));
        let statuses = self.present.iter().map(|it| it.status.name()).filter(|_| has_statuses);
        let labels = [first.finding.layer.name(), first.finding.mended_by.name()];
        let labels = IndexSet::<_>::from_iter(labels.into_iter().chain(statuses));

        let why = delivery.models.get(first.model).map(|it| it.purpose(&first.finding.rule).why);
        let all: usize = self.present.iter().map(|it| it.entries.len()).sum();
        let opening = [
            problem.is_consequence.then(|| message!("This follows from a misplaced model. Put that right first.")),
            Some(first.finding.help()),
            why.filter(|why| !why.is_empty()).map(|why| message!("Why it matters: {why}", why)),
            (all > viewpoints).then(|| message!(
                "Of its {all} findings, {viewpoints:the first has a viewpoint|the first # have a viewpoint each}.",
                all,
                viewpoints
            )),
        ];
        let paragraphs = (opening.iter().flatten().map(|it| say(it).trim().to_owned()))
            .chain(self.present.iter().map(|it| findings(delivery, it, has_statuses)))
            .chain(self.fixed_findings());
        let description = Vec::from_iter(paragraphs).join("\n\n");

        let models = IndexSet::<_>::from_iter(self.present.iter().flat_map(|it| &it.models));
        let mut files = models.into_iter().filter_map(|&model| sources.get(model));
        let (severity, title) = (first.finding.severity, say_printably(&problem.title));
        let mut topic = BcfTopic::new(
            id.into(),
            files.next()?,
            severity,
            &title,
            labels.into_iter(),
            description,
        );
        topic.sources.extend(files);
        if !matches!(self.present[..], [Problem { status: Status::New, .. }])
            || !self.gone.is_empty()
        {
            topic.progress = Progress::Ongoing;
        }
        Some(topic)
    }

    fn closed_topic<'s>(&self, id: &str, sources: &'s [Source]) -> Option<BcfTopic<'s>> {
        let (_, fixed, _) = self.gone.first()?;
        let (_, cause) = fixed.cause.as_ref()?;
        let models = BTreeSet::from_iter(self.gone.iter().map(|&(model, ..)| model));
        let mut files = models.into_iter().filter_map(|model| sources.get(model));
        let (labels, title) =
            ([fixed.layer.name(), "fixed"].into_iter(), printable(&cause.headline));
        let mut topic = BcfTopic::new(
            id.into(),
            files.next()?,
            cause.severity,
            &title,
            labels,
            self.fixed_findings()?,
        );
        topic.sources.extend(files);
        topic.progress = Progress::Closed;
        Some(topic)
    }

    fn fixed_findings(&self) -> Option<String> {
        let (_, fixed, _) = self.gone.first()?;
        let count = self.gone.iter().map(|(.., it)| it.count).fold(0, usize::saturating_add);
        let heading = format!("{} of {}", counted(count, "fixed finding"), printable(&fixed.rule));
        Some(list(&heading, self.gone.iter().map(|(.., it)| it.message.clone())))
    }
}

fn findings(delivery: &Delivery, problem: &Problem, has_statuses: bool) -> String {
    let noun =
        if has_statuses { format!("{} finding", problem.status.name()) } else { "finding".into() };
    let rule = problem.entries.first().map_or("", |it| &it.finding.rule);
    let mut heading = format!("{} of {}", counted(problem.entries.len(), &noun), printable(rule));
    if let Status::Waived(waiver) = problem.status {
        heading += &format!(" ({})", say_printably(&waiver_terms(waiver)));
    }
    let lines = problem.entries.iter().map(|entry| {
        let elements = sides(problem, entry).filter_map(|(_, party)| {
            let element = Affected { storey: None, ..Affected::of(delivery.instance(party)?) };
            Some(format!("{element} in {}", delivery.name(party.model)))
        });
        let elements = Vec::from_iter(elements).join(" and ");
        let facts =
            entry.overlap.map_or_else(|| entry.finding.message(), |_| entry_facts(delivery, entry));
        if elements.is_empty() { say(&facts) } else { format!("{elements}: {}", say(&facts)) }
    });
    list_up_to(LISTED, &heading, lines)
}
