//! Rule files as they are written. Nothing here has been checked against a schema.
//!
//! A file is a list of [`Item`]s, each a plain struct that refuses unknown keys. Expressions stay
//! text until `compile` parses them. `schemas/rules.json` is derived from these types, so their
//! comments are what editors show. `reading` has the types with several shapes, and `paths` finds
//! the keys that lead to a text.

mod fix;
mod paths;
mod reading;

use std::ops::Deref;

use ifclint_model::schema::{Release, StandardTable};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

pub use fix::{EditSpec, FixExample, FixSpec};
pub(super) use paths::{Address, Written};

use super::{Layer, Mender, Severity};

/// An entry. Its first key says which kind it is: `id`, `define`, `derive`, `table` or `fixture`.
#[derive(Debug, JsonSchema)]
#[schemars(untagged)]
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

/// A rule.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RuleSpec {
    /// The name by which reports and `--select` know the rule.
    pub id: String,
    /// Other spellings of the id, by schema.
    #[serde(default)]
    pub id_in: IndexMap<Release, String>,
    /// One line on what the rule asks.
    pub title: Option<String>,
    /// The version of the official rule that this one follows.
    pub version: Option<u32>,
    /// The family of checks. By default `custom`, or the layer that the file's top folder is named
    /// after.
    pub layer: Option<Layer>,
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// The model views that this checks. It then runs only where the header names one of them.
    #[serde(default)]
    pub views: Vec<String>,
    /// True where each text that `each` gives is a cause of its own, with the message as its
    /// headline.
    #[serde(default)]
    pub cause_per_item: bool,
    /// With `strict`, the default, only a true `require` passes. With `express`, so does one that
    /// is unknown because a value is unset.
    #[serde(default)]
    pub logic: Logic,
    /// Makes many rules of one. Each group gives values for the `<placeholders>` in the rule's
    /// text.
    #[serde(default)]
    #[schemars(with = "Vec<reading::RepeatGroup>")]
    pub repeat: Vec<IndexMap<String, Texts>>,
    /// The reason for the rule.
    pub why: Option<String>,
    /// Small models that test the rule.
    #[serde(default)]
    pub examples: Examples,
    /// Several checks under one id. Each takes from the rule what it does not set.
    #[serde(default)]
    pub checks: Vec<CheckSpec>,
    // The rest is the rule's only check, or what its `checks` have in common.
    /// The subject: an entity with its subtypes, `exactly IfcFoo`, a defined type, a list of those,
    /// or `model`.
    #[serde(rename = "for")]
    pub subjects: Option<Texts>,
    /// An expression. The rule applies only where it is true.
    pub when: Option<Text>,
    /// Named expressions, in any order. Each is evaluated when it is first needed.
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    /// `name in list`: judges every item, with a finding for each that fails.
    pub each: Option<Text>,
    /// An expression that must be true. It is not where a value that it needs is unset, unless
    /// `logic` is `express`.
    pub require: Option<Text>,
    /// An expression for the instance that the finding belongs to, if not the subject.
    pub at: Option<Text>,
    /// True where a check of the whole model points `at` one of several culprits by its position in
    /// the file, such as `sites[2]`, so that case files do not depend on record order.
    pub picks_by_position: Option<bool>,
    /// The fault with its values. `{expression}` shows a value. It may be a map from conditions to
    /// sentences that ends in `else`.
    pub message: Option<Wording>,
    /// Expression to text. Each marks a value or a record, and the first is the finding's position.
    /// A text may be a map from conditions to sentences that ends in `else`.
    #[serde(default)]
    pub labels: Labels,
    /// The remedy. `{expression}` shows a value. It may be a map from conditions to sentences that
    /// ends in `else`.
    pub help: Option<Wording>,
    /// Why the official text is defective here. It makes the finding a warning.
    pub erratum: Option<Text>,
    /// How much a finding weighs. By default that of the layer.
    pub severity: Option<Severity>,
    /// Who can usually fix the fault. By default that depends on the layer.
    pub mended_by: Option<Mender>,
    /// A few words that are true of every finding, without values.
    pub headline: Option<Text>,
    /// An expression for how bad a finding is. The greatest of a cause is shown first.
    pub excess: Option<Text>,
    /// An expression for the point at fault, or for a list of an edge's two ends.
    pub spot: Option<Text>,
    /// In the `coordination` layer: an expression for the other party to the fault.
    pub with: Option<Text>,
    /// In the `coordination` layer: an expression for any instance of a misplaced model that explains the fault.
    pub follows_from: Option<Text>,
    /// A name to share with other rules. Where they report the same instance, it is listed once.
    pub fault: Option<Text>,
    /// Other causes of the same fault. The first that holds replaces the check's own words.
    pub except: Option<Vec<ExceptionSpec>>,
    /// How `ifclint fix` repairs a finding.
    pub fix: Option<FixSpec>,
}

/// What a rule makes of a `require` that is neither true nor false, as where a value is unset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Logic {
    /// It is not met.
    #[default]
    Strict,
    /// It is met, as a WHERE rule is.
    Express,
}

