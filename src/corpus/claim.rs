//! As much of a finding as a case states: a [`Claim`] in its file, an [`Observation`] in its model.

use std::fmt;

use ifclint_check::rules::{RuleSet, Severity};
use ifclint_check::{Checked, Signature, Signed};
use ifclint_model::content::Checksum;
use ifclint_model::{Message, words};
use ifclint_report::{say, say_printably};
use serde::de::value::MapAccessDeserializer;
use serde::{Deserialize, Deserializer, de};

/// A message is cut to this many characters in a case file.
const MAX_SAID: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Claim {
    pub weight: Weight,
    pub rule: String,
    pub place: ClaimedPlace,
}

/// Which table of a case file a claim stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Weight {
    Error,
    Warning,
    Undecided,
}

impl Weight {
    pub const ALL: [Self; 3] = [Self::Error, Self::Warning, Self::Undecided];

    pub fn key(self) -> &'static str {
        match self {
            Self::Error => "errors",
            Self::Warning => "warnings",
            Self::Undecided => "undecided",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ClaimedPlace {
    /// No instance is at fault.
    File,
    /// The number after `#`.
    Number(u64),
    /// By the signature of the finding, which outlasts a renumbering.
    Signed(SignedEntry),
}

/// Only the id, the fault and the values are compared. The rest is for the reader, since names and wording may change.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SignedEntry {
    #[serde(default)]
    pub at: String,
    #[serde(default)]
    pub says: String,
    pub id: String,
    /// Without it, as before version 3, the entry fits any fault that has its id.
    pub fault: Option<String>,
    pub values: Option<Checksum>,
}

impl ClaimedPlace {
    fn signed(signature: &Signature, message: &Message) -> Self {
        let (at, Signed { id, fault, values }) =
            (say_printably(&signature.place), signature.stored.clone());
        Self::Signed(SignedEntry {
            at,
            says: words::printable(&words::clip_to(
                &say(&message.without_instance_numbers()),
                MAX_SAID,
            ))
            .into(),
            id,
            fault,
            values,
        })
    }
}

/// A finding, or a rule that is undecided.
pub(super) struct Observation {
    /// As `--bless` states it.
    pub claim: Claim,
    /// What an entry without `values` is held against.
    pub rounded: Signed,
    pub instance: Option<u64>,
    pub line: Option<u32>,
    pub message: Message,
}

impl Observation {
    pub fn all_in(checked: &Checked, rules: &RuleSet) -> Vec<Self> {
        let signed = checked.findings.iter().zip(Signature::all_in(checked, rules));
        let findings = signed.map(|(finding, signature)| {
            let is_error = finding.severity == Severity::Error;
            let weight = if is_error { Weight::Error } else { Weight::Warning };
            let place = ClaimedPlace::signed(&signature, &finding.message());
            Self {
                claim: Claim { weight, rule: finding.rule.to_string(), place },
                rounded: signature.rounded,
                instance: checked.step_name(finding),
                line: checked.position(finding).map(|position| position.line),
                message: finding.message(),
            }
        });
        let doubts = checked.doubts.iter().map(|doubt| {
            let signature = Signature::of_doubt(&checked.model, doubt);
            let place = ClaimedPlace::signed(&signature, &doubt.reason);
            let claim = Claim { weight: Weight::Undecided, rule: doubt.rule.to_string(), place };
            Self {
                claim,
                rounded: signature.rounded,
                instance: None,
                line: None,
                message: doubt.reason.clone(),
            }
        });
        findings.chain(doubts).collect()
    }
}

/// `error SWE002 at #120`
impl fmt::Display for Claim {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {} ", self.weight.key().trim_end_matches('s'), self.rule)?;
        match &self.place {
            ClaimedPlace::File => formatter.write_str("for the file"),
            ClaimedPlace::Number(number) => write!(formatter, "at #{number}"),
            ClaimedPlace::Signed(SignedEntry { at, id, .. }) if at.is_empty() => {
                write!(formatter, "with the id {id}")
            }
            ClaimedPlace::Signed(SignedEntry { at, .. }) => write!(formatter, "at {at}"),
        }
    }
}

impl<'de> Deserialize<'de> for ClaimedPlace {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(PlaceVisitor)
    }
}

struct PlaceVisitor;

impl<'de> de::Visitor<'de> for PlaceVisitor {
    type Value = ClaimedPlace;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an entry with an `id`, an instance's number without `#`, or `file`")
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<ClaimedPlace, E> {
        Ok(ClaimedPlace::Number(number))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<ClaimedPlace, E> {
        match text {
            "file" => Ok(ClaimedPlace::File),
            _ => Err(E::invalid_value(de::Unexpected::Str(text), &self)),
        }
    }

    fn visit_map<A: de::MapAccess<'de>>(self, keys: A) -> Result<ClaimedPlace, A::Error> {
        SignedEntry::deserialize(MapAccessDeserializer::new(keys)).map(ClaimedPlace::Signed)
    }
}
