//! Finds the record that a model is a revision of, and the GlobalIds that its objects had there.

use std::path::Path;

use ifclint_golden::{Likeness, Roster};
use ifclint_model::content::FormerIds;
use ifclint_model::input::without_folder;

use super::stored::FileRecord;
use super::{Baseline, Predecessor};
use crate::{Checked, Waivers};

/// A record with its name, and how the model compares with it.
struct Candidate<'b, 'r> {
    name: &'b String,
    record: &'b FileRecord,
    /// Nothing for a record from before version 4.
    likeness: Option<Likeness<'r>>,
}

impl Checked {
    pub(super) fn roster(&self) -> &Roster {
        // The cell is not locked meanwhile, since the work is shared between threads.
        self.roster.get().unwrap_or_else(|| {
            let roster = Roster::of(&self.model);
            self.roster.get_or_init(|| roster)
        })
    }
}

impl Baseline {
    /// The name that it has for a file.
    pub(super) fn namesake(&self, file: &str) -> Option<&String> {
        self.files.get_key_value(file).map(|(name, _)| name).or_else(|| {
            let is_alike =
                |name: &&String| Path::new(name).ends_with(file) || Path::new(file).ends_with(name);
            let mut alike = self.files.keys().filter(|_| self.has_loose_names).filter(is_alike);
            alike.next().filter(|_| alike.next().is_none())
        })
    }

    /// Notes in `checked` what it descends from, and gives that record with its name.
    pub(super) fn trace(
        &self,
        file: &str,
        checked: &mut Checked,
        waivers: &Waivers,
    ) -> Option<(&String, &FileRecord)> {
        let namesake = self.namesake(file).map(|name| self.candidate(name, checked));
        let has_failed = checked.export_failure().is_some();
        let (predecessor, found) = match namesake {
            Some(it)
                if has_failed || it.likeness.as_ref().is_none_or(Likeness::allows_revision) =>
            {
                (Predecessor::Namesake, Some(it))
            }
            _ => match self.under_another_name(file, checked) {
                Some(it) => (Predecessor::Renamed(it.name.clone()), Some(it)),
                None if namesake.is_some() => (Predecessor::OtherModel, None),
                None => (Predecessor::Unlisted, None),
            },
        };
        let found = found.map(|it| (it.name, it.record, it.former_ids(waivers)));
        checked.known.predecessor = Some(predecessor);
        let (name, record, former_ids) = found?;
        checked.known.origin = checked.known.origin.take().or(record.origin.clone());
        checked.known.former_ids = former_ids;
        Some((name, record))
    }

    fn candidate<'b: 'r, 'r>(
        &'b self,
        name: &'b String,
        checked: &'r Checked,
    ) -> Candidate<'b, 'r> {
        let record = &self.files[name];
        let likeness = record.objects.as_ref().map(|old| Likeness::between(old, checked.roster()));
        Candidate { name, record, likeness }
    }

    /// Of several, the latest revision and then the nearest. If that does not decide, none.
    fn under_another_name<'b: 'r, 'r>(
        &'b self,
        file: &str,
        checked: &'r Checked,
    ) -> Option<Candidate<'b, 'r>> {
        let may_precede = checked.roster().sieve();
        let absent = self.files.iter().filter(|(name, record)| {
            !self.present.contains(*name)
                && !checked.known.companions.contains(name)
                && record.objects.as_ref().is_some_and(&may_precede)
        });
        let own = without_folder(file);
        let (moved, renamed): (Vec<_>, Vec<_>) =
            absent.map(|(name, _)| name).partition(|name| without_folder(name) == own);
        let revised = |names: Vec<&'b String>| {
            let all = names.into_iter().map(|name| self.candidate(name, checked));
            Vec::from_iter(
                all.filter(|it| it.likeness.as_ref().is_some_and(Likeness::proves_revision)),
            )
        };
        let mut found = [moved, renamed].into_iter().map(revised).find(|all| !all.is_empty())?;
        let outdated = Vec::from_iter(found.iter().flat_map(|it| &it.record.follows));
        found.retain(|it| !outdated.contains(&it.name));
        found.sort_by_cached_key(|it| std::cmp::Reverse(it.distance()));
        let nearest = found.pop()?;
        found.last().is_none_or(|next| next.distance() > nearest.distance()).then_some(nearest)
    }
}

impl Candidate<'_, '_> {
    fn distance(&self) -> Option<usize> {
        self.likeness.as_ref().map(Likeness::distance)
    }

    /// Fingerprints hold an object's first GlobalId. A later one is kept only if a waiver names it.
    fn former_ids(&self, waivers: &Waivers) -> FormerIds {
        let mut all = FormerIds::default();
        for [old, new] in self.likeness.iter().flat_map(|likeness| &likeness.pairs) {
            let mut ids = self.record.former_ids.0.get(&old.global_id).cloned().unwrap_or_default();
            if old.global_id != new.global_id && (ids.is_empty() || waivers.names(&old.global_id)) {
                ids.push(old.global_id.clone());
            }
            if !ids.is_empty() {
                all.0.entry(new.global_id.clone()).or_insert(ids);
            }
        }
        all
    }
}
