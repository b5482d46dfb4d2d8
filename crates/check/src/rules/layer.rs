//! How rules are classified.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A family of checks. They are listed in the order in which they run.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Layer {
    /// ISO 10303-21.
    Syntax,
    /// The structure of the header, and buildingSMART's policy for it.
    Header,
    /// Entities, attributes, types and bounds.
    Schema,
    /// The schema's entity, type and global rules.
    Where,
    /// Implementer agreements and informal propositions.
    Normative,
    /// Industry practices.
    Practice,
    /// What lies outside the model view that the header names.
    View,
    /// Profiles that cannot be built, are ambiguous, or contradict their declared properties.
    Profile,
    /// A user's own rules.
    Custom,
    /// The specifications of an IDS, and the IDS file itself.
    Ids,
    /// What breaks no official rule, and is wrong all the same. Its built-in rules run only if selected.
    Quality,
    /// What is wrong between the models of a delivery. It runs only where they are checked together.
    Coordination,
}

impl Layer {
    pub const ALL: [Self; 12] = {
        use Layer::*;
        [
            Syntax,
            Header,
            Schema,
            Where,
            Normative,
            Practice,
            View,
            Profile,
            Custom,
            Ids,
            Quality,
            Coordination,
        ]
    };

    /// The name by which `--select` and reports know it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Header => "header",
            Self::Schema => "schema",
            Self::Where => "where",
            Self::Normative => "normative",
            Self::Practice => "practice",
            Self::View => "view",
            Self::Profile => "profile",
            Self::Custom => "custom",
            Self::Ids => "ids",
            Self::Quality => "quality",
            Self::Coordination => "coordination",
        }
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|layer| layer.name().eq_ignore_ascii_case(name))
    }

    pub fn is_off_by_default(self) -> bool {
        self == Self::Quality
    }

    pub(crate) fn default_severity(self) -> Severity {
        match self {
            Self::Header | Self::Practice | Self::View | Self::Quality => Severity::Warning,
            _ => Severity::Error,
        }
    }

    pub(crate) fn default_mender(self) -> Mender {
        match self {
            Self::Practice
            | Self::View
            | Self::Profile
            | Self::Custom
            | Self::Ids
            | Self::Quality
            | Self::Coordination => Mender::Modeller,
            _ => Mender::Exporter,
        }
    }
}

impl fmt::Display for Layer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// How much a finding weighs. A file conforms when it has no error.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The file does not conform.
    Error,
    /// The file may conform, yet is likely to cause trouble.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

/// Who can usually fix a fault. Reports keep this order, which puts their reader first.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Mender {
    /// It can be changed in the model or in the export settings.
    Modeller,
    /// It is a defect of the exporting program.
    Exporter,
    /// It is a flaw of an IDS file.
    #[serde(skip_deserializing)]
    Author,
}

impl Mender {
    pub fn name(self) -> &'static str {
        match self {
            Self::Modeller => "modeller",
            Self::Exporter => "exporter",
            Self::Author => "author",
        }
    }
}
