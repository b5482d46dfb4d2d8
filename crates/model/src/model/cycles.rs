//! Finds instances that lead back to themselves.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use super::Model;
use crate::step::RecordId;

impl Model {
    /// The groups of instances that reach each other along the given links, each in file order.
    /// An instance that links to itself is a group.
    pub fn cycles(links: impl IntoIterator<Item = (RecordId, RecordId)>) -> Vec<Vec<RecordId>> {
        let mut graph = DiGraph::<RecordId, ()>::new();
        let mut nodes = FxHashMap::default();
        for (from, to) in links {
            let [from, to] =
                [from, to].map(|id| *nodes.entry(id).or_insert_with(|| graph.add_node(id)));
            graph.add_edge(from, to, ());
        }
        // Unlike petgraph's Tarjan, its Kosaraju does not recurse, so a long chain is safe.
        let groups = kosaraju_scc(&graph).into_iter();
        let cyclic =
            groups.filter(|group| group.len() > 1 || graph.contains_edge(group[0], group[0]));
        let mut cycles: Vec<Vec<RecordId>> =
            cyclic.map(|group| group.into_iter().map(|node| graph[node]).collect()).collect();
        cycles.iter_mut().for_each(|cycle| cycle.sort());
        cycles.sort();
        cycles
    }
}
