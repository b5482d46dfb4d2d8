//! Findings as a BCF 2.1 archive: a topic for each cause in each file, and for each problem of a
//! delivery.
//!
//! A [`BcfTopic`] is what is said, and a [`ViewpointContent`] is which elements are shown with it.
//! [`Bcf`] turns each topic into a folder (its markup, and a snapshot with each viewpoint), and zips
//! all folders at the end. `check` fills it with topics made of causes, `delivery` with topics made of
//! problems, and `diff` with topics made of differences.

mod check;
mod delivery;
mod diff;
mod markup;
mod viewpoint;

use std::borrow::Cow;
use std::io::{self, Cursor, Write};

use ifclint_check::rules::Severity;
use ifclint_model::Instance;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use sha2::{Digest, Sha256};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

pub use diff::diff;

use super::scene::{Scene, Stills};
use super::xml;
use markup::{BcfTopic, Progress, Source};
use viewpoint::{Viewpoint, ViewpointContent};

/// BCF advises against selecting more.
const MAX_SELECTED: usize = 1000;
const GLOBAL_ID_LENGTH: usize = 22;

type NamedFile = (String, Vec<u8>);

#[derive(Default)]
pub struct Bcf {
    /// Each topic's progress, id and files.
    topics: Vec<(Progress, String, Vec<NamedFile>)>,
    ids: FxHashSet<String>,
}

impl Bcf {
    /// The id depends on neither the folder nor the findings, so a tool that already has the topic
    /// updates it. If two files in one run would give the same id, the later one is hashed again.
    fn topic_id(&mut self, source: &Source, cause: &str) -> String {
        let mut id = guid(&[&source.origin.project, &source.origin.file, cause]);
        for _ in 0..source.origin.twins {
            id = guid(&[&id]);
        }
        self.unique(id)
    }

    fn unique(&mut self, mut id: String) -> String {
        while !self.ids.insert(id.clone()) {
            id = guid(&[&id]);
        }
        id
    }

    /// Every topic needs a viewpoint with a snapshot, since some trackers refuse one without.
    fn add(
        &mut self,
        topics: &[(BcfTopic, Vec<ViewpointContent>)],
        scene: &Scene,
    ) -> io::Result<()> {
        let stills = Stills::new(scene, viewpoint::SNAPSHOT_SIZE);
        let folders = topics.par_iter().map(|(topic, contents)| {
            let viewpoints = Viewpoint::all(&topic.id, contents, &stills)?;
            let mut files = vec![("markup.bcf".into(), topic.document(&viewpoints)?)];
            for viewpoint in viewpoints {
                files.push((viewpoint.file(), viewpoint.document()?));
                files.push((viewpoint.snapshot_file(), viewpoint.still.png));
            }
            Ok((topic.progress, topic.id.clone(), files))
        });
        self.topics.extend(folders.collect::<io::Result<Vec<_>>>()?);
        Ok(())
    }

    /// A topic that shows no element. `name` is that of the file that it is about.
    pub fn add_notice(&mut self, name: &str, title: &str, description: String) -> io::Result<()> {
        let source = Source::undated(name.into(), String::new());
        let id = self.topic_id(&source, "");
        let topic =
            BcfTopic::new(id, &source, Severity::Error, title, std::iter::empty(), description);
        self.add(&[(topic, ViewpointContent::nothing())], &Scene::default())
    }

    fn write(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.topics.sort_by_key(|(progress, ..)| *progress);
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file("bcf.version", options)?;
        archive.write_all(&xml::document("Version", &[("VersionId", "2.1")], |xml| {
            xml::field(xml, "DetailedVersion", "2.1")
        })?)?;
        for (_, id, files) in &self.topics {
            archive.add_directory(id, options)?;
            for (name, content) in files {
                archive.start_file(format!("{id}/{name}"), options)?;
                archive.write_all(content)?;
            }
        }
        out.write_all(archive.finish()?.get_ref())
    }
}

/// An instance's GlobalId, if it has the form that BCF demands.
fn global_id(instance: Instance<'_>) -> Option<Cow<'_, str>> {
    instance.text("GlobalId").filter(|id| is_global_id(id))
}

fn is_global_id(text: &str) -> bool {
    let is_digit = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$');
    text.len() == GLOBAL_ID_LENGTH && text.bytes().all(is_digit)
}

/// A UUID made from a hash. It is marked as version 4, since some readers know no later one.
fn guid(parts: &[&str]) -> String {
    let mut bytes = Sha256::digest(parts.join("\0"));
    // The bits for the version and the variant, as RFC 4122 places them.
    bytes[6] = bytes[6] & 0x0F | 0x40;
    bytes[8] = bytes[8] & 0x3F | 0x80;
    let hex = |part: &[u8]| part.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    [0..4, 4..6, 6..8, 8..10, 10..16].map(|part| hex(&bytes[part])).join("-")
}
