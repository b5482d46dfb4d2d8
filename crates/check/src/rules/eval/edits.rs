//! Works out the edits of a fix, for a check that has failed.

use std::sync::Arc;

use ifclint_model::schema::{Aggregate, Bounds, Type};
use ifclint_model::step::{self, RecordId};
use ifclint_model::{Instance, message};

use super::{Evaluator, paths};
use crate::fix::{Edit, Edits, Splice};
use crate::rules::program::{self, Action, Expr, Place};
use crate::rules::value::{Evaluated, Undecided, Value};

const ANY_COUNT: Bounds = Bounds { min: 0, max: None };
const TEXT: Type = Type::Text { width: ANY_COUNT };
static TEXTS: Aggregate = Aggregate { bounds: ANY_COUNT, unique: false, ordered: true, item: TEXT };

impl<'m> Evaluator<'_, 'm> {
    pub fn edits(&mut self, steps: &'m [program::Edit<'m>]) -> Edits {
        let mut edits = Vec::new();
        for step in steps {
            let Some((slot, list)) = &step.each else {
                self.edit(step, &mut edits)?;
                continue;
            };
            for item in self.value(list)?.items() {
                self.set(*slot, Some(item?));
                self.edit(step, &mut edits)?;
            }
        }
        Ok(edits.into())
    }

    fn edit(&mut self, step: &'m program::Edit<'m>, edits: &mut Vec<Edit>) -> Evaluated<'m, ()> {
        if let Some(when) = &step.when
            && self.truth(when)? != Some(true)
        {
            return Ok(());
        }
        match &step.action {
            Action::Set { place, value } => edits.push(self.assignment(place, value)?),
            Action::Replace { target, new, users } => {
                let target = self.value(target)?.instance()?;
                let new: Arc<[_]> =
                    self.value(new)?.items().map(|it| it?.reference()).collect::<Evaluated<_>>()?;
                let mut users = match users {
                    Some(users) => self.records(users)?,
                    None => target.users().map(|(user, _)| user.id()).collect(),
                };
                users.sort_unstable();
                users.dedup();
                let target = target.id();
                edits.extend(users.into_iter().map(|user| Edit::Replace {
                    user,
                    target,
                    new: new.clone(),
                }));
            }
            Action::Add(records) => {
                for record in self.value(records)?.items() {
                    match record? {
                        Value::New(record) => edits.push(Edit::Add(record)),
                        other => return Err(other.is_not(message!("a new record"))),
                    }
                }
            }
            Action::Remove(records) => {
                edits.extend(self.records(records)?.into_iter().map(Edit::Remove))
            }
        }
        Ok(())
    }

    fn records(&mut self, expr: &'m Expr<'m>) -> Evaluated<'m, Vec<RecordId>> {
        Ok(self.value(expr)?.instances()?.into_iter().map(Instance::id).collect())
    }

    /// A plain value keeps the type that the old one was written with.
    fn assignment(&mut self, place: &'m Expr<'m>, value: &'m Expr<'m>) -> Evaluated<'m, Edit> {
        let schema = self.model.schema();
        let (old, ty) = self.stored(place)?.ok_or_else(|| {
            Undecided::because(message!("what it sets is not written in the file"))
        })?;
        let value =
            match (self.value(value)?, old.typed().and_then(|(name, _)| schema.find_type(name))) {
                (
                    own @ (Value::Unset | Value::Typed(..) | Value::Instance(_) | Value::New(_)),
                    _,
                ) => own,
                (plain, Some(former)) => Value::Typed(schema.named_type(former), plain.into()),
                (plain, None) => plain,
            };
        Ok(Edit::Write(Splice::of_value(old, value.content(ty, schema)?)))
    }

    /// The one value in the file that an expression names, and the type that belongs there.
    fn stored(&mut self, place: &'m Expr<'m>) -> Evaluated<'m, Option<(step::Value<'m>, Type)>> {
        let attribute = |owner: Instance<'m>, index: usize| {
            Some((owner.values().get(index)?, owner.entity().attributes.get(index)?.ty))
        };
        Ok(match place {
            Expr::HeaderField(name) => self.model.header_field(name).map(|field| {
                (field, if field.list().is_some() { Type::Aggregate(&TEXTS) } else { TEXT })
            }),
            Expr::Member(owner, member) => {
                let owner = self.value(owner)?.instance()?;
                match self.place(owner, *member) {
                    Place::Explicit(index) => attribute(owner, index as usize),
                    _ => None,
                }
            }
            Expr::Index(operands) => {
                let ([whole, key], schema) = (&**operands, self.model.schema());
                let key = self.value(key)?;
                if let Some(name) = key.as_text() {
                    let owner = self.value(whole)?.instance()?;
                    return Ok(owner
                        .entity()
                        .attribute_index(name)
                        .and_then(|it| attribute(owner, it)));
                }
                let position = key.number()?;
                self.stored(whole)?.and_then(|(list, ty)| {
                    let items = list.list()?;
                    Some((items.get(paths::offset(position, items.len())?)?, schema.items_of(ty).0))
                })
            }
            _ => None,
        })
    }
}
