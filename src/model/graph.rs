//! The entity graph, and following references backwards.

use std::sync::{Arc, PoisonError, RwLock};

use petgraph::Direction::Incoming;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::FxHashMap;

use super::binding::Node;
use super::{Instance, Model};
use crate::schema::{Entity, EntityId};
use crate::step::{File, RecordId};

/// The index of the attribute that holds a reference.
type Label = u8;

/// With more references to it than these, an instance gets a sorted index of them. Without one,
/// each of a million users of a context would walk past all the others.
const HUB_DEGREE: usize = 48;

type HubIndex = Arc<[(EntityId, Label, RecordId)]>;

pub(super) struct Graph {
    /// An edge also carries its source's entity, in what would be padding; that spares a cache miss.
    pub edges: DiGraph<(), (EntityId, Label)>,
    hubs: RwLock<FxHashMap<RecordId, HubIndex>>,
}

pub(super) fn node_index(id: RecordId) -> NodeIndex {
    NodeIndex::new(id.index())
}

pub(super) fn record_id(index: NodeIndex) -> RecordId {
    RecordId(index.index() as u32)
}

impl Graph {
    fn build(file: &File, nodes: &[Node]) -> Self {
        // Capacity that is never written costs no memory, and a guess spares the copies of growth.
        let mut edges = DiGraph::with_capacity(nodes.len(), 3 * nodes.len());
        for _ in nodes {
            edges.add_node(());
        }
        // petgraph yields the latest edge first, so they are added backwards.
        for (index, (record, node)) in file.records().iter().zip(nodes).enumerate().rev() {
            let source = NodeIndex::new(index);
            let Some(entity) = node.readable_entity() else { continue };
            for (value, label) in file.parameters(record).iter().zip(0..Label::MAX) {
                value.for_each_reference(&mut |target| {
                    edges.add_edge(source, node_index(target), (entity, label));
                });
            }
        }
        Self { edges, hubs: RwLock::default() }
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

impl Model {
    /// Built by the first thread that needs it, so that the others can go on with other work.
    #[inline]
    pub(super) fn graph(&self) -> &Graph {
        self.graph.get_or_init(|| Graph::build(&self.file, &self.nodes))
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
        let mut incoming = model.graph().incoming(self.id());
        found.extend(incoming.by_ref().take(HUB_DEGREE).filter_map(|edge| wanted(&edge)));
        if incoming.next().is_some() {
            let hub = model.graph().hub(self.id());
            let from = &hub[hub.partition_point(|&(entity, ..)| entity < source.id)..];
            found.clear();
            found.extend(from.iter().take_while(|edge| source.includes(edge.0)).filter_map(wanted));
            found.sort_by_key(|instance| instance.id());
        }
        found.dedup();
        found
    }

    /// Every instance that refers to this one, with the index of the attribute; in file order.
    pub fn users(self) -> impl Iterator<Item = (Instance<'m>, usize)> {
        let model = self.model();
        let user =
            move |(entity, label, id)| (Instance::new(model, id, entity), usize::from(label));
        model.graph().incoming(self.id()).map(user)
    }
}
