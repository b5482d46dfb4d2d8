//! Getting from a value to its parts and its neighbours.

use super::Evaluator;
use crate::model::{Instance, Model};
use crate::rules::program::{Expr, Place};
use crate::rules::value::{Evaluated, Undecided, Value};
use crate::schema::Entity;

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
        through_lists(&owner, &mut |owner| match owner {
            Value::Instance(instance) => self.attribute(*instance, member),
            _ => Ok(Value::Unset),
        })
    }

    pub(super) fn place(&self, instance: Instance, member: usize) -> Place {
        self.program.members[member].places[instance.entity_id().index()]
    }

    #[inline]
    fn attribute(&mut self, instance: Instance<'m>, member: usize) -> Evaluated<'m> {
        match self.place(instance, member) {
            Place::Absent => Ok(Value::Unset),
            Place::Explicit(index) if self.is_wary && instance.is_unreliable(index) => {
                let name = &self.program.members[member].name;
                Err(Undecided::because(format_args!("{name} of {instance} breaks the schema")))
            }
            Place::Explicit(index) => match instance.values().get(index) {
                Some(value) => Value::read(self.model, value),
                None => Ok(Value::Unset),
            },
            Place::Derived(function) => self.derive(function, instance),
            Place::Inverse(inverse) => {
                let source = self.model.schema().entity(inverse.source);
                let found = referrers(instance, source, Some(inverse.attribute))?;
                Ok(if inverse.is_set {
                    found.into_iter().collect()
                } else {
                    found.first().copied().into()
                })
            }
        }
    }
}

/// Takes a step from a value, or from each item of a list; that gives one flat list without gaps.
fn through_lists<'m>(
    owner: &Value<'m>,
    step: &mut impl FnMut(&Value<'m>) -> Evaluated<'m>,
) -> Evaluated<'m> {
    if owner.list_len().is_none() {
        return step(owner);
    }
    let mut found = Vec::with_capacity(owner.items().len());
    for item in owner.items() {
        match through_lists(&item?, step)? {
            Value::Unset => {}
            single if single.list_len().is_none() => found.push(single),
            list => list.items().try_for_each(|value| value.map(|value| found.push(value)))?,
        }
    }
    Ok(if found.is_empty() { Value::TableList(&[]) } else { Value::List(found.into()) })
}

pub(super) fn field<'m>(owner: &Value<'m>, name: &str) -> Evaluated<'m> {
    through_lists(owner, &mut |owner| {
        Ok(match owner {
            Value::Record(fields) => {
                fields.iter().find(|it| it.0 == name).map(|it| it.1.clone()).into()
            }
            Value::Table(rows) => rows.get(name).map(Value::from_table).into(),
            _ => Value::Unset,
        })
    })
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
        return Err(Undecided::because(format_args!(
            "an {} may be lost in a broken record",
            entity.name
        )));
    }
    Ok(found.into_iter().collect())
}

pub(super) fn referrers<'m>(
    target: Instance<'m>,
    source: &Entity,
    attribute: Option<usize>,
) -> Evaluated<'m, Vec<Instance<'m>>> {
    if target.may_lack_referrers(source) {
        let name = source.name;
        return Err(Undecided::because(format_args!(
            "an {name} of {target} may be lost in a broken record"
        )));
    }
    Ok(target.referrers(source, attribute))
}
