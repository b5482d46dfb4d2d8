//! Reads the instances of the other models of a delivery.

use ifclint_model::schema::Entity;
use ifclint_model::{Instance, Model, message};

use super::Evaluator;
use crate::rules::builtins::{Builtin, Context};
use crate::rules::foreign;
use crate::rules::program::Place;
use crate::rules::value::{Evaluated, Undecided, Value};

impl<'m> Evaluator<'_, 'm> {
    #[inline]
    pub(super) fn is_foreign(&self, instance: Instance) -> bool {
        !std::ptr::eq(instance.model(), self.model)
    }

    #[cold]
    pub(super) fn foreign_attribute(
        &mut self,
        instance: Instance<'m>,
        member: usize,
    ) -> Evaluated<'m> {
        let (member, entity) = (&self.program.members[member], instance.entity());
        let class = foreign::class_in(self.model.schema(), instance);
        if let Some(Place::Derived(function)) = class.map(|it| member.places[it.index()]) {
            return self.derive_afresh(function as usize, instance);
        }
        match (
            instance.get(&member.name),
            entity.inverses.iter().position(|it| it.name == member.name),
        ) {
            (Some(value), _) => Value::read(instance.model(), value),
            (None, Some(index)) => self.inverse(instance, index),
            (None, None) => Ok(Value::Unset),
        }
    }

    /// `source` and `attribute` are those of the rule's schema.
    pub(super) fn referrers_anywhere(
        &mut self,
        target: Instance<'m>,
        source: &Entity,
        attribute: Option<usize>,
    ) -> Evaluated<'m> {
        if !self.is_foreign(target) {
            return self.referrers(target, source, attribute);
        }
        let theirs = foreign::entity_named(target.model().schema(), source.name);
        let index = attribute.map(|at| theirs?.attribute_index(source.attributes[at].name));
        match (theirs, index) {
            (None, _) | (_, Some(None)) => Ok(Value::EMPTY_LIST),
            (Some(theirs), index) => self.referrers(target, theirs, index.flatten()),
        }
    }
}

/// A function of one model runs in the model that its arguments are from.
#[cold]
pub(super) fn call<'m>(
    builtin: &Builtin,
    context: &Context<'m>,
    arguments: &[Value<'m>],
) -> Evaluated<'m> {
    let mut models = Vec::new();
    if builtin.is_of_one_model() {
        arguments.iter().for_each(|argument| note_models(argument, &mut models));
    }
    match models[..] {
        [] => (builtin.run)(context, arguments),
        [only] if std::ptr::eq(only, context.model) => (builtin.run)(context, arguments),
        [only] => (builtin.run)(&context.of_other(only), arguments),
        _ => Err(Undecided::because(message!(
            "`{function}` cannot take instances of several models",
            function = builtin.name
        ))),
    }
}

fn note_models<'m>(value: &Value<'m>, models: &mut Vec<&'m Model>) {
    let model = match value.plain() {
        Value::Instance(instance) => instance.model(),
        Value::StoredList(model, _) => model,
        Value::List(items) => return items.iter().for_each(|item| note_models(item, models)),
        _ => return,
    };
    if !models.iter().any(|&known| std::ptr::eq(known, model)) {
        models.push(model);
    }
}
