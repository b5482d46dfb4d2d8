//! Bare names, and the names of entities and types.

use ifclint_model::schema::{Declaration, Definition};

use super::scope::Scope;
use super::{Compiled, Compiler, Ty, Typed};
use crate::rules::load::{self, Mistake};
use crate::rules::program::{Expr, TypeTest};
use crate::rules::syntax::{Name, Node, TypeNames};

const RELEASE_NAMES: [&str; 3] = ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

impl<'r> Scope<'_, 'r> {
    pub(super) fn name(&mut self, name: &str, node: &Node) -> Compiled<Typed<'r>> {
        if let Some(variable) = self.variable(name) {
            return Ok(variable);
        }
        if let Some(binding) = self.binding(name, node)? {
            return Ok(binding);
        }
        let (set, release) = (self.compiler.set, self.compiler.schema.release);
        let mut tables =
            load::visible(&set.tables, name, |it| &it.spec.schemas, (self.origin, release));
        if let Some(table) = tables.next() {
            return match tables.next() {
                None => Ok((Expr::Table(&table.spec), Ty::Any)),
                Some(_) => {
                    Err(Mistake::at(&node.span, format!("{release} has two tables `{name}`")))
                }
            };
        }
        let name = Name { text: name.into(), span: node.span.clone() };
        if let Some(shared) = self.call_definition(&name, &[])? {
            return Ok(shared);
        }
        Ok(match name.text.as_str() {
            "true" => (Expr::Bool(true), Ty::Logical),
            "false" => (Expr::Bool(false), Ty::Logical),
            "unknown" => (Expr::Unknown, Ty::Logical),
            "unset" => (Expr::Unset, Ty::Nothing),
            "pi" => (Expr::Number(std::f64::consts::PI), Ty::Number(None)),
            "schema" => {
                let ty = Ty::Enumeration { name: "IFC schema", items: &RELEASE_NAMES };
                (Expr::Text(release.name().into()), ty)
            }
            text => match self.variable("self") {
                Some(subject) if is_attribute_name(text) => return self.member(subject, &name),
                _ => return Err(self.unknown_name(&name)),
            },
        })
    }

    fn unknown_name(&self, name: &Name) -> Mistake {
        let set = self.compiler.set;
        let shared = set.definitions.keys().chain(set.tables.keys()).map(String::as_str);
        let subject = self.variables.first().filter(|variable| variable.name == "self");
        let attributes = subject.map(|it| self.member_names(&it.ty)).unwrap_or_default();
        let known = self.local_names().chain(shared).chain(attributes);
        Mistake::at(&name.span, format!("unknown name `{}`", name.text)).suggest(&name.text, known)
    }
}

/// Attributes start with a capital, and everything that rules name themselves does not.
pub(super) fn is_attribute_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
}

/// What the name means in this schema; nothing if only another schema has it.
pub(super) fn declaration(compiler: &Compiler, name: &Name) -> Compiled<Option<Declaration>> {
    let schema = compiler.schema;
    let found = schema.find_renamed(&name.text);
    if found.is_some() || compiler.some_schema(|other| other.find(&name.text).is_some()) {
        return Ok(found);
    }
    let entities = schema.entities().iter().map(|entity| entity.name);
    let known = entities.chain(schema.types().iter().map(|ty| ty.name));
    let message = format!("no schema has an entity or a type `{}`", name.text);
    Err(Mistake::at(&name.span, message).suggest(&name.text, known))
}

pub(super) fn type_test(compiler: &Compiler, names: &TypeNames) -> Compiled<TypeTest> {
    let schema = compiler.schema;
    let mut test = TypeTest::default();
    for name in &names.names {
        match declaration(compiler, name)? {
            None => {}
            Some(Declaration::Entity(id)) if names.exactly => {
                test.entities.grow_and_insert(id.index())
            }
            Some(entity @ Declaration::Entity(_)) => {
                test.entities.union_with(&schema.entities_in(entity))
            }
            Some(Declaration::Type(id)) => {
                let bases = match &schema.named_type(id).definition {
                    Definition::Select(select) => {
                        test.entities.union_with(&select.entities);
                        select.types.clone()
                    }
                    _ => vec![id],
                };
                let belongs = |&ty: &_| {
                    let mut chain =
                        schema.alias_chain(ty).take(if names.exactly { 1 } else { usize::MAX });
                    chain.any(|link| bases.contains(&link))
                };
                test.types.extend(schema.types().iter().map(|ty| ty.id).filter(belongs));
            }
        }
    }
    Ok(test)
}
