//! Findings that somebody has accepted, with a reason and perhaps only until some day.
//!
//! `read` makes [`Waivers`] of a file that people write. `apply` takes what each accepts out of a
//! file's new and known findings, and leaves an [`AppliedWaiver`] for each that bears on the file.
//! That comes after the verdicts, so no waiver changes one.

mod apply;
mod read;

use std::sync::Arc;

use ifclint_model::Message;
use ifclint_model::time::Day;
use rustc_hash::FxHashSet;

use crate::{FilePattern, Finding};

#[derive(Default)]
pub struct Waivers {
    all: Vec<Arc<Waiver>>,
    /// The GlobalIds that any of them names.
    elements: FxHashSet<String>,
}

#[derive(Debug)]
pub struct Waiver {
    /// The name of its file, without the folder, and its line there.
    pub place: (String, usize),
    pub rule: String,
    /// Needed where the rule has several.
    pub cause: Option<String>,
    pub file: Option<FilePattern>,
    /// Their GlobalIds. Without any, it accepts the whole cause.
    pub elements: Vec<String>,
    pub reason: String,
    pub author: String,
    /// The last day on which it holds.
    pub until: Option<Day>,
}

pub struct AppliedWaiver {
    pub waiver: Arc<Waiver>,
    pub effect: Effect,
}

pub enum Effect {
    Accepts(Vec<Finding>),
    /// It would have accepted this many findings, which now count as new.
    Expired(usize),
    /// It does not say which of these causes it means. Each has its id and its headline.
    Ambiguous(Vec<(String, Message)>),
}

impl Waivers {
    pub fn all(&self) -> &[Arc<Waiver>] {
        &self.all
    }

    pub(crate) fn names(&self, global_id: &str) -> bool {
        self.elements.contains(global_id)
    }
}

impl Waiver {
    pub fn has_expired(&self, today: &Day) -> bool {
        self.until.as_ref().is_some_and(|last| last < today)
    }
}

impl AppliedWaiver {
    pub fn accepted(&self) -> &[Finding] {
        match &self.effect {
            Effect::Accepts(findings) => findings,
            Effect::Expired(_) | Effect::Ambiguous(_) => &[],
        }
    }
}
