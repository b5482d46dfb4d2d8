//! YAML to type-checked, compiled rules; their evaluator; the built-in functions.
//!
//! [`RuleSet`] holds what was loaded. For each model, the rules that have something to look at are
//! compiled against its schema into a [`Program`], and a [`Session`] runs them.
//!
//! So a rule passes through `spec` (as written), `load`, `syntax` (its expressions as trees),
//! `compile` and `program` (with names resolved), and then `run`, which has `eval` work out each
//! [`Value`] with the help of the `builtins`. `examples` tests a rule on its own examples.
//! `docs/rule-language.md` describes the language.

pub mod builtins;
mod clues;
mod compile;
mod content;
mod eval;
pub mod examples;
mod foreign;
mod layer;
mod load;
mod program;
mod regex;
mod rule;
mod run;
pub mod spec;
mod syntax;
#[cfg(test)]
mod tests;
mod value;

pub use layer::{Layer, Mender, Severity};
pub use load::{Embedded, RuleSet};
pub use program::Program;
pub(crate) use rule::unmet;
pub use rule::{Check, Rule};
pub use run::{Results, RuleOutcome, Session, Violation, Watcher};
pub use value::{Undecided, Value};
