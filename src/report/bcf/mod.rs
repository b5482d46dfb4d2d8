//! Findings as a BCF 2.1 archive: a topic for each cause in each file.

mod markup;
mod viewpoint;
mod xml;

use std::borrow::Cow;
use std::cell::LazyCell;
use std::io::{self, Cursor, Write};
use std::path::Path;

use rustc_hash::FxHashSet;
use sha2::{Digest, Sha256};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::check::Writer;
use crate::check::Checked;
use crate::input::Unreadable;
use crate::model::{Instance, Usage};
use markup::{Source, Topic};
use viewpoint::{Places, Viewpoint};

/// BCF advises against selecting more.
const MAX_SELECTED: usize = 1000;

type NamedFile = (&'static str, Vec<u8>);

#[derive(Default)]
pub struct Bcf {
    /// Each topic's id and files.
    topics: Vec<(String, Vec<NamedFile>)>,
    ids: FxHashSet<String>,
}

impl Bcf {
    /// It depends on neither the folder nor the findings, so a tool that already has the topic
    /// updates it. Only namesakes in one run are told apart by their order.
    fn topic_id(&mut self, source: &Source, cause: &str) -> String {
        let mut id = guid(&[source.project.as_deref().unwrap_or_default(), &source.name, cause]);
        while !self.ids.insert(id.clone()) {
            id = guid(&[&id]);
        }
        id
    }

    fn add(&mut self, topic: &Topic, viewpoint: Option<&Viewpoint>) -> io::Result<()> {
        let mut files = vec![("markup.bcf", topic.document(viewpoint.map(|it| &*it.id))?)];
        if let Some(viewpoint) = viewpoint {
            files.push((viewpoint::FILE, viewpoint.document()?));
        }
        self.topics.push((topic.id.clone(), files));
        Ok(())
    }
}

impl Writer for Bcf {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let model = &checked.model;
        let source = Source::of(file_name(&checked.name), model);
        let instances = checked.findings.iter().filter_map(|finding| finding.instance);
        let usage = Usage::of(model, instances, MAX_SELECTED);
        let places = LazyCell::new(|| Places::of(model));
        for cause in checked.causes() {
            let id =
                self.topic_id(&source, &format!("{} {}", cause.first.rule, cause.first.variant));
            let users = usage.together(cause.findings.iter().filter_map(|it| it.instance));
            let selectable = |it: &Instance| it.is("IfcProduct") && global_id(*it).is_some();
            let selected = users.elements.iter().copied().filter(selectable).take(MAX_SELECTED);
            let selected: Vec<_> = selected.collect();
            let topic = Topic::of_cause(id, &source, checked, &cause, &users, selected.len());
            let viewpoint =
                (!selected.is_empty()).then(|| Viewpoint::new(&topic.id, selected, &places));
            self.add(&topic, viewpoint.as_ref())?;
        }
        if !checked.doubts.is_empty() {
            let id = self.topic_id(&source, "undecided");
            self.add(&Topic::of_doubts(id, &source, &checked.doubts), None)?;
        }
        Ok(())
    }

    /// A topic too, since an archive without any would say that all is well.
    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let source = Source { name: file_name(&file.name), project: None, date: None };
        let id = self.topic_id(&source, "");
        self.add(&Topic::of_unreadable(id, &source, file), None)
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file("bcf.version", options)?;
        archive.write_all(&xml::document("Version", &[("VersionId", "2.1")], |xml| {
            xml::field(xml, "DetailedVersion", "2.1")
        })?)?;
        for (id, files) in &self.topics {
            archive.add_directory(id, options)?;
            for (name, content) in files {
                archive.start_file(format!("{id}/{name}"), options)?;
                archive.write_all(content)?;
            }
        }
        out.write_all(archive.finish()?.get_ref())
    }
}

fn file_name(path: &str) -> String {
    Path::new(path).file_name().map_or(path.into(), |name| name.to_string_lossy().into())
}

/// An instance's GlobalId, if it has the form that BCF demands.
fn global_id(instance: Instance<'_>) -> Option<Cow<'_, str>> {
    let is_digit = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$');
    instance.text("GlobalId").filter(|id| id.len() == 22 && id.bytes().all(is_digit))
}

/// A UUID made from a hash. It is marked as version 4, since some readers know no later one.
fn guid(parts: &[&str]) -> String {
    let mut bytes = Sha256::digest(parts.join("\0"));
    bytes[6] = bytes[6] & 0x0F | 0x40;
    bytes[8] = bytes[8] & 0x3F | 0x80;
    let hex = |part: &[u8]| part.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    [0..4, 4..6, 6..8, 8..10, 10..16].map(|part| hex(&bytes[part])).join("-")
}
