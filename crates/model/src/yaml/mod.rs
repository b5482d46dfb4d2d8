//! Reads YAML. `serde_yaml` is archived upstream, so this module alone names it.
//!
//! It decides whether a text is sound, but keeps no positions and stops at the first error. Once
//! there is a mistake, a second parser gives the text's [`Marks`]. They say where a path of
//! [`Step`]s leads, and `salvage` finds each [`Flaw`] in them.

mod marks;
mod salvage;

use serde::de::DeserializeOwned;

pub use marks::{Marks, Step};
pub use salvage::{Flaw, Gap};

use crate::words;

#[derive(Debug)]
pub struct Error {
    pub message: String,
    /// Where in the text the trouble is, if the parser knows.
    pub offset: Option<usize>,
}

/// An empty document, or one with only comments, gives the default value.
pub fn parse<T: DeserializeOwned + Default>(text: &str) -> Result<T, Error> {
    let parsed: Option<T> = serde_yaml::from_str(text).map_err(|error| {
        let mut message = error.to_string();
        let location = error.location();
        if let Some(at) = &location {
            let place = format!(" at line {} column {}", at.line(), at.column());
            message = message.replacen(&place, "", 1);
        }
        Error { message, offset: location.map(|at| at.index()) }
    })?;
    Ok(parsed.unwrap_or_default())
}

/// The message and the help for a key or a value that is none of those `known`.
pub(crate) fn unknown_name(what: &str, name: &str, known: &[&str]) -> (String, Option<String>) {
    let help = match words::nearest(name, known.iter().copied()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("use one of: {}", known.join(", ")),
    };
    (format!("unknown {what} `{name}`"), Some(help))
}
