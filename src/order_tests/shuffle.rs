//! Writes a model again with the same meaning, in another order.

use ifclint_model::Model;
use ifclint_model::schema::Type;
use ifclint_model::step::{List, RecordId, Value};
use proptest::strategy::{Just, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

/// Renumbers the instances, and shuffles the records and the items of every set.
pub fn shuffled(model: &Model, random: &mut TestRunner) -> Model {
    let file = model.file();
    let Some(first) = file.records().first() else {
        return Model::parse(file.source().into());
    };
    let numbers = shuffle((1..=file.records().len()).collect(), random);
    let mut writer = ShufflingWriter { model, numbers, random };
    let records = (0..).take(file.records().len()).map(|it| writer.record(RecordId(it))).collect();
    let records = shuffle(records, random).join("\n");
    let head = &file.source()[..file.span(first).range().start];
    Model::parse(format!("{head}{records}\nENDSEC;\nEND-ISO-10303-21;\n").into_bytes())
}

fn shuffle<T: Clone + std::fmt::Debug>(items: Vec<T>, random: &mut TestRunner) -> Vec<T> {
    Just(items).prop_shuffle().new_tree(random).unwrap().current()
}

struct ShufflingWriter<'a> {
    model: &'a Model,
    /// The new number of each record.
    numbers: Vec<usize>,
    random: &'a mut TestRunner,
}

impl ShufflingWriter<'_> {
    fn record(&mut self, id: RecordId) -> String {
        let file = self.model.file();
        let record = &file.records()[id.index()];
        let attributes = self.model.entity_of(id).map_or(&[][..], |entity| &entity.attributes);
        let values = file.parameters(record).iter().enumerate();
        let values: Vec<_> =
            values.map(|(n, value)| self.value(value, attributes.get(n).map(|it| it.ty))).collect();
        format!("#{}={}({});", self.numbers[id.index()], file.keyword(record), values.join(","))
    }

    fn value(&mut self, value: Value, ty: Option<Type>) -> String {
        if let Some(target) = value.reference() {
            format!("#{}", self.numbers[target.index()])
        } else if let Some((keyword, content)) = value.typed() {
            format!("{keyword}({})", self.value(content, None))
        } else if let Some(items) = value.list() {
            self.list(items, ty)
        } else if value.written().starts_with('#') {
            // A reference to nothing must not come to name a record.
            format!("#{}", self.numbers.len() + 1)
        } else {
            value.written().into()
        }
    }

    fn list(&mut self, items: List, ty: Option<Type>) -> String {
        let aggregate = if let Some(Type::Aggregate(it)) = ty { Some(it) } else { None };
        let item_type = aggregate.map(|it| it.item);
        let mut written: Vec<_> = items.iter().map(|item| self.value(item, item_type)).collect();
        if aggregate.is_some_and(|it| !it.ordered) {
            written = shuffle(written, self.random);
        }
        format!("({})", written.join(","))
    }
}
