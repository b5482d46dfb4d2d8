//! The title, the author and the other fields that describe a file. None bears on a verdict.

use std::sync::LazyLock;

use ifclint_model::words::quoted;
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
            self.flaws.add(CLEAR, tag_span(root), "<ids> has no <info>", "Add one with a <title>.");
            return None;
        };
        let fields = self.children(info, ContentModel::ordered(&[], FIELDS).lenient());
        self.check_each_is_single(&fields);
        fields.iter().for_each(|&field| self.check_field(field));
        let Some(&title) = fields.iter().find(|field| tag(**field) == "title") else {
            self.flaws.add(CLEAR, tag_span(info), "<info> has no <title>", "Add one.");
            return None;
        };
        Some(text_of(title).trim().to_owned()).filter(|title| !title.is_empty())
    }

    fn check_field(&mut self, field: Node) {
        self.children(field, ContentModel::ordered(&[], &[]).lenient());
        let text = text_of(field);
        let wanted = match tag(field) {
            "author" if !is_address(&text) => "an e-mail address",
            "date" if !BaseType::Date.admits(&text) => "a date such as 2026-12-31",
            _ => return,
        };
        let message = format!("the {} {} is not {wanted}", tag(field), quoted(&text));
        let help = "Correct it, or leave it out.";
        self.flaws.add((Topic::Value, Gravity::Clear), tag_span(field), message, help);
    }
}

fn is_address(text: &str) -> bool {
    static ADDRESS: LazyLock<Option<XsdPattern>> =
        LazyLock::new(|| XsdPattern::new(r"[^@]+@[^.]+\..+").ok());
    ADDRESS.as_ref().is_some_and(|address| address.is_match(text))
}
