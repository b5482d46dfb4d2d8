//! One case of a suite, with all that judges it.

use ifclint_check::rules::RuleSet;
use ifclint_golden::{Golden, GoldenElement, Options, Version};
use ifclint_ids::{IdsSet, Specification};
use ifclint_model::schema::Release;
use ifclint_report::say;
use indexmap::IndexMap;

use super::suite_spec::{CaseSpec, ShapeComparison};

/// What one case asks for.
#[derive(Debug)]
pub struct Task {
    /// Also the name of the exported file.
    pub id: String,
    pub title: String,
    pub schemas: Vec<Release>,
    pub task: String,
    /// Each element's name, and its shape in words and numbers.
    pub elements: IndexMap<String, String>,
    /// The suite's and then its own.
    pub rules: Vec<String>,
    /// Those elements alone.
    pub golden: Golden,
    /// The suite's files and then its own.
    pub ids: IdsSet,
    /// For the data that an IDS cannot speak of. Each must apply and pass.
    pub data_rules: RuleSet,
    pub may_vary: Vec<String>,
    /// The topics that a certificate lists if it passes.
    pub shows: Vec<String>,
    pub comparison: ShapeComparison,
    /// The elements of a class are compared as one solid.
    pub joined: bool,
    /// Elements that are found by their place must still have the golden's names.
    pub keep_names: bool,
    /// The elements of which only the box is compared, and to within how many metres.
    pub leeway: IndexMap<String, f64>,
}

impl Task {
    /// The caller adds `ids` and `data_rules`.
    pub(super) fn new(
        case: CaseSpec,
        common_rules: &[String],
        comparison: ShapeComparison,
        golden: &Golden,
    ) -> Result<Self, String> {
        let CaseSpec { id, title, schemas, task, elements, rules, .. } = case;
        let schemas = schemas.unwrap_or(Release::ALL.into());
        if elements.is_empty() || schemas.is_empty() {
            return Err("needs at least one element and one schema".into());
        }
        let golden = golden.only(|name| elements.contains_key(name));
        let has_shape = |name: &str| {
            golden.elements.iter().any(|element| element.name == name && !element.parts.is_empty())
        };
        if let Some(name) = elements.keys().find(|name| !has_shape(name)) {
            return Err(format!("names the element \"{name}\", which its golden lacks"));
        }
        let rules = [common_rules, &rules].concat();
        Ok(Self {
            id,
            title,
            schemas,
            task,
            elements,
            rules,
            golden,
            ids: IdsSet::default(),
            data_rules: RuleSet::default(),
            may_vary: case.may_vary,
            shows: case.shows,
            comparison,
            joined: case.joined,
            keep_names: case.keep_names,
            leeway: case.leeway,
        })
    }

    pub fn specifications(&self) -> impl Iterator<Item = &Specification> {
        self.ids.files().iter().flat_map(|ids| &ids.specifications)
    }

    /// A key that would have no effect, or a golden or a specification that no export could match.
    pub(super) fn contradiction(&self) -> Option<String> {
        let mut specifications = self.specifications();
        if let Some((name, flaw)) = specifications
            .find_map(|specification| Some((&specification.name, specification.unclear.as_ref()?)))
        {
            return Some(format!(
                "cannot check the specification \"{name}\": {}",
                say(&flaw.message)
            ));
        }
        let has_demands_per_element = self.keep_names || !self.leeway.is_empty();
        if self.comparison == ShapeComparison::Profiles {
            return (self.joined || has_demands_per_element)
                .then(|| "needs `compare: solids` for `joined`, `keep_names` or `leeway`".into());
        }
        if self.joined && has_demands_per_element {
            return Some("is `joined`, which rules out `keep_names` and `leeway`".into());
        }
        for (name, metres) in &self.leeway {
            if !self.elements.contains_key(name) {
                return Some(format!(
                    "gives leeway to \"{name}\", which is not among its elements"
                ));
            } else if !(Options::MIN_TOLERANCE..1.0).contains(metres) {
                return Some(format!("must give the leeway of \"{name}\" in metres, below 1"));
            }
        }
        let is_unknown = |element: &&GoldenElement| {
            let solid = element.best_solid().filter(|_| self.golden.version > Version::First);
            solid.is_none_or(|net| self.joined && net.surface.is_none())
        };
        let unknown = self.golden.elements.iter().find(is_unknown)?;
        Some(format!("compares the solid of \"{}\", which its golden does not give", unknown.name))
    }
}
