//! What a topic says.

use std::io;

use ifclint_check::Origin;
use ifclint_check::rules::Severity;
use ifclint_model::time;
use ifclint_model::words::{self, printable};

use super::viewpoint;
use crate::xml::{self, Xml, field};

/// A description lists this many findings, and as many elements.
const LISTED: usize = 10;
/// In characters. Some issue trackers refuse a title of more than 255.
const MAX_TITLE: usize = 200;

/// The file that topics are about.
pub(super) struct Source {
    pub name: String,
    /// The project's GlobalId.
    pub project: Option<String>,
    /// Tells its topics from those of any other model.
    pub origin: Origin,
    /// When it was exported.
    pub date: Option<String>,
}

impl Source {
    pub fn undated(name: String, project: String) -> Self {
        Self {
            origin: Origin { project, file: name.clone(), twins: 0 },
            name,
            project: None,
            date: None,
        }
    }
}

/// How far a topic has come. An archive keeps this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    New,
    /// An earlier archive has had it.
    Ongoing,
    Closed,
}

pub(super) struct BcfTopic<'s> {
    pub id: String,
    pub progress: Progress,
    source: &'s Source,
    severity: Severity,
    title: String,
    labels: Vec<String>,
    description: String,
}

impl<'s> BcfTopic<'s> {
    pub fn new<'l>(
        id: String,
        source: &'s Source,
        severity: Severity,
        title: &str,
        labels: impl Iterator<Item = &'l str>,
        description: String,
    ) -> Self {
        let title = words::clip_to(title, MAX_TITLE).into();
        Self {
            id,
            progress: Progress::New,
            source,
            severity,
            title,
            labels: labels.map(Into::into).collect(),
            description,
        }
    }

    pub fn document(&self, viewpoint_id: &str) -> io::Result<Vec<u8>> {
        let kind = if self.severity == Severity::Error { "Error" } else { "Warning" };
        let status = if self.progress == Progress::Closed { "Closed" } else { "Open" };
        let attributes = [("Guid", &*self.id), ("TopicType", kind), ("TopicStatus", status)];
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
        // The model's own date keeps two runs alike.
        let date = self.source.date.clone().unwrap_or_else(time::now);
        field(xml, "CreationDate", &date)?;
        field(xml, "CreationAuthor", "ifclint")?;
        if self.progress != Progress::New {
            field(xml, "ModifiedDate", &date)?;
            field(xml, "ModifiedAuthor", "ifclint")?;
        }
        field(xml, "Description", &self.description)
    }
}

pub(super) fn list(heading: &str, items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = items.len().saturating_sub(LISTED);
    let rest = (rest > 0).then(|| format!("and {} more", words::thousands(rest)));
    let lines = items.take(LISTED).chain(rest).map(|item| format!("\n- {}", printable(&item)));
    format!("{heading}:{}", lines.collect::<String>())
}
