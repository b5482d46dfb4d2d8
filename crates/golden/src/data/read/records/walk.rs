//! One descent from a record through all that it refers to.

use glam::{DAffine3, DVec3};
use ifclint_geometry::{Fingerprint, coefficients, parameter_scale, stated_frame};
use ifclint_model::data::{Content as Stated, Data};
use ifclint_model::schema::{Attribute, Type};
use ifclint_model::step::{Kind, Value};
use ifclint_model::{Instance, Model, stack, triple};
use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::tree::Tree;
use super::{Records, Taken, context_name};
use crate::data::read::plain;
use crate::data::value::PARAMETER;
use crate::data::{Content, FactValue};

/// An attribute that holds more values than these is stored as a digest.
const MAX_DRAWN_VALUES: usize = 40;
const MAX_OTHER_VALUES: usize = 20_000;
/// So is a text of more bytes in what is drawn, such as a picture.
const MAX_DRAWN_TEXT: usize = 1000;
/// Records that lie deeper than this below an object cannot be read.
const MAX_DEPTH: usize = 100;

pub(super) const DRAWN: [&str; 7] = [
    "IfcRepresentationItem",
    "IfcRepresentation",
    "IfcProfileDef",
    "IfcPresentationItem",
    "IfcSurfaceTexture",
    "IfcTextureCoordinate",
    "IfcConnectionGeometry",
];
/// These give the unit of their values, each by the attribute beside it.
const UNIT_OWNERS: [(&str, &str); 4] = [
    ("IfcSimpleProperty", "Unit"),
    ("IfcPhysicalSimpleQuantity", "Unit"),
    ("IfcPropertyEnumeration", "Unit"),
    ("IfcMeasureWithUnit", "UnitComponent"),
];

pub(super) struct Walk<'a, 'm> {
    records: &'a Records<'a>,
    data: &'a Data<'m>,
    /// The records above the current one.
    path: Vec<Instance<'m>>,
}

/// The attribute whose value is being read.
#[derive(Clone, Copy)]
struct Slot<'m> {
    owner: Instance<'m>,
    attribute: &'static Attribute,
    unit: Option<Instance<'m>>,
    is_drawn: bool,
}

impl Slot<'_> {
    fn max_size(self) -> usize {
        match self.attribute.name {
            // A model has thousands of space boundaries, whose outlines nobody would read.
            "ConnectionGeometry" => 0,
            _ if self.is_drawn => MAX_DRAWN_VALUES,
            _ => MAX_OTHER_VALUES,
        }
    }
}

impl<'a, 'm> Walk<'a, 'm> {
    pub fn new(records: &'a Records<'a>, data: &'a Data<'m>) -> Self {
        Self { records, data, path: Vec::new() }
    }

    pub fn instance(&mut self, instance: Instance<'m>) -> Tree {
        if let Some(short) = self.in_short(instance) {
            return short.into();
        }
        if !(self.records.is_wanted)(instance) && instance.is_in(&self.records.drawn) {
            return FactValue::text(format!("#{}", instance.step_name())).into();
        }
        if let Some(known) = self.records.recall(instance) {
            return known;
        }
        if self.path.len() > MAX_DEPTH || self.path.contains(&instance) {
            return Tree::gap();
        }
        self.path.push(instance);
        self.read_first_operands(instance);
        let tree = stack::with_stack(|| self.record(instance));
        self.path.pop();
        // Any other is read again at no more than the cost of its own size.
        let has_digest = tree.value.inner().any(|it| matches!(it.content, Content::Digest(_)));
        if has_digest || tree.has_gap || instance.users().nth(1).is_some() {
            self.records.remember(instance, &tree);
        }
        tree
    }

