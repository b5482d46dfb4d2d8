//! The engine of the web page: the library, as `page/worker.js` calls it.
//!
//! A worker gives a [`Preview`] of each file that arrives. Or it makes one [`Check`] or one
//! [`Comparison`], and then writes it in whichever formats the page asks for. A check also makes
//! each [`RepairedCopy`].
//! A panic ends the worker, so its message is handed over first.

use std::mem;

use ifclint::{
    Comparer, Delivery, Error, FileKind, Fixes, Input, Progress, RepairFormat, Report, Unreadable,
    Validator,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// `share` is from 0 to 1, where the stage has one.
    #[wasm_bindgen(js_name = tellProgress)]
    fn tell_progress(stage: &str, file: &str, share: Option<f64>);

    #[wasm_bindgen(js_name = tellPanic)]
    fn tell_panic(message: &str);
}

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| tell_panic(&panic.to_string())));
}

fn input(name: String, content: Vec<u8>) -> Input {
    Input::bytes(&name, content).on_progress(move |progress| match progress {
        Progress::Checking(share) => tell_progress("checking", &name, Some(share)),
        Progress::Measuring => tell_progress("measuring", &name, None),
        Progress::Coordinating => tell_progress("coordinating", "", None),
        _ => tell_progress("reading", &name, None),
    })
}

/// The page puts the file's name before it.
fn reason(error: Error) -> JsError {
    match error {
        Error::Unreadable(file) => JsError::new(&file.reason),
        other => other.into(),
    }
}

/// What a file is.
#[wasm_bindgen]
pub struct Preview(ifclint::Preview);

#[wasm_bindgen]
impl Preview {
    #[wasm_bindgen(constructor)]
    pub fn new(content: Vec<u8>) -> Result<Self, JsError> {
        ifclint::Preview::of(Input::bytes("", content)).map(Self).map_err(reason)
    }

    #[wasm_bindgen(js_name = openingBytes)]
    pub fn opening_bytes() -> usize {
        ifclint::Preview::OPENING_BYTES
    }

    #[wasm_bindgen(getter)]
    pub fn kind(&self) -> String {
        let name = match self.0.kind() {
            FileKind::Model => "model",
            FileKind::Ids => "ids",
            FileKind::Golden => "golden",
            _ => "other",
        };
        name.into()
    }

    #[wasm_bindgen(getter)]
    pub fn stamp(&self) -> Option<String> {
        self.0.time_stamp().map(String::from)
    }
}

/// Checks models by every built-in rule, those of `quality` too: each as it is added, or all that
/// have been gathered together.
#[wasm_bindgen]
pub struct Check {
    validator: Validator,
    reports: Vec<Report>,
    unreadable: Vec<Unreadable>,
    gathered: Vec<Input>,
    delivery: Option<Delivery>,
}

#[wasm_bindgen]
impl Check {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Self, JsError> {
        let validator = Validator::new()?.extend_select("quality")?;
        let (reports, unreadable, gathered) = Default::default();
        Ok(Self { validator, reports, unreadable, gathered, delivery: None })
    }

    #[wasm_bindgen(js_name = withIds)]
    pub fn with_ids(self, name: &str, content: &[u8]) -> Result<Self, JsError> {
        Ok(Self { validator: self.validator.with_ids_text(name, content)?, ..self })
    }

    #[wasm_bindgen(js_name = withBaseline)]
    pub fn with_baseline(self, name: &str, content: &[u8]) -> Result<Self, JsError> {
        Ok(Self { validator: self.validator.with_baseline_text(name, content)?, ..self })
    }

    #[wasm_bindgen(js_name = withWaivers)]
    pub fn with_waivers(self, name: &str, content: &[u8]) -> Result<Self, JsError> {
        Ok(Self { validator: self.validator.with_waivers_text(name, content)?, ..self })
    }

