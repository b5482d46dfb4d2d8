//! A fix as data: what is to be written where.

use std::sync::Arc;

use ifclint_model::content::Hash;
use ifclint_model::step::{Literal, RecordId, Span, Value};
use ifclint_model::{Message, Model};

/// All that one fix does, or why that could not be worked out.
pub type Edits = Result<Arc<[Edit]>, Message>;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Write(Splice),
    /// Wherever `user` refers to `target`. In a list, any number of items can take its place.
    Replace {
        user: RecordId,
        target: RecordId,
        new: Arc<[Content]>,
    },
    Add(Arc<NewRecord>),
    Remove(RecordId),
    /// Of the whole file, to plain text.
    Recode,
}

/// Values in place of a stretch of the file.
#[derive(Clone, Debug, PartialEq)]
pub struct Splice {
    pub span: Span,
    /// What the stretch refers to.
    pub old: Vec<RecordId>,
    pub new: Arc<[Content]>,
}

impl Splice {
    pub fn of_value(value: Value, new: Content) -> Self {
        let mut old = Vec::new();
        value.for_each_reference(&mut |record| old.push(record));
        Self { span: value.span(), old, new: [new].into() }
    }

    /// In place of text that refers to nothing.
    pub fn of_text(span: Span, new: Content) -> Self {
        Self { span, old: Vec::new(), new: [new].into() }
    }
}

/// A value that may refer to records which have no number yet.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// It refers to nothing.
    Plain(Literal),
    Record(RecordId),
    /// It is written once, however many share it.
    New(Arc<NewRecord>),
    List(Vec<Content>),
    Typed(&'static str, Box<Content>),
    /// A GlobalId that no other has, derived from this.
    GlobalId(Hash),
}

#[derive(Clone, Debug, PartialEq)]
pub struct NewRecord {
    pub entity: &'static str,
    pub values: Vec<Content>,
    /// The record that it is a copy of.
    pub original: Option<RecordId>,
}

impl NewRecord {
    pub fn of(entity: &'static str, values: Vec<Content>) -> Arc<Self> {
        Arc::new(Self { entity, values, original: None })
    }
}

impl Content {
    pub fn copied(model: &Model, value: Value) -> Self {
        let typed = || {
            let (keyword, content) = value.typed()?;
            let name = model.schema().named_type(model.schema().find_type(keyword)?).name;
            Some(Self::Typed(name, Self::copied(model, content).into()))
        };
        let list = || Some(value.list()?.iter().map(|item| Self::copied(model, item)).collect());
        (value.reference().map(Self::Record).or_else(|| list().map(Self::List)).or_else(typed))
            .unwrap_or_else(|| Self::Plain(value.into()))
    }

    pub(super) fn record(&self) -> Option<RecordId> {
        if let Self::Record(record) = self { Some(*record) } else { None }
    }

    /// Calls `visit` with itself and all that is within it, in new records too.
    pub(super) fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        match self {
            Self::New(record) => record.values.iter().for_each(|value| value.walk(visit)),
            Self::List(items) => items.iter().for_each(|item| item.walk(visit)),
            Self::Typed(_, content) => content.walk(visit),
            Self::Plain(_) | Self::Record(_) | Self::GlobalId(_) => {}
        }
    }
}
