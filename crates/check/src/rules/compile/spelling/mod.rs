//! Checks the names that types cannot: the fields of tables, and names that are given as text.
//! A slip in one is unset or false when the rule runs, and so may let every model pass.
//!
//! While rules are validated, the compiler notes what each slot and definition may hold, and shows
//! each use of such a name here. When it compiles for a model it has no [`Notes`], and skips all this.
//!
//! The `note_` methods record, and the `spell_` methods check. `known` works out what an expression
//! may be, and `vocabulary` says whether a schema has a name.

mod known;
mod vocabulary;

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::scope::Scope;
use super::{Compiled, Compiler};
use crate::rules::builtins::{self, Builtin, ValueType, Vocabulary};
use crate::rules::load::Mistake;
use crate::rules::program::Expr;
use crate::rules::syntax::{Name, Node};
use known::{Possibility, of_table, only_rows};

/// What is gathered over all entries. Functions are known by their index.
#[derive(Default)]
pub(super) struct Notes<'r> {
    /// What each function may give.
    results: FxHashMap<usize, Vec<Possibility<'r>>>,
    /// For each function, its [`Spelling::named_parameters`].
    named_parameters: FxHashMap<usize, Vec<(usize, Vocabulary)>>,
    /// Every field of every table and record, once it has been needed.
    fields: Option<FxHashSet<&'r str>>,
}

/// What is gathered within one scope.
#[derive(Default)]
pub(super) struct Spelling<'r> {
    slots: FxHashMap<usize, Vec<Possibility<'r>>>,
    /// The parameters that are used as names, by their place.
    named_parameters: Vec<(usize, Vocabulary)>,
}

