//! Spells drafts as ISO 10303-21, and marks what each part was made of.
//!
//! Every span after this module lies in the text that is written here, and a [`Mark`] leads from
//! it back to the XML. So each fault needs a token there: its value, or else an empty comment.

use std::fmt::Write;

use super::draft::{DraftFile, DraftInstance, DraftValue};
use super::fault::{Fault, FaultKind, XmlFlaw};
use super::frame::HEADER_FIELDS;
use super::text::{TextContext, unescape};
use super::{blame, scalars};
use crate::schema::{Aggregate, Attribute, Schema, Type};
use crate::step::{Mark, RecordId, Span, Transcript};

/// `step` takes a bare word for a value that cannot be read.
const BROKEN: &str = "UNREADABLE";
/// It gives a fault that is in no value a place among the records.
const PLACEHOLDER: &str = "/**/";
const TEXT: Type = Type::Text { width: crate::schema::Bounds { min: 0, max: None } };

/// The records' text, the transcript without the XML's text, and the faults.
pub(super) fn write(
    mut document: DraftFile,
    identifier: Option<&str>,
) -> (String, Transcript, Vec<Fault>) {
    let mut flaws = blame::assign(&mut document).into_iter().peekable();
    let DraftFile { text, schema, header, drafts, is_cut_off, .. } = document;
    let (numbers, unused_number) = record_numbers(&drafts);
    let mut writer = RecordWriter {
        text,
        schema,
        numbers,
        unused_number,
        is_cut_off,
        out: String::new(),
        marks: Vec::new(),
        faults: Vec::new(),
        habits: Vec::new(),
    };
    writer.header(header, identifier);
    let mut damaged = Vec::new();
    for (index, draft) in drafts.into_iter().enumerate() {
        damaged.extend(draft.is_damaged.then_some(RecordId(index as u32)));
        let own = std::iter::from_fn(|| flaws.next_if(|(owner, _)| *owner == index));
        writer.record(index, &draft, own.map(|(_, flaw)| flaw));
    }
    flaws.for_each(|(_, flaw)| writer.fault(flaw, PLACEHOLDER));
    writer.out += "ENDSEC;\nEND-ISO-10303-21;\n";
    let transcript =
        Transcript { marks: writer.marks, damaged, is_cut_off, ..Transcript::default() };
    (writer.out, transcript, writer.faults)
}

/// The number of each draft, and one that none has. An id such as `i57` gives its own.
fn record_numbers(drafts: &[DraftInstance]) -> (Vec<u64>, u64) {
    /// A longer id is not used, so that the numbers given out after the highest cannot overflow.
    const MOST_DIGITS: usize = 15;
    let own = |draft: &DraftInstance| {
        let digits = draft.id?.strip_prefix('i').filter(|digits| digits.len() <= MOST_DIGITS)?;
        digits.parse::<u64>().ok().filter(|_| !digits.starts_with(['0', '+']))
    };
    let mut last = drafts.iter().filter_map(own).max().unwrap_or(0);
    let mut next = || {
        last += 1;
        last
    };
    (drafts.iter().map(|draft| own(draft).unwrap_or_else(&mut next)).collect(), next())
}

struct RecordWriter<'t> {
    text: &'t str,
    schema: &'static Schema,
    numbers: Vec<u64>,
    /// A reference to an unknown id gets this, and so dangles.
    unused_number: u64,
    is_cut_off: bool,
    out: String,
    marks: Vec<Mark>,
    faults: Vec<Fault>,
    /// The index in `faults` of the first of each habit.
    habits: Vec<usize>,
}

impl<'t> RecordWriter<'t> {
    /// Marks all that `write` appends as made of `origin`.
    fn marked(&mut self, origin: &str, write: impl FnOnce(&mut Self)) -> Span {
        let (index, start) = (self.marks.len(), self.out.len());
        self.marks.push(Mark { span: Span::default(), origin: Span::of_part(self.text, origin) });
        write(self);
        self.marks[index].span = Span::new(start, self.out.len());
        self.marks[index].span
    }

