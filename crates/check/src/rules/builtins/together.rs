//! Functions that see the other models of a delivery, in metres and their shared frame.

use ifclint_geometry::product_frame;
use ifclint_model::{Instance, message};

use super::places::{FRAME, frame, point, vector};
use super::solids::{BOX, corners};
use super::{Builtin, Context, NUMBERS, SI_NUMBER, SI_NUMBERS, ValueType, Vocabulary};
use crate::rules::foreign;
use crate::rules::value::{Evaluated, Undecided, Value};
use crate::together::{Federation, Fit, Party};

const INSTANCES: ValueType = ValueType::List(&ValueType::Instance);
const MODEL: ValueType = ValueType::Record(&[
    ("project", ValueType::Instance),
    ("file", ValueType::Text),
    ("rank", ValueType::Number),
    ("elements", ValueType::Number),
    ("extent", BOX),
    ("is_on_map", ValueType::Logical),
    ("map_system", ValueType::Text),
    ("vertical_datum", ValueType::Text),
]);
const FIT: ValueType = ValueType::Record(&[
    ("shift", SI_NUMBERS),
    ("corners", ValueType::Number),
    ("matches", ValueType::Number),
    ("repeats", ValueType::Number),
    ("partner", ValueType::Instance),
]);

/// Those that need the search for clashes.
pub(super) const SURVEYING: [&str; 4] = ["clashes", "clash_count", "clearance_gaps", "untested"];

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "model_of",
        doc: "([instance]): the model that it is in: its `project`, its `file`, a `rank` that orders \
              the models, how many `elements` it has, their `extent` without strays, whether it \
              `is_on_map`, its `map_system` and its `vertical_datum`. All these functions are for \
              the `coordination` layer, and take and give metres in the shared frame",
        parameters: &[ValueType::Subject],
        result: MODEL,
        run: |context, arguments| {
            let (all, model) = model_of(context, &arguments[0])?;
            Ok(model_record(all, model))
        },
    },
    Builtin {
        name: "models",
        doc: "(): the same for all models, by their rank",
        parameters: &[],
        result: ValueType::List(&MODEL),
        run: |context, _| {
            let all = federation(context)?;
            Ok(by_rank(all).map(|model| model_record(all, model)).collect())
        },
    },
    Builtin {
        name: "model_clusters",
        doc: "(gap): the groups of models that are more than that far apart, the largest first, each \
              with its `projects` and its `extent`",
        parameters: &[ValueType::Number],
        result: ValueType::List(&ValueType::Record(&[("projects", INSTANCES), ("extent", BOX)])),
        run: |context, arguments| {
            let all = federation(context)?;
            let clusters = all.clusters(arguments[0].number()?).into_iter();
            Ok(Value::from_iter(clusters.map(|(models, bounds)| {
                let projects = models.into_iter().filter_map(|model| project(all, model)).collect();
                Value::record([("projects", projects), ("extent", corners(bounds))])
            })))
        },
    },
    Builtin {
        name: "elsewhere",
        doc: "(name): the instances of that entity in the other models",
        parameters: &[ValueType::Name(Vocabulary::Entity)],
        result: INSTANCES,
        run: |context, arguments| {
            let (all, name) = (federation(context)?, arguments[0].text()?);
            let models = by_rank(all).map(|model| all.participants[model].model);
            let models = models.filter(|&model| !std::ptr::eq(&**model, context.model));
            let found = models.filter_map(|model| {
                Some(model.instances_of(foreign::entity_named(model.schema(), name)?.name))
            });
            Ok(found.flatten().collect())
        },
    },
    Builtin {
        name: "sharing_global_id",
        doc: "([object]): the objects of other models that have its GlobalId",
        parameters: &[ValueType::Subject],
        result: INSTANCES,
        run: |context, arguments| {
            Ok(federation(context)?
                .sharing_global_id(arguments[0].instance()?)
                .into_iter()
                .collect())
        },
    },
    Builtin {
        name: "shared_placement",
        doc: "([product]): the `origin` of its placement, and the directions of its axes `x`, `y` and `z`",
        parameters: &[ValueType::Subject],
        result: FRAME,
        run: |context, arguments| {
            let (all, model) = model_of(context, &arguments[0])?;
            Ok(frame(all.frame_of(model) * product_frame(arguments[0].instance()?)?))
        },
    },
    Builtin {
        name: "shared_extent",
        doc: "([element]): the `min` and `max` corner of a box around it; unset if it has no solid",
        parameters: &[ValueType::Subject],
        result: BOX,
        run: |context, arguments| {
            let all = federation(context)?;
            let member = all.member(arguments[0].instance()?);
            Ok(member.and_then(|member| all.crowd.bounds(member)).map(corners).into())
        },
    },
    Builtin {
        name: "clashes",
        doc: "(): each `element` of this model that overlaps an `other` by more than the settings \
              allow, with the `depth`, the `volume` if both are closed, a `point`, and whether it \
              `is_same` solid. Each pair comes in only one of its models",
        parameters: &[],
        result: ValueType::List(&ValueType::Record(&[
            ("element", ValueType::Instance),
            ("other", ValueType::Instance),
            ("depth", SI_NUMBER),
            ("volume", SI_NUMBER),
            ("point", SI_NUMBERS),
            ("is_same", ValueType::Logical),
        ])),
        run: clashes,
    },
    Builtin {
        name: "clash_count",
        doc: "([instance]): how many clashes its model has a part in",
        parameters: &[ValueType::Subject],
        result: ValueType::Number,
        run: |context, arguments| {
            let (all, model) = model_of(context, &arguments[0])?;
            let clashes = all.survey().clashes.iter().map(|it| it.parties.map(|party| party.model));
            Ok(clashes.filter(|[one, other]| (*one == model) != (*other == model)).count().into())
        },
    },
    Builtin {
        name: "clearance_gaps",
        doc: "(): likewise each `element` whose `distance` from an `other`, at a `point`, is less \
              than the `clearance` that the settings ask for",
        parameters: &[],
        result: ValueType::List(&ValueType::Record(&[
            ("element", ValueType::Instance),
            ("other", ValueType::Instance),
            ("distance", SI_NUMBER),
            ("clearance", SI_NUMBER),
            ("point", SI_NUMBERS),
        ])),
        run: clearance_gaps,
    },
    Builtin {
        name: "untested",
        doc: "(): each `element` of this model that could not be tested for clashes, with the `reason`",
        parameters: &[],
        result: ValueType::List(&ValueType::Record(&[
            ("element", ValueType::Instance),
            ("reason", ValueType::Any),
        ])),
        run: |context, _| {
            let all = federation(context)?;
            let own = all.survey().untested.iter().filter(|(it, _)| is_own(context, all, *it));
            Ok(Value::from_iter(own.map(|(party, reason)| {
                let reason = Value::Said(reason.clone().into());
                Value::record([("element", all.instance(*party).into()), ("reason", reason)])
            })))
        },
    },
    Builtin {
        name: "neighbours",
        doc: "([element,] distance): each `other` element of another model whose net solid is at \
              most that far from its own, with the `distance`",
        parameters: &[ValueType::Subject, ValueType::Number],
        result: ValueType::List(&ValueType::Record(&[
            ("other", ValueType::Instance),
            ("distance", SI_NUMBER),
        ])),
        run: neighbours,
    },
    Builtin {
        name: "fit",
        doc: "([instance,] shift): if its model were moved by that `shift`, how many of its \
              `corners` would be `matches` for corners of other models, how many of those \
              `repeats` of the same class, and the project of the `partner` that it would meet most",
        parameters: &[ValueType::Subject, NUMBERS],
        result: FIT,
        run: |context, arguments| {
            let (all, model) = model_of(context, &arguments[0])?;
            Ok(fit_record(all, all.fit(model, point(&arguments[1])?)))
        },
    },
    Builtin {
        name: "best_fit",
        doc: "([instance,] least, most): the same for the shift in plan, between those two vectors, that \
              gives the most matches",
        parameters: &[ValueType::Subject, NUMBERS, NUMBERS],
        result: FIT,
        run: |context, arguments| {
            let (all, model) = model_of(context, &arguments[0])?;
            let range = [point(&arguments[1])?.truncate(), point(&arguments[2])?.truncate()];
            Ok(fit_record(all, all.best_fit(model, range)))
        },
    },
];

