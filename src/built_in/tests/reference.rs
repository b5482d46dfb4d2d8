//! Generates the manual's reference pages from the rules, and keeps them current.
//! `SNAPSHOTS=overwrite` rewrites them.

use std::fmt::Write;
use std::path::Path;

use ifclint_check::rules::{Layer, RuleSet, builtins};
use ifclint_model::schema::Release;
use ifclint_report::rules::list;
use snapbox::data::DataFormat;
use snapbox::{Data, assert_data_eq};

fn cell(text: &str) -> String {
    text.trim().replace('\n', " ").replace('|', "\\|").replace('<', "&lt;")
}

fn releases(releases: &[Release]) -> String {
    let names: Vec<_> = releases.iter().map(|release| release.name()).collect();
    if releases == Release::ALL { "all".into() } else { names.join(", ") }
}

fn rule_page(set: &RuleSet) -> String {
    let mut page = String::from(
        "# Rule reference\n\nGenerated from `rules/`. `ifclint explain RULE` gives a rule's reason, \
         logic and examples.\nA version is that of the official rule which ours follows.\n",
    );
    let listed = list(set, &Release::ALL);
    for rules in listed.chunk_by(|a, b| a.layer == b.layer) {
        writeln!(page, "\n## {}\n", rules[0].layer).unwrap();
        if rules[0].layer == Layer::Where {
            page += "Too many for a page: `ifclint rules --schema IFC4` lists them.\n\n| Schema | Rules |\n|---|---|\n";
            for release in Release::ALL {
                let count = rules.iter().filter(|rule| rule.schemas.contains(&release)).count();
                writeln!(page, "| {release} | {count} |").unwrap();
            }
            continue;
        }
        page += "| Id | Version | Severity | Schemas | Summary |\n|---|---|---|---|---|\n";
        for rule in rules {
            let version = rule.version.map(|it| it.to_string()).unwrap_or_default();
            let (schemas, summary) = (releases(&rule.schemas), cell(&rule.summary));
            writeln!(
                page,
                "| `{}` | {version} | {} | {schemas} | {summary} |",
                rule.id,
                rule.severity_name()
            )
            .unwrap();
        }
    }
    page
}

fn function_page() -> String {
    let mut page = String::from(
        "# Functions in rules\n\nGenerated from the code. Unless it says otherwise, a function gives \
         unset for an unset argument.\nOne that takes a single list also takes its items: `min(XDim, YDim)`.\n",
    );
    for (family, functions) in builtins::FAMILIES {
        writeln!(page, "\n## {family}\n\n| Function | Gives |\n|---|---|").unwrap();
        for function in *functions {
            let (parameters, meaning) = function.doc.split_once(": ").unwrap();
            writeln!(page, "| `{}{parameters}` | {} |", function.name, cell(meaning)).unwrap();
        }
    }
    page
}

#[test]
fn the_reference_pages_are_current() {
    let rules = rule_page(&crate::built_in::rules().unwrap());
    for (name, page) in [("rule-reference.md", rules), ("rule-functions.md", function_page())] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs").join(name);
        assert_data_eq!(page, Data::read_from(&path, Some(DataFormat::Text)).raw());
    }
}
