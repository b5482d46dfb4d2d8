//! The findings that the page lists, packed as `findings.js` unpacks them.
//!
//! Each row is an array of numbers that point into the other tables, so nothing is stored twice.
//!
//! [`Listing`] holds the tables of all files, and a [`ListingPacker`] adds the rows of one.

use ifclint_check::{Cause, Checked, Finding};
use ifclint_model::step::RecordId;
use ifclint_model::words::{self, printable};
use ifclint_model::{Instance, Usage, Users};
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::drawing::ProfileAtFault;
use super::excerpt::Excerpt;
use crate::html::page;
use crate::{say, say_printably};

/// In characters. Exporters end a long name with what tells it apart, so this is generous.
const MAX_NAME: usize = 200;

#[derive(Default, Serialize)]
pub(super) struct Listing {
    files: Vec<String>,
    texts: IndexSet<String>,
    /// File, name and elevation.
    storeys: Vec<(usize, usize, Option<f64>)>,
    /// Kind, name, GlobalId, tag and storey.
    elements: Vec<[usize; 5]>,
    /// Elements, and whether those are all.
    groups: Vec<(Vec<usize>, bool)>,
    findings: Vec<FindingRow>,
    /// Cause, file, its findings there whether listed or not, its elements, and whether those are all.
    tallies: Vec<(usize, usize, usize, usize, bool)>,
    /// How many findings are listed, by the key of their cause.
    #[serde(skip)]
    counts: FxHashMap<usize, usize>,
    #[serde(skip)]
    size: usize,
}

/// Cause, file, message, help, group, drawing and excerpts.
type FindingRow = (usize, usize, usize, usize, usize, usize, Vec<ExcerptRow>);
/// The number of the line; the text before, in and after the mark; and the label.
type ExcerptRow = [usize; 5];

impl Listing {
    /// Takes a finding from each cause in turn until `room` bytes are used, so that a flood of one
    /// fault cannot crowd out another. Each cause comes with its key.
    pub fn add_file(
        &mut self,
        name: &str,
        checked: &Checked,
        causes: &[(usize, Cause)],
        usage: &Usage,
        room: usize,
    ) {
        let (file, limit) = (self.files.len(), self.size + room);
        self.files.push(printable(name).into());
        let mut packer =
            ListingPacker { listing: self, checked, usage, file, rows: KnownRows::default() };
        let mut queues: Vec<_> =
            causes.iter().map(|(key, cause)| (*key, cause.findings.iter())).collect();
        while !queues.is_empty() {
            queues.retain_mut(|(key, findings)| {
                let next = findings.next().filter(|_| packer.listing.size < limit);
                next.map(|finding| packer.finding(*key, finding)).is_some()
            });
        }
    }

    /// What a cause amounts to in the file that is added next.
    pub fn add_tally(&mut self, cause: usize, findings: usize, users: &Users) {
        let row = (cause, self.files.len(), findings, users.elements.len(), users.is_complete);
        push(&mut self.tallies, &mut self.size, row);
    }

    pub fn files(&self) -> &[String] {
        &self.files
    }

    pub fn count(&self) -> usize {
        self.findings.len()
    }

    pub fn count_of(&self, cause: usize) -> usize {
        self.counts.get(&cause).copied().unwrap_or(0)
    }

    /// The bytes that it takes in the page.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn json(&self) -> serde_json::Result<String> {
        script_safe(self)
    }

    /// Its place in `texts`, to which it is added if it is new.
    fn intern(&mut self, text: &str) -> usize {
        self.texts.get_index_of(text).unwrap_or_else(|| {
            self.size += size_in_page(&text);
            self.texts.insert_full(text.into()).0
        })
    }

    fn intern_name(&mut self, name: Option<impl AsRef<str>>) -> usize {
        let name = name.as_ref().map_or("", AsRef::as_ref);
        self.intern(&printable(&words::clip_to(name, MAX_NAME)))
    }
}

