//! Shows that safe fixes have changed no shape and no value, by the diff that users have.
//!
//! That overlooks the header, owner histories and some labels, and takes a renamed profile for
//! rewritten. So `values` first holds each edited record to its former self.

use ifclint_golden::{Change, Diff, Golden, Options};
use ifclint_model::{Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::harm::Harm;
use super::values;

/// `changed` has the numbers of the records whose text differs, and of those that are new or gone.
pub(super) fn differences(before: &Model, after: &Model, changed: &FxHashSet<u64>) -> Vec<Harm> {
    let edited = match values::restructured([before, after], changed) {
        Ok(edited) if edited.is_empty() => return Vec::new(),
        Ok(edited) => edited,
        Err(harms) => return harms,
    };
    let [old, new] = Golden::of_edited([before, after], &edited);
    let options = Options { demands_stable_ids: true, ..Options::default() };
    let diff = Diff::between(&old, &new, options);
    let is_more_damaged = new.damage.len() > old.damage.len();
    let grave = diff.differences.iter().filter(|difference| match difference.change {
        Change::Rewritten => false,
        Change::Damaged => is_more_damaged,
        _ => true,
    });
    let mut objects = None;
    let harms = grave.map(|difference| {
        let objects = objects.get_or_insert_with(|| {
            let all = after.instances_of("IfcObjectDefinition").into_iter();
            FxHashMap::from_iter(all.filter_map(|it| Some((it.text("GlobalId")?, it.id()))))
        });
        let global_id = difference.new.and_then(|entry| entry.global_id());
        Harm {
            reason: message!("it would change {difference}", difference = difference.message()),
            places: global_id.and_then(|id| objects.get(id)).copied().into_iter().collect(),
        }
    });
    harms.collect()
}
