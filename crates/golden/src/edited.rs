//! The goldens of a file before and after some of its records were edited.
//!
//! They hold all the data. But a solid that is made of no edited record is the same on both sides,
//! and building solids takes most of the time, so those are left out.

use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashSet;

use super::data::{Pool, Scope};
use super::{Aspects, Golden};

impl Golden {
    /// Records have the same numbers in both. `edited` has those that differ, or that one side lacks.
    pub fn of_edited([before, after]: [&Model; 2], edited: &FxHashSet<u64>) -> [Self; 2] {
        let reached = products_reached(before, edited).zip(products_reached(after, edited));
        let is_wanted = |product: Instance| {
            let name = product.step_name();
            reached.as_ref().is_none_or(|(old, new)| old.contains(&name) || new.contains(&name))
        };
        let (scope, pool) = (Scope { aspects: Aspects::ALL, has_details: true }, Pool::default());
        let golden = |model| {
            let shapes = Shapes::depending_on(model, Detail::Meshes, is_wanted);
            Self::of_own_shapes(model, shapes).with_data_in(model, scope, &pool)
        };
        rayon::join(|| golden(before), || golden(after)).into()
    }
}

/// The numbers of the products that lead to an edited record. Nothing if any solid may have changed.
fn products_reached(model: &Model, edited: &FxHashSet<u64>) -> Option<FxHashSet<u64>> {
    let records = model.record_ids().filter(|&id| edited.contains(&model.step_name(id)));
    let mut open: Vec<Instance> = records.map(|id| model.instance(id)).collect::<Option<_>>()?;
    if open.iter().any(|record| record.is("IfcRelationship")) {
        return None;
    }
    let (mut seen, mut products) =
        (FxHashSet::from_iter(open.iter().copied()), FxHashSet::default());
    while let Some(record) = open.pop() {
        if record.is("IfcProduct") {
            products.insert(record.step_name());
        } else if record.is("IfcProject") || record.is("IfcGridAxis") {
            return None;
        } else {
            open.extend(record.users().map(|(user, _)| user).filter(|&user| seen.insert(user)));
        }
    }
    Some(products)
}
