//! How many findings have each status, and the causes that are fixed.

use ifclint_check::{Checked, Fixed, Status};
use ifclint_model::words::{clip_to, printable};
use indexmap::IndexMap;
use minijinja::{Value, context};

use crate::check::{fixed_element, fixed_elements};
use crate::say_printably;

/// Further causes, and further elements of one, are only counted.
const MAX_CAUSES: usize = 200;
const MAX_ELEMENTS: usize = 20;
/// In characters. An older baseline has a whole message in its place.
const MAX_HEADLINE: usize = 300;

#[derive(Default)]
pub(super) struct History {
    has_baseline: bool,
    new: usize,
    known: usize,
    waived: usize,
    /// By rule and the cause's key, so that files share a row.
    fixed: IndexMap<(String, String), FixedRow>,
}

#[derive(Default)]
struct FixedRow {
    headline: String,
    findings: usize,
    named: Vec<String>,
    elements: usize,
}

impl History {
    /// All but the findings that the file has, which are counted one by one.
    pub fn add(&mut self, checked: &Checked) {
        self.has_baseline |= checked.known.predecessor.is_some();
        checked.known.fixed.iter().for_each(|fixed| self.add_fixed(fixed));
    }

    pub fn count(&mut self, status: Status) {
        *match status {
            Status::New => &mut self.new,
            Status::Known => &mut self.known,
            Status::Waived(_) => &mut self.waived,
        } += 1;
    }

    fn add_fixed(&mut self, fixed: &Fixed) {
        let key = fixed.cause.as_ref().map_or(fixed.headline(), |(key, _)| key);
        let row = self.fixed.entry((fixed.rule.clone(), key.into())).or_default();
        let elements = fixed_elements(fixed);
        row.headline = printable(&clip_to(fixed.headline(), MAX_HEADLINE)).into();
        row.findings = row.findings.saturating_add(fixed.count());
        row.elements += elements.len();
        let named = elements.into_iter().take(MAX_ELEMENTS - row.named.len());
        row.named.extend(named.map(|element| say_printably(&fixed_element(element))));
    }

    pub fn value(&self) -> Value {
        let counts = || self.fixed.values().map(|row| row.findings);
        let rows = self.fixed.iter().take(MAX_CAUSES).map(|((rule, _), row)| {
            context! {
                rule => printable(rule),
                headline => &row.headline,
                findings => row.findings,
                named => &row.named,
                more => row.elements - row.named.len(),
            }
        });
        context! {
            has_baseline => self.has_baseline,
            new => self.new,
            known => self.known,
            waived => self.waived,
            fixed => counts().fold(0, usize::saturating_add),
            fixed_causes => Value::from_iter(rows),
            unlisted => counts().skip(MAX_CAUSES).fold(0, usize::saturating_add),
        }
    }
}
