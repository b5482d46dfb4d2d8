//! A mistake in a rule file, before `locate` has found where it is written.

use std::ops::Range;

use ifclint_model::words;
use ifclint_model::yaml::Step;

use super::Origin;
use crate::rules::Rule;
use crate::rules::spec::Address;

/// It starts as a message, and gains its expression and its entry as it is passed up.
#[derive(Debug)]
pub(in crate::rules) struct Mistake(Box<Details>);

#[derive(Debug, Default)]
struct Details {
    message: String,
    help: Option<String>,
    /// The words that are at fault.
    culprit: Option<String>,
    place: Place,
    origin: Option<Origin>,
}

/// Where in its entry a mistake is. With neither a text nor steps, it is at the entry's name.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub text: Option<Address>,
    /// The part of that text that is at fault.
    pub part: Option<Range<usize>>,
    /// The way to a mistake that is in no text.
    pub steps: Vec<Step>,
}

impl Mistake {
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details { message: message.into(), ..Details::default() }))
    }

    pub fn at(span: &Range<usize>, message: impl Into<String>) -> Self {
        let mut mistake = Self::new(message);
        mistake.0.place.part = Some(span.clone());
        mistake
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help.get_or_insert(help.into());
        self
    }

    /// Helps with the candidate that `word` is nearest to, if one is near.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match words::nearest(word, candidates) {
            Some(nearest) => self.help(format!("did you mean `{nearest}`?")),
            None => self,
        }
    }

    /// Says which text of an entry is at fault, as it was written. The part so far is one of that
    /// text as `rule` fills it in. As with [`Self::within`], the innermost wins.
    pub fn in_text(mut self, written: &str, rule: Option<&Rule>) -> Self {
        if self.0.origin.is_some() || self.0.place.text.is_some() {
            return self;
        }
        let filled = rule.map_or(written.into(), |rule| rule.fill(written));
        let part = self.0.place.part.take().unwrap_or(0..filled.len());
        self.0.culprit = Some(filled.get(part.clone()).unwrap_or_default().into());
        let (text, part) = match rule {
            Some(rule) => unfill(rule, written, part),
            None => (written, part),
        };
        self.0.place = Place { text: Some(Address::of(text)), part: Some(part), steps: Vec::new() };
        self
    }

    /// Says where in its entry it is, unless that is known.
    pub fn under(mut self, steps: impl IntoIterator<Item = Step>) -> Self {
        if self.0.origin.is_none() && self.0.place.text.is_none() {
            self.0.place.steps = steps.into_iter().collect();
        }
        self
    }

    pub fn within(mut self, origin: &Origin) -> Self {
        self.0.origin.get_or_insert_with(|| origin.clone());
        self
    }

    pub(super) fn words(&self) -> (String, Option<String>) {
        (self.0.message.clone(), self.0.help.clone())
    }

    pub(super) fn culprit(&self) -> Option<&str> {
        self.0.culprit.as_deref()
    }

    pub(super) fn place(&self) -> &Place {
        &self.0.place
    }

    pub(super) fn origin(&self) -> Option<&Origin> {
        self.0.origin.as_ref()
    }
}

/// Where `part` of a filled text comes from: the text as written, or a value in the `repeat`.
fn unfill<'r>(rule: &'r Rule, written: &'r str, part: Range<usize>) -> (&'r str, Range<usize>) {
    let mut found = part.clone();
    let (mut written_end, mut filled_end) = (0, 0);
    for (at, _) in written.match_indices('<') {
        let mut substitutions = rule.substitutions.iter();
        let substitution = substitutions.find(|(name, _)| written[at..].starts_with(name));
        let Some((placeholder, _)) = substitution.filter(|_| at >= written_end) else { continue };
        let start = filled_end + at - written_end;
        (written_end, filled_end) = (at + placeholder.len(), start + rule.fill(placeholder).len());
        let is_inside = start <= part.start && part.start < filled_end && part.end <= filled_end;
        if is_inside && let Some(value) = repeated_value(rule, placeholder) {
            return (value, part.start - start..part.end - start);
        }
        if part.start >= start {
            found.start = part.start.checked_sub(filled_end).map_or(at, |past| written_end + past);
        }
        if part.end > start {
            found.end = written_end + part.end.saturating_sub(filled_end);
        }
    }
    (written, found)
}

/// What stands for a placeholder, in the group of the `repeat` that made the rule.
fn repeated_value<'r>(rule: &'r Rule, placeholder: &str) -> Option<&'r str> {
    let (_, value) = rule.substitutions.iter().find(|(name, _)| name == placeholder)?;
    let name = placeholder.strip_prefix('<')?.strip_suffix('>')?;
    rule.spec.repeat.get(rule.group)?.get(name)?.iter().map(|it| &**it).find(|it| it == value)
}
