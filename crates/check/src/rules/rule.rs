//! One rule, with its `repeat` filled in and its checks completed from what they share.

use std::borrow::Cow;
use std::sync::Arc;

use ifclint_model::schema::{Declaration, Entity, Release, Type};
use ifclint_model::{Message, message, words};
use indexmap::IndexSet;

use super::load::Origin;
use super::spec::{
    self, Bindings, CheckSpec, ExceptionSpec, FixSpec, Labels, RuleSpec, Text, Wording,
};
use super::{Layer, Mender, Severity};

/// The subject of a rule that looks at the file as a whole.
pub(super) const WHOLE_MODEL: &str = "model";

#[derive(Debug)]
pub struct Rule {
    pub spec: Arc<RuleSpec>,
    pub layer: Layer,
    pub(super) origin: Origin,
    pub(super) schemas: Option<Vec<Release>>,
    /// Releases that have its subject only under another name, where it cannot follow.
    pub(super) barred: Vec<Release>,
    /// The number of the group in its `repeat` that made it.
    pub(super) group: usize,
    /// Each `<placeholder>` and what stands for it.
    pub substitutions: Vec<(String, String)>,
}

/// A check, with whatever it does not say itself taken from its rule.
pub struct Check<'r> {
    pub schemas: &'r Option<Vec<Release>>,
    pub subjects: &'r [Text],
    pub conditions: Vec<&'r Text>,
    /// The rule's and then the check's.
    pub bindings: [&'r Bindings; 2],
    pub each: Option<&'r Text>,
    pub require: Option<&'r Text>,
    pub at: Option<&'r Text>,
    /// Its `at` gives one of several culprits, by its position in the file.
    pub picks_by_position: bool,
    pub message: Option<&'r Wording>,
    pub labels: &'r Labels,
    pub help: Option<&'r Wording>,
    pub erratum: Option<&'r Text>,
    pub severity: Severity,
    pub mended_by: Mender,
    pub headline: Option<&'r Text>,
    pub excess: Option<&'r Text>,
    pub spot: Option<&'r Text>,
    pub with: Option<&'r Text>,
    pub follows_from: Option<&'r Text>,
    pub fault: Option<&'r Text>,
    pub exceptions: &'r [ExceptionSpec],
    pub fix: Option<&'r FixSpec>,
}

impl Check<'_> {
    /// Whether each of its subjects is a finding, just by being there.
    pub fn forbids_its_subjects(&self) -> bool {
        self.conditions.is_empty()
            && self.each.is_none()
            && self.require.is_some_and(|it| &**it == "false")
    }
}

