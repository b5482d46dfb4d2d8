//! Adds to a diff of shapes what differs in the data.

use ifclint_model::words;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::causes::{self, ChangedObject};
use super::compare::DataComparer;
use super::matching::Counterparts;
use super::remark::{DataRemark, Phrase};
use super::{Nameplate, Object};
use crate::{Aspect, Change, Diff, Difference, Golden, GoldenElement, GoldenEntry};

/// `shapes` are the elements that were found on both sides, and `diff` has their differences.
pub fn add_differences<'g>(
    diff: &mut Diff<'g>,
    goldens: [&'g Golden; 2],
    shapes: &[(&'g GoldenElement, &'g GoldenElement)],
    tolerance: f64,
) {
    let [old, new] = goldens.map(Golden::aspects);
    if old != new {
        return diff.differences.extend(lacks(goldens));
    }
    if old.is_empty() {
        return;
    }
    // With only colours to compare, say, a storey is nobody's concern.
    let lists_objects = old.contains(Aspect::Structure) || old.contains(Aspect::Properties);
    let matters = |object: &&Object| lists_objects || !object.topics.is_empty();

    let counterparts = Counterparts::find(goldens, shapes);
    let comparer = DataComparer { counterparts: &counterparts, tolerance };
    let shaped: FxHashSet<_> = shapes.iter().map(|(old, _)| &*old.global_id).collect();
    let pairs = counterparts.pairs();
    let changed = pairs.par_iter().filter_map(|&sides @ [old, new]| {
        let mut remarks = comparer.remarks(sides);
        if sides.iter().any(matters) && !shaped.contains(&*old.nameplate.global_id) {
            remarks.extend(renamings(&old.nameplate, &new.nameplate));
        }
        (!remarks.is_empty()).then(|| ChangedObject { sides: sides.map(Some), remarks })
    });
    let mut changed: Vec<_> = changed.collect();

    let changes = [Change::Removed, Change::Added].into_iter().enumerate();
    for ((side, change), objects) in changes.zip(counterparts.lone()) {
        let said = reported_ids(&diff.differences, side);
        let unsaid =
            objects.into_iter().filter(|object| !said.contains(&*object.nameplate.global_id));
        changed.extend(unsaid.filter(matters).map(|object| ChangedObject {
            sides: [0, 1].map(|each| (each == side).then_some(object)),
            remarks: vec![remark(change, Phrase::verb(change.name().into()))],
        }));
    }
    causes::report(&changed, diff);
    (diff.aspects, diff.objects) = (old, pairs.len());
}

/// Two goldens that hold different aspects must not pass for the same.
fn lacks<'g>([old, new]: [&Golden; 2]) -> impl Iterator<Item = Difference<'g>> {
    let sides = [("the old model", old, new), ("the new model", new, old)];
    sides.into_iter().filter_map(|(subject, own, other)| {
        let lacking = other.aspects() - own.aspects();
        let details = vec![format!("its golden lacks {lacking}, so no data was compared")];
        let difference = Difference::new(Change::Damaged, [None, None], details);
        (!lacking.is_empty()).then(|| Difference { subject: subject.into(), ..difference })
    })
}

fn remark<'g>(change: Change, phrase: Phrase) -> DataRemark<'g> {
    DataRemark { change, phrase, topics: [None, None] }
}

fn renamings<'g>(old: &Nameplate, new: &Nameplate) -> impl Iterator<Item = DataRemark<'g>> {
    let class = (old.entity != new.entity)
        .then(|| Phrase::new_value("class", format!("class {} -> {}", old.entity, new.entity)));
    let name = (old.name != new.name)
        .then(|| Phrase::new_value("name", format!("renamed to {}", words::quoted(&new.name))));
    class.into_iter().chain(name).map(|phrase| remark(Change::Renamed, phrase))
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
