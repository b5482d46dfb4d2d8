//! Makes the file that some fixes ask for.

use std::sync::Arc;

use ifclint_model::Model;
use ifclint_model::global_ids::Mint;
use ifclint_model::step::{Literal, Patch, RecordId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::plan::Fix;
use super::{Content, NewRecord};

pub(super) struct Written {
    pub bytes: Vec<u8>,
    /// By the number of each new record, the place of the fix that made it.
    pub makers: FxHashMap<u64, usize>,
}

struct Writer<'m> {
    model: &'m Model,
    patch: Patch<'m>,
    mint: Option<Mint>,
    names: FxHashMap<*const NewRecord, u64>,
    /// How many references each record has gained, or lost.
    gains: FxHashMap<RecordId, isize>,
}

pub(super) fn apply(model: &Model, fixes: &[&Fix]) -> Written {
    let (patch, (names, gains)) = (Patch::new(model.file()), Default::default());
    let mut writer = Writer { model, patch, mint: None, names, gains };
    let (mut makers, mut splices) = (FxHashMap::default(), Vec::new());
    for (place, fix) in fixes.iter().enumerate() {
        let first = writer.patch.next_name();
        for splice in &fix.splices {
            splice.old.iter().for_each(|&old| *writer.gains.entry(old).or_default() -= 1);
            let values = splice.new.iter().map(|content| writer.literal(content).to_string());
            splices.push((splice.span, Vec::from_iter(values).join(",")));
        }
        fix.additions.iter().for_each(|record| _ = writer.name(record));
        if fix.is_recoding {
            writer.patch.recode();
        }
        makers.extend((first..writer.patch.next_name()).map(|name| (name, place)));
    }
    writer.remove(fixes.iter().flat_map(|fix| &fix.removals).copied().collect());
    splices.into_iter().for_each(|(span, text)| writer.patch.replace(span, text));
    Written { bytes: writer.patch.bytes(), makers }
}

impl Writer<'_> {
    fn literal(&mut self, content: &Content) -> Literal {
        let model = self.model;
        match content {
            Content::Plain(literal) => literal.clone(),
            Content::Record(record) => {
                *self.gains.entry(*record).or_default() += 1;
                Literal::Reference(model.step_name(*record))
            }
            Content::New(record) => Literal::Reference(self.name(record)),
            Content::List(items) => {
                Literal::List(items.iter().map(|it| self.literal(it)).collect())
            }
            Content::Typed(name, content) => Literal::Typed(name, self.literal(content).into()),
            Content::GlobalId(seed) => {
                Literal::Text(self.mint.get_or_insert_with(|| Mint::of(model)).derive(*seed))
            }
        }
    }

    fn name(&mut self, record: &Arc<NewRecord>) -> u64 {
        if let Some(&name) = self.names.get(&Arc::as_ptr(record)) {
            return name;
        }
        let values = record.values.iter().map(|value| self.literal(value)).collect();
        let name = self.patch.add(record.entity, values);
        self.names.insert(Arc::as_ptr(record), name);
        name
    }

    /// Also removes what the edits have left without a user, since a stray record is an error.
    /// What has a GlobalId stands by itself, and stays.
    fn remove(&mut self, mut doomed: Vec<RecordId>) {
        if doomed.is_empty() && self.gains.values().all(|&gain| gain >= 0) {
            return;
        }
        let (model, file) = (self.model, self.model.file());
        let mut counts = vec![0_isize; model.record_count()];
        for user in model.record_ids() {
            file.for_each_reference(user, |used| counts[used.index()] += 1);
        }
        self.gains.iter().for_each(|(record, gain)| counts[record.index()] += gain);
        let is_resource = |record| model.instance(record).is_some_and(|it| !it.is("IfcRoot"));
        doomed.extend(self.gains.keys().filter(|&&it| counts[it.index()] == 0 && is_resource(it)));
        let mut removed = FxHashSet::default();
        while let Some(record) = doomed.pop() {
            if !removed.insert(record) {
                continue;
            }
            self.patch.remove(record);
            file.for_each_reference(record, |used| {
                counts[used.index()] -= 1;
                doomed.extend((counts[used.index()] == 0 && is_resource(used)).then_some(used));
            });
        }
    }
}
