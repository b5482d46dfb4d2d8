//! What XML Schema lets a restriction and its parts say about themselves. IDS reads none of it.

use ifclint_model::words::quoted;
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
            let message = format!("xs:{} cannot have fixed={}", tag(node), quoted(&fixed.text));
            self.flaws.add(CLEAR, fixed.span, message, "Remove it. It has no meaning in an IDS.");
        }
        for &annotation in children.iter().filter(|child| tag(**child) == "annotation") {
            self.check_annotation(annotation);
            if Some(&annotation) != children.first() {
                let message = "an xs:annotation must come first, and only once";
                self.flaws.add(CLEAR, tag_span(annotation), message, "Move it, or remove it.");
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
            let message = format!("the id {} is no name of XML, or is used twice", quoted(name));
            self.flaws.add(CLEAR, id.span, message, "Remove it. It has no meaning in an IDS.");
        }
    }
}
