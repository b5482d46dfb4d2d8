//! The [`Clue`] that a value of a rule gives.

use ifclint_model::{Clue, Instance, words};

use super::Value;
use super::builtins::Context;

impl Context<'_> {
    /// A record's number means nothing outside its own model.
    pub(super) fn clue(&self, instance: Instance) -> Clue {
        match self.federation.filter(|_| !std::ptr::eq(instance.model(), self.model)) {
            Some(all) => all.lasting_id(instance).as_str().into(),
            None => Clue::Record(instance.id()),
        }
    }
}

impl Value<'_> {
    /// For an item of a list. A number counts only if it stands alone and is whole, since noise
    /// would make a measure differ from one export to the next.
    pub(super) fn clue(&self, context: &Context) -> Option<Clue> {
        match self.plain() {
            Value::Number(number) if number.fract() == 0.0 => {
                Some(words::number(*number).as_str().into())
            }
            other => other.clue_as_member(context),
        }
    }

    fn clue_as_member(&self, context: &Context) -> Option<Clue> {
        let members = match self.plain() {
            Value::Instance(instance) => return Some(context.clue(*instance)),
            Value::Record(fields) => {
                fields.iter().filter_map(|(_, it)| it.clue_as_member(context)).collect()
            }
            Value::Table(row) => row
                .values()
                .filter_map(|it| Value::from_table(it).clue_as_member(context))
                .collect(),
            list if list.list_len().is_some() => {
                list.items().filter_map(|item| item.ok()?.clue_as_member(context)).collect()
            }
            other => return other.as_text().map(Clue::from),
        };
        Some(Clue::Group(members))
    }
}
