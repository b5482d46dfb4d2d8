//! One fault, as data.
//!
//! A model may have a million, most of them alike. So a [`Finding`] holds little but its place,
//! and shares its [`Kind`] and its message with the others through a [`Pool`].

use std::fmt;
use std::hash::Hash;
use std::ops::Deref;
use std::sync::Arc;

use glam::DVec3;
use ifclint_model::message::Value;
use ifclint_model::schema::Entity;
use ifclint_model::step::{RecordId, Span};
use ifclint_model::{Clues, Location, Message, Model, Source, message};
use rustc_hash::FxHashSet;

use super::Basis;
use crate::fix::{Edits, Offer};
use crate::native::fixes::NativeFix;
use crate::rules::{Layer, Mender, Severity, Violation};
use crate::together::Tie;

/// It derefs to its [`Kind`].
#[derive(Clone, Debug)]
pub struct Finding {
    kind: Arc<Kind>,
    /// The record at fault, which may be unreadable.
    pub instance: Option<RecordId>,
    /// Where to point: the first label, or else the record's keyword.
    pub location: Option<Location>,
    message: Arc<Message>,
    /// It fills the blanks of the message and the help, which alike findings can then share.
    written: Value,
    /// How far it is from passing, compared with others of its cause. Zero where that has no measure.
    pub excess: f32,
    rare: Option<Box<Rare>>,
}

/// All that many findings have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Kind {
    pub rule: Arc<str>,
    pub variant: Variant,
    pub layer: Layer,
    pub severity: Severity,
    pub basis: Basis,
    /// It is an error of the standard that the configuration has made a warning.
    pub is_lowered: bool,
    /// It says that records could not be read. No selection leaves it out.
    pub is_loss: bool,
    pub mended_by: Mender,
    /// A few words that are true of all findings of its cause.
    pub headline: Message,
    pub(crate) help: Message,
    /// The name that rules share which report the same fault.
    pub fault: Option<Arc<str>>,
    /// What `ifclint fix` can do about it.
    pub offer: Option<Offer>,
    remarks: Vec<Message>,
}

/// What few findings have.
#[derive(Clone, Debug, Default)]
struct Rare {
    /// Those of the labels after the first.
    locations: Box<[Location]>,
    spot: Box<[DVec3]>,
    clues: Option<Arc<Clues>>,
    edits: Option<Edits>,
    tie: Option<Box<Tie>>,
}

/// Tells apart the ways in which one rule can fail. Findings are grouped only where this agrees.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Variant {
    #[default]
    Only,
    /// Of a YAML rule: the place of the check, and of the `except` entry counted from one.
    Check { place: usize, exception: usize },
    /// Of a YAML rule whose items are causes of their own: the place of the check, and the item.
    Item { place: usize, item: Arc<str> },
    /// Of a specification: a digest of what the requirement asks.
    Requirement(u32),
    /// Of a native rule: the name of the fault, and those of what it is about.
    Fault(&'static str, Box<[Box<str>]>),
    /// Of an IDS file. Its flaws are alike if they say the same.
    Flaw(Message),
}

/// A key that stays the same in every release and language. Baselines and BCF ids depend on it.
impl fmt::Display for Variant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Only | Self::Flaw(_) => formatter.write_str("0"),
            Self::Check { place, exception } => write!(formatter, "{}", (exception << 16) + place),
            Self::Item { place, item } => write!(formatter, "{place} {item}"),
            Self::Requirement(digest) => write!(formatter, "{digest}"),
            Self::Fault(name, about) => write!(formatter, "{name} {}", about.join(" ")),
        }
    }
}

/// A remark on a part of a source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label<'f> {
    pub location: Location,
    pub remark: &'f Message,
}

impl Deref for Finding {
    type Target = Kind;

    fn deref(&self) -> &Kind {
        &self.kind
    }
}

impl Finding {
    /// An error of the standard that only the exporter can fix, at no place so far.
    pub(crate) fn error(
        rule: Arc<str>,
        layer: Layer,
        headline: Message,
        message: Message,
        help: Message,
    ) -> Self {
        let kind = Kind {
            rule,
            variant: Variant::Only,
            layer,
            severity: Severity::Error,
            basis: Basis::Standard,
            is_lowered: false,
            is_loss: false,
            mended_by: Mender::Exporter,
            headline,
            help,
            fault: None,
            offer: None,
            remarks: Vec::new(),
        };
        let (kind, message, written) = (kind.into(), message.into(), Value::Blank);
        Self { kind, instance: None, location: None, message, written, excess: 0.0, rare: None }
    }

