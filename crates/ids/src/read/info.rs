//! The title, the author and the other fields that describe a file. None bears on a verdict.

use std::sync::LazyLock;

use ifclint_model::message;
use ifclint_model::message::Value;
use roxmltree::Node;

use super::elements::{ContentModel, tag, tag_span, text_of};
use super::{CLEAR, IdsReader};
use crate::flaw::{Gravity, Topic};
use crate::literal::BaseType;
use crate::pattern::XsdPattern;

const FIELDS: &[&str] =
    &["title", "copyright", "version", "description", "author", "date", "purpose", "milestone"];

impl IdsReader<'_> {
    /// Gives the title.
    pub(super) fn info(&mut self, root: Node, parts: &[Node]) -> Option<String> {
        let Some(&info) = parts.iter().find(|part| tag(**part) == "info") else {
            let message = message!("<ids> has no <info>");
            let help = message!("Add one with a <title>.");
            self.flaws.add(CLEAR, tag_span(root), message, help);
            return None;
        };
        let fields = self.children(info, ContentModel::ordered(&[], FIELDS).lenient());
        self.check_each_is_single(&fields);
        fields.iter().for_each(|&field| self.check_field(field));
        let Some(&title) = fields.iter().find(|field| tag(**field) == "title") else {
            let message = message!("<info> has no <title>");
            let help = message!("Add one.");
            self.flaws.add(CLEAR, tag_span(info), message, help);
            return None;
        };
        Some(text_of(title).trim().to_owned()).filter(|title| !title.is_empty())
    }

    fn check_field(&mut self, field: Node) {
        self.children(field, ContentModel::ordered(&[], &[]).lenient());
        let text = text_of(field);
        let quoted = Value::quoted(&text);
        let message = match tag(field) {
            "author" if !is_address(&text) => {
                message!("the author {quoted} is not an e-mail address", quoted)
            }
            "date" if !BaseType::Date.admits(&text) => {
                message!("the date {quoted} is not a date such as 2026-12-31", quoted)
            }
            _ => return,
        };
        let help = message!("Correct it, or leave it out.");
        self.flaws.add((Topic::Value, Gravity::Clear), tag_span(field), message, help);
    }
}

fn is_address(text: &str) -> bool {
    static ADDRESS: LazyLock<Option<XsdPattern>> =
        LazyLock::new(|| XsdPattern::new(r"[^@]+@[^.]+\..+").ok());
    ADDRESS.as_ref().is_some_and(|address| address.is_match(text))
}
