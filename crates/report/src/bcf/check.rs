//! Findings as topics: one for each cause in each file, whether it is new, known, waived or fixed.

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{Basis, Cause, Checked, Delivery, Doubt, Fixed, KnownCause, Status, Waiver};
use ifclint_model::input::{Unreadable, without_folder};
use ifclint_model::words::{self, counted, printable};
use ifclint_model::{Usage, Users};
use indexmap::{IndexMap, IndexSet};

use super::markup::{BcfTopic, Progress, Source, list};
use super::viewpoint::{Component, ViewpointContent};
use super::{Bcf, MAX_SELECTED};
use crate::check::{
    Affected, ReportWriter, fixed_element, fixed_elements, is_of_one_model, lapse, waiver_terms,
};
use crate::say;
use crate::scene::{ModelScene, Tint};

/// All that there is to say of one cause.
#[derive(Default)]
struct Dossier<'c> {
    /// The findings that the file has, in the order of [`Checked::by_status`].
    present: Vec<(Status<'c>, Cause<'c>)>,
    fixed: Vec<&'c Fixed>,
}

/// By the keys of their causes. What lies between models has the topic of its problem.
fn dossiers(checked: &Checked) -> IndexMap<String, Dossier<'_>> {
    let mut all = IndexMap::<_, Dossier>::new();
    for (status, findings) in checked.by_status() {
        for cause in Cause::all_in(findings.iter().filter(is_of_one_model)) {
            all.entry(cause.key(checked)).or_default().present.push((status, cause));
        }
    }
    for fixed in checked.known.fixed.iter().filter(|it| it.layer != Layer::Coordination) {
        if let Some((key, KnownCause { is_repeat: false, .. })) = &fixed.cause {
            all.entry(key.clone()).or_default().fixed.push(fixed);
        }
    }
    all
}

impl<'c> Dossier<'c> {
    /// Its findings of every status.
    fn whole_cause(&self) -> Option<Cause<'c>> {
        let causes = || self.present.iter().map(|(_, cause)| cause);
        Some(Cause {
            first: causes().next()?.first,
            findings: causes().flat_map(|cause| &cause.findings).copied().collect(),
            rules: causes().flat_map(|cause| &cause.rules).copied().collect(),
        })
    }

    /// `selected` is how many of the `users` its viewpoint selects.
    fn description(
        &self,
        checked: &Checked,
        cause: &Cause,
        users: &Users,
        selected: usize,
    ) -> String {
        let first = cause.first;
        let who = match first.mended_by {
            Mender::Modeller => "You can fix this in the model or its export settings.",
            Mender::Exporter => "The exporting program must fix this.",
            Mender::Author => "The author of the IDS must fix this.",
        };
        let specification = checked.specifications.iter().find(|it| it.rule == first.rule);
        let why = Some(say(&checked.purpose(&first.rule).why)).filter(|why| !why.is_empty());
        let opening = [
            specification.map(|result| {
                format!("{}: {}.", printable(&result.name), say(&result.outcome.summary))
            }),
            Some(format!("{who} {}", say(&first.help()).trim())),
            why.map(|why| format!("Why it matters: {why}")),
        ];
        let waivers =
            checked.waivers.iter().filter(|it| it.waiver.rule.eq_ignore_ascii_case(&first.rule));
        let lapses = waivers.filter_map(lapse).map(|it| format!("Note: {}.", printable(&say(&it))));
        let paragraphs = (opening.into_iter().flatten())
            .chain(self.present.iter().map(|(status, cause)| findings(checked, *status, cause)))
            .chain(affected(users, selected))
            .chain(self.fixed.iter().map(|it| fixed_findings(it)))
            .chain(lapses);
        Vec::from_iter(paragraphs).join("\n\n")
    }

    fn open_topic<'s>(
        &self,
        id: String,
        source: &'s Source,
        checked: &Checked,
        cause: &Cause,
        description: String,
    ) -> BcfTopic<'s> {
        let first = cause.first;
        let statuses = self.present.iter().map(|(status, _)| status.name());
        let labels = [first.layer.name(), first.mended_by.name()].into_iter();
        let labels = labels
            .chain((first.basis == Basis::Requirements).then(|| first.basis.name()))
            .chain(IndexSet::<_>::from_iter(statuses.filter(|_| checked.has_statuses())));
        let title = printable(&say(&first.headline)).into_owned();
        let mut topic = BcfTopic::new(id, source, first.severity, &title, labels, description);
        if !matches!(self.present[..], [(Status::New, _)]) || !self.fixed.is_empty() {
            topic.progress = Progress::Ongoing;
        }
        topic
    }

    fn closed_topic<'s>(&self, id: String, source: &'s Source) -> Option<BcfTopic<'s>> {
        let first = self.fixed.first()?;
        let (_, KnownCause { headline, severity, .. }) = first.cause.as_ref()?;
        let labels = [first.layer.name(), "fixed"].into_iter();
        let description =
            Vec::from_iter(self.fixed.iter().map(|it| fixed_findings(it))).join("\n\n");
        let mut topic =
            BcfTopic::new(id, source, *severity, &printable(headline), labels, description);
        topic.progress = Progress::Closed;
        Some(topic)
    }
}

