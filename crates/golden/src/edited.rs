//! The goldens of a file before and after some of its records were edited.
//!
//! They hold all the data. But geometry that holds no edited record is the same on both sides, and
//! reading it takes most of the time. So such a solid is not built, and such a curve or item is
//! known by its number alone.

use std::collections::BTreeMap;

use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashSet;

use super::data::{Pool, Scope};
use super::{Aspects, Golden};

/// The numbers after `#` of some records.
type Names = FxHashSet<u64>;

impl Golden {
    /// Records have the same numbers in both. `edited` has those that differ, or that one side lacks.
    pub fn of_edited(models: [&Model; 2], edited: &Names) -> [Self; 2] {
        let focus = focus(models, edited);
        let (scope, pool) = (Scope { aspects: Aspects::ALL, has_details: true }, Pool::default());
        let golden = |model| {
            let is_wanted =
                |it: Instance| focus.as_ref().is_none_or(|all| all.contains(&it.step_name()));
            let shapes = Shapes::depending_on(model, Detail::Meshes, is_wanted);
            Self::of_own_shapes(model, shapes).with_data_of(model, scope, &pool, &is_wanted)
        };
        rayon::join(|| golden(models[0]), || golden(models[1])).into()
    }
}

/// What leads to an edited record, and what an edit has put in or taken out. Nothing if any
/// geometry may have changed.
fn focus(models: [&Model; 2], edited: &Names) -> Option<Names> {
    let mut focus = Names::default();
    let mut gains = BTreeMap::<_, (isize, [Option<RecordId>; 2])>::new();
    for (side, model) in models.into_iter().enumerate() {
        let records = model.record_ids().filter(|&id| edited.contains(&model.step_name(id)));
        let records: Vec<_> = records.map(|id| model.instance(id)).collect::<Option<_>>()?;
        for record in &records {
            model.file().for_each_reference(record.id(), |used| {
                let (gain, ids) =
                    gains.entry((record.step_name(), model.step_name(used))).or_default();
                (*gain, ids[side]) = (*gain + [-1, 1][side], Some(used));
            });
        }
        focus.extend(leading_to(records)?.into_iter().map(Instance::step_name));
    }
    for (side, model) in models.into_iter().enumerate() {
        let swapped =
            gains.values().filter(|(gain, _)| *gain != 0).filter_map(|(_, ids)| ids[side]);
        let (mut open, mut seen) = (Vec::from_iter(swapped), FxHashSet::default());
        while let Some(record) = open.pop() {
            if seen.insert(record) {
                focus.insert(model.step_name(record));
                model.file().for_each_reference(record, |used| open.push(used));
            }
        }
    }
    Some(focus)
}

/// The records and their users, as far up as the products.
fn leading_to(mut open: Vec<Instance>) -> Option<FxHashSet<Instance>> {
    if open.iter().any(|record| record.is("IfcRelationship")) {
        return None;
    }
    let mut seen = FxHashSet::from_iter(open.iter().copied());
    while let Some(record) = open.pop() {
        // Units and grids shape what does not refer to them.
        if record.is("IfcProject") || record.is("IfcGrid") {
            return None;
        }
        if !record.is("IfcProduct") {
            open.extend(record.users().map(|(user, _)| user).filter(|&user| seen.insert(user)));
        }
    }
    Some(seen)
}
