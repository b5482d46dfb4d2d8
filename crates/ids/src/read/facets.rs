//! The six facets.

use ifclint_model::data::Link;
use ifclint_model::message::Value;
use ifclint_model::schema::Release;
use ifclint_model::{Message, message};
use roxmltree::Node;

use super::elements::{ContentModel, attribute, prose, tag, tag_span};
use super::{CLEAR, IdsReader, OPEN};
use crate::classes::Classes;
use crate::constraint::{Constraint, SpannedText};
use crate::flaw::{Gravity, Topic};
use crate::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement,
};

/// In the order that an applicability must keep.
pub(super) const TAGS: &[&str] =
    &["entity", "partOf", "classification", "attribute", "property", "material"];
const COMMON_ATTRIBUTES: &[&str] =
    &["cardinality", "instructions", "uri", "minOccurs", "maxOccurs", "use"];

/// IDS 1.0 has these two as one relation. Either half alone is read as both.
const THROUGH_OPENINGS: &str = "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT";
const RELATIONS: [(&str, &[Link]); 5] = [
    ("IFCRELAGGREGATES", &[Link::Aggregation]),
    ("IFCRELASSIGNSTOGROUP", &[Link::Grouping]),
    ("IFCRELCONTAINEDINSPATIALSTRUCTURE", &[Link::Containment]),
    ("IFCRELNESTS", &[Link::Nesting]),
    (THROUGH_OPENINGS, &[Link::Voiding, Link::Filling]),
];

