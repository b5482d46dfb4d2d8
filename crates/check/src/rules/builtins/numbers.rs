//! Functions of numbers, and of lists of numbers taken as vectors.

use glam::DVec3;

use super::{Builtin, Context, NUMBERS, SI_NUMBER, Scaling, ValueType};
use crate::rules::value::{Evaluated, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "min",
        doc: "(numbers): the least; unset if there is none or one is unset",
        parameters: &[NUMBERS],
        result: ValueType::ItemOfFirst,
        run: |_, arguments| reduce(&arguments[0], None, f64::min),
    },
    Builtin {
        name: "max",
        doc: "(numbers): the greatest; unset if there is none or one is unset",
        parameters: &[NUMBERS],
        result: ValueType::ItemOfFirst,
        run: |_, arguments| reduce(&arguments[0], None, f64::max),
    },
    Builtin {
        name: "sum",
        doc: "(numbers): their sum; unset if one is unset",
        parameters: &[NUMBERS],
        result: ValueType::ItemOfFirst,
        run: |_, arguments| reduce(&arguments[0], Some(0.0), |a, b| a + b),
    },
    Builtin {
        name: "abs",
        doc: "(number): its size",
        parameters: &[ValueType::Number],
        result: ValueType::LikeFirst,
        run: |_, arguments| Ok(arguments[0].number()?.abs().into()),
    },
    Builtin {
        name: "floor",
        doc: "(number): the whole number at or below it",
        parameters: &[ValueType::Number],
        result: ValueType::LikeFirst,
        run: |_, arguments| Ok(arguments[0].number()?.floor().into()),
    },
    Builtin {
        name: "sqrt",
        doc: "(number): its square root",
        parameters: &[ValueType::Number],
        result: ValueType::Scaled(Scaling::Root, &ValueType::Number),
        run: |_, arguments| Ok(arguments[0].number()?.sqrt().into()),
    },
    Builtin {
        name: "sin",
        doc: "(radians): the sine",
        parameters: &[ValueType::Number],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].number()?.sin().into()),
    },
    Builtin {
        name: "cos",
        doc: "(radians): the cosine",
        parameters: &[ValueType::Number],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].number()?.cos().into()),
    },
    Builtin {
        name: "tan",
        doc: "(radians): the tangent",
        parameters: &[ValueType::Number],
        result: ValueType::Number,
        run: |_, arguments| Ok(arguments[0].number()?.tan().into()),
    },
    Builtin {
        name: "atan2",
        doc: "(y, x): the angle of that direction, in radians",
        parameters: &[ValueType::Number, ValueType::Number],
        result: SI_NUMBER,
        run: |_, arguments| Ok(arguments[0].number()?.atan2(arguments[1].number()?).into()),
    },
    Builtin {
        name: "pow",
        doc: "(base, exponent): the power",
        parameters: &[ValueType::Number, ValueType::Number],
        result: ValueType::Scaled(Scaling::Power, &ValueType::Number),
        run: |_, arguments| Ok(arguments[0].number()?.powf(arguments[1].number()?).into()),
    },
    Builtin {
        name: "round",
        doc: "(number, digits): rounded to that many significant digits",
        parameters: &[ValueType::Number, ValueType::Number],
        result: ValueType::LikeFirst,
        run: round,
    },
    Builtin {
        name: "norm",
        doc: "(vector): its length",
        parameters: &[NUMBERS],
        result: ValueType::ItemOfFirst,
        run: |_, arguments| Ok(norm(&arguments[0].numbers()?).into()),
    },
    Builtin {
        name: "normalise",
        doc: "(vector): scaled to length 1; unset if it is zero",
        parameters: &[NUMBERS],
        result: NUMBERS,
        run: normalise,
    },
    Builtin {
        name: "dot",
        doc: "(a, b): the dot product; unset if their dimensions differ",
        parameters: &[NUMBERS, NUMBERS],
        result: ValueType::Scaled(Scaling::Product, &ValueType::Number),
        run: |_, arguments| {
            Ok(pairwise(arguments, |a, b| a * b)?.map(|terms| terms.iter().sum::<f64>()).into())
        },
    },
    Builtin {
        name: "cross",
        doc: "(a, b): the cross product; unset unless both have three dimensions",
        parameters: &[NUMBERS, NUMBERS],
        result: ValueType::Scaled(Scaling::Product, &NUMBERS),
        run: cross,
    },
    Builtin {
        name: "distance",
        doc: "(a, b): between two points; unset if their dimensions differ",
        parameters: &[NUMBERS, NUMBERS],
        result: ValueType::ItemOfFirst,
        run: |_, arguments| Ok(pairwise(arguments, |a, b| a - b)?.map(|gap| norm(&gap)).into()),
    },
];

fn reduce<'m>(
    list: &Value<'m>,
    mut result: Option<f64>,
    combine: fn(f64, f64) -> f64,
) -> Evaluated<'m> {
    for item in list.items() {
        let item = item?;
        if item.is_indeterminate() {
            return Ok(Value::Unset);
        }
        let number = item.number()?;
        result = Some(result.map_or(number, |so_far| combine(so_far, number)));
    }
    Ok(result.into())
}

fn round<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let digits = arguments[1].number()?.clamp(1.0, 17.0) as usize;
    Ok(ifclint_model::words::rounded(arguments[0].number()?, digits).parse::<f64>().ok().into())
}

fn norm(vector: &[f64]) -> f64 {
    vector.iter().map(|component| component * component).sum::<f64>().sqrt()
}

fn normalise<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let vector = arguments[0].numbers()?;
    let length = norm(&vector);
    Ok(if length > 0.0 { vector.iter().map(|it| it / length).collect() } else { Value::Unset })
}

fn pairwise<'m>(
    arguments: &[Value<'m>],
    combine: fn(f64, f64) -> f64,
) -> Evaluated<'m, Option<Vec<f64>>> {
    let (a, b) = (arguments[0].numbers()?, arguments[1].numbers()?);
    Ok((a.len() == b.len()).then(|| a.iter().zip(b).map(|(a, b)| combine(*a, b)).collect()))
}

fn cross<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let vector =
        |value: &Value| value.numbers().map(|it| it.try_into().ok().map(DVec3::from_array));
    let product = vector(&arguments[0])?.zip(vector(&arguments[1])?).map(|(a, b)| a.cross(b));
    Ok(product.map(|product| Value::from_iter(product.to_array())).into())
}
