//! Derived, mirrored and composite profiles, put together from their ingredients.

use glam::{DAffine2, DVec2};
use ifclint_model::Instance;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::simple::{self, plane_operator};
use super::sketch::Sketch;
use crate::Outline;
use crate::curve::MAX_SEGMENTS;
use crate::error::{Error, Fallible, invalid};
use crate::read::ReadAttributes;
use crate::segment::Edges;
use crate::walk::Walk;

/// How deep derived and composite profiles may nest.
const MAX_DEPTH: usize = 256;

struct Built {
    sketch: Sketch,
    depth: usize,
    /// Its segments, and those of its ingredients at each level.
    work: usize,
}

/// Builds each profile once, however many others are made from it.
#[derive(Default)]
pub(super) struct Sketches<'m> {
    built: FxHashMap<Instance<'m>, Fallible<Built>>,
    edges: Edges,
}

impl Outline {
    pub fn of_profile(profile: Instance) -> Fallible<Self> {
        Sketch::of(profile)?.into_outline()
    }
}

impl Sketch {
    pub fn of(profile: Instance) -> Fallible<Self> {
        Self::with_edges(profile, Edges::WithLength)
    }

    pub(super) fn with_edges(profile: Instance, edges: Edges) -> Fallible<Self> {
        let mut sketches = Sketches { edges, ..Sketches::default() };
        sketches.build(profile);
        sketches.take(profile)
    }

    pub(super) fn into_outline(self) -> Fallible<Outline> {
        self.misfit.map_or(Ok(self.outline), |misfit| Err(misfit.error))
    }
}

impl<'m> Sketches<'m> {
    pub fn of_all(profiles: &[Instance<'m>]) -> Self {
        let none = Self::default();
        let simple = profiles.par_iter().filter(|&&profile| ingredients(profile).is_empty());
        let built = simple.map(|&profile| (profile, none.combine(profile))).collect();
        let mut all = Self { built, ..none };
        for &profile in profiles {
            all.build_within(profile, usize::MAX);
        }
        all
    }

    pub fn take(&mut self, profile: Instance<'m>) -> Fallible<Sketch> {
        self.built.remove(&profile).unwrap_or_else(|| Err(too_deep(profile))).map(|it| it.sketch)
    }

    /// Gives up at the limit, so that one profile of a long chain does not cost all of it.
    fn build(&mut self, profile: Instance<'m>) {
        self.build_within(profile, MAX_DEPTH);
    }

    fn build_within(&mut self, root: Instance<'m>, max_depth: usize) {
        let mut entered = FxHashSet::default();
        let mut open = vec![(root, 0, Walk::Down)];
        while let Some((profile, depth, walk)) = open.pop() {
            if walk == Walk::Up {
                self.built.insert(profile, self.combine(profile));
            } else if depth > max_depth {
                return;
            } else if !self.built.contains_key(&profile) && entered.insert(profile) {
                open.push((profile, depth, Walk::Up));
                let below = ingredients(profile).into_iter();
                open.extend(below.map(|ingredient| (ingredient, depth + 1, Walk::Down)));
            }
        }
    }

    /// An ingredient that is still unbuilt is part of a cycle.
    fn combine(&self, profile: Instance<'m>) -> Fallible<Built> {
        let (mut depth, mut work) = (0, 0);
        let mut ingredient = |part| {
            let built = self.built.get(&part).ok_or_else(|| too_deep(profile))?;
            let built = built.as_ref().map_err(Error::clone)?;
            (depth, work) = (depth.max(built.depth + 1), work + built.work);
            if depth > MAX_DEPTH {
                return Err(too_deep(profile));
            }
            if work > MAX_SEGMENTS { Err(too_long(profile)) } else { Ok(built.sketch.clone()) }
        };
        let sketch = match profile.entity().name {
            "IfcMirroredProfileDef" => {
                let mirror = DAffine2::from_scale(DVec2::new(-1.0, 1.0));
                ingredient(profile.part("ParentProfile")?)?.transformed(&mirror)
            }
            "IfcDerivedProfileDef" => {
                let operator = plane_operator(profile.part("Operator")?)?;
                ingredient(profile.part("ParentProfile")?)?.transformed(&operator)
            }
            "IfcCompositeProfileDef" => {
                let mut whole = Sketch::default();
                for member in profile.parts("Profiles")? {
                    let member = ingredient(member)?;
                    whole.outline.contours.extend(member.outline.contours);
                    whole.misfit = whole.misfit.or(member.misfit);
                }
                whole
            }
            _ => simple::sketch(profile, self.edges)?,
        };
        work += 1 + sketch.outline.segments().count();
        if work > MAX_SEGMENTS {
            return Err(too_long(profile));
        }
        if !sketch.outline.segments().all(|segment| segment.point(0.5).length_squared().is_finite())
        {
            return Err(invalid!(profile, "{it} has no finite shape"));
        }
        Ok(Built { sketch, depth, work })
    }
}

fn ingredients(profile: Instance<'_>) -> Vec<Instance<'_>> {
    let members = profile.instances("Profiles");
    members.unwrap_or_else(|| profile.instance("ParentProfile").into_iter().collect())
}

fn too_deep(profile: Instance) -> Error {
    invalid!(profile, "{it} is made from itself, or is nested over 256 deep")
}

fn too_long(profile: Instance) -> Error {
    invalid!(profile, "{it} takes a profile past 2,000,000 segments")
}
