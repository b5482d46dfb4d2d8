//! The members of all models, and which of them come near each other.

use std::collections::BTreeMap;

use glam::DVec3;
use rayon::prelude::*;

use super::escape::boxes_are_parted;
use super::pair::Pair;
use super::standing::{Hulls, Standing};
use super::{Demand, Findings, Gap, Member, Overlap, sameness};
use crate::error::{Error, Fallible};
use crate::mesh::{Box3, BoxIndex, FLUSH};
use crate::solid::placed_bounds;

/// Members are known by their places in the list that it was made from.
pub struct Crowd<'m> {
    members: Vec<Member<'m>>,
    /// One for each member. `None` if it has no body.
    standings: Vec<Option<Standing<'m>>>,
    /// Each has an index of its own, so that pairs within one cost nothing unless they are wanted.
    models: Vec<ModelIndex>,
    /// Those that cannot be built, and could be anywhere.
    astray: Vec<(usize, Error)>,
    hulls: Hulls,
}

struct ModelIndex {
    model: usize,
    members: Vec<usize>,
    boxes: BoxIndex,
}

enum Finding {
    Overlap(Overlap),
    Gap(Gap),
    Untested(Vec<(usize, Error)>),
}

impl<'m> Crowd<'m> {
    pub fn new(members: Vec<Member<'m>>) -> Self {
        for member in &members {
            member.solids.with_parts();
        }
        let standings: Vec<_> = members.par_iter().map(Standing::of).collect();
        let (mut boxed, mut astray) = (BTreeMap::<_, (Vec<_>, Vec<_>)>::new(), Vec::new());
        for (place, (member, standing)) in members.iter().zip(&standings).enumerate() {
            let Some(standing) = standing else { continue };
            match standing.outer_box {
                Some(bounds) => boxed.entry(member.model).or_default().extend([(place, bounds)]),
                None => astray.extend(standing.fault().map(|error| (place, error.clone()))),
            }
        }
        let models = boxed.into_par_iter().map(|(model, (members, boxes))| ModelIndex {
            model,
            members,
            boxes: BoxIndex::of(boxes),
        });
        Self { models: models.collect(), members, standings, astray, hulls: Hulls::default() }
    }

    pub fn members(&self) -> &[Member<'m>] {
        &self.members
    }

    /// Of its gross solid, in shared coordinates, or of what is known of one that cannot be built.
    pub fn bounds(&self, member: usize) -> Option<Box3> {
        let standing = self.standing(member)?;
        let tight = || {
            if sameness::keeps_axes(&standing.frame) {
                return Ok(standing.solid.clone()?.bounds()?.map(|it| it.placed(&standing.frame)));
            }
            let surface = standing.gross()?.surface.as_ref();
            Fallible::Ok(
                surface.and_then(|it| placed_bounds(&it.mesh, &(standing.frame * it.place))),
            )
        };
        tight().unwrap_or(standing.outer_box)
    }

    /// The vertices of its gross solid, in shared coordinates. None if it cannot be built.
    pub fn corners(&self, member: usize) -> Vec<DVec3> {
        let corners = self.standing(member).and_then(|standing| {
            let surface = standing.gross().ok()?.surface.as_ref()?;
            let place = standing.frame * surface.place;
            Some(surface.mesh.vertices.iter().map(|&it| place.transform_point3(it)).collect())
        });
        corners.unwrap_or_default()
    }

