//! Works out which unit each measure in a message is in, so that it can be shown in the file's.
//!
//! Attributes are in the file's units, while `location`, `property` and their like give SI. A
//! [`Tracer`] follows an expression back to those sources, and a [`Scale`] says what it found.

use std::slice;

use ifclint_model::Quantity;
use ifclint_model::schema::Schema;
use ifclint_model::stack::with_stack;
use rustc_hash::FxHashMap;

use super::Ty;
use super::constants::Constant;
use crate::rules::builtins::{Builtin, Scaling, ValueType};
use crate::rules::program::{Clause, Demand, Each, Expr, Fold, Place, Program};
use crate::rules::syntax::{Arithmetic, Format};

/// The unit of a number, or of the numbers in a list.
#[derive(Clone, Copy, Default)]
struct Scale {
    /// The power of the file's unit of length in it.
    lengths: i32,
    /// Some value in SI units has gone into it.
    has_si: bool,
    /// For a record, which has a scale for each field.
    fields: &'static [(&'static str, ValueType)],
}

impl Scale {
    /// For values that can take each other's place, or be added. A plain number has no say.
    fn join(self, other: Self) -> Self {
        Self {
            lengths: self.lengths.max(other.lengths),
            has_si: self.has_si || other.has_si,
            fields: if self.fields.is_empty() { other.fields } else { self.fields },
        }
    }

    fn times(self, other: Self) -> Self {
        Self { lengths: self.lengths.saturating_add(other.lengths), ..self.join(other) }
    }

    fn power(self, exponent: f64) -> Self {
        Self { lengths: (f64::from(self.lengths) * exponent) as i32, ..self }
    }

    fn of_lengths(lengths: i32) -> Self {
        Self { lengths, ..Self::default() }
    }

    /// Whether no length and no SI value has gone into it.
    fn is_plain(self) -> bool {
        self.lengths == 0 && !self.has_si
    }

    fn format(self, quantity: Quantity) -> Format {
        // A file may have millimetres for lengths and square metres for areas.
        let is_product =
            matches!((quantity, self.lengths), (Quantity::Area, 2) | (Quantity::Volume, 3));
        match self.has_si || is_product {
            true => Format::Converted { quantity, lengths: self.lengths.max(0) },
            false => Format::Measure(quantity),
        }
    }
}

/// The scale of each variable and `let` value that has been met, by its slot.
type Frame = FxHashMap<usize, Scale>;

struct Tracer<'p, 'r> {
    program: &'p Program<'r>,
    schema: &'static Schema,
    /// By function, and the `lengths` and `has_si` of each argument.
    calls: FxHashMap<(usize, Vec<(i32, bool)>), Scale>,
    depth: usize,
}

/// A definition that calls itself with a growing power would otherwise be followed for ever.
const MAX_DEPTH: usize = 12;

/// Gives each measure in the texts of a check the format that its unit needs.
pub(super) fn convert_measures<'r>(
    demand: &mut Demand<'r>,
    each: Option<&Each<'r>>,
    program: &Program<'r>,
    schema: &'static Schema,
) {
    let mut tracer = Tracer { program, schema, calls: FxHashMap::default(), depth: 0 };
    let require = std::mem::take(&mut demand.require);
    for (value, format) in demand.wordings_mut().flatten().flat_map(|it| &mut it.values) {
        let Format::Measure(quantity) = *format else { continue };
        let mut frame = Frame::default();
        each.inspect(|each| tracer.bind(each.slot, &each.list, &mut frame));
        let own = tracer.scale(value, &mut frame);
        let constants = if own.is_plain() { Constant::all_in(value) } else { Vec::new() };
        let adopted = (!constants.is_empty())
            .then(|| tracer.compared_with(&constants, &require, &mut frame, MAX_DEPTH));
        *format = adopted.flatten().unwrap_or(own).format(quantity);
    }
    demand.require = require;
}

impl Tracer<'_, '_> {
    /// The scale of the first measure that a condition compares with one of the constants.
    fn compared_with(
        &mut self,
        constants: &[Constant],
        condition: &Expr,
        frame: &mut Frame,
        depth: usize,
    ) -> Option<Scale> {
        let depth = depth.checked_sub(1)?;
        let parts: &[Expr] = match condition {
            Expr::Compare(_, operands) => {
                let is_wanted = |it| Constant::all_in(it).iter().any(|it| constants.contains(it));
                let has_constant = operands.iter().any(is_wanted);
                return has_constant
                    .then(|| self.any_of(&**operands, frame))
                    .filter(|it| !it.is_plain());
            }
            Expr::And(operands) | Expr::Or(operands) => &**operands,
            Expr::If(parts) => &**parts,
            Expr::Not(operand) => slice::from_ref(operand),
            Expr::Lazy(_, value) => slice::from_ref(value),
            Expr::Loop(_, clauses, value) => {
                self.bind_all(clauses, frame);
                slice::from_ref(value)
            }
            _ => &[],
        };
        parts.iter().find_map(|part| self.compared_with(constants, part, frame, depth))
    }

    fn bind_all(&mut self, clauses: &[Clause], frame: &mut Frame) {
        for clause in clauses {
            if let Clause::For(slot, source) | Clause::Let(slot, source) = clause {
                self.bind(*slot, source, frame);
            }
        }
    }

