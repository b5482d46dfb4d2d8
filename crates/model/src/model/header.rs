//! The fields of the header, by name.

use super::Model;
use crate::step::{File, Value};

/// The entities that every header has, in order: each field's name, and whether it is a list.
pub const HEADER_ENTITIES: [(&str, &[(&str, bool)]); 3] = [
    ("FILE_DESCRIPTION", &[("description", true), ("implementation_level", false)]),
    (
        "FILE_NAME",
        &[
            ("name", false),
            ("time_stamp", false),
            ("author", true),
            ("organization", true),
            ("preprocessor_version", false),
            ("originating_system", false),
            ("authorization", false),
        ],
    ),
    ("FILE_SCHEMA", &[("schema_identifiers", true)]),
];

fn field<'a>(file: &'a File, name: &str) -> Option<Value<'a>> {
    HEADER_ENTITIES.iter().find_map(|(keyword, fields)| {
        let index = fields.iter().position(|(field, _)| *field == name)?;
        let mut records = file.header().iter().filter(|record| !record.damaged);
        let record = records.find(|record| file.keyword(record).eq_ignore_ascii_case(keyword))?;
        file.parameters(record).get(index)
    })
}

/// Of several, which is a fault, the first that is IFC.
pub(super) fn schema_identifier(file: &File) -> Option<String> {
    let value = field(file, "schema_identifiers")?;
    let values = value.list().map_or(vec![value], |identifiers| identifiers.iter().collect());
    let names = values.into_iter().filter_map(|name| Some(name.text()?.trim().to_owned()));
    names.min_by_key(|name| !name.to_ascii_uppercase().starts_with("IFC"))
}

impl Model {
    /// A field of the header, named as in [`HEADER_ENTITIES`].
    pub fn header_field(&self, name: &str) -> Option<Value<'_>> {
        field(&self.file, name)
    }

    /// The model views that the header's description names, as in `ViewDefinition [A, B]`.
    pub fn views(&self) -> Vec<String> {
        let lines = self.header_field("description").and_then(Value::list);
        let lines =
            Vec::from_iter(lines.iter().flat_map(|lines| lines.iter()).filter_map(Value::text));
        let description = lines.join(" ");
        let entries = description.split("ViewDefinition").skip(1);
        let lists =
            entries.filter_map(|entry| entry.trim_start().strip_prefix('[')?.split_once(']'));
        let views = lists.flat_map(|(list, _)| list.split(',')).map(str::trim);
        views.filter(|view| !view.is_empty()).map(String::from).collect()
    }
}
