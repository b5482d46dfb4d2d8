//! `ifclint scorecard --extracts`: a small model for each fault on a card.

use std::path::{Component, Path, PathBuf};

use ifclint_check::scorecard::{Attachment, ExporterFault};
use ifclint_check::{Checked, Checker};
use ifclint_model::input;

use crate::extract::Extractor;
use crate::{Error, Extract};

pub(super) struct Attachments {
    folder: PathBuf,
    /// The way to the folder from the report.
    link: PathBuf,
    models: Vec<PathBuf>,
    is_anonymous: bool,
    count: usize,
}

impl Attachments {
    pub fn new(
        folder: &Path,
        report: Option<&Path>,
        models: Vec<PathBuf>,
        is_anonymous: bool,
    ) -> Result<Self, Error> {
        // A model there might be written over, or be an earlier extract that would count as an export.
        if let Ok(folder) = folder.canonicalize()
            && let Some(model) = models
                .iter()
                .find(|model| model.canonicalize().is_ok_and(|it| it.parent() == Some(&folder)))
        {
            let name = input::name(model);
            return Err(Error::Overwrite(format!(
                "--extracts names the folder of the input {name}; choose another"
            )));
        }
        let report = std::path::absolute(report.unwrap_or(Path::new("report")))?;
        let link = relative(&std::path::absolute(folder)?, report.parent().unwrap_or(&report));
        Ok(Self { folder: folder.into(), link, models, is_anonymous, count: 0 })
    }

    /// Gives an extract to each of the faults that has none so far and that this file has.
    pub fn attach(
        &mut self,
        checker: &Checker,
        checked: &Checked,
        faults: &mut [ExporterFault],
    ) -> Result<(), Error> {
        let mut extractor = None;
        for fault in faults.iter_mut().filter(|fault| fault.extract.is_none()) {
            let findings = Vec::from_iter(checked.findings.iter().filter(|it| fault.includes(it)));
            if findings.is_empty() {
                continue;
            }
            let extractor = extractor
                .get_or_insert_with(|| Extractor::new(checker, checked, self.is_anonymous));
            let extract = match extractor.fault(&findings) {
                Ok(extracted) => Extract::new(extracted, self.models.clone()),
                Err(cause) => {
                    let (rule, name) = (&fault.rule, &checked.name);
                    let warning = miette::diagnostic!("no extract of {rule} from {name}: {cause}");
                    super::print_diagnostic("warning", &warning);
                    continue;
                }
            };
            self.count += 1;
            let name = format!("{:02}-{}.ifc", self.count, fault.rule);
            extract.save(self.folder.join(&name))?;
            let path = input::name(&self.link.join(name));
            fault.extract = Some(Attachment { path, revealed: extract.revealed().into() });
        }
        Ok(())
    }
}

/// Both are absolute.
fn relative(target: &Path, from: &Path) -> PathBuf {
    let shared = target.components().zip(from.components()).take_while(|(a, b)| a == b).count();
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    up.chain(target.components().skip(shared)).collect()
}