    fn bind(&mut self, slot: usize, value: &Expr, frame: &mut Frame) {
        let scale = with_stack(|| self.scale(value, frame));
        frame.insert(slot, scale);
    }

    fn scale(&mut self, expr: &Expr, frame: &mut Frame) -> Scale {
        match expr {
            Expr::Local(slot) => frame.get(slot).copied().unwrap_or_default(),
            Expr::Lazy(slot, value) => {
                if !frame.contains_key(slot) {
                    self.bind(*slot, value, frame);
                }
                frame[slot]
            }
            Expr::Member(_, member) => self.attribute(*member),
            Expr::Field(owner, name) => {
                let field = self.scale(owner, frame).fields.iter().find(|(own, _)| **own == **name);
                field.map(|(_, ty)| declared(ty, &[], None)).unwrap_or_default()
            }
            Expr::Index(operands) => self.scale(&operands[0], frame),
            Expr::As(value, _) => self.scale(value, frame),
            Expr::List(items) => self.any_of(items, frame),
            Expr::Otherwise(operands) => self.any_of(&**operands, frame),
            Expr::If(parts) => self.any_of(&parts[1..], frame),
            Expr::Match(_, arms) => self.any_of(arms.iter().map(|(_, result)| result), frame),
            Expr::Loop(Fold::Collect | Fold::First, clauses, value) => {
                self.bind_all(clauses, frame);
                self.scale(value, frame)
            }
            Expr::Calculate(how, operands) => {
                let [left, right] = operands.each_ref().map(|it| self.scale(it, frame));
                match how {
                    Arithmetic::Multiply => left.times(right),
                    Arithmetic::Divide => left.times(right.power(-1.0)),
                    _ => left.join(right),
                }
            }
            Expr::Shared(function) => self.call(*function, Vec::new()),
            Expr::Call(function, arguments) => {
                let scales = arguments.iter().map(|it| self.scale(it, frame)).collect();
                self.call(*function, scales)
            }
            Expr::Builtin(Builtin { result, .. }, arguments) => {
                let scales = Vec::from_iter(arguments.iter().map(|it| self.scale(it, frame)));
                declared(result, &scales, arguments.last())
            }
            _ => Scale::default(),
        }
    }

    fn any_of<'e, 'x: 'e>(
        &mut self,
        choices: impl IntoIterator<Item = &'e Expr<'x>>,
        frame: &mut Frame,
    ) -> Scale {
        choices.into_iter().map(|it| self.scale(it, frame)).reduce(Scale::join).unwrap_or_default()
    }

    fn attribute(&mut self, member: usize) -> Scale {
        let (program, schema) = (self.program, self.schema);
        let places = program.members[member].places.iter().zip(schema.entities());
        let scales = places.map(|(place, entity)| match *place {
            Place::Explicit(index) => {
                let quantity = Ty::of(schema, entity.attributes[index as usize].ty).quantity();
                Scale::of_lengths((quantity == Some(Quantity::Length)).into())
            }
            Place::Derived(function) => self.call(function as usize, Vec::new()),
            Place::Absent | Place::Inverse(_) => Scale::default(),
        });
        scales.fold(Scale::default(), Scale::join)
    }

    fn call(&mut self, function: usize, arguments: Vec<Scale>) -> Scale {
        let key = (function, Vec::from_iter(arguments.iter().map(|it| (it.lengths, it.has_si))));
        if self.depth == MAX_DEPTH || self.calls.contains_key(&key) {
            return self.calls.get(&key).copied().unwrap_or_default();
        }
        // What a recursive call gets.
        self.calls.insert(key.clone(), Scale::default());
        self.depth += 1;
        let mut frame = Frame::from_iter(arguments.into_iter().enumerate());
        let body = &self.program.functions[function].body;
        let scale = with_stack(|| self.scale(body, &mut frame));
        self.depth -= 1;
        self.calls.insert(key, scale);
        scale
    }
}

/// The scale of a built-in function's result. `last` is its last argument.
fn declared(result: &'static ValueType, arguments: &[Scale], last: Option<&Expr>) -> Scale {
    let first = arguments.first().copied().unwrap_or_default();
    let si = Scale { has_si: true, ..Scale::default() };
    let all = |combine| arguments.iter().copied().reduce(combine).unwrap_or_default();
    match (result, last) {
        (ValueType::Measure(Quantity::Length), _) => Scale::of_lengths(1),
        (ValueType::List(item), _) => declared(item, arguments, last),
        (ValueType::Record(fields), _) => Scale { fields, ..Scale::default() },
        (ValueType::LikeFirst | ValueType::Any, _) => first,
        (ValueType::ItemOfFirst, _) => all(Scale::join as fn(_, _) -> _),
        (ValueType::Scaled(Scaling::Si, _), _) => si,
        (ValueType::Scaled(Scaling::ToMetres, _), _) => first.times(Scale { lengths: -1, ..si }),
        (ValueType::Scaled(Scaling::Product, _), _) => all(Scale::times),
        (ValueType::Scaled(Scaling::Root, _), _) => first.power(0.5),
        (ValueType::Scaled(Scaling::Power, _), Some(Expr::Number(power))) => first.power(*power),
        (ValueType::Scaled(Scaling::Power, _), _) => Scale { lengths: 0, ..first },
        _ => Scale::default(),
    }
}
