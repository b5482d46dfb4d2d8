//! Required, optional or prohibited, in the three ways that versions of IDS have said it.

use ifclint_model::message::Value;
use ifclint_model::step::Span;
use ifclint_model::{Message, message};
use roxmltree::Node;

use super::elements::{attribute, tag_span};
use super::{ADVICE, CLEAR, IdsReader, OPEN};
use crate::specification::Cardinality;

const WORDS: [(&str, Cardinality); 3] = [
    ("required", Cardinality::Required),
    ("optional", Cardinality::Optional),
    ("prohibited", Cardinality::Prohibited),
];

/// A cardinality and its place, if an element states one.
type Stated = Option<(Cardinality, Span)>;

impl IdsReader<'_> {
    pub(super) fn specification_cardinality(
        &mut self,
        node: Node,
        applicability: Option<Node>,
    ) -> Cardinality {
        let current = applicability.and_then(|applicability| self.stated_in_bounds(applicability));
        let old = self.stated_in_bounds(node).or_else(|| self.stated_in_a_word(node, "use"));
        if let Some((_, span)) = old {
            self.outdated(
                span,
                message!("a cardinality on <specification>"),
                message!("Write minOccurs and maxOccurs on <applicability>."),
            );
        }
        self.agreed(current, old)
    }

    /// Nothing if the facet states none.
    pub(super) fn facet_cardinality(&mut self, node: Node) -> Option<Cardinality> {
        let current = self.stated_in_a_word(node, "cardinality");
        let old = self.stated_in_bounds(node).or_else(|| self.stated_in_a_word(node, "use"));
        if let Some((_, span)) = old {
            self.outdated(
                span,
                message!("minOccurs, maxOccurs or use on a facet"),
                message!("Write cardinality."),
            );
        }
        current.or(old).map(|_| self.agreed(current, old))
    }

    fn agreed(&mut self, current: Stated, old: Stated) -> Cardinality {
        if let Some(((one, _), (other, span))) = current.zip(old)
            && one != other
        {
            let message = message!("two cardinalities contradict each other");
            let help = message!("Remove this one.");
            self.flaws.add(OPEN, span, message, help);
        }
        current.or(old).map(|(cardinality, _)| cardinality).unwrap_or_default()
    }

    fn stated_in_a_word(&mut self, node: Node, name: &str) -> Stated {
        let written = attribute(node, name)?;
        let found = WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(written.text.trim()));
        if found.is_none_or(|(word, _)| *word != written.text) {
            let message = message!("{word} is no cardinality", word = Value::quoted(&written.text));
            let kind = if found.is_some() { CLEAR } else { OPEN };
            let help = message!("Write required, optional or prohibited.");
            self.flaws.add(kind, written.span, message, help);
        }
        found.map(|&(_, cardinality)| (cardinality, written.span))
    }

    fn stated_in_bounds(&mut self, node: Node) -> Stated {
        const HELP: Message = message!(
            "Write 1 and unbounded for required, 0 and unbounded for optional, or 0 and 0 for prohibited."
        );
        let [low, high] = ["minOccurs", "maxOccurs"].map(|name| attribute(node, name));
        let span = low.as_ref().or(high.as_ref())?.span;
        let [low, high] = [&low, &high].map(|bound| bound.as_ref().map(|it| it.text.trim()));
        let cardinality = match (low, high) {
            (Some("0"), Some("0")) => Cardinality::Prohibited,
            (None, Some("0")) => {
                let message = message!("maxOccurs is 0, but minOccurs is 1 by default");
                self.flaws.add(CLEAR, span, message, HELP);
                Cardinality::Prohibited
            }
            (Some("0"), None | Some("1" | "unbounded")) => Cardinality::Optional,
            (None | Some("1"), None | Some("1" | "unbounded")) => Cardinality::Required,
            _ => {
                let [low, high] = [low, high].map(|bound| Value::clipped(bound.unwrap_or("1")));
                let message = message!(
                    "IDS gives no meaning to minOccurs {low} with maxOccurs {high}",
                    low,
                    high
                );
                self.flaws.add(OPEN, tag_span(node), message, HELP);
                return None;
            }
        };
        if high == Some("1") && super::tag(node) == "applicability" {
            let message =
                message!("IDS cannot count elements, so maxOccurs 1 is read as unbounded");
            self.flaws.add(ADVICE, span, message, HELP);
        }
        Some((cardinality, span))
    }
}
