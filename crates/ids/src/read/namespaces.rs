//! Names are read without their namespaces, so a wrong one leaves the meaning clear.

use ifclint_model::message;
use ifclint_model::message::Value;
use roxmltree::Node;

use super::elements::{span, tag, tag_span};
use super::{CLEAR, IdsReader};
use crate::constraint::SpannedText;

const IDS: &str = "http://standards.buildingsmart.org/IDS";
const XSD: &str = "http://www.w3.org/2001/XMLSchema";
const XSD_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// A restriction and all in it belong to XML Schema.
fn wanted_namespace(node: Node) -> &'static str {
    if node.ancestors().any(|it| tag(it) == "restriction") { XSD } else { IDS }
}

fn is_in_its_namespace(node: Node) -> bool {
    node.tag_name().namespace() == Some(wanted_namespace(node))
}

/// Some writers repeat an element's type in `xsi:type`. The names of those in the XSD end like this.
fn names_a_type(name: &str) -> bool {
    ["Type", "idsValue", ":string", ":date"].iter().any(|ending| name.ends_with(ending))
}

impl IdsReader<'_> {
    /// Only the outermost element of a wrong namespace is a flaw.
    pub(super) fn check_namespace(&mut self, node: Node) {
        if is_in_its_namespace(node) {
            return;
        }
        let wanted = wanted_namespace(node);
        let is_inherited = node.parent_element().is_some_and(|parent| {
            wanted_namespace(parent) == wanted && !is_in_its_namespace(parent)
        });
        if is_inherited {
            return;
        }
        let (message, help) = match (node.parent_element(), wanted) {
            (None, _) => (
                message!("the elements are not in the namespace of IDS"),
                message!("Add xmlns=\"{uri}\".", uri = IDS),
            ),
            (_, IDS) => (
                message!("<{tag}> is not in the namespace of IDS", tag = tag(node)),
                message!("Give it the same prefix as <ids>."),
            ),
            _ => (
                message!("<{tag}> is not in the namespace of XML Schema", tag = tag(node)),
                message!(
                    "Write xs:{tag}, and add xmlns:xs=\"{uri}\" to <ids>.",
                    tag = tag(node),
                    uri = XSD
                ),
            ),
        };
        self.flaws.add(CLEAR, tag_span(node), message, help);
    }

    /// XML Schema's own elements may have attributes of any other namespace.
    pub(super) fn check_qualified_attributes(&mut self, node: Node) {
        for attribute in node.attributes() {
            let is_allowed = match attribute.namespace() {
                None => true,
                Some(XSD_INSTANCE) if attribute.name() == "type" => names_a_type(attribute.value()),
                Some(XSD_INSTANCE) => {
                    ["schemaLocation", "noNamespaceSchemaLocation"].contains(&attribute.name())
                }
                Some(other) => other != XSD && wanted_namespace(node) == XSD,
            };
            if !is_allowed {
                let range = attribute.range_qname();
                let name = node.document().input_text().get(range.clone()).unwrap_or_default();
                let name = Value::clipped(name);
                let message = message!("<{tag}> has no attribute {name}", tag = tag(node), name);
                let help = message!(
                    "The attributes of IDS have no prefix. Remove that, or the attribute."
                );
                self.flaws.add(CLEAR, span(range), message, help);
            }
        }
    }

    pub(super) fn check_prefix_of_base(&mut self, restriction: Node, base: &SpannedText) {
        let prefix = base.text.trim().rsplit_once(':').map(|(prefix, _)| prefix);
        if prefix.is_some() && restriction.lookup_namespace_uri(prefix).is_none() {
            let message = message!(
                "the prefix of the base {base} is not declared",
                base = Value::quoted(&base.text)
            );
            let help = message!("Give it the prefix of the restriction.");
            self.flaws.add(CLEAR, base.span, message, help);
        }
    }
}
