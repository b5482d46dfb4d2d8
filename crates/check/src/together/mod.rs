//! Checks the models of a delivery against each other: the `coordination` layer.
//!
//! The `georeference` of each model puts it into one [`Frame`]. A [`Federation`] is all of them in
//! that frame, as rules see them: it has the `survey` of their clashes under the user's `settings`,
//! and the `fit` of one model to the rest. The rules run once for each model, and each finding
//! stays with one model, so baselines and waivers treat it as any other. Its [`Tie`] names the
//! other party, and the [`Scrutiny`] says what a baseline may call fixed.
//!
//! `grouping` sorts the findings into problems, and a [`Delivery`] shows reports all of it.

mod delivery;
mod federation;
mod fit;
mod frame;
mod georeference;
mod grouping;
mod scrutiny;
mod settings;
mod survey;
mod tie;

use std::sync::Arc;

use ifclint_geometry::clash::Overlap;
use ifclint_model::document::DocumentError;
use ifclint_model::input::SharedNames;
use ifclint_model::step::RecordId;
use ifclint_model::{Message, Verdict};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

pub use delivery::{Delivery, Entry, Problem};
pub(crate) use federation::{Federation, Participant};
pub(crate) use fit::Fit;
pub use frame::Frame;
pub(crate) use scrutiny::{KnownCounterpart, Scrutiny};
pub use settings::ClashSettings;
pub use tie::{Counterpart, Tie};

use crate::rules::{Layer, Program, Rule};
use crate::{Checked, Checker};

/// An instance of one of the models, which is known by its place among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Party {
    pub model: usize,
    pub record: RecordId,
}

/// Two elements that overlap. The first is the one whose model has the finding.
pub struct Clash {
    pub parties: [Party; 2],
    pub overlap: Overlap,
}

/// What is known of the models together, beside the findings that each of them holds.
pub struct Coordination {
    pub frame: Frame,
    /// The deepest first. Nothing if no rule has asked for them.
    pub clashes: Option<Vec<Clash>>,
    /// What counted as a clash, and what the settings left out.
    pub terms: Vec<Message>,
    /// How many files of the delivery could not be opened.
    pub unreadable: usize,
    /// Some file could not be opened, or is no whole model.
    has_gaps: bool,
    rules_run: usize,
    rules_left_out: usize,
    is_within_models: bool,
    names: Vec<String>,
    clash_places: FxHashMap<[Party; 2], usize>,
}

impl Coordination {
    pub fn overlap(&self, one: Party, other: Party) -> Option<&Overlap> {
        let mut places = [[one, other], [other, one]].into_iter();
        let place = places.find_map(|parties| self.clash_places.get(&parties))?;
        Some(&self.clashes.as_ref()?[*place].overlap)
    }
}

impl Checker<'_> {
    /// Adds the findings of the `coordination` layer to models that have been checked alone. A
    /// baseline must have traced them by now, and is applied afterwards.
    pub fn coordinate(
        &self,
        models: &mut [Checked],
        settings: &ClashSettings,
        unreadable: &[&str],
    ) -> Result<Coordination, Box<DocumentError>> {
        self.pool_specifications(models);
        let names = short_names(models, unreadable);
        let participants = models.iter().zip(&names).map(|(it, name)| Participant::of(it, name));
        let federation = Federation::new(participants.collect(), settings);

        let is_ours = |rule: &&Rule| rule.layer == Layer::Coordination;
        let rules = Vec::from_iter(self.selected_rules().filter(is_ours));
        let programs = models.iter().map(|checked| match checked.is_ifc() {
            true => Program::compile(self.rules, rules.iter().copied(), &checked.model),
            false => Ok(Program::default()),
        });
        let programs = programs.collect::<Result<Vec<_>, _>>()?;
        federation.prepare(programs.iter().any(Program::needs_clashes));
        let harvests = models.par_iter().zip(&programs).map(|(checked, program)| {
            self.harvest(&checked.model, program, Some(&federation), &|_| {})
        });
        let harvests: Vec<_> = harvests.collect();

        let terms = federation.terms();
        let (frame, clashes) = federation.into_results();
        let clash_places = clashes.iter().flatten().map(|clash| clash.parties).zip(0..).collect();
        let coordination = Coordination {
            frame,
            clashes,
            terms,
            unreadable: unreadable.len(),
            has_gaps: !unreadable.is_empty() || !models.iter().all(Checked::is_whole),
            rules_run: rules.len(),
            rules_left_out: self.rules.rules().iter().filter(is_ours).count() - rules.len(),
            is_within_models: settings.within_models,
            names,
            clash_places,
        };
        for ((checked, program), harvest) in models.iter_mut().zip(&programs).zip(harvests) {
            if checked.is_ifc() {
                self.take_in(checked, program, harvest);
                self.doubt_unfit_rules(checked, &rules);
            }
            checked.model.forget_measures();
            checked.sort_findings();
        }
        let scrutiny = Arc::new(Scrutiny::of(models, settings));
        models.iter_mut().for_each(|checked| checked.scrutiny = Some(scrutiny.clone()));
        let ids = Vec::from_iter(rules.iter().flat_map(|rule| rule.ids()).map(Arc::from));
        scrutiny::withdraw_passes(models, &ids, coordination.has_gaps);
        grouping::assign_problems(models, &coordination);
        Ok(coordination)
    }

    /// A user's rule for a class that a model's schema lacks has not looked at that model.
    fn doubt_unfit_rules(&self, checked: &mut Checked, rules: &[&Rule]) {
        let release = checked.model.release();
        for rule in rules.iter().filter(|it| it.is_meant_for(release) && !it.is_in(release)) {
            let has_run = self.rules.find(&rule.id(release)).any(|it| it.is_in(release));
            if !has_run && checked.verdicts.get(&*rule.id(release)) != Some(&Verdict::Undecided) {
                let reason = crate::own_rules::why_unfit(rule, release);
                self.add_doubt(checked, rule, vec![None], reason);
            }
        }
    }
}

/// Fit to be sent on, and without the folders that all have in common.
fn short_names(models: &[Checked], unreadable: &[&str]) -> Vec<String> {
    let all = || models.iter().map(|it| &*it.name).chain(unreadable.iter().copied());
    let shared = SharedNames::of(all());
    let first = all().next().map_or("", |name| shared.get(name));
    let folders = first.rmatch_indices('/').map(|(slash, _)| &first[..=slash]);
    let mut common =
        folders.filter(|folder| all().all(|name| shared.get(name).starts_with(folder)));
    let length = common.next().map_or(0, str::len);
    models
        .iter()
        .map(|it| shared.get(&it.name)[length..].trim_start_matches("./").to_owned())
        .collect()
}
