//! Compares edited records with their former selves, value for value.

use ifclint_model::step::{Kind, Value};
use ifclint_model::{HEADER_ENTITIES, Instance, Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::harm::Harm;

/// Those of the changed records that are more than spelt differently. It is a harm if one of them,
/// or the header, has lost or altered a text, a number or a choice.
pub(super) fn restructured(
    models: [&Model; 2],
    changed: &FxHashSet<u64>,
) -> Result<FxHashSet<u64>, Vec<Harm>> {
    let [old, new] = models.map(|model| {
        let own = model.record_ids().filter(|&id| changed.contains(&model.step_name(id)));
        FxHashMap::from_iter(own.filter_map(|id| Some((model.step_name(id), model.instance(id)?))))
    });
    let (mut names, mut harms) = (changed.clone(), Vec::from_iter(altered_header(models)));
    let mut pairs =
        Vec::from_iter(old.iter().filter_map(|(name, &old)| Some((old, *new.get(name)?))));
    pairs.sort_unstable_by_key(|(old, _)| old.id());
    for (old, new) in pairs {
        if old.values().iter().map(tokens).eq(new.values().iter().map(tokens)) {
            names.remove(&old.step_name());
        } else {
            harms.extend(altered_attribute(old, new));
        }
    }
    if harms.is_empty() { Ok(names) } else { Err(harms) }
}

fn altered_attribute(old: Instance, new: Instance) -> Option<Harm> {
    let values = old.values().iter().zip(new.values().iter());
    let mut attributes = old.entity().attributes.iter().zip(values);
    let (attribute, _) =
        attributes.find(|(it, (old, new))| !it.derived && stated(*old) != stated(*new))?;
    let reason = message!("it would change {name} of {old}", name = attribute.name, old);
    Some(Harm { reason, places: vec![new.id()] })
}

/// A field that says nothing may be filled.
fn altered_header(models: [&Model; 2]) -> Option<Harm> {
    let mut names = HEADER_ENTITIES.iter().flat_map(|(_, fields)| *fields).map(|&(name, _)| name);
    let name = names.find(|name| {
        let [old, new] =
            models.map(|model| model.header_field(name).map(stated).unwrap_or_default());
        !old.is_empty() && old != new
    })?;
    Some(Harm {
        reason: message!("it would change {name} in the header", name),
        places: Vec::new(),
    })
}

/// What a value says, however it is spelt.
#[derive(PartialEq)]
enum Token {
    Text(String),
    Number(f64),
    /// In capitals.
    Word(String),
    /// A reference, a parenthesis, or what stands for no value.
    Structure(String),
}

fn tokens(value: Value) -> Vec<Token> {
    let structure = |text: &str| Token::Structure(text.into());
    if let Some((keyword, content)) = value.typed() {
        let keyword = Token::Word(keyword.to_ascii_uppercase());
        return [keyword].into_iter().chain(tokens(content)).collect();
    }
    if let Some(items) = value.list() {
        return items.iter().flat_map(tokens).chain([structure(")")]).collect();
    }
    let plain =
        value.text().map(|text| Token::Text(text.into())).or(value.number().map(Token::Number));
    vec![plain.unwrap_or_else(|| match value.kind() {
        Kind::Unset | Kind::Derived | Kind::Reference | Kind::Dangling => {
            structure(value.written())
        }
        _ => Token::Word(value.written().to_ascii_uppercase()),
    })]
}

fn stated(value: Value) -> Vec<Token> {
    let says_nothing = |token: &Token| match token {
        Token::Text(text) => text.is_empty(),
        _ => matches!(token, Token::Structure(_)),
    };
    tokens(value).into_iter().filter(|token| !says_nothing(token)).collect()
}
