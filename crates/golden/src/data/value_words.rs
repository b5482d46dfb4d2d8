//! What a message shows of a value.

use ifclint_model::message;
use ifclint_model::message::{Joint, Value};
use smol_str::SmolStr;

use super::value::rounded;
use super::{Content, FactValue, Nameplate};
use crate::wording;

pub(super) const SHOWN_VALUES: usize = 6;
/// Of a text's start, this much may be shown although both sides have it.
const SHOWN_COMMON: usize = 60;

pub(super) fn labelled(label: impl Into<Value>, value: Value) -> Value {
    message!("{label} {value}", label = label.into(), value).into()
}

pub(super) fn listed(values: &[FactValue], describe: impl Fn(&FactValue) -> Value) -> Value {
    match values {
        [] => message!("no value").into(),
        [only] => describe(only),
        _ => {
            let rest = (values.len() > SHOWN_VALUES).then(|| "…".into());
            let shown = values.iter().take(SHOWN_VALUES).map(describe).chain(rest);
            message!("({values})", values = Value::joined(shown, Joint::Comma)).into()
        }
    }
}

pub(super) fn common_characters(old: &FactValue, new: &FactValue) -> usize {
    let (Content::Text(old), Content::Text(new)) = (&old.content, &new.content) else { return 0 };
    old.chars().zip(new.chars()).take_while(|(old, new)| old == new).count()
}

/// Without its data type.
pub(super) fn plain(value: &FactValue) -> Value {
    plain_after(value, 0)
}

/// Like [`plain`], but leaves out most of a text's first `common` characters if they are many.
pub(super) fn plain_after(value: &FactValue, common: usize) -> Value {
    match &value.content {
        Content::Text(text) if common > SHOWN_COMMON && text.chars().count() >= common => {
            let rest: String = text.chars().skip(common - SHOWN_COMMON / 3).collect();
            Value::quoted(&format!("…{rest}"))
        }
        Content::Text(text) => Value::quoted(text),
        Content::Truth(Some(true)) => message!("true").into(),
        Content::Truth(Some(false)) => message!("false").into(),
        Content::Truth(None) => message!("unknown").into(),
        Content::Number(number, unit) => match (rounded(*number, unit), &**unit) {
            (number, "") => number,
            (number, unit) if unit.starts_with('°') => {
                message!("{number}{unit}", number, unit).into()
            }
            (number, unit) => message!("{number} {unit}", number, unit).into(),
        },
        Content::Object(target) => target_name(target),
        Content::Point(point) => wording::vector(*point).into(),
        Content::Direction(direction) => wording::triple(*direction).into(),
        Content::Frame(frame) => {
            message!("at {place}", place = wording::vector(frame.translation)).into()
        }
        Content::Record(record) => {
            label(value).map_or((&*record.entity).into(), |it| Value::quoted(&it))
        }
        Content::List(members) | Content::Set(members) => listed(members, in_brief),
        Content::Digest(_) => message!("many values").into(),
    }
}

pub(super) fn target_name(target: &Nameplate) -> Value {
    match &*target.name {
        "" => message!("unnamed {noun}", noun = Value::noun(&target.entity)).into(),
        name => Value::clipped(name),
    }
}

/// What tells a record from others of its kind: its name, or that of the object that it leads to.
pub(super) fn label(value: &FactValue) -> Option<SmolStr> {
    const NAMES: [&str; 4] = ["Name", "AxisTag", "Identification", "Literal"];
    let Content::Record(record) = &value.content else { return None };
    record.fields.iter().find_map(|(name, value)| match &value.content {
        Content::Text(text) if NAMES.contains(&&**name) => Some(text.clone()),
        Content::Object(target) if !target.name.is_empty() => Some(target.name.clone()),
        _ => None,
    })
}

/// For a detail, where dates and the items of enumerations need no quotation marks.
pub(super) fn in_brief(value: &FactValue) -> Value {
    brief_after(value, 0)
}

fn brief_after(value: &FactValue, common: usize) -> Value {
    let is_bare =
        |byte: u8| byte.is_ascii_uppercase() || byte.is_ascii_digit() || b"_-:".contains(&byte);
    match &value.content {
        Content::Text(text)
            if (1..SHOWN_COMMON).contains(&text.len()) && text.bytes().all(is_bare) =>
        {
            (&**text).into()
        }
        _ => plain_after(value, common),
    }
}

/// The values of a detail that differ, shown so that one can see how. `None` if that cannot be done.
pub(super) fn contrasted(old: &FactValue, new: &FactValue) -> Option<[Value; 2]> {
    let common = common_characters(old, new);
    let shown = [old, new].map(|value| match (&value.content, &old.content, &new.content) {
        (Content::Record(record), _, Content::Record(_)) => (&*record.entity).into(),
        (Content::Object(own), Content::Object(old), Content::Object(new))
            if old.name == new.name =>
        {
            target_with_id(own)
        }
        _ if old.data_type != new.data_type && !value.data_type.is_empty() => {
            labelled(&*value.data_type, brief_after(value, common))
        }
        _ => brief_after(value, common),
    });
    let has_digest = [old, new].iter().any(|it| matches!(it.content, Content::Digest(_)));
    Some(shown).filter(|[old, new]| old != new && !has_digest)
}

pub(super) fn target_with_id(target: &Nameplate) -> Value {
    let (name, global_id) = (target_name(target), Value::clipped(&target.global_id));
    message!("{name} ({global_id})", name, global_id).into()
}
