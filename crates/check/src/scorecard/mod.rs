//! Judges exporters by whatever files one has of them.
//!
//! A [`ScorecardBuilder`] is shown one checked file after another. It finds the file's [`Exporter`], adds to
//! that exporter's [`ExporterCard`], and keeps nothing else of the file. The [`Scorecard`] that it ends in is
//! plain data, which `report` writes in each format. Its text may come from a model.

mod card;
mod exporter;
mod parts;

use std::collections::BTreeMap;

use ifclint_model::Message;
use ifclint_model::input::Unreadable;
use serde::Serialize;

pub use card::{Attachment, ExporterCard, ExporterFault, Verdicts};
pub use exporter::Exporter;
pub use parts::{FunctionalPart, PartOutcome};

use crate::Checked;
use crate::rules::RuleSet;

#[derive(Debug, Serialize)]
pub struct Scorecard {
    /// By program, version and schema.
    pub exporters: Vec<ExporterCard>,
    pub unreadable: Vec<UnreadableFile>,
}

/// It cannot be opened, or is not IFC.
#[derive(Debug, Serialize)]
pub struct UnreadableFile {
    pub path: String,
    pub reason: Message,
}

impl Scorecard {
    pub const DISCLAIMER: &str = "This scorecard is about these files only, and is no \
        certification by buildingSMART. A file is credited to the program that it names.";

    /// Of all the files that could be read.
    pub fn verdicts(&self) -> Verdicts {
        self.exporters.iter().map(|card| card.verdicts).sum()
    }

    /// Whether every file was read and conforms.
    pub fn passed(&self) -> bool {
        self.unreadable.is_empty() && self.verdicts().all_conform()
    }
}

pub struct ScorecardBuilder {
    /// Every part of IFC, with no file counted.
    parts: Vec<FunctionalPart>,
    cards: BTreeMap<Exporter, ExporterCard>,
    unreadable: Vec<UnreadableFile>,
}

impl ScorecardBuilder {
    pub fn new(rules: &RuleSet) -> Self {
        Self { parts: FunctionalPart::all(rules), cards: BTreeMap::new(), unreadable: Vec::new() }
    }

    pub fn add(&mut self, checked: &Checked) {
        if !checked.is_ifc() {
            let reason =
                checked.export_failure().unwrap_or(ifclint_model::message!("it is not IFC"));
            return self.unreadable.push(UnreadableFile { path: checked.name.clone(), reason });
        }
        let card = self.cards.entry(Exporter::of(&checked.model));
        card.or_insert_with_key(|exporter| ExporterCard::new(exporter.clone(), self.parts.clone()))
            .add(checked);
    }

    /// The faults so far of the exporter that wrote this file.
    pub fn faults_of(&mut self, checked: &Checked) -> &mut [ExporterFault] {
        self.cards.get_mut(&Exporter::of(&checked.model)).map_or(&mut [], |card| &mut card.faults)
    }

    pub fn add_unreadable(&mut self, Unreadable { name, reason }: Unreadable) {
        self.unreadable.push(UnreadableFile { path: name, reason: Message::verbatim(&reason) });
    }

    pub fn finish(self) -> Scorecard {
        let mut exporters = Vec::from_iter(self.cards.into_values());
        exporters.iter_mut().for_each(|card| card.parts.retain(FunctionalPart::is_use_known));
        exporters.sort_by_cached_key(|card| {
            let name = card.exporter.program.as_ref().map(|program| program.name.to_lowercase());
            (name.is_none(), name)
        });
        Scorecard { exporters, unreadable: self.unreadable }
    }
}
