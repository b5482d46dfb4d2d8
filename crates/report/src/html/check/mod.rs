//! The page of `ifclint check`. The verdict and the causes are written out, so they can be read
//! without a script. The findings go in as data, which the page shows as it is asked to.
//!
//! [`Html`] feeds each file to the parts of the page, and fills the template at the end: `overview`
//! and its `banner`s for the verdicts, `cards` for the causes, `specifications` for IDS,
//! `view` for the 3D view, and `listing` for the findings, each with its `excerpt` and `drawing`. A
//! cause's key ties its card to its findings and to its highlight in the view. `single_files` has
//! the overview once more for each of several files. `history` has what is fixed, and `baselines`
//! lets the page serve as the next baseline.
//!
//! A `delivery` opens the page with its own verdict. Each `problem` gets a card as a cause does, and all
//! of its models share one scene.

mod banner;
mod baselines;
mod cards;
mod delivery;
mod drawing;
mod excerpt;
mod history;
mod listing;
mod overview;
mod problem;
mod single_files;
mod specifications;
mod view;

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::Layer;
use ifclint_check::{Checked, Delivery, Waiver};
use ifclint_model::Usage;
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::words::printable;
use minijinja::{Value, context};

use super::page;
use super::view::{SceneFile, View};
use crate::check::{ReportWriter, is_of_one_model, unused_waiver};
use crate::say_printably;
use baselines::Baselines;
use cards::{Cards, FileCauses, causes_by_status};
use listing::Listing;
use overview::Overview;
use single_files::SingleFiles;

/// A finding names this many of its elements.
const MAX_ELEMENTS: usize = 1000;

pub struct Html {
    names: SharedNames,
    /// Those of which some rule is selected.
    layers: BTreeSet<Layer>,
    delivery: Option<Value>,
    /// Those that the toolbar offers.
    listed_files: Vec<Value>,
    overview: Overview,
    single_files: SingleFiles,
    cards: Cards,
    listing: Listing,
    specifications: specifications::SpecificationCards,
    view: View,
    baselines: Baselines,
    unused_waivers: Vec<String>,
    files_to_come: usize,
}

impl Html {
    /// `files` is how many will come, so that each gets its share of the page.
    pub fn new(layers: BTreeSet<Layer>, files: usize, names: SharedNames) -> Self {
        let (cards, listing, specifications, baselines, unused_waivers) = Default::default();
        Self {
            names,
            delivery: None,
            listed_files: Vec::new(),
            overview: Overview::new(layers.clone()),
            layers,
            single_files: SingleFiles::default(),
            cards,
            listing,
            specifications,
            view: View::default(),
            baselines,
            unused_waivers,
            files_to_come: files,
        }
    }

    /// In bytes.
    fn room_left(&self) -> usize {
        let used = self.listing.size()
            + self.view.size()
            + self.single_files.size()
            + self.baselines.size();
        page::ROOM.saturating_sub(used)
    }

    /// How many bytes the next file may take. Most files need far less than an equal share, so while
    /// the page is under half full, one may take more.
    fn room(&self) -> usize {
        let left = self.room_left();
        let equal_share = left / self.files_to_come.max(1);
        let left_of_first_half = left.saturating_sub(page::ROOM / 2);
        equal_share.max(left_of_first_half / 2)
    }

