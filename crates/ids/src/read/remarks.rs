//! What XML Schema lets a restriction and its parts say about themselves. IDS reads none of it.

use ifclint_model::message;
use ifclint_model::message::Value;
use roxmltree::Node;
use xmlparser::XmlCharExt;

use super::elements::{ContentModel, attribute, tag, tag_span};
use super::{CLEAR, IdsReader};
use crate::literal::BaseType;

impl IdsReader<'_> {
    pub(super) fn check_remarks_of_xsd(&mut self, node: Node, children: &[Node]) {
        self.check_id(node);
        let is_repeatable = ["enumeration", "pattern"].contains(&tag(node));
        if let Some(fixed) = attribute(node, "fixed").filter(|_| tag(node) != "restriction")
            && (is_repeatable || !BaseType::Boolean.admits(&fixed.text))
        {
            let value = Value::quoted(&fixed.text);
            let message = message!("xs:{tag} cannot have fixed={value}", tag = tag(node), value);
            let help = message!("Remove it. It has no meaning in an IDS.");
            self.flaws.add(CLEAR, fixed.span, message, help);
        }
        for &annotation in children.iter().filter(|child| tag(**child) == "annotation") {
            self.check_annotation(annotation);
            if Some(&annotation) != children.first() {
                let message = message!("an xs:annotation must come first, and only once");
                let help = message!("Move it, or remove it.");
                self.flaws.add(CLEAR, tag_span(annotation), message, help);
            }
        }
    }

    fn check_annotation(&mut self, annotation: Node) {
        self.check_id(annotation);
        let allowed = ContentModel::unordered(&["id"], &["documentation", "appinfo"]).lenient();
        for note in self.children(annotation, allowed) {
            self.check_own_content(note, ContentModel::unordered(&["source"], &[]).lenient());
        }
    }

    fn check_id(&mut self, node: Node) {
        let Some(id) = attribute(node, "id") else { return };
        let name = id.text.trim();
        let is_name = name.starts_with(|first: char| first.is_xml_name_start())
            && name.chars().all(|it| it.is_xml_name() && it != ':');
        if !(is_name && self.ids.insert(name.into())) {
            let message = message!(
                "the id {id} is no name of XML, or is used twice",
                id = Value::quoted(name)
            );
            let help = message!("Remove it. It has no meaning in an IDS.");
            self.flaws.add(CLEAR, id.span, message, help);
        }
    }
}
