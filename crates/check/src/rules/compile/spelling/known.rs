//! What can be known of an expression's value before any model is read.

use serde_json::{Map, Value};

use crate::rules::builtins::{Builtin, ValueType, Vocabulary};
use crate::rules::compile::scope::Scope;
use crate::rules::program::{Expr, Fold};

/// Values that build on each other may double at each step; past this many nothing is known.
const MAX_POSSIBILITIES: usize = 100_000;

pub(super) type JsonObject = Map<String, Value>;

/// One thing that a value may be. A list counts as its items, and numbers do not count.
#[derive(Clone)]
pub(super) enum Possibility<'r> {
    Text(String),
    /// A table, or a row with fields.
    Rows(&'r JsonObject),
    /// Some name from the schema, such as `type_of` gives.
    Name(Vocabulary),
    /// Whatever the caller passes in this place.
    Parameter(usize),
}

/// All that a value may be; `None` if that depends on the model.
pub(super) type Known<'r> = Option<Vec<Possibility<'r>>>;

pub(super) fn of_table(value: &Value) -> Vec<Possibility<'_>> {
    match value {
        Value::String(text) => vec![Possibility::Text(text.clone())],
        Value::Object(rows) => vec![Possibility::Rows(rows)],
        Value::Array(items) => items.iter().flat_map(of_table).collect(),
        _ => Vec::new(),
    }
}

/// The tables and rows that a value may be, if it can be nothing else.
pub(super) fn only_rows(known: Known<'_>) -> Option<Vec<&JsonObject>> {
    let rows = |possibility| match possibility {
        Possibility::Rows(rows) => Some(rows),
        _ => None,
    };
    known?.into_iter().map(rows).collect()
}

impl<'r> Scope<'_, 'r> {
    pub(super) fn known(&self, expr: &Expr<'r>) -> Known<'r> {
        let notes = self.compiler.notes.as_ref()?;
        match expr {
            Expr::Unset => Some(Vec::new()),
            Expr::Text(text) => Some(vec![Possibility::Text(text.to_string())]),
            // Another schema's table of this name may have what this one lacks.
            Expr::Table(table) => {
                let namesakes = self.compiler.set.tables.get(&table.spec.table)?.iter();
                let visible =
                    namesakes.filter(|entry| entry.origin.is_built_in == self.origin.is_built_in);
                Some(visible.flat_map(|entry| of_table(entry.spec.rows())).collect())
            }
            Expr::Local(slot) | Expr::Lazy(slot, _) => self.spelling.slots.get(slot).cloned(),
            Expr::Shared(function) | Expr::Call(function, _) => {
                notes.results.get(function).cloned()
            }
            Expr::List(items) => self.any_of(items),
            Expr::Otherwise(both) => self.any_of(&**both),
            Expr::If(parts) => {
                let [_condition, then, otherwise] = &**parts;
                self.any_of([then, otherwise])
            }
            Expr::Match(_, arms) => self.any_of(arms.iter().map(|(_, result)| result)),
            Expr::Loop(Fold::Collect | Fold::First, _, value) => self.known(value),
            Expr::Field(owner, name) => self.field_of(owner, name),
            Expr::Index(parts) => {
                let [owner, key] = &**parts;
                self.part_of(owner, key)
            }
            Expr::Builtin(builtin, arguments) => self.result_of(builtin, arguments),
            _ => None,
        }
    }

    fn any_of<'e>(&self, choices: impl IntoIterator<Item = &'e Expr<'r>>) -> Known<'r>
    where
        'r: 'e,
    {
        choices.into_iter().try_fold(Vec::new(), |mut all, choice| {
            all.extend(self.known(choice)?);
            (all.len() <= MAX_POSSIBILITIES).then_some(all)
        })
    }

    fn field_of(&self, owner: &Expr<'r>, name: &str) -> Known<'r> {
        let owners = only_rows(self.known(owner))?.into_iter();
        Some(owners.filter_map(|rows| rows.get(name)).flat_map(of_table).collect())
    }

    fn part_of(&self, owner: &Expr<'r>, key: &Expr<'r>) -> Known<'r> {
        if let Expr::Text(name) = key {
            return self.field_of(owner, name);
        }
        // The key may be a position in a list, so the owner stays a possibility beside its rows.
        let mut parts = Vec::new();
        for possibility in self.known(owner)? {
            match possibility {
                Possibility::Parameter(_) => return None,
                Possibility::Rows(rows) if !matches!(key, Expr::Number(_)) => {
                    parts.extend(rows.values().flat_map(of_table));
                }
                _ => {}
            }
            parts.push(possibility);
            if parts.len() > MAX_POSSIBILITIES {
                return None;
            }
        }
        Some(parts)
    }

    fn result_of(&self, builtin: &Builtin, arguments: &[Expr<'r>]) -> Known<'r> {
        match builtin.result {
            ValueType::Name(vocabulary) => Some(vec![Possibility::Name(vocabulary)]),
            ValueType::LikeFirst | ValueType::ItemOfFirst => self.known(arguments.first()?),
            ValueType::KeysOfFirst => {
                let tables = only_rows(self.known(arguments.first()?))?;
                let keys = tables.into_iter().flat_map(JsonObject::keys);
                Some(keys.cloned().map(Possibility::Text).collect())
            }
            _ => None,
        }
    }
}
