//! The findings that the page lists, packed as `findings.js` unpacks them.
//!
//! Each row is an array of numbers that point into the other tables, so nothing is stored twice.
//!
//! [`Listing`] holds the tables of all files, and a [`ListingPacker`] adds the rows of one. `problems`
//! adds those that lie between the files of a delivery.

mod problems;

use std::collections::VecDeque;

use ifclint_check::{Checked, Finding};
use ifclint_model::step::RecordId;
use ifclint_model::words::{self, printable};
use ifclint_model::{Instance, Usage, Users};
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::cards::FileCauses;
use super::drawing::ProfileAtFault;
use super::excerpt::Excerpt;
use crate::html::page;
use crate::{say, say_printably};
use problems::MeetingRow;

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
    meetings: Vec<MeetingRow>,
    tallies: Vec<TallyRow>,
    /// Where each element and each storey is in its table, by its file and its record.
    #[serde(skip)]
    element_rows: FxHashMap<(usize, RecordId), usize>,
    #[serde(skip)]
    storey_rows: FxHashMap<(usize, Option<RecordId>), usize>,
    /// How many findings are listed, by the key of their cause.
    #[serde(skip)]
    counts: FxHashMap<usize, usize>,
    #[serde(skip)]
    size: usize,
}

/// Cause, file, message, help, group, drawing and excerpts.
type FindingRow = (usize, usize, usize, usize, usize, usize, Vec<ExcerptRow>);
/// Cause, file, its findings there whether listed or not, its elements, whether those are all, and
/// the other file of a problem.
type TallyRow = (usize, usize, usize, usize, bool, Option<usize>);
/// The number of the line; the text before, in and after the mark; and the label.
type ExcerptRow = [usize; 5];

impl Listing {
    /// Gives its place among the files.
    pub fn add_file(&mut self, name: &str) -> usize {
        self.files.push(printable(name).into());
        self.files.len() - 1
    }

    /// Takes a finding from each cause in turn until `room` bytes are used, so that a flood of one
    /// fault cannot crowd out another.
    pub fn add_findings(&mut self, causes: &FileCauses, room: usize) {
        let (FileCauses { file, checked, usage, .. }, limit) = (causes, self.size + room);
        let rows = KnownRows::default();
        let mut packer = ListingPacker { listing: self, checked, usage, file: *file, rows };
        let queues =
            causes.keyed.iter().map(|(key, cause)| cause.findings.iter().map(|it| (*key, it)));
        for (key, finding) in in_turns(queues) {
            if packer.listing.size >= limit {
                break;
            }
            packer.finding(key, finding);
        }
    }

    /// What a cause amounts to in a file.
    pub fn add_tally(&mut self, cause: usize, file: usize, findings: usize, users: &Users) {
        let row = (cause, file, findings, users.elements.len(), users.is_complete, None);
        push(&mut self.tallies, &mut self.size, row);
    }

    pub fn count(&self) -> usize {
        self.findings.len()
    }

    pub fn count_of(&self, cause: usize) -> usize {
        self.counts.get(&cause).copied().unwrap_or(0)
    }

    /// A finding between two files is in both.
    pub fn count_in(&self, file: usize) -> usize {
        let is_own = |row: usize| self.findings.get(row).is_some_and(|it| it.1 == file);
        let against = self
            .meetings
            .iter()
            .filter(|&&(row, _, other, ..)| other == Some(file) && !is_own(row));
        (0..self.count()).filter(|&row| is_own(row)).count() + against.count()
    }

    /// The bytes that it takes in the page.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn json(&self) -> serde_json::Result<String> {
        script_safe(self)
    }

    fn add_row(
        &mut self,
        cause: usize,
        file: usize,
        finding: &Finding,
        group: usize,
        drawing: usize,
        excerpts: Vec<ExcerptRow>,
    ) -> usize {
        let message = self.intern(&say_printably(&finding.message()));
        let help = self.intern(&page::one_paragraph(&say(&finding.help())));
        *self.counts.entry(cause).or_default() += 1;
        let row = (cause, file, message, help, group, drawing, excerpts);
        push(&mut self.findings, &mut self.size, row)
    }

    fn element(&mut self, file: usize, element: Instance) -> usize {
        if let Some(&row) = self.element_rows.get(&(file, element.id())) {
            return row;
        }
        let is_storey = element.is("IfcBuildingStorey");
        let storey = self.storey(file, if is_storey { Some(element) } else { element.storey() });
        let texts = [element.name(), element.text("GlobalId"), element.text("Tag")];
        let [name, global_id, tag] = texts.map(|text| self.intern_name(text));
        let row = [self.intern(element.entity().name), name, global_id, tag, storey];
        let row = push(&mut self.elements, &mut self.size, row);
        *self.element_rows.entry((file, element.id())).or_insert(row)
    }

    fn storey(&mut self, file: usize, storey: Option<Instance>) -> usize {
        let key = (file, storey.map(Instance::id));
        if let Some(&row) = self.storey_rows.get(&key) {
            return row;
        }
        let name = storey.map(|it| it.name().unwrap_or_else(|| crate::mention(it).into()));
        let row = (file, self.intern_name(name), storey.and_then(|it| it.number("Elevation")));
        *self.storey_rows.entry(key).or_insert(push(&mut self.storeys, &mut self.size, row))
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

/// The first item of each queue, then the second of each, and so on.
fn in_turns<Q: Iterator>(queues: impl Iterator<Item = Q>) -> impl Iterator<Item = Q::Item> {
    let mut queues = VecDeque::from_iter(queues);
    std::iter::from_fn(move || {
        loop {
            let mut queue = queues.pop_front()?;
            if let Some(item) = queue.next() {
                queues.push_back(queue);
                return Some(item);
            }
        }
    })
}

/// Where the things of one model already are in the listing.
#[derive(Default)]
struct KnownRows<'m> {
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
        let excerpts = Excerpt::of(self.checked, finding).map(|excerpt| {
            let [before, marked, after] =
                excerpt.parts.map(|part| listing.intern(&printable(&part)));
            [excerpt.line, before, marked, after, listing.intern(&printable(&excerpt.label))]
        });
        let excerpts = excerpts.collect();
        listing.add_row(cause, self.file, finding, group, drawing, excerpts);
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
        let members =
            users.elements.iter().map(|&it| self.listing.element(self.file, it)).collect();
        let Listing { groups, size, .. } = self.listing;
        *self.rows.groups.entry(key).or_insert(push(groups, size, (members, users.is_complete)))
    }
}
