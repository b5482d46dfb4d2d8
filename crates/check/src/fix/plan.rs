//! Turns the edits of findings into fixes, and picks those that can be made at once.

use std::collections::BTreeMap;
use std::sync::Arc;

use ifclint_model::schema::Type;
use ifclint_model::step::{List, Literal, RecordId, Span, Value};
use ifclint_model::{Message, Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Content, Edit, NewRecord, Splice, write};

/// Edits that are made together or not at all, with each `Replace` turned into splices.
#[derive(Default)]
pub(super) struct Fix {
    pub splices: Vec<Splice>,
    pub additions: Vec<Arc<NewRecord>>,
    pub removals: Vec<RecordId>,
    pub is_recoding: bool,
    /// Each record that it puts into a set, by where that starts.
    members: Vec<(u32, RecordId)>,
}

impl Fix {
    /// The records whose text it changes.
    pub fn changed<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = RecordId> + 'a {
        let written = self.splices.iter().filter_map(|it| model.file().record_at(it.span.start));
        written.chain(self.removals.iter().copied())
    }

    /// The records that it makes copies of.
    fn copied(&self) -> Vec<RecordId> {
        let mut originals = Vec::new();
        let added = Vec::from_iter(self.additions.iter().cloned().map(Content::New));
        for content in self.splices.iter().flat_map(|splice| &*splice.new).chain(&added) {
            content.walk(&mut |part| {
                if let Content::New(record) = part {
                    originals.extend(record.original);
                }
            });
        }
        originals
    }

    fn spans<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = Span> + 'a {
        let removed = self.removals.iter().map(|&record| model.file().statement_span(record));
        self.splices.iter().map(|splice| splice.span).chain(removed)
    }
}

/// Where a record refers to another.
#[derive(Clone, Copy)]
struct Mention {
    span: Span,
    /// What goes if nothing takes its place, and what is then written, if it may go at all.
    without: Option<(Span, Option<&'static Literal>)>,
    is_item: bool,
    /// Where its list starts, if that may hold an item only once.
    set: Option<u32>,
}

/// Those of one record, by what they refer to.
type Mentions = FxHashMap<RecordId, Vec<Mention>>;

/// Finds each record's references once, since thousands of fixes may edit one list.
pub(super) struct Resolver<'m> {
    model: &'m Model,
    mentions: FxHashMap<RecordId, Mentions>,
}

impl<'m> Resolver<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self { model, mentions: FxHashMap::default() }
    }

    pub fn fix(&mut self, edits: &[Edit]) -> Result<Fix, Message> {
        let mut fix = Fix::default();
        for edit in edits {
            match edit {
                Edit::Write(splice) => fix.splices.push(splice.clone()),
                Edit::Add(record) => fix.additions.push(record.clone()),
                Edit::Remove(record) => fix.removals.push(*record),
                Edit::Recode => fix.is_recoding = true,
                Edit::Replace { user, target, new } => {
                    let model = self.model;
                    let mentions =
                        self.mentions.entry(*user).or_insert_with(|| mentions(model, *user));
                    for mention in mentions.get(target).into_iter().flatten() {
                        let new = mention.without_repeats(*target, new, mentions);
                        let records = new.iter().filter_map(Content::record);
                        fix.members.extend(records.filter_map(|it| Some((mention.set?, it))));
                        fix.splices.push(mention.splice(*target, &new)?);
                    }
                }
            }
        }
        let mut spans = Vec::from_iter(fix.spans(self.model));
        spans.sort_unstable();
        if spans.array_windows().any(|[one, next]| next.start < one.end) {
            return Err(message!("two of its edits overlap"));
        }
        if spans.is_empty() && fix.additions.is_empty() && !fix.is_recoding {
            return Err(message!("it finds nothing to change"));
        }
        Ok(fix)
    }
}

impl Mention {
    /// Leaves out what its set has already.
    fn without_repeats(
        &self,
        target: RecordId,
        new: &Arc<[Content]>,
        all: &Mentions,
    ) -> Arc<[Content]> {
        let is_there = |content: &Content| {
            let others = content.record().filter(|&it| it != target).and_then(|it| all.get(&it));
            self.set.is_some() && others.into_iter().flatten().any(|other| other.set == self.set)
        };
        match new.iter().any(is_there) {
            true => new.iter().filter(|content| !is_there(content)).cloned().collect(),
            false => new.clone(),
        }
    }