/// JSON without `<`, which alone could end the script element that holds it.
fn script_safe(value: &impl Serialize) -> serde_json::Result<String> {
    Ok(serde_json::to_string(value)?.replace('<', r"\u003c"))
}

fn size_in_page(value: &impl Serialize) -> usize {
    script_safe(value).map_or(0, |json| json.len() + 1)
}

/// Adds a row to a table and its bytes to `size`, and says where it went.
fn push<T: Serialize>(table: &mut Vec<T>, size: &mut usize, row: T) -> usize {
    *size += size_in_page(&row);
    table.push(row);
    table.len() - 1
}

/// Where the things of one model already are in the listing.
#[derive(Default)]
struct KnownRows<'m> {
    storeys: FxHashMap<Option<RecordId>, usize>,
    elements: FxHashMap<RecordId, usize>,
    groups: FxHashMap<usize, usize>,
    drawings: FxHashMap<ProfileAtFault<'m>, usize>,
}

struct ListingPacker<'a> {
    listing: &'a mut Listing,
    checked: &'a Checked,
    usage: &'a Usage<'a>,
    file: usize,
    rows: KnownRows<'a>,
}

impl<'a> ListingPacker<'a> {
    fn finding(&mut self, cause: usize, finding: &Finding) {
        let (group, drawing) = (self.group(finding), self.drawing(finding));
        let listing = &mut *self.listing;
        let message = listing.intern(&say_printably(&finding.message()));
        let help = listing.intern(&page::one_paragraph(&say(&finding.help())));
        let excerpts = Excerpt::of(self.checked, finding).map(|excerpt| {
            let [before, marked, after] =
                excerpt.parts.map(|part| listing.intern(&printable(&part)));
            [excerpt.line, before, marked, after, listing.intern(&printable(&excerpt.label))]
        });
        let row = (cause, self.file, message, help, group, drawing, excerpts.collect());
        push(&mut listing.findings, &mut listing.size, row);
        *listing.counts.entry(cause).or_default() += 1;
    }

    fn drawing(&mut self, finding: &Finding) -> usize {
        let Some(profile) = ProfileAtFault::of(&self.checked.model, finding) else {
            return self.listing.intern("");
        };
        *self.rows.drawings.entry(profile).or_insert_with(|| self.listing.intern(&profile.markup()))
    }

    fn group(&mut self, finding: &Finding) -> usize {
        let (key, users) = self.usage.group(finding.instance);
        if let Some(&row) = self.rows.groups.get(&key) {
            return row;
        }
        let members = users.elements.iter().map(|&element| self.element(element)).collect();
        let Listing { groups, size, .. } = self.listing;
        *self.rows.groups.entry(key).or_insert(push(groups, size, (members, users.is_complete)))
    }

    fn element(&mut self, element: Instance) -> usize {
        if let Some(&row) = self.rows.elements.get(&element.id()) {
            return row;
        }
        let is_storey = element.is("IfcBuildingStorey");
        let storey = self.storey(if is_storey { Some(element) } else { element.storey() });
        let listing = &mut *self.listing;
        let texts = [element.name(), element.text("GlobalId"), element.text("Tag")];
        let [name, global_id, tag] = texts.map(|text| listing.intern_name(text));
        let row = [listing.intern(element.entity().name), name, global_id, tag, storey];
        let row = push(&mut listing.elements, &mut listing.size, row);
        *self.rows.elements.entry(element.id()).or_insert(row)
    }

    fn storey(&mut self, storey: Option<Instance>) -> usize {
        let listing = &mut *self.listing;
        *self.rows.storeys.entry(storey.map(Instance::id)).or_insert_with(|| {
            let name =
                storey.map(|storey| storey.name().unwrap_or_else(|| crate::mention(storey).into()));
            let row = (
                self.file,
                listing.intern_name(name),
                storey.and_then(|it| it.number("Elevation")),
            );
            push(&mut listing.storeys, &mut listing.size, row)
        })
    }
}
