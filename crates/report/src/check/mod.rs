//! The results of `check`, one writer per format.
//!
//! [`ReportFormat`] lists the formats, and makes a [`ReportWriter`] from a [`Briefing`]. The caller hands
//! that writer each file and then finishes it. [`TextWriter`], [`Concise`] and [`Json`] write as files
//! come. [`Xlsx`], and the writers in `report::{bcf, ci, html}`, collect what they need and write
//! at the end.
//!
//! `verdict`, `summary`, `delivery` and `history` hold the wording that formats share, so that they cannot drift apart.
//! `snippet`, `specifications` and `problems` are parts of the text format.

mod concise;
mod delivery;
mod format;
mod history;
mod json;
mod json_delivery;
mod problems;
mod snippet;
mod specifications;
mod summary;
mod text;
mod unused_waivers;
mod verdict;
mod xlsx;

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::{Checked, Delivery, Waiver};
use ifclint_model::input::Unreadable;

pub use concise::Concise;
pub(crate) use delivery::is_of_one_model;
pub use delivery::{delivery_verdict, entry_facts, entry_storey};
pub use format::{Briefing, ReportFormat};
pub use history::{
    fixed_element, fixed_elements, fixed_title, history_notes, lapse, unused_waiver, waiver_terms,
};
pub use json::Json;
pub use summary::Affected;
pub use text::{TextWriter, diagnostics};
pub use verdict::{notes, tally, verdict_line, verdict_lines, verdict_phrase};
pub use xlsx::Xlsx;

/// Gets each file as soon as it is checked, so that only one model need be in memory.
pub trait ReportWriter {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()>;

    /// Comes once, in place of [`Self::file`], where the models were checked together.
    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        delivery.own_models().try_for_each(|checked| self.file(out, checked))
    }

    /// A file that could not be checked. Standard error has been told.
    fn unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()>;

    /// Those that no file of the run has a use for. It comes just before the last file.
    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]);

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()>;
}
