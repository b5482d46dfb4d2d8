//! The clashes of a federation, each given to one of its two models.

use std::cmp::Reverse;

use ifclint_geometry::clash::{Findings, Gap};
use ifclint_model::data::Link;
use ifclint_model::{Instance, Message};
use rayon::prelude::*;

use super::{Clash, Federation, Party};

/// What is built first is hardest to move. Any other class gives way to all of these.
const FIRMEST_FIRST: [&str; 7] =
    ["IfcPile", "IfcFooting", "IfcColumn", "IfcBeam", "IfcSlab", "IfcWall", "IfcBuildingElement"];

pub(crate) struct Survey {
    /// The deepest first.
    pub clashes: Vec<Clash>,
    /// Pairs that lack their clearance, which is the last.
    pub gaps: Vec<([Party; 2], Gap, f64)>,
    pub untested: Vec<(Party, Message)>,
    pub(super) terms: Vec<Message>,
}

impl Federation<'_> {
    pub fn survey(&self) -> &Survey {
        // The cell is not locked meanwhile, since the work is shared between threads.
        self.survey.get().unwrap_or_else(|| {
            let survey = self.take_survey();
            self.survey.get_or_init(|| survey)
        })
    }

    fn take_survey(&self) -> Survey {
        let (members, settings) = (self.crowd.members(), self.settings);
        let files =
            Vec::from_iter(self.participants.iter().map(|it| settings.sides_of_file(&it.file)));
        let sides = members.par_iter().map(|it| settings.sides_of(it.element, &files[it.model]));
        let sides: Vec<_> = sides.collect();
        let demand = |one: usize, other: usize| {
            let [a, b] = [one, other].map(|at| &members[at]);
            let is_one_thing = a.model == b.model
                && (is_part_of(a.element, b.element) || is_part_of(b.element, a.element));
            settings.demand(&sides[one], &sides[other]).filter(|_| !is_one_thing)
        };
        let Findings { overlaps, gaps, untested } =
            self.crowd.survey(settings.reach(), settings.within_models, demand);

        let clashes = overlaps
            .into_iter()
            .map(|(pair, overlap)| Clash { parties: self.yielding_first(pair), overlap });
        let mut clashes = Vec::from_iter(clashes);
        // Noise must not order those of one depth, or two machines would differ.
        clashes.sort_by_cached_key(|Clash { parties, overlap }| {
            let ids = parties
                .map(|it| (self.rank(it.model), self.instance(it).map(|it| self.lasting_id(it))));
            (Reverse((overlap.depth * 1e5).round() as i64), ids)
        });
        let gaps = gaps.into_iter().map(|(pair @ [one, other], gap)| {
            (self.yielding_first(pair), gap, demand(one, other).map_or(0.0, |it| it.clearance))
        });
        let untested =
            untested.iter().map(|(at, error)| (Party::of(&members[*at]), error.message().clone()));
        Survey {
            clashes,
            gaps: gaps.collect(),
            untested: untested.collect(),
            terms: settings.terms(&sides),
        }
    }

    /// Baselines depend on this order, so it rests on nothing that a revision changes.
    fn yielding_first(&self, pair: [usize; 2]) -> [Party; 2] {
        let mut pair = pair.map(|at| &self.crowd.members()[at]);
        pair.sort_by_cached_key(|it| {
            Reverse((mobility(it.element), self.rank(it.model), self.lasting_id(it.element)))
        });
        pair.map(Party::of)
    }
}

fn mobility(element: Instance) -> usize {
    let is_a = |class: &&str| {
        element.is(class) || *class == "IfcBuildingElement" && element.is("IfcBuiltElement")
    };
    FIRMEST_FIRST.iter().position(is_a).unwrap_or(FIRMEST_FIRST.len())
}

fn is_part_of(part: Instance, whole: Instance) -> bool {
    part.data().ancestors(&[Link::Aggregation, Link::Nesting]).contains(&whole)
}
