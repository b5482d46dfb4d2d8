//! The flaws of an IDS file as findings: errors on its own lines when it is audited, and warnings
//! beside a model that is checked against it.

use ifclint_ids::{Gravity, Ids, IdsFlaw, Topic};
use ifclint_model::step::File;
use ifclint_model::{Location, Model, Source, Verdict, input, message};

use super::native::Native;
use super::{Basis, Checked, Checker, Finding, Selection, Standing, Subject, Variant};
use crate::rules::{Layer, Mender, Severity};

/// In the order of [`Topic`].
pub const RULES: &[Native] = &[
    Native {
        id: "ids.file.xml",
        layer: Layer::Ids,
        title: message!("The file is well-formed XML, and an IDS with a specification"),
        headline: message!("The file is no IDS"),
        why: message!("No model can be checked against anything else."),
    },
    Native {
        id: "ids.file.structure",
        layer: Layer::Ids,
        title: message!("An IDS has the elements and attributes of version 1.0, in their order"),
        headline: message!("The IDS is not built as version 1.0 demands"),
        why: message!(
            "Other programs refuse the file, or skip what they do not know and pass a model that should fail."
        ),
    },
    Native {
        id: "ids.file.name",
        layer: Layer::Ids,
        title: message!(
            "An IDS names entities, predefined types, attributes and data types that IFC has"
        ),
        headline: message!("The IDS uses names that IFC does not have"),
        why: message!(
            "A misspelt name matches nothing, so every model fails, or none is looked at."
        ),
    },
    Native {
        id: "ids.file.value",
        layer: Layer::Ids,
        title: message!("The values, bounds and patterns of an IDS are well formed"),
        headline: message!("The IDS has malformed values"),
        why: message!(
            "Programs guess differently at a malformed value, and so give different verdicts."
        ),
    },
    Native {
        id: "ids.file.standard-set",
        layer: Layer::Ids,
        title: message!(
            "An IDS asks for the standard's property sets as the standard defines them"
        ),
        headline: message!("The IDS contradicts the standard's property sets"),
        why: message!("A model cannot meet both such a specification and the standard."),
    },
    Native {
        id: "ids.file.combination",
        layer: Layer::Ids,
        title: message!("Each specification of an IDS can be met, and can be failed"),
        headline: message!("The IDS has requirements that always or never hold"),
        why: message!(
            "A requirement that always fails, or never does, says nothing about a model."
        ),
    },
];

fn finding(flaw: &IdsFlaw, source: Source, file: &File) -> Finding {
    let finding = RULES[flaw.topic as usize].finding(flaw.message.clone(), flaw.help.clone());
    let span = Some(flaw.span).filter(|span| !span.range().is_empty());
    let finding = finding.located(span.map(|span| Location { source, span }));
    finding.topic(file.text(flaw.span)).with(|kind| {
        (kind.basis, kind.mended_by) = (Basis::Requirements, Mender::Author);
    })
}

impl Checker<'_> {
    /// Checks the IDS file itself.
    pub fn audit(&self, ids: Ids) -> Checked {
        let model = Model::bind(File::of_plain_text(ids.document.text).into());
        let is_partial = !self.selection.is_everything();
        let mut checked = Checked::new(ids.document.name, Subject::Ids, model.into(), is_partial);
        let findings = ids.flaws.iter().map(|flaw| {
            finding(flaw, Source::Subject, checked.model.file()).with(|kind| {
                kind.variant = Variant::Flaw(flaw.message.clone());
                if flaw.gravity == Gravity::Advice {
                    kind.severity = Severity::Warning;
                }
            })
        });
        let findings = Vec::from_iter(findings);
        add(self.selection, &mut checked, findings);
        checked.findings.sort_by_key(|finding| finding.severity);
        let is_whole = RULES.iter().all(|rule| self.selection.admits([rule.id], rule.layer));
        checked.standings[Basis::Requirements as usize] = match checked.conforms() {
            false => Standing::Failed,
            true if is_whole => Standing::Met,
            true => Standing::PartlySelected,
        };
        checked
    }
}

/// A flaw that leaves a meaning open is not among them, since it fails its specification.
pub(super) fn add_warnings(selection: &Selection, checked: &mut Checked, ids: &Ids) {
    let file = File::of_plain_text(ids.document.text.clone());
    let (name, source) =
        (input::shareable(&ids.document.name), Source::Cited(checked.cited.len() as u16));
    let findings = ids.flaws.iter().filter(|flaw| flaw.gravity != Gravity::Open).map(|flaw| {
        let line = file.position(flaw.span).line;
        let (fault, help) = (&flaw.message, &flaw.help);
        let message = message!("{name}:{line}: {fault}", name, line, fault);
        let help = message!("{help} `ifclint check {name}` shows each flaw.", help, name);
        finding(flaw, source, &file).saying(message).with(|kind| {
            (kind.severity, kind.help) = (Severity::Warning, help);
        })
    });
    add(selection, checked, findings.collect());
    checked.cited.push((name.into(), file));
}

fn add(selection: &Selection, checked: &mut Checked, findings: Vec<Finding>) {
    // No selection makes an IDS of a file that is none.
    let is_selected =
        |id: &str| id == RULES[Topic::Xml as usize].id || selection.admits([id], Layer::Ids);
    for rule in RULES.iter().filter(|rule| is_selected(rule.id)) {
        checked.verdicts.entry(rule.id.into()).or_insert(Verdict::Pass);
        checked.own_rules.selected.insert(rule.id.into());
        checked.purposes.insert(rule.id.into(), rule.purpose());
    }
    for finding in findings.into_iter().filter(|finding| is_selected(&finding.rule)) {
        let severity = selection.severity([&finding.rule], Layer::Ids, finding.severity);
        checked.verdicts.insert(finding.rule.clone(), Verdict::Fail);
        checked.findings.push(finding.weighed(severity));
    }
}
