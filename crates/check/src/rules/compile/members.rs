//! Attributes: explicit, inverse and derived. And the fields of records and tables.

use ifclint_model::HEADER_ENTITIES;
use ifclint_model::schema::{Declaration, Entity, EntitySet, Type};

use super::names::{self, is_attribute_name};
use super::scope::Scope;
use super::{Compiled, Compiler, FunctionType, Ty, Typed};
use crate::rules::load::{Entry, Mistake, Origin};
use crate::rules::program::{Expr, Member, Place};
use crate::rules::spec::{self, DerivationSpec};
use crate::rules::syntax::Name;

impl<'r> Compiler<'r> {
    /// The table of where each entity keeps an attribute. A user's rules see the built-in derived
    /// attributes, and their own above those.
    pub(super) fn member_index(&mut self, name: &str, origin: &Origin) -> Compiled<usize> {
        let key = (name.to_owned(), origin.is_built_in);
        if let Some(&index) = self.members.get(&key) {
            return Ok(index);
        }
        let schema = self.schema;
        let mut places: Vec<_> =
            schema.entities().iter().map(|it| stored_place(it, name)).collect();

        let mut derivations = Vec::new();
        for entry in self.set.derivations.get(name).into_iter().flatten() {
            let is_visible = entry.origin.is_built_in || !origin.is_built_in;
            if is_visible && spec::admits(&entry.spec.schemas, schema.release) {
                derivations
                    .extend(self.derivation_subjects(entry)?.into_iter().map(|it| (it, entry)));
            }
        }
        // Subtypes come later in the numbering, so theirs are written last and win.
        derivations.sort_by_key(|(entity, entry)| (!entry.origin.is_built_in, entity.id));
        let mut bodies = Vec::new();
        for (entity, entry) in derivations {
            let (function, is_new) = self.function_index(&entry.spec, FunctionType::default());
            bodies.extend(is_new.then_some((function, entry)));
            let open = places[entity.family()].iter_mut();
            let open = open.filter(|place| matches!(place, Place::Absent | Place::Derived(_)));
            open.for_each(|place| *place = Place::Derived(function as u32));
        }
        // The table is complete before any body is compiled, since a body may use the attribute.
        let index = self.program.members.len();
        self.members.insert(key, index);
        self.program.members.push(Member { name: name.into(), places });
        for (function, Entry { spec, origin }) in bodies {
            let mut scope = Scope::new(self, origin, None, &[&spec.bindings]);
            let compiled =
                scope.subject(&spec.subjects).and_then(|_| scope.text(&spec.value, &Ty::Any));
            let body = compiled.map_err(|mistake| mistake.within(origin))?;
            scope.finish_function(function, &spec.derive, false, body);
        }
        Ok(index)
    }

    fn derivation_subjects(&self, entry: &Entry<DerivationSpec>) -> Compiled<Vec<&'static Entity>> {
        let mut entities = Vec::new();
        for subject in entry.spec.subjects.iter() {
            let name = Name { text: subject.to_string(), span: 0..subject.len() };
            let placed = |it: Mistake| it.in_text(subject, None).within(&entry.origin);
            match names::declaration(self, &name).map_err(placed)? {
                Some(Declaration::Entity(id)) => entities.push(self.schema.entity(id)),
                Some(_) => return Err(placed(Mistake::new("only an entity has attributes"))),
                None => {}
            }
        }
        Ok(entities)
    }

    /// The type of an attribute among some entities, if any of them has it.
    fn member_type(&self, index: usize, entities: impl Iterator<Item = usize>) -> Option<Ty> {
        let schema = self.schema;
        let places = &self.program.members[index].places;
        let mut joined: Option<Ty> = None;
        let mut supertype: Option<&Entity> = None;
        for entity in entities.map(|index| &schema.entities()[index]) {
            let place = places[entity.id.index()];
            let is_stored = matches!(place, Place::Explicit(_) | Place::Inverse(_));
            if is_stored && supertype.is_some_and(|supertype| supertype.includes(entity.id)) {
                continue;
            }
            let ty = match place {
                Place::Absent => continue,
                Place::Derived(function) => self.signatures[function as usize].result.clone(),
                Place::Explicit(at) => Ty::of(schema, entity.attributes[at as usize].ty),
                Place::Inverse(at) => {
                    let inverse = &entity.inverses[at as usize];
                    let source = Ty::of(schema, Type::Entity(inverse.source));
                    if inverse.is_set { Ty::list(source) } else { source }
                }
            };
            supertype = if is_stored { Some(entity) } else { supertype };
            joined = Some(joined.unwrap_or(Ty::Nothing).join(ty));
        }
        joined
    }
}

