//! What ifclint has to say, as data: a template and typed values.
//!
//! [`message!`](crate::message!) makes a [`Message`]. It has no `Display`, since only a report may
//! turn it into words, with `ifclint_report::say`. Everything else compares, groups and stores the
//! message itself, or the facts that it was made of.
//!
//! A template is what a translator gets, so it is a whole sentence, clause or noun phrase, and never
//! a piece that only English can finish. It has two kinds of placeholder:
//!
//! | Placeholder | Gives |
//! |---|---|
//! | `{name}` | The [`Value`] |
//! | `{name:# wall\|# walls}` | The first form for one and the second otherwise, by a count or a list's length. `#` is the value |

mod english;
mod template;
#[cfg(test)]
mod tests;
mod value;

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use smol_str::SmolStr;
pub use template::escaped;
#[doc(hidden)]
pub use template::has_placeholders;
pub use value::{Joint, Value};

/// Two are equal if they say the same of the same values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message {
    template: SmolStr,
    /// In the order in which the template first names them.
    values: Option<Arc<[Value]>>,
}

/// `message!("{entity} has {count:# value|# values}", entity = entity.name, count)`
///
/// The values stand in the order of their placeholders, or it does not compile.
#[macro_export]
macro_rules! message {
    ($template:literal $(,)?) => {{
        const _: () = assert!($crate::message::has_placeholders($template, &[]), "a value is missing");
        $crate::Message::fixed($template)
    }};
    ($template:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {{
        const _: () = assert!(
            $crate::message::has_placeholders($template, &[$(stringify!($name)),+]),
            "the values must be those of the placeholders, in their order"
        );
        let values = [$($crate::message::Value::from($crate::message!(@value $name $($value)?))),+];
        $crate::Message::fixed($template).with(values)
    }};
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

impl Message {
    #[doc(hidden)]
    pub const fn fixed(template: &'static str) -> Self {
        Self { template: SmolStr::new_static(template), values: None }
    }

    /// A template that is known only at run time, such as a rule's. Its clones share the text.
    pub fn of_template(template: &str) -> Self {
        Self { template: template.into(), values: None }
    }

    /// The same for a text without placeholders, in which a brace is a brace.
    pub fn of_text(text: &str) -> Self {
        Self::of_template(&escaped(text))
    }

    /// Text that is not ours to translate, such as a user's own.
    pub fn verbatim(text: &str) -> Self {
        if text.is_empty() { Self::default() } else { Value::from(text).into() }
    }

    /// The same template with these values.
    pub fn with(
        &self,
        values: impl IntoIterator<Item = Value, IntoIter: ExactSizeIterator>,
    ) -> Self {
        let values = Some(values.into_iter()).filter(|values| values.len() > 0);
        Self { template: self.template.clone(), values: values.map(Iterator::collect) }
    }

    /// For storing, since the numbers would mislead after the next export.
    pub fn without_instance_numbers(&self) -> Self {
        self.changed(&Value::without_instance_number)
    }

    /// With `value` for each [`Value::Blank`].
    pub fn filled(&self, value: &Value) -> Self {
        match value {
            Value::Blank => self.clone(),
            _ => self.changed(&|own| matches!(own, Value::Blank).then(|| value.clone())),
        }
    }

    fn changed(&self, change: &impl Fn(&Value) -> Option<Value>) -> Self {
        self.with(self.values.as_deref().unwrap_or_default().iter().map(|it| it.changed(change)))
    }

    /// Whether it has nothing to say, as the default one.
    pub fn is_empty(&self) -> bool {
        self.template.is_empty()
    }
}

/// A template's length tells it apart well enough, and each finding is hashed.
impl Hash for Message {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.template.len(), &self.values).hash(state);
    }
}
