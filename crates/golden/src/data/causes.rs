//! Turns remarks into differences, and says once what several objects share.
//!
//! Remarks are grouped by their gist, and by what exactly they state unless there are too many variants.
//! Groups that are about the same objects form a [`Bundle`]. A bundle gives each of its objects one
//! difference, and is a cause if it has several objects.

use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::remark::{DataRemark, Event};
use super::{DataTopic, Object};
use crate::causes::CommonCause;
use crate::{Change, Diff, Difference, GoldenEntry, groups, wording};

/// A cause says this many things, and counts the rest.
const MAX_DETAILS: usize = 6;

type Groups<K, V> = IndexMap<K, Vec<V>, FxBuildHasher>;

pub(super) struct ChangedObject<'g> {
    pub sides: [Option<&'g Object>; 2],
    pub remarks: Vec<DataRemark<'g>>,
}

/// What the remarks of one cause have in common.
#[derive(PartialEq, Eq, Hash)]
struct Bundle {
    change: Change,
    /// Only the gist is the same for all, and not the exact statement.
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
            let message =
                cause(&Vec::from_iter(members.map(GoldenEntry::Object)), &rows[0], is_varied);
            diff.causes.push(CommonCause::new(change, message));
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
    let mut by_gist = IndexMap::<_, Groups<&Event, Numbered>, FxBuildHasher>::default();
    for (object, ChangedObject { remarks, .. }) in changed.iter().enumerate() {
        for remark @ DataRemark { change, statement, .. } in remarks {
            let ways = by_gist.entry((*change, &statement.gist)).or_default();
            ways.entry(&statement.exact).or_default().push((object, remark));
        }
    }
    let mut bundles = Groups::default();
    for ((change, gist), ways) in by_gist {
        let is_varied = ways.len() > gist.max_ways();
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
    let details = remarks.iter().map(|remark| remark.statement.exact.detail()).collect();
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
fn cause(objects: &[GoldenEntry], remarks: &[&DataRemark], is_varied: bool) -> Message {
    let statements = || remarks.iter().map(|remark| &remark.statement);
    let events = || statements().map(|it| if is_varied { &it.gist } else { &it.exact });
    let mut details = wording::first_distinct(events().map(Event::detail), MAX_DETAILS);
    let (count, names) = (groups::counted(objects), groups::names(objects));
    let Some(example) = statements().find(|it| it.exact.of(&count).is_none()) else {
        // The objects are the subject of every event, so the first names them.
        details.splice(..details.len().min(1), events().next().and_then(|first| first.of(&count)));
        let events = Value::joined(details, Joint::Semicolon);
        return message!("{events} ({names})", events, names);
    };
    let details = Value::joined(details, Joint::Semicolon);
    match objects {
        [first, ..] if is_varied => {
            let (subject, example) = (wording::subject(*first), example.exact.detail());
            message!(
                "{count}: {details} (as in {subject}: {example})",
                count,
                details,
                subject,
                example
            )
        }
        _ => message!("{count}: {details} ({names})", count, details, names),
    }
}
