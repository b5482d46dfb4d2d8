//! The YAML file beside a model, which states what is expected of it.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;

use crate::check::Checked;
use crate::rules::{Severity, Verdict};

/// It takes the place of the model's own.
pub(super) const EXTENSION: &str = "case.yaml";

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct CaseFile {
    #[serde(rename = "format_version")]
    _version: u32,
    pub about: Option<String>,
    pub select: Vec<String>,
    pub ignore: Vec<String>,
    pub golden: bool,
    /// Rules that must apply and pass.
    pub passes: Vec<String>,
    errors: BTreeMap<String, Vec<Place>>,
    warnings: BTreeMap<String, Vec<Place>>,
    undecided: BTreeMap<String, Vec<Place>>,
}

impl CaseFile {
    pub fn claims(&self) -> Vec<Claim> {
        let tables = Weight::ALL.into_iter().zip([&self.errors, &self.warnings, &self.undecided]);
        let claims = tables.flat_map(|(weight, table)| {
            table.iter().flat_map(move |(rule, places)| {
                places.iter().map(move |&place| Claim { weight, rule: rule.clone(), place })
            })
        });
        claims.collect()
    }
}

/// As much of a finding as a case states.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Claim {
    pub weight: Weight,
    pub rule: String,
    pub place: Place,
}

/// A claim that a check bears out.
pub(super) struct Observation<'c> {
    pub claim: Claim,
    pub message: &'c str,
    pub line: Option<u32>,
}

impl<'c> Observation<'c> {
    pub fn all_in(checked: &'c Checked) -> Vec<Self> {
        let findings = checked.findings.iter().map(|finding| {
            let is_error = finding.severity == Severity::Error;
            let weight = if is_error { Weight::Error } else { Weight::Warning };
            let place = Place(checked.step_name(finding));
            Self {
                claim: Claim { weight, rule: finding.rule.to_string(), place },
                message: &finding.message,
                line: checked.position(finding).map(|it| it.line),
            }
        });
        let is_undecided = |rule: &str| checked.verdicts.get(rule) == Some(&Verdict::Undecided);
        let doubts = checked.doubts.iter().filter(|it| is_undecided(&it.rule)).map(|doubt| Self {
            claim: Claim {
                weight: Weight::Undecided,
                rule: doubt.rule.to_string(),
                place: Place(None),
            },
            message: &doubt.reason,
            line: None,
        });
        findings.chain(doubts).collect()
    }
}

/// `error SWE002 at #120`
impl fmt::Display for Claim {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {} ", self.weight.key().trim_end_matches('s'), self.rule)?;
        match self.place {
            Place(Some(number)) => write!(formatter, "at #{number}"),
            Place(None) => formatter.write_str("for the file"),
        }
    }
}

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

/// An instance's number, or `file` where no instance is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(super) struct Place(pub Option<u64>);

impl TryFrom<serde_json::Value> for Place {
    type Error = String;

    fn try_from(value: serde_json::Value) -> Result<Self, String> {
        match value.as_u64() {
            None if value != "file" => {
                Err(format!("expected an instance's number without `#`, or `file`, not {value}"))
            }
            number => Ok(Self(number)),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(number) => write!(formatter, "{number}"),
            None => formatter.write_str("file"),
        }
    }
}