fn findings(checked: &Checked, status: Status, cause: &Cause) -> String {
    let noun = if checked.has_statuses() {
        format!("{} finding", status.name())
    } else {
        "finding".into()
    };
    let mut heading = format!("{} of {}", counted(cause.findings.len(), &noun), cause.rule_ids());
    if let Status::Waived(waiver) = status {
        heading += &format!(" ({})", printable(&say(&waiver_terms(waiver))));
    }
    // What is new is only a part of all that the topic affects, so it says where.
    let names_elements = checked.has_statuses();
    let messages = cause.findings.iter().map(|finding| {
        let line = checked.position(finding).map(|at| format!(" (line {})", at.line));
        let element =
            names_elements.then(|| checked.model.elements_using(finding.instance, 1).elements);
        let element = element.into_iter().flatten().map(|it| format!(", in {}", Affected::of(it)));
        format!(
            "{}{}{}",
            say(&finding.message()),
            line.unwrap_or_default(),
            String::from_iter(element)
        )
    });
    list(&heading, messages)
}

fn fixed_findings(fixed: &Fixed) -> String {
    let heading =
        format!("{} of {}", counted(fixed.count(), "fixed finding"), printable(&fixed.rule));
    match fixed_elements(fixed) {
        none if none.is_empty() => {
            list(&heading, fixed.findings.iter().map(|it| it.message.clone()))
        }
        elements => list(&heading, elements.into_iter().map(|it| say(&fixed_element(it)))),
    }
}

fn affected(users: &Users, selected: usize) -> Option<String> {
    let bound = if users.is_complete { "" } else { "at least " };
    let mut heading = format!("Affects {bound}{}", counted(users.elements.len(), "element"));
    if selected > 0 && (selected < users.elements.len() || !users.is_complete) {
        heading += &format!(", of which the viewpoint selects {}", words::thousands(selected));
    }
    let elements = users.elements.iter().map(|&element| Affected::of(element).to_string());
    (!users.elements.is_empty()).then(|| list(&heading, elements))
}

fn undecided_topic<'s>(id: String, source: &'s Source, checked: &Checked) -> BcfTopic<'s> {
    let doubts = &checked.doubts;
    let title = format!("{} could not be evaluated", counted(doubts.len(), "rule"));
    let heading = "These rules are undecided, so they may hide further faults";
    let description = list(heading, doubts.iter().map(|it| say(&it.entry(&checked.model))));
    let severity = doubts.iter().map(|it| it.severity).min().unwrap_or(Severity::Warning);
    let mut topic =
        BcfTopic::new(id, source, severity, &title, ["undecided"].into_iter(), description);
    if doubts.iter().any(|doubt| doubt.is_known) {
        topic.progress = Progress::Ongoing;
    }
    topic
}

impl ReportWriter for Bcf {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let mut dossiers = dossiers(checked);
        if dossiers.is_empty() && checked.doubts.is_empty() {
            return Ok(());
        }
        let model = &checked.model;
        let source = Source::of(checked);
        let instances = checked.all_findings().filter_map(|finding| finding.instance);
        let usage = Usage::of(model, instances, MAX_SELECTED);
        let shapes = ModelScene::of(model);
        let mut topics = Vec::new();
        if !checked.doubts.is_empty() {
            dossiers.shift_remove(Doubt::CAUSE_KEY);
        }
        for (key, dossier) in &dossiers {
            let id = self.topic_id(&source, key);
            let Some(cause) = dossier.whole_cause() else {
                topics.extend(
                    dossier.closed_topic(id, &source).map(|it| (it, ViewpointContent::nothing())),
                );
                continue;
            };
            let users = usage.together(cause.findings.iter().filter_map(|it| it.instance));
            let tint = Tint::of(cause.first.severity);
            let products = users.elements.iter().filter(|element| element.is("IfcProduct"));
            let components = products.filter_map(|product| {
                Component::new(&product.text("GlobalId")?, product.entity().name, tint)
            });
            let components: Vec<_> = components.take(MAX_SELECTED).collect();
            let description = dossier.description(checked, &cause, &users, components.len());
            let topic = dossier.open_topic(id, &source, checked, &cause, description);
            let highlight = shapes.cast.highlight(checked, &cause, &users.elements);
            topics.push((topic, vec![ViewpointContent { components, highlight }]));
        }
        if !checked.doubts.is_empty() {
            let id = self.topic_id(&source, Doubt::CAUSE_KEY);
            topics.push((undecided_topic(id, &source, checked), ViewpointContent::nothing()));
        }
        self.add(&topics, &shapes.scene)
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        self.add_problems(delivery)?;
        delivery.own_models().try_for_each(|checked| self.file(out, checked))
    }

    /// A topic too, since an archive without any would say that all is well.
    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let name = without_folder(&file.name);
        self.add_notice(&name, &format!("{name} was not checked"), file.renamed(&name).to_string())
    }

    /// They are no work for a modeller, and no later archive could close their topics.
    fn unused_waivers(&mut self, _: &[Arc<Waiver>]) {}

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.write(out)
    }
}
