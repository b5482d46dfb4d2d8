//! Repairs a model, and saves the copy.

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};

use ifclint_check::fix::{self, Safety, Tally};
use ifclint_check::{Checker, Conformance};
use ifclint_model::input;
use ifclint_model::xml;
use ifclint_report::format::OutputFormat;
use ifclint_report::repair::{RepairFormat, RepairReport};
use ifclint_report::{output, say};

use super::{Error, Input, Validator, saving};

/// Which fixes are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fixes {
    /// Those that change no shape and no value, which is proved.
    #[default]
    Safe,
    /// The reasonable guesses too, as with `--unsafe`.
    Unsafe,
}

impl Validator {
    /// Repairs the findings of the selected rules, as `ifclint fix` does, whether a baseline lists
    /// them or not. It writes nothing, and refuses ifcXML.
    pub fn fix(&self, mut input: Input, fixes: Fixes) -> Result<Repair, Error> {
        self.refuse_empty_selection([&PathBuf::new()])?;
        let (name, saved) = (input.name(), input.take_packed_content()?);
        let refusal = |reason: &str| Error::Argument(format!("cannot repair {name}: {reason}"));
        if ifclint_ids::is_ids_name(&input.path) {
            return Err(refusal("it is an IDS, not a model"));
        }
        let bytes = input.unpack(saved.clone())?;
        if xml::recognises(&bytes) {
            return Err(refusal("only .ifc files can be written back, so export it as one"));
        }
        // No fix may break a rule, even if the selection had no need to load it.
        let unloaded = self.unloaded_rules()?;
        let checker = self.checker();
        let checker = Checker { rules: unloaded.as_ref().unwrap_or(checker.rules), ..checker };
        let safety = if fixes == Fixes::Safe { Safety::Safe } else { Safety::Unsafe };
        let repair = checker.repair(name.clone(), bytes, safety)?;
        let is_whole = repair.before.is_ifc() && !repair.before.model.file().is_cut_off();
        if let Some(failure) = repair.before.export_failure().filter(|_| !is_whole) {
            return Err(refusal(&say(&failure)));
        }
        let inputs = self.inputs().chain(input.file().map(Path::to_owned)).collect();
        Ok(Repair { repair, saved, inputs })
    }
}

/// A repaired copy of a model, and the account of it. The model in its own program stays as it is.
pub struct Repair {
    repair: fix::Repair,
    /// The input, zipped if it was.
    saved: Vec<u8>,
    inputs: Vec<PathBuf>,
}

impl Repair {
    /// Whether any fix was made.
    pub fn is_changed(&self) -> bool {
        self.repair.bytes().is_some()
    }

    /// Whether the copy has no error, and no rule is undecided about one.
    pub fn conforms(&self) -> bool {
        self.repair.after().conforms()
    }

    /// The verdict of the standard on the copy.
    pub fn standard(&self) -> Conformance {
        self.repair.after().standing(ifclint_check::Basis::Standard).conformance()
    }

    /// Each kind of fix that was made.
    pub fn repaired(&self) -> impl ExactSizeIterator<Item = Repaired<'_>> {
        self.repair.repaired.iter().map(Repaired)
    }

    /// The content of the copy, which is zipped if the input was.
    pub fn bytes(&self) -> Result<Vec<u8>, Error> {
        Ok(match (self.repair.bytes(), self.archive()) {
            (None, _) => self.saved.clone(),
            (Some(model), None) => model.into(),
            (Some(model), former) => input::pack(model, "", former)?,
        })
    }

    fn archive(&self) -> Option<&[u8]> {
        Some(&*self.saved).filter(|saved| input::is_archive(saved))
    }

    /// Writes the copy, whole or not at all, over any file but an input. It is zipped if `path` ends
    /// in `.ifczip`.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let save = |model: &[u8]| saving::save_model(path, &self.inputs, model, self.archive());
        match self.repair.bytes() {
            Some(model) => save(model),
            // Zipping it anew would change its bytes.
            None if self.archive().is_some() && input::is_archive_name(path) => {
                saving::refuse_model_output(path, &self.inputs)?;
                Ok(output::write(path, &self.saved)?)
            }
            None => save(&input::unpack(self.saved.clone())?),
        }
    }

    /// Writes what `ifclint fix` prints. `copy` is the name that the copy was saved under, if it was.
    pub fn write(
        &self,
        format: RepairFormat,
        copy: Option<&str>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        let report = RepairReport { repair: &self.repair, copy };
        Ok(format.guarded(out, |out| report.write(format, out))?)
    }
}

impl fmt::Debug for Repair {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.repaired()).finish()
    }
}

/// One kind of fix, and how often it was made.
#[derive(Clone, Copy)]
pub struct Repaired<'a>(&'a Tally);

impl Repaired<'_> {
    /// What it does.
    pub fn title(&self) -> String {
        say(&self.0.offer.title)
    }

    /// Whether it changes no shape and no value.
    pub fn is_safe(&self) -> bool {
        self.0.offer.is_safe()
    }

    /// How many findings it has repaired.
    pub fn count(&self) -> usize {
        self.0.count()
    }
}

impl fmt::Debug for Repaired<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} × {}", self.count(), self.title())
    }
}