    pub(crate) fn of_violation(id: Arc<str>, violation: Violation, model: &Model) -> Self {
        let Violation { rule, check, exception, headline, message, help, labels, .. } = violation;
        let mut finding = Self::error(id, rule.layer, headline, message, help).with(|kind| {
            kind.variant = match violation.item {
                Some(item) => Variant::Item { place: check, item },
                None => Variant::Check { place: check, exception },
            };
            (kind.severity, kind.basis) = (violation.severity, Basis::of(rule));
            (kind.mended_by, kind.fault) = (violation.mended_by, violation.fault);
            kind.offer = violation.offer;
        });
        violation.edits.into_iter().for_each(|edits| finding.set_edits(edits));
        finding.excess = violation.excess;
        if !violation.spot.is_empty() {
            finding.rare.get_or_insert_default().spot = violation.spot;
        }
        if violation.tie.is_some() {
            finding.rare.get_or_insert_default().tie = violation.tie;
        }
        let labelled = labels.into_iter().fold(finding, |it, (span, text)| it.label(span, text));
        labelled.with_clues(violation.clues).at(violation.instance).or_at_keyword(model)
    }

    /// What is wrong.
    pub fn message(&self) -> Message {
        self.message.filled(&self.written)
    }

    /// How to fix it.
    pub fn help(&self) -> Message {
        self.help.filled(&self.written)
    }

    /// Whether it is an element's or a model's failure to meet a specification of an IDS.
    pub fn is_of_specification(&self) -> bool {
        self.layer == Layer::Ids && super::audit::RULES.iter().all(|rule| rule.id != &*self.rule)
    }

    /// Whether it only says that a specification is too flawed to be checked.
    pub fn is_of_unclear_specification(&self) -> bool {
        self.mended_by == Mender::Author && self.is_of_specification()
    }

    /// A fault of quality stays one where the user makes a requirement of it.
    pub fn counts_for(&self, basis: Basis) -> bool {
        self.basis == basis || basis == Basis::Quality && self.layer == Layer::Quality
    }

    /// Its place, if that is in the file that was checked.
    pub fn span(&self) -> Option<Span> {
        self.location.filter(|it| it.source == Source::Subject).map(|it| it.span)
    }

