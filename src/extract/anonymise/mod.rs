//! Replaces all that may tell whose model it is, but for what the fault needs.
//!
//! `survey` walks a file and notes each [`Secret`](secrets::Secret) with its disguises: every string
//! that is not in the `vocabulary`, the `places` on the map, and the `loose` text that no value
//! accounts for. All get their plainest disguise. If the file then fails its trial, a search finds
//! the few secrets that it depends on. Those get a more faithful disguise, or at last stay and are
//! listed. No disguise is computed from the secret, so none can be undone by guessing.

mod loose;
mod places;
mod secrets;
mod survey;
mod vocabulary;

use ifclint_check::rules::RuleSet;
use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_model::step::Patch;
use ifclint_model::{Model, message};
use ifclint_report::say;
use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::minimise::{Outcome, minimise};
use super::trial::Trial;
use crate::Error;
use secrets::DISGUISES;
use vocabulary::Vocabulary;

/// Enough to find a few dozen secrets among thousands.
const MAX_TRIALS: usize = 600;

/// Gives the anonymous file, and what it still reveals. `plain` has passed `examine`.
pub(super) fn anonymise(
    plain: &Trial,
    rules: &RuleSet,
    examine: impl Fn(Vec<u8>) -> Result<Trial, Error>,
) -> Result<(Trial, Vec<String>), Error> {
    let model = &plain.checked.model;
    let secrets = survey::secrets(model, &Vocabulary::of(rules));
    // For each secret, the place of its disguise. One past the last leaves it bare.
    let mut worn = vec![DISGUISES; secrets.len()];
    let dressed = |worn: &[usize]| {
        let mut patch = Patch::new(model.file());
        let edits = secrets.iter().zip(worn).filter_map(|(it, &place)| it.disguises.get(place));
        edits.flatten().for_each(|(span, text)| patch.replace(*span, text));
        patch.bytes()
    };
    let (mut bare, mut best, mut trials) = (Vec::from_iter(0..secrets.len()), None, 0);
    for disguise in 0..DISGUISES {
        let candidates = bare;
        let wearing = |bare: &[usize]| {
            let mut worn = worn.clone();
            candidates.iter().for_each(|&secret| worn[secret] = disguise);
            bare.iter().for_each(|&secret| worn[secret] = DISGUISES);
            worn
        };
        bare = minimise(&candidates, |bare| {
            trials += 1;
            if trials > MAX_TRIALS {
                return Err(Error::Argument(say(&message!(
                    "the extract cannot be anonymised: its findings depend on too many of its texts"
                ))));
            }
            let trial = examine(dressed(&wearing(bare)))?;
            if !trial.passes_by_the_standard() {
                return Ok(Outcome::TooFew);
            }
            best = Some(trial);
            Ok(Outcome::Enough)
        })?;
        worn = wearing(&bare);
    }
    let revealed = IndexSet::<_>::from_iter(bare.iter().map(|&it| secrets[it].shown.clone()));
    let anonymous = best.map_or_else(|| examine(plain.bytes.clone()), Ok)?;
    if !have_same_volumes(model, &anonymous.checked.model) {
        return Err(Error::Argument(say(&message!(
            "the extract cannot be anonymised: moving it off the map would change a shape"
        ))));
    }
    Ok((anonymous, revealed.into_iter().collect()))
}

/// A solid may be kilometres long, and its opening in another neighbourhood.
fn have_same_volumes(plain: &Model, anonymous: &Model) -> bool {
    /// Map coordinates have few digits left for a solid's size.
    const ROUNDING: f64 = 1e-4;
    let [plain, anonymous] = [plain, anonymous].map(|model| {
        let elements = Shapes::of(model, Detail::Net).elements.into_iter();
        FxHashMap::from_iter(
            elements.filter_map(|it| Some((it.instance.step_name(), it.net?.volume?))),
        )
    });
    let is_near =
        |own: f64, other: f64| (own - other).abs() <= ROUNDING * own.abs().max(other.abs()) + 1e-9;
    plain.iter().all(|(name, &own)| anonymous.get(name).is_none_or(|&other| is_near(own, other)))
}