impl<'r> Scope<'_, 'r> {
    /// Notes that a slot holds this value, or one of its items.
    pub(super) fn note_slot(&mut self, slot: usize, value: &Expr<'r>) {
        let known = self.known(value);
        self.spelling.slots.extend(known.map(|known| (slot, known)));
    }

    /// Parameters fill the first slots, so a slot is also a place among the arguments.
    pub(super) fn note_parameter(&mut self, slot: usize) {
        if self.compiler.notes.is_some() {
            self.spelling.slots.insert(slot, vec![Possibility::Parameter(slot)]);
        }
    }

    pub(super) fn note_name(&mut self, slot: usize, vocabulary: Vocabulary) {
        if self.compiler.notes.is_some() {
            self.spelling.slots.insert(slot, vec![Possibility::Name(vocabulary)]);
        }
    }

    pub(super) fn note_function(&mut self, function: usize, body: &Expr<'r>) {
        let is_parameter =
            |possibility: &Possibility| matches!(possibility, Possibility::Parameter(_));
        let result = self.known(body).filter(|known| !known.iter().any(is_parameter));
        let Some(notes) = &mut self.compiler.notes else { return };
        notes.results.extend(result.map(|result| (function, result)));
        notes
            .named_parameters
            .insert(function, std::mem::take(&mut self.spelling.named_parameters));
    }

    /// A value that must be a name, or a list of names.
    pub(super) fn spell_name(
        &mut self,
        value: &Expr<'r>,
        vocabulary: Vocabulary,
        span: &Range<usize>,
    ) -> Compiled<()> {
        for possibility in self.known(value).into_iter().flatten() {
            match possibility {
                Possibility::Text(text) => vocabulary.spell(&text, span)?,
                Possibility::Parameter(place) => {
                    let named = &mut self.spelling.named_parameters;
                    named.extend(
                        Some((place, vocabulary)).filter(|parameter| !named.contains(parameter)),
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(super) fn spell_arguments(
        &mut self,
        function: usize,
        values: &[Expr<'r>],
        nodes: &[Node],
    ) -> Compiled<()> {
        let named =
            self.compiler.notes.as_ref().and_then(|notes| notes.named_parameters.get(&function));
        for (place, vocabulary) in named.cloned().unwrap_or_default() {
            if let (Some(value), Some(node)) = (values.get(place), nodes.get(place)) {
                self.spell_name(value, vocabulary, &node.span)?;
            }
        }
        Ok(())
    }

    /// A value that is compared with another, which may be a name, as in `type_of(self) == 'IfcWall'`.
    pub(super) fn spell_comparison(
        &mut self,
        value: &Expr<'r>,
        other: &Expr<'r>,
        span: &Range<usize>,
    ) -> Compiled<()> {
        match self.known(other).as_deref() {
            Some([Possibility::Name(vocabulary)]) => self.spell_name(value, *vocabulary, span),
            _ => Ok(()),
        }
    }

    /// What is looked up in a table, by `table[key]`, `key in table` or `key in keys(table)`.
    pub(super) fn spell_key(
        &self,
        table: &Expr<'r>,
        key: &Expr<'r>,
        span: &Range<usize>,
    ) -> Compiled<()> {
        let table = match table {
            Expr::Builtin(Builtin { result: ValueType::KeysOfFirst, .. }, of) => {
                of.first().unwrap_or(table)
            }
            _ => table,
        };
        let Some(tables) = only_rows(self.known(table)) else { return Ok(()) };
        let keys = tables.iter().flat_map(|rows| rows.keys()).map(String::as_str);
        match (key, self.known(key).as_deref()) {
            (Expr::Text(text), _) => require_among("the table has no key", text, keys, span),
            // Keys such as `default` are no slips.
            (_, Some([Possibility::Name(vocabulary @ Vocabulary::ExactClass)])) => keys
                .filter(|key| key.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("ifc")))
                .try_for_each(|key| vocabulary.spell(key, span)),
            _ => Ok(()),
        }
    }

    /// The field of a value whose type is known only when the rule runs.
    pub(super) fn spell_field(&mut self, owner: &Expr<'r>, name: &Name) -> Compiled<()> {
        let Name { text, span } = name;
        if let Some(rows) = only_rows(self.known(owner)) {
            let fields = rows.iter().flat_map(|row| row.keys()).map(String::as_str);
            return require_among("no row of the table has a field", text, fields, span);
        }
        self.compiler.all_fields(self.origin.is_built_in).map_or(Ok(()), |all| {
            require_among("no table or record has a field", text, all.iter().copied(), span)
        })
    }

    /// `row.Name` reads an attribute, which a row never has.
    pub(super) fn spell_attribute(&self, owner: &Expr<'r>, name: &Name) -> Compiled<()> {
        let Name { text, span } = name;
        if only_rows(self.known(owner)).is_none_or(|rows| rows.is_empty()) {
            return Ok(());
        }
        let help = format!("a field that starts with a capital is written `['{text}']`");
        Err(Mistake::at(span, format!("a table has no attribute `{text}`")).help(help))
    }
}

/// Any name will do if there are none at all, since a table may be empty on purpose.
fn require_among<'a>(
    lead: &str,
    name: &str,
    names: impl Iterator<Item = &'a str> + Clone,
    span: &Range<usize>,
) -> Compiled<()> {
    if names.clone().next().is_none() || names.clone().any(|it| it == name) {
        return Ok(());
    }
    Err(Mistake::at(span, format!("{lead} `{name}`")).suggest(name, names))
}

impl<'r> Compiler<'r> {
    fn all_fields(&mut self, is_built_in: bool) -> Option<&FxHashSet<&'r str>> {
        let set = self.set;
        Some(self.notes.as_mut()?.fields.get_or_insert_with(|| {
            let mut fields = FxHashSet::default();
            builtins::all().for_each(|builtin| add_record_fields(&builtin.result, &mut fields));
            let tables = set.tables.values().flatten();
            for table in tables.filter(|table| table.origin.is_built_in == is_built_in) {
                add_table_fields(table.spec.rows(), &mut fields);
            }
            fields
        }))
    }
}

fn add_record_fields(shape: &'static ValueType, fields: &mut FxHashSet<&str>) {
    match shape {
        ValueType::List(item) => add_record_fields(item, fields),
        ValueType::Record(record) => record.iter().for_each(|(name, shape)| {
            fields.insert(name);
            add_record_fields(shape, fields);
        }),
        _ => {}
    }
}

fn add_table_fields<'r>(value: &'r serde_json::Value, fields: &mut FxHashSet<&'r str>) {
    for possibility in of_table(value) {
        let Possibility::Rows(rows) = possibility else { continue };
        fields.extend(rows.keys().map(String::as_str));
        rows.values().for_each(|inner| add_table_fields(inner, fields));
    }
}