    /// Appends `token` as the place of a fault.
    fn fault(&mut self, (kind, part): XmlFlaw, token: &str) {
        let span = self.marked(part, |writer| writer.out += token);
        let is_alike = |&&first: &&usize| {
            std::mem::discriminant(&self.faults[first].kind) == std::mem::discriminant(&kind)
        };
        match self.habits.iter().find(is_alike) {
            Some(&first) => self.faults[first].count += 1,
            None => {
                self.habits.extend(kind.is_habit().then_some(self.faults.len()));
                self.faults.push(Fault { kind, span, count: 1 });
            }
        }
    }

    /// Every field is optional in XML. `documentation` is free text, so it is the description only
    /// where it names a view.
    fn header(&mut self, fields: [Option<&'t str>; HEADER_FIELDS.len()], identifier: Option<&str>) {
        let [
            name,
            time_stamp,
            author,
            organization,
            preprocessor,
            system,
            authorization,
            description,
        ] = fields.map(|field| field.map(str::trim_ascii).filter(|text| !text.is_empty()));
        let text = |field: Option<&'t str>| Some(DraftValue::Text(field?, TextContext::Content));
        let list = |field: Option<&'t str>| Some(DraftValue::List(field?, vec![text(field)?]));
        let view = description.filter(|description| description.contains("ViewDefinition"));
        let parts = [
            ("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(", list(view), "$"),
            (",'2;1');\nFILE_NAME(", text(name), "$"),
            (",", text(time_stamp), "$"),
            (",", list(author), "('')"),
            (",", list(organization), "('')"),
            (",", text(preprocessor), "$"),
            (",", text(system), "$"),
            (",", text(authorization), "''"),
        ];
        for (before, value, if_absent) in parts {
            self.out += before;
            match value {
                Some(value) => self.value(TEXT, &value),
                None => self.out += if_absent,
            }
        }
        self.out += ");\nFILE_SCHEMA((";
        identifier.iter().for_each(|identifier| scalars::push_text(&mut self.out, identifier));
        self.out += "));\nENDSEC;\nDATA;\n";
    }

    fn record(
        &mut self,
        index: usize,
        draft: &DraftInstance<'t>,
        flaws: impl Iterator<Item = XmlFlaw<'t>>,
    ) {
        self.marked(draft.name, |writer| {
            match draft.id {
                Some(id) => drop(writer.marked(id, |writer| writer.reference(Some(index)))),
                None => writer.reference(Some(index)),
            }
            writer.out.push('=');
            match draft.entity {
                Some(entity) => writer.capitals(entity.name),
                None => scalars::push_keyword(&mut writer.out, draft.name),
            }
            writer.out.push('(');
            flaws.for_each(|flaw| writer.fault(flaw, PLACEHOLDER));
            let attributes = draft.entity.map_or(&[][..], |entity| &entity.attributes);
            for (index, attribute) in attributes.iter().enumerate() {
                let field = draft.fields.iter().find(|(own, _)| *own == index);
                writer.attribute(attribute, field.map(|(_, value)| value), draft.has_unknown_name);
                writer.out.push(',');
            }
            for stray in &draft.strays {
                writer.value(TEXT, stray);
                writer.out.push(',');
            }
            writer.close_list();
        });
        self.out += ";\n";
    }

    fn attribute(
        &mut self,
        attribute: &Attribute,
        value: Option<&DraftValue<'t>>,
        may_be_misnamed: bool,
    ) {
        let least_items = match self.schema.underlying(attribute.ty) {
            Type::Aggregate(list) => Some(list.bounds.min),
            _ => None,
        };
        let value = value.filter(|value| match value {
            DraftValue::Unset(_) => !attribute.derived,
            // The XSD allows this for an optional list.
            DraftValue::Text("", TextContext::Attribute) => {
                !(attribute.optional && least_items.is_some())
            }
            _ => true,
        });
        match value {
            Some(value) => self.value(attribute.ty, value),
            None if attribute.derived => self.out.push('*'),
            None if !attribute.optional && (may_be_misnamed || self.is_cut_off) => {
                self.out += BROKEN
            }
            // Writers leave an empty list out.
            None if !attribute.optional && least_items == Some(0) => self.out += "()",
            None => self.out.push('$'),
        }
    }

    fn value(&mut self, ty: Type, value: &DraftValue<'t>) {
        let ty = self.schema.underlying(ty);
        self.marked(value.origin(), |writer| match value {
            DraftValue::Unset(_) => writer.out.push('$'),
            DraftValue::Broken(_) => writer.out += BROKEN,
            DraftValue::Reference(_) => writer.reference(None),
            DraftValue::Instance(index, _) => writer.reference(Some(*index)),
            DraftValue::Text(written, place) => writer.text(ty, written, *place),
            DraftValue::Typed(name, id, content) => {
                match id {
                    Some(id) => writer.capitals(writer.schema.named_type(*id).name),
                    None => scalars::push_keyword(&mut writer.out, name),
                }
                writer.out.push('(');
                writer.value(id.map_or(TEXT, Type::Named), content);
                writer.out.push(')');
            }
            DraftValue::List(_, items) => {
                let item_type =
                    if let Type::Aggregate(aggregate) = ty { aggregate.item } else { ty };
                writer.out.push('(');
                for item in items {
                    writer.value(item_type, item);
                    writer.out.push(',');
                }
                writer.close_list();
            }
        });
    }

    /// A value that cannot be read is broken as a whole, so that no rule judges the rest of it.
    fn text(&mut self, ty: Type, written: &'t str, place: TextContext) {
        let start = self.out.len();
        let spelt = unescape(written, place).and_then(|text| {
            // After unescaping, a word may not occur in the file. The whole text then stands for
            // it.
            let origin =
                |word: &str| written.find(word).map_or(written, |at| &written[at..at + word.len()]);
            let spelt = match ty {
                Type::Aggregate(aggregate) => self.words(aggregate, &text),
                _ => scalars::push(&mut self.out, self.schema, ty, &text)
                    .map_err(|kind| (kind, text.trim_ascii())),
            };
            spelt.map_err(|(kind, word)| (kind, origin(word)))
        });
        match spelt {
            Ok(remark) => remark.into_iter().for_each(|kind| self.remark((kind, written), start)),
            Err(flaw) => {
                self.out.truncate(start);
                self.fault(flaw, BROKEN);
            }
        }
    }

    /// Makes the value that starts at `start` the place of a fault.
    fn remark(&mut self, flaw: XmlFlaw, start: usize) {
        let value = self.out.split_off(start);
        self.fault(flaw, &value);
    }

    /// A list whose items are parted by blanks. A list of lists is flattened, and its rows are cut
    /// to the length that the schema gives. Where it gives none, they cannot be told apart.
    fn words<'w>(
        &mut self,
        list: &Aggregate,
        text: &'w str,
    ) -> Result<Option<FaultKind>, XmlFlaw<'w>> {
        let (item, row_length) = match self.schema.underlying(list.item) {
            Type::Aggregate(row) => {
                (self.schema.underlying(row.item), Some(row.bounds.exact().unwrap_or(usize::MAX)))
            }
            item => (item, None),
        };
        let mut remark = None;
        let mut words = text.split_ascii_whitespace().peekable();
        self.out.push('(');
        while words.peek().is_some() {
            self.out.extend(row_length.map(|_| '('));
            for word in words.by_ref().take(row_length.unwrap_or(usize::MAX)) {
                remark = remark.or(scalars::push(&mut self.out, self.schema, item, word)
                    .map_err(|kind| (kind, word))?);
                self.out.push(',');
            }
            if row_length.is_some() {
                self.close_list();
                self.out.push(',');
            }
        }
        self.close_list();
        Ok(remark)
    }

    fn reference(&mut self, index: Option<usize>) {
        let _ =
            write!(self.out, "#{}", index.map_or(self.unused_number, |index| self.numbers[index]));
    }

    fn capitals(&mut self, name: &str) {
        let start = self.out.len();
        self.out += name;
        self.out[start..].make_ascii_uppercase();
    }

    /// Ends a list, each of whose items was followed by a comma.
    fn close_list(&mut self) {
        if self.out.ends_with(',') {
            self.out.pop();
        }
        self.out.push(')');
    }
}
