//! The text that a rule set was made from, by which a report can identify it.

use std::collections::BTreeSet;

use super::{ByName, Origin, RuleSet};

impl RuleSet {
    /// It depends neither on where a user's files lie nor on their line ends.
    pub fn source(&self) -> String {
        fn origins<T>(entries: &ByName<T>) -> impl Iterator<Item = &Origin> {
            entries.values().flatten().map(|entry| &entry.origin)
        }
        let rules = self.rules.iter().map(|rule| &rule.origin);
        let shared = origins(&self.definitions).chain(origins(&self.derivations));
        let mut texts =
            BTreeSet::from_iter(rules.chain(shared).map(|origin| &*origin.document.text));
        if self.rules.iter().any(|rule| rule.is_built_in()) {
            texts.extend(self.embedded.texts());
        }
        let tables = self.tables.values().flatten().filter(|table| !table.origin.is_built_in);
        let rows: Vec<_> = tables.map(|table| table.spec.rows().to_string()).collect();
        texts.extend(rows.iter().map(String::as_str));
        Vec::from_iter(texts).join("\0").replace('\r', "")
    }
}
