//! The key `fix` of a rule or a check.

use ifclint_model::schema::Release;
use schemars::JsonSchema;
use serde::Deserialize;

use super::Text;

/// How `ifclint fix` repairs a finding. Its expressions see what the check's do.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FixSpec {
    /// What it does, as an order and without values.
    pub title: Text,
    /// An expression that is true where it changes no shape and no value, which is proved each
    /// time. Any other fix needs `--unsafe`.
    pub safe: Option<Text>,
    /// An expression. Only the findings for which it is true have the fix.
    pub when: Option<Text>,
    /// All are worked out from the file as it is, and then made together.
    pub edits: Vec<EditSpec>,
    /// A small model before and after the fix, which `ifclint test` demands and tries.
    pub example: Option<FixExample>,
}

/// One of `set` with `to`, `replace` with `with`, `add` and `remove`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EditSpec {
    /// `name in list`: makes the edit for every item.
    pub each: Option<Text>,
    /// An expression. The edit is made only where it is true.
    pub when: Option<Text>,
    /// An attribute, an item of one, or a field of the header, such as `Points[-1]`.
    pub set: Option<Text>,
    /// An expression for the new value.
    pub to: Option<Text>,
    /// An expression for an instance, to which references are to be replaced.
    pub replace: Option<Text>,
    /// An expression for the instance that takes its place. In a list, that may be several or none.
    pub with: Option<Text>,
    /// An expression for the instances whose references are replaced. By default all.
    #[serde(rename = "in")]
    pub users: Option<Text>,
    /// An expression for new records that nothing else in the fix refers to.
    pub add: Option<Text>,
    /// An expression for the instances to remove.
    pub remove: Option<Text>,
}

/// Both are ISO 10303-21 records, in which instances may nest and attributes may be named.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FixExample {
    /// The schemas that the example runs in. By default all that have its entities.
    pub schemas: Option<Vec<Release>>,
    /// A model with the fault.
    pub before: String,
    /// What the fix makes of it. Instance numbers do not count, nor GlobalIds that it leaves out.
    pub after: String,
}
