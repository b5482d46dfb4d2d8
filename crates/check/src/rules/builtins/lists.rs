//! Functions of lists.

use std::borrow::Cow;
use std::cmp::Reverse;

use ifclint_model::message;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Builtin, Context, LIST, NUMBERS, ValueType};
use crate::rules::value::{Evaluated, Undecided, Value};

/// The longest list that `range` makes.
const MAX_RANGE: f64 = 1e8;
/// Up to this many items are compared with each other, which is faster than hashing them.
const FEW: usize = 12;

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "exists",
        doc: "(value): whether it is set",
        parameters: &[ValueType::Any],
        result: ValueType::Logical,
        run: |_, arguments| Ok((!matches!(arguments[0], Value::Unset)).into()),
    },
    Builtin {
        name: "count",
        doc: "(list): the number of items; unset for an unset list",
        parameters: &[LIST],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].items().len().into()),
    },
    Builtin {
        name: "is_empty",
        doc: "(list): whether it is unset or has no items",
        parameters: &[ValueType::Any],
        result: ValueType::Logical,
        run: |_, arguments| Ok((arguments[0].items().len() == 0).into()),
    },
    Builtin {
        name: "present",
        doc: "(list): the items that are set",
        parameters: &[LIST],
        result: ValueType::LikeFirst,
        run: |_, arguments| {
            arguments[0].items().filter(|it| !matches!(it, Ok(Value::Unset))).collect()
        },
    },
    Builtin {
        name: "readable",
        doc: "(list): without the references to records that are missing or broken",
        parameters: &[LIST],
        result: ValueType::LikeFirst,
        run: |_, arguments| Ok(arguments[0].items().flatten().collect()),
    },
    Builtin {
        name: "distinct",
        doc: "(list): each item once, in order",
        parameters: &[LIST],
        result: ValueType::LikeFirst,
        run: distinct,
    },
    Builtin {
        name: "duplicates",
        doc: "(list): each item that occurs more than once, in order",
        parameters: &[LIST],
        result: ValueType::LikeFirst,
        run: duplicates,
    },
    Builtin {
        name: "most_common",
        doc: "(list): the item that occurs most often, and of several the first; unset if there is none",
        parameters: &[LIST],
        result: ValueType::ItemOfFirst,
        run: most_common,
    },
    Builtin {
        name: "intersection",
        doc: "(list, other): the items of the list that are in the other too",
        parameters: &[LIST, LIST],
        result: ValueType::LikeFirst,
        run: |_, arguments| filter_by_other(arguments, true),
    },
    Builtin {
        name: "difference",
        doc: "(list, other): the items of the list that are not in the other",
        parameters: &[LIST, LIST],
        result: ValueType::LikeFirst,
        run: |_, arguments| filter_by_other(arguments, false),
    },
    Builtin {
        name: "flatten",
        doc: "(lists): their items in one list",
        parameters: &[LIST],
        result: ValueType::List(&ValueType::Any),
        run: flatten,
    },
    Builtin {
        name: "range",
        doc: "(from, to): the whole numbers between them, both included",
        parameters: &[ValueType::Number, ValueType::Number],
        result: NUMBERS,
        run: range,
    },
    Builtin {
        name: "slice",
        doc: "(list, from, to): the items at those positions; -1 is the last",
        parameters: &[LIST, ValueType::Number, ValueType::Number],
        result: ValueType::LikeFirst,
        run: slice,
    },
    Builtin {
        name: "pairs",
        doc: "(list): each item with the next, as lists of two",
        parameters: &[LIST],
        result: ValueType::List(&ValueType::LikeFirst),
        run: pairs,
    },
    Builtin {
        name: "position",
        doc: "(list, item): where the item first stands; unset if nowhere",
        parameters: &[LIST, ValueType::Any],
        result: ValueType::Number,
        run: position,
    },
    Builtin {
        name: "keys",
        doc: "(table): the keys of its rows",
        parameters: &[ValueType::Any],
        result: ValueType::KeysOfFirst,
        run: keys,
    },
];

fn distinct<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let items = arguments[0].to_vec()?;
    let mut seen = FxHashSet::default();
    Ok(items.iter().filter(|&item| seen.insert(item)).cloned().collect())
}

fn duplicates<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    if arguments[0].items().len() < 2 {
        return Ok(Value::EMPTY_LIST);
    }
    let items = match &arguments[0] {
        Value::List(items) => Cow::Borrowed(&**items),
        other => Cow::Owned(other.to_vec()?),
    };
    if items.len() <= FEW && (1..items.len()).all(|at| !items[..at].contains(&items[at])) {
        return Ok(Value::EMPTY_LIST);
    }
    let mut counts = FxHashMap::with_capacity_and_hasher(items.len(), Default::default());
    let is_second =
        |&item: &_| *counts.entry(item).and_modify(|count| *count += 1).or_insert(1_u64) == 2;
    Ok(items.iter().filter(is_second).cloned().collect())
}

fn most_common<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let items = arguments[0].to_vec()?;
    let mut counts = FxHashMap::<_, usize>::default();
    items.iter().for_each(|item| *counts.entry(item).or_default() += 1);
    Ok(items.iter().min_by_key(|item| Reverse(counts.get(item))).cloned().unwrap_or(Value::Unset))
}

fn filter_by_other<'m>(arguments: &[Value<'m>], keep_shared: bool) -> Evaluated<'m> {
    let (items, other) = (arguments[0].to_vec()?, arguments[1].to_vec()?);
    let other: FxHashSet<_> = other.iter().collect();
    Ok(items.into_iter().filter(|item| other.contains(item) == keep_shared).collect())
}

fn flatten<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    arguments[0].to_vec()?.iter().flat_map(Value::items).collect()
}

fn range<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let (from, to) = (arguments[0].number()?.ceil(), arguments[1].number()?.floor());
    if to - from >= MAX_RANGE {
        return Err(Undecided::because(message!(
            "a range is longer than the limit of {limit}",
            limit = MAX_RANGE
        )));
    }
    Ok((from as i64..=to as i64).map(|number| number as f64).collect())
}

fn slice<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let count = arguments[0].items().len();
    let position = |value: &Value| {
        value.number().map(|it| if it < 0.0 { count as f64 + 1.0 + it } else { it })
    };
    let (from, to) =
        (position(&arguments[1])?.max(1.0) as usize, position(&arguments[2])? as usize);
    (from - 1..to.min(count)).map(|index| arguments[0].item(index)).collect()
}

fn pairs<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    Ok(arguments[0].to_vec()?.windows(2).map(|pair| Value::List(pair.into())).collect())
}

fn position<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let index = arguments[0].to_vec()?.iter().position(|item| *item == arguments[1]);
    Ok(index.map(|index| index + 1).into())
}

fn keys<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let Value::Table(rows) = arguments[0] else { return Ok(Value::Unset) };
    Ok(rows.keys().map(String::as_str).collect())
}
