//! One record, readable or not: what it is called, and where it stands.

use ifclint_model::message::Value;
use ifclint_model::step::{Record, RecordId};
use ifclint_model::{Health, Instance, Message, Model, message};

#[derive(Clone, Copy)]
pub struct Entry<'m> {
    pub model: &'m Model,
    pub id: RecordId,
}

impl<'m> From<Instance<'m>> for Entry<'m> {
    fn from(instance: Instance<'m>) -> Self {
        Self { model: instance.model(), id: instance.id() }
    }
}

impl From<Entry<'_>> for Value {
    fn from(entry: Entry) -> Self {
        entry.mention()
    }
}

impl<'m> Entry<'m> {
    /// Another record of the same model.
    pub fn at(self, id: RecordId) -> Self {
        Self { id, ..self }
    }

    pub fn instance(self) -> Option<Instance<'m>> {
        self.model.instance(self.id)
    }

    fn record(self) -> &'m Record {
        &self.model.file().records()[self.id.index()]
    }

    pub fn number(self) -> u64 {
        self.model.step_name(self.id)
    }

    /// `#57`, or the id of ifcXML, which a record need not have.
    pub fn written_id(self) -> Option<String> {
        self.model.file().shown_name(self.record())
    }

    /// Its keyword, if the schema has no such entity.
    pub fn entity_name(self) -> &'m str {
        let keyword = || self.model.file().keyword(self.record());
        self.model.entity_of(self.id).map_or_else(keyword, |entity| entity.name)
    }

    pub fn line(self) -> u32 {
        let file = self.model.file();
        file.position(file.span(self.record())).line
    }

    /// As the user's file has it.
    pub fn written(self) -> &'m str {
        let file = self.model.file();
        file.shown_text(file.span(self.record()))
    }

    /// Why its attributes cannot all be told by name.
    pub fn trouble(self) -> Option<Message> {
        let (entity, schema) = (Value::clipped(self.entity_name()), self.model.release());
        Some(match self.model.health(self.id) {
            Health::Sound => return None,
            Health::Miscounted | Health::Shifted => {
                let count = self.model.file().parameters(self.record()).len();
                let wanted = self.model.entity_of(self.id).map_or(0, |it| it.attributes.len());
                message!(
                    "it has {count:# value|# values}, but {entity} has {wanted} in {schema}",
                    count,
                    entity,
                    wanted,
                    schema
                )
            }
            Health::UnknownEntity if !self.entity_name().is_empty() => {
                message!("{schema} has no entity {entity}", schema, entity)
            }
            Health::UnknownEntity | Health::Damaged => message!("it cannot be read"),
        })
    }

    /// `IfcColumn "C-12" (#80)`
    pub fn mention(self) -> Value {
        if let Some(instance) = self.instance() {
            return instance.into();
        }
        let by_line = || message!("at line {line}", line = self.line()).into();
        let label = self.written_id().map_or_else(by_line, Value::from);
        match self.entity_name() {
            "" => message!("{label} (unreadable)", label).into(),
            entity => {
                let entity = Value::clipped(entity);
                message!("{entity} {label} (unreadable)", entity, label).into()
            }
        }
    }
}
