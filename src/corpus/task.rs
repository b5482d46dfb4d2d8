//! One case of a suite, with all that judges it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use ifclint_check::rules::RuleSet;
use ifclint_golden::{Golden, GoldenElement, Options, Version};
use ifclint_ids::{IdsSet, Specification};
use ifclint_model::Instance;
use ifclint_model::schema::Release;
use ifclint_report::say;
use indexmap::IndexMap;

use super::suite_spec::{CaseSpec, ShapeComparison, SuiteSpec};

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
    /// How many objects without a body it asks for, by class.
    pub objects: IndexMap<String, usize>,
    /// The suite's and then its own.
    pub rules: Vec<String>,
    /// Those elements alone.
    pub golden: Golden,
    /// The suite's files and then its own.
    pub ids: IdsSet,
    /// For the data that an IDS cannot speak of. Each must apply and pass.
    pub data_rules: RuleSet,
    /// Its own lines. The next two fields also have what the suite's lines say.
    pub may_vary: Vec<String>,
    /// Each with whether its objects may have a body.
    pub free_classes: Vec<(String, bool)>,
    pub waived_rules: Vec<String>,
    /// A right answer in each schema that has one.
    pub references: BTreeMap<Release, Cow<'static, [u8]>>,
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
    /// The caller adds `ids`, `data_rules` and `references`.
    pub(super) fn new(case: CaseSpec, suite: &SuiteSpec, golden: &Golden) -> Result<Self, String> {
        let CaseSpec { id, title, schemas, task, elements, objects, rules, .. } = case;
        let schemas = schemas.unwrap_or(Release::ALL.into());
        if elements.is_empty() && objects.values().all(|&count| count == 0) || schemas.is_empty() {
            return Err("needs at least one element and one schema".into());
        }
        let golden = golden.only(|name| elements.contains_key(name));
        let has_shape = |name: &str| {
            golden.elements.iter().any(|element| element.name == name && !element.parts.is_empty())
        };
        if let Some(name) = elements.keys().find(|name| !has_shape(name)) {
            return Err(format!("names the element \"{name}\", which its golden lacks"));
        }
        let rules = [&suite.rules[..], &rules].concat();
        let freedoms = || suite.may_vary.iter().chain(&case.may_vary);
        Ok(Self {
            id,
            title,
            schemas,
            task,
            elements,
            objects,
            rules,
            golden,
            ids: IdsSet::default(),
            data_rules: RuleSet::default(),
            may_vary: case.may_vary.iter().map(|freedom| freedom.line.clone()).collect(),
            free_classes: freedoms()
                .flat_map(|it| it.classes.iter().map(|class| (class.clone(), it.bodies)))
                .collect(),
            waived_rules: freedoms().flat_map(|freedom| freedom.rules.clone()).collect(),
            references: BTreeMap::new(),
            shows: case.shows,
            comparison: suite.compare,
            joined: case.joined,
            keep_names: case.keep_names,
            leeway: case.leeway,
        })
    }

    pub fn specifications(&self) -> impl Iterator<Item = &Specification> {
        self.ids.files().iter().flat_map(|ids| &ids.specifications)
    }

    pub(super) fn leaves_free(&self, object: Instance, has_body: bool) -> bool {
        self.free_classes.iter().any(|(class, bodies)| object.is(class) && (*bodies || !has_body))
    }

    pub(super) fn waives(&self, rule: &str) -> bool {
        self.waived_rules.iter().any(|own| own.eq_ignore_ascii_case(rule))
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
        let is_class = |name: &&String| {
            let mut entities =
                Release::ALL.into_iter().filter_map(|it| it.schema().find_entity(name));
            entities.any(|entity| entity.name == *name)
        };
        if let Some(name) = self
            .objects
            .keys()
            .chain(self.free_classes.iter().map(|(class, _)| class))
            .find(|it| !is_class(it))
        {
            return Some(format!("names the class `{name}`, which no schema has"));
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
