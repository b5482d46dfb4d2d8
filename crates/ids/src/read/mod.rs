//! From a tree of XML to specifications. The spellings of versions 0.9 to 0.9.7 are always
//! understood, and are flaws only in a file that does not claim such a version.
//!
//! One reader descends the tree. It reads the specifications here, and the rest in `info`,
//! `facets`, `values`, `remarks` and `cardinality`. Each gets an element's children through
//! `elements`, which reports whatever that element's [`ContentModel`] or `namespaces` forbids.

mod cardinality;
mod elements;
mod facets;
mod info;
mod namespaces;
mod remarks;
mod values;

use std::sync::Arc;

use ifclint_model::message::Value;
use ifclint_model::schema::Release;
use ifclint_model::step::Span;
use ifclint_model::{Message, message};
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::flaw::{Flaws, Gravity, Topic};
use super::pattern::XsdPattern;
use super::specification::{Cardinality, Facet, Requirement, Specification};
use elements::{ContentModel, attribute, prose, tag, tag_span};

// A flaw in the structure, at each gravity.
const ADVICE: (Topic, Gravity) = (Topic::Structure, Gravity::Advice);
const CLEAR: (Topic, Gravity) = (Topic::Structure, Gravity::Clear);
const OPEN: (Topic, Gravity) = (Topic::Structure, Gravity::Open);

struct IdsReader<'f> {
    flaws: &'f mut Flaws,
    is_legacy: bool,
    /// Files repeat a pattern many times, and compiling it is slow.
    patterns: FxHashMap<String, Result<Arc<XsdPattern>, Message>>,
    /// Those that elements of XML Schema have given themselves.
    ids: FxHashSet<String>,
}

/// The title and the specifications.
pub(super) fn document(
    tree: &roxmltree::Document,
    flaws: &mut Flaws,
) -> (Option<String>, Vec<Specification>) {
    let root = tree.root_element();
    let refuse = |flaws: &mut Flaws, message, help| {
        flaws.add((Topic::Xml, Gravity::Open), tag_span(root), message, help);
        (None, Vec::new())
    };
    if tag(root) != "ids" {
        let message =
            message!("this XML is no IDS: its root is <{tag}>, not <ids>", tag = tag(root));
        return refuse(flaws, message, message!("Export it from an IDS editor."));
    }
    let draft_claim = draft_claim(root);
    let mut reader = IdsReader {
        flaws,
        is_legacy: draft_claim.is_some(),
        patterns: FxHashMap::default(),
        ids: FxHashSet::default(),
    };
    if let Some(span) = draft_claim {
        let message = message!("the file is of a draft of IDS from before version 1.0");
        let help =
            message!("It is read as its version meant it. An IDS editor can save it as 1.0.");
        reader.flaws.add(ADVICE, span, message, help);
    }
    reader.check_namespace(root);
    let parts =
        reader.children(root, ContentModel::ordered(&[], &["info", "specifications"]).lenient());
    reader.check_each_is_single(&parts);
    parts.iter().filter(|it| tag(**it) == "specifications").for_each(|it| reader.check_list(*it));
    let title = reader.info(root, &parts);
    let specifications = reader.specifications(root);
    if specifications.is_empty() {
        return refuse(
            flaws,
            message!("the IDS has no specification"),
            message!("Add one, or every model would pass."),
        );
    }
    (title, specifications)
}

/// Where the root names the XSD of a version before 1.0, if it does.
fn draft_claim(root: Node) -> Option<Span> {
    const SPELLINGS: [&str; 4] = ["/0.9", "_09", "-0.9", "_0_9"];
    let location = root.attributes().find(|attribute| attribute.name() == "schemaLocation")?;
    let is_draft = SPELLINGS.iter().any(|spelling| location.value().contains(spelling));
    is_draft.then(|| elements::span(location.range_qname()))
}

