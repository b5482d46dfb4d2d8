//! Resolves ids, and gives each relationship the end that its place under an inverse implies.
//!
//! In XML, a relationship that stands under an inverse attribute of an object need not name that
//! object. The reader leaves an [`InverseLink`] for it, and `apply` fills in the object.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{DraftFile, DraftInstance, DraftValue, InverseLink};
use super::fault::FaultKind;
use super::nesting::{self, Nesting};
use crate::schema::{Entity, Inverse, Type};
use crate::step::{Lines, Span};

type DraftsById<'t> = FxHashMap<&'t str, usize>;

pub(super) fn resolve(document: &mut DraftFile) {
    let ids = index_by_id(document);
    for draft in &mut document.drafts {
        let values = draft.fields.iter_mut().map(|(_, value)| value);
        values.chain(&mut draft.strays).for_each(|value| resolve_value(value, &ids));
    }
    let mut members = FxHashMap::default();
    let nestings = Vec::from_iter(nesting::table(document.schema.release));
    for mut link in std::mem::take(&mut document.links) {
        resolve_value(&mut link.source, &ids);
        if let Err(kind) = apply(document, &link, &nestings, &mut members) {
            document.flaws.push((kind, link.source.origin()));
        }
    }
}

/// Where two instances share an id, neither can be trusted to be the one that is meant.
fn index_by_id<'t>(document: &mut DraftFile<'t>) -> DraftsById<'t> {
    let DraftFile { text, drafts, flaws, .. } = document;
    let mut ids = DraftsById::with_capacity_and_hasher(drafts.len(), Default::default());
    let mut lines = None;
    for index in 0..drafts.len() {
        let Some(id) = drafts[index].id else { continue };
        match ids.entry(id) {
            Entry::Vacant(entry) => drop(entry.insert(index)),
            Entry::Occupied(first) => {
                let lines = lines.get_or_insert_with(|| Lines::new(text));
                let first_line = lines.position(text, Span::of_part(text, first.key()).start).line;
                flaws.push((FaultKind::RepeatedId { first_line }, id));
                drafts[*first.get()].is_damaged = true;
                drafts[index].is_damaged = true;
            }
        }
    }
    ids
}

fn resolve_value(value: &mut DraftValue, ids: &DraftsById) {
    match value {
        DraftValue::Reference(id) => {
            if let Some(&index) = ids.get(id) {
                *value = DraftValue::Instance(index, id);
            }
        }
        DraftValue::Typed(.., content) => resolve_value(content, ids),
        DraftValue::List(_, items) => items.iter_mut().for_each(|item| resolve_value(item, ids)),
        _ => {}
    }
}

/// For each list that links add to, by its draft and its attribute, the instances in it.
type ListMembers = FxHashMap<(usize, usize), FxHashSet<usize>>;

/// Makes the source of a link refer to its owner.
fn apply<'t>(
    document: &mut DraftFile<'t>,
    link: &InverseLink<'t>,
    nestings: &[Nesting],
    members: &mut ListMembers,
) -> Result<(), FaultKind> {
    let &InverseLink { owner, inverse, ref source } = link;
    let (schema, expected) = (document.schema, document.schema.entity(inverse.source));
    let index = match source {
        DraftValue::Instance(index, _) => *index,
        DraftValue::Unset(_) | DraftValue::Broken(_) => return Ok(()),
        DraftValue::Reference(_) if document.is_cut_off => return Ok(()),
        DraftValue::Reference(_) => return Err(FaultKind::DanglingInverse),
        _ => return Err(FaultKind::WrongInverse(expected)),
    };
    let owner_name = document.drafts[owner].id.unwrap_or(document.drafts[owner].name);
    let end = DraftValue::Instance(owner, owner_name);
    let draft = &mut document.drafts[index];
    match draft.entity {
        Some(entity) if expected.includes(entity.id) => {}
        Some(_) => return Err(FaultKind::WrongInverse(expected)),
        None => {
            draft.strays.push(end);
            return Ok(());
        }
    }
    // For some relationships the XSD leaves out one end, yet nests them under the inverse of the
    // other. If that other end is written out without the owner, the owner is the end left out.
    let attribute = match left_out_attribute(nestings, expected, inverse) {
        Some(left_out)
            if left_out != inverse.attribute
                && !members.contains_key(&(index, inverse.attribute))
                && is_list_without(draft, inverse.attribute, owner) =>
        {
            left_out
        }
        _ => inverse.attribute,
    };
    let is_list =
        matches!(schema.underlying(expected.attributes[attribute].ty), Type::Aggregate(_));
    if draft.field_mut(attribute).is_none() {
        draft.fields.push((attribute, DraftValue::Unset(draft.name)));
    }
    let Some(field) = draft.field_mut(attribute) else { return Ok(()) };
    if is_list && matches!(field, DraftValue::Unset(_)) {
        *field = DraftValue::List(field.origin(), Vec::new());
    }
    match field {
        DraftValue::Unset(_) => *field = end,
        DraftValue::List(_, items) => {
            let known = members
                .entry((index, attribute))
                .or_insert_with(|| items.iter().filter_map(index_of).collect());
            items.extend(known.insert(owner).then_some(end));
        }
        DraftValue::Instance(other, _) if *other != owner => {
            draft.strays.push(end);
            draft.is_damaged = true;
            return Err(FaultKind::SecondValue);
        }
        _ => {}
    }
    Ok(())
}

/// The attribute that the XSD does not give to a `source` that stands under `inverse`.
fn left_out_attribute(nestings: &[Nesting], source: &Entity, inverse: &Inverse) -> Option<usize> {
    let applies =
        |nesting: &&Nesting| nesting.inverse == inverse.name && nesting.entity == source.name;
    source.attribute_index(nestings.iter().find(applies)?.attribute)
}

fn is_list_without(draft: &mut DraftInstance, attribute: usize, instance: usize) -> bool {
    let Some(DraftValue::List(_, items)) = draft.field_mut(attribute) else { return false };
    items.iter().all(|item| index_of(item) != Some(instance))
}

fn index_of(value: &DraftValue) -> Option<usize> {
    if let DraftValue::Instance(index, _) = value { Some(*index) } else { None }
}
