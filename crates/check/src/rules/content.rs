//! Turns what an expression gives into what a fix writes.

use ifclint_model::message;
use ifclint_model::schema::{Definition, Schema, Type};
use ifclint_model::step::Literal;

use super::value::{Evaluated, Value};
use crate::fix::Content;

impl<'m> Value<'m> {
    /// As an attribute of this type holds it.
    pub(super) fn content(&self, ty: Type, schema: &Schema) -> Evaluated<'m, Content> {
        let base = schema.underlying(ty);
        let definition = match base {
            Type::Named(id) => Some(&schema.named_type(id).definition),
            _ => None,
        };
        let item = |item: &str| Literal::Enumeration(item.into());
        let literal = match (self, definition, base) {
            (Self::Unset, ..) => Literal::Unset,
            (Self::Instance(_) | Self::New(_), ..) => return self.reference(),
            (Self::Typed(named, content), Some(Definition::Select(_)), _) => {
                let content = content.content(Type::Named(named.id), schema)?;
                return Ok(Content::Typed(named.name, content.into()));
            }
            (Self::Typed(_, content), ..) => return content.content(ty, schema),
            (_, Some(Definition::Enumeration(items)), _) => match self.text()? {
                text if items.contains(&text) => item(text),
                _ => return Err(self.is_not(message!("an item of the enumeration"))),
            },
            (_, _, Type::Aggregate(aggregate)) => {
                let items = self.items().map(|item| item?.content(aggregate.item, schema));
                return items.collect::<Evaluated<_>>().map(Content::List);
            }
            (_, _, Type::Boolean | Type::Logical) => {
                item(self.truth()?.map_or("U", |truth| if truth { "T" } else { "F" }))
            }
            (_, _, Type::Integer) => match self.number()? {
                whole if whole as i64 as f64 == whole => Literal::Integer(whole as i64),
                _ => return Err(self.is_not(message!("an integer"))),
            },
            (_, _, Type::Real | Type::Number) => Literal::Real(self.number()?),
            (_, _, Type::Text { .. }) => Literal::Text(self.text()?.into()),
            _ => return Err(self.is_not(message!("an instance, or a value with a type"))),
        };
        Ok(Content::Plain(literal))
    }

    pub(super) fn reference(&self) -> Evaluated<'m, Content> {
        match self {
            Self::New(record) => Ok(Content::New(record.clone())),
            _ => Ok(Content::Record(self.instance()?.id())),
        }
    }
}
