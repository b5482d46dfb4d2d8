//! Turns remarks into differences, and says once what several objects share.
//!
//! Remarks are grouped by their gist, and by their exact words unless there are too many variants.
//! Groups that are about the same objects form a [`Bundle`]. A bundle gives each of its objects one
//! difference, and is a cause if it has several objects.

use ifclint_model::words;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::remark::{DataRemark, PhraseForm};
use super::{DataTopic, Object};
use crate::causes::CommonCause;
use crate::{Change, Diff, Difference, GoldenEntry, wording};

/// A cause says this many things, and counts the rest.
const MAX_DETAILS: usize = 6;
/// It names this many of its objects, as far as they fit in this many characters.
const MAX_NAMED: usize = 3;
const MAX_NAMES_LENGTH: usize = 60;

type Groups<K, V> = IndexMap<K, Vec<V>, FxBuildHasher>;

pub(super) struct ChangedObject<'g> {
    pub sides: [Option<&'g Object>; 2],
    pub remarks: Vec<DataRemark<'g>>,
}

/// What the remarks of one cause have in common.
#[derive(PartialEq, Eq, Hash)]
struct Bundle {
    change: Change,
    /// Only the gist is the same for all, and not the words.
    is_varied: bool,
    /// Their indices, ascending.
    objects: Vec<usize>,
}

/// A remark, after the index of its object.
type Numbered<'a, 'g> = (usize, &'a DataRemark<'g>);

pub(super) fn report<'g>(changed: &[ChangedObject<'g>], diff: &mut Diff<'g>) {
    for (Bundle { change, is_varied, objects }, mut remarks) in bundles(changed) {
        remarks.sort_by_key(|&(object, _)| object);
        // One row of remarks for each object.
        let rows = remarks.chunk_by(|(object, _), (next, _)| object == next);
        let rows =
            Vec::from_iter(rows.map(|row| Vec::from_iter(row.iter().map(|&(_, remark)| remark))));
        let cause = (objects.len() > 1).then(|| {
            let members = objects.iter().filter_map(|&object| changed[object].either_side());
            let message = message(&Vec::from_iter(members), &rows[0], is_varied);
            diff.causes.push(CommonCause::new(change, words::printable(&message).into()));
            diff.causes.len() - 1
        });
        diff.differences.extend(objects.iter().zip(&rows).map(|(&object, row)| Difference {
            cause,
            ..difference(change, changed[object].sides, row)
        }));
    }
}

/// What is said of the very same objects is one bundle. The largest come first.
fn bundles<'a, 'g>(changed: &'a [ChangedObject<'g>]) -> Groups<Bundle, Numbered<'a, 'g>> {
    let mut by_gist = IndexMap::<_, Groups<&str, Numbered>, FxBuildHasher>::default();
    for (object, ChangedObject { remarks, .. }) in changed.iter().enumerate() {
        for remark @ DataRemark { change, phrase, .. } in remarks {
            let ways = by_gist.entry((*change, phrase.form, &phrase.gist)).or_default();
            ways.entry(&phrase.words).or_default().push((object, remark));
        }
    }
    let mut bundles = Groups::default();
    for ((change, form, _), ways) in by_gist {
        let is_varied = ways.len() > form.max_ways();
        let ways = Vec::from_iter(ways.into_values());
        for remarks in if is_varied { vec![ways.concat()] } else { ways } {
            let mut objects = Vec::from_iter(remarks.iter().map(|&(object, _)| object));
            objects.sort_unstable();
            objects.dedup();
            let bundle = Bundle { change, is_varied: is_varied && objects.len() > 1, objects };
            bundles.entry(bundle).or_insert_with(Vec::new).extend(remarks);
        }
    }
    bundles.sort_by(|own, _, other, _| other.objects.len().cmp(&own.objects.len()));
    bundles
}

impl<'g> ChangedObject<'g> {
    fn either_side(&self) -> Option<&'g Object> {
        self.sides[0].or(self.sides[1])
    }
}

fn difference<'g>(
    change: Change,
    sides: [Option<&'g Object>; 2],
    remarks: &[&DataRemark<'g>],
) -> Difference<'g> {
    let details = remarks.iter().map(|remark| remark.phrase.words.clone()).collect();
    let topics = [0, 1].map(|side| {
        let mut topics: Vec<&DataTopic> = remarks.iter().filter_map(|it| it.topics[side]).collect();
        topics.sort_by_key(|topic| &topic.name);
        topics.dedup_by_key(|topic| &topic.name);
        topics
    });
    Difference {
        topics,
        ..Difference::new(change, sides.map(|it| it.map(GoldenEntry::Object)), details)
    }
}

/// `remarks` are those on the first of the objects.
fn message(objects: &[&Object], remarks: &[&DataRemark], is_varied: bool) -> String {
    let phrases = || remarks.iter().map(|remark| &remark.phrase);
    let said = phrases().map(|phrase| if is_varied { &*phrase.gist } else { &*phrase.words });
    let said = IndexSet::<&str>::from_iter(said);
    let mut details = Vec::from_iter(said.iter().take(MAX_DETAILS).copied()).join("; ");
    if said.len() > MAX_DETAILS {
        details += &format!("; and {} more", words::thousands(said.len() - MAX_DETAILS));
    }
    let count = counted(objects);
    match (phrases().find(|phrase| phrase.form != PhraseForm::Verb), objects) {
        (None, _) => format!("{count} {details} ({})", names(objects)),
        (Some(example), [first, ..]) if is_varied => {
            let subject = wording::subject(GoldenEntry::Object(first));
            format!("{count}: {details} (as in {subject}: {})", example.words)
        }
        _ => format!("{count}: {details} ({})", names(objects)),
    }
}

/// `13 walls`, or `13 walls and 1 wall type`.
fn counted(objects: &[&Object]) -> String {
    let entities = objects.iter().map(|object| &*object.nameplate.entity);
    let (types, others): (Vec<_>, Vec<_>) =
        entities.partition(|entity| entity.ends_with("Type") || entity.ends_with("Style"));
    let of_types = words::counted_classes(types.len(), types.iter().copied());
    let of_types = match of_types.strip_suffix(" elements") {
        Some(count) => format!("{count} types"),
        None => of_types,
    };
    let of_others = words::counted_classes(others.len(), others.iter().copied());
    match (others.len(), types.len()) {
        (_, 0) => of_others,
        (0, _) => of_types,
        _ => format!("{of_others} and {of_types}"),
    }
}

/// `Back, Front, Gable, …`
fn names(objects: &[&Object]) -> String {
    let (mut names, mut length) = (Vec::new(), 0);
    for Object { nameplate, .. } in objects.iter().take(MAX_NAMED) {
        let name = if nameplate.name.is_empty() { &nameplate.global_id } else { &nameplate.name };
        length += name.chars().count();
        if names.is_empty() || length <= MAX_NAMES_LENGTH {
            names.push(words::clip(name));
        }
    }
    names.extend((objects.len() > names.len()).then(|| "…".into()));
    names.join(", ")
}