fn federation<'m>(context: &Context<'m>) -> Evaluated<'m, &'m Federation<'m>> {
    context.federation.ok_or_else(|| {
        Undecided::because(message!("only a rule of the `coordination` layer sees other models"))
    })
}

fn model_of<'m>(
    context: &Context<'m>,
    value: &Value<'m>,
) -> Evaluated<'m, (&'m Federation<'m>, usize)> {
    let all = federation(context)?;
    Ok((all, all.index_of(value.instance()?.model())))
}

/// So that the order of the arguments has no say.
fn by_rank(all: &Federation) -> impl Iterator<Item = usize> + use<> {
    let mut models = Vec::from_iter(0..all.participants.len());
    models.sort_by_key(|&model| all.rank(model));
    models.into_iter()
}

fn is_own(context: &Context, all: &Federation, party: Party) -> bool {
    std::ptr::eq(&**all.participants[party.model].model, context.model)
}

fn project<'m>(all: &Federation<'m>, model: usize) -> Option<Instance<'m>> {
    all.participants[model].model.instances_of("IfcProject").into_iter().next()
}

fn model_record<'m>(all: &'m Federation<'m>, model: usize) -> Value<'m> {
    let participant = &all.participants[model];
    let place = &participant.georeference;
    Value::record([
        ("project", project(all, model).into()),
        ("file", participant.name.into()),
        ("rank", all.rank(model).into()),
        ("elements", all.members_of(model).len().into()),
        ("extent", all.core(model).map(corners).into()),
        ("is_on_map", place.map.is_some().into()),
        ("map_system", place.system.as_deref().into()),
        ("vertical_datum", place.vertical_datum.as_deref().into()),
    ])
}

