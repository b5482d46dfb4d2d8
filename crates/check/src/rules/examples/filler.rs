//! The simplest valid values, for the mandatory attributes that an example does not mention.

use std::sync::OnceLock;

use ifclint_model::schema::{Attribute, Definition, Entity, Release, Schema, Type};

use super::writer::ExampleWriter;

/// The size of an entity that cannot be written, or for which no way has been found so far.
const UNREACHABLE: usize = 1_000_000;

impl ExampleWriter {
    pub(super) fn default_value(&mut self, attribute: &Attribute) -> String {
        match attribute {
            Attribute { derived: true, .. } => "*".into(),
            Attribute { optional: true, .. } => "$".into(),
            Attribute { ty, .. } => self.simplest(*ty),
        }
    }

    fn simplest(&mut self, ty: Type) -> String {
        let schema = self.schema;
        match ty {
            Type::Integer => "1".into(),
            Type::Real | Type::Number => "1.".into(),
            Type::Boolean | Type::Logical => ".T.".into(),
            // The number makes each GlobalId different.
            Type::Text { width } if width.min > 0 => {
                format!("'{:0>1$}'", self.next_number, width.min.into())
            }
            Type::Text { .. } => "'x'".into(),
            Type::Binary { width } => {
                // The width is in bits. It gets a byte at least, in hexadecimal digits.
                let digits = usize::from(width.min).max(8) / 4;
                format!("\"0{}\"", "0".repeat(digits))
            }
            Type::Aggregate(aggregate) => {
                let items: Vec<_> =
                    (0..aggregate.bounds.min).map(|_| self.simplest(aggregate.item)).collect();
                format!("({})", items.join(","))
            }
            Type::Entity(id) => self.simplest_instance(schema.entity(id).family()),
            Type::Named(id) => match &schema.named_type(id).definition {
                Definition::Alias(inner) => self.simplest(*inner),
                Definition::Enumeration(items) => {
                    let item = items.iter().find(|&&item| item == "NOTDEFINED").or(items.first());
                    format!(".{}.", item.unwrap_or(&""))
                }
                Definition::Select(select) => match select.types.first() {
                    Some(&id) => {
                        let keyword = schema.named_type(id).name.to_ascii_uppercase();
                        format!("{keyword}({})", self.simplest(Type::Named(id)))
                    }
                    None => self.simplest_instance(select.entities.ones()),
                },
            },
        }
    }

    fn simplest_instance(&mut self, candidates: impl Iterator<Item = usize>) -> String {
        let sizes = sizes(self.schema);
        match candidates
            .filter(|&index| sizes[index] < UNREACHABLE)
            .min_by_key(|&index| sizes[index])
        {
            Some(index) => {
                let entity = &self.schema.entities()[index];
                self.record(entity, None, vec![None; entity.attributes.len()])
            }
            None => "$".into(),
        }
    }
}

/// For each entity, how many records its simplest instance takes. Entities refer to each other in
/// cycles, so the sizes are improved until none changes.
fn sizes(schema: &Schema) -> &'static [usize] {
    static SIZES: [OnceLock<Vec<usize>>; Release::ALL.len()] = [const { OnceLock::new() }; _];
    SIZES[schema.release as usize].get_or_init(|| {
        let mut sizes = vec![UNREACHABLE; schema.entities().len()];
        loop {
            let improved: Vec<_> = schema
                .entities()
                .iter()
                .map(|entity| entity_size(schema, &sizes, entity))
                .collect();
            if improved == sizes {
                return sizes;
            }
            sizes = improved;
        }
    })
}

fn entity_size(schema: &Schema, sizes: &[usize], entity: &Entity) -> usize {
    let mandatory =
        entity.attributes.iter().filter(|attribute| !attribute.optional && !attribute.derived);
    let size =
        1 + mandatory.map(|attribute| value_size(schema, sizes, attribute.ty)).sum::<usize>();
    if entity.is_abstract { UNREACHABLE } else { size.min(UNREACHABLE) }
}

fn value_size(schema: &Schema, sizes: &[usize], ty: Type) -> usize {
    let least =
        |candidates: &mut dyn Iterator<Item = usize>| candidates.map(|index| sizes[index]).min();
    match ty {
        Type::Entity(id) => least(&mut schema.entity(id).family()).unwrap_or(UNREACHABLE),
        Type::Aggregate(list) => {
            usize::from(list.bounds.min) * value_size(schema, sizes, list.item)
        }
        Type::Named(id) => match &schema.named_type(id).definition {
            Definition::Alias(inner) => value_size(schema, sizes, *inner),
            Definition::Select(select) => match select.types.first() {
                Some(&id) => value_size(schema, sizes, Type::Named(id)),
                None => least(&mut select.entities.ones()).unwrap_or(UNREACHABLE),
            },
            Definition::Enumeration(_) => 0,
        },
        _ => 0,
    }
}