impl IdsReader<'_> {
    /// A spelling that was right before version 1.0.
    fn outdated(&mut self, span: Span, old: Message, help: Message) {
        if !self.is_legacy {
            let message = message!("{old} is from a draft of IDS before version 1.0", old);
            self.flaws.add(CLEAR, span, message, help);
        }
    }

    fn check_list(&mut self, list: Node) {
        let allowed = ContentModel::ordered(&[], &["specification"]).lenient();
        self.check_own_content(list, allowed);
        list.children().filter(Node::is_element).for_each(|child| self.check_namespace(child));
    }

    /// Whatever stands in their place, or holds an applicability, counts as one, so none is lost.
    fn specifications(&mut self, root: Node) -> Vec<Specification> {
        let is_the_list = |node: Node| node.parent() == Some(root) && tag(node) == "specifications";
        let is_specification = |node: Node| {
            node.parent().is_some_and(is_the_list)
                || tag(node) == "specification"
                || node.children().any(|child| tag(child) == "applicability")
        };
        let (mut found, mut open) = (Vec::new(), Vec::from_iter(root.children().rev()));
        while let Some(node) = open.pop() {
            match node.is_element() && is_specification(node) {
                true => found.push(self.specification(node, found.len() + 1)),
                false => open.extend(node.children().rev()),
            }
        }
        found
    }

    fn specification(&mut self, node: Node, number: usize) -> Specification {
        const ATTRIBUTES: &[&str] = &[
            "name",
            "ifcVersion",
            "identifier",
            "description",
            "instructions",
            "minOccurs",
            "maxOccurs",
            "use",
        ];
        if tag(node) != "specification" || node.parent().map(tag) != Some("specifications") {
            let message = message!(
                "<{tag}> is read as a <specification> of <specifications>",
                tag = tag(node)
            );
            self.flaws.add(CLEAR, tag_span(node), message, message!("Write it so."));
        }
        let parts = self
            .children(node, ContentModel::ordered(ATTRIBUTES, &["applicability", "requirements"]));
        let applicability = self.required(node, &parts, "applicability");
        let requirements = self.optional(&parts, "requirements");
        if attribute(node, "name").is_none() && !self.is_legacy {
            let message = message!("the specification has no name");
            let help = message!("Reports call it by its name, so give it one.");
            self.flaws.add(CLEAR, tag_span(node), message, help);
        }
        let specification = Specification {
            name: prose(node, "name").unwrap_or_else(|| format!("Specification {number}")),
            identifier: prose(node, "identifier"),
            description: prose(node, "description").or_else(|| prose(requirements?, "description")),
            instructions: prose(node, "instructions"),
            releases: self.releases(node),
            cardinality: self.specification_cardinality(node, applicability),
            applicability: applicability.map_or_else(Vec::new, |it| self.applicability(it)),
            requirements: requirements.map_or_else(Vec::new, |it| self.requirements(it)),
            is_legacy: self.is_legacy,
            span: elements::span(node.range()),
            ..Specification::default()
        };
        self.check_requirements_matter(&specification, node, requirements);
        specification
    }

    fn check_requirements_matter(
        &mut self,
        specification: &Specification,
        node: Node,
        requirements: Option<Node>,
    ) {
        let (gravity, message, help) =
            match (specification.cardinality, specification.requirements.is_empty()) {
                (Cardinality::Prohibited, false) => (
                    Gravity::Clear,
                    message!(
                        "a prohibited specification has requirements, which are never looked at"
                    ),
                    message!("Remove them, or move them into the applicability."),
                ),
                (Cardinality::Optional, true) => (
                    Gravity::Advice,
                    message!("an optional specification without requirements can never fail"),
                    message!("Add a requirement, or set minOccurs=\"1\"."),
                ),
                _ => return,
            };
        self.flaws.add(
            (Topic::Combination, gravity),
            tag_span(requirements.unwrap_or(node)),
            message,
            help,
        );
    }

    fn releases(&mut self, node: Node) -> Vec<Release> {
        const HELP: Message =
            message!("Write any of IFC2X3, IFC4 and IFC4X3_ADD2, with spaces between them.");
        let Some(written) =
            attribute(node, "ifcVersion").filter(|version| !version.text.trim().is_empty())
        else {
            let message = message!("the specification has no ifcVersion");
            self.flaws.add(CLEAR, tag_span(node), message, HELP);
            return Vec::new();
        };
        let mut releases = Vec::new();
        for word in written.text.split_whitespace() {
            let release = word.trim_matches(',').parse::<Release>().ok();
            if word == "IFC4X3" {
                self.outdated(
                    written.span,
                    message!("the ifcVersion IFC4X3"),
                    message!("Write IFC4X3_ADD2."),
                );
            } else if release.map(Release::name) != Some(word) {
                let message = message!("{version} is no ifcVersion", version = Value::quoted(word));
                self.flaws.add(CLEAR, written.span, message, HELP);
            }
            releases.extend(release);
        }
        releases
    }

    fn applicability(&mut self, node: Node) -> Vec<Facet> {
        let allowed = ContentModel::ordered(&["minOccurs", "maxOccurs"], facets::TAGS);
        let children = self.children(node, ContentModel { is_ordered: !self.is_legacy, ..allowed });
        if node.first_element_child().is_none() {
            let help = message!("Add an <entity>, or another facet that selects elements.");
            let message = message!("the applicability has no facet, so it selects nothing");
            self.flaws.add(OPEN, tag_span(node), message, help);
        }
        // This only reports a second one.
        self.optional(&children, "entity");
        children.into_iter().filter_map(|child| self.applicable_facet(child)).collect()
    }

    fn requirements(&mut self, node: Node) -> Vec<Requirement> {
        let children = self.children(node, ContentModel::unordered(&["description"], facets::TAGS));
        children.into_iter().filter_map(|child| self.requirement(child)).collect()
    }
}
