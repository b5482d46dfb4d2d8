//! Finds the waivers that no file of a run has a use for.

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::{Checked, Delivery, Waiver};
use ifclint_model::input::Unreadable;
use rustc_hash::FxHashSet;

use super::ReportWriter;

/// Tells another writer of them, just before it hands on the last file.
pub(super) struct WaiverTally {
    pub writer: Box<dyn ReportWriter>,
    pub unused: Vec<Arc<Waiver>>,
    pub files_to_come: usize,
}

impl WaiverTally {
    fn note_use(&mut self, checked: &Checked) {
        let used = FxHashSet::from_iter(checked.waivers.iter().map(|it| Arc::as_ptr(&it.waiver)));
        self.unused.retain(|waiver| !used.contains(&Arc::as_ptr(waiver)));
    }
}

impl ReportWriter for WaiverTally {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        self.note_use(checked);
        if self.files_to_come == 1 {
            self.writer.unused_waivers(&self.unused);
        }
        self.files_to_come = self.files_to_come.saturating_sub(1);
        self.writer.file(out, checked)
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        delivery.models.iter().for_each(|checked| self.note_use(checked));
        self.writer.unused_waivers(&self.unused);
        self.writer.delivery(out, delivery)
    }

    /// Any waiver might be for this file, so none is called unused.
    fn unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.unused.clear();
        self.writer.unreadable(out, file)
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.writer.unused_waivers(waivers);
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.writer.finish(out)
    }
}
