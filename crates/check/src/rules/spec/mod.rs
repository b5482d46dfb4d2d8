//! Rule files as they are written. Nothing here has been checked against a schema.
//!
//! A file is a list of [`Item`]s, each a plain struct that refuses unknown keys. Expressions stay
//! text until `compile` parses them. `schemas/rules.json` describes the same keys to editors, and
//! `tests/schemas.rs` fails if the two differ.

mod reading;

use std::ops::Deref;

use ifclint_model::schema::{Release, StandardTable};
use indexmap::IndexMap;
use serde::Deserialize;

use super::{Layer, Mender, Severity};

/// One entry of a rule file. Its first key says which kind it is.
#[derive(Debug)]
pub enum Item {
    Rule(Box<RuleSpec>),
    Definition(DefinitionSpec),
    Derivation(DerivationSpec),
    Table(TableSpec),
    Fixture(FixtureSpec),
}

/// Names to expressions.
pub type Bindings = IndexMap<String, Text>;
/// Expressions to what is said of the place where each is written.
pub type Labels = IndexMap<String, Wording>;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RuleSpec {
    pub id: String,
    #[serde(default)]
    pub id_in: IndexMap<Release, String>,
    pub title: Option<String>,
    /// The version of the official rule that this one follows.
    pub version: Option<u32>,
    pub layer: Option<Layer>,
    pub schemas: Option<Vec<Release>>,
    #[serde(default)]
    pub logic: Logic,
    #[serde(default)]
    pub repeat: Vec<IndexMap<String, Texts>>,
    pub why: Option<String>,
    #[serde(default)]
    pub examples: Examples,
    #[serde(default)]
    pub checks: Vec<CheckSpec>,
    // The rest is the rule's only check, or what its `checks` have in common.
    #[serde(rename = "for")]
    pub subjects: Option<Texts>,
    pub when: Option<Text>,
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    pub each: Option<Text>,
    pub require: Option<Text>,
    pub at: Option<Text>,
    pub picks_by_position: Option<bool>,
    pub message: Option<Wording>,
    #[serde(default)]
    pub labels: Labels,
    pub help: Option<Wording>,
    pub erratum: Option<Text>,
    pub severity: Option<Severity>,
    pub mended_by: Option<Mender>,
    pub headline: Option<Text>,
    pub excess: Option<Text>,
    pub spot: Option<Text>,
    pub fault: Option<Text>,
    pub except: Option<Vec<ExceptionSpec>>,
}

/// What a rule makes of a `require` that is neither true nor false, as where a value is unset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Logic {
    /// It is not met.
    #[default]
    Strict,
    /// It is met, as a WHERE rule is.
    Express,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CheckSpec {
    pub schemas: Option<Vec<Release>>,
    #[serde(rename = "for")]
    pub subjects: Option<Texts>,
    pub when: Option<Text>,
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    pub each: Option<Text>,
    pub require: Option<Text>,
    pub at: Option<Text>,
    pub picks_by_position: Option<bool>,
    pub message: Option<Wording>,
    pub labels: Option<Labels>,
    pub help: Option<Wording>,
    pub erratum: Option<Text>,
    pub severity: Option<Severity>,
    pub mended_by: Option<Mender>,
    pub headline: Option<Text>,
    pub excess: Option<Text>,
    pub spot: Option<Text>,
    pub fault: Option<Text>,
    pub except: Option<Vec<ExceptionSpec>>,
}

/// What to say instead of a check's own words, where its values show another cause.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExceptionSpec {
    pub when: Text,
    pub headline: Option<Text>,
    pub help: Option<Wording>,
    pub mended_by: Option<Mender>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Examples {
    #[serde(default)]
    pub pass: Vec<Example>,
    #[serde(default)]
    pub fail: Vec<Example>,
    /// Models to which the rule must not apply.
    #[serde(default)]
    pub na: Vec<Example>,
    /// Why there is no failing example.
    pub cannot_fail: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "records in a string, or `schemas` and `data`")]
pub enum Example {
    Everywhere(String),
    In { schemas: Vec<Release>, data: String },
}

impl Example {
    pub fn data(&self) -> &str {
        let (Self::Everywhere(data) | Self::In { data, .. }) = self;
        data
    }

    pub fn is_for(&self, release: Release) -> bool {
        !matches!(self, Self::In { schemas, .. } if !schemas.contains(&release))
    }
}

/// A function, or without parameters a value of the whole model.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DefinitionSpec {
    pub define: String,
    pub schemas: Option<Vec<Release>>,
    #[serde(default)]
    pub cache: bool,
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    pub value: Text,
}

impl DefinitionSpec {
    pub fn name(&self) -> &str {
        self.define.split('(').next().unwrap_or_default().trim()
    }
}

/// An attribute that is computed.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DerivationSpec {
    pub derive: String,
    #[serde(rename = "for")]
    pub subjects: Texts,
    pub schemas: Option<Vec<Release>>,
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    pub value: Text,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableSpec {
    pub table: String,
    pub schemas: Option<Vec<Release>>,
    pub rows: Option<serde_json::Value>,
    /// A JSON file that holds the rows, relative to the rule folder.
    pub file: Option<String>,
    /// One of the standard's own lists, in each schema that has it.
    pub standard: Option<StandardTable>,
}

/// Records that several examples share.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FixtureSpec {
    pub fixture: String,
    pub schemas: Option<Vec<Release>>,
    pub data: String,
}

/// Whether a `schemas` key admits a release.
pub fn admits(schemas: &Option<Vec<Release>>, release: Release) -> bool {
    schemas.as_ref().is_none_or(|schemas| schemas.contains(&release))
}

/// Any scalar as text, since YAML takes `false` or `3` for something else.
#[derive(Debug)]
pub struct Text(String);

/// One text or a list of them.
#[derive(Debug)]
pub struct Texts(Vec<Text>);

/// A sentence, or several of which the first is said whose condition holds.
#[derive(Debug)]
pub struct Wording {
    pub cases: IndexMap<String, Text>,
    pub otherwise: Text,
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl Deref for Texts {
    type Target = [Text];

    fn deref(&self) -> &[Text] {
        &self.0
    }
}
