//! What a topic says.

use std::io;

use ifclint_check::rules::{Mender, Severity};
use ifclint_check::{Basis, Cause, Checked};
use ifclint_model::words::{self, counted, printable};
use ifclint_model::{Model, Users};

use super::viewpoint;
use crate::check::Affected;
use crate::say;
use crate::xml::{self, Xml, field};

/// A description lists this many findings, and as many elements.
const LISTED: usize = 10;
/// In characters. Some issue trackers refuse a title of more than 255.
const MAX_TITLE: usize = 200;
/// A topic must have a date, and today's would make each run differ.
const UNKNOWN_DATE: &str = "1970-01-01T00:00:00Z";

/// The file that topics are about.
#[derive(Default)]
pub(super) struct Source {
    pub name: String,
    /// The project's GlobalId.
    pub project: Option<String>,
    /// Tells its topics from those of a file of the same name in another project.
    pub identity: String,
    /// When it was exported.
    pub date: Option<String>,
}

impl Source {
    pub fn of(name: String, model: &Model) -> Self {
        let project = model.instances_of("IfcProject").into_iter().find_map(super::global_id);
        let date = model.header_field("time_stamp").and_then(|value| value.text());
        let date = date.filter(|date| is_date_time(date));
        let identity = model.project_identity().unwrap_or_default();
        Self { name, identity, project: project.map(Into::into), date: date.map(Into::into) }
    }
}

/// Whether it is an `xs:dateTime` that every reader takes.
fn is_date_time(text: &str) -> bool {
    let is_usual = |date: oxsdatatypes::DateTime| (1980..=2107).contains(&date.year());
    text.parse().is_ok_and(is_usual) && !text.contains("T24")
}

pub(super) struct BcfTopic<'s> {
    pub id: String,
    source: &'s Source,
    severity: Severity,
    title: String,
    labels: Vec<String>,
    description: String,
}

impl<'s> BcfTopic<'s> {
    /// `selected` is how many of the `users` its viewpoint selects.
    pub fn of_cause(
        id: String,
        source: &'s Source,
        checked: &Checked,
        cause: &Cause,
        users: &Users,
        selected: usize,
    ) -> Self {
        let Cause { first, findings, .. } = cause;
        let title = printable(&words::clip_to(&say(&first.headline), MAX_TITLE)).into_owned();
        let who = match first.mended_by {
            Mender::Modeller => "You can fix this in the model or its export settings.",
            Mender::Exporter => "The exporting program must fix this.",
            Mender::Author => "The author of the IDS must fix this.",
        };
        let specification = checked.specifications.iter().find(|it| it.rule == first.rule);
        let messages = findings.iter().map(|finding| match checked.position(finding) {
            Some(position) => format!("{} (line {})", say(&finding.message()), position.line),
            None => say(&finding.message()),
        });
        let why = Some(say(&checked.purpose(&first.rule).why)).filter(|why| !why.is_empty());
        let paragraphs = [
            specification.map(|result| {
                format!("{}: {}.", printable(&result.name), say(&result.outcome.summary))
            }),
            Some(format!("{who} {}", say(&first.help()).trim())),
            why.map(|why| format!("Why it matters: {why}")),
            Some(list(
                &format!("{} of {}", counted(findings.len(), "finding"), cause.rule_ids()),
                messages,
            )),
            affected(users, selected),
        ];
        let description = paragraphs.into_iter().flatten().collect::<Vec<_>>().join("\n\n");
        let mut labels = vec![first.layer.name().into(), first.mended_by.name().into()];
        labels.extend((first.basis == Basis::Requirements).then(|| first.basis.name().into()));
        Self { id, source, severity: first.severity, title, labels, description }
    }

    pub fn of_doubts(id: String, source: &'s Source, checked: &Checked) -> Self {
        let doubts = &checked.doubts;
        let title = format!("{} could not be evaluated", counted(doubts.len(), "rule"));
        let heading = "These rules are undecided, so they may hide further faults";
        let description = list(heading, doubts.iter().map(|it| say(&it.entry(&checked.model))));
        let labels = vec!["undecided".into()];
        let severity = doubts.iter().map(|it| it.severity).min().unwrap_or(Severity::Warning);
        Self { id, source, severity, title, labels, description }
    }

    pub fn new<'l>(
        id: String,
        source: &'s Source,
        severity: Severity,
        title: &str,
        labels: impl Iterator<Item = &'l str>,
        description: String,
    ) -> Self {
        let title = words::clip_to(title, MAX_TITLE).into();
        Self { id, source, severity, title, labels: labels.map(Into::into).collect(), description }
    }

    pub fn document(&self, viewpoint_id: &str) -> io::Result<Vec<u8>> {
        let kind = if self.severity == Severity::Error { "Error" } else { "Warning" };
        let attributes = [("Guid", &*self.id), ("TopicType", kind), ("TopicStatus", "Open")];
        xml::document("Markup", &[], |xml| {
            xml::parent(xml, "Header", &[], |xml| self.file(xml))?;
            xml::parent(xml, "Topic", &attributes, |xml| self.fields(xml))?;
            xml::parent(xml, "Viewpoints", &[("Guid", viewpoint_id)], |xml| {
                field(xml, "Viewpoint", viewpoint::FILE)?;
                field(xml, "Snapshot", viewpoint::SNAPSHOT_FILE)
            })
        })
    }

    fn file(&self, xml: &mut Xml) -> io::Result<()> {
        let project = self.source.project.as_deref().map(|id| ("IfcProject", id));
        xml::parent(xml, "File", project.as_slice(), |xml| {
            field(xml, "Filename", &self.source.name)?;
            self.source.date.iter().try_for_each(|date| field(xml, "Date", date))
        })
    }

    fn fields(&self, xml: &mut Xml) -> io::Result<()> {
        field(xml, "Title", &self.title)?;
        self.labels.iter().try_for_each(|label| field(xml, "Labels", label))?;
        field(xml, "CreationDate", self.source.date.as_deref().unwrap_or(UNKNOWN_DATE))?;
        field(xml, "CreationAuthor", "ifclint")?;
        field(xml, "Description", &self.description)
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

pub(super) fn list(heading: &str, items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = items.len().saturating_sub(LISTED);
    let rest = (rest > 0).then(|| format!("and {} more", words::thousands(rest)));
    let lines = items.take(LISTED).chain(rest).map(|item| format!("\n- {}", printable(&item)));
    format!("{heading}:{}", lines.collect::<String>())
}
