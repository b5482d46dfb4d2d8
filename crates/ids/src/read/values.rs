//! A facet's parameters: a `simpleValue` or an `xs:restriction`.

use std::sync::Arc;

use ifclint_model::message::Value;
use ifclint_model::step::Span;
use ifclint_model::{Message, message};
use roxmltree::Node;

use super::elements::{ContentModel, attribute, span, tag, tag_span, text_of};
use super::{CLEAR, IdsReader, OPEN};
use crate::constraint::{Constraint, Limit, SpannedText};
use crate::flaw::{Gravity, Topic};
use crate::literal::BaseType;
use crate::pattern::XsdPattern;

impl IdsReader<'_> {
    pub(super) fn required_value(
        &mut self,
        parent: Node,
        parts: &[Node],
        name: &str,
    ) -> Option<Constraint> {
        let node = self.required(parent, parts, name)?;
        let constraint = self.constraint(node)?;
        if is_blank(&constraint) {
            let message = message!("<{name}> is empty", name);
            let help = message!("Fill it in.");
            self.flaws.add((Topic::Value, Gravity::Open), tag_span(node), message, help);
            return None;
        }
        Some(constraint)
    }

    /// Editors write an empty value for a field that was left blank, so that counts as none.
    pub(super) fn optional_value(&mut self, parts: &[Node], name: &str) -> Option<Constraint> {
        let node = self.optional(parts, name)?;
        let constraint = self.constraint(node)?;
        if is_blank(&constraint) {
            let is_valid = name == "predefinedType" && node.first_element_child().is_some();
            let gravity = if is_valid { Gravity::Advice } else { Gravity::Clear };
            let message = message!("<{name}> is empty, and is read as any", name);
            let help = message!("Fill it in, or leave it out.");
            self.flaws.add((Topic::Value, gravity), tag_span(node), message, help);
            return None;
        }
        Some(constraint)
    }

    /// Nothing only after a flaw that leaves the meaning open.
    fn constraint(&mut self, node: Node) -> Option<Constraint> {
        if node.first_element_child().is_none() {
            let mut bare = simple_value(node);
            bare.options.iter_mut().for_each(|option| option.text = option.text.trim().into());
            if !is_blank(&bare) {
                let message =
                    message!("the text of <{tag}> is not in a <simpleValue>", tag = tag(node));
                self.flaws.add(CLEAR, tag_span(node), message, message!("Put it into one."));
            }
            return Some(bare);
        }
        let children =
            self.children(node, ContentModel::unordered(&[], &["simpleValue", "restriction"]));
        if let Some(&second) = children.get(1) {
            let message = message!("<{tag}> has a second value", tag = tag(node));
            let help = message!("Keep one. An xs:enumeration allows several values.");
            self.flaws.add(OPEN, tag_span(second), message, help);
        }
        let &value = children.first()?;
        if tag(value) == "restriction" {
            return self.restriction(value);
        }
        // This only reports what a simple value cannot have.
        self.children(value, ContentModel::ordered(&[], &[]));
        Some(simple_value(value))
    }

    fn restriction(&mut self, node: Node) -> Option<Constraint> {
        const UNSUPPORTED: [&str; 5] =
            ["totalDigits", "fractionDigits", "whiteSpace", "assertion", "explicitTimezone"];
        let supported =
            [&["enumeration", "pattern"][..], &Limit::TAGS.map(|(tag, _)| tag)].concat();
        let known = [&supported[..], &UNSUPPORTED, &["annotation"]].concat();
        let children = self.children(node, ContentModel::unordered(&["base", "id"], &known));
        let mut constraint =
            Constraint { span: tag_span(node), base: self.base(node), ..Constraint::default() };
        self.check_remarks_of_xsd(node, &children);
        let mut is_all_read = node.children().filter(Node::is_element).count() == children.len();
        for child in children.into_iter().filter(|&child| tag(child) != "annotation") {
            if UNSUPPORTED.contains(&tag(child)) {
                let help = message!("Use {names}.", names = Value::any_of(supported.iter()));
                let message = message!("IDS does not support xs:{tag}", tag = tag(child));
                self.flaws.add(OPEN, tag_span(child), message, help);
                is_all_read = false;
            } else {
                is_all_read &= self.add_part(&mut constraint, child).is_some();
            }
        }
        if is_all_read && constraint.is_empty() {
            let help = message!("Add an xs:enumeration, an xs:pattern or a bound.");
            let message = message!("the restriction restricts nothing");
            self.flaws.add(OPEN, constraint.span, message, help);
        }
        (is_all_read && !constraint.is_empty()).then_some(constraint)
    }

    fn base(&mut self, node: Node) -> Option<(BaseType, Span)> {
        const HELP: Message = message!(
            "Write xs:string, xs:double, xs:integer, xs:boolean, or a type of date or time."
        );
        let Some(written) = attribute(node, "base") else {
            if !self.is_legacy {
                let message = message!("the restriction has no base");
                self.flaws.add(CLEAR, tag_span(node), message, HELP);
            }
            return None;
        };
        self.check_prefix_of_base(node, &written);
        let base = written.text.trim().rsplit(':').next().and_then(BaseType::named);
        if base.is_none() {
            let message =
                message!("{base} is no base type of IDS", base = Value::quoted(&written.text));
            self.flaws.add((Topic::Value, Gravity::Clear), written.span, message, HELP);
        }
        Some((base?, written.span))
    }

    fn add_part(&mut self, constraint: &mut Constraint, node: Node) -> Option<()> {
        let notes =
            self.children(node, ContentModel::ordered(&["value", "id", "fixed"], &["annotation"]));
        self.check_remarks_of_xsd(node, &notes);
        let Some(value) = attribute(node, "value") else {
            let message = message!("xs:{tag} has no value", tag = tag(node));
            let help = message!("Add value=\"…\".");
            self.flaws.add(OPEN, tag_span(node), message, help);
            return None;
        };
        match Limit::TAGS.into_iter().find(|(name, _)| *name == tag(node)) {
            Some((_, limit)) => constraint.limits.push((limit, value)),
            None if tag(node) == "pattern" => constraint.patterns.push(self.pattern(&value)?),
            None => constraint.options.push(value),
        }
        Some(())
    }

    fn pattern(&mut self, source: &SpannedText) -> Option<Arc<XsdPattern>> {
        let known = self.patterns.entry(source.text.clone());
        match known.or_insert_with(|| XsdPattern::new(&source.text).map(Arc::new)) {
            Ok(pattern) => {
                if !pattern.liberties.is_empty() {
                    let liberties =
                        Value::all_of(pattern.liberties.iter().map(|it| it.described()));
                    let message = message!(
                        "the pattern is read with {liberties}, unlike in XML Schema",
                        liberties
                    );
                    let help = message!(
                        "Other programs may read it otherwise. A pattern always stands for the whole value, and a group is written (…)."
                    );
                    self.flaws.add((Topic::Value, Gravity::Advice), source.span, message, help);
                }
                Some(pattern.clone())
            }
            Err(cause) => {
                let (pattern, cause) = (Value::quoted(&source.text), &*cause);
                let message =
                    message!("the pattern {pattern} is malformed: {cause}", pattern, cause);
                let help = message!("Patterns are the regular expressions of XML Schema.");
                self.flaws.add((Topic::Value, Gravity::Open), source.span, message, help);
                None
            }
        }
    }
}

fn simple_value(node: Node) -> Constraint {
    let place =
        node.children().find(Node::is_text).map_or(tag_span(node), |text| span(text.range()));
    let option = SpannedText { text: text_of(node), span: place };
    Constraint { span: place, options: vec![option], ..Constraint::default() }
}

fn is_blank(constraint: &Constraint) -> bool {
    constraint.limits.is_empty()
        && constraint.option_texts().all(str::is_empty)
        && constraint.patterns.iter().all(|pattern| pattern.source.is_empty())
}