fn fit_record<'m>(all: &Federation<'m>, fit: Fit) -> Value<'m> {
    Value::record([
        ("shift", vector(fit.shift)),
        ("corners", fit.corners.into()),
        ("matches", fit.matches.into()),
        ("repeats", fit.repeats.into()),
        ("partner", fit.partner.and_then(|model| project(all, model)).into()),
    ])
}

fn clashes<'m>(context: &Context<'m>, _: &[Value<'m>]) -> Evaluated<'m> {
    let all = federation(context)?;
    let own = all.survey().clashes.iter().filter(|it| is_own(context, all, it.parties[0]));
    Ok(Value::from_iter(own.map(|clash| {
        let ([element, other], overlap) =
            (clash.parties.map(|it| all.instance(it)), &clash.overlap);
        Value::record([
            ("element", element.into()),
            ("other", other.into()),
            ("depth", overlap.depth.into()),
            ("volume", overlap.volume.into()),
            ("point", vector(overlap.point)),
            ("is_same", overlap.is_same.into()),
        ])
    })))
}

fn clearance_gaps<'m>(context: &Context<'m>, _: &[Value<'m>]) -> Evaluated<'m> {
    let all = federation(context)?;
    let own = all.survey().gaps.iter().filter(|([it, _], ..)| is_own(context, all, *it));
    Ok(Value::from_iter(own.map(|(parties, gap, clearance)| {
        let [element, other] = parties.map(|it| all.instance(it));
        Value::record([
            ("element", element.into()),
            ("other", other.into()),
            ("distance", gap.distance.into()),
            ("clearance", (*clearance).into()),
            ("point", vector(gap.point)),
        ])
    })))
}

fn neighbours<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let all = federation(context)?;
    let Some(member) = all.member(arguments[0].instance()?) else { return Ok(Value::Unset) };
    let near = all.crowd.neighbours(member, arguments[1].number()?)?.into_iter();
    Ok(Value::from_iter(near.map(|(other, distance)| {
        let other = all.crowd.members()[other].element;
        Value::record([("other", other.into()), ("distance", distance.into())])
    })))
}
