//! Runs the layers over a model and returns findings as data.
//!
//! A [`Checker`] has the [`rules`], the IDS files and a [`Selection`] of them. It turns a model into
//! a [`Checked`] in three passes: the [`native`] rules, which are written in Rust; the YAML rules;
//! and the `specifications` of each IDS. `standing` then settles the verdicts, and `views` says
//! which model views are kept. `audit` checks an IDS itself. What could not be evaluated is a
//! [`Doubt`], and `own_rules` adds what a user's rules did not see. `together` then checks
//! several models against each other.
//!
//! Each fault is a [`Finding`]. Reports group them by [`Cause`] and place them by [`Spot`], a
//! [`Baseline`] sets the known ones aside and [`Waivers`] the accepted ones, and a [`scorecard`]
//! tallies them by exporter. [`fix`] repairs those that come with edits.

#![forbid(unsafe_code)]
#![cfg_attr(test, allow(clippy::disallowed_methods, reason = "tests read what is said"))]

mod audit;
mod baseline;
mod causes;
mod checked;
mod doubt;
mod file_pattern;
mod finding;
pub mod fix;
pub mod native;
mod own_rules;
pub mod rules;
pub mod scorecard;
mod selection;
mod specifications;
mod spots;
mod standing;
mod together;
mod views;
mod waivers;

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_ids::IdsSet;
use ifclint_model::document::DocumentError;
use rustc_hash::FxHashMap;

pub use baseline::{
    Baseline, Fingerprints, Fixed, FixedElement, FixedFinding, Known, KnownCause, Origin, Origins,
    Predecessor, Recording, Signature, Signed,
};
pub use causes::Cause;
pub use checked::{Checked, Cost, Purpose, Receipt, Status, Subject};
pub use doubt::Doubt;
pub use file_pattern::FilePattern;
pub use finding::{Finding, Kind, Label, Variant};
pub use selection::{EmptySelection, Selection, Selector, UnknownRule};
pub use specifications::SpecificationResult;
pub use spots::Spot;
pub use standing::{Basis, Conformance, Standing};
pub use together::{
    Clash, ClashSettings, Coordination, Counterpart, Delivery, Entry, Frame, Party, Problem, Tie,
};
pub use views::{NamedView, ViewStatus};
pub use waivers::{AppliedWaiver, Effect, Waiver, Waivers};

use crate::rules::{
    Layer, Program, Results, Rule, RuleOutcome, RuleSet, Session, Violation, Watcher,
};
use finding::Pool;
use native::Native;
use together::Federation;

/// Rules and specifications, and which of them to run.
pub struct Checker<'r> {
    pub rules: &'r RuleSet,
    pub ids: &'r IdsSet,
    pub selection: &'r Selection,
}

impl<'r> Checker<'r> {
    /// The rules that run by default, and no IDS.
    pub fn of(rules: &'r RuleSet) -> Self {
        static NO_IDS: LazyLock<IdsSet> = LazyLock::new(IdsSet::default);
        static DEFAULT_RULES: LazyLock<Selection> = LazyLock::new(Selection::default);
        Self { rules, ids: &NO_IDS, selection: &DEFAULT_RULES }
    }

    /// The layers of which some rule is selected, the specifications of an IDS aside.
    pub fn layers(&self) -> BTreeSet<Layer> {
        let natives = native::ALL.iter().filter(|native| self.admits_native(native));
        natives.map(|it| it.layer).chain(self.selected_rules().map(|it| it.layer)).collect()
    }

