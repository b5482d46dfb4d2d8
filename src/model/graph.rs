//! The entity graph, and following references backwards.

use std::sync::{Arc, PoisonError, RwLock};

use petgraph::Direction::Incoming;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Health, Instance, Model};
use crate::schema::{Entity, EntityId};
use crate::step::{File, RecordId};

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub entity: Option<EntityId>,
    pub health: Health,
}

/// The index of the attribute that holds a reference.
type Label = u8;

/// With more references to it than these, an instance gets a sorted index of them. Without one,
/// each of a million users of a context would walk past all the others.
const HUB_DEGREE: usize = 48;

type HubIndex = Arc<[(EntityId, Label, RecordId)]>;

pub(super) struct Graph {
    /// An edge also carries its source's entity, in what would be padding; that spares a cache miss.
    pub edges: DiGraph<Node, (EntityId, Label)>,
    hubs: RwLock<FxHashMap<RecordId, HubIndex>>,
    /// What each unreadable record seems to refer to, with its entity if that is known.
    pub suspects: Suspects,
}

#[derive(Default)]
pub(super) struct Suspects {
    targets: FxHashMap<RecordId, FxHashSet<Option<EntityId>>>,
    entities: FxHashSet<EntityId>,
    is_cut_off: bool,
}

pub(super) fn node_index(id: RecordId) -> NodeIndex {
    NodeIndex::new(id.index())
}

pub(super) fn record_id(index: NodeIndex) -> RecordId {
    RecordId(index.index() as u32)
}

impl Graph {
    pub fn build(file: &File, nodes: &[Node]) -> Self {
        // Capacity that is never written costs no memory, and a guess spares the copies of growth.
        let mut edges = DiGraph::with_capacity(nodes.len(), 3 * nodes.len());
        for &node in nodes {
            edges.add_node(node);
        }
        // petgraph yields the latest edge first, so they are added backwards.
        for (index, record) in file.records().iter().enumerate().rev() {
            let source = NodeIndex::new(index);
            let Node { entity, health } = edges[source];
            let Some(entity) = entity.filter(|_| health.is_readable()) else { continue };
            for (value, label) in file.parameters(record).iter().zip(0..Label::MAX) {
                value.for_each_reference(&mut |target| {
                    edges.add_edge(source, node_index(target), (entity, label));
                });
            }
        }
        Self { edges, hubs: RwLock::default(), suspects: Suspects::default() }
    }

    #[inline]
    pub fn node(&self, id: RecordId) -> Node {
        self.edges[node_index(id)]
    }

    /// Each reference to `id`, in file order.
    #[inline]
    fn incoming(&self, id: RecordId) -> impl Iterator<Item = (EntityId, Label, RecordId)> {
        let edges = self.edges.edges_directed(node_index(id), Incoming);
        edges.map(|edge| (edge.weight().0, edge.weight().1, record_id(edge.source())))
    }

    fn hub(&self, id: RecordId) -> HubIndex {
        if let Some(index) = self.hubs.read().unwrap_or_else(PoisonError::into_inner).get(&id) {
            return index.clone();
        }
        let mut references: Vec<_> = self.incoming(id).collect();
        references.sort_by_key(|&(entity, ..)| entity);
        let mut hubs = self.hubs.write().unwrap_or_else(PoisonError::into_inner);
        hubs.entry(id).or_insert_with(|| references.into()).clone()
    }
}

pub(super) fn suspects(model: &Model) -> Suspects {
    let mut suspects = Suspects { is_cut_off: model.file.is_cut_off(), ..Suspects::default() };
    for (record, node) in model.file.records().iter().zip(model.graph.edges.node_weights()) {
        if node.health.is_readable() {
            continue;
        }
        suspects.entities.extend(node.entity);
        for value in model.file.parameters(record).iter() {
            value.for_each_reference(&mut |target| {
                suspects.targets.entry(target).or_default().insert(node.entity);
            });
        }
    }
    suspects
}

impl Model {
    /// Whether instances of the entity may be lost in unreadable records or a cut-off end.
    pub fn may_lack_instances(&self, entity: &Entity) -> bool {
        let suspects = &self.graph.suspects;
        suspects.is_cut_off || suspects.entities.iter().any(|&id| entity.includes(id))
    }
}

impl<'m> Instance<'m> {
    /// The instances of `source` that refer to this one, by any attribute or by the one with the
    /// given index. In file order, each once.
    pub fn referrers(self, source: &Entity, attribute: Option<usize>) -> Vec<Instance<'m>> {
        let model = self.model();
        let mut found = Vec::new();
        if model.ids_of(source).is_empty() {
            return found;
        }
        let wanted = |&(entity, label, id): &(EntityId, Label, RecordId)| {
            let is_wanted =
                source.includes(entity) && attribute.is_none_or(|at| at == usize::from(label));
            is_wanted.then(|| Instance::new(model, id, entity))
        };
        let mut incoming = model.graph.incoming(self.id());
        found.extend(incoming.by_ref().take(HUB_DEGREE).filter_map(|edge| wanted(&edge)));
        if incoming.next().is_some() {
            let hub = model.graph.hub(self.id());
            let from = &hub[hub.partition_point(|&(entity, ..)| entity < source.id)..];
            found.clear();
            found.extend(from.iter().take_while(|edge| source.includes(edge.0)).filter_map(wanted));
            found.sort_by_key(|instance| instance.id());
        }
        found.dedup();
        found
    }

    /// Whether [`Self::referrers`] may miss one that is lost in an unreadable record.
    #[inline]
    pub fn may_lack_referrers(self, source: &Entity) -> bool {
        let suspects = &self.model().graph.suspects;
        suspects.is_cut_off
            || suspects.targets.get(&self.id()).is_some_and(|entities| {
                entities.iter().any(|entity| entity.is_none_or(|id| source.includes(id)))
            })
    }

    /// Every instance that refers to this one, with the index of the attribute; in file order.
    pub fn users(self) -> impl Iterator<Item = (Instance<'m>, usize)> {
        let model = self.model();
        let user =
            move |(entity, label, id)| (Instance::new(model, id, entity), usize::from(label));
        model.graph.incoming(self.id()).map(user)
    }
}
