//! What can be reached by following references.

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Builtin, Context, Shape, Vocabulary};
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
        Shape::Name(Vocabulary::Entity),
        Shape::List(&Shape::Name(Vocabulary::Inverse)),
        Shape::Name(Vocabulary::Entity),
    ],
    result: Shape::List(&Shape::Instance),
    run: unreached,
}];

fn unreached<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    if model.file().is_cut_off() {
        return Err(Undecided::because("references may be lost in the file's missing end"));
    }
    let schema = model.schema();
    let inverses = arguments[1].to_vec()?;
    let inverses = inverses.iter().map(Value::text).collect::<Result<_, _>>()?;
    let mut walk = Walk {
        model,
        backwards: backward_links(model, &inverses),
        end: schema.find_entity(arguments[2].text()?),
        reached: FixedBitSet::with_capacity(model.record_count()),
    };
    let ids = (0..).map(RecordId).take(model.record_count());
    let from = schema.find_entity(arguments[0].text()?);
    let is_start = |it: Instance| from.is_some_and(|from| from.includes(it.entity_id()));
    // A record that cannot be read may have been a start.
    walk.spread(ids.clone().filter(|&id| model.instance(id).is_none_or(is_start)));

    let mut found = Vec::new();
    for instance in ids.filter_map(|id| model.instance(id)) {
        while !walk.has(instance.id()) {
            let head = walk.head_above(instance);
            walk.spread([head.id()]);
            found.push(head);
        }
    }
    Ok(found.into_iter().collect())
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

struct Walk<'m> {
    model: &'m Model,
    backwards: FxHashMap<RecordId, Vec<RecordId>>,
    end: Option<&'m Entity>,
    reached: FixedBitSet,
}

impl<'m> Walk<'m> {
    fn has(&self, id: RecordId) -> bool {
        self.reached.contains(id.index())
    }

    fn spread(&mut self, starts: impl IntoIterator<Item = RecordId>) {
        let file = self.model.file();
        // One start at a time, since what it leads to mostly stands near it in the file.
        let (mut starts, mut open) = (starts.into_iter(), Vec::new());
        while let Some(id) = open.pop().or_else(|| starts.next()) {
            if self.reached.put(id.index()) || self.is_end(id) {
                continue;
            }
            for value in file.parameters(&file.records()[id.index()]).iter() {
                value.for_each_reference(&mut |it| open.extend((!self.has(it)).then_some(it)));
            }
            open.extend(self.backwards.get(&id).into_iter().flatten());
        }
    }

    /// Climbs through unreached users until there is none, or until a cycle closes.
    fn head_above(&self, mut instance: Instance<'m>) -> Instance<'m> {
        let mut passed = FxHashSet::default();
        while passed.insert(instance.id())
            && let Some((user, _)) = instance.users().find(|(user, _)| !self.has(user.id()))
        {
            instance = user;
        }
        instance
    }

    fn is_end(&self, id: RecordId) -> bool {
        self.end.zip(self.model.entity_of(id)).is_some_and(|(end, entity)| end.includes(entity.id))
    }
}