/// One check of a rule. Its `when` and `let` add to the rule's.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckSpec {
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// The subject: an entity with its subtypes, `exactly IfcFoo`, a defined type, a list of those,
    /// or `model`.
    #[serde(rename = "for")]
    pub subjects: Option<Texts>,
    /// An expression. The rule applies only where it is true.
    pub when: Option<Text>,
    /// Named expressions, in any order. Each is evaluated when it is first needed.
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    /// `name in list`: judges every item, with a finding for each that fails.
    pub each: Option<Text>,
    /// An expression that must be true. It is not where a value that it needs is unset, unless
    /// `logic` is `express`.
    pub require: Option<Text>,
    /// An expression for the instance that the finding belongs to, if not the subject.
    pub at: Option<Text>,
    /// True where a check of the whole model points `at` one of several culprits by its position in
    /// the file, such as `sites[2]`, so that case files do not depend on record order.
    pub picks_by_position: Option<bool>,
    /// The fault with its values. `{expression}` shows a value. It may be a map from conditions to
    /// sentences that ends in `else`.
    pub message: Option<Wording>,
    /// Expression to text. Each marks a value or a record, and the first is the finding's position.
    /// A text may be a map from conditions to sentences that ends in `else`.
    pub labels: Option<Labels>,
    /// The remedy. `{expression}` shows a value. It may be a map from conditions to sentences that
    /// ends in `else`.
    pub help: Option<Wording>,
    /// Why the official text is defective here. It makes the finding a warning.
    pub erratum: Option<Text>,
    /// How much a finding weighs. By default that of the layer.
    pub severity: Option<Severity>,
    /// Who can usually fix the fault. By default that depends on the layer.
    pub mended_by: Option<Mender>,
    /// A few words that are true of every finding, without values.
    pub headline: Option<Text>,
    /// An expression for how bad a finding is. The greatest of a cause is shown first.
    pub excess: Option<Text>,
    /// An expression for the point at fault, or for a list of an edge's two ends.
    pub spot: Option<Text>,
    /// In the `coordination` layer: an expression for the other party to the fault.
    pub with: Option<Text>,
    /// In the `coordination` layer: an expression for any instance of a misplaced model that explains the fault.
    pub follows_from: Option<Text>,
    /// A name to share with other rules. Where they report the same instance, it is listed once.
    pub fault: Option<Text>,
    /// Other causes of the same fault. The first that holds replaces the check's own words.
    pub except: Option<Vec<ExceptionSpec>>,
    /// How `ifclint fix` repairs a finding.
    pub fix: Option<FixSpec>,
}

/// What to say instead where the values show another cause.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ExceptionSpec {
    /// An expression that is true where this is the cause.
    pub when: Text,
    /// A few words that are true of every finding, without values.
    pub headline: Option<Text>,
    /// The remedy. `{expression}` shows a value. It may be a map from conditions to sentences that
    /// ends in `else`.
    pub help: Option<Wording>,
    /// Who can usually fix the fault. By default that depends on the layer.
    pub mended_by: Option<Mender>,
}

/// Small models that test the rule.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Examples {
    /// Models in which the rule applies and passes.
    #[serde(default)]
    pub pass: Vec<Example>,
    /// Models in which the rule fails.
    #[serde(default)]
    pub fail: Vec<Example>,
    /// Models to which the rule must not apply.
    #[serde(default)]
    pub na: Vec<Example>,
    /// Why there is no failing example.
    pub cannot_fail: Option<String>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields, expecting = "records in a string, or `schemas` and `data`")]
pub enum Example {
    /// ISO 10303-21 records, in which instances may nest and attributes may be named.
    Everywhere(String),
    /// An example for some schemas only.
    In {
        /// The schemas that the example runs in.
        schemas: Vec<Release>,
        /// ISO 10303-21 records, in which instances may nest and attributes may be named.
        data: String,
    },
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
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DefinitionSpec {
    /// Its name and parameters, such as `is_flat(curve as IfcCurve)`. This key must come first.
    pub define: String,
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// Whether to remember the result for each set of arguments.
    #[serde(default)]
    pub cache: bool,
    /// Named expressions, in any order. Each is evaluated when it is first needed.
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    /// The expression that it stands for.
    pub value: Text,
}

impl DefinitionSpec {
    pub fn name(&self) -> &str {
        self.define.split('(').next().unwrap_or_default().trim()
    }
}

/// An attribute that is computed.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DerivationSpec {
    /// The attribute's name. This key must come first.
    pub derive: String,
    /// The entity that has the attribute, or a list of entities. A subtype's definition wins.
    #[serde(rename = "for")]
    pub subjects: Texts,
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// Named expressions, in any order. Each is evaluated when it is first needed.
    #[serde(default, rename = "let")]
    pub bindings: Bindings,
    /// The expression that computes it.
    pub value: Text,
}

/// Data for rules to look up.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TableSpec {
    /// The table's name. This key must come first.
    pub table: String,
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// The content: a map or a list, nested to any depth.
    pub rows: Option<serde_json::Value>,
    /// A JSON file that holds the rows, relative to the rule folder.
    pub file: Option<String>,
    /// One of the standard's own lists, in each schema that has it.
    pub standard: Option<StandardTable>,
}

/// Records that several examples share.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FixtureSpec {
    /// The name by which `@name` draws it into an example. This key must come first.
    pub fixture: String,
    /// The schemas that this is for. By default all.
    pub schemas: Option<Vec<Release>>,
    /// ISO 10303-21 records, in which instances may nest and attributes may be named.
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
