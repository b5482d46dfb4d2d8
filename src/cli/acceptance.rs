//! `--acceptance`: what the record says that the files were held to.

use std::path::Path;

use ifclint_check::{Checker, Selector};
use ifclint_model::input;
use ifclint_report::html::{Term, Terms};

use crate::corpus::{rule_set, sha256};
use crate::{Error, Validator};

fn term(role: &'static str, path: &Path, title: Option<&str>) -> Result<Term, Error> {
    let mut name = input::shareable(&input::name(path)).to_owned();
    name.extend(title.map(|title| format!(" ({title})")));
    Ok(Term { role, name, sha256: sha256(input::read_packed(path)?) })
}

pub(super) fn terms(validator: &Validator) -> Result<Terms, Error> {
    let Checker { rules, ids, selection } = validator.checker();
    let rules = rule_set(rules);
    let mut documents = vec![Term { role: "Rules", name: rules.name, sha256: rules.sha256 }];
    for ids in ids.files() {
        documents.push(term("IDS", Path::new(&ids.document.name), ids.title.as_deref())?);
    }
    if let Some(path) = validator.waivers_file() {
        documents.push(term("Waivers", &path, None)?);
    }
    let lists = [
        ("select", &selection.select),
        ("extend-select", &selection.extend),
        ("ignore", &selection.ignore),
    ];
    let lists = lists.into_iter().filter(|(_, list)| !list.is_empty()).map(|(key, list)| {
        format!("{key}: {}", Vec::from_iter(list.iter().map(Selector::text)).join(", "))
    });
    let severities = (selection.severities.iter())
        .map(|(pattern, severity)| format!("severity of {}: {severity}", pattern.text()));
    Ok(Terms { documents, selection: lists.chain(severities).collect() })
}
