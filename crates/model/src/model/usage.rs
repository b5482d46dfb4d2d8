//! The elements that use each of many instances, found in one pass over the graph.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};

use super::elements::ElementSearch;
use super::{Instance, Model, Users};
use crate::step::RecordId;

/// What [`Model::elements_using`] would say of each instance alone, though in file order.
/// Instances that reach their elements by the same way share one group of them.
pub struct Usage<'m> {
    group_of: FxHashMap<RecordId, usize>,
    groups: Vec<Users<'m>>,
    /// The group that has been made of each set of groups.
    unions: FxHashMap<Vec<usize>, usize>,
    limit: usize,
}

/// The first group, which is empty.
const NO_ELEMENTS: usize = 0;

/// An edge leads from a record one step towards its elements.
type Ways = DiGraph<RecordId, ()>;

impl<'m> Usage<'m> {
    /// No group holds more than `limit` elements.
    pub fn of(model: &'m Model, records: impl IntoIterator<Item = RecordId>, limit: usize) -> Self {
        let mut usage = Self {
            group_of: FxHashMap::default(),
            groups: Vec::new(),
            unions: FxHashMap::default(),
            limit,
        };
        usage.add(Vec::new());
        let ways = usage.explore(model, records);
        // Each component comes after all that it leads to, and a cycle has one group.
        for component in kosaraju_scc(&ways) {
            let onward = component.iter().flat_map(|&node| ways.neighbors(node));
            let parts =
                onward.filter_map(|next| usage.group_of.get(&ways[next]).copied()).collect();
            let group = usage.union(parts);
            for node in component {
                usage.group_of.entry(ways[node]).or_insert(group);
            }
        }
        usage
    }

    /// The number of a record's group, and its elements.
    pub fn group(&self, record: Option<RecordId>) -> (usize, &Users<'m>) {
        let group = record.and_then(|id| self.group_of.get(&id).copied()).unwrap_or(NO_ELEMENTS);
        (group, &self.groups[group])
    }

    /// The elements of all the records' groups, each once and in file order.
    pub fn together(&self, records: impl IntoIterator<Item = RecordId>) -> Users<'m> {
        let groups = records.into_iter().filter_map(|id| self.group_of.get(&id));
        let groups: FxHashSet<_> = groups.collect();
        let groups = || groups.iter().map(|&&group| &self.groups[group]);
        let mut seen = FxHashSet::default();
        let elements =
            groups().flat_map(|it| &it.elements).filter(|element| seen.insert(element.id()));
        let mut elements: Vec<_> = elements.copied().collect();
        elements.sort_by_key(|it| it.id());
        Users { elements, is_complete: groups().all(|it| it.is_complete) }
    }

    /// Gives each element that it meets a group of its own.
    fn explore(&mut self, model: &'m Model, records: impl IntoIterator<Item = RecordId>) -> Ways {
        let (mut ways, mut nodes) = (Ways::default(), FxHashMap::default());
        let mut node_of =
            |id, ways: &mut Ways| *nodes.entry(id).or_insert_with(|| ways.add_node(id));
        for id in records {
            node_of(id, &mut ways);
        }
        for node in (0..).map(NodeIndex::new) {
            let Some(&id) = ways.node_weight(node) else { break };
            let mut step = ElementSearch::default();
            match model.instance(id) {
                Some(element) if step.visit(element) => {
                    let group = self.add(vec![element]);
                    self.group_of.insert(id, group);
                }
                Some(_) => {}
                None => step.add_record(model, id),
            }
            for next in step.open {
                let next = node_of(next.id(), &mut ways);
                ways.add_edge(node, next, ());
            }
        }
        ways
    }

    fn union(&mut self, mut parts: Vec<usize>) -> usize {
        parts.retain(|&part| part != NO_ELEMENTS);
        parts.sort_unstable();
        parts.dedup();
        let full = parts.iter().find(|&&part| !self.groups[part].is_complete);
        if let Some(&group) = full.or_else(|| self.unions.get(&parts)) {
            return group;
        }
        if parts.len() < 2 {
            return parts.pop().unwrap_or(NO_ELEMENTS);
        }
        let mut seen = FxHashSet::default();
        let elements = parts.iter().flat_map(|&part| &self.groups[part].elements).copied();
        let elements =
            elements.filter(|element| seen.insert(element.id())).take(self.limit + 1).collect();
        let group = self.add(elements);
        self.unions.insert(parts, group);
        group
    }

    fn add(&mut self, mut elements: Vec<Instance<'m>>) -> usize {
        let is_complete = elements.len() <= self.limit;
        elements.sort_by_key(|it| it.id());
        elements.truncate(self.limit);
        self.groups.push(Users { elements, is_complete });
        self.groups.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::{instance, model};
    use crate::schema::Release;

    /// Profiles 1 and 2 are derived from each other, and 3 is unused.
    const RECORDS: &str = "#1=IFCMIRROREDPROFILEDEF(.AREA.,$,#2,*,$);
        #2=IFCMIRROREDPROFILEDEF(.AREA.,$,#1,*,$);#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
        #10=IFCEXTRUDEDAREASOLID(#1,$,$,1.);#11=IFCSHAPEREPRESENTATION($,$,$,(#10));
        #12=IFCPRODUCTDEFINITIONSHAPE($,$,(#11));#13=IFCBEAM('a',$,$,$,$,$,#12,$,$);
        #20=IFCEXTRUDEDAREASOLID(#2,$,$,1.);#21=IFCSHAPEREPRESENTATION($,$,$,(#20));
        #22=IFCPRODUCTDEFINITIONSHAPE($,$,(#21));#23=IFCBEAM('b',$,$,$,$,$,#22,$,$);";

    #[test]
    fn agrees_with_a_search_for_each_instance_even_in_a_cycle() {
        let model = model(Release::Ifc4, RECORDS);
        let records = || model.record_ids();
        let usage = Usage::of(&model, records(), 10);
        for id in records() {
            let mut alone = model.elements_using([id], 10).elements;
            alone.sort_by_key(|it| it.id());
            assert_eq!(usage.group(Some(id)).1.elements, alone);
        }
        assert_eq!(usage.group(Some(instance(&model, 1).id())).1.elements.len(), 2);
    }

    #[test]
    fn a_group_stops_at_the_limit_and_says_so() {
        let model = model(Release::Ifc4, RECORDS);
        let profile = instance(&model, 1).id();
        let usage = Usage::of(&model, [profile], 1);
        let (_, users) = usage.group(Some(profile));
        assert_eq!((users.elements.len(), users.is_complete), (1, false));
    }
}
