//! Shows that safe fixes have changed no shape and no value, by the diff that users have.

use ifclint_golden::{Change, Diff, Golden, Options};
use ifclint_model::step::{List, Value};
use ifclint_model::{Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::harm::Harm;

/// `changed` has the numbers of the records whose text differs, and of those that are new or gone.
pub(super) fn differences(before: &Model, after: &Model, changed: &FxHashSet<u64>) -> Vec<Harm> {
    let edited = without_respelt([before, after], changed);
    if edited.is_empty() {
        return Vec::new();
    }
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

/// Leaves out the records that say the same on both sides, value for value.
fn without_respelt(models: [&Model; 2], changed: &FxHashSet<u64>) -> FxHashSet<u64> {
    let [old, new] = models.map(|model| {
        let named = model.record_ids().map(|id| (model.step_name(id), id));
        let own = named.filter(|(name, _)| changed.contains(name));
        FxHashMap::from_iter(own.map(|(name, id)| (name, model.instance(id))))
    });
    let is_respelt = |name| match (old.get(name), new.get(name)) {
        (Some(Some(old)), Some(Some(new))) => {
            old.entity_id() == new.entity_id() && are_alike(old.values(), new.values())
        }
        _ => false,
    };
    changed.iter().filter(|name| !is_respelt(name)).copied().collect()
}

fn are_alike(old: List, new: List) -> bool {
    old.len() == new.len() && old.iter().zip(new.iter()).all(|(old, new)| is_alike(old, new))
}

fn is_alike(old: Value, new: Value) -> bool {
    if let Some(((old_type, old), (new_type, new))) = old.typed().zip(new.typed()) {
        old_type.eq_ignore_ascii_case(new_type) && is_alike(old, new)
    } else if let Some((old, new)) = old.list().zip(new.list()) {
        are_alike(old, new)
    } else if let Some(text) = old.text() {
        new.text() == Some(text)
    } else if let Some(number) = old.number() {
        new.number() == Some(number)
    } else {
        old.written().eq_ignore_ascii_case(new.written())
    }
}
