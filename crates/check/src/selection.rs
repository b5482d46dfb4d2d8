//! Which rules run, and with what severity.

use std::borrow::Cow;
use std::str::FromStr;

use globset::{GlobBuilder, GlobMatcher};
use ifclint_ids::IdsSet;
use ifclint_model::words;

use super::native;
use crate::rules::{Layer, Rule, RuleSet, Severity};

/// A layer, a rule id or a glob of ids, in any case.
#[derive(Clone, Debug)]
pub struct Selector {
    text: String,
    kind: SelectorKind,
}

#[derive(Clone, Debug)]
enum SelectorKind {
    Layer(Layer),
    Id,
    Glob(Box<GlobMatcher>),
}

/// A pattern that names no layer and no rule.
#[derive(Debug, thiserror::Error, miette::Diagnostic)]
#[error("no layer or rule matches `{pattern}`")]
#[non_exhaustive]
pub struct UnknownRule {
    /// As it was given.
    pub pattern: String,
    /// What may have been meant.
    #[help]
    pub help: String,
}

/// Why a selection leaves no rule to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmptySelection {
    /// It asks for the `ids` layer alone, and there is no IDS.
    #[error("the `ids` layer needs an IDS: add --ids FILE")]
    NeedsIds,
    /// It asks for the `coordination` layer, and the models are checked one by one.
    #[error("the `coordination` layer needs several models: add --together")]
    NeedsTogether,
    /// All that it selects, it also ignores.
    #[error("every selected rule is also ignored")]
    AllIgnored,
}

impl FromStr for Selector {
    type Err = globset::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        let kind = match Layer::named(text) {
            Some(layer) => SelectorKind::Layer(layer),
            None if text.contains(['*', '?', '[']) => SelectorKind::Glob(
                GlobBuilder::new(text).case_insensitive(true).build()?.compile_matcher().into(),
            ),
            None => SelectorKind::Id,
        };
        Ok(Self { text: text.into(), kind })
    }
}

impl From<Layer> for Selector {
    fn from(layer: Layer) -> Self {
        Self { text: layer.name().into(), kind: SelectorKind::Layer(layer) }
    }
}

impl Selector {
    pub fn matches(&self, id: &str, layer: Layer) -> bool {
        match &self.kind {
            SelectorKind::Layer(own) => *own == layer,
            SelectorKind::Id => self.text.eq_ignore_ascii_case(id),
            SelectorKind::Glob(glob) => glob.is_match(id),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    fn is_glob(&self) -> bool {
        matches!(self.kind, SelectorKind::Glob(_))
    }

    fn layers_matched<'a>(
        &'a self,
        rules: &'a RuleSet,
        ids: &'a IdsSet,
    ) -> impl Iterator<Item = Layer> {
        known(rules, ids).filter(|(id, layer)| self.matches(id, *layer)).map(|(_, layer)| layer)
    }

    /// Whether it names nothing but rules of the `coordination` layer.
    pub fn needs_together(&self, rules: &RuleSet, ids: &IdsSet) -> bool {
        self.layers_matched(rules, ids).all(|layer| layer == Layer::Coordination)
    }

    pub fn is_ids_layer(&self) -> bool {
        matches!(self.kind, SelectorKind::Layer(Layer::Ids))
    }

    /// A pattern that matches nothing is a slip, and would let every file pass.
    pub fn verify(&self, rules: &RuleSet, ids: &IdsSet) -> Result<(), UnknownRule> {
        if self.layers_matched(rules, ids).next().is_some() {
            return Ok(());
        }
        let known: Vec<_> = known(rules, ids).collect();
        let names = known.iter().flat_map(|(id, layer)| [&**id, layer.name()]);
        let help = match words::nearest(&self.text, names) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => "`ifclint rules` lists them all".into(),
        };
        Err(UnknownRule { pattern: words::printable(&self.text).into(), help })
    }
}

/// Every id that a pattern can name.
fn known<'a>(rules: &'a RuleSet, ids: &'a IdsSet) -> impl Iterator<Item = (Cow<'a, str>, Layer)> {
    let natives = native::listed().map(|native| (native.id.into(), native.layer));
    let specifications = ids.rule_ids().map(|id| (id.into(), Layer::Ids));
    let loaded = rules.rules().iter().flat_map(|rule| rule.ids().map(|id| (id, rule.layer)));
    let governed = rules.rules().iter().filter(|rule| rule.governing_layer() != rule.layer);
    let governed = governed.flat_map(|rule| rule.ids().map(|id| (id, rule.governing_layer())));
    natives.chain(loaded).chain(governed).chain(specifications)
}

/// By default every rule that is not off by default, each with its own severity.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Empty for all.
    pub select: Vec<Selector>,
    /// Added to `select`, or to the default.
    pub extend: Vec<Selector>,
    pub ignore: Vec<Selector>,
    /// The last that matches wins.
    pub severities: Vec<(Selector, Severity)>,
    /// The `coordination` layer runs only if this is set.
    pub is_together: bool,
}

