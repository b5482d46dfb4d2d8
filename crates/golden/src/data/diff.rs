//! Adds to a diff of shapes what differs in the data.

use ifclint_model::message;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::causes::{self, ChangedObject};
use super::compare::DataComparer;
use super::matching::Counterparts;
use super::remark::{DataRemark, Event, Statement};
use super::{Nameplate, Object};
use crate::{
    Aspect, Change, Diff, Difference, Golden, GoldenElement, GoldenEntry, Options, wording,
};

/// `shapes` are the elements that were found on both sides, and `diff` has their differences.
pub fn add_differences<'g>(
    diff: &mut Diff<'g>,
    goldens: [&'g Golden; 2],
    shapes: &[(&'g GoldenElement, &'g GoldenElement)],
    Options { tolerance, allows_more_data, .. }: Options,
) {
    let [old, new] = goldens.map(Golden::aspects);
    if old != new || old.is_empty() {
        return;
    }
    // With only colours to compare, say, a storey is nobody's concern.
    let lists_objects = old.contains(Aspect::Structure) || old.contains(Aspect::Properties);
    let matters = |object: &&Object| lists_objects || !object.topics.is_empty();

    let counterparts = Counterparts::find(goldens, shapes);
    let comparer = DataComparer { counterparts: &counterparts, tolerance };
    let shaped: FxHashSet<_> = shapes.iter().map(|(old, _)| &*old.global_id).collect();
    let reshaped = changed_ids(&diff.differences);
    let pairs = counterparts.pairs();
    let changed = pairs.par_iter().filter_map(|&sides @ [old, new]| {
        let mut remarks = comparer.remarks(
            sides,
            reshaped.contains(&*old.nameplate.global_id)
                || reshaped.contains(&*new.nameplate.global_id),
        );
        if sides.iter().any(matters) && !shaped.contains(&*old.nameplate.global_id) {
            remarks.extend(renamings(&old.nameplate, &new.nameplate));
        }
        (!remarks.is_empty()).then(|| ChangedObject { sides: sides.map(Some), remarks })
    });
    let mut changed: Vec<_> = changed.collect();

    let changes =
        [(Change::Removed, Event::Removed), (Change::Added, Event::Added)].into_iter().enumerate();
    for ((side, (change, event)), objects) in changes.zip(counterparts.lone()) {
        let said = reported_ids(&diff.differences, side);
        let unsaid =
            objects.into_iter().filter(|object| !said.contains(&*object.nameplate.global_id));
        changed.extend(unsaid.filter(matters).map(|object| ChangedObject {
            sides: [0, 1].map(|each| (each == side).then_some(object)),
            remarks: vec![remark(change, event.clone().into())],
        }));
    }
    if allows_more_data {
        changed.retain_mut(|ChangedObject { remarks, .. }| {
            remarks.retain(|it| !matches!(it.statement.exact, Event::Added | Event::Gained(_)));
            !remarks.is_empty()
        });
    }
    causes::report(&changed, diff);
    (diff.aspects, diff.objects) = (old, pairs.len());
    // Objects are paired with more care than shapes, and all that have a shape are among them.
    let renewed =
        pairs.into_iter().filter(|[old, new]| old.nameplate.global_id != new.nameplate.global_id);
    diff.renewals = renewed.map(|sides| sides.map(GoldenEntry::Object)).collect();
}

fn remark<'g>(change: Change, statement: Statement) -> DataRemark<'g> {
    DataRemark { change, statement, topics: [None, None] }
}

fn renamings<'g>(old: &Nameplate, new: &Nameplate) -> impl Iterator<Item = DataRemark<'g>> {
    let class = (message!("class"), wording::reclassed(&old.entity, &new.entity));
    let name = (message!("name"), wording::renamed(&old.name, &new.name));
    [class, name].into_iter().filter_map(|(title, exact)| {
        let (exact, gist) = (Event::Replaced(exact?), Event::Changed(title.into()));
        Some(remark(Change::Renamed, Statement { exact, gist }))
    })
}

/// The GlobalIds whose addition or removal the differences of shape already report. `side` is 0
/// for the old and 1 for the new.
fn reported_ids<'g>(differences: &[Difference<'g>], side: usize) -> FxHashSet<&'g str> {
    let mut said = FxHashSet::default();
    for difference in differences.iter().filter(|it| it.change >= Change::Reshaped) {
        let Some(GoldenEntry::Element(element)) = [difference.old, difference.new][side] else {
            continue;
        };
        said.extend(element.openings.iter().map(|opening| &*opening.global_id));
        said.extend((difference.change != Change::Reshaped).then_some(&*element.global_id));
    }
    said
}

/// The GlobalIds of the elements whose change of shape is reported, and of their openings.
fn changed_ids<'g>(differences: &[Difference<'g>]) -> FxHashSet<&'g str> {
    let changed = differences.iter().filter(|difference| difference.change > Change::Renamed);
    let elements = changed.flat_map(|it| [it.old, it.new]).filter_map(|side| side?.element());
    elements.flat_map(|it| it.openings.iter().chain([it])).map(|it| &*it.global_id).collect()
}