    #[wasm_bindgen(js_name = withClashSettings)]
    pub fn with_clash_settings(self, name: &str, content: &[u8]) -> Result<Self, JsError> {
        Ok(Self { validator: self.validator.with_clash_settings_text(name, content)?, ..self })
    }

    /// `models` are the names of all that will be added.
    pub fn expecting(self, models: Vec<String>) -> Self {
        let models = models.iter().map(|name| Input::bytes(name, []));
        Self { validator: self.validator.expecting(models), ..self }
    }

    pub fn add(&mut self, name: String, content: Vec<u8>) -> Result<(), JsError> {
        self.reports.push(self.validator.check(input(name, content)).map_err(reason)?);
        Ok(())
    }

    pub fn audit(&mut self, name: String, content: Vec<u8>) -> Result<(), JsError> {
        self.reports.push(self.validator.audit(input(name, content)).map_err(reason)?);
        Ok(())
    }

    /// Every report then names the file.
    #[wasm_bindgen(js_name = addUnreadable)]
    pub fn add_unreadable(&mut self, name: String, reason: String) {
        self.unreadable.push(Unreadable { name, reason });
    }

    pub fn gather(&mut self, name: String, content: Vec<u8>) {
        self.gathered.push(input(name, content));
    }

    /// The unreadable files must have been added by now, since they bear on the verdict.
    #[wasm_bindgen(js_name = checkTogether)]
    pub fn check_together(&mut self) -> Result<(), JsError> {
        let (models, unreadable) = (mem::take(&mut self.gathered), mem::take(&mut self.unreadable));
        self.delivery = Some(self.validator.check_together_with_unreadable(models, unreadable)?);
        Ok(())
    }

    /// Why a file is missing from the models that were checked together, if it is.
    #[wasm_bindgen(js_name = whyMissing)]
    pub fn why_missing(&self, name: &str) -> Option<String> {
        let file = self.delivery.as_ref()?.unreadable().iter().find(|file| file.name == name)?;
        Some(file.reason.clone())
    }

    pub fn write(&self, format: &str) -> Result<Vec<u8>, JsError> {
        let (format, mut bytes) = (format.parse()?, Vec::new());
        match &self.delivery {
            Some(delivery) => delivery.write(format, &mut bytes),
            None => {
                Report::write_with_unreadable(&self.reports, &self.unreadable, format, &mut bytes)
            }
        }?;
        Ok(bytes)
    }

    /// `copy` is the name that the copy is to have.
    pub fn fix(
        &self,
        name: String,
        content: Vec<u8>,
        guesses: bool,
        copy: &str,
    ) -> Result<RepairedCopy, JsError> {
        let fixes = if guesses { Fixes::Unsafe } else { Fixes::Safe };
        let repair = self.validator.fix(input(name, content), fixes)?;
        let mut account = Vec::new();
        repair.write(RepairFormat::Text, repair.is_changed().then_some(copy), &mut account)?;
        let content = repair.is_changed().then(|| repair.bytes()).transpose()?;
        Ok(RepairedCopy { content, account: String::from_utf8(account)? })
    }
}

#[wasm_bindgen(getter_with_clone)]
pub struct RepairedCopy {
    /// Nothing if no fix was made.
    pub content: Option<Vec<u8>>,
    /// What was repaired, and what is left.
    pub account: String,
}

/// Compares the shapes and all the data of two models.
#[wasm_bindgen]
pub struct Comparison(ifclint::Comparison);

#[wasm_bindgen]
impl Comparison {
    #[wasm_bindgen(constructor)]
    pub fn new(
        old_name: String,
        old: Vec<u8>,
        new_name: String,
        new: Vec<u8>,
    ) -> Result<Self, JsError> {
        Ok(Self(Comparer::default().compare(input(old_name, old), input(new_name, new))?))
    }

    pub fn write(&self, format: &str) -> Result<Vec<u8>, JsError> {
        let mut bytes = Vec::new();
        self.0.write(format.parse()?, &mut bytes)?;
        Ok(bytes)
    }
}
