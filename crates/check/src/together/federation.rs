//! Several models in one frame, as rules see them.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use glam::{DAffine3, DVec3};
use ifclint_geometry::clash::{Crowd, Member};
use ifclint_geometry::solid::{Box3, ModelWithSolids};
use ifclint_model::content::FormerIds;
use ifclint_model::{Instance, Message, Model};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::fit::Corners;
use super::frame::Candidate;
use super::georeference::Georeference;
use super::survey::Survey;
use super::{Clash, ClashSettings, Counterpart, Frame, Party};
use crate::Checked;

/// One element in so many may lie beyond each side of a model's core.
const STRAY_SHARE: usize = 50;

/// One model, and what it is called.
pub(crate) struct Participant<'m> {
    pub model: &'m ModelWithSolids,
    /// Fit to be sent on.
    pub name: &'m str,
    pub(super) file: Arc<str>,
    lasting_file: Arc<str>,
    former_ids: Cow<'m, FormerIds>,
    pub georeference: Georeference,
}

impl<'m> Participant<'m> {
    pub fn of(checked: &'m Checked, name: &'m str) -> Self {
        Self {
            file: checked.name.as_str().into(),
            lasting_file: checked.origin().lasting_name().into(),
            former_ids: Cow::Borrowed(&checked.known.former_ids),
            ..Self::without_history(&checked.model, name)
        }
    }

    pub fn without_history(model: &'m ModelWithSolids, name: &'m str) -> Self {
        let (file, georeference) = (Arc::<str>::from(name), Georeference::of(model));
        let former_ids = Cow::Owned(FormerIds::default());
        Self { model, name, lasting_file: file.clone(), file, former_ids, georeference }
    }

    /// In its project coordinates. Strays do not move it.
    fn middle(&self) -> Option<DVec3> {
        let boxes = self.model.solids().rough_boxes().filter(|(it, _)| takes_up_room(*it));
        core_of(boxes.map(|(_, bounds)| bounds).collect()).map(Box3::centre)
    }
}

pub(crate) struct Federation<'m> {
    pub participants: Vec<Participant<'m>>,
    pub(super) settings: &'m ClashSettings,
    frame: Frame,
    /// An order of the models that lasts when they are renamed or given in another order.
    ranks: Vec<usize>,
    pub crowd: Crowd<'m>,
    /// Where the elements of each model are in the crowd.
    ranges: Vec<Range<usize>>,
    places: FxHashMap<Party, usize>,
    cores: Vec<Option<Box3>>,
    /// The holders of each GlobalId that is in several models.
    shared_ids: OnceLock<FxHashMap<String, Vec<Party>>>,
    pub(super) survey: OnceLock<Survey>,
    pub(super) corners: OnceLock<Corners>,
}

impl<'m> Federation<'m> {
    pub fn new(participants: Vec<Participant<'m>>, settings: &'m ClashSettings) -> Self {
        let key = |it: &Participant| (it.lasting_file.clone(), it.file.clone());
        let rank = |own| participants.iter().filter(|other| key(other) < key(own)).count();
        let ranks = Vec::from_iter(participants.iter().map(rank));
        let candidates = participants.par_iter().zip(&ranks).map(|(it, &rank)| Candidate {
            name: it.name,
            rank,
            georeference: &it.georeference,
            middle: it.middle(),
        });
        let frame = Frame::new(&candidates.collect::<Vec<_>>());

        let (mut members, mut ranges) = (Vec::new(), Vec::new());
        for (model, participant) in participants.iter().enumerate() {
            let (start, solids) = (members.len(), participant.model.solids());
            let products = participant.model.instances_of("IfcProduct").into_iter();
            let elements = products.filter(|&it| takes_up_room(it));
            members.extend(elements.map(|element| Member {
                element,
                solids,
                frame: frame.of(model),
                model,
            }));
            ranges.push(start..members.len());
        }
        let places = members.iter().map(Party::of).zip(0..).collect();
        let crowd = Crowd::new(members);
        let core = |range: &Range<usize>| {
            core_of(range.clone().filter_map(|at| crowd.bounds(at)).collect())
        };
        let cores = ranges.iter().map(core).collect();
        let (shared_ids, survey, corners) = Default::default();
        Self {
            participants,
            settings,
            frame,
            ranks,
            crowd,
            ranges,
            places,
            cores,
            shared_ids,
            survey,
            corners,
        }
    }

    /// Does on all threads what the rules would otherwise wait for on one.
    pub fn prepare(&self, needs_clashes: bool) {
        if needs_clashes {
            self.survey();
        }
    }

    /// Its place among the participants.
    pub fn index_of(&self, model: &Model) -> usize {
        let is_it = |it: &Participant| std::ptr::eq::<Model>(&**it.model, model);
        self.participants.iter().position(is_it).unwrap_or_default()
    }

    pub fn party(&self, instance: Instance) -> Party {
        Party { model: self.index_of(instance.model()), record: instance.id() }
    }