impl IdsReader<'_> {
    pub(super) fn applicable_facet(&mut self, node: Node) -> Option<Facet> {
        const MESSAGE: Message = message!("a facet of the applicability has no cardinality");
        const HELP: Message =
            message!("Remove it. Only a requirement can be optional or prohibited.");
        match self.facet_cardinality(node) {
            Some(Cardinality::Required) if !self.is_legacy => {
                self.flaws.add(CLEAR, tag_span(node), MESSAGE, HELP)
            }
            None | Some(Cardinality::Required) => {}
            Some(_) => self.flaws.add(OPEN, tag_span(node), MESSAGE, HELP),
        }
        self.facet(node)
    }

    pub(super) fn requirement(&mut self, node: Node) -> Option<Requirement> {
        let stated = self.facet_cardinality(node);
        let cardinality = stated.unwrap_or_default();
        match (tag(node), cardinality) {
            _ if self.is_legacy && cardinality == Cardinality::Required => {}
            ("entity", _) if stated.is_some() => {
                let kind = if cardinality == Cardinality::Optional { OPEN } else { CLEAR };
                let message = message!("an <entity> has no cardinality");
                let help = message!("Remove it, and list the classes that are allowed.");
                self.flaws.add(kind, tag_span(node), message, help);
            }
            ("partOf", Cardinality::Optional) if !self.is_legacy => {
                let message = message!("a <partOf> cannot be optional");
                let help = message!("Make it required or prohibited.");
                self.flaws.add(CLEAR, tag_span(node), message, help);
            }
            _ => {}
        }
        Some(Requirement {
            instructions: prose(node, "instructions"),
            cardinality,
            facet: self.facet(node)?,
        })
    }

    /// Nothing only after a flaw that leaves the meaning open.
    fn facet(&mut self, node: Node) -> Option<Facet> {
        let kind = match tag(node) {
            "entity" => FacetKind::Entity(self.entity(node)?),
            "partOf" => self.part_of(node)?,
            "property" => FacetKind::Property(self.property(node)?),
            "classification" => self.classification(node),
            "attribute" => {
                let parts = self.parts(node, &[], &["name", "value"]);
                let value = self.optional_value(&parts, "value");
                FacetKind::Attribute { name: self.required_value(node, &parts, "name")?, value }
            }
            _ => {
                let parts = self.parts(node, &[], &["value"]);
                FacetKind::Material { name: self.optional_value(&parts, "value") }
            }
        };
        Some(Facet { kind, span: tag_span(node) })
    }

    fn parts<'a, 'i>(
        &mut self,
        node: Node<'a, 'i>,
        own_attributes: &[&str],
        children: &[&str],
    ) -> Vec<Node<'a, 'i>> {
        self.check_remarks(node);
        self.children(
            node,
            ContentModel::ordered(&[COMMON_ATTRIBUTES, own_attributes].concat(), children),
        )
    }

    /// Only a requirement has instructions, and only some have a URI.
    fn check_remarks(&mut self, node: Node) {
        let is_requirement = node.parent().map(tag) == Some("requirements");
        let has_uri = ["classification", "property", "material"].contains(&tag(node));
        let remarks = [("instructions", is_requirement), ("uri", is_requirement && has_uri)];
        for (name, _) in remarks.into_iter().filter(|(_, is_allowed)| !is_allowed) {
            if let Some(stray) = attribute(node, name).filter(|_| !self.is_legacy) {
                let message = message!(
                    "<{tag}> cannot have the attribute {name} here",
                    tag = tag(node),
                    name
                );
                self.flaws.add(CLEAR, stray.span, message, message!("Remove it."));
            }
        }
    }

    fn entity(&mut self, node: Node) -> Option<EntityFacet> {
        let parts = self.parts(node, &[], &["name", "predefinedType"]);
        let predefined_type = self.optional_value(&parts, "predefinedType");
        Some(entity_facet(self.required_value(node, &parts, "name")?, predefined_type))
    }

    fn classification(&mut self, node: Node) -> FacetKind {
        let parts = self.parts(node, &[], &["value", "system"]);
        if parts.iter().all(|&part| tag(part) != "system") {
            self.outdated(
                tag_span(node),
                message!("a <classification> without a <system>"),
                message!("Write one; the pattern .+ stands for any."),
            );
        }
        FacetKind::Classification {
            code: self.optional_value(&parts, "value"),
            system: self.optional_value(&parts, "system"),
        }
    }

    fn property(&mut self, node: Node) -> Option<PropertyFacet> {
        let parts = self.parts(
            node,
            &["dataType", "datatype", "measure"],
            &["propertySet", "baseName", "name", "value"],
        );
        let old_name = parts.iter().find(|&&part| tag(part) == "name");
        if let Some(&old) = old_name {
            self.outdated(
                tag_span(old),
                message!("the <name> of a property"),
                message!("Write <baseName>."),
            );
            if parts.iter().any(|&part| tag(part) == "baseName") {
                let message = message!("the property has two names");
                let help = message!("Remove this one.");
                self.flaws.add(OPEN, tag_span(old), message, help);
            }
        }
        let set = self.required_value(node, &parts, "propertySet");
        let name =
            self.required_value(node, &parts, if old_name.is_some() { "name" } else { "baseName" });
        let (data_type, value) = (self.data_type(node), self.optional_value(&parts, "value"));
        Some(PropertyFacet { set: set?, name: name?, data_type, value })
    }

    fn data_type(&mut self, node: Node) -> Option<SpannedText> {
        let old = attribute(node, "datatype").or_else(|| attribute(node, "measure"));
        if let Some(old) = &old {
            self.outdated(old.span, message!("datatype or measure"), message!("Write dataType."));
        }
        let mut written = attribute(node, "dataType").or(old)?;
        if written.text.trim().is_empty() {
            let message = message!("the data type is empty, and is read as any");
            let help = message!("Name one, or leave it out.");
            self.flaws.add(CLEAR, written.span, message, help);
            return None;
        }
        // The first drafts wrote `Length` for `IfcLengthMeasure`.
        let spellings = [written.text.trim().into(), format!("Ifc{}Measure", written.text)];
        let is_type = |name: &String| {
            Release::ALL.iter().any(|release| release.schema().find_type(name).is_some())
        };
        if let Some(name) =
            spellings.into_iter().find(is_type).map(|name| name.to_ascii_uppercase())
        {
            if name != written.text && !self.is_legacy {
                let type_name = Value::quoted(&written.text);
                let message = message!("the data type {type_name} must be in capitals", type_name);
                let help = message!("Write {name}.", name = &name);
                self.flaws.add((Topic::Name, Gravity::Clear), written.span, message, help);
            }
            written.text = name;
        }
        Some(written)
    }

    fn part_of(&mut self, node: Node) -> Option<FacetKind> {
        let parts = self.parts(node, &["relation", "entity"], &["entity"]);
        let links = self.links(node);
        match attribute(node, "entity") {
            Some(name) if parts.is_empty() => {
                self.outdated(
                    name.span,
                    message!("entity as an attribute"),
                    message!("Write an <entity> with a <name>."),
                );
                let name =
                    Constraint { span: name.span, options: vec![name], ..Constraint::default() };
                return Some(FacetKind::PartOf { whole: entity_facet(name, None), links: links? });
            }
            Some(stray) => self.flaws.add(
                OPEN,
                stray.span,
                message!("the <partOf> has two entities"),
                message!("Remove this one."),
            ),
            None => {}
        }
        let entity = self.required(node, &parts, "entity")?;
        if let Some(cardinality) = self.facet_cardinality(entity).filter(|_| !self.is_legacy) {
            let kind = if cardinality == Cardinality::Required { CLEAR } else { OPEN };
            let message = message!("the <entity> of a <partOf> has no cardinality");
            let help = message!("Remove it, or move it to the <partOf>.");
            self.flaws.add(kind, tag_span(entity), message, help);
        }
        let whole = match entity.first_element_child().map(tag) {
            Some("simpleValue" | "restriction") => {
                self.outdated(
                    tag_span(entity),
                    message!("an <entity> without a <name>"),
                    message!("Write the value into a <name>."),
                );
                entity_facet(self.required_value(node, &parts, "entity")?, None)
            }
            _ => self.entity(entity)?,
        };
        Some(FacetKind::PartOf { whole, links: links? })
    }

    fn links(&mut self, node: Node) -> Option<&'static [Link]> {
        let Some(written) = attribute(node, "relation") else { return Some(&Link::ALL) };
        let capitals = written.text.trim().to_ascii_uppercase();
        let is_half = THROUGH_OPENINGS.split(' ').any(|half| half == capitals);
        let meant = if is_half { THROUGH_OPENINGS } else { &capitals };
        let Some((name, links)) = RELATIONS.into_iter().find(|(name, _)| *name == meant) else {
            let names = RELATIONS.iter().map(|(name, _)| name);
            let help = message!("Write {names}.", names = Value::any_of(names));
            let relation = Value::quoted(&written.text);
            let message = message!("{relation} is no relation of IDS", relation);
            self.flaws.add(OPEN, written.span, message, help);
            return None;
        };
        if name != written.text {
            self.outdated(
                written.span,
                message!("the relation {relation}", relation = Value::quoted(&written.text)),
                message!("Write {name}.", name = Value::quoted(name)),
            );
        }
        Some(links)
    }
}

fn entity_facet(name: Constraint, predefined_type: Option<Constraint>) -> EntityFacet {
    EntityFacet { classes: Classes::named(&name), name, predefined_type }
}
