//! A small model that is cut out of a large one.

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};

use ifclint_check::{Checked, Checker, Selection, Selector};
use ifclint_model::step::RecordId;
use ifclint_model::{Model, input, message};
use ifclint_report::extract::Summary;
use ifclint_report::say;
use rustc_hash::FxHashMap;

use super::{Error, Input, Progress, Validator, saving};
use crate::extract::{Extracted, Extractor};

/// What [`Validator::extract`] is to keep of a model.
#[derive(Clone, Debug)]
pub struct Extraction {
    subject: Subject,
    is_anonymous: bool,
}

#[derive(Clone, Debug)]
enum Subject {
    Rule(String),
    Elements(Vec<String>),
}

impl Extraction {
    /// One fault that this rule finds. The rule runs even if the validator does not select it.
    pub fn rule(id: impl Into<String>) -> Self {
        Self { subject: Subject::Rule(id.into()), is_anonymous: false }
    }

    /// The elements with these GlobalIds, and their parts.
    pub fn elements(global_ids: impl IntoIterator<Item: Into<String>>) -> Self {
        let global_ids = global_ids.into_iter().map(Into::into).collect();
        Self { subject: Subject::Elements(global_ids), is_anonymous: false }
    }

    /// Whether texts, GlobalIds and the place on the map are replaced, as by `--anonymise`.
    pub fn anonymised(self, is_anonymous: bool) -> Self {
        Self { is_anonymous, ..self }
    }
}

/// A part of a model as a STEP file of its own. It has been checked: its fault is still there,
/// and it has no error that the model lacks.
pub struct Extract {
    extracted: Extracted,
    inputs: Vec<PathBuf>,
}

impl Validator {
    /// Cuts a model down to a fault or to some elements, as `ifclint extract` does.
    ///
    /// ```
    /// # fn main() -> Result<(), ifclint::Error> {
    /// use ifclint::{Extraction, Input, Validator};
    ///
    /// let wanted = Extraction::rule("IfcRoundedRectangleProfileDef.ValidRadius").anonymised(true);
    /// let model = Input::path("corpus/frame/frame-faulty.ifc");
    /// let extract = Validator::new()?.extract(model, &wanted)?;
    /// assert_eq!(extract.elements(), 1);
    /// # Ok(())
    /// # }
    /// ```
    pub fn extract(&self, mut input: Input, wanted: &Extraction) -> Result<Extract, Error> {
        let own = self.checker();
        let (rule, global_ids) = match &wanted.subject {
            Subject::Rule(id) => (Some(selector(id, &own)?), &[][..]),
            Subject::Elements(global_ids) => (None, &global_ids[..]),
        };
        // An error that the settings ignore is still a new one to whoever gets the extract.
        let Selection { select, extend, severities, .. } = own.selection.clone();
        let extend = select.into_iter().chain(extend).chain(rule.clone()).collect();
        let selection = Selection { extend, severities, ..Selection::default() };
        let checker = Checker { selection: &selection, ..own };

        let model = Model::parse(input.take_content()?);
        let watcher = |share| input.tell(Progress::Checking(share));
        let checked = checker.check_watched(input.name(), model, &watcher)?;
        if let Some(reason) = checked.export_failure().filter(|_| !checked.is_ifc()) {
            let name = &checked.name;
            return Err(refusal(message!(
                "nothing can be extracted from {name}: {reason}",
                name,
                reason
            )));
        }
        let extractor = Extractor::new(&checker, &checked, wanted.is_anonymous);
        let extracted = match rule {
            Some(rule) => extractor.fault(&findings(&checker, &checked, &rule)?),
            None => extractor.elements(&elements(&checked, global_ids)?),
        }?;
        Ok(Extract::new(extracted, self.inputs().chain(input.file().map(Path::to_owned)).collect()))
    }
}

fn refusal(reason: ifclint_model::Message) -> Error {
    Error::Argument(say(&reason))
}

fn selector(id: &str, checker: &Checker) -> Result<Selector, Error> {
    let selector = id.parse::<Selector>().map_err(|cause| Error::Argument(cause.to_string()))?;
    selector.verify(checker.rules, checker.ids)?;
    Ok(selector)
}

