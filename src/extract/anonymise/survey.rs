//! Walks a whole file, and notes its secrets. Each byte is part of a value or of loose text, so
//! nothing stays because it was overlooked.

use ifclint_model::schema::Type;
use ifclint_model::step::{Kind, Literal, Record, Span, Value};
use ifclint_model::{HEADER_ENTITIES, Health, Instance, Model};

use super::secrets::{Edits, Secret, Secrets, masked};
use super::vocabulary::{Topic, Vocabulary};
use super::{loose, places};

/// Attributes whose numbers tell the place, and what they become.
const MAP_NUMBERS: [(&str, i64); 13] = [
    ("RefLatitude", 0),
    ("RefLongitude", 0),
    ("RefElevation", 0),
    ("ElevationOfRefHeight", 0),
    ("ElevationOfTerrain", 0),
    ("Eastings", 0),
    ("Northings", 0),
    ("OrthogonalHeight", 0),
    ("XAxisAbscissa", 1),
    ("XAxisOrdinate", 0),
    ("FirstCoordinate", 0),
    ("SecondCoordinate", 0),
    ("Height", 0),
];
/// In the name of a property, also of one of the standard's.
const MAP_WORDS: [&str; 6] =
    ["easting", "northing", "latitude", "longitude", "elevation", "coordinate"];
/// Types of text that have a form.
const TIMES: [(&str, &str); 4] = [
    ("IfcDate", "2000-01-01"),
    ("IfcDateTime", TIME_STAMP),
    ("IfcTime", "00:00:00"),
    ("IfcDuration", "P1D"),
];
const TIME_STAMP: &str = "2000-01-01T00:00:00";

/// Where a value stands.
#[derive(Clone, Copy)]
enum Slot<'m> {
    Header(&'static str),
    /// With the names of the attribute, and of its type if that has one.
    Attribute(Instance<'m>, &'static str, &'m str),
    Unknown,
}

struct Survey<'m> {
    model: &'m Model,
    vocabulary: &'m Vocabulary,
    secrets: Secrets,
    /// All before this offset has been looked at.
    passed: u32,
}

pub(super) fn secrets(model: &Model, vocabulary: &Vocabulary) -> Vec<Secret> {
    let file = model.file();
    let mut survey = Survey { model, vocabulary, secrets: Secrets::default(), passed: 0 };
    file.header().iter().filter(|it| !it.damaged).for_each(|record| survey.header(record));
    for (id, record) in model.record_ids().zip(file.records()) {
        if model.health(id) != Health::Damaged {
            for (index, value) in file.parameters(record).iter().enumerate() {
                let slot = model.instance(id).and_then(|it| slot(it, index));
                survey.value(value, slot.unwrap_or(Slot::Unknown));
            }
        }
    }
    survey.loose_up_to(file.source().len() as u32);
    places::add_far_points(model, &mut survey.secrets);
    survey.secrets.into_list()
}

