//! The six facets.

use ifclint_model::data::Link;
use ifclint_model::schema::Release;
use ifclint_model::words::quoted;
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
        const MESSAGE: &str = "a facet of the applicability has no cardinality";
        const HELP: &str = "Remove it. Only a requirement can be optional or prohibited.";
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
                self.flaws.add(
                    kind,
                    tag_span(node),
                    "an <entity> has no cardinality",
                    "Remove it, and list the classes that are allowed.",
                );
            }
            ("partOf", Cardinality::Optional) if !self.is_legacy => {
                self.flaws.add(
                    CLEAR,
                    tag_span(node),
                    "a <partOf> cannot be optional",
                    "Make it required or prohibited.",
                );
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
                let message = format!("<{}> cannot have the attribute {name} here", tag(node));
                self.flaws.add(CLEAR, stray.span, message, "Remove it.");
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
                "a <classification> without a <system>",
                "one; the pattern .+ stands for any",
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
            self.outdated(tag_span(old), "the <name> of a property", "<baseName>");
            if parts.iter().any(|&part| tag(part) == "baseName") {
                self.flaws.add(
                    OPEN,
                    tag_span(old),
                    "the property has two names",
                    "Remove this one.",
                );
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
            self.outdated(old.span, "datatype or measure", "dataType");
        }
        let mut written = attribute(node, "dataType").or(old)?;
        if written.text.trim().is_empty() {
            self.flaws.add(
                CLEAR,
                written.span,
                "the data type is empty, and is read as any",
                "Name one, or leave it out.",
            );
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
                let message =
                    format!("the data type {} must be in capitals", quoted(&written.text));
                self.flaws.add(
                    (Topic::Name, Gravity::Clear),
                    written.span,
                    message,
                    format!("Write {name}."),
                );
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
                self.outdated(name.span, "entity as an attribute", "an <entity> with a <name>");
                let name =
                    Constraint { span: name.span, options: vec![name], ..Constraint::default() };
                return Some(FacetKind::PartOf { whole: entity_facet(name, None), links: links? });
            }
            Some(stray) => self.flaws.add(
                OPEN,
                stray.span,
                "the <partOf> has two entities",
                "Remove this one.",
            ),
            None => {}
        }
        let entity = self.required(node, &parts, "entity")?;
        if let Some(cardinality) = self.facet_cardinality(entity).filter(|_| !self.is_legacy) {
            let kind = if cardinality == Cardinality::Required { CLEAR } else { OPEN };
            let message = "the <entity> of a <partOf> has no cardinality";
            self.flaws.add(
                kind,
                tag_span(entity),
                message,
                "Remove it, or move it to the <partOf>.",
            );
        }
        let whole = match entity.first_element_child().map(tag) {
            Some("simpleValue" | "restriction") => {
                self.outdated(
                    tag_span(entity),
                    "an <entity> without a <name>",
                    "the value into a <name>",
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
            let help = format!("Write {}.", ifclint_model::words::listed(names, "or"));
            self.flaws.add(
                OPEN,
                written.span,
                format!("{} is no relation of IDS", quoted(&written.text)),
                help,
            );
            return None;
        };
        if name != written.text {
            self.outdated(
                written.span,
                &format!("the relation {}", quoted(&written.text)),
                &quoted(name),
            );
        }
        Some(links)
    }
}

fn entity_facet(name: Constraint, predefined_type: Option<Constraint>) -> EntityFacet {
    EntityFacet { classes: Classes::named(&name), name, predefined_type }
}
