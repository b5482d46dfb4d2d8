//! The one place where a message becomes words.

use ifclint_model::message::Value;
use ifclint_model::{Instance, Message, words};

/// It may quote a model, so escape it for wherever it goes.
#[expect(clippy::disallowed_methods, reason = "all others call this")]
pub fn say(message: &Message) -> String {
    message.in_english()
}

/// Safe for a terminal, and on one line.
pub fn say_printably(message: &Message) -> String {
    words::printable(&say(message)).into()
}

/// `IfcColumn "C-12" (#80)`
pub fn mention(instance: Instance) -> String {
    say(&Value::from(instance).into())
}