    pub fn selected_rules(&self) -> impl Iterator<Item = &'r Rule> {
        self.rules.rules().iter().filter(|rule| self.admits(rule))
    }

    /// Whether a rule or a specification of this id is both loaded and selected.
    fn runs(&self, id: &str, layer: Layer) -> bool {
        let mut others = native::listed().map(|native| native.id).chain(self.ids.rule_ids());
        self.rules.find(id).any(|rule| self.admits(rule))
            || others.any(|own| own == id) && self.selection.admits([id], layer)
    }

    fn admits(&self, rule: &Rule) -> bool {
        self.selection.admits_rule(rule)
    }

    fn admits_native(&self, native: &Native) -> bool {
        self.selection.admits([native.id], native.layer)
    }

    /// Fails only if a rule does not compile, which loading and the tests rule out.
    pub fn check(
        &self,
        name: String,
        model: impl Into<ModelWithSolids>,
    ) -> Result<Checked, Box<DocumentError>> {
        self.check_watched(name, model, &|_| {})
    }

    /// Tells `watcher` what share of the rules' work is done.
    pub fn check_watched(
        &self,
        name: String,
        model: impl Into<ModelWithSolids>,
        watcher: Watcher,
    ) -> Result<Checked, Box<DocumentError>> {
        let model = model.into();
        let rules = self.selected_rules().filter(|rule| rule.layer != Layer::Coordination);
        let program = Program::compile(self.rules, rules, &model)?;
        Ok(self.check_with(&program, name, model, watcher))
    }

    /// `program` holds the selected rules, compiled for the model's schema.
    pub fn check_with(
        &self,
        program: &Program,
        name: String,
        model: impl Into<ModelWithSolids>,
        watcher: Watcher,
    ) -> Checked {
        let has_all =
            self.rules.rules().iter().any(Rule::is_built_in) && self.selection.is_everything();
        let mut checked = Checked::new(name, Subject::Model, model.into(), !has_all);
        // No selection makes a file conform that is not IFC at all.
        if native::refuse(&mut checked) {
            checked.standings = [Standing::NotIfc, Standing::NotIfc, Standing::NotSelected];
            return checked;
        }
        self.run_native(&mut checked);
        let harvest = self.harvest(&checked.model, program, None, watcher);
        self.take_in(&mut checked, program, harvest);
        if !self.selection.is_together {
            checked.model.forget_measures();
        }
        self.account_for_own_rules(&mut checked);
        self.run_specifications(&mut checked);
        native::drop_consequences(&mut checked.findings);
        checked.findings.shrink_to_fit();
        checked.sort_findings();
        checked.views = self.views(&checked);
        checked.standings = Basis::ALL.map(|basis| self.standing(&checked, basis));
        checked
    }

    fn harvest<'m>(
        &self,
        model: &'m ModelWithSolids,
        program: &'m Program<'m>,
        federation: Option<&'m Federation<'m>>,
        watcher: Watcher,
    ) -> Harvest {
        let release = model.release();
        let (mut ids, mut pool) = (FxHashMap::default(), Pool::default());
        let mut report = |violation: Violation| {
            let rule = violation.rule;
            // The findings of a rule share one copy of its id.
            let id = ids.entry(std::ptr::from_ref(rule).addr());
            let id: &Arc<str> = id.or_insert_with(|| rule.id(release).into());
            let severity = self.selection.severity(rule.ids(), rule.layer, violation.severity);
            pool.extend([Finding::of_violation(id.clone(), violation, model).weighed(severity)]);
        };
        let Results { outcomes, times } =
            Session::new(model, program).among(federation).run_into(&mut report, watcher);
        let costs = times.into_iter().map(|(rule, time)| match rule {
            Some(rule) => Cost { layer: rule.layer, work: rule.id(release).into(), time },
            None => Cost { layer: Layer::Where, work: "rules of defined types".into(), time },
        });
        Harvest { findings: pool.findings, costs: costs.collect(), outcomes }
    }

    fn take_in(&self, checked: &mut Checked, program: &Program, mut harvest: Harvest) {
        checked.findings.append(&mut harvest.findings);
        checked.costs.append(&mut harvest.costs);
        for (rule, class) in &program.absent_classes {
            checked.add_absent_class(rule, class.clone());
        }
        for RuleOutcome { place, verdict, doubts } in harvest.outcomes {
            let rule = program.rule(place);
            checked.add_verdict(rule, verdict);
            if let Some(doubts) = doubts {
                self.add_doubt(checked, rule, doubts.subjects, doubts.reason.into());
            }
        }
    }
}

/// What the YAML rules have found in a model, which they borrowed meanwhile.
struct Harvest {
    findings: Vec<Finding>,
    costs: Vec<Cost>,
    outcomes: Vec<RuleOutcome>,
}
