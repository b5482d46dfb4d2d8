//! Which attributes and children an element may have, and getting at them.

use std::ops::Range;

use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::step::Span;
use ifclint_model::words::{self, clip};
use roxmltree::Node;
use rustc_hash::FxHashSet;

use super::{CLEAR, IdsReader, OPEN};
use crate::constraint::SpannedText;
use crate::flaw::suggestion;

/// Attributes that only inform, so that a misspelt one changes no verdict.
const REMARKS: [&str; 6] =
    ["name", "identifier", "description", "instructions", "uri", "ifcVersion"];

/// What an element may have.
#[derive(Clone, Copy)]
pub(super) struct ContentModel<'a> {
    pub attributes: &'a [&'a str],
    pub children: &'a [&'a str],
    pub is_ordered: bool,
    /// Nothing in it bears on a verdict, so no flaw in it leaves the meaning open.
    pub is_lenient: bool,
}

impl<'a> ContentModel<'a> {
    pub fn ordered(attributes: &'a [&'a str], children: &'a [&'a str]) -> Self {
        Self { attributes, children, is_ordered: true, is_lenient: false }
    }

    pub fn unordered(attributes: &'a [&'a str], children: &'a [&'a str]) -> Self {
        Self { is_ordered: false, ..Self::ordered(attributes, children) }
    }

    pub fn lenient(self) -> Self {
        Self { is_lenient: true, ..self }
    }
}

pub(super) fn span(range: Range<usize>) -> Span {
    Span::new(range.start, range.end)
}

/// Without its namespace, which real files often get wrong.
pub(super) fn tag<'a>(node: Node<'_, 'a>) -> &'a str {
    node.tag_name().name()
}

/// Of the name in its opening tag.
pub(super) fn tag_span(node: Node) -> Span {
    let start = node.range().start + "<".len();
    let rest = &node.document().input_text()[start..];
    let length = rest.find(|next: char| next.is_whitespace() || matches!(next, '>' | '/'));
    Span::new(start, start + length.unwrap_or(0))
}

/// All of it, though a comment may stand in the middle.
pub(super) fn text_of(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|part| part.text()).collect()
}

pub(super) fn attribute(node: Node, name: &str) -> Option<SpannedText> {
    let found = node.attributes().find(|attribute| attribute.name() == name)?;
    Some(SpannedText { text: found.value().into(), span: span(found.range()) })
}

/// An attribute that is there for people, unless it is blank.
pub(super) fn prose(node: Node, name: &str) -> Option<String> {
    Some(attribute(node, name)?.text.trim().to_owned()).filter(|text| !text.is_empty())
}

impl IdsReader<'_> {
    /// The children that the content model allows. All else is a flaw.
    pub(super) fn children<'a, 'i>(
        &mut self,
        node: Node<'a, 'i>,
        allowed: ContentModel,
    ) -> Vec<Node<'a, 'i>> {
        self.check_own_content(node, allowed);
        let parent = tag(node);
        let (mut known, mut furthest) = (Vec::new(), 0);
        for child in node.children().filter(Node::is_element) {
            let name = clip(tag(child));
            let Some(rank) = allowed.children.iter().position(|&it| it == name) else {
                let general_help = match allowed.children {
                    [] => message!("Remove it."),
                    tags => message!("Use {names}.", names = Value::any_of(tags.iter())),
                };
                let help = suggestion(&name, allowed.children.iter().copied(), general_help);
                let kind = if allowed.is_lenient { CLEAR } else { OPEN };
                let message = message!("<{parent}> cannot hold <{name}>", parent, name);
                self.flaws.add(kind, tag_span(child), message, help);
                continue;
            };
            if allowed.is_ordered && rank < furthest {
                let later = allowed.children[furthest];
                let message = message!("<{name}> must come before <{later}>", name, later);
                let help = message!("Other programs refuse this order.");
                self.flaws.add(CLEAR, tag_span(child), message, help);
            }
            self.check_namespace(child);
            furthest = furthest.max(rank);
            known.push(child);
        }
        known
    }

    /// Its attributes and its text.
    pub(super) fn check_own_content(&mut self, node: Node, allowed: ContentModel) {
        self.check_attributes(node, allowed);
        self.check_qualified_attributes(node);
        let text = text_of(node);
        if !allowed.children.is_empty() && !text.trim_ascii().is_empty() {
            // Such as no-break spaces, which come with text that is copied from a web page.
            let looks_blank = text.trim().is_empty();
            let kind = if allowed.is_lenient || looks_blank { CLEAR } else { OPEN };
            let help = message!("Put it into an element, or remove it.");
            let message = message!("<{tag}> cannot hold text", tag = tag(node));
            self.flaws.add(kind, tag_span(node), message, help);
        }
    }

    fn check_attributes(&mut self, node: Node, allowed: ContentModel) {
        let is_known = |attribute: &roxmltree::Attribute| {
            attribute.namespace().is_some() || allowed.attributes.contains(&attribute.name())
        };
        for stray in node.attributes().filter(|attribute| !is_known(attribute)) {
            let candidates = || allowed.attributes.iter().copied();
            let meant = words::nearest(stray.name(), candidates().chain(REMARKS));
            let is_harmless =
                allowed.is_lenient || meant.is_some_and(|meant| REMARKS.contains(&meant));
            let name = Value::clipped(stray.name());
            let message = message!("<{tag}> has no attribute {name}", tag = tag(node), name);
            let help = suggestion(stray.name(), candidates(), message!("Remove it."));
            self.flaws.add(
                if is_harmless { CLEAR } else { OPEN },
                span(stray.range_qname()),
                message,
                help,
            );
        }
    }

    /// The second child of each name is a flaw that changes no verdict.
    pub(super) fn check_each_is_single(&mut self, children: &[Node]) {
        let mut seen = FxHashSet::default();
        for &extra in children.iter().filter(|child| !seen.insert(tag(**child))) {
            let message = message!("there is a second <{name}>", name = tag(extra));
            self.flaws.add(CLEAR, tag_span(extra), message, message!("Keep one."));
        }
    }

    /// The child of that name. A second one is a flaw.
    pub(super) fn optional<'a, 'i>(
        &mut self,
        children: &[Node<'a, 'i>],
        name: &str,
    ) -> Option<Node<'a, 'i>> {
        let mut namesakes = children.iter().copied().filter(|&child| tag(child) == name);
        let first = namesakes.next();
        for extra in namesakes {
            let help = message!("Keep one. An xs:enumeration allows several values.");
            let message = message!("there is a second <{name}>", name);
            self.flaws.add(OPEN, tag_span(extra), message, help);
        }
        first
    }

    pub(super) fn required<'a, 'i>(
        &mut self,
        parent: Node,
        children: &[Node<'a, 'i>],
        name: &str,
    ) -> Option<Node<'a, 'i>> {
        let found = self.optional(children, name);
        // An unknown child may be this one misspelt, and has been reported.
        let has_stray = parent.children().filter(Node::is_element).count() > children.len();
        if found.is_none() && !has_stray {
            let message = message!("<{tag}> has no <{name}>", tag = tag(parent), name);
            let help = message!("Add one.");
            self.flaws.add(OPEN, tag_span(parent), message, help);
        }
        found
    }
}
