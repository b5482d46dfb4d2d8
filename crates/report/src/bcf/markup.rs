//! What a topic says.

use std::io;

use ifclint_check::rules::Severity;
use ifclint_check::{Checked, Origin};
use ifclint_model::input::without_folder;
use ifclint_model::time;
use ifclint_model::words::{self, printable};

use super::global_id;
use super::viewpoint::Viewpoint;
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
    pub fn of(checked: &Checked) -> Self {
        let projects = checked.model.instances_of("IfcProject");
        Self {
            name: without_folder(&checked.name),
            project: projects.into_iter().find_map(global_id).map(Into::into),
            origin: checked.origin(),
            date: checked.model.exported_at(),
        }
    }

    pub fn undated(name: String, project: String) -> Self {
        Self {
            origin: Origin { project, file: name.clone(), twins: 0 },
            name,
            project: None,
            date: None,
        }
    }

    fn write(&self, xml: &mut Xml) -> io::Result<()> {
        let project = self.project.as_deref().map(|id| ("IfcProject", id));
        xml::parent(xml, "File", project.as_slice(), |xml| {
            field(xml, "Filename", &self.name)?;
            self.date.iter().try_for_each(|date| field(xml, "Date", date))
        })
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
    pub sources: Vec<&'s Source>,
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
            sources: vec![source],
            severity,
            title,
            labels: labels.map(Into::into).collect(),
            description,
        }
    }

    pub fn document(&self, viewpoints: &[Viewpoint]) -> io::Result<Vec<u8>> {
        let kind = if self.severity == Severity::Error { "Error" } else { "Warning" };
        let status = if self.progress == Progress::Closed { "Closed" } else { "Open" };
        let attributes = [("Guid", &*self.id), ("TopicType", kind), ("TopicStatus", status)];
        xml::document("Markup", &[], |xml| {
            xml::parent(xml, "Header", &[], |xml| {
                self.sources.iter().try_for_each(|it| it.write(xml))
            })?;
            xml::parent(xml, "Topic", &attributes, |xml| self.fields(xml))?;
            viewpoints.iter().try_for_each(|viewpoint| {
                xml::parent(xml, "Viewpoints", &[("Guid", &viewpoint.id)], |xml| {
                    field(xml, "Viewpoint", &viewpoint.file())?;
                    field(xml, "Snapshot", &viewpoint.snapshot_file())
                })
            })
        })
    }

    fn fields(&self, xml: &mut Xml) -> io::Result<()> {
        field(xml, "Title", &self.title)?;
        self.labels.iter().try_for_each(|label| field(xml, "Labels", label))?;
        // The date of the latest model keeps two runs alike.
        let date = self.sources.iter().filter_map(|it| it.date.clone()).max();
        let date = date.unwrap_or_else(time::now);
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
    list_up_to(LISTED, heading, items)
}

pub(super) fn list_up_to(
    limit: usize,
    heading: &str,
    items: impl ExactSizeIterator<Item = String>,
) -> String {
    let rest = items.len().saturating_sub(limit);
    let rest = (rest > 0).then(|| format!("and {} more", words::thousands(rest)));
    let lines = items.take(limit).chain(rest).map(|item| format!("\n- {}", printable(&item)));
    format!("{heading}:{}", lines.collect::<String>())
}
