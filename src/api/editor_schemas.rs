//! Derives `schemas/` from the types, and keeps it current. `SNAPSHOTS=overwrite` rewrites it.

use std::path::Path;

use ifclint_check::rules::spec::Item;
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};
use snapbox::data::DataFormat;
use snapbox::{Data, assert_data_eq};

use super::config::Keys;

/// An empty file is sound too, and so is null.
fn schema<T: schemars::JsonSchema>(title: &str, description: &str) -> Value {
    let generator = SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<T>().to_value();
    schema["type"] = json!([schema["type"], "null"]);
    (schema["title"], schema["description"]) = (json!(title), json!(description));
    unwrap_descriptions(&mut schema);
    schema
}

fn unwrap_descriptions(part: &mut Value) {
    match part {
        Value::String(text) => *text = text.replace('\n', " "),
        Value::Array(items) => items.iter_mut().for_each(unwrap_descriptions),
        Value::Object(fields) => fields.values_mut().for_each(unwrap_descriptions),
        _ => {}
    }
}

#[test]
fn the_schemas_for_editors_are_current() {
    let about = "Rules, and what they share. See docs/rule-language.md.";
    let rules = schema::<Vec<Item>>("ifclint rule file", about);
    let about = "The settings of a project. Paths are relative to this file. See docs/ci.md.";
    let mut config = schema::<Keys>("ifclint.yaml", about);
    // schemars does not read serde's aliases.
    for key in ["extend-select", "deny-warnings"] {
        let mut alias = config["properties"][key].clone();
        alias["description"] = json!(format!("Another spelling of `{key}`."));
        config["properties"][key.replace('-', "_")] = alias;
    }
    for (name, schema) in [("rules.json", rules), ("config.json", config)] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("schemas").join(name);
        let derived = format!("{schema:#}\n");
        assert_data_eq!(derived, Data::read_from(&path, Some(DataFormat::Text)).raw());
    }
}
