//! What can be reached by following references.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use ifclint_model::content::Contents;
use ifclint_model::schema::Entity;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model, message};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Builtin, Context, ValueType, Vocabulary};
use crate::rules::value::{Evaluated, Undecided, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[Builtin {
    name: "unreached",
    doc: "(from, inverses, end): the instances to which no path leads from one of the entity named \
          `from`. A path follows references and the named inverse attributes, and stops at the \
          entity named `end`. What only the results lead to is left out",
    parameters: &[
        ValueType::Name(Vocabulary::Entity),
        ValueType::List(&ValueType::Name(Vocabulary::Inverse)),
        ValueType::Name(Vocabulary::Entity),
    ],
    result: ValueType::List(&ValueType::Instance),
    run: unreached,
}];

fn unreached<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    if model.file().is_cut_off() {
        return Err(Undecided::because(message!(
            "references may be lost in the file's missing end"
        )));
    }
    let schema = model.schema();
    let inverses = arguments[1].to_vec()?;
    let inverses = inverses.iter().map(Value::text).collect::<Result<_, _>>()?;
    let from = schema.find_entity(arguments[0].text()?);
    let end = schema.find_entity(arguments[2].text()?);
    let paths = Paths::new(model, backward_links(model, &inverses), end);
    let is_start =
        |instance: Instance| from.is_some_and(|from| from.includes(instance.entity_id()));
    // A record that cannot be read may have been a start.
    let starts = model.record_ids().filter(|&id| model.instance(id).is_none_or(is_start));
    Ok(heads(&paths, &paths.reached_from(starts)).into_iter().collect())
}

/// For each instance, the members of those of its inverse attributes that have one of the names.
/// They are few, so finding them from their own side spares a search at every point of the model.
fn backward_links(model: &Model, names: &FxHashSet<&str>) -> FxHashMap<RecordId, Vec<RecordId>> {
    let schema = model.schema();
    let mut seen = FxHashSet::default();
    let inverses = schema.entities().iter().flat_map(|entity| &entity.inverses);
    let inverses = inverses
        .filter(|it| names.contains(it.name) && seen.insert((it.name, it.source, it.attribute)));
    let mut links: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for inverse in inverses {
        for &source in model.ids_of(schema.entity(inverse.source)) {
            let value = model.instance(source).and_then(|it| it.values().get(inverse.attribute));
            let Some(value) = value else { continue };
            value.for_each_reference(&mut |target| {
                if model.entity_of(target).is_some_and(|it| it.inverse(inverse.name).is_some()) {
                    links.entry(target).or_default().push(source);
                }
            });
        }
    }
    links
}

/// The ways that lead on from each record.
struct Paths<'m> {
    model: &'m Model,
    backwards: FxHashMap<RecordId, Vec<RecordId>>,
    /// The keys of `backwards`, which spares most records a look into it.
    has_backward_links: FixedBitSet,
    end: Option<&'m Entity>,
}

impl<'m> Paths<'m> {
    fn new(
        model: &'m Model,
        backwards: FxHashMap<RecordId, Vec<RecordId>>,
        end: Option<&'m Entity>,
    ) -> Self {
        let mut has_backward_links = FixedBitSet::with_capacity(model.record_count());
        has_backward_links.extend(backwards.keys().map(|id| id.index()));
        Self { model, backwards, has_backward_links, end }
    }

    fn reached_from(&self, starts: impl IntoIterator<Item = RecordId>) -> FixedBitSet {
        let mut reached = FixedBitSet::with_capacity(self.model.record_count());
        // In a queue the next are known early, so that their reads from memory overlap.
        let mut open = VecDeque::from_iter(starts);
        reached.extend(open.iter().map(|start| start.index()));
        while let Some(id) = open.pop_front() {
            self.for_each_step(id, |target| {
                if !reached.put(target.index()) {
                    open.push_back(target);
                }
            });
        }
        reached
    }

