mod built_in;
mod evaluation;
mod mistakes;
mod warnings;
mod wording;

use std::path::Path;

use super::RuleSet;
use crate::document::Document;

/// A user's rule file alone, or its mistake with the line.
fn load(yaml: &str) -> Result<RuleSet, String> {
    let mut set = RuleSet::default();
    let document = Document { name: "rules.yaml".into(), text: yaml.into() };
    let loaded = set.add_document(document, "", Path::new("")).and_then(|()| set.validate(false));
    loaded.map(|()| set).map_err(|error| error.with_place())
}
