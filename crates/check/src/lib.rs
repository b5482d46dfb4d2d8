//! Runs the layers over a model and returns findings as data.
//!
//! A [`Checker`] has the rules, the IDS files and a [`Selection`] of them. It turns a model into a
//! [`Checked`] in three passes: the `native` rules, which are written in Rust (`syntax`, `xml`,
//! `header`, and `schema` with `values`, `inverses` and `identity`); the YAML rules; and the
//! `specifications` of each IDS. `standing` then settles the verdicts. `audit` checks an IDS itself.
//! What could not be evaluated is a [`Doubt`], and `own_rules` adds what a user's rules did not see.
//!
//! Each fault is a [`Finding`]. Reports group them by [`Cause`] and place them by [`Spot`], and a
//! [`Baseline`] sets the known ones aside.

#![forbid(unsafe_code)]

mod audit;
mod baseline;
mod causes;
mod doubt;
mod finding;
mod header;
mod identity;
mod inverses;
pub mod native;
mod own_rules;
pub mod rules;
mod schema;
pub mod scorecard;
mod selection;
mod specifications;
mod spots;
mod standing;
mod syntax;
mod values;
mod xml;

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use ifclint_ids::IdsSet;
use ifclint_model::document::DocumentError;
use ifclint_model::{Binding, Model, Verdict};
use rustc_hash::FxHashMap;
use web_time::Instant;

pub use baseline::{Baseline, Fingerprints, Recording, Signature};
pub use causes::Cause;
pub use doubt::Doubt;
pub use finding::{Checked, Cost, Finding};
pub use selection::{Selection, Selector, UnknownRule};
pub use specifications::SpecificationResult;
pub use spots::Spot;
pub use standing::{Basis, Conformance, Standing};

