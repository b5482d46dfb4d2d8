//! The flaws of an IDS file as findings: errors on its own lines when it is audited, and warnings
//! beside a model that is checked against it.

use ifclint_ids::{Gravity, Ids, IdsFlaw, Topic};
use ifclint_model::step::File;
use ifclint_model::{Model, Verdict, input};

use super::native::Native;
use super::{Basis, Checked, Checker, Finding, Selection, Standing};
use crate::rules::{Layer, Mender, Severity};

/// In the order of [`Topic`].
pub const RULES: &[Native] = &[
    Native {
        id: "ids.file.xml",
        layer: Layer::Ids,
        title: "The file is well-formed XML, and an IDS with a specification",
        headline: "The file is no IDS",
        why: "No model can be checked against anything else.",
    },
    Native {
        id: "ids.file.structure",
        layer: Layer::Ids,
        title: "An IDS has the elements and attributes of version 1.0, in their order",
        headline: "The IDS is not built as version 1.0 demands",
        why: "Other programs refuse the file, or skip what they do not know and pass a model that should fail.",
    },
    Native {
        id: "ids.file.name",
        layer: Layer::Ids,
        title: "An IDS names entities, predefined types, attributes and data types that IFC has",
        headline: "The IDS uses names that IFC does not have",
        why: "A misspelt name matches nothing, so every model fails, or none is looked at.",
    },
    Native {
        id: "ids.file.value",
        layer: Layer::Ids,
        title: "The values, bounds and patterns of an IDS are well formed",
        headline: "The IDS has malformed values",
        why: "Programs guess differently at a malformed value, and so give different verdicts.",
    },
    Native {
        id: "ids.file.standard-set",
        layer: Layer::Ids,
        title: "An IDS asks for the standard's property sets as the standard defines them",
        headline: "The IDS contradicts the standard's property sets",
        why: "A model cannot meet both such a specification and the standard.",
    },
    Native {
        id: "ids.file.combination",
        layer: Layer::Ids,
        title: "Each specification of an IDS can be met, and can be failed",
        headline: "The IDS has requirements that always or never hold",
        why: "A requirement that always fails, or never does, says nothing about a model.",
    },
];

fn finding(flaw: &IdsFlaw, file: &File) -> Finding {
    let finding = RULES[flaw.topic as usize].finding(&*flaw.message, &*flaw.help);
    Finding {
        basis: Basis::Requirements,
        mended_by: Mender::Author,
        ..finding.topic(file.text(flaw.span))
    }
}

impl Checker<'_> {
    /// Checks the IDS file itself.
    pub fn audit(&self, ids: Ids) -> Checked {
        let model = Model::bind(File::of_plain_text(ids.document.text).into());
        let mut checked = Checked::new(ids.document.name, model, !self.selection.is_everything());
        checked.is_audit = true;
        let findings = ids.flaws.iter().map(|flaw| {
            let severity =
                if flaw.gravity == Gravity::Advice { Severity::Warning } else { Severity::Error };
            let span = Some(flaw.span).filter(|span| !span.range().is_empty());
            Finding { severity, span, ..finding(flaw, checked.model.file()).variant(&flaw.message) }
        });
        let findings = Vec::from_iter(findings);
        add(self.selection, &mut checked, findings.into_iter());
        checked.findings.sort_by_key(|finding| finding.severity);
        let is_whole = RULES.iter().all(|rule| self.selection.admits([rule.id], rule.layer));
        checked.requirements = match checked.conforms() {
            false => Standing::Failed,
            true if is_whole => Standing::Met,
            true => Standing::PartlySelected,
        };
        checked
    }
}

/// A flaw that leaves a meaning open is not among them, since it fails its specification.
pub(super) fn add_warnings(selection: &Selection, checked: &mut Checked, ids: &Ids) {
    let lines = File::of_plain_text(ids.document.text.clone());
    let findings = ids.flaws.iter().filter(|flaw| flaw.gravity != Gravity::Open).map(|flaw| {
        let line = lines.position(flaw.span).line;
        let name = input::shareable(&ids.document.name);
        let message = format!("{name}:{line}: {}", flaw.message).into();
        let help = format!("{} `ifclint check {name}` shows each flaw.", flaw.help).into();
        Finding { severity: Severity::Warning, message, help, ..finding(flaw, &lines) }
    });
    add(selection, checked, findings);
}

fn add(selection: &Selection, checked: &mut Checked, findings: impl Iterator<Item = Finding>) {
    // No selection makes an IDS of a file that is none.
    let is_selected =
        |id: &str| id == RULES[Topic::Xml as usize].id || selection.admits([id], Layer::Ids);
    for rule in RULES.iter().filter(|rule| is_selected(rule.id)) {
        checked.verdicts.entry(rule.id.into()).or_insert(Verdict::Pass);
        checked.own_rules.insert(rule.id.into());
        checked.summaries.insert(rule.id.into(), rule.title.into());
        checked.reasons.insert(rule.id.into(), rule.why.into());
    }
    for mut finding in findings.filter(|finding| is_selected(&finding.rule)) {
        finding.weigh(selection.severity([&finding.rule], Layer::Ids, finding.severity));
        checked.verdicts.insert(finding.rule.clone(), Verdict::Fail);
        checked.findings.push(finding);
    }
}
