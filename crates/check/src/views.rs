//! Whether a model keeps to the views that its header names.

use ifclint_model::Verdict;
use serde::Serialize;

use super::{Checked, Checker};
use crate::rules::Layer;

/// A model view that the header names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct NamedView {
    pub name: String,
    pub status: ViewStatus,
}

/// What the rules for a view have found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ViewStatus {
    Kept,
    Breached,
    /// A rule for it was left out or could not be evaluated.
    Undecided,
    /// There is no rule for it.
    NotChecked,
}

impl Checker<'_> {
    /// Nothing if no rule of the layer is selected.
    pub(super) fn views(&self, checked: &Checked) -> Vec<NamedView> {
        if !self.selected_rules().any(|rule| rule.layer == Layer::View) {
            return Vec::new();
        }
        let view = |name: String| NamedView { status: self.view_status(checked, &name), name };
        checked.model.views().into_iter().map(view).collect()
    }

    fn view_status(&self, checked: &Checked, view: &str) -> ViewStatus {
        let release = checked.model.release();
        let rules = self.rules.rules().iter();
        let rules = Vec::from_iter(rules.filter(|it| it.checks_view(view) && it.is_in(release)));
        let has_verdict = |verdict| {
            rules.iter().any(|rule| checked.verdicts.get(&*rule.id(release)) == Some(&verdict))
        };
        if rules.is_empty() {
            ViewStatus::NotChecked
        } else if has_verdict(Verdict::Fail) {
            ViewStatus::Breached
        } else if has_verdict(Verdict::Undecided)
            || !rules.iter().all(|rule| self.admits(rule))
            || checked.losses().next().is_some()
        {
            ViewStatus::Undecided
        } else {
            ViewStatus::Kept
        }
    }
}
