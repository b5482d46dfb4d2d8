//! The baseline of a validator: sets known findings aside, and records new ones if it is asked to.

use std::path::{self, Component, Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use ifclint_check::{Baseline, Checked, Checker, Origins, Recording, Waivers};
use ifclint_model::document::Document;
use ifclint_model::input;
use ifclint_report::carried::read_baseline;
use ifclint_report::{output, say};

use super::config::Config;
use super::{Error, Input, Settings};

pub(super) struct OpenBaseline {
    baseline: Baseline,
    /// Nothing if it came from memory.
    pub path: Option<PathBuf>,
    /// What the checks have added, if the baseline is to be written.
    recordings: Option<Mutex<Vec<Recording>>>,
}

/// A file that is to be written is read too: its entries for other models must be kept, and one
/// that is no baseline must be refused.
fn read_or_start(path: &Path) -> Result<Baseline, Error> {
    if input::is_model_name(path) {
        let name = path.display();
        return Err(Error::Overwrite(format!("--write-baseline {name} would write over a model")));
    }
    let has_content = path.metadata().is_ok_and(|file| file.len() > 0);
    Ok(if has_content { Baseline::parse(&Document::read(path)?)? } else { Baseline::default() })
}

impl OpenBaseline {
    pub fn of(settings: &Settings, config: &Config) -> Result<Option<Self>, Error> {
        if let Some(path) = settings.write_baseline.clone() {
            if settings.baseline.is_some() {
                return Err(Self::conflict());
            }
            let (baseline, recordings) = (read_or_start(&path)?, Some(Mutex::default()));
            return Ok(Some(Self { baseline, path: Some(path), recordings }));
        }
        let Some(path) = settings.baseline.clone().or_else(|| config.baseline()) else {
            return Ok(None);
        };
        let baseline = read_baseline(&Document::read(&path)?)?;
        Ok(Some(Self { baseline, path: Some(path), recordings: None }))
    }

    pub fn of_text(settings: &Settings, document: &Document) -> Result<Self, Error> {
        if settings.write_baseline.is_some() {
            return Err(Self::conflict());
        }
        Ok(Self {
            baseline: read_baseline(document)?.with_loose_names(),
            path: None,
            recordings: None,
        })
    }

    fn conflict() -> Error {
        Error::Argument("give `baseline` or `write_baseline`, not both".into())
    }

    fn name_of(&self, input: &Input) -> String {
        let folder = self.path.as_deref().and_then(Path::parent);
        match input.file().zip(folder).filter(|_| !self.baseline.has_loose_names()) {
            Some((model, folder)) => relative_name(model, folder),
            None => input.name(),
        }
    }

    pub fn expect(&mut self, models: impl IntoIterator<Item = Input>) {
        self.baseline.expect(Vec::from_iter(models.into_iter().map(|it| self.name_of(&it))));
    }

    pub fn recognise(&self, inputs: &[Input], models: &mut [Checked], waivers: &Waivers) {
        let names = Vec::from_iter(inputs.iter().map(|input| self.name_of(input)));
        for (name, checked) in names.iter().zip(models) {
            self.baseline.recognise(name, &names, checked, waivers);
        }
    }

    /// As with `--bless`, an export that has failed since the last recording must be named alone.
    /// If it is not, this says why it is not recorded.
    pub fn apply(
        &self,
        input: &Input,
        checked: &mut Checked,
        checker: &Checker,
        waivers: &Waivers,
        origins: Option<&Origins>,
    ) -> Option<String> {
        let name = self.name_of(input);
        let is_spared = self.recordings.is_some() && !input.is_alone && self.baseline.lists(&name);
        let failure = checked.export_failure().filter(|_| is_spared);
        let warning =
            failure.map(|it| format!("{} is not recorded, since {}", checked.name, say(&it)));
        match &self.recordings {
            Some(recordings) if warning.is_none() => {
                let recording = self.baseline.recording(&name, checked, checker, waivers, origins);
                recordings.lock().unwrap_or_else(PoisonError::into_inner).push(recording);
            }
            _ => {
                self.baseline.apply(&name, checked, checker, waivers);
                origins.iter().for_each(|all| all.give_own_to(checked));
            }
        }
        warning
    }

    /// The file is read again under a lock, since another run may have written it meanwhile.
    pub fn save(&self) -> Result<(), Error> {
        let (Some(recordings), Some(path)) = (&self.recordings, &self.path) else { return Ok(()) };
        let _turn = output::Turn::wait_for(path)?;
        let mut baseline = read_or_start(path)?;
        for recording in &*recordings.lock().unwrap_or_else(PoisonError::into_inner) {
            baseline.record(recording);
        }
        Ok(output::write(path, &baseline.to_json().map_err(std::io::Error::from)?)?)
    }
}

/// The path from the baseline's folder to the model, so that the working folder does not matter.
fn relative_name(model: &Path, folder: &Path) -> String {
    if model == Path::new(input::STANDARD_INPUT) {
        return input::name(model);
    }
    let resolve = |path: &Path| {
        let mut resolved = PathBuf::new();
        for part in path::absolute(Path::new(".").join(path)).unwrap_or_default().components() {
            if part == Component::ParentDir { _ = resolved.pop() } else { resolved.push(part) }
        }
        resolved
    };
    let (model, folder) = (resolve(model), resolve(folder));
    let shared = model.components().zip(folder.components()).take_while(|(a, b)| a == b).count();
    let up = folder.components().skip(shared).map(|_| Component::ParentDir);
    input::name(&up.chain(model.components().skip(shared)).collect::<PathBuf>())
}