    pub fn instance(&self, party: Party) -> Option<Instance<'m>> {
        self.participants[party.model].model.instance(party.record)
    }

    /// Its place in the crowd.
    pub fn member(&self, element: Instance) -> Option<usize> {
        self.places.get(&self.party(element)).copied()
    }

    pub fn members_of(&self, model: usize) -> Range<usize> {
        self.ranges[model].clone()
    }

    pub fn rank(&self, model: usize) -> usize {
        self.ranks[model]
    }

    pub fn frame_of(&self, model: usize) -> DAffine3 {
        self.frame.of(model)
    }

    /// The box around its elements, strays aside.
    pub fn core(&self, model: usize) -> Option<Box3> {
        self.cores[model]
    }

    /// The groups of models that are more than `gap` apart, the largest first, each with its box.
    pub fn clusters(&self, gap: f64) -> Vec<(Vec<usize>, Box3)> {
        let mut clusters = Vec::<(Vec<usize>, Box3)>::new();
        for (model, core) in self.cores.iter().enumerate() {
            let Some(core) = *core else { continue };
            let is_near =
                |&other: &usize| self.cores[other].is_some_and(|it| it.gap_to(core) <= gap);
            let near = clusters.extract_if(.., |(models, _)| models.iter().any(is_near));
            let joined = near.fold((vec![model], core), |(all, bounds), (models, other)| {
                ([models, all].concat(), bounds.union(other))
            });
            clusters.push(joined);
        }
        clusters.sort_by_cached_key(|(models, _)| {
            let elements: usize = models.iter().map(|&it| self.ranges[it].len()).sum();
            (
                std::cmp::Reverse((models.len(), elements)),
                models.iter().map(|&it| self.ranks[it]).min(),
            )
        });
        clusters
    }

    /// The objects of other models that have its GlobalId.
    pub fn sharing_global_id(&self, object: Instance) -> Vec<Instance<'m>> {
        let all = self.shared_ids.get_or_init(|| self.find_shared_ids());
        let holders = object.text("GlobalId").and_then(|id| all.get(&*id)).into_iter().flatten();
        let own = self.index_of(object.model());
        holders.filter(|it| it.model != own).filter_map(|&it| self.instance(it)).collect()
    }

    /// Of repeats within one model, which the schema layer reports, only the first counts.
    fn find_shared_ids(&self) -> FxHashMap<String, Vec<Party>> {
        let mut holders = FxHashMap::<_, Vec<Party>>::default();
        for (model, participant) in self.participants.iter().enumerate() {
            for object in participant.model.instances_of("IfcObjectDefinition") {
                let Some(id) = object.text("GlobalId") else { continue };
                let known = holders.entry(id).or_default();
                if known.last().is_none_or(|last| last.model != model) {
                    known.push(Party { model, record: object.id() });
                }
            }
        }
        let shared = holders.into_iter().filter(|(_, holders)| holders.len() > 1);
        shared.map(|(id, holders)| (id.into(), holders)).collect()
    }

    /// What a baseline knows it by: its first GlobalId, or else its class.
    pub fn lasting_id(&self, instance: Instance) -> String {
        let former_ids = &self.participants[self.index_of(instance.model())].former_ids;
        let id = instance.text("GlobalId");
        id.as_deref().map_or(instance.entity().name, |id| former_ids.first(id)).into()
    }

    pub fn counterpart(&self, instance: Instance) -> Counterpart {
        let party = self.party(instance);
        let Participant { file, lasting_file, former_ids, .. } = &self.participants[party.model];
        let own = instance.text("GlobalId");
        let global_ids = own.iter().flat_map(|id| former_ids.all(id)).map(Into::into).collect();
        Counterpart {
            party,
            is_element: instance.is("IfcElement"),
            file: file.clone(),
            lasting_file: lasting_file.clone(),
            first_global_id: own.as_deref().map(|id| former_ids.first(id).into()),
            global_id: own.map(Into::into),
            global_ids,
        }
    }

    pub(super) fn terms(&self) -> Vec<Message> {
        self.survey.get().map(|survey| survey.terms.clone()).unwrap_or_default()
    }

    pub(super) fn into_results(self) -> (Frame, Option<Vec<Clash>>) {
        (self.frame, self.survey.into_inner().map(|survey| survey.clashes))
    }
}

impl Party {
    pub(super) fn of(member: &Member) -> Self {
        Self { model: member.model, record: member.element.id() }
    }
}

/// Spaces, openings and requests for openings do not.
fn takes_up_room(product: Instance) -> bool {
    let is_request = || {
        let kinds = [product.enumeration("PredefinedType"), product.text("ObjectType")];
        let mut kinds = kinds.iter().flatten();
        kinds.any(|it| {
            ["PROVISIONFORVOID", "PROVISIONFORSPACE"]
                .iter()
                .any(|kind| it.eq_ignore_ascii_case(kind))
        })
    };
    (product.is("IfcElement") || product.is("IfcProxy"))
        && !product.is("IfcFeatureElement")
        && !product.is("IfcVirtualElement")
        && !is_request()
}

fn core_of(boxes: Vec<Box3>) -> Option<Box3> {
    let least = |side: &dyn Fn(&Box3) -> f64| {
        let mut sides = Vec::from_iter(boxes.iter().map(side));
        *sides.select_nth_unstable_by(boxes.len() / STRAY_SHARE, f64::total_cmp).1
    };
    (!boxes.is_empty()).then(|| Box3 {
        min: [0, 1, 2].map(|axis| least(&|it| it.min[axis])).into(),
        max: [0, 1, 2].map(|axis| -least(&|it| -it.max[axis])).into(),
    })
}
