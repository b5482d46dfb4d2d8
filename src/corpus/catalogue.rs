//! Every rule that a case or a suite may name, whether it is written in Rust or in YAML.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use ifclint_check::native;
use ifclint_check::rules::{Layer, RuleSet};
use ifclint_model::schema::Release;
use ifclint_model::{Verdict, words};
use rustc_hash::FxHashMap;

use super::LayerCoverage;

pub(super) struct Catalogue<'r> {
    pub rules: &'r RuleSet,
    /// Each spelling of each id, by its lower case.
    ids: FxHashMap<String, String>,
}

/// How the rules came out in one model.
pub(super) type ModelVerdicts = (Release, BTreeMap<Arc<str>, Verdict>);

impl<'r> Catalogue<'r> {
    pub fn of(rules: &'r RuleSet) -> Self {
        let natives = native::listed().map(|native| native.id.into());
        let ids = natives.chain(rules.rules().iter().flat_map(|rule| rule.ids()));
        Self { rules, ids: ids.map(|id| (id.to_ascii_lowercase(), id.into_owned())).collect() }
    }

    /// The id in its proper case.
    pub fn find(&self, id: &str) -> Option<&str> {
        self.ids.get(&id.to_ascii_lowercase()).map(String::as_str)
    }

    /// What to say of an id that [`Self::find`] does not know.
    pub fn complaint(&self, id: &str) -> String {
        let nearest = words::nearest(id, self.ids.values().map(String::as_str));
        let hint = nearest.map(|it| format!("; did you mean `{it}`?")).unwrap_or_default();
        format!("there is no rule `{}`{hint}", words::clip(id))
    }

    pub fn is_built_in_view_rule(&self, id: &str) -> bool {
        self.rules.find(id).any(|rule| rule.layer == Layer::View && rule.is_built_in())
    }

    /// The id as a release spells it, unless that release lacks the rule.
    pub fn spelling(&self, id: &str, release: Release) -> Option<String> {
        let native = native::ALL.iter().find(|native| native.id.eq_ignore_ascii_case(id));
        let loaded = || self.rules.find(id).find(|rule| rule.is_in(release));
        native.map(|it| it.id.into()).or_else(|| Some(loaded()?.id(release).into_owned()))
    }

    /// Rules that cannot fail, since they only say what a file uses, are left out. So is a layer that
    /// is off by default, unless a case runs it.
    pub fn coverage(&self, models: &[ModelVerdicts]) -> Vec<LayerCoverage> {
        let seen: BTreeSet<_> = models
            .iter()
            .flat_map(|(release, all)| all.iter().map(|(id, verdict)| (*release, &**id, *verdict)))
            .collect();
        let natives = native::ALL
            .iter()
            .map(|native| (native.layer, native.id.into(), Release::ALL.map(|_| native.id.into())));
        let loaded = self.rules.rules().iter().filter(|rule| !rule.is_coverage()).map(|rule| {
            (rule.layer, rule.fill(&rule.spec.id), Release::ALL.map(|release| rule.id(release)))
        });
        let mut layers = BTreeMap::<Layer, BTreeMap<_, Option<Verdict>>>::new();
        for (layer, id, spellings) in natives.chain(loaded) {
            let was_seen = |verdict: &Verdict| {
                let mut spellings = Release::ALL.into_iter().zip(&spellings);
                spellings.any(|(release, id)| seen.contains(&(release, &**id, *verdict)))
            };
            let furthest = layers.entry(layer).or_default().entry(id).or_default();
            *furthest = [Verdict::Fail, Verdict::Pass].into_iter().find(was_seen).max(*furthest);
        }
        let layers = layers.into_iter().map(|(layer, rules)| LayerCoverage {
            layer,
            rules: rules.len(),
            applied: rules.values().flatten().count(),
            failed: rules.values().filter(|&&it| it == Some(Verdict::Fail)).count(),
            idle: rules
                .iter()
                .filter(|(_, verdict)| verdict.is_none())
                .map(|(id, _)| id.to_string())
                .collect(),
        });
        layers
            .filter(|coverage| coverage.applied > 0 || !coverage.layer.is_off_by_default())
            .collect()
    }
}