    /// The first is at [`Self::location`]. That gets an empty remark if the finding has none.
    pub fn labels(&self) -> impl Iterator<Item = Label<'_>> + Clone {
        static NONE: Message = message!("");
        let further = self.rare.iter().flat_map(|rare| &rare.locations);
        let labels = self.location.iter().chain(further).zip(self.remarks.iter().chain([&NONE]));
        labels.map(|(&location, remark)| Label { location, remark })
    }

    /// The records that its labels point into, in the order of the labels.
    pub fn labelled_records(&self, model: &Model) -> impl Iterator<Item = RecordId> + Clone {
        let places = self.labels().map(|label| label.location);
        let places = places.filter(|place| place.source == Source::Subject);
        places.filter_map(|place| model.file().record_at(place.span.start))
    }

    /// The point or the edge at fault, in the coordinates of `instance` and the file's unit.
    pub fn spot(&self) -> &[DVec3] {
        self.rare.as_ref().map_or(&[], |rare| &rare.spot)
    }

    /// Only in the `coordination` layer, whose spots are in the shared frame and in metres.
    pub fn tie(&self) -> Option<&Tie> {
        self.rare.as_ref()?.tie.as_deref()
    }

    pub(crate) fn tie_mut(&mut self) -> &mut Tie {
        self.rare.get_or_insert_default().tie.get_or_insert_default()
    }

    pub(crate) fn clues(&self) -> Option<&Clues> {
        self.rare.as_ref()?.clues.as_deref()
    }

    /// Those of its offer. They are only worked out where a file is to be repaired.
    pub(crate) fn edits(&self) -> Option<&Edits> {
        self.rare.as_ref()?.edits.as_ref()
    }

    pub(crate) fn set_edits(&mut self, edits: Edits) {
        self.rare.get_or_insert_default().edits = Some(edits);
    }

    pub(crate) fn fixed_by(self, fix: Option<NativeFix>) -> Self {
        match fix {
            Some(fix) => self.with(|kind| kind.offer = Some(fix.offer())),
            None => self,
        }
    }

    /// Changes the kind of this finding alone.
    pub(crate) fn with(mut self, change: impl FnOnce(&mut Kind)) -> Self {
        change(Arc::make_mut(&mut self.kind));
        self
    }

    /// Gives it the configured severity, which has no say in what the standard demands.
    pub(crate) fn weighed(self, severity: Severity) -> Self {
        if severity == self.severity {
            return self;
        }
        self.with(|kind| {
            kind.is_lowered = (kind.basis, severity) == (Basis::Standard, Severity::Warning);
            if severity == Severity::Error && kind.basis != Basis::Coordination {
                kind.basis = Basis::Requirements;
            }
            kind.severity = severity;
        })
    }

    pub(crate) fn label(mut self, span: Span, remark: Message) -> Self {
        if self.location.is_none() {
            self.location = Some(span.into());
        } else {
            let locations = &mut self.rare.get_or_insert_default().locations;
            *locations = locations.iter().copied().chain([span.into()]).collect();
        }
        self.with(|kind| kind.remarks.push(remark))
    }

    pub(crate) fn at(self, instance: impl Into<Option<RecordId>>) -> Self {
        Self { instance: instance.into(), ..self }
    }

    pub(crate) fn located(self, location: Option<impl Into<Location>>) -> Self {
        Self { location: location.map(Into::into), ..self }
    }

    pub(crate) fn saying(self, message: Message) -> Self {
        Self { message: message.into(), ..self }
    }

    pub(crate) fn quoting(self, written: &str) -> Self {
        Self { written: Value::clipped(written), ..self }
    }

    pub(crate) fn or_at_keyword(self, model: &Model) -> Self {
        let (file, instance) = (model.file(), self.instance);
        let keyword = || Some(file.keyword_span(&file.records()[instance?.index()]).into());
        Self { location: self.location.or_else(keyword), ..self }
    }

    pub(crate) fn headed(self, headline: Message) -> Self {
        self.with(|kind| kind.headline = headline)
    }

    /// Adds a topic to the headline, to tell it from the rule's other causes.
    pub(crate) fn subtitled(self, topic: impl Into<Value>) -> Self {
        let headline =
            message!("{headline} ({topic})", headline = &self.headline, topic = topic.into());
        self.headed(headline)
    }

    /// A relationship's entity is left out of the headline, since no modeller knows it by name.
    pub(crate) fn about(self, entity: &Entity, attribute: Option<&str>) -> Self {
        let class = (!entity.is_relationship()).then_some(entity.name);
        let path = Vec::from_iter(class.into_iter().chain(attribute)).join(".");
        if path.is_empty() { self } else { self.subtitled(path) }
    }

    pub(crate) fn with_clues(mut self, clues: Option<Arc<Clues>>) -> Self {
        if clues.is_some() {
            self.rare.get_or_insert_default().clues = clues;
        }
        self
    }

    /// Tells it from other faults of its rule in the same instance, or in the same file.
    pub(crate) fn topic(self, topic: &str) -> Self {
        self.with_clues(Clues { topic: Some(topic.into()), ..Clues::default() }.shared())
    }

    pub(crate) fn variant(self, fault: impl Into<&'static str>, about: &[&str]) -> Self {
        let variant = Variant::Fault(fault.into(), about.iter().map(|&it| it.into()).collect());
        self.with(|kind| kind.variant = variant)
    }
}

/// Findings that share whatever they have in common.
#[derive(Default)]
pub(crate) struct Pool {
    pub findings: Vec<Finding>,
    kinds: FxHashSet<Arc<Kind>>,
    messages: FxHashSet<Arc<Message>>,
}

impl Extend<Finding> for Pool {
    fn extend<I: IntoIterator<Item = Finding>>(&mut self, findings: I) {
        for finding in findings {
            let kind = shared(&mut self.kinds, finding.kind);
            let message = shared(&mut self.messages, finding.message);
            self.findings.push(Finding { kind, message, ..finding });
        }
    }
}

fn shared<T: Clone + Eq + Hash>(recent: &mut FxHashSet<T>, item: T) -> T {
    /// More than this no longer fit the cache, and seldom repeat.
    const MAX_RECENT: usize = 2048;
    recent.get(&item).cloned().unwrap_or_else(|| {
        if recent.len() == MAX_RECENT {
            recent.clear();
        }
        recent.insert(item.clone());
        item
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_finding_is_small_and_shares_its_kind() {
        let finding = |line: u32| {
            let (text, message) = (message!("text"), message!("line {line}", line));
            Finding::error("rule".into(), Layer::Schema, text.clone(), message, text)
        };
        let mut pool = Pool::default();
        pool.extend([1, 2].map(finding));
        assert!(Arc::ptr_eq(&pool.findings[0].kind, &pool.findings[1].kind));
        assert!(size_of::<Finding>() <= 80);
    }
}
