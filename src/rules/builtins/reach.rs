//! What can be reached by following references.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Builtin, Context, ValueType, Vocabulary};
use crate::model::{Instance, Model};
use crate::rules::value::{Evaluated, Undecided, Value};
use crate::schema::Entity;
use crate::step::RecordId;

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
        return Err(Undecided::because("references may be lost in the file's missing end"));
    }
    let schema = model.schema();
    let inverses = arguments[1].to_vec()?;
    let inverses = inverses.iter().map(Value::text).collect::<Result<_, _>>()?;
    let from = schema.find_entity(arguments[0].text()?);
    let end = schema.find_entity(arguments[2].text()?);
    let mut reach = Reach::new(model, backward_links(model, &inverses), end);
    let is_start =
        |instance: Instance| from.is_some_and(|from| from.includes(instance.entity_id()));
    // A record that cannot be read may have been a start.
    reach.spread(model.record_ids().filter(|&id| model.instance(id).is_none_or(is_start)));

    let unreached = Vec::from_iter(reach.reached.zeroes().map(|index| RecordId(index as u32)));
    let mut users = UnreachedUsers::among(&unreached, &reach);
    let mut heads = Vec::new();
    for id in unreached {
        while !reach.has(id) {
            let head = users.head_above(id, &reach);
            reach.spread([head]);
            heads.extend(model.instance(head));
        }
    }
    Ok(heads.into_iter().collect())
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

/// The records that paths have led to so far.
struct Reach<'m> {
    model: &'m Model,
    backwards: FxHashMap<RecordId, Vec<RecordId>>,
    /// The keys of `backwards`, which spares most records a look into it.
    has_backward_links: FixedBitSet,
    end: Option<&'m Entity>,
    reached: FixedBitSet,
    /// Reached, but not yet followed. In a queue the next are known early, so that their reads from
    /// memory overlap.
    open: VecDeque<RecordId>,
}

impl<'m> Reach<'m> {
    fn new(
        model: &'m Model,
        backwards: FxHashMap<RecordId, Vec<RecordId>>,
        end: Option<&'m Entity>,
    ) -> Self {
        let reached = FixedBitSet::with_capacity(model.record_count());
        let mut has_backward_links = reached.clone();
        has_backward_links.extend(backwards.keys().map(|id| id.index()));
        Self { model, backwards, has_backward_links, end, reached, open: VecDeque::new() }
    }

    #[inline]
    fn has(&self, id: RecordId) -> bool {
        self.reached.contains(id.index())
    }

    /// Follows all paths from the starts.
    fn spread(&mut self, starts: impl IntoIterator<Item = RecordId>) {
        self.open.extend(starts.into_iter().inspect(|start| self.reached.insert(start.index())));
        while let Some(id) = self.open.pop_front() {
            if self.is_end(id) {
                continue;
            }
            let mut reach = |target: RecordId| {
                if !self.reached.put(target.index()) {
                    self.open.push_back(target);
                }
            };
            self.model.file().for_each_reference(id, &mut reach);
            if self.has_backward_links.contains(id.index()) {
                self.backwards.get(&id).into_iter().flatten().copied().for_each(reach);
            }
        }
    }

    #[inline]
    fn is_end(&self, id: RecordId) -> bool {
        self.end.zip(self.model.entity_of(id)).is_some_and(|(end, entity)| end.includes(entity.id))
    }
}

/// For each unreached record, those of its users that may still be unreached, the first in the
/// file last. A user is dropped once it is found to be reached, so none is passed over twice.
struct UnreachedUsers(FxHashMap<RecordId, Vec<RecordId>>);

impl UnreachedUsers {
    fn among(unreached: &[RecordId], reach: &Reach) -> Self {
        let mut users: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for &user in unreached.iter().rev() {
            reach.model.file().for_each_reference(user, |used| {
                if !reach.has(used) {
                    users.entry(used).or_default().push(user);
                }
            });
        }
        Self(users)
    }

    fn first(&mut self, id: RecordId, reach: &Reach) -> Option<RecordId> {
        let users = self.0.get_mut(&id)?;
        while users.pop_if(|user| reach.has(*user)).is_some() {}
        users.last().copied()
    }

    /// Climbs through unreached users until there is none, or until a cycle closes.
    fn head_above(&mut self, mut id: RecordId, reach: &Reach) -> RecordId {
        let mut passed = FxHashSet::default();
        while let Some(user) = self.first(id, reach)
            && passed.insert(id)
        {
            id = user;
        }
        id
    }
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, Instant};

    use super::*;
    use crate::model::testing::model;
    use crate::schema::Release;

    fn unreached_in(model: &Model) -> Vec<u64> {
        let arguments =
            ["IfcRoot".into(), Value::EMPTY_LIST, "IfcResourceLevelRelationship".into()];
        let found =
            unreached(&Context::new(model, false), &arguments).unwrap().instances().unwrap();
        found.into_iter().map(Instance::step_name).collect()
    }

    #[test]
    fn a_path_may_lead_up_and_down_the_file() {
        let records = "#1=IFCAXIS2PLACEMENT3D(#5,$,$);#2=IFCWALL('g',$,$,$,$,#4,$,$,$);
            #3=IFCCARTESIANPOINT((1.,0.));#4=IFCLOCALPLACEMENT($,#1);
            #5=IFCCARTESIANPOINT((0.,0.));#6=IFCVERTEXPOINT(#3);";
        assert_eq!(unreached_in(&model(Release::Ifc4, records)), [6]);
    }

    #[test]
    fn many_unused_relationships_of_one_resource_take_linear_time() {
        const COUNT: u64 = 300_000;
        let relationship = |name| format!("#{name}=IFCEXTERNALREFERENCERELATIONSHIP($,$,$,(#1));");
        let relationships = String::from_iter((2..=COUNT).map(relationship));
        let model = model(Release::Ifc4, &format!("#1=IFCMATERIAL('m',$,$);{relationships}"));
        let started = Instant::now();
        assert!(unreached_in(&model).into_iter().eq((2..=COUNT).chain([1])));
        // A search that starts afresh for each takes minutes.
        assert!(started.elapsed() < Duration::from_secs(20));
    }
}
