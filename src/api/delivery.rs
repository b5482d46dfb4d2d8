//! Several models that are checked together.

use std::fmt;
use std::io::Write;
use std::path::Path;

use ifclint_check::{Checked, Conformance, Coordination};
use ifclint_model::input::Unreadable;
use ifclint_report::check::{ReportFormat, delivery_verdict};
use ifclint_report::format::OutputFormat;
use ifclint_report::say;

use super::{Error, Report, saving};

/// The result of [`check_together`](crate::Validator::check_together). It holds all the models.
pub struct Delivery {
    pub(crate) reports: Vec<Report>,
    pub(crate) unreadable: Vec<Unreadable>,
    pub(super) coordination: Coordination,
}

/// Two elements that overlap. Lengths are in metres, and places in the frame that the models share.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Clash {
    /// The first is the one whose model has the finding.
    pub elements: [ClashingElement; 2],
    /// How far they reach into each other.
    pub depth: f64,
    /// None if one of them has no closed solid.
    pub volume: Option<f64>,
    /// Where it is deepest.
    pub point: [f64; 3],
    /// They fill the same space.
    pub is_duplicate: bool,
}

/// One of the two elements of a [`Clash`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClashingElement {
    /// The name of its model.
    pub file: String,
    /// The number after `#`.
    pub instance: u64,
    /// Empty if it has none.
    pub global_id: String,
}

impl Delivery {
    /// Whether `ifclint check --together` would exit with 0.
    pub fn passes(&self) -> bool {
        self.unreadable.is_empty() && self.reports.iter().all(Report::passes)
    }

    /// Whether the models fit each other. Their own faults, a baseline and waivers have no say.
    pub fn coordination(&self) -> Conformance {
        self.view().standing().conformance()
    }

    /// One for each model that could be read, in the order given. A finding between two models is
    /// in the report of one of them.
    pub fn reports(&self) -> &[Report] {
        &self.reports
    }

    /// The files that could not be read.
    pub fn unreadable(&self) -> &[Unreadable] {
        &self.unreadable
    }

    /// Every pair that overlaps, the deepest first, known or not. None if no rule looked for them.
    pub fn clashes(&self) -> Option<Vec<Clash>> {
        let element = |party: ifclint_check::Party| {
            let Checked { name, model, .. } = &self.reports[party.model].checked;
            let global_id = model.instance(party.record).and_then(|it| it.text("GlobalId"));
            let (file, global_id) = (name.clone(), global_id.unwrap_or_default().into());
            ClashingElement { file, instance: model.step_name(party.record), global_id }
        };
        let clashes = self.coordination.clashes.as_ref()?.iter().map(|clash| Clash {
            elements: clash.parties.map(element),
            depth: clash.overlap.depth,
            volume: clash.overlap.volume,
            point: clash.overlap.point.to_array(),
            is_duplicate: clash.overlap.is_same,
        });
        Some(clashes.collect())
    }

    /// Writes what `ifclint check --together` does.
    pub fn write(&self, format: ReportFormat, out: &mut dyn Write) -> Result<(), Error> {
        let mut writer = format.writer(Report::briefing(&self.reports, &self.unreadable));
        Ok(format.guarded(out, |out| {
            self.unreadable.iter().try_for_each(|file| writer.unreadable(out, file))?;
            writer.delivery(out, &self.view())?;
            writer.finish(out)
        })?)
    }

    /// Writes a file as [`Report::save`] does.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<ReportFormat>) -> Result<(), Error> {
        let inputs = Vec::from_iter(self.reports.iter().flat_map(|it| it.inputs.clone()));
        saving::save(path.as_ref(), format, &inputs, |format, out| self.write(format, out))
    }

    pub(crate) fn view(&self) -> ifclint_check::Delivery<'_> {
        let models = self.reports.iter().map(|report| &report.checked);
        ifclint_check::Delivery::new(models.collect(), &self.coordination)
    }
}

impl fmt::Debug for Delivery {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Delivery").field(&say(&delivery_verdict(&self.view()))).finish()
    }
}