    /// Calls `visit` with each record to which a path goes on from this one.
    #[inline]
    fn for_each_step(&self, id: RecordId, mut visit: impl FnMut(RecordId)) {
        if self.is_end(id) {
            return;
        }
        self.model.file().for_each_reference(id, &mut visit);
        if self.has_backward_links.contains(id.index()) {
            self.backwards.get(&id).into_iter().flatten().copied().for_each(visit);
        }
    }

    #[inline]
    fn is_end(&self, id: RecordId) -> bool {
        self.end.zip(self.model.entity_of(id)).is_some_and(|(end, entity)| end.includes(entity.id))
    }
}

/// In file order, one record for each unreached group that no other record leads to. A group is a
/// single record, or several that all lead to each other, such as an item and its style.
fn heads<'m>(paths: &Paths<'m>, reached: &FixedBitSet) -> Vec<Instance<'m>> {
    let model = paths.model;
    let unreached = || reached.zeroes().map(|index| RecordId(index as u32));
    let mut links = Vec::new();
    for from in unreached() {
        paths.for_each_step(from, |to| {
            links.extend((!reached.contains(to.index())).then_some((from, to)));
        });
    }
    let (mut contents, mut heads_in_cycles) =
        (Contents::sorting_every_set(model), FxHashMap::default());
    for cycle in Model::cycles(links.iter().copied()) {
        if let Some(head) = head_of_cycle(model, &cycle, &mut contents) {
            heads_in_cycles.extend(cycle.into_iter().map(|member| (member, head)));
        }
    }
    let head = |id| heads_in_cycles.get(&id).copied().unwrap_or(id);
    let between_groups = links.into_iter().filter(|&(from, to)| head(from) != head(to));
    let led_to = FxHashSet::from_iter(between_groups.map(|(_, to)| head(to)));
    let heads = unreached().filter(|&id| head(id) == id && !led_to.contains(&id));
    heads.filter_map(|id| model.instance(id)).collect()
}

/// A member that no other refers to, if there is one. Their content decides among several.
fn head_of_cycle(model: &Model, cycle: &[RecordId], contents: &mut Contents) -> Option<RecordId> {
    let mut used = FxHashSet::default();
    for &member in cycle {
        model.file().for_each_reference(member, |target| _ = used.insert(target));
    }
    let members = cycle.iter().filter_map(|&member| model.instance(member));
    members.min_by_key(|&it| (used.contains(&it.id()), contents.rank(it))).map(Instance::id)
}

#[cfg(test)]
mod tests {
    use super::*;
    use ifclint_model::schema::Release;
    use ifclint_model::testing::model;

    fn unreached_in(model: Model) -> Vec<u64> {
        let arguments =
            ["IfcRoot".into(), Value::EMPTY_LIST, "IfcResourceLevelRelationship".into()];
        let model = model.into();
        let found =
            unreached(&Context::new(&model, false), &arguments).unwrap().instances().unwrap();
        found.into_iter().map(Instance::step_name).collect()
    }

    #[test]
    fn a_path_may_lead_up_and_down_the_file() {
        let records = "#1=IFCAXIS2PLACEMENT3D(#5,$,$);#2=IFCWALL('g',$,$,$,$,#4,$,$,$);
            #3=IFCCARTESIANPOINT((1.,0.));#4=IFCLOCALPLACEMENT($,#1);
            #5=IFCCARTESIANPOINT((0.,0.));#6=IFCVERTEXPOINT(#3);";
        assert_eq!(unreached_in(model(Release::Ifc4, records)), [6]);
    }

    #[test]
    fn an_unused_relationship_does_not_put_its_resource_to_use() {
        let records = "#1=IFCMATERIAL('m',$,$);#2=IFCEXTERNALREFERENCERELATIONSHIP($,$,$,(#1));";
        assert_eq!(unreached_in(model(Release::Ifc4, records)), [1, 2]);
    }
}
