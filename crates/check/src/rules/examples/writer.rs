//! Writes an example out as a file of one schema.

use std::fmt::Write;

use ifclint_model::schema::{Declaration, Definition, Entity, Release, Schema, Type};

use super::shorthand::{self, Call, Statement, Term};
use crate::rules::{Rule, RuleSet, load};

/// Instances without a number of their own are numbered from here.
const FIRST_UNNAMED: u64 = 100_001;
/// How many fixtures one example may draw in, directly or through others.
const MAX_FIXTURES: usize = 64;

pub(super) enum Unwritable {
    /// It names something that this schema lacks.
    OtherSchema(String),
    Malformed(String),
}

type WriteResult<T = String> = Result<T, Unwritable>;

pub(super) struct ExampleWriter {
    pub schema: &'static Schema,
    records: String,
    pub next_number: u64,
}

pub(super) fn write(set: &RuleSet, rule: &Rule, release: Release, example: &str) -> WriteResult {
    let mut header = [
        "FILE_DESCRIPTION((''),'2;1')".to_owned(),
        "FILE_NAME('','',(''),(''),'','','')".to_owned(),
        format!("FILE_SCHEMA(('{release}'))"),
    ];
    let mut writer = ExampleWriter {
        schema: release.schema(),
        records: String::new(),
        next_number: FIRST_UNNAMED,
    };
    // Last first, so that the statements of a fixture can be pushed in its place.
    let mut open = shorthand::parse(example).map_err(Unwritable::Malformed)?;
    open.reverse();
    let mut fixtures = Vec::new();
    while let Some(statement) = open.pop() {
        match statement {
            Statement::Fixture(name) if fixtures.contains(&name) => {}
            Statement::Fixture(name) => {
                fixtures.push(name);
                let mut found =
                    load::visible(&set.fixtures, name, |it| &it.schemas, (&rule.origin, release));
                let fixture = found.next().filter(|_| fixtures.len() <= MAX_FIXTURES);
                let fixture = fixture.ok_or_else(|| {
                    Unwritable::OtherSchema(format!("{release} has no fixture @{name}"))
                })?;
                if found.next().is_some() {
                    return Err(Unwritable::Malformed(format!("there are two fixtures @{name}")));
                }
                let statements =
                    shorthand::parse(&fixture.spec.data).map_err(Unwritable::Malformed)?;
                open.extend(statements.into_iter().rev());
            }
            Statement::Instance(number, call) => {
                // A header entity replaces the blank one of its name.
                match header
                    .iter_mut()
                    .find(|entity| entity.starts_with(&format!("{}(", call.name)))
                {
                    Some(entity) => *entity = call.written.into(),
                    None => _ = writer.call(&call, number)?,
                }
            }
        }
    }
    let (header, records) = (header.join(";\n"), writer.records);
    Ok(format!(
        "ISO-10303-21;\nHEADER;\n{header};\nENDSEC;\nDATA;\n{records}ENDSEC;\nEND-ISO-10303-21;\n"
    ))
}

impl ExampleWriter {
    /// Writes a record, and returns the reference to it.
    pub fn record(
        &mut self,
        entity: &Entity,
        number: Option<u64>,
        values: Vec<Option<String>>,
    ) -> String {
        let mut filled = Vec::new();
        for (attribute, value) in entity.attributes.iter().zip(values) {
            filled.push(value.unwrap_or_else(|| self.default_value(attribute)));
        }
        let number = number.unwrap_or(self.next_number);
        self.next_number += 1;
        let keyword = entity.name.to_ascii_uppercase();
        let _ = writeln!(self.records, "#{number}={keyword}({});", filled.join(","));
        format!("#{number}")
    }

    fn call(&mut self, call: &Call, number: Option<u64>) -> WriteResult {
        let release = self.schema.release;
        match (self.schema.find(call.name), &call.arguments[..]) {
            (Some(Declaration::Entity(id)), _) => {
                self.instance(self.schema.entity(id), call, number)
            }
            (Some(Declaration::Type(id)), [(None, content)]) => {
                let content = self.term(content, Type::Named(id))?;
                Ok(format!("{}({content})", call.name.to_ascii_uppercase()))
            }
            (Some(_), _) => Err(Unwritable::Malformed(format!("{} takes one value", call.name))),
            (None, _) => Err(Unwritable::OtherSchema(format!("{release} has no {}", call.name))),
        }
    }

    fn instance(&mut self, entity: &Entity, call: &Call, number: Option<u64>) -> WriteResult {
        let lacks = |what: &str| {
            Unwritable::OtherSchema(format!(
                "{} has no {what} in {}",
                entity.name, self.schema.release
            ))
        };
        let mut places = Vec::new();
        for (position, (name, _)) in call.arguments.iter().enumerate() {
            places.push(match name {
                Some(name) => entity.attribute_index(name).ok_or_else(|| lacks(name))?,
                None if position < entity.attributes.len() => position,
                None => return Err(lacks(&format!("attribute {}", position + 1))),
            });
        }
        let mut values = vec![None; entity.attributes.len()];
        for (place, (_, term)) in places.into_iter().zip(&call.arguments) {
            values[place] = Some(self.term(term, entity.attributes[place].ty)?);
        }
        Ok(self.record(entity, number, values))
    }

    fn term(&mut self, term: &Term, ty: Type) -> WriteResult {
        let base = match ty {
            Type::Named(id) => {
                self.schema.alias_chain(id).last().map(|id| &self.schema.named_type(id).definition)
            }
            _ => None,
        };
        let ty = if let Some(Definition::Alias(inner)) = base { *inner } else { ty };
        match (term, ty) {
            (Term::Call(call), _) => self.call(call, None),
            (Term::List(items), _) => {
                let item_type =
                    if let Type::Aggregate(aggregate) = ty { aggregate.item } else { ty };
                let items: WriteResult<Vec<_>> =
                    items.iter().map(|item| self.term(item, item_type)).collect();
                Ok(format!("({})", items?.join(",")))
            }
            (Term::Literal(whole), Type::Real) if whole.parse::<i64>().is_ok() => {
                Ok(format!("{whole}."))
            }
            (Term::Literal(literal), _) => Ok(literal.chars().map(escaped).collect()),
            (Term::Repeated(content, times), _) => {
                Ok(format!("'{}'", String::from_iter(content.chars().map(escaped)).repeat(*times)))
            }
        }
    }
}

fn escaped(character: char) -> String {
    if character.is_ascii() {
        character.into()
    } else {
        format!("\\X4\\{:08X}\\X0\\", character as u32)
    }
}
