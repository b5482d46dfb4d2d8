//! The entity graph, for following references backwards. Forwards, a record's own values serve.
//!
//! It is a petgraph [`Csr`] with an edge from each record to each of its users. It comes in two
//! halves, each built when it is first needed: one for the [`SELDOM_ASKED`] entities, whose users
//! few runs want to know, and one for all others.

use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use petgraph::IntoWeightedEdge;
use petgraph::csr::Csr;
use rustc_hash::FxHashMap;

use super::{Instance, Model};
use crate::schema::{Entity, EntityId, EntitySet, Schema};
use crate::step::{MAX_ITEMS, RecordId};

/// About half of a model's references lead to these.
const SELDOM_ASKED: [&str; 3] = ["IfcCartesianPoint", "IfcDirection", "IfcOwnerHistory"];

/// With more users than these, an instance gets an index of them by entity. Without one, each of a
/// million users of a context would walk past all the others.
const HUB_DEGREE: usize = 48;

/// The index of the attribute that holds a reference.
type AttributeIndex = u8;
/// Stands on an edge whose user refers to the record by more than one attribute.
const SEVERAL: AttributeIndex = AttributeIndex::MAX;

/// The references to one instance, sorted by their user's entity.
type HubIndex = Arc<[(EntityId, AttributeIndex, RecordId)]>;

pub(super) struct Graph {
    seldom_asked: EntitySet,
    /// The usual half, and then that of the seldom asked entities.
    halves: [OnceLock<GraphHalf>; 2],
    hubs: RwLock<FxHashMap<RecordId, HubIndex>>,
}

struct GraphHalf {
    users: Csr<(), AttributeIndex>,
    /// What [`SEVERAL`] stands for, by record and user. A `Csr` has no parallel edges.
    several: FxHashMap<(RecordId, RecordId), Vec<AttributeIndex>>,
}

/// A target, a user and an attribute in one word.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Reference(u64);

impl Reference {
    const USER_SHIFT: u32 = AttributeIndex::BITS;
    const TARGET_SHIFT: u32 = Self::USER_SHIFT + MAX_ITEMS.count_ones();

    fn new(target: RecordId, user: RecordId, attribute: AttributeIndex) -> Self {
        let [target, user] = [target, user].map(|id| u64::from(id.0));
        Self(target << Self::TARGET_SHIFT | user << Self::USER_SHIFT | u64::from(attribute))
    }

    /// The target and its user.
    fn ends(self) -> (RecordId, RecordId) {
        let record = |shift| RecordId((self.0 >> shift) as u32 & MAX_ITEMS as u32);
        (record(Self::TARGET_SHIFT), record(Self::USER_SHIFT))
    }

    fn target(self) -> RecordId {
        self.ends().0
    }

    fn attribute(self) -> AttributeIndex {
        self.0 as AttributeIndex
    }
}

impl IntoWeightedEdge<AttributeIndex> for Reference {
    type NodeId = u32;

    fn into_weighted_edge(self) -> (u32, u32, AttributeIndex) {
        let (target, user) = self.ends();
        (target.0, user.0, self.attribute())
    }
}

impl Graph {
    pub fn new(schema: &Schema) -> Self {
        let seldom_asked = SELDOM_ASKED.iter().filter_map(|name| schema.find_entity(name));
        let seldom_asked = seldom_asked.map(|entity| entity.id.index()).collect();
        Self { seldom_asked, halves: Default::default(), hubs: RwLock::default() }
    }
}

impl GraphHalf {
    fn build(model: &Model, half: usize) -> Self {
        // Capacity that is never written costs no memory, and a guess spares the copies of growth.
        let mut references = Vec::with_capacity(2 * model.record_count());
        for user in model.record_ids().filter_map(|id| model.instance(id)) {
            user.values().for_each_reference(|target, attribute| {
                if attribute < SEVERAL.into() && model.half_of(target) == half {
                    references.push(Reference::new(target, user.id(), attribute as AttributeIndex));
                }
            });
        }
        let mut references = sorted_by_target(references, model.record_count());
        references.dedup();
        let mut several: FxHashMap<_, Vec<_>> = FxHashMap::default();
        references.dedup_by(|later, kept| {
            let is_parallel = later.ends() == kept.ends();
            if is_parallel {
                let (target, user) = kept.ends();
                let attributes = several.entry((target, user));
                attributes.or_insert_with(|| vec![kept.attribute()]).insert(0, later.attribute());
                *kept = Reference::new(target, user, SEVERAL);
            }
            is_parallel
        });
        // It fails only on edges that are out of order or parallel.
        Self { users: Csr::from_sorted_edges(&references).unwrap_or_default(), several }
    }

    /// The users of a record in file order, and the attribute of each.
    #[inline]
    fn row(&self, id: RecordId) -> (&[u32], &[AttributeIndex]) {
        match id.index() < self.users.node_count() {
            true => (self.users.neighbors_slice(id.0), self.users.edges_slice(id.0)),
            false => (&[], &[]),
        }
    }

    /// Each attribute of each user that refers to the record.
    #[inline]
    fn references_to(&self, id: RecordId) -> impl Iterator<Item = (RecordId, AttributeIndex)> {
        let (users, attributes) = self.row(id);
        users.iter().zip(attributes).flat_map(move |(&user, attribute)| {
            let attributes = self.attributes(id, RecordId(user), attribute);
            attributes.iter().map(move |&attribute| (RecordId(user), attribute))
        })
    }

