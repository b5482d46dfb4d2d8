//! What is said of several elements or objects at once.

use ifclint_model::message;
use ifclint_model::message::{Joint, Value};
use indexmap::IndexSet;

use super::GoldenEntry;

/// This many are named, as far as they fit in this many characters.
const MAX_NAMED: usize = 3;
const MAX_NAMES_LENGTH: usize = 60;

/// `13 walls`, or `13 walls and 1 wall type`.
pub(super) fn counted(entries: &[GoldenEntry]) -> Value {
    let entities = entries.iter().map(|entry| entry.entity());
    let (types, others): (Vec<_>, Vec<_>) =
        entities.partition(|entity| entity.ends_with("Type") || entity.ends_with("Style"));
    let others = (!others.is_empty()).then(|| Value::things(others.len(), others));
    let count = types.len();
    let types = (count > 0).then(|| match Value::things(count, types) {
        Value::Things(things) if things.entity.is_none() => {
            message!("{count:# type|# types}", count).into()
        }
        of_one_class => of_one_class,
    });
    Value::joined(others.into_iter().chain(types), Joint::And)
}

/// `Back, Front, Gable, …`, and each name once.
pub(super) fn names(entries: &[GoldenEntry]) -> Value {
    let distinct = IndexSet::<_>::from_iter(entries.iter().map(|entry| entry.label()));
    let (mut names, mut length) = (Vec::new(), 0);
    for &name in distinct.iter().take(MAX_NAMED) {
        length += name.chars().count();
        if names.is_empty() || length <= MAX_NAMES_LENGTH {
            names.push(Value::clipped(name));
        }
    }
    names.extend((distinct.len() > names.len()).then(|| "…".into()));
    Value::joined(names, Joint::Comma)
}