fn stored_place(entity: &'static Entity, name: &str) -> Place {
    match entity.attribute_index(name) {
        Some(index) if entity.attributes[index].derived => Place::Absent,
        Some(index) => Place::Explicit(index as u32),
        None => {
            let index = entity.inverses.iter().position(|inverse| inverse.name == name);
            index.map_or(Place::Absent, |index| Place::Inverse(index as u32))
        }
    }
}

impl<'r> Scope<'_, 'r> {
    pub(super) fn member(
        &mut self,
        (owner, owner_ty): Typed<'r>,
        name: &Name,
    ) -> Compiled<Typed<'r>> {
        let mut item_ty = owner_ty.clone();
        while let Ty::List(item) = item_ty {
            item_ty = *item;
        }
        let (member, ty) = if is_attribute_name(&name.text) {
            let index = self.compiler.member_index(&name.text, self.origin)?;
            self.spell_attribute(&owner, name)?;
            (Expr::Member(owner.into(), index), self.attribute_type(index, &item_ty, name)?)
        } else {
            if item_ty == Ty::Any {
                self.spell_field(&owner, name)?;
            }
            (Expr::Field(owner.into(), name.text.as_str().into()), self.field_type(&item_ty, name)?)
        };
        // A path through a list gives one flat list.
        Ok((member, if matches!(owner_ty, Ty::List(_)) { Ty::list(ty.item()) } else { ty }))
    }

    fn attribute_type(&self, index: usize, owner: &Ty, name: &Name) -> Compiled<Ty> {
        let has_it = |entity| !matches!(stored_place(entity, &name.text), Place::Absent);
        let is_in_some_schema =
            || self.compiler.some_schema(|schema| schema.entities().iter().any(has_it));
        let ty = match owner {
            Ty::Instance(entities) => self.compiler.member_type(index, entities.ones()),
            Ty::Any | Ty::Nothing => {
                let everywhere = 0..self.compiler.schema.entities().len();
                let ty = self.compiler.member_type(index, everywhere);
                let is_known = || {
                    is_in_some_schema() || self.compiler.set.derivations.contains_key(&name.text)
                };
                ty.or_else(|| is_known().then_some(Ty::Nothing))
            }
            _ => None,
        };
        ty.ok_or_else(|| {
            let release = self.compiler.schema.release;
            let owner_name = self.describe(owner);
            let message = format!("{owner_name} has no attribute `{}` in {release}", name.text);
            let mistake =
                Mistake::at(&name.span, message).suggest(&name.text, self.member_names(owner));
            if is_in_some_schema() {
                return mistake.help("if it is there in other schemas, name those under `schemas`");
            }
            mistake
        })
    }

    fn field_type(&self, owner: &Ty, name: &Name) -> Compiled<Ty> {
        let fields = match owner {
            Ty::Any | Ty::Nothing => return Ok(Ty::Any),
            Ty::Record(fields) => *fields,
            _ => &[],
        };
        match fields.iter().find(|(field, _)| *field == name.text) {
            Some((_, declared)) => Ok(Ty::of_declared(self.compiler.schema, declared, &Ty::Any)),
            None => {
                let message = format!("{} has no field `{}`", self.describe(owner), name.text);
                let known = fields.iter().map(|(field, _)| *field).chain(self.member_names(owner));
                Err(Mistake::at(&name.span, message).suggest(&name.text, known))
            }
        }
    }

    fn describe(&self, ty: &Ty) -> String {
        let first = |entities: &EntitySet| self.compiler.schema.entities().get(entities.minimum()?);
        match ty {
            Ty::Instance(entities) => first(entities).map_or(ty.to_string(), |it| it.name.into()),
            _ => ty.to_string(),
        }
    }

    pub(super) fn member_names(&self, owner: &Ty) -> Vec<&'r str> {
        let entities = self.compiler.schema.entities().iter().filter(|entity| match owner {
            Ty::Instance(entities) => entities.contains(entity.id.index()),
            _ => *owner == Ty::Any,
        });
        let stored = entities.flat_map(|entity| {
            let explicit = entity.attributes.iter().map(|attribute| attribute.name);
            explicit.chain(entity.inverses.iter().map(|inverse| inverse.name))
        });
        stored.chain(self.compiler.set.derivations.keys().map(String::as_str)).collect()
    }
}

/// `header.time_stamp` and its like.
pub(super) fn header_field<'r>(name: &Name) -> Compiled<Typed<'r>> {
    let fields = || HEADER_ENTITIES.iter().flat_map(|(_, fields)| fields.iter());
    match fields().find(|(field, _)| *field == name.text) {
        Some(&(field, true)) => Ok((Expr::HeaderField(field), Ty::list(Ty::Text))),
        Some(&(field, false)) => Ok((Expr::HeaderField(field), Ty::Text)),
        None => Err(Mistake::at(&name.span, format!("the header has no field `{}`", name.text))
            .suggest(&name.text, fields().map(|(field, _)| *field))),
    }
}
