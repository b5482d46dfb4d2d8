//! Functions of text.

use ifclint_model::words;

use super::{Builtin, Context, LIST, ValueType};
use crate::rules::value::{Evaluated, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "length",
        doc: "(text): the number of characters",
        parameters: &[ValueType::Text],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].text()?.chars().count().into()),
    },
    Builtin {
        name: "lower",
        doc: "(text): in lower case",
        parameters: &[ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| Ok(arguments[0].text()?.to_lowercase().into()),
    },
    Builtin {
        name: "upper",
        doc: "(text): in capitals",
        parameters: &[ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| Ok(arguments[0].text()?.to_uppercase().into()),
    },
    Builtin {
        name: "trim",
        doc: "(text): without white space at its ends",
        parameters: &[ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| Ok(arguments[0].text()?.trim().to_owned().into()),
    },
    Builtin {
        name: "starts_with",
        doc: "(text, start): whether it starts so",
        parameters: &[ValueType::Text, ValueType::Text],
        result: ValueType::Logical,
        run: |_, arguments| Ok(arguments[0].text()?.starts_with(arguments[1].text()?).into()),
    },
    Builtin {
        name: "ends_with",
        doc: "(text, end): whether it ends so",
        parameters: &[ValueType::Text, ValueType::Text],
        result: ValueType::Logical,
        run: |_, arguments| Ok(arguments[0].text()?.ends_with(arguments[1].text()?).into()),
    },
    Builtin {
        name: "contains",
        doc: "(text, part): whether the part is in it",
        parameters: &[ValueType::Text, ValueType::Text],
        result: ValueType::Logical,
        run: |_, arguments| Ok(arguments[0].text()?.contains(arguments[1].text()?).into()),
    },
    Builtin {
        name: "characters_outside",
        doc: "(text, alphabet): its characters that the alphabet lacks",
        parameters: &[ValueType::Text, ValueType::Text],
        result: ValueType::List(&ValueType::Text),
        run: characters_outside,
    },
    Builtin {
        name: "replace",
        doc: "(text, old, new): with each occurrence replaced",
        parameters: &[ValueType::Text, ValueType::Text, ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| {
            Ok(arguments[0].text()?.replace(arguments[1].text()?, arguments[2].text()?).into())
        },
    },
    Builtin {
        name: "split",
        doc: "(text, separator): its parts",
        parameters: &[ValueType::Text, ValueType::Text],
        result: ValueType::List(&ValueType::Text),
        run: |_, arguments| {
            Ok(arguments[0].text()?.split(arguments[1].text()?).map(str::to_owned).collect())
        },
    },
    Builtin {
        name: "join",
        doc: "(list, separator): the items as one text",
        parameters: &[LIST, ValueType::Text],
        result: ValueType::Text,
        run: join,
    },
    Builtin {
        name: "matches",
        doc: "(text, pattern): whether the regular expression matches anywhere in it",
        parameters: &[ValueType::Text, ValueType::Pattern],
        result: ValueType::Logical,
        run: matches,
    },
    Builtin {
        name: "captures",
        doc: "(text, pattern): for each match, the list of its groups",
        parameters: &[ValueType::Text, ValueType::Pattern],
        result: ValueType::List(&ValueType::List(&ValueType::Text)),
        run: captures,
    },
    Builtin {
        name: "to_number",
        doc: "(text): the number that it spells; unset if none",
        parameters: &[ValueType::Text],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].text()?.trim().parse::<f64>().ok().into()),
    },
    Builtin {
        name: "nearest",
        doc: "(text, candidates): the one that it is most likely a misspelling of; unset if none is near",
        parameters: &[ValueType::Text, LIST],
        result: ValueType::Text,
        run: nearest,
    },
    Builtin {
        name: "counted",
        doc: "(count, noun): as in `1 point` and `3 points`",
        parameters: &[ValueType::Number, ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| {
            Ok(words::counted(arguments[0].number()? as usize, arguments[1].text()?).into())
        },
    },
];

fn characters_outside<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let (text, alphabet) = (arguments[0].text()?, arguments[1].text()?);
    Ok(text.chars().filter(|&character| !alphabet.contains(character)).map(String::from).collect())
}

fn join<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    #[expect(
        clippy::disallowed_methods,
        reason = "the rule asks for text, as a message would have it"
    )]
    let spelt = |item: &Value| ifclint_model::Message::from(item.shown()).in_english();
    let whole = |item: &Value| item.as_text().map_or_else(|| spelt(item), str::to_owned);
    let items: Vec<_> = arguments[0].to_vec()?.iter().map(whole).collect();
    Ok(items.join(arguments[1].text()?).into())
}

fn matches<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let Value::Pattern(pattern) = arguments[1] else { return Ok(Value::Unset) };
    Ok(pattern.is_match(arguments[0].text()?)?.into())
}

fn captures<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let Value::Pattern(pattern) = arguments[1] else { return Ok(Value::Unset) };
    let groups = |found: Vec<Option<&str>>| -> Value {
        found.into_iter().map(|group| group.map(str::to_owned)).collect()
    };
    Ok(pattern.captures(arguments[0].text()?)?.into_iter().map(groups).collect())
}

fn nearest<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let candidates = arguments[1].to_vec()?;
    let nearest =
        words::nearest(arguments[0].text()?, candidates.iter().filter_map(Value::as_text));
    Ok(nearest.map(str::to_owned).into())
}
