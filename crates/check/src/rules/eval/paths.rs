//! Getting from a value to its parts and its neighbours.

use ifclint_model::schema::Entity;
use ifclint_model::{Instance, Model, message};

use super::Evaluator;
use crate::rules::program::{Expr, Place};
use crate::rules::value::{Evaluated, Undecided, Value};

impl<'m> Evaluator<'_, 'm> {
    #[inline]
    pub(super) fn member(&mut self, owner: &'m Expr<'m>, member: usize) -> Evaluated<'m> {
        if let Expr::Local(slot) = owner
            && let Some(Value::Instance(instance)) = self.slots[self.base + slot]
        {
            return self.attribute(instance, member);
        }
        self.member_of_any(owner, member)
    }

    fn member_of_any(&mut self, owner: &'m Expr<'m>, member: usize) -> Evaluated<'m> {
        let owner = self.value(owner)?;
        self.through_lists(&owner, &|this, owner| match owner {
            Value::Instance(instance) => this.attribute(*instance, member),
            _ => Ok(Value::Unset),
        })
    }

    pub(super) fn field(&mut self, owner: &'m Expr<'m>, name: &str) -> Evaluated<'m> {
        let owner = self.value(owner)?;
        self.through_lists(&owner, &|_, owner| {
            Ok(match owner {
                Value::Record(fields) => {
                    let field = fields.iter().find(|(own, _)| *own == name);
                    field.map(|(_, value)| value.clone()).into()
                }
                Value::Table(rows) => rows.get(name).map(Value::from_table).into(),
                _ => Value::Unset,
            })
        })
    }

    /// Takes a step from a value, or from each item of a list; that gives one flat list without gaps.
    #[inline]
    fn through_lists(
        &mut self,
        owner: &Value<'m>,
        step: &impl Fn(&mut Self, &Value<'m>) -> Evaluated<'m>,
    ) -> Evaluated<'m> {
        match owner.list_len() {
            None => step(self, owner),
            Some(_) => self.build_list(|this| this.add_steps_from(owner, step)),
        }
    }

    fn add_steps_from(
        &mut self,
        list: &Value<'m>,
        step: &impl Fn(&mut Self, &Value<'m>) -> Evaluated<'m>,
    ) -> Evaluated<'m, ()> {
        for item in list.items() {
            let item = item?;
            if item.list_len().is_some() {
                self.add_steps_from(&item, step)?;
                continue;
            }
            match step(self, &item)? {
                Value::Unset => {}
                single if single.list_len().is_none() => self.add_item(single),
                found => {
                    found.items().try_for_each(|value| value.map(|value| self.add_item(value)))?
                }
            }
        }
        Ok(())
    }

    /// That of another model's instance is not known in advance.
    #[inline]
    pub(super) fn place(&self, instance: Instance, member: usize) -> Place {
        match self.is_foreign(instance) {
            true => Place::Absent,
            false => self.program.members[member].places[instance.entity_id().index()],
        }
    }

    #[inline]
    fn attribute(&mut self, instance: Instance<'m>, member: usize) -> Evaluated<'m> {
        match self.place(instance, member) {
            Place::Absent if self.is_foreign(instance) => self.foreign_attribute(instance, member),
            Place::Absent => Ok(Value::Unset),
            Place::Explicit(index) if self.is_wary && instance.is_unreliable(index as usize) => {
                Err(self.breaks_schema(instance, member))
            }
            Place::Explicit(index) => match instance.values().get(index as usize) {
                Some(value) => Value::read(self.model, value),
                None => Ok(Value::Unset),
            },
            Place::Derived(function) => self.derive(function as usize, instance),
            Place::Inverse(index) => self.inverse(instance, index as usize),
        }
    }

    #[inline(never)]
    pub(super) fn inverse(&mut self, instance: Instance<'m>, index: usize) -> Evaluated<'m> {
        let inverse = &instance.entity().inverses[index];
        let source = instance.model().schema().entity(inverse.source);
        let found = self.referrers(instance, source, Some(inverse.attribute))?;
        if inverse.is_set { Ok(found) } else { found.item(0) }
    }

    pub(super) fn referrers(
        &mut self,
        target: Instance<'m>,
        source: &Entity,
        attribute: Option<usize>,
    ) -> Evaluated<'m> {
        if target.may_lack_referrers(source) {
            let name = source.name;
            return Err(Undecided::because(message!(
                "an {name} of {target} may be lost in a broken record",
                name,
                target
            )));
        }
        self.build_list(|this| {
            target.for_each_referrer(source, attribute, |referrer| this.add_item(referrer.into()));
            Ok(())
        })
    }

    #[cold]
    fn breaks_schema(&self, instance: Instance, member: usize) -> Undecided {
        let name = &self.program.members[member].name;
        Undecided::because(message!("{name} of {instance} breaks the schema", name, instance))
    }
}

/// An item of a list, or a row of a table; unset if there is none.
pub(super) fn index<'m>(owner: &Value<'m>, key: &Value<'m>) -> Evaluated<'m> {
    match (owner, owner.list_len()) {
        _ if key.is_indeterminate() => Ok(Value::Unset),
        (Value::Table(rows), _) => Ok(rows.get(key.text()?).map(Value::from_table).into()),
        (Value::Instance(instance), _) => match key.as_text().and_then(|name| instance.get(name)) {
            Some(value) => Value::read(instance.model(), value),
            None => Ok(Value::Unset),
        },
        (_, Some(count)) => {
            offset(key.number()?, count).map_or(Ok(Value::Unset), |at| owner.item(at))
        }
        _ => Ok(Value::Unset),
    }
}

/// Lists count from 1, and from -1 backwards.
pub(super) fn offset(position: f64, count: usize) -> Option<usize> {
    let offset = if position < 0.0 { count as f64 + position } else { position - 1.0 };
    (offset >= 0.0 && offset.fract() == 0.0).then_some(offset as usize)
}

pub(super) fn instances<'m>(model: &'m Model, entity: &Entity) -> Evaluated<'m> {
    let found = model.instances_of(entity.name);
    if found.is_empty() && model.may_lack_instances(entity) {
        return Err(Undecided::because(message!(
            "an {entity} may be lost in a broken record",
            entity
        )));
    }
    Ok(found.into_iter().collect())
}