    /// The attributes that the weight of an edge stands for.
    #[inline]
    fn attributes<'g>(
        &'g self,
        id: RecordId,
        user: RecordId,
        weight: &'g AttributeIndex,
    ) -> &'g [AttributeIndex] {
        match *weight {
            SEVERAL => self.several.get(&(id, user)).map_or(&[], Vec::as_slice),
            _ => std::slice::from_ref(weight),
        }
    }
}

/// A counting sort, which keeps the order of the references to each record.
fn sorted_by_target(references: Vec<Reference>, record_count: usize) -> Vec<Reference> {
    let mut next_place = vec![0_u32; record_count + 1];
    references.iter().for_each(|reference| next_place[reference.target().index() + 1] += 1);
    for record in 1..next_place.len() {
        next_place[record] += next_place[record - 1];
    }
    let mut sorted = references.clone();
    for reference in references {
        let place = &mut next_place[reference.target().index()];
        sorted[*place as usize] = reference;
        *place += 1;
    }
    sorted
}

impl Model {
    #[inline]
    fn half_of(&self, id: RecordId) -> usize {
        let entity = self.classes[id.index()].entity();
        usize::from(entity.is_some_and(|entity| self.graph.seldom_asked.contains(entity.index())))
    }

    /// Built by the first thread that needs it, so that the others can go on with other work.
    #[inline]
    fn graph_around(&self, id: RecordId) -> &GraphHalf {
        let half = self.half_of(id);
        self.graph.halves[half].get_or_init(|| GraphHalf::build(self, half))
    }

    /// Every instance that refers to a record, which need not be readable itself, with the index
    /// of the attribute; in file order.
    #[inline]
    pub fn users_of(&self, id: RecordId) -> impl Iterator<Item = (Instance<'_>, usize)> {
        let references = self.graph_around(id).references_to(id);
        references.filter_map(|(user, attribute)| Some((self.instance(user)?, attribute.into())))
    }

    fn hub_index(&self, id: RecordId) -> HubIndex {
        let hubs = &self.graph.hubs;
        if let Some(index) = hubs.read().unwrap_or_else(PoisonError::into_inner).get(&id) {
            return index.clone();
        }
        let entry = |(user, attribute): (Instance, usize)| {
            (user.entity_id(), attribute as AttributeIndex, user.id())
        };
        let mut references = Vec::from_iter(self.users_of(id).map(entry));
        references.sort_unstable();
        let mut hubs = hubs.write().unwrap_or_else(PoisonError::into_inner);
        hubs.entry(id).or_insert_with(|| references.into()).clone()
    }
}

impl<'m> Instance<'m> {
    /// The instances of `source` that refer to this one, by any attribute or by the one with the
    /// given index. In file order, each once.
    pub fn referrers(self, source: &Entity, attribute: Option<usize>) -> Vec<Instance<'m>> {
        let mut found = Vec::new();
        self.for_each_referrer(source, attribute, |referrer| found.push(referrer));
        found
    }

    /// Calls `visit` with each of the [`Self::referrers`].
    #[inline]
    pub fn for_each_referrer(
        self,
        source: &Entity,
        attribute: Option<usize>,
        mut visit: impl FnMut(Instance<'m>),
    ) {
        let model = self.model();
        if model.ids_of(source).is_empty() {
            return;
        }
        let graph = model.graph_around(self.id());
        let (users, attributes) = graph.row(self.id());
        if users.len() > HUB_DEGREE {
            return self.referrers_of_hub(source, attribute).into_iter().for_each(visit);
        }
        for (&user, by) in users.iter().zip(attributes) {
            let user = RecordId(user);
            let is_by = |wanted| {
                graph.attributes(self.id(), user, by).iter().any(|&by| usize::from(by) == wanted)
            };
            if attribute.is_none_or(is_by)
                && let Some(user) = model.instance(user)
                && source.includes(user.entity_id())
            {
                visit(user);
            }
        }
    }

    fn referrers_of_hub(self, source: &Entity, attribute: Option<usize>) -> Vec<Instance<'m>> {
        let model = self.model();
        let hub = model.hub_index(self.id());
        let from = &hub[hub.partition_point(|&(entity, ..)| entity < source.id)..];
        let of_source = &from[..from.partition_point(|&(entity, ..)| source.includes(entity))];
        let wanted = by_attribute(of_source, attribute);
        let mut found =
            Vec::from_iter(wanted.map(|&(entity, _, user)| Instance::new(model, user, entity)));
        found.sort_by_key(|user| user.id());
        found.dedup();
        found
    }

    /// Every instance that refers to this one, with the index of the attribute; in file order.
    #[inline]
    pub fn users(self) -> impl Iterator<Item = (Instance<'m>, usize)> {
        self.model().users_of(self.id())
    }
}

/// The entries of a hub's index that have the attribute, without a look at each of the others: a
/// storey may be the relating end of thousands of relationships, and the related end of one.
fn by_attribute(
    mut entries: &[(EntityId, AttributeIndex, RecordId)],
    wanted: Option<usize>,
) -> impl Iterator<Item = &(EntityId, AttributeIndex, RecordId)> {
    let runs = std::iter::from_fn(move || {
        let &(entity, attribute, _) = entries.first()?;
        let length = entries.partition_point(|&(own, by, _)| (own, by) == (entity, attribute));
        Some((usize::from(attribute), entries.split_off(..length)?))
    });
    runs.filter(move |&(attribute, _)| wanted.is_none_or(|wanted| wanted == attribute))
        .flat_map(|(_, run)| run)
}
