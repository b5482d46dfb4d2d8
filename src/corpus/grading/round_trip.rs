//! Holds an export to the reference model that the program has imported.

use ifclint_golden::{Aspect, Aspects, Change, Diff, Golden, GoldenEntry, Options};
use ifclint_model::Model;

use crate::corpus::{CaseResult, Grade, Task};

/// The other aspects tell how a program writes things, which a task leaves free or grades itself.
const KEPT: [Aspect; 7] = [
    Aspect::Properties,
    Aspect::Materials,
    Aspect::Classifications,
    Aspect::Structure,
    Aspect::Georeferencing,
    Aspect::Colours,
    Aspect::Connections,
];

impl CaseResult {
    /// Each object must come back with its GlobalId, class, name and data. The task judges shapes.
    pub(super) fn require_imported_data(&mut self, task: &Task, export: &Model, tolerance: f64) {
        let Some(reference) = task.references.get(&export.release()) else { return };
        let reference = Model::parse(reference.to_vec());
        let imported = Golden::of(&reference).with_data(&reference, Aspects::from_iter(KEPT));
        let exported = imported.like(export, Aspects::ALL);
        let options = Options {
            tolerance,
            demands_stable_ids: true,
            allows_more_data: true,
            ..Options::default()
        };
        for difference in Diff::between(&imported, &exported, options).differences {
            let [old, new] = [difference.old, difference.new]
                .map(|side| side.and_then(GoldenEntry::element).map(|it| (&it.entity, &it.name)));
            let is_loss = match difference.change {
                Change::Renewed | Change::Renamed | Change::Data(_) | Change::Removed => true,
                Change::Added | Change::Damaged => false,
                // A change of shape takes in one of class or name.
                Change::Rewritten | Change::Moved | Change::Reshaped => old != new,
            };
            if is_loss {
                self.lower(Grade::WrongData, difference.message());
            }
        }
    }
}
