//! Holds the JSON Schemas in `schemas/` to what the binary loads.
//!
//! A walk over a schema gives a [`Site`] for each of its parts: the smallest document that has a
//! place for that part. The tests put values into that place, and read what the binary says.

use std::collections::BTreeSet;

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::Folder;

/// It is like no real name, so the binary lists all that it expects and does not suggest one.
const UNKNOWN: &str = "zzzzzzzz";

/// A schema, and how to make the binary load a file that it describes.
struct Format {
    schema: Value,
    file_name: &'static str,
    arguments: &'static str,
}

fn rule_file() -> Format {
    Format {
        schema: serde_json::from_str(include_str!("../schemas/rules.json")).unwrap(),
        file_name: "house.yaml",
        arguments: "rules --no-default-rules --rules house.yaml",
    }
}

fn config_file() -> Format {
    Format {
        schema: serde_json::from_str(include_str!("../schemas/config.json")).unwrap(),
        file_name: "ifclint.yaml",
        arguments: "rules --no-default-rules",
    }
}

struct Site<'s> {
    part: &'s Value,
    document: Value,
    /// Where a value of the part stands in the document, as a JSON pointer.
    place: String,
}

impl<'s> Site<'s> {
    fn document_with(&self, value: Value) -> Value {
        let mut document = self.document.clone();
        *document.pointer_mut(&self.place).unwrap() = value;
        document
    }

    /// The site of `part`, at a key or an index of a `container` that stands at this site.
    fn inner(&self, part: &'s Value, container: Value, key: &str) -> Self {
        Self {
            part,
            document: self.document_with(container),
            place: format!("{}/{key}", self.place),
        }
    }
}

impl Format {
    /// The binary's complaint about the keys, values and types in a document. The document gets an
    /// unknown key at its very end, so loading stops there and never asks what the values mean.
    fn refusal(&self, mut document: Value) -> Option<String> {
        const LAST_KEY: &str = "end-of-the-document";
        match &mut document {
            Value::Array(entries) => entries.push(json!({ LAST_KEY: 0 })),
            settings => settings[LAST_KEY] = json!(0),
        }
        // JSON is YAML too.
        let run = Folder::with(self.file_name, format!("{document:#}")).run(self.arguments);
        assert_eq!(run.status, 2, "{}", run.err);
        Some(run.err).filter(|error| !error.contains(&format!("unknown key `{LAST_KEY}`")))
    }

    fn resolve<'s>(&'s self, part: &'s Value) -> &'s Value {
        let Some(reference) = part["$ref"].as_str() else { return part };
        self.resolve(self.schema.pointer(reference.trim_start_matches('#')).unwrap())
    }

    /// The simplest value that a part allows. An object has only its required keys.
    fn sample(&self, part: &Value) -> Value {
        let part = self.resolve(part);
        if let Some(value) = part["enum"].get(0) {
            return value.clone();
        }
        if let Some(choice) = part["oneOf"].get(0) {
            return self.sample(choice);
        }
        match part["type"].get(0).unwrap_or(&part["type"]).as_str() {
            Some("object") => {
                let keys = strings(&part["required"]);
                keys.map(|key| (key, self.sample(&part["properties"][key]))).collect()
            }
            Some("array") => json!([]),
            Some("boolean") => json!(true),
            Some("integer") => json!(1),
            _ => json!("text"),
        }
    }

    /// A part that several others refer to has a site for each of them.
    fn sites(&self) -> Vec<Site<'_>> {
        let mut sites = Vec::new();
        let root = Site { part: &self.schema, document: Value::Null, place: String::new() };
        self.walk(root, &mut sites);
        sites
    }

    fn walk<'s>(&'s self, site: Site<'s>, sites: &mut Vec<Site<'s>>) {
        let part = self.resolve(site.part);
        let mut inner_sites = Vec::new();
        for choice in part["oneOf"].as_array().into_iter().flatten() {
            let (document, place) = (site.document.clone(), site.place.clone());
            inner_sites.push(Site { part: choice, document, place });
        }
        if let Some(item) = part.get("items") {
            inner_sites.push(site.inner(item, json!([null]), "0"));
        }
        let free_value = part.get("additionalProperties").filter(|value| value.is_object());
        for (key, value) in properties(part).chain(free_value.map(|value| ("name", value))) {
            inner_sites.push(site.inner(value, with_key(self.sample(part), key), key));
        }
        sites.push(Site { part, ..site });
        for inner_site in inner_sites {
            self.walk(inner_site, sites);
        }
    }
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().into_iter().flatten().map(|item| item.as_str().unwrap())
}