fn slot(instance: Instance<'_>, index: usize) -> Option<Slot<'_>> {
    let attribute = instance.entity().attributes.get(index)?;
    let type_name = match attribute.ty {
        Type::Named(id) => instance.model().schema().named_type(id).name,
        _ => "",
    };
    Some(Slot::Attribute(instance, attribute.name, type_name))
}

impl<'m> Survey<'m> {
    fn header(&mut self, record: &Record) {
        let file = self.model.file();
        let entity =
            HEADER_ENTITIES.iter().find(|it| it.0.eq_ignore_ascii_case(file.keyword(record)));
        for (index, value) in file.parameters(record).iter().enumerate() {
            let field = entity.and_then(|(_, fields)| fields.get(index));
            self.value(value, field.map_or(Slot::Unknown, |field| Slot::Header(field.0)));
        }
    }

    fn value(&mut self, value: Value<'m>, slot: Slot<'m>) {
        if let Some(list) = value.list() {
            return list.iter().for_each(|item| self.value(item, slot));
        }
        if let Some((keyword, inner)) = value.typed() {
            return self.value(
                inner,
                match slot {
                    Slot::Attribute(instance, name, _) => Slot::Attribute(instance, name, keyword),
                    _ => slot,
                },
            );
        }
        // These are loose text, in which only the schema's own words stay.
        if matches!(value.kind(), Kind::Broken | Kind::Enumeration) {
            return;
        }
        self.loose_up_to(value.span().start);
        self.passed = value.span().end;
        match value.kind() {
            Kind::Text => self.text(value, slot),
            Kind::Integer | Kind::Real => self.number(value, slot),
            Kind::Binary => self.binary(value),
            _ => {}
        }
    }

    fn loose_up_to(&mut self, end: u32) {
        let (file, span) = (self.model.file(), Span { start: self.passed, end });
        let edits = loose::scrubbed(file, span, self.model.release());
        // A comment or a word is kept only if the fault needs that very one.
        for (span, text) in edits {
            let written = file.text(span);
            self.secrets.add(
                ("loose", written.into()),
                || written.into(),
                |number| {
                    [vec![(span, text)], masked(file, span, number), masked(file, span, number)]
                },
            );
        }
    }

    fn text(&mut self, value: Value, slot: Slot) {
        let (file, span) = (self.model.file(), value.span());
        let text = value.text().unwrap_or_default();
        if text.trim().is_empty() || self.is_standard(&text, slot) {
            return;
        }
        let views = matches!(slot, Slot::Header("description")).then(|| self.views_in(&text));
        let (sort, _) = stand_ins(slot, 0);
        self.secrets.add(
            (sort, text.into()),
            || value.written().into(),
            |number| {
                let whole = |text: String| vec![(span, Literal::Text(text).to_string())];
                let (_, [mut first, second]) = stand_ins(slot, number);
                if let Some(views) = views.filter(|it| !it.is_empty()) {
                    first = format!("ViewDefinition [{}]", views.join(", "));
                }
                [whole(first), whole(second), masked(file, span, number)]
            },
        );
    }

    fn is_standard(&self, text: &str, slot: Slot) -> bool {
        match slot {
            Slot::Header("implementation_level") => {
                matches!(text.as_bytes(), [b'0'..=b'9', b';', b'0'..=b'9'])
            }
            Slot::Header("schema_identifiers") => is_schema_name(text),
            Slot::Attribute(instance, name, _) => {
                Topic::of(instance, name).is_some_and(|it| self.vocabulary.has(it, text))
            }
            _ => false,
        }
    }

    /// The model's views, if this line of the description names them.
    fn views_in(&self, line: &str) -> Vec<String> {
        let views = self.model.views().into_iter().filter(|_| line.contains("ViewDefinition"));
        views
            .map(|it| if self.vocabulary.has(Topic::View, &it) { it } else { "anon".into() })
            .collect()
    }

    fn number(&mut self, value: Value, slot: Slot) {
        let Some((name, stand_in)) = self.number_stand_in(slot) else { return };
        let (span, written) = (value.span(), value.written());
        let point = if value.kind() == Kind::Real { "." } else { "" };
        let sign = if written.starts_with('-') { "-" } else { "" };
        let plain = format!("{stand_in}{point}");
        if plain != written {
            let file = self.model.file();
            self.secrets.add(
                (name, written.into()),
                || format!("{name} {written}").trim().into(),
                |_| {
                    [
                        vec![(span, plain)],
                        vec![(span, format!("{sign}1{point}"))],
                        masked(file, span, 0),
                    ]
                },
            );
        }
    }

    /// What the number is called and becomes, if it is a secret.
    fn number_stand_in(&self, slot: Slot) -> Option<(&'static str, i64)> {
        let Slot::Attribute(instance, name, type_name) = slot else { return Some(("", 1)) };
        let is_on_map = || {
            ["IfcSite", "IfcBuilding", "IfcCoordinateOperation"].iter().any(|it| instance.is(it))
        };
        if let Some(&known) = MAP_NUMBERS.iter().find(|it| it.0 == name).filter(|_| is_on_map()) {
            return Some(known);
        }
        // Exporters put the place in properties of any name, and without its name a number says nothing.
        let is_standard_set = |(set, _): (Instance, usize)| {
            set.name().is_some_and(|name| self.vocabulary.has(Topic::Set, &name))
        };
        let is_telling = |property: &str| {
            !self.vocabulary.has(Topic::Property, property)
                || !instance.users().any(is_standard_set)
                || ["XAxisAbscissa", "XAxisOrdinate", "OrthogonalHeight"].contains(&property)
                || MAP_WORDS.iter().any(|word| property.to_lowercase().contains(word))
        };
        let is_secret = ["IfcTimeStamp", "IfcMonetaryMeasure"]
            .iter()
            .any(|it| type_name.eq_ignore_ascii_case(it))
            || ["IfcCalendarDate", "IfcLocalTime"].iter().any(|it| instance.is(it))
            || name.ends_with("Value") && instance.is("IfcAppliedValue")
            || (name.ends_with("Value") || name.ends_with("Values"))
                && (instance.is("IfcProperty") || instance.is("IfcPhysicalQuantity"))
                && is_telling(&instance.text("Name").unwrap_or_default());
        is_secret.then_some((name, 1))
    }

    /// It may hold a picture.
    fn binary(&mut self, value: Value) {
        let Span { start, end } = value.span();
        let digits = Span { start: start + 2, end: end - 1 };
        let blank: Edits = vec![(digits, "0".repeat(digits.range().len()))];
        let written = value.written();
        self.secrets.add(
            ("binary", written.into()),
            || written.into(),
            |_| [blank.clone(), blank.clone(), blank],
        );
    }
}

/// The sort of a text, and two things that may stand for it.
fn stand_ins(slot: Slot, number: usize) -> (&'static str, [String; 2]) {
    let label = format!("anon-{number}");
    let fixed = |sort, text: &str| (sort, [text.into(), label.clone()]);
    match slot {
        Slot::Header(field @ "description") => fixed(field, &format!("Comment [{label}]")),
        Slot::Header(field @ "time_stamp") => fixed(field, TIME_STAMP),
        Slot::Header(field @ "originating_system") => fixed(field, "Anon - Anon - 0"),
        Slot::Attribute(_, name @ "GlobalId", _) => fixed(name, &format!("{number:022}")),
        Slot::Attribute(system, "Name", _) if system.is("IfcGeographicCRS") => {
            fixed("system", "EPSG:4326")
        }
        // The first is in metres and covers the world. The second is in feet, to suit a map's unit.
        Slot::Attribute(system, "Name", _) if system.is("IfcCoordinateReferenceSystem") => {
            ("system", ["EPSG:3857".into(), "EPSG:2263".into()])
        }
        Slot::Attribute(.., type_name)
            if let Some((sort, time)) =
                TIMES.iter().find(|it| it.0.eq_ignore_ascii_case(type_name)) =>
        {
            fixed(sort, time)
        }
        // Rules tell the standard's sets from others by this prefix.
        Slot::Attribute(set, "Name", _) if set.is("IfcPropertySetDefinition") => {
            let name = set.text("Name").unwrap_or_default();
            let prefixes = ["pset_", "qto_", "pset", "qto"].into_iter();
            let mut own = prefixes
                .filter_map(|it| name.get(..it.len()).filter(|own| own.eq_ignore_ascii_case(it)));
            ("text", [label.clone(), format!("{}{label}", own.next().unwrap_or_default())])
        }
        _ => fixed("text", &label),
    }
}

/// Such as `IFC2X3`, `IFC4X3_RC1` or `IFC2X2_FINAL`.
fn is_schema_name(text: &str) -> bool {
    let upper = text.trim().to_ascii_uppercase();
    let is_part = |part| {
        ["", "X", "_", "_ADD", "ADD", "_TC", "_RC", "RC", "_FINAL", "X_FINAL", "_LONGFORM"]
            .contains(&part)
    };
    upper
        .strip_prefix("IFC")
        .is_some_and(|rest| rest.split(|it: char| it.is_ascii_digit()).all(is_part))
}