    /// `demand(a, b)` is asked for `a < b` whose boxes come within `reach`, and `None` leaves the
    /// pair out. Pairs of one model are asked about only if `within_models`.
    pub fn survey(
        &self,
        reach: f64,
        within_models: bool,
        demand: impl Fn(usize, usize) -> Option<Demand> + Sync,
    ) -> Findings {
        let pairs = (0..self.members.len()).into_par_iter().flat_map_iter(|one| {
            let later = self.near(one, reach, within_models).filter(move |&other| other > one);
            let mut later = Vec::from_iter(later);
            later.sort_unstable();
            let demand = &demand;
            later.into_iter().filter_map(move |other| Some(([one, other], demand(one, other)?)))
        });
        // One slab may be in most pairs, so the threads share out pairs rather than members.
        let pairs = pairs.collect::<Vec<_>>().into_par_iter().with_max_len(64);
        let found: Vec<_> =
            pairs.filter_map(|(pair, demand)| Some((pair, self.examine(pair, demand)?))).collect();

        let mut findings = Findings { untested: self.astray.clone(), ..Findings::default() };
        for (pair, finding) in found {
            match finding {
                Finding::Overlap(overlap) => findings.overlaps.push((pair, overlap)),
                Finding::Gap(gap) => findings.gaps.push((pair, gap)),
                Finding::Untested(faults) => findings.untested.extend(faults),
            }
        }
        findings.untested.sort_by_key(|&(member, _)| member);
        findings.untested.dedup_by_key(|&mut (member, _)| member);
        findings
    }

    /// The members of other models whose net solids are at most `distance` from this one's, in
    /// order, each with the gap. Fails if this one, or one that may be that near, cannot be built.
    pub fn neighbours(&self, member: usize, distance: f64) -> Result<Vec<(usize, f64)>, Error> {
        let figure = |it| self.standing(it).map_or(Ok(None), |it| it.figure(&self.hulls));
        let Some(own) = figure(member)? else { return Ok(Vec::new()) };
        let is_foreign = |other: usize| self.members[other].model != self.members[member].model;
        if let Some((_, error)) = self.astray.iter().find(|&&(other, _)| is_foreign(other)) {
            return Err(error.clone());
        }
        let mut near = Vec::from_iter(self.near(member, distance, false));
        near.sort_unstable();
        let mut neighbours = Vec::new();
        for other in near {
            let gap = figure(other)?.and_then(|it| Pair::new([own, it]).gap(distance.max(0.0)));
            neighbours.extend(gap.map(|gap| (other, gap.distance)));
        }
        Ok(neighbours)
    }

    fn standing(&self, member: usize) -> Option<&Standing<'m>> {
        self.standings.get(member)?.as_ref()
    }

    /// Those whose boxes come within reach of this one's.
    fn near(&self, member: usize, reach: f64, within_models: bool) -> impl Iterator<Item = usize> {
        let own_box = self.standing(member).and_then(|it| it.outer_box);
        own_box.into_iter().flat_map(move |own_box| {
            let (own, region) = (self.members[member].model, own_box.grown(reach.max(0.0) + FLUSH));
            let models = self.models.iter().filter(move |it| within_models || it.model != own);
            models.flat_map(move |it| it.boxes.meeting(region).map(|place| it.members[place]))
        })
    }

    fn examine(&self, pair: [usize; 2], demand: Demand) -> Option<Finding> {
        let standings = [self.standing(pair[0])?, self.standing(pair[1])?];
        let boxes = [standings[0].outer_box?, standings[1].outer_box?];
        let (tolerance, clearance) = (demand.tolerance.max(0.0), demand.clearance.max(0.0));
        let may_clash = !boxes_are_parted(boxes, tolerance + FLUSH);
        let may_be_close = clearance > 0.0 && boxes[0].gap_to(boxes[1]) < clearance;
        if !may_clash && !may_be_close && standings.iter().all(|it| it.fault().is_none()) {
            return None;
        }
        let figures = match standings.map(|it| it.figure(&self.hulls)) {
            [Ok(one), Ok(other)] => [one?, other?],
            built => {
                let faults =
                    pair.into_iter().zip(built).filter_map(|(it, built)| Some((it, built.err()?)));
                return Some(Finding::Untested(faults.collect()));
            }
        };
        let meeting = Pair::new(figures);
        if may_clash {
            if let Some(overlap) = meeting.overlap(tolerance) {
                let is_same = sameness::fill_one_space(standings, tolerance);
                return Some(Finding::Overlap(Overlap { is_same, ..overlap }));
            }
            if let Some(overlap) = sameness::of_open_copies(standings, figures, tolerance) {
                return Some(Finding::Overlap(overlap));
            }
        }
        let gap = may_be_close.then(|| meeting.gap(clearance))??;
        (gap.distance < clearance - FLUSH).then_some(Finding::Gap(gap))
    }
}