    fn splice(&self, target: RecordId, new: &Arc<[Content]>) -> Result<Splice, Message> {
        let (span, new) = match (new.len(), self.without) {
            (0, Some((span, rest))) => {
                (span, rest.cloned().map(Content::Plain).into_iter().collect())
            }
            (count, _) if count == 1 || count > 1 && self.is_item => (self.span, new.clone()),
            (0, None) => return Err(message!("it would leave out a reference that is required")),
            _ => return Err(message!("it would put several references where one belongs")),
        };
        Ok(Splice { span, old: vec![target], new })
    }
}

fn mentions(model: &Model, user: RecordId) -> Mentions {
    static UNSET: Literal = Literal::Unset;
    let mut found = FxHashMap::<_, Vec<_>>::default();
    let Some(user) = model.instance(user) else { return found };
    for (attribute, whole) in user.entity().attributes.iter().zip(user.values().iter()) {
        let unset = attribute.optional.then(|| (whole.span(), Some(&UNSET)));
        let is_set = matches!(attribute.ty, Type::Aggregate(list) if list.unique && !matches!(list.item, Type::Aggregate(_)));
        let set = is_set.then_some(whole.span().start);
        let mut note = |value: Value, without, is_item| {
            if let Some(target) = value.reference() {
                found.entry(target).or_default().push(Mention {
                    span: value.span(),
                    without,
                    is_item,
                    set,
                });
            }
        };
        note(whole, unset, false);
        let mut open = Vec::from_iter(whole.untyped().list().map(|items| (items, unset)));
        while let Some((items, if_emptied)) = open.pop() {
            for (index, item) in items.iter().enumerate() {
                note(item, with_comma(items, index).map(|span| (span, None)).or(if_emptied), true);
                open.extend(item.untyped().list().map(|inner| (inner, None)));
            }
        }
    }
    found
}

/// An item and the comma beside it, unless it is the only one.
fn with_comma(items: List, index: usize) -> Option<Span> {
    let own = items.get(index)?.span();
    match items.get(index + 1) {
        Some(next) => Some(Span { end: next.span().start, ..own }),
        None => Some(Span { start: items.get(index.checked_sub(1)?)?.span().end, ..own }),
    }
}

/// What the fixes that are picked so far lay claim to.
#[derive(Default)]
pub(super) struct Claims {
    /// Where each stretch starts and ends.
    spans: BTreeMap<u32, u32>,
    changed: FxHashSet<RecordId>,
    /// A copy would miss whatever another fix does to its original.
    copied: FxHashSet<RecordId>,
    members: FxHashSet<(u32, RecordId)>,
}

impl Claims {
    /// Says whether the fix is out of the way of the others. If not, it waits for the next round.
    pub fn admit(&mut self, model: &Model, fix: &Fix) -> bool {
        let is_free = |span: Span| {
            self.spans.range(..span.end).next_back().is_none_or(|(_, &end)| end <= span.start)
        };
        let (changed, copied) = (Vec::from_iter(fix.changed(model)), fix.copied());
        let fits = fix.spans(model).all(is_free)
            && !changed.iter().any(|record| self.copied.contains(record))
            && !fix.members.iter().any(|member| self.members.contains(member))
            && !copied.iter().any(|record| self.changed.contains(record));
        if fits {
            self.spans.extend(fix.spans(model).map(|span| (span.start, span.end)));
            self.changed.extend(changed);
            self.copied.extend(copied);
            self.members.extend(&fix.members);
        }
        fits
    }
}

/// The file after one round of these fixes, whatever they do to it.
pub(crate) fn apply_unverified<'e>(
    model: &Model,
    edits: impl IntoIterator<Item = &'e super::Edits>,
) -> Result<Vec<u8>, Message> {
    let (mut resolver, mut claims) = (Resolver::new(model), Claims::default());
    let fixes = edits.into_iter().map(|edits| resolver.fix(&edits.clone()?));
    let fixes = fixes.collect::<Result<Vec<_>, _>>()?;
    let fixes = Vec::from_iter(fixes.iter().filter(|fix| claims.admit(model, fix)));
    Ok(write::apply(model, &fixes).bytes)
}