use crate::rules::{
    Layer, Program, Results, Rule, RuleOutcome, RuleSet, Session, Violation, Watcher,
};
use native::Native;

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
        self.selection.admits(rule.ids(), rule.layer)
    }

    fn admits_native(&self, native: &Native) -> bool {
        self.selection.admits([native.id], native.layer)
    }

    /// Fails only if a rule does not compile, which loading and the tests rule out.
    pub fn check(&self, name: String, model: Model) -> Result<Checked, Box<DocumentError>> {
        self.check_watched(name, model, &|_| {})
    }

    /// Tells `watcher` what share of the rules' work is done.
    pub fn check_watched(
        &self,
        name: String,
        model: Model,
        watcher: Watcher,
    ) -> Result<Checked, Box<DocumentError>> {
        let program = Program::compile(self.rules, self.selected_rules(), &model)?;
        Ok(self.check_with(&program, name, model, watcher))
    }

    /// `program` holds the selected rules, compiled for the model's schema.
    pub fn check_with(
        &self,
        program: &Program,
        name: String,
        model: Model,
        watcher: Watcher,
    ) -> Checked {
        let has_all =
            self.rules.rules().iter().any(Rule::is_built_in) && self.selection.is_everything();
        let mut checked = Checked::new(name, model, !has_all);
        // No selection makes a file conform that is not IFC at all.
        if let Some(refusal) = syntax::refusal(&checked.model) {
            checked.reasons.insert(refusal.rule.clone(), native::reason(&refusal.rule).into());
            let native = native::ALL.iter().find(|native| native.id == &*refusal.rule);
            checked.summaries.extend(native.map(|it| (refusal.rule.clone(), it.title.into())));
            checked.findings.push(refusal);
            (checked.standard, checked.requirements) = (Standing::NotIfc, Standing::NotIfc);
            return checked;
        }
        self.run_native(&mut checked);
        self.run_rules(&mut checked, program, watcher);
        self.account_for_own_rules(&mut checked);
        self.run_specifications(&mut checked);
        header::drop_consequences(&mut checked.findings);
        checked.findings.shrink_to_fit();
        checked.findings.sort_by_cached_key(|finding| {
            (finding.severity, finding.layer, finding.span.map(|span| span.start))
        });
        checked.standard = self.standing(&checked, Basis::Standard);
        checked.requirements = self.standing(&checked, Basis::Requirements);
        checked.quality = self.standing(&checked, Basis::Quality);
        checked
    }

    fn run_native(&self, checked: &mut Checked) {
        let model = &checked.model;
        let applying = || native::ALL.iter().filter(|native| native.applies_to(model));
        let selected = Vec::from_iter(applying().filter(|native| self.admits_native(native)));
        let mut findings = syntax::findings(model);
        findings.extend(header::findings(model));
        findings.extend(xml::findings(model));
        if selected.iter().any(|native| native.layer == Layer::Schema) {
            let started = Instant::now();
            findings.extend(schema::findings(model));
            checked.costs.push(Cost {
                layer: Layer::Schema,
                work: "schema.*".into(),
                time: started.elapsed(),
            });
        } else {
            findings.extend(schema::losses(model));
        }
        // The selected rules pass whatever they cannot see, so no selection may hide a loss.
        let is_selected = |id: &str| selected.iter().any(|native| native.id == id);
        findings.retain(|finding| finding.is_loss || is_selected(&finding.rule));
        for finding in &mut findings {
            finding.weigh(self.selection.severity(
                [&finding.rule],
                finding.layer,
                finding.severity,
            ));
        }
        for native in applying() {
            if findings.iter().any(|finding| &*finding.rule == native.id) {
                checked.verdicts.insert(native.id.into(), Verdict::Fail);
                checked.reasons.insert(native.id.into(), native.why.into());
                checked.summaries.insert(native.id.into(), native.title.into());
            } else if is_selected(native.id) {
                checked.verdicts.insert(native.id.into(), Verdict::Pass);
            }
        }
        checked.findings = findings;
    }

    fn run_rules(&self, checked: &mut Checked, program: &Program, watcher: Watcher) {
        let model = &checked.model;
        let release = model.release();
        let mut ids = FxHashMap::default();
        let mut report = |violation: Violation| {
            let rule = violation.rule;
            // The findings of a rule share one copy of its id.
            let id = ids.entry(std::ptr::from_ref(rule).addr());
            let id: &Arc<str> = id.or_insert_with(|| rule.id(release).into());
            let mut finding = Finding::of_violation(id.clone(), violation, model);
            finding.weigh(self.selection.severity(rule.ids(), rule.layer, finding.severity));
            checked.findings.push(finding);
        };
        let Results { outcomes, times } =
            Session::new(model, program).run_into(&mut report, watcher);
        checked.costs.extend(times.into_iter().map(|(rule, time)| match rule {
            Some(rule) => Cost { layer: rule.layer, work: rule.id(release).into(), time },
            None => Cost { layer: Layer::Where, work: "rules of defined types".into(), time },
        }));
        for (rule, class) in &program.absent_classes {
            checked.add_absent_class(rule, class.clone());
        }
        for RuleOutcome { place, verdict, doubts } in outcomes {
            let rule = program.rule(place);
            checked.add_verdict(rule, verdict);
            if let Some(doubts) = doubts {
                self.add_doubt(checked, rule, doubts.subjects, doubts.reason.to_string());
            }
        }
    }
}

impl Checked {
    /// What the reader should know about the schema that the file was checked against.
    pub fn schema_note(&self) -> Option<String> {
        let (Binding::Nearest(declared), true) = (self.model.binding(), self.is_ifc()) else {
            return None;
        };
        let release = self.model.release();
        Some(match declared {
            Some(name) => format!(
                "the file declares \"{}\" and was checked against {release}, the nearest supported schema",
                ifclint_model::words::clip(name)
            ),
            None => format!(
                "the file declares no schema and was checked against {release}, which fits it best"
            ),
        })
    }

    /// Why the file is no whole model, if so. Such a file must not replace what is expected of one.
    pub fn export_failure(&self) -> Option<&str> {
        match self.model.record_count() {
            _ if self.is_audit => None,
            _ if !self.is_ifc() => self.findings.first().map(|refusal| &*refusal.message),
            _ if self.model.file().is_cut_off() => Some("the file is cut off"),
            0 => Some("the file holds no record"),
            _ => None,
        }
    }

    /// The findings about records that could not be read.
    pub fn losses(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.is_loss)
    }

    /// False for an IDS, and for a file that was turned away whole.
    pub fn is_ifc(&self) -> bool {
        !self.is_audit
            && !self.model.file().is_refused()
            && !matches!(self.model.binding(), Binding::NotIfc(_))
    }
}
