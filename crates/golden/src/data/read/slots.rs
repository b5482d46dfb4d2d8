//! Reads once what several objects lead to.

use std::sync::{Arc, OnceLock};

use ifclint_model::data::Data;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;

use crate::data::{DataTopic, Fact};

/// For each of some records, what the first that came to it has read, and whether that has a gap.
pub(super) struct Slots<T>(FxHashMap<RecordId, OnceLock<(T, bool)>>);

impl Slots<Arc<DataTopic>> {
    pub fn of_sets(model: &Model) -> Self {
        const SETS: [&str; 6] = [
            "IfcPropertySetDefinition",
            "IfcMaterial",
            "IfcMaterialLayerSet",
            "IfcMaterialProfileSet",
            "IfcMaterialConstituentSet",
            "IfcMaterialList",
        ];
        Self::of(model, &SETS, |_| true)
    }
}

impl Slots<Vec<Arc<Fact>>> {
    /// Only those that are in several sets.
    pub fn of_properties(model: &Model) -> Self {
        Self::of(model, &["IfcProperty", "IfcPhysicalQuantity"], |it| it.users().nth(1).is_some())
    }
}

impl<T> Slots<T> {
    fn of(model: &Model, entities: &[&str], is_shared: impl Fn(Instance) -> bool) -> Self {
        let all = entities.iter().flat_map(|entity| model.instances_of(entity));
        Self(all.filter(|&it| is_shared(it)).map(|it| (it.id(), OnceLock::new())).collect())
    }

    /// Hands `take` what `read` makes of `source`, which must depend on nothing else.
    pub fn with<'m, R>(
        &self,
        data: &Data<'m>,
        source: Instance<'m>,
        read: impl FnOnce(&Data<'m>) -> T,
        take: impl FnOnce(&T) -> R,
    ) -> R {
        let Some(slot) = self.0.get(&source.id()) else { return take(&data.about(source, read)) };
        let (found, has_gap) = slot.get_or_init(|| {
            let own = source.data();
            (read(&own), own.is_incomplete())
        });
        if *has_gap {
            data.note_gap();
        }
        take(found)
    }
}
