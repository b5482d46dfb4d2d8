//! Runs the layers over a model and returns findings as data.

mod audit;
mod baseline;
mod causes;
mod finding;
mod header;
mod identity;
mod inverses;
pub mod native;
mod schema;
mod selection;
mod specifications;
mod spots;
mod standing;
mod syntax;
mod values;
mod xml;

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;
use web_time::Instant;

pub use baseline::{Baseline, Fingerprints, Signature};
pub use causes::Cause;
pub use finding::{Checked, Cost, Doubt, Finding};
pub use selection::{Pattern, Selection, UnknownRule};
pub use specifications::SpecificationResult;
pub use spots::Spot;
pub use standing::{Basis, Conformance, Standing};

use crate::document::DocumentError;
use crate::ids::IdsSet;
use crate::model::{Binding, Model};
use crate::rules::{Layer, Program, Results, Rule, RuleSet, Session, Verdict, Violation, Watcher};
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
        static NOTHING: LazyLock<(IdsSet, Selection)> = LazyLock::new(Default::default);
        Self { rules, ids: &NOTHING.0, selection: &NOTHING.1 }
    }

    /// The layers of which some rule is selected, the specifications of an IDS aside.
    pub fn layers(&self) -> BTreeSet<Layer> {
        let Self { rules, selection, .. } = self;
        let natives = native::ALL.iter().filter(|it| selection.admits([it.id], it.layer));
        let loaded = rules.rules().iter().filter(|it| selection.admits(it.ids(), it.layer));
        natives.map(|it| it.layer).chain(loaded.map(|it| it.layer)).collect()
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
            return Ok(checked);
        }
        self.run_native(&mut checked);
        self.run_rules(&mut checked, watcher)?;
        self.run_specifications(&mut checked);
        header::drop_consequences(&mut checked.findings);
        checked
            .findings
            .sort_by_cached_key(|it| (it.severity, it.layer, it.span.map(|span| span.start)));
        checked.standard = self.standing(&checked, Basis::Standard);
        checked.requirements = self.standing(&checked, Basis::Requirements);
        checked.quality = self.standing(&checked, Basis::Quality);
        Ok(checked)
    }

    fn run_native(&self, checked: &mut Checked) {
        let model = &checked.model;
        // No selection passes a file whose end is missing.
        let is_needed = |rule: &Native| {
            let may_tell =
                rule.id == native::FRAME.id || rule.id == native::LIMIT.id && model.is_xml();
            may_tell && model.file().is_cut_off()
        };
        let selected: Vec<&Native> = native::ALL
            .iter()
            .copied()
            .filter(|it| it.applies_to(model))
            .filter(|it| self.selection.admits([it.id], it.layer) || is_needed(it))
            .collect();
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
        }
        findings.retain(|finding| selected.iter().any(|native| native.id == &*finding.rule));
        for finding in &mut findings {
            finding.weigh(self.selection.severity(
                [&finding.rule],
                finding.layer,
                finding.severity,
            ));
        }
        for native in selected {
            let has_failed = findings.iter().any(|finding| &*finding.rule == native.id);
            checked
                .verdicts
                .insert(native.id.into(), if has_failed { Verdict::Fail } else { Verdict::Pass });
            if has_failed {
                checked.reasons.insert(native.id.into(), native.why.into());
                checked.summaries.insert(native.id.into(), native.title.into());
            }
        }
        checked.findings = findings;
    }

    fn run_rules(&self, checked: &mut Checked, watcher: Watcher) -> Result<(), Box<DocumentError>> {
        let model = &checked.model;
        let release = model.release();
        let rules =
            self.rules.rules().iter().filter(|it| self.selection.admits(it.ids(), it.layer));
        let own = rules.clone().filter(|rule| Basis::of(rule) == Basis::Requirements);
        let own = BTreeSet::from_iter(
            own.filter(|it| it.is_in(release)).map(|it| Arc::from(it.id(release))),
        );
        let program = Program::compile(self.rules, rules, model)?;
        let mut ids = FxHashMap::default();
        let mut report = |violation: Violation| {
            let rule = violation.rule;
            let id = ids.entry(std::ptr::from_ref(rule).addr());
            let id: &Arc<str> = id.or_insert_with(|| rule.id(release).into());
            let mut finding = Finding::of_violation(id.clone(), violation, model);
            finding.weigh(self.selection.severity(rule.ids(), rule.layer, finding.severity));
            checked.findings.push(finding);
        };
        let Results { outcomes, times } =
            Session::new(model, &program).run_into(&mut report, watcher);
        checked.costs.extend(times.into_iter().map(|(rule, time)| match rule {
            Some(rule) => Cost { layer: rule.layer, work: rule.id(release).into(), time },
            None => Cost { layer: Layer::Where, work: "rules of defined types".into(), time },
        }));

        for outcome in outcomes {
            let rule = outcome.rule;
            let id: Arc<str> = rule.id(release).into();
            checked.verdicts.insert(id.clone(), outcome.verdict);
            if rule.is_coverage() {
                checked.coverage.insert(id.clone(), rule.summary());
            }
            let basis = Basis::of(rule);
            if let Some((count, reason)) = outcome.doubts {
                let (is_raised, reason) = (self.raises(rule), reason.to_string());
                checked.doubts.push(Doubt { rule: id.clone(), basis, is_raised, count, reason });
            }
            if outcome.verdict != Verdict::Pass {
                checked.summaries.insert(id.clone(), rule.summary());
                let why = rule.spec.why.as_deref().unwrap_or_default();
                checked.reasons.insert(id, rule.fill(why.trim_end()).into());
            }
        }
        checked
            .idle_rules
            .extend(own.iter().filter(|id| !checked.verdicts.contains_key(*id)).cloned());
        checked.own_rules = own;
        Ok(())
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
                crate::words::clip(name)
            ),
            None => format!(
                "the file declares no schema and was checked against {release}, which fits it best"
            ),
        })
    }

    /// False for an IDS, and for a file that was turned away whole.
    pub fn is_ifc(&self) -> bool {
        !self.is_audit
            && !self.model.file().is_refused()
            && !matches!(self.model.binding(), Binding::NotIfc(_))
    }
}
