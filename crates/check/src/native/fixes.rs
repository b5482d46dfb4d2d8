//! The fixes of the native rules.
//!
//! A finding only names its [`NativeFix`]. The edits are worked out by a [`Fixer`] when a file is
//! repaired, from the finding's record and the value that it points at.

use std::cell::OnceCell;
use std::sync::Arc;

use ifclint_model::schema::{Definition, Entity, Type, UniqueRule};
use ifclint_model::step::{FaultKind, File, Kind, Literal, RecordId, Span, Value};
use ifclint_model::{Instance, Model, ValueFlaw, ValueFlawKind, global_ids, message};
use rustc_hash::FxHashMap;

use crate::Finding;
use crate::fix::{Content, Edit, NewRecord, Offer, Safety, Splice};
use crate::rules::RuleSet;

const UNKNOWN: &str = "Unknown";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum NativeFix {
    Recode,
    Respell(FaultKind),
    /// With what stands for nothing in that field.
    HeaderField(&'static str),
    HeaderList,
    Unset,
    Derived,
    DecimalPoint,
    UnitDimensions,
    GlobalId,
    /// With the item of the enumeration that says nothing.
    Undefined(&'static str),
    ApplicationText,
    ApplicationDeveloper,
    Application,
}

impl NativeFix {
    pub fn of_fault(file: &File, fault: FaultKind) -> Option<Self> {
        match fault {
            FaultKind::RawLatin1 if file.has_unknown_code_page() => None,
            FaultKind::ByteOrderMark | FaultKind::Utf16 => Some(Self::Recode),
            _ => fault.is_harmless().then_some(Self::Respell(fault)),
        }
    }

    pub fn of_header_field(name: &str, is_list: bool, value: Value) -> Option<Self> {
        let has_only_texts =
            items_of(value).all(|it| matches!(it.kind(), Kind::Unset | Kind::Text));
        match (name, is_list, value.kind()) {
            ("schema_identifiers", _, kind) => (kind == Kind::Text).then_some(Self::HeaderList),
            (_, true, _) => has_only_texts.then_some(Self::HeaderList),
            ("implementation_level", _, Kind::Unset) => Some(Self::HeaderField("2;1")),
            (.., kind) => (kind == Kind::Unset).then_some(Self::HeaderField("")),
        }
    }

    pub fn of_repeat(entity: &Entity, rule: &UniqueRule) -> Option<Self> {
        matches!(rule.attributes[..], [only] if entity.attributes[only].name == "GlobalId")
            .then_some(Self::GlobalId)
    }

    pub fn of_flaw(instance: Instance, flaw: ValueFlaw) -> Option<Self> {
        use ValueFlawKind::*;
        let (ValueFlaw { kind, attribute, value }, schema) = (flaw, instance.model().schema());
        let is_whole_attribute = || instance.values().iter().any(|it| it.span() == value.span());
        match kind {
            NotDerived => Some(Self::Derived),
            Derived if attribute.optional => Some(Self::Unset),
            Count { actual: 0, .. } if attribute.optional && is_whole_attribute() => {
                Some(Self::Unset)
            }
            WrongType { expected } if value.kind() == Kind::Integer => {
                matches!(schema.underlying(expected), Type::Real).then_some(Self::DecimalPoint)
            }
            Missing | Derived => match (instance.entity().name, attribute.name, attribute.ty) {
                (_, "GlobalId", _) => Some(Self::GlobalId),
                (_, "Dimensions", _) if instance.is("IfcConversionBasedUnit") => {
                    Some(Self::UnitDimensions)
                }
                ("IfcApplication", "ApplicationDeveloper", _) => Some(Self::ApplicationDeveloper),
                ("IfcApplication", ..) => Some(Self::ApplicationText),
                (_, "OwningApplication", _) => Some(Self::Application),
                (.., Type::Named(id)) => match &schema.named_type(id).definition {
                    Definition::Enumeration(items) => ["NOTDEFINED", "NOCHANGE"]
                        .into_iter()
                        .find(|item| items.contains(item))
                        .map(Self::Undefined),
                    _ => None,
                },
                _ => None,
            },
            _ => None,
        }
    }

    pub fn offer(self) -> Offer {
        use Safety::*;
        let (safety, title) = match self {
            Self::Recode => (Safe, message!("Save the file as plain text")),
            Self::Respell(FaultKind::RawUtf8 | FaultKind::RawLatin1) => {
                (Safe, message!("Write other characters than ASCII as escapes"))
            }
            Self::Respell(FaultKind::LooseReal) | Self::DecimalPoint => {
                (Safe, message!("Write real numbers with a decimal point"))
            }
            Self::Respell(_) => {
                (Safe, message!("Write keywords, exponents and escapes in capitals"))
            }
            Self::HeaderField(_) | Self::HeaderList => {
                (Safe, message!("Write unset header fields as empty text, and lists as lists"))
            }
            Self::Unset => (Safe, message!("Write $ for optional values that are left out")),
            Self::Derived => (Safe, message!("Write * for derived values")),
            Self::UnitDimensions => {
                (Safe, message!("Give converted units the dimensions of what they measure"))
            }
            Self::GlobalId => (Unsafe, message!("Derive new GlobalIds")),
            Self::Undefined(item) => (Unsafe, message!("Write {item} for missing choices", item)),
            Self::ApplicationText | Self::ApplicationDeveloper | Self::Application => {
                (Unsafe, message!("Write \"Unknown\" for what is not said of the application"))
            }
        };
        Offer { title, safety, native: Some(self) }
    }
}

pub(crate) struct Fixer<'m> {
    model: &'m Model,
    rules: &'m RuleSet,
    renewals: OnceCell<FxHashMap<RecordId, String>>,
    /// One for all owner histories, since no two may have the same name.
    application: Arc<NewRecord>,
}

impl<'m> Fixer<'m> {
    pub fn new(model: &'m Model, rules: &'m RuleSet) -> Self {
        let values = vec![unknown_developer(), text(UNKNOWN), text(UNKNOWN), text(UNKNOWN)];
        Self {
            model,
            rules,
            renewals: OnceCell::new(),
            application: NewRecord::of("IfcApplication", values),
        }
    }

    pub fn edits(&self, fix: NativeFix, finding: &Finding) -> Option<Vec<Edit>> {
        let file = self.model.file();
        let new = match fix {
            NativeFix::Recode => return Some(vec![Edit::Recode]),
            NativeFix::Respell(fault) => return Some(tokens(file.respellings(fault))),
            NativeFix::GlobalId => return self.renewal(finding),
            NativeFix::DecimalPoint => return self.decimal_points(finding),
            NativeFix::HeaderField(blank) => text(blank),
            NativeFix::HeaderList => self.header_list(finding.span()?)?,
            NativeFix::Unset => Content::Plain(Literal::Unset),
            NativeFix::Derived => Content::Plain(Literal::Derived),
            NativeFix::Undefined(item) => Content::Plain(Literal::Enumeration(item.into())),
            NativeFix::UnitDimensions => {
                self.dimensions(self.model.instance(finding.instance?)?)?
            }
            NativeFix::ApplicationText => self.application_text(finding.instance?),
            NativeFix::ApplicationDeveloper => unknown_developer(),
            NativeFix::Application => Content::New(self.application.clone()),
        };
        let splice = match self.attribute_at(finding) {
            Some(old) => Splice::of_value(old, new),
            None => Splice::of_text(finding.span()?, new),
        };
        Some(vec![Edit::Write(splice)])
    }

    /// The value of the attribute that a finding points at, or into.
    fn attribute_at(&self, finding: &Finding) -> Option<Value<'m>> {
        let (instance, span) = (self.model.instance(finding.instance?)?, finding.span()?);
        instance.values().iter().find(|value| span.end <= value.span().end)
    }

    fn header_list(&self, span: Span) -> Option<Content> {
        let file = self.model.file();
        let mut fields = file.header().iter().flat_map(|record| file.parameters(record).iter());
        let items = items_of(fields.find(|field| field.span() == span)?);
        let filled = |item: Value| {
            if item.kind() == Kind::Unset { text("") } else { Content::Plain(item.into()) }
        };
        let items = Vec::from_iter(items.map(filled));
        Some(Content::List(if items.is_empty() { vec![text("")] } else { items }))
    }

    /// No two applications may have the same name.
    fn application_text(&self, application: RecordId) -> Content {
        let all = self.model.entity_of(application).map(|entity| self.model.ids_of_exactly(entity));
        match all.and_then(|all| all.binary_search(&application).ok()) {
            Some(place @ 1..) => text(&format!("{UNKNOWN} {}", place + 1)),
            _ => text(UNKNOWN),
        }
    }

    /// Of two that share an id, the finding may be at the one that keeps it. Then the first gives way.
    fn renewal(&self, finding: &Finding) -> Option<Vec<Edit>> {
        let renewals = self.renewals.get_or_init(|| global_ids::renewals(self.model));
        let mut holders = finding.labelled_records(self.model);
        let (holder, id) = holders.find_map(|holder| Some((holder, renewals.get(&holder)?)))?;
        let old = self.model.instance(holder)?.values().get(0)?;
        Some(vec![Edit::Write(Splice::of_value(old, text(id)))])
    }

    /// A finding points at the first integer of a list, and stands for the others.
    fn decimal_points(&self, finding: &Finding) -> Option<Vec<Edit>> {
        let (mut open, mut integers) = (vec![self.attribute_at(finding)?], Vec::new());
        while let Some(value) = open.pop().map(Value::untyped) {
            open.extend(value.list().iter().flat_map(|items| items.iter()));
            if value.kind() == Kind::Integer {
                integers.push((value.span(), format!("{}.", value.written())));
            }
        }
        Some(tokens(integers))
    }

    fn dimensions(&self, unit: Instance) -> Option<Content> {
        let row = |table, key: &str| self.rules.table(table, self.model.release())?.get(key);
        let si_unit = row("si_unit_for_unit_type", &unit.enumeration("UnitType")?)?.as_str()?;
        let exponents = row("si_unit_exponents", si_unit)?.as_array()?.iter();
        let exponents = exponents.map(|it| Some(Content::Plain(Literal::Integer(it.as_i64()?))));
        Some(Content::New(NewRecord::of(
            "IfcDimensionalExponents",
            exponents.collect::<Option<_>>()?,
        )))
    }
}

fn tokens(spellings: Vec<(Span, String)>) -> Vec<Edit> {
    let splice = |(span, text)| Splice::of_text(span, Content::Plain(Literal::Verbatim(text)));
    spellings.into_iter().map(splice).map(Edit::Write).collect()
}

/// Those of a list, or else the value itself.
fn items_of(value: Value) -> impl Iterator<Item = Value> {
    let items = value.list().into_iter().flat_map(|items| items.iter());
    items.chain(value.list().is_none().then_some(value))
}

fn text(text: &str) -> Content {
    Content::Plain(Literal::Text(text.into()))
}

fn unknown_developer() -> Content {
    let unset = || Content::Plain(Literal::Unset);
    Content::New(NewRecord::of(
        "IfcOrganization",
        vec![unset(), text(UNKNOWN), unset(), unset(), unset()],
    ))
}