impl Rule {
    /// Text of the rule's specification, with its placeholders filled in.
    pub fn fill<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let fill = |text: Cow<'t, str>, (placeholder, value): &(String, String)| {
            if text.contains(placeholder) { text.replace(placeholder, value).into() } else { text }
        };
        self.substitutions.iter().fold(text.into(), fill)
    }

    /// The id as a release spells it.
    pub fn id(&self, release: Release) -> Cow<'_, str> {
        self.fill(self.spec.id_in.get(&release).unwrap_or(&self.spec.id))
    }

    /// Every spelling of the id, the main one first. It may belong to no release.
    pub fn ids(&self) -> impl Iterator<Item = Cow<'_, str>> {
        std::iter::once(&self.spec.id).chain(self.spec.id_in.values()).map(|id| self.fill(id))
    }

    pub fn is_built_in(&self) -> bool {
        self.origin.is_built_in
    }

    /// The layer whose defaults it takes. Whoever writes a rule means it to run and to count, so in
    /// `view` and `quality` it is selected and weighed as a custom one.
    pub(crate) fn governing_layer(&self) -> Layer {
        if matches!(self.layer, Layer::View | Layer::Quality) && !self.is_built_in() {
            Layer::Custom
        } else {
            self.layer
        }
    }

    /// Whether both come from one entry, by its `repeat`.
    pub(super) fn is_written_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.spec, &other.spec)
    }

    pub fn checks(&self) -> impl Iterator<Item = Check<'_>> {
        static ONLY_CHECK: std::sync::LazyLock<[CheckSpec; 1]> =
            std::sync::LazyLock::new(Default::default);
        let rule = &*self.spec;
        let checks = if rule.checks.is_empty() { &*ONLY_CHECK } else { rule.checks.as_slice() };
        checks.iter().map(move |check| {
            let erratum = check.erratum.as_ref().or(rule.erratum.as_ref());
            let severity = check.severity.or(erratum.map(|_| Severity::Warning)).or(rule.severity);
            Check {
                schemas: &check.schemas,
                subjects: check
                    .subjects
                    .as_deref()
                    .or(rule.subjects.as_deref())
                    .unwrap_or_default(),
                conditions: rule.when.iter().chain(&check.when).collect(),
                bindings: [&rule.bindings, &check.bindings],
                each: check.each.as_ref().or(rule.each.as_ref()),
                require: check.require.as_ref().or(rule.require.as_ref()),
                at: check.at.as_ref().or(rule.at.as_ref()),
                picks_by_position: check.picks_by_position.or(rule.picks_by_position) == Some(true),
                message: check.message.as_ref().or(rule.message.as_ref()),
                labels: check.labels.as_ref().unwrap_or(&rule.labels),
                help: check.help.as_ref().or(rule.help.as_ref()),
                erratum,
                severity: severity.unwrap_or(self.governing_layer().default_severity()),
                mended_by: check
                    .mended_by
                    .or(rule.mended_by)
                    .unwrap_or(self.layer.default_mender()),
                headline: check.headline.as_ref().or(rule.headline.as_ref()),
                excess: check.excess.as_ref().or(rule.excess.as_ref()),
                spot: check.spot.as_ref().or(rule.spot.as_ref()),
                with: check.with.as_ref().or(rule.with.as_ref()),
                follows_from: check.follows_from.as_ref().or(rule.follows_from.as_ref()),
                fault: check.fault.as_ref().or(rule.fault.as_ref()),
                exceptions: check.except.as_deref().or(rule.except.as_deref()).unwrap_or_default(),
                fix: check.fix.as_ref().or(rule.fix.as_ref()),
            }
        })
    }

    /// What is true of all findings of a check. A user's rule need not state it.
    pub fn headline(&self, check: &Check, release: Release) -> Message {
        let only_message = check.message.filter(|it| it.cases.is_empty()).map(|it| &it.otherwise);
        let plain_message = only_message.filter(|message| !message.contains('{'));
        match (check.headline.or(plain_message), &self.spec.title) {
            (Some(headline), _) => Message::of_text(&words::capitalised(&self.fill(headline))),
            (None, Some(title)) => unmet(&self.fill(title)),
            (None, None) => unmet(&self.id(release)),
        }
    }

    /// Whether it only says that a file uses a part of IFC, and so cannot fail.
    pub fn is_coverage(&self) -> bool {
        self.checks().all(|check| check.require.is_none())
    }

    /// The weight of its gravest check.
    pub fn severity(&self) -> Severity {
        self.checks().map(|check| check.severity).min().unwrap_or(Severity::Error)
    }

    /// Whether the rule is meant for a release, and that release has something for it to look at.
    pub fn is_in(&self, release: Release) -> bool {
        self.has_subject(release, |name| has_subject_named(release, name))
    }

    /// Whether the release has a subject of it, but only under another name.
    pub(super) fn follows_rename(&self, release: Release) -> bool {
        let has_name = |name: &str| name == WHOLE_MODEL || release.schema().find(name).is_some();
        self.is_in(release) && !self.has_subject(release, has_name)
    }

    pub(super) fn may_run_in(&self, release: Release) -> bool {
        spec::admits(&self.schemas, release) && !self.barred.contains(&release)
    }

    /// Whether no key `schemas` leaves the release out.
    pub fn is_meant_for(&self, release: Release) -> bool {
        spec::admits(&self.schemas, release)
            && self.checks().any(|check| spec::admits(check.schemas, release))
    }

    /// The names under `for`.
    pub fn subjects(&self) -> IndexSet<String> {
        let subjects = self.checks().flat_map(|check| check.subjects);
        subjects.map(|subject| split_subject(&self.fill(subject)).0.into()).collect()
    }

    /// Those that it has in a release, which lacks them.
    pub fn absent_subjects(&self, release: Release) -> Vec<String> {
        let checks = self.checks().filter(|check| spec::admits(check.schemas, release));
        let subjects = checks.flat_map(|check| check.subjects);
        let names = subjects.map(|subject| split_subject(&self.fill(subject)).0.to_owned());
        names.filter(|name| !has_subject_named(release, name)).collect()
    }

    /// The checks that judge the instances of an entity, or the values of their attributes.
    pub fn checks_of(&self, release: Release, entity: &Entity) -> Vec<Check<'_>> {
        let schema = release.schema();
        let has_values_of = |wanted| {
            entity.attributes.iter().any(|attribute| {
                let mut ty = attribute.ty;
                while let Type::Aggregate(aggregate) = ty {
                    ty = aggregate.item;
                }
                matches!(ty, Type::Named(id) if schema.alias_chain(id).any(|link| link == wanted))
            })
        };
        let takes_in = |subject: &Text| {
            let subject = self.fill(subject);
            let (name, exactly) = split_subject(&subject);
            match schema.find_renamed(name) {
                Some(Declaration::Entity(id)) if exactly => id == entity.id,
                Some(Declaration::Type(id)) if has_values_of(id) => true,
                found => found.is_some_and(|it| schema.entities_in(it).contains(entity.id.index())),
            }
        };
        let applies = |check: &Check| {
            let is_in_release = self.may_run_in(release) && spec::admits(check.schemas, release);
            is_in_release && check.subjects.iter().any(takes_in)
        };
        self.checks().filter(applies).collect()
    }

    /// Whether any check for the release has a subject whose name satisfies `test`.
    pub fn has_subject(&self, release: Release, test: impl Fn(&str) -> bool) -> bool {
        let subjects = |check: Check| {
            let mut subjects = check.subjects.iter();
            spec::admits(check.schemas, release)
                && subjects.any(|subject| test(split_subject(&self.fill(subject)).0))
        };
        self.may_run_in(release) && self.checks().any(subjects)
    }

    /// Whether its key `views` names this view.
    pub fn checks_view(&self, view: &str) -> bool {
        self.spec.views.iter().any(|own| own.eq_ignore_ascii_case(view))
    }

    pub fn releases(&self) -> Vec<Release> {
        Release::ALL.into_iter().filter(|&release| self.is_in(release)).collect()
    }

    /// One line on what the rule is about.
    pub fn summary(&self) -> String {
        let why = self.spec.why.as_deref().unwrap_or_default().trim();
        let first_sentence = why.split_once(". ").map_or(why, |(first, _)| first);
        let summary = self.spec.title.as_deref().unwrap_or(first_sentence);
        self.fill(summary).trim_end_matches('.').replace('\n', " ")
    }
}

/// A headline for the faults against a requirement, where only the requirement has words.
pub(crate) fn unmet(requirement: &str) -> Message {
    message!("Not met: {requirement}", requirement)
}

fn has_subject_named(release: Release, name: &str) -> bool {
    name == WHOLE_MODEL || release.schema().find_renamed(name).is_some()
}

/// A subject's name, and whether `exactly` leaves out its subtypes.
pub(super) fn split_subject(subject: &str) -> (&str, bool) {
    subject.strip_prefix("exactly ").map_or((subject, false), |name| (name.trim(), true))
}