    /// A solid may have thousands of cuts, each around the last. Those are read from the inside out.
    fn read_first_operands(&mut self, outermost: Instance<'m>) {
        let next = |outer: &Instance<'m>| {
            outer.instance("FirstOperand").filter(|&inner| {
                inner.is("IfcBooleanResult") && self.records.recall(inner).is_none()
            })
        };
        let mut seen = FxHashSet::default();
        let chain = std::iter::successors(next(&outermost), next).take_while(|&it| seen.insert(it));
        for inner in Vec::from_iter(chain).into_iter().rev() {
            let tree = self.record(inner);
            self.records.remember(inner, &tree);
        }
    }

    /// What stands for a record that is evaluated, or that is described elsewhere.
    fn in_short(&self, instance: Instance) -> Option<FactValue> {
        let metres = instance.model().units().length.scale;
        let content = match instance.entity().name {
            "IfcCartesianPoint" => point(instance.coordinates()? * metres)?,
            "IfcDirection" => Content::Direction(instance.direction()?),
            _ if instance.is("IfcRepresentationItem") => {
                Content::Frame(stated_frame(instance)?.into())
            }
            _ if instance.is("IfcObjectDefinition") => {
                Content::Object(self.records.nameplate(instance))
            }
            _ if instance.is("IfcRepresentationContext") => {
                Content::Text(context_name(instance).into())
            }
            _ if instance.is("IfcPropertySetDefinition") && is_on_an_object(instance) => {
                Content::Text(instance.name().unwrap_or_default().into())
            }
            _ if instance.is("IfcNamedUnit") || instance.is("IfcDerivedUnit") => {
                return Some(FactValue::number(
                    instance.unit_scale()?,
                    &instance.enumeration("UnitType")?,
                ));
            }
            _ => return None,
        };
        Some(content.into())
    }

    fn record(&mut self, instance: Instance<'m>) -> Tree {
        // Two space boundaries may refer to each other, so one is known by its ends alone.
        let is_no_end = |_: &str, value: Value| {
            instance.model().resolve(value).is_none_or(|end| !end.is("IfcObjectDefinition"))
        };
        let taken = if instance.is("IfcRelationship") {
            Taken::Where(&is_no_end)
        } else {
            Taken::Named(&[])
        };
        let (names, trees): (Vec<_>, Vec<_>) = self.fields(instance, taken).into_iter().unzip();
        Tree::around(trees, |values| {
            FactValue::record(instance.entity().name, names.into_iter().zip(values))
        })
    }

    pub fn fields(&mut self, owner: Instance<'m>, taken: Taken) -> Vec<(SmolStr, Tree)> {
        let is_left_out = |name: &str| match name {
            "GlobalId" | "OwnerHistory" => true,
            "Name" | "Description" => owner.is("IfcRelationship"),
            _ => false,
        };
        let mut values = owner
            .entity()
            .attributes
            .iter()
            .zip(owner.values().iter())
            .filter(|&(it, value)| {
                let is_set =
                    !matches!(value.kind(), Kind::Unset | Kind::Derived) || it.name == "Position";
                is_set && !taken.includes(it.name, value) && !is_left_out(it.name)
            })
            .peekable();
        if values.peek().is_none() {
            return Vec::new();
        }
        let is_drawn = owner.is_in(&self.records.drawn);
        let unit_attribute =
            UNIT_OWNERS.iter().find(|(it, _)| !is_drawn && owner.is(it)).map(|it| it.1);
        let unit = unit_attribute.and_then(|name| owner.instance(name));
        let fields = values.filter(|(it, _)| Some(it.name) != unit_attribute).filter_map(
            |(attribute, value)| {
                let slot = Slot { owner, attribute, unit, is_drawn };
                Some((
                    SmolStr::new_static(attribute.name),
                    self.attribute(slot, value)?.within(slot.max_size()),
                ))
            },
        );
        fields.collect()
    }

    /// `None` if it is as good as unset.
    fn attribute(&mut self, slot: Slot<'m>, value: Value<'m>) -> Option<Tree> {
        let (model, Attribute { name, ty, .. }) = (slot.owner.model(), *slot.attribute);
        let special = match name {
            "Position" if value.kind() == Kind::Unset => {
                return slot.is_drawn.then(|| Content::Frame(DAffine3::IDENTITY.into()).into());
            }
            // The magnitude only scales the line's parameters, and is counted in them.
            "Dir" => model
                .resolve(value)
                .and_then(|it| it.instance("Orientation"))
                .map(|it| self.instance(it)),
            "CoefficientsX" | "CoefficientsY" | "CoefficientsZ" => Some(Tree::list(
                coefficients(model, value)
                    .map(|it| FactValue::number(it, "").of_type("IfcRatioMeasure")),
            )),
            "CoordList" => points(model, value).map(|points| Tree::list(points.into_iter())),
            _ => None,
        };
        let is_empty = value.list().is_some_and(|items| items.is_empty());
        let is_word = matches!(value.kind(), Kind::Text | Kind::Enumeration);
        if is_empty || is_word && plain::says_nothing(&self.data.datum(value, None, None).content) {
            return None;
        }
        Some(special.unwrap_or_else(|| self.value(slot, ty, value)))
    }

    fn value(&mut self, slot: Slot<'m>, ty: Type, value: Value<'m>) -> Tree {
        let (model, schema) = (slot.owner.model(), slot.owner.model().schema());
        if let Some(target) = value.reference() {
            return model.instance(target).map_or_else(Tree::gap, |it| self.instance(it));
        }
        if let Some((keyword, content)) = value.typed() {
            let Some(id) = schema.find_type(keyword) else { return Tree::gap() };
            let tree = self.value(slot, Type::Named(id), content);
            return Tree { value: tree.value.of_type(schema.named_type(id).name), ..tree };
        }
        let Some(items) = value.list() else { return self.plain(slot, ty, value) };
        let (item, is_ordered) = schema.items_of(ty);
        let members = Vec::from_iter(items.iter().map(|it| self.value(slot, item, it)));
        // What is about to become a digest need not be sorted.
        let is_long = members.iter().map(|member| member.size).sum::<usize>() >= slot.max_size();
        Tree::around(members, |all| match (is_ordered, is_long) {
            (true, _) => Content::List(all.into()).into(),
            (false, true) => Content::Set(all.into()).into(),
            (false, false) => FactValue::set(all),
        })
    }

    fn plain(&self, slot: Slot<'m>, ty: Type, value: Value<'m>) -> Tree {
        if value.kind() == Kind::Dangling {
            return FactValue::text("missing").into();
        }
        let datum = self.data.datum(value, Some(ty), slot.unit);
        let data_type = datum.data_type.map_or("", |named| named.name);
        let value = match datum.content {
            Stated::Unreadable => return Tree::gap(),
            Stated::Text(ref long) if slot.is_drawn && long.len() > MAX_DRAWN_TEXT => {
                Some(FactValue::digest(Fingerprint::of_word(long)))
            }
            ref stated if data_type == PARAMETER => stated.number().map(|parameter| {
                let scale = parameter_scale(slot.owner, slot.attribute.name);
                FactValue::number(parameter * scale, "").of_type(PARAMETER)
            }),
            ref stated => plain::value(stated, &datum),
        };
        match value {
            // Without a symbol, only its type says that a unit may have converted it.
            Some(value) if datum.si_symbol().is_none() && is_converted(data_type) => {
                value.of_type(data_type).into()
            }
            value => value.map_or_else(Tree::gap, Tree::from),
        }
    }
}

fn is_converted(data_type: &str) -> bool {
    data_type.ends_with("Measure") && !data_type.ends_with("RatioMeasure")
}

fn point(metres: DVec3) -> Option<Content> {
    /// No number in a golden is larger.
    const FAR: f64 = 1e50;
    (metres.abs().max_element() < FAR).then_some(Content::Point(metres))
}

fn points(model: &Model, list: Value) -> Option<Vec<Content>> {
    let metres = model.units().length.scale;
    list.list()?.iter().map(|row| point(triple(row, |it| it.number())? * metres)).collect()
}

fn is_on_an_object(set: Instance) -> bool {
    set.users().any(|(user, _)| user.is("IfcRelDefinesByProperties") || user.is("IfcTypeObject"))
}