impl Selection {
    pub fn verify(&self, rules: &RuleSet, ids: &IdsSet) -> Result<(), UnknownRule> {
        let weighed = self.severities.iter().map(|(pattern, _)| pattern);
        self.select
            .iter()
            .chain(&self.extend)
            .chain(&self.ignore)
            .chain(weighed)
            .try_for_each(|it| it.verify(rules, ids))
    }

    /// Whoever names an IDS means it to run, so a selection that picks nothing of it takes it all.
    pub fn include(&mut self, ids: &IdsSet) {
        let is_picked = |id| self.select.iter().any(|pattern| pattern.matches(id, Layer::Ids));
        if !self.select.is_empty() && !ids.is_empty() && !ids.rule_ids().any(is_picked) {
            self.select.push(Layer::Ids.into());
        }
    }

    /// The same for a delivery. It adds `quality`, unless it names what is to run, and `coordination`,
    /// unless it picks some of that.
    pub fn together(&self, rules: &RuleSet) -> Self {
        if self.is_together {
            return self.clone();
        }
        let mut together = Self { is_together: true, ..self.clone() };
        let mut of_layer = rules.rules().iter().filter(|rule| rule.layer == Layer::Coordination);
        let is_picked = |rule: &Rule| {
            rule.ids().any(|id| self.select.iter().any(|it| it.matches(&id, rule.layer)))
        };
        if self.select.is_empty() {
            together.extend.push(Layer::Quality.into());
        } else if !of_layer.any(is_picked) {
            together.select.push(Layer::Coordination.into());
        }
        together
    }

    /// A glob such as `*` must not change its meaning when a release adds rules that are off by
    /// default. It turns them on only if it matches nothing else.
    pub fn resolve_globs(&mut self, rules: &RuleSet, ids: &IdsSet) {
        let globs = self.select.iter().filter(|pattern| pattern.is_glob());
        let is_meant =
            |glob: &&Selector| glob.layers_matched(rules, ids).all(Layer::is_off_by_default);
        self.extend.extend(globs.filter(is_meant).cloned());
    }

    /// Whether it leaves out none of the usual rules, and changes no severity.
    pub fn is_everything(&self) -> bool {
        self.select.is_empty() && self.ignore.is_empty() && self.severities.is_empty()
    }

    /// Whether a rule runs. It may be named by the id that it has in any schema.
    pub fn admits(&self, ids: impl IntoIterator<Item: AsRef<str>>, layer: Layer) -> bool {
        if layer == Layer::Coordination && !self.is_together {
            return false;
        }
        if self.is_everything() && !layer.is_off_by_default() {
            return true;
        }
        let ids: Vec<_> = ids.into_iter().collect();
        let matches = |pattern: &Selector| ids.iter().any(|id| pattern.matches(id.as_ref(), layer));
        let is_selected = match layer.is_off_by_default() {
            true => self.select.iter().filter(|pattern| !pattern.is_glob()).any(matches),
            false => self.select.is_empty() || self.select.iter().any(matches),
        };
        (is_selected || self.extend.iter().any(matches)) && !self.ignore.iter().any(matches)
    }

    /// A rule answers to its own layer and to the one that governs it.
    pub(crate) fn admits_rule(&self, rule: &Rule) -> bool {
        let governing = rule.governing_layer();
        if governing == rule.layer {
            return self.admits(rule.ids(), rule.layer);
        }
        let is_ignored = |it: &Selector| it.matches("", rule.layer) || it.matches("", governing);
        (self.admits(rule.ids(), rule.layer) || self.admits(rule.ids(), governing))
            && !self.ignore.iter().filter(|it| !it.is_glob()).any(is_ignored)
    }

    pub(super) fn severity(
        &self,
        ids: impl IntoIterator<Item: AsRef<str>>,
        layer: Layer,
        own: Severity,
    ) -> Severity {
        if self.severities.is_empty() {
            return own;
        }
        let ids: Vec<_> = ids.into_iter().collect();
        let matches = |pattern: &Selector| ids.iter().any(|id| pattern.matches(id.as_ref(), layer));
        self.severities.iter().rfind(|(it, _)| matches(it)).map_or(own, |(_, severity)| *severity)
    }

    /// Refuses a selection that leaves no rule to run, since every model would pass.
    pub fn refuse_empty(&self, rules: &RuleSet, ids: &IdsSet) -> Result<(), EmptySelection> {
        let runs_any = ids.rule_ids().any(|id| self.admits([id], Layer::Ids))
            || native::ALL.iter().any(|native| self.admits([native.id], native.layer))
            || rules.rules().iter().any(|rule| self.admits_rule(rule));
        match ids.is_empty() && self.select.iter().any(Selector::is_ids_layer) {
            _ if runs_any => Ok(()),
            true => Err(EmptySelection::NeedsIds),
            false if !self.is_together && self.ignore.is_empty() => {
                Err(EmptySelection::NeedsTogether)
            }
            false => Err(EmptySelection::AllIgnored),
        }
    }
}
