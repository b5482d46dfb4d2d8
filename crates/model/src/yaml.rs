//! Reads YAML. `serde_yaml` is archived upstream, so this module alone names it.

use serde::de::DeserializeOwned;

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
