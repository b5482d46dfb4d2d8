//! What rules and IDS specifications both come to.

use serde::Serialize;

/// How a rule came out, in a file to which it applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// It holds throughout.
    Pass,
    /// It could not be evaluated somewhere, and fails nowhere.
    Undecided,
    /// It has a finding.
    Fail,
}

impl Verdict {
    /// As JSON has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Undecided => "undecided",
            Self::Fail => "fail",
        }
    }
}
