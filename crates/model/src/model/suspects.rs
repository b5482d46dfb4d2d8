//! What unreadable records may hide, so that no finding rests on an absence that is not certain.

use rustc_hash::{FxHashMap, FxHashSet};

use super::binding::RecordClass;
use super::{Instance, Model};
use crate::schema::{Entity, EntityId};
use crate::step::{File, RecordId};

#[derive(Default)]
pub(super) struct Suspects {
    /// The entities, where they are known, of the unreadable records that seem to refer to each.
    targets: FxHashMap<RecordId, FxHashSet<Option<EntityId>>>,
    entities: FxHashSet<EntityId>,
    is_cut_off: bool,
}

impl Suspects {
    pub fn find(file: &File, classes: &[RecordClass]) -> Self {
        let mut suspects = Self { is_cut_off: file.is_cut_off(), ..Self::default() };
        let records = file.records().iter().zip(classes);
        for (record, class) in records.filter(|(_, class)| !class.health.is_readable()) {
            suspects.entities.extend(class.entity());
            for value in file.parameters(record).iter() {
                value.for_each_reference(&mut |target| {
                    suspects.targets.entry(target).or_default().insert(class.entity());
                });
            }
        }
        suspects
    }
}

impl Model {
    /// Whether instances of the entity may be lost in unreadable records or a cut-off end.
    pub fn may_lack_instances(&self, entity: &Entity) -> bool {
        self.suspects.is_cut_off || self.suspects.entities.iter().any(|&id| entity.includes(id))
    }
}

impl Instance<'_> {
    /// Whether [`Self::referrers`] may miss one that is lost in an unreadable record.
    #[inline]
    pub fn may_lack_referrers(self, source: &Entity) -> bool {
        let suspects = &self.model().suspects;
        suspects.is_cut_off
            || suspects.targets.get(&self.id()).is_some_and(|entities| {
                entities.iter().any(|entity| entity.is_none_or(|id| source.includes(id)))
            })
    }
}