fn properties(part: &Value) -> impl Iterator<Item = (&str, &Value)> {
    part["properties"].as_object().into_iter().flatten().map(|(key, value)| (key.as_str(), value))
}

fn with_key(mut object: Value, key: &str) -> Value {
    object[key] = Value::Null;
    object
}

/// The keys or values that an error says are allowed.
fn expected_in(error: &str) -> BTreeSet<String> {
    match error.split_once("use one of:") {
        Some((_, list)) => {
            let unwrapped: String = list.split_whitespace().collect();
            unwrapped.split(',').map(String::from).collect()
        }
        // An example may also be a string, so its error names the keys in a sentence.
        None => {
            let sentence = error.lines().next().unwrap();
            sentence.split('`').skip(1).step_by(2).map(String::from).collect()
        }
    }
}

/// Every object and enum that is written in a schema, whether or not the walk leads to it.
fn objects_and_enums(json: &Value) -> Vec<&Value> {
    let children = match json {
        Value::Object(fields) => Vec::from_iter(fields.values()),
        Value::Array(items) => Vec::from_iter(items),
        _ => Vec::new(),
    };
    let is_one =
        ["properties", "additionalProperties", "enum"].iter().any(|key| json.get(key).is_some());
    let inner = children.into_iter().flat_map(objects_and_enums);
    is_one.then_some(json).into_iter().chain(inner).collect()
}

#[rstest]
fn the_walk_visits_every_object_and_enum(#[values(rule_file(), config_file())] format: Format) {
    let sites = format.sites();
    for part in objects_and_enums(&format.schema) {
        assert!(sites.iter().any(|site| std::ptr::eq(site.part, part)), "not visited: {part:#}");
    }
}

#[rstest]
fn an_object_has_the_keys_that_the_loader_expects(
    #[values(rule_file(), config_file())] format: Format,
) {
    for site in format.sites().iter().filter(|site| site.part.get("properties").is_some()) {
        let mut object = format.sample(site.part);
        object[UNKNOWN] = json!("text");
        let expected = format.refusal(site.document_with(object)).map(|error| expected_in(&error));
        let is_closed = site.part["additionalProperties"] == false;
        let keys = properties(site.part).map(|(key, _)| key.to_owned());
        assert_eq!(expected, is_closed.then(|| keys.collect()), "at {}", site.place);
    }
}

#[rstest]
fn an_enum_has_the_values_that_the_loader_expects(
    #[values(rule_file(), config_file())] format: Format,
) {
    // The loader lists no values within an example or a `repeat`. Their enum is the one of every
    // other `schemas` key.
    let is_listed =
        |site: &Site| !site.place.contains("/examples/") && !site.place.contains("/repeat/");
    for site in format.sites().iter().filter(|site| site.part.get("enum").is_some()) {
        if is_listed(site) {
            let error = format.refusal(site.document_with(json!(UNKNOWN))).unwrap();
            let values = strings(&site.part["enum"]).map(String::from).collect();
            assert_eq!(expected_in(&error), values, "at {}", site.place);
        } else {
            assert_eq!(site.part, &format.schema["definitions"]["release"], "at {}", site.place);
        }
    }
}

/// So each key has a type that the loader takes, and it needs no key beyond the required ones.
#[rstest]
fn the_simplest_value_of_each_part_loads(#[values(rule_file(), config_file())] format: Format) {
    for site in format.sites() {
        let document = site.document_with(format.sample(site.part));
        assert_eq!(format.refusal(document), None, "at {}", site.place);
    }
}

#[rstest]
fn the_loader_needs_each_required_key(#[values(rule_file(), config_file())] format: Format) {
    for site in format.sites() {
        for key in strings(&site.part["required"]) {
            let mut object = format.sample(site.part);
            object.as_object_mut().unwrap().shift_remove(key);
            let refusal = format.refusal(site.document_with(object));
            assert!(refusal.is_some(), "{} loads without `{key}`", site.place);
        }
    }
}

#[rstest]
fn every_key_has_a_description(#[values(rule_file(), config_file())] format: Format) {
    for site in format.sites() {
        for (key, value) in properties(site.part) {
            assert!(format.resolve(value)["description"].is_string(), "{}/{key}", site.place);
        }
    }
}
