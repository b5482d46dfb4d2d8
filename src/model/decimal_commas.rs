//! Numbers written as `12,5`. They parse as two, so only the schema can tell.

use super::Health;
use super::binding::RecordClass;
use crate::schema::{Aggregate, Entity, Schema, Type};
use crate::step::{FaultKind, File, Kind, List, Record, Span, Value};

pub(super) struct CommaSearch<'a> {
    pub file: &'a File,
    pub schema: &'a Schema,
    /// The file is known to have decimal commas, so `(12,5)` is not taken for two integers.
    pub is_habit: bool,
}

/// Reports the decimal commas of a file as one fault, and takes their records for damaged.
pub(super) fn report(file: &mut File, schema: &Schema, classes: &mut [RecordClass]) {
    let has_some = file.faults().iter().any(|fault| fault.kind == FaultKind::DecimalComma)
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
    file.add_decimal_commas(numbers);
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
                && self.is_real(attribute.ty)
                && let Some(number) = self.number_at(values, index)
            {
                numbers.push(number);
                surplus -= 1;
                index += 1;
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
        if !self.is_real(item) || (bounds.admit(items.len()) && !self.is_habit) {
            return;
        }
        let (known, mut index) = (numbers.len(), 0);
        while index < items.len() {
            let number = self.number_at(items, index);
            index += if number.is_some() { 2 } else { 1 };
            numbers.extend(number);
        }
        if !bounds.admit(items.len() - (numbers.len() - known)) {
            numbers.truncate(known);
        }
    }

    /// The number that the value at `index` makes with the next.
    fn number_at(&self, values: List, index: usize) -> Option<Span> {
        values.get(index).filter(|whole| whole.kind() == Kind::Integer)?;
        self.file.number_with_comma(values.get(index + 1)?)
    }

    fn is_real(&self, ty: Type) -> bool {
        matches!(self.schema.underlying(ty), Type::Real | Type::Number)
    }
}
