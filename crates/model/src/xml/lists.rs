//! Lists, which may be words, wrappers or instances, and lists of lists, which may be flattened.

use super::draft::DraftValue;
use super::element::{XmlElement, names_a_type};
use super::fault::FaultKind;
use super::reader::{DraftReader, Notation};
use crate::schema::{Aggregate, Declaration, Type};

/// An item, and the numbers in its `pos`: that of its row, and in a list of lists that of its column.
type PositionedItem<'t> = ([Option<usize>; 2], DraftValue<'t>);

fn two_numbers(written: Option<&str>) -> [Option<usize>; 2] {
    let mut words = written.unwrap_or_default().split_ascii_whitespace();
    [(); 2].map(|()| words.next()?.parse().ok())
}

impl<'t> DraftReader<'t> {
    pub fn list(&mut self, element: XmlElement<'t>, aggregate: &Aggregate) -> DraftValue<'t> {
        let (name, item_notation) = (element.name, self.notation(aggregate.item));
        if matches!(item_notation, Notation::Choice(_)) && self.is_an_instance(&element) {
            return DraftValue::List(name, vec![self.value(element, aggregate.item)]);
        }
        self.refuse_attributes(&element);
        match (self.text(&element), item_notation) {
            (Some(DraftValue::Text(written, _)), _) if written.trim_ascii().is_empty() => {
                DraftValue::List(name, Vec::new())
            }
            (Some(text), _) => text,
            (None, Notation::List(row)) => self.rows(&element, aggregate.item, row),
            (None, _) => {
                let items = self
                    .positioned_items(&element, |reader, child| reader.item(child, aggregate.item));
                DraftValue::List(name, items.into_iter().map(|(_, item)| item).collect())
            }
        }
    }

    /// The instances under an inverse attribute.
    pub fn instances(&mut self, element: XmlElement<'t>, ty: Type) -> Vec<DraftValue<'t>> {
        if self.is_an_instance(&element) {
            return vec![self.value(element, ty)];
        }
        let items = self.positioned_items(&element, |reader, child| reader.item(child, ty));
        items.into_iter().map(|(_, item)| item).collect()
    }

    /// Whether the element of a list is its one item, and not a wrapper of its items.
    fn is_an_instance(&self, element: &XmlElement) -> bool {
        let is_entity = matches!(self.declaration(element), Some(Declaration::Entity(_)));
        match self.cursor.peek(element) {
            _ if element.reference.is_some() => true,
            Some(child) if names_a_type(child) => false,
            child => child.is_some() || is_entity || !element.values.is_empty(),
        }
    }

    /// The children in the order that their `pos` gives, if each has one.
    fn positioned_items(
        &mut self,
        parent: &XmlElement<'t>,
        mut read: impl FnMut(&mut Self, XmlElement<'t>) -> DraftValue<'t>,
    ) -> Vec<PositionedItem<'t>> {
        let mut items = Vec::new();
        while let Some(child) = self.cursor.child(parent) {
            items.push((two_numbers(child.pos), read(self, child)));
        }
        if items.iter().all(|([row, _], _)| row.is_some()) {
            items.sort_by_key(|(pos, _)| *pos);
        }
        items
    }

    /// A list of lists. Its children are either the rows, or the cells of all rows in one flat
    /// list, which is cut by their `pos` or else by the length of a row.
    fn rows(
        &mut self,
        element: &XmlElement<'t>,
        row_type: Type,
        row: &Aggregate,
    ) -> DraftValue<'t> {
        let mut is_flat = false;
        let items = self.positioned_items(element, |reader, child| {
            let is_row = match reader.declaration(&child) {
                Some(Declaration::Entity(_)) => false,
                Some(Declaration::Type(id)) => {
                    matches!(reader.notation(Type::Named(id)), Notation::List(_))
                }
                None => child.name.starts_with("Seq-") || reader.cursor.peek(&child).is_some(),
            };
            is_flat |= !is_row;
            if is_row { reader.value(child, row_type) } else { reader.item(child, row.item) }
        });
        let [_, stated_length] = two_numbers(element.array_size);
        let length = stated_length.or(row.bounds.exact()).filter(|&length| length > 0);
        let has_places = items.iter().all(|([_, column], _)| column.is_some());
        if is_flat && !has_places && length.is_none() {
            self.flaw(FaultKind::UnknownRows, element.name);
            is_flat = false;
        }
        let mut rows = Vec::new();
        let mut previous_row = None;
        for (index, ([place, _], item)) in items.into_iter().enumerate() {
            let row_number = if has_places { place } else { length.map(|length| index / length) };
            match rows.last_mut() {
                _ if !is_flat => rows.push(item),
                Some(DraftValue::List(_, cells)) if row_number == previous_row => cells.push(item),
                _ => rows.push(DraftValue::List(item.origin(), vec![item])),
            }
            previous_row = row_number;
        }
        DraftValue::List(element.name, rows)
    }
}