    /// Takes in all of a file but its findings. Gives its causes, and its own overview if it needs one.
    fn add_causes<'c>(
        &mut self,
        file: usize,
        checked: &'c Checked,
    ) -> io::Result<(FileCauses<'c>, Option<Overview>)> {
        let (name, causes) = (self.names.get(&checked.name), causes_by_status(checked));
        self.baselines.add(name, checked)?;
        self.overview.add(name, checked, &causes);
        let is_one_of_several = !self.listed_files.is_empty() || self.files_to_come > 1;
        let alone = (is_one_of_several && self.single_files.has_room()).then(|| {
            let mut alone = Overview::new(self.layers.clone());
            alone.add(name, checked, &causes);
            alone
        });
        self.listed_files.push(context! { file, name => printable(name) });
        self.specifications.add(name, file, checked);
        let instances = checked.all_findings().filter(is_of_one_model).filter_map(|it| it.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ELEMENTS);
        let keyed = causes.into_iter().filter_map(|(status, cause)| {
            let users = usage.together(cause.findings.iter().filter_map(|it| it.instance));
            let key = self.cards.add(checked, status, &cause, &users)?;
            self.listing.add_tally(key, file, cause.findings.len(), &users);
            Some((key, cause))
        });
        let keyed = keyed.collect();
        Ok((FileCauses { file, checked, usage, keyed }, alone))
    }

    fn add_findings(&mut self, causes: &FileCauses, alone: Option<Overview>) -> io::Result<()> {
        self.listing.add_findings(causes, self.room());
        self.files_to_come = self.files_to_come.saturating_sub(1);
        match alone.filter(|_| self.single_files.has_room()) {
            Some(alone) => self
                .single_files
                .add(causes.file, &alone.values(self.listing.count_in(causes.file))),
            None => Ok(()),
        }
    }
}

impl ReportWriter for Html {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let index = self.listing.add_file(self.names.get(&checked.name));
        let (causes, alone) = self.add_causes(index, checked)?;
        let file = SceneFile { name: self.names.get(&checked.name), index, room: self.room() };
        view::add_file(&mut self.view, &file, &causes)?;
        self.add_findings(&causes, alone)
    }

    /// A file's place in the listing is that of its model in the delivery.
    fn delivery(&mut self, _: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        let problems = delivery.problems();
        let carded =
            problems.iter().map_while(|it| Some((self.cards.add_problem(delivery, it)?, it)));
        let carded = Vec::from_iter(carded);
        self.delivery = Some(delivery::value(delivery, &problems, carded.len()));
        self.files_to_come = delivery.own_models().count();

        let (mut files, mut overviews) = (Vec::new(), Vec::new());
        for (model, checked) in delivery.models.iter().enumerate() {
            let entries = || {
                delivery.entries().filter(|(_, it)| {
                    it.model == model || it.other.is_some_and(|other| other.model == model)
                })
            };
            let is_named = delivery.is_own(model) || entries().next().is_some();
            self.listing.add_file(if is_named { delivery.name(model) } else { "" });
            if delivery.is_own(model) {
                let (causes, mut alone) = self.add_causes(model, checked)?;
                if let Some(alone) = &mut alone {
                    entries().for_each(|(status, entry)| alone.add_entry(status, &entry));
                }
                files.push(causes);
                overviews.push(alone);
            }
        }
        delivery.entries().for_each(|(status, entry)| self.overview.add_entry(status, &entry));
        let room = self.room_left();
        view::add_delivery(&mut self.view, room, delivery, &carded, &files)?;
        self.listing.add_problems(delivery, &carded, self.room_left() / 2);
        files.iter().zip(overviews).try_for_each(|(causes, alone)| self.add_findings(causes, alone))
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.overview.add_unreadable(&file.renamed(self.names.get(&file.name)));
        self.files_to_come = self.files_to_come.saturating_sub(1);
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| say_printably(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let values = context! {
            causes => self.cards.value(&self.view, &self.listing),
            carried => self.baselines.value(),
            unused_waivers => &self.unused_waivers,
            ids => self.specifications.value(),
            view => self.view.value(page::CHECK_VIEW_SCRIPT),
            single_files => self.single_files.value(),
            listed_files => self.listed_files.clone(),
            delivery => self.delivery.clone(),
            data => Value::from_safe_string(self.listing.json()?),
            ..self.overview.values(self.listing.count())
        };
        page::write(out, "check.html", page::CHECK_SCRIPT, values)
    }
}
