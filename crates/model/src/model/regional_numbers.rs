//! Numbers written as `12,5` or `1,250.5`. They parse as several, so only the schema can tell.

use super::Health;
use super::binding::RecordClass;
use crate::schema::{Aggregate, Entity, Schema, Type};
use crate::step::{File, Kind, List, Record, Span, Value};

pub(super) struct CommaSearch<'a> {
    pub file: &'a File,
    pub schema: &'a Schema,
    /// The file is known to have such numbers, so `(12,5)` is not taken for two integers.
    pub is_habit: bool,
}

/// Reports the numbers of a file as one fault, and takes the records with commas for damaged.
pub(super) fn report(file: &mut File, schema: &Schema, classes: &mut [RecordClass]) {
    let has_some = file.has_regional_numbers()
        || (classes.iter().zip(file.records()))
            .any(|(class, record)| class.health == Health::Damaged && !record.damaged);
    if !has_some {
        return;
    }
    let search = CommaSearch { file, schema, is_habit: true };
    let mut numbers = Vec::new();
    for (class, record) in classes.iter_mut().zip(file.records()) {
        let entity = class.entity().filter(|_| !record.damaged);
        let found = entity.map(|id| search.in_record(schema.entity(id), record));
        if let Some(found) = found.filter(|found| !found.is_empty()) {
            class.health = Health::Damaged;
            numbers.extend(found);
        }
    }
    file.add_regional_numbers(numbers);
}

impl CommaSearch<'_> {
    /// The numbers with a comma, if they account for all the values that are too many.
    #[inline]
    pub fn in_record(&self, entity: &Entity, record: &Record) -> Vec<Span> {
        let values = self.file.parameters(record);
        let mut numbers = Vec::new();
        let Some(mut surplus) = values.len().checked_sub(entity.attributes.len()) else {
            return numbers;
        };
        if surplus == 0 && !entity.has_list_of_reals {
            return numbers;
        }
        let mut index = 0;
        for attribute in entity.attributes.iter() {
            if surplus > 0
                && let Some(number) = self.number_at(values, index, attribute.ty)
                && let Some(rest) = surplus.checked_sub(self.commas(number))
            {
                numbers.push(number);
                index += surplus - rest;
                surplus = rest;
            } else if let Some(items) = values.get(index).and_then(Value::list) {
                self.in_list(attribute.ty, items, &mut numbers);
            }
            index += 1;
        }
        if surplus == 0 { numbers } else { Vec::new() }
    }

    fn in_list(&self, ty: Type, items: List, numbers: &mut Vec<Span>) {
        let Type::Aggregate(&Aggregate { item, bounds, .. }) = self.schema.underlying(ty) else {
            return;
        };
        if let Type::Aggregate(_) = self.schema.underlying(item) {
            let rows = items.iter().filter_map(Value::list);
            return rows.for_each(|row| self.in_list(item, row, numbers));
        }
        let is_suspect = || self.is_habit || !bounds.admit(items.len()) || self.may_be_pair(items);
        if !self.is_real(item) || !is_suspect() {
            return;
        }
        let (known, mut index, mut count) = (numbers.len(), 0, 0);
        while index < items.len() {
            let number = self.number_at(items, index, item);
            index += 1 + number.map_or(0, |number| self.commas(number));
            count += 1;
            numbers.extend(number);
        }
        if !bounds.admit(count) {
            numbers.truncate(known);
        }
    }

    /// Whether three values are like `(1,250.5,0.)`, which is more likely a 2D point than a 3D one.
    #[inline]
    fn may_be_pair(&self, items: List) -> bool {
        let starts_group =
            |it: Value| it.kind() == Kind::Integer && self.file.grouped_number(it, false).is_some();
        items.len() == 3 && items.iter().any(starts_group)
    }

    /// The number of that type that the value at `index` makes with those after it.
    fn number_at(&self, values: List, index: usize, ty: Type) -> Option<Span> {
        let first = values.get(index)?;
        let with_decimal_comma = || {
            let fraction = values.get(index + 1).filter(|_| first.kind() == Kind::Integer)?;
            self.file.number_with_comma(fraction)
        };
        let number = match self.schema.underlying(ty) {
            Type::Integer => self.file.grouped_number(first, true),
            _ if self.is_real(ty) => {
                self.file.grouped_number(first, false).or_else(with_decimal_comma)
            }
            _ => None,
        };
        number.filter(|&number| self.commas(number) > 0)
    }

    fn commas(&self, number: Span) -> usize {
        self.file.text(number).matches(',').count()
    }

    fn is_real(&self, ty: Type) -> bool {
        matches!(self.schema.underlying(ty), Type::Real | Type::Number)
    }
}