/// Those of the gravest severity. A rule may be named by its id in another schema.
fn findings<'c>(
    checker: &Checker,
    checked: &'c Checked,
    rule: &Selector,
) -> Result<Vec<&'c ifclint_check::Finding>, Error> {
    let release = checked.model.release();
    let own_ids = Vec::from_iter(checker.rules.find(rule.text()).map(|it| it.id(release)));
    let mut findings = Vec::from_iter(checked.findings.iter().filter(|finding| {
        rule.matches(&finding.rule, finding.layer) || own_ids.iter().any(|id| *id == *finding.rule)
    }));
    let (name, rule) = (&checked.name, rule.text());
    let Some(gravest) = findings.iter().map(|finding| finding.severity).min() else {
        return Err(refusal(message!(
            "{name} has no finding of {rule}; `ifclint check` shows those that it has",
            name,
            rule
        )));
    };
    findings.retain(|finding| finding.severity == gravest);
    Ok(findings)
}

/// Where a GlobalId is repeated, all that have it.
fn elements(checked: &Checked, global_ids: &[String]) -> Result<Vec<RecordId>, Error> {
    if global_ids.is_empty() {
        return Err(refusal(message!("no element is named")));
    }
    let mut found = FxHashMap::from_iter(global_ids.iter().map(|id| (id.trim(), Vec::new())));
    for instance in checked.model.instances_of("IfcRoot") {
        if let Some(holders) = instance.text("GlobalId").and_then(|id| found.get_mut::<str>(&id)) {
            holders.push(instance.id());
        }
    }
    // The values of a damaged record are unknown, but its text still starts with its GlobalId.
    let (model, file) = (&checked.model, checked.model.file());
    for (id, record) in model.record_ids().zip(file.records()) {
        let first_text = || file.text(file.span(record)).split('\'').nth(1);
        if !model.health(id).is_readable()
            && let Some(holders) = first_text().and_then(|text| found.get_mut(text))
        {
            holders.push(id);
        }
    }
    let unknown = Vec::from_iter(global_ids.iter().filter(|id| found[id.trim()].is_empty()));
    if !unknown.is_empty() {
        let ids = message::Value::any_of(unknown.iter().map(|id| message::Value::quoted(id)));
        let name = &checked.name;
        return Err(refusal(message!("nothing in {name} has the GlobalId {ids}", name, ids)));
    }
    Ok(global_ids.iter().flat_map(|id| &found[id.trim()]).copied().collect())
}

impl Extract {
    pub(crate) fn new(extracted: Extracted, inputs: Vec<PathBuf>) -> Self {
        Self { extracted, inputs }
    }

    /// The content of an `.ifc` file.
    pub fn bytes(&self) -> &[u8] {
        &self.extracted.bytes
    }

    /// How many records it has.
    pub fn records(&self) -> usize {
        self.extracted.records
    }

    /// How many products it has, apart from openings and the spatial structure.
    pub fn elements(&self) -> usize {
        self.extracted.elements
    }

    /// What an anonymised extract keeps of the original, since the fault would go or an error come
    /// without it. Read this before you send the file.
    pub fn revealed(&self) -> &[String] {
        self.extracted.revealed.as_deref().unwrap_or_default()
    }

    /// Writes it whole or not at all, over any file but an input. An `.ifczip` is zipped.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        saving::save_model(path.as_ref(), &self.inputs, self.bytes(), None)
    }

    /// Writes what the command says once it has saved the extract as `path`.
    pub fn write_summary(&self, path: impl AsRef<Path>, out: &mut dyn Write) -> Result<(), Error> {
        let Extracted { bytes, records, original_records, elements, fault, revealed } =
            &self.extracted;
        let summary = Summary {
            path: &input::name(path.as_ref()),
            bytes: bytes.len(),
            records: *records,
            original_records: *original_records,
            elements: *elements,
            fault: fault.as_ref().map(|(rule, message)| (&**rule, message)),
            revealed: revealed.as_deref(),
        };
        Ok(ifclint_report::extract::text(out, &summary)?)
    }
}

impl fmt::Debug for Extract {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Extract").field("records", &self.records()).finish_non_exhaustive()
    }
}
