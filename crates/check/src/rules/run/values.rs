//! Finds the values to which the rules of defined types apply, wherever an attribute holds them.

use ifclint_model::Instance;
use ifclint_model::schema::{Definition, Schema, Type};
use ifclint_model::step::{Kind, Value};

use super::judge::Judge;
use crate::rules::program::{Program, Subject};

pub(super) struct ValueChecks {
    schema: &'static Schema,
    /// For each named type, its checks; among them those of the types that it renames.
    checks: Vec<Vec<usize>>,
    /// For each named type, whether it has checks or may hold a value that has.
    reaches: Vec<bool>,
}

/// The attribute that is being searched.
struct ValueSearch<'j, 's, 'm> {
    judge: &'j mut Judge<'s, 'm>,
    owner: Instance<'m>,
    attribute: &'static str,
    /// The checks that it has failed. A list of a million bad indices is one fault.
    failed: Vec<usize>,
}

impl ValueChecks {
    pub fn new(schema: &'static Schema, program: &Program) -> Self {
        let mut checks = vec![Vec::new(); schema.types().len()];
        for (index, check) in program.checks.iter().enumerate() {
            if let Subject::Values(types) = &check.subject {
                types.iter().for_each(|id| checks[id.index()].push(index));
            }
        }
        let mut all = Self { schema, checks, reaches: Vec::new() };
        all.reaches =
            schema.types().iter().map(|ty| all.work_out_reach(Type::Named(ty.id))).collect();
        all
    }

    fn work_out_reach(&self, ty: Type) -> bool {
        match ty {
            Type::Aggregate(aggregate) => self.work_out_reach(aggregate.item),
            Type::Named(id) if !self.checks[id.index()].is_empty() => true,
            Type::Named(id) => match &self.schema.named_type(id).definition {
                Definition::Alias(inner) => self.work_out_reach(*inner),
                Definition::Select(select) => {
                    select.types.iter().any(|&id| self.work_out_reach(Type::Named(id)))
                }
                Definition::Enumeration(_) => false,
            },
            _ => false,
        }
    }

    /// Whether a value of this type may be, or hold, one that has checks.
    pub fn reach(&self, ty: Type) -> bool {
        match ty {
            Type::Aggregate(aggregate) => self.reach(aggregate.item),
            Type::Named(id) => self.reaches[id.index()],
            _ => false,
        }
    }

    pub fn judge<'m>(&self, judge: &mut Judge<'_, 'm>, owner: Instance<'m>, index: usize) {
        let attribute = &owner.entity().attributes[index];
        if let Some(value) = owner.values().get(index) {
            let mut search =
                ValueSearch { judge, owner, attribute: attribute.name, failed: Vec::new() };
            self.search(&mut search, attribute.ty, value, true);
        }
    }

    /// `is_outermost` is false inside a renaming, whose checks have already run.
    fn search<'m>(
        &self,
        search: &mut ValueSearch<'_, '_, 'm>,
        ty: Type,
        value: Value<'m>,
        is_outermost: bool,
    ) {
        match ty {
            _ if matches!(value.kind(), Kind::Unset | Kind::Derived) => {}
            Type::Aggregate(aggregate) if self.reach(ty) => {
                let items = value.list().into_iter().flat_map(|list| list.iter());
                items.for_each(|item| self.search(search, aggregate.item, item, true));
            }
            Type::Named(id) if self.reach(ty) => {
                for &check in self.checks[id.index()].iter().filter(|_| is_outermost) {
                    if !search.failed.contains(&check)
                        && search.judge.value(check, search.owner, search.attribute, value)
                    {
                        search.failed.push(check);
                    }
                }
                match &self.schema.named_type(id).definition {
                    Definition::Alias(inner) => self.search(search, *inner, value, false),
                    Definition::Select(_) => {
                        if let Some((keyword, content)) = value.typed()
                            && let Some(id) = self.schema.find_type(keyword)
                        {
                            self.search(search, Type::Named(id), content, true);
                        }
                    }
                    Definition::Enumeration(_) => {}
                }
            }
            _ => {}
        }
    }
}
