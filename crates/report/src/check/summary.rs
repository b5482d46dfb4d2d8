//! Wording that several formats share.

use std::fmt;
use std::io::{self, Write};

use glam::DVec3;
use ifclint_check::{Checked, Coordination, Delivery, Spot};
use ifclint_model::input::Unreadable;
use ifclint_model::words::{self, counted, printable};
use ifclint_model::{Instance, message};

use super::delivery_verdict;
use crate::failure::UNFINISHED;
use crate::say;

/// An element as a modeller knows it.
#[derive(serde::Serialize)]
pub struct Affected {
    pub instance: u64,
    pub class: &'static str,
    pub name: Option<String>,
    pub global_id: Option<String>,
    pub storey: Option<String>,
}

impl Affected {
    pub fn of(element: Instance) -> Self {
        Self {
            instance: element.step_name(),
            class: element.entity().name,
            name: element.name().map(Into::into),
            global_id: element.text("GlobalId").map(Into::into),
            storey: element.storey().and_then(Instance::name).map(Into::into),
        }
    }
}

impl fmt::Display for Affected {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.class)?;
        self.name.iter().try_for_each(|name| write!(formatter, " \"{}\"", words::clip(name)))?;
        self.global_id.iter().try_for_each(|id| write!(formatter, " ({})", words::clip(id)))?;
        self.storey.iter().try_for_each(|storey| write!(formatter, " on {}", words::clip(storey)))
    }
}

/// The middle of a spot, in the file's unit: `(1200, 0, 2750.5) mm`.
pub(super) fn place(checked: &Checked, spot: &Spot) -> String {
    let unit = &checked.model.units().length;
    let middle = spot.points.iter().sum::<DVec3>() / spot.points.len() as f64 / unit.scale;
    let [x, y, z] = ((middle * 1e3).round() / 1e3).to_array().map(words::number);
    format!("({x}, {y}, {z}) {}", printable(&unit.symbol))
}

/// Counts over the files of a run.
#[derive(Default)]
pub(super) struct Totals {
    conforming: usize,
    failing: usize,
    undecided: usize,
    unreadable: usize,
    /// It takes the place of the counts.
    delivery_verdict: Option<String>,
    /// For a report whose reader may not have seen standard error.
    lists_unreadable: bool,
}

impl Totals {
    pub fn listing_unreadable(lists_unreadable: bool) -> Self {
        Self { lists_unreadable, ..Self::default() }
    }

    pub fn add_unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.unreadable += 1;
        if self.lists_unreadable { writeln!(out, "{UNFINISHED}{file}") } else { Ok(()) }
    }

    /// Writes what its verdict rests on.
    pub fn add_delivery(
        &mut self,
        out: &mut dyn Write,
        delivery: &Delivery,
        notes: Vec<String>,
    ) -> io::Result<()> {
        let Coordination { frame, terms, .. } = delivery.coordination;
        let mut notes = frame.description().iter().chain(terms).map(say).chain(notes);
        notes.try_for_each(|note| writeln!(out, "note: {}", printable(&note)))?;
        let (files, failing) =
            (delivery.models.len(), delivery.own_models().filter(|it| it.has_own_errors()).count());
        let files = message!(
            "{failing} of {files:# file|# files} {failing:has|have} errors of {failing:its|their} own",
            failing,
            files
        );
        self.delivery_verdict =
            Some(format!("{}\n{}", say(&files), say(&delivery_verdict(delivery))));
        Ok(())
    }

    pub fn add(&mut self, checked: &Checked) {
        *match (checked.conforms(), checked.has_errors()) {
            (true, _) => &mut self.conforming,
            (false, true) => &mut self.failing,
            (false, false) => &mut self.undecided,
        } += 1;
    }

    /// Nothing for a single file, whose own verdict says it all.
    pub fn line(&self) -> Option<String> {
        if self.delivery_verdict.is_some() {
            return self.delivery_verdict.clone();
        }
        let Self { conforming, failing, undecided, unreadable, .. } = *self;
        let files = conforming + failing + undecided + unreadable;
        let others = [(undecided, "undecided"), (unreadable, "unreadable")].into_iter();
        let others = others.filter(|(count, _)| *count > 0);
        let others = String::from_iter(others.map(|(count, state)| format!(", {count} {state}")));
        (files > 1).then(|| {
            format!(
                "{}: {conforming} without errors, {failing} with errors{others}",
                counted(files, "file")
            )
        })
    }
}
