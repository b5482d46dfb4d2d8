//! The list of rules, and what is said about one.

use crate::say;

use std::collections::BTreeMap;
use std::io::{self, Write};

use ifclint_check::native::{self, Native};
use ifclint_check::rules::examples::Told;
use ifclint_check::rules::spec::{FixExample, FixSpec, Logic};
use ifclint_check::rules::{Layer, Rule, RuleSet, Severity};
use ifclint_model::schema::Release;
use ifclint_model::words::printable;
use serde::Serialize;

#[derive(Serialize)]
pub struct Listed {
    pub id: String,
    pub layer: Layer,
    /// None for a coverage rule.
    pub severity: Option<Severity>,
    pub schemas: Vec<Release>,
    pub version: Option<u32>,
    pub summary: String,
}

/// Each id once, as the given releases spell it; by layer and id.
pub fn list(rules: &RuleSet, releases: &[Release]) -> Vec<Listed> {
    let mut listed = BTreeMap::new();
    for &release in releases {
        let natives = native::listed().map(|rule| {
            (rule.id.into(), rule.layer, Some(Severity::Error), None, say(&rule.title))
        });
        let loaded = rules.rules().iter().filter(|rule| rule.is_in(release)).map(|rule| {
            let severity = (!rule.is_coverage()).then(|| rule.severity());
            (rule.id(release).into_owned(), rule.layer, severity, rule.spec.version, rule.summary())
        });
        for (id, layer, severity, version, summary) in natives.chain(loaded) {
            let entry = listed.entry((layer, String::clone(&id)));
            let entry = entry.or_insert(Listed {
                id,
                layer,
                severity,
                schemas: Vec::new(),
                version,
                summary,
            });
            entry.schemas.push(release);
        }
    }
    listed.into_values().collect()
}

impl Listed {
    pub fn severity_name(&self) -> String {
        self.severity.map_or("coverage".into(), |severity| severity.to_string())
    }
}

pub fn text(out: &mut impl Write, rules: &[Listed]) -> io::Result<()> {
    rules.iter().try_for_each(|rule| {
        writeln!(
            out,
            "{:9} {:8} {:44} {}",
            rule.layer,
            rule.severity_name(),
            printable(&rule.id),
            printable(&rule.summary)
        )
    })
}

pub fn json(out: &mut impl Write, rules: &[Listed]) -> io::Result<()> {
    serde_json::to_writer_pretty(
        &mut *out,
        &serde_json::json!({"format_version": 1, "rules": rules}),
    )?;
    writeln!(out)
}

pub fn explain_native(out: &mut impl Write, rule: &Native) -> io::Result<()> {
    writeln!(out, "{} ({} error, in every schema)\n{}.\n", rule.id, rule.layer, say(&rule.title))?;
    section(out, "Why", &say(&rule.why))
}

/// The message, the labels and the help.
pub fn details(told: &Told) -> String {
    let labels = told.labels.iter().map(|(text, remark)| format!(" [{text}: {}]", say(remark)));
    format!("{}{} {}", say(&told.message), String::from_iter(labels), say(&told.help))
}

/// `messages` are what the rule's failing examples are told.
pub fn explain(out: &mut impl Write, rule: &Rule, messages: &[String]) -> io::Result<()> {
    let releases = rule.releases();
    let id = releases.last().map_or(rule.fill(&rule.spec.id), |&release| rule.id(release));
    let place = |&release: &Release| match rule.id(release) {
        own if own == id => release.to_string(),
        own => format!("{release} as {own}"),
    };
    let places: Vec<_> = releases.iter().map(place).collect();
    let severity_name =
        if rule.is_coverage() { "coverage".into() } else { rule.severity().to_string() };
    let version = rule.spec.version.map(|it| format!(", version {it}")).unwrap_or_default();
    writeln!(
        out,
        "{} ({} {severity_name}{version}, in {})",
        printable(&id),
        rule.layer,
        printable(&places.join(", "))
    )?;
    rule.spec
        .title
        .iter()
        .try_for_each(|title| writeln!(out, "{}.", printable(&rule.fill(title))))?;
    writeln!(out)?;
    section(out, "Why", &rule.fill(rule.spec.why.as_deref().unwrap_or_default()))?;
    for check in rule.checks() {
        let subjects: Vec<&str> = check.subjects.iter().map(|it| &**it).collect();
        let mut lines = vec![format!("for {}", subjects.join(", "))];
        lines.extend(check.conditions.iter().map(|condition| format!("when {}", &***condition)));
        lines.extend(check.each.map(|list| format!("each {}", &**list)));
        lines.extend(
            check
                .bindings
                .iter()
                .copied()
                .flatten()
                .map(|(name, value)| format!("let {name} = {}", &**value)),
        );
        lines.extend(check.require.map(|demand| format!("require {}", &**demand)));
        let is_lenient = check.require.is_some() && rule.spec.logic == Logic::Express;
        lines.extend(is_lenient.then(|| "logic express: unknown passes too".into()));
        section(out, "Check", &rule.fill(&lines.join("\n")))?;
        check.fix.map_or(Ok(()), |fix| explain_fix(out, rule, fix))?;
    }
    let examples = &rule.spec.examples;
    for (heading, list) in [("Passes", &examples.pass), ("Fails", &examples.fail)] {
        list.first().map_or(Ok(()), |example| section(out, heading, &rule.fill(example.data())))?;
    }
    section(out, "Cannot fail", examples.cannot_fail.as_deref().unwrap_or_default())?;
    section(out, "Says", &messages.join("\n"))
}

fn explain_fix(out: &mut impl Write, rule: &Rule, fix: &FixSpec) -> io::Result<()> {
    let mut lines = vec![fix.title.to_string()];
    lines.push(format!("safe: {}", fix.safe.as_deref().unwrap_or("false")));
    lines.extend(fix.when.as_ref().map(|condition| format!("when {}", &**condition)));
    if let Some(FixExample { before, after, .. }) = &fix.example {
        lines.extend([format!("before: {}", before.trim()), format!("after:  {}", after.trim())]);
    }
    section(out, "Fix", &rule.fill(&lines.join("\n")))
}

pub(super) fn section(out: &mut impl Write, heading: &str, text: &str) -> io::Result<()> {
    if text.is_empty() {
        return Ok(());
    }
    writeln!(out, "{heading}:")?;
    text.lines().try_for_each(|line| writeln!(out, "  {}", printable(line)))?;
    writeln!(out)
}
