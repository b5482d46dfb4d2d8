//! The check of a delivery: each model alone, then all together, and only then the baseline and the
//! waivers, which apply to the findings between models too.

use ifclint_check::{Checker, Origins};
use ifclint_model::input::Unreadable;
use rayon::prelude::*;

use super::validator::check_model;
use super::{Delivery, Error, Input, Progress, Validator};

/// An input with its content, unzipped.
pub(crate) type Loaded = (Input, Vec<u8>);

impl Validator {
    /// Checks each model, with `quality`, and then all against each other, as `--together` does.
    /// A model that cannot be read is no error here: the delivery names it, and does not pass.
    pub fn check_together(
        &self,
        models: impl IntoIterator<Item = Input>,
    ) -> Result<Delivery, Error> {
        self.check_together_with_unreadable(models, Vec::new())
    }

    /// As [`Self::check_together`], for a delivery with more files, which the caller could not open.
    pub fn check_together_with_unreadable(
        &self,
        models: impl IntoIterator<Item = Input>,
        mut unreadable: Vec<Unreadable>,
    ) -> Result<Delivery, Error> {
        let mut loaded = Vec::new();
        for mut input in models {
            match input.take_content() {
                Ok(bytes) => loaded.push((input, bytes)),
                Err(file) => unreadable.push(file),
            }
        }
        self.check_loaded_together(loaded, unreadable)
    }

    pub(crate) fn check_loaded_together(
        &self,
        loaded: Vec<Loaded>,
        unreadable: Vec<Unreadable>,
    ) -> Result<Delivery, Error> {
        let (inputs, contents): (Vec<_>, Vec<_>) = loaded.into_iter().unzip();
        if inputs.is_empty() && unreadable.is_empty() {
            return Err(Error::Argument("there is no model to check".into()));
        }
        let unloaded = self.unloaded_rules()?;
        let rules = unloaded.as_ref().unwrap_or(self.checker().rules);
        let selection = self.checker().selection.together(rules);
        let checker = Checker { rules, selection: &selection, ..self.checker() };
        selection.refuse_empty(checker.rules, checker.ids)?;
        refuse_unfit(&inputs)?;

        let alone = inputs.par_iter().zip(contents).map(|(input, bytes)| {
            input.tell(Progress::Reading);
            check_model(&checker, input, bytes)
        });
        let (mut models, steps): (Vec<_>, Vec<_>) = alone.collect::<Result<_, _>>()?;
        inputs.iter().for_each(|input| input.tell(Progress::Coordinating));
        self.baseline().inspect(|it| it.recognise(&inputs, &mut models, self.waivers()));
        let origins = Origins::default();
        models.iter_mut().for_each(|checked| origins.give_own_to(checked));
        let lost = Vec::from_iter(unreadable.iter().map(|file| &*file.name));
        let coordination = checker.coordinate(&mut models, self.config().clashes(), &lost)?;
        let reports = inputs.iter().zip(models).zip(steps);
        let reports =
            reports.map(|((input, it), steps)| self.report_by(&checker, None, input, it, steps));
        Ok(Delivery { reports: reports.collect(), unreadable, coordination })
    }
}

fn refuse_unfit(inputs: &[Input]) -> Result<(), Error> {
    let identity = |input: &Input| {
        input.file().and_then(|it| it.canonicalize().ok()).unwrap_or(input.path.clone())
    };
    let mut seen = std::collections::BTreeSet::new();
    for input in inputs {
        let name = input.name();
        if ifclint_ids::is_ids_name(&input.path) {
            return Err(Error::Argument(format!("{name} is no model: give an IDS with --ids")));
        }
        if !seen.insert(identity(input)) {
            return Err(Error::Argument(format!(
                "{name} is named twice, and would clash with itself"
            )));
        }
    }
    Ok(())
}
