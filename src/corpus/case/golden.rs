//! The golden of a case: compares the model with it, or writes it anew.

use ifclint_golden::{Aspects, Change, Diff, Golden, Options, Version};
use ifclint_model::{Model, input, words};
use ifclint_report::say_printably;

use super::{Blessing, Case, NAME_IT_ALONE, Stop};
use crate::corpus::case_file::GoldenTerms;
use crate::corpus::{Problem, ProblemKind};

pub(super) const EXTENSION: &str = "golden";
const NO_GOLDEN: &str = "There is no golden, so shapes and data were not compared.";

/// A golden that is there counts, whether the case asks for one or not.
enum StoredGolden {
    Missing,
    /// With the reason. A merge may have done that, so it can be written anew.
    Spoilt(String),
    Sound(Box<Golden>),
}

impl GoldenTerms<'_> {
    /// When `with` was written beside an older golden, it did not leave anything out.
    fn wanted(&self, stored: Option<&Golden>) -> Aspects {
        let older =
            stored.filter(|golden| golden.version < Version::Fourth && !self.is_narrowed_by_run);
        self.aspects.or_all() | older.map(Golden::aspects).unwrap_or_default()
    }

    fn options(&self) -> Options {
        Options { demands_stable_ids: self.demands_stable_ids, ..Options::default() }
    }
}

/// Whether it can have a golden at all.
fn has_sound_shapes(model: &Model) -> bool {
    let has_content = ["IfcObjectDefinition", "IfcProfileDef"]
        .iter()
        .any(|it| !model.instances_of(it).is_empty());
    has_content && ifclint_geometry::damage(model).is_empty()
}

impl Case<'_> {
    fn golden_name(&self) -> String {
        input::name(&self.paths.companion(EXTENSION))
    }

    fn stored_golden(&self) -> Result<StoredGolden, Stop> {
        let path = self.paths.companion(EXTENSION);
        if !path.exists() {
            return Ok(StoredGolden::Missing);
        }
        let bytes = input::read(&path).map_err(|error| error.to_string())?;
        let parsed = Golden::parse(&bytes);
        match parsed
            .map_err(|error| format!("cannot read the golden {}: {error}", self.golden_name()))
        {
            Ok(golden) => Ok(StoredGolden::Sound(golden.into())),
            // It holds more than ours would.
            Err(reason) if Golden::is_from_later_release(&bytes) => Err(reason.into()),
            Err(reason) => Ok(StoredGolden::Spoilt(reason)),
        }
    }

    /// The lines that a new case file has on its golden.
    pub(super) fn first_golden_keys(&self, model: &Model) -> String {
        let names = |aspects: Aspects| {
            if aspects.is_empty() { "none".into() } else { aspects.to_names().join(", ") }
        };
        match self.terms.aspects.or_all() {
            _ if !has_sound_shapes(model) => String::new(),
            Aspects::ALL => "golden: true\n".into(),
            narrowed => format!("golden: true\nwith: [{}]\n", names(narrowed)),
        }
    }

    pub(super) fn compare_golden(&mut self, model: &Model, terms: GoldenTerms) -> Result<(), Stop> {
        let name = self.golden_name();
        let mut stored = match self.stored_golden()? {
            StoredGolden::Sound(golden) => golden,
            StoredGolden::Spoilt(reason) => return Err(reason.into()),
            StoredGolden::Missing if terms.is_wanted == Some(true) => {
                return Err(format!("{name} is missing; --bless writes it").into());
            }
            StoredGolden::Missing => {
                let can_be_blessed = terms.is_wanted.is_none() && has_sound_shapes(model);
                let remedy = if can_be_blessed { " --bless writes one." } else { "" };
                self.test.note_omission(format!("{NO_GOLDEN}{remedy}"));
                return Ok(());
            }
        };
        let lacking = stored.lacking(terms.aspects.0);
        if !lacking.is_empty() {
            return Err(format!("{name} was written without {lacking}; --bless adds it").into());
        }
        let wanted = terms.wanted(Some(&stored));
        let is_incomplete =
            stored.version < Version::Fourth || !(wanted - stored.aspects()).is_empty();
        let actual = stored.counterpart(model, wanted);
        let diff = Diff::between(&stored, &actual, terms.options());
        self.report_changes(&diff, terms.accepted);
        if let Some(omissions) = diff.omissions() {
            let remedy = if is_incomplete { " --bless completes the golden." } else { "" };
            self.test.note_omission(format!("{}{remedy}", say_printably(&omissions)));
        }
        self.test.notes.extend(diff.note_on_renewals().map(|note| {
            format!(
                "{}. `stable_ids: true` fails on that.",
                words::capitalised(&say_printably(&note))
            )
        }));
        Ok(())
    }

    /// For an export that is meant to fail. Its golden stays, for when it is whole again.
    pub(super) fn spare_golden(&mut self, failure: &str) {
        if self.paths.companion(EXTENSION).exists() {
            self.test
                .accepted
                .push(format!("{failure}, so {} is not compared", self.golden_name()));
        }
    }

    /// The text that `--bless` is to write; nothing if the case has no golden, or a current one.
    pub(super) fn new_golden(
        &mut self,
        model: &Model,
        terms: GoldenTerms,
    ) -> Result<Option<String>, Stop> {
        let stored = self.stored_golden()?;
        let is_spoilt = matches!(stored, StoredGolden::Spoilt(_));
        let stored = match stored {
            StoredGolden::Missing
                if !terms.is_wanted.unwrap_or_else(|| has_sound_shapes(model)) =>
            {
                self.test.note_omission(NO_GOLDEN.into());
                return Ok(None);
            }
            StoredGolden::Sound(golden) => Some(*golden),
            _ => None,
        };
        let mut actual = Golden::of(model).with_data(model, terms.wanted(stored.as_ref()));
        // Broken data that no golden has held so far must not cost a case its shapes.
        if !actual.damage.is_empty() && terms.aspects.0.is_none() && !is_spoilt {
            let held = stored.as_ref().map(Golden::aspects).unwrap_or_default();
            let causes = words::listed(actual.damage.iter(), "and");
            actual = Golden::of(model).with_data(model, held);
            let note =
                format!("The golden leaves out data, since some of it is damaged ({causes}).");
            if actual.damage.is_empty() {
                self.test.note_omission(note);
            }
        }
        if !actual.damage.is_empty() {
            let (causes, name) = (words::listed(actual.damage.iter(), "and"), self.golden_name());
            return Err(format!(
                "no golden is made of a damaged model ({causes}); if the damage is meant, \
                 remove {name} and the keys `golden` and `with`"
            )
            .into());
        }
        let Some(stored) = stored else { return Ok(Some(actual.to_string())) };
        let is_emptied = actual.elements.is_empty() && !stored.elements.is_empty();
        if is_emptied && self.blessing != Blessing::Anything {
            return Err(
                format!("not blessed, since no element has a shape; {NAME_IT_ALONE}").into()
            );
        }
        let is_current = (stored.version, stored.aspects()) == (actual.version, actual.aspects())
            && Diff::between(&stored, &actual, terms.options()).is_empty();
        Ok((!is_current).then(|| actual.to_string()))
    }

    fn report_changes(&mut self, diff: &Diff, accepted: &[Change]) {
        let changed = |change, message| match change {
            Change::Data(_) | Change::Renewed => Problem::new(ProblemKind::ChangedData, message),
            _ => Problem::new(ProblemKind::ChangedGeometry, message),
        };
        for (index, cause) in diff.causes.iter().enumerate() {
            let mut effects = diff.effects_of(index);
            let is_accepted = accepted.contains(&cause.change)
                && effects.all(|effect| accepted.contains(&effect.change));
            match is_accepted {
                true => self.test.accepted.push(say_printably(&cause.message)),
                false => {
                    self.test.problems.push(changed(cause.change, say_printably(&cause.message)))
                }
            }
        }
        for difference in diff.unexplained() {
            let message = say_printably(&difference.message());
            if accepted.contains(&difference.change) {
                self.test.accepted.push(message);
            } else {
                let shape = Some(difference.into());
                self.test.problems.push(Problem { shape, ..changed(difference.change, message) });
            }
        }
    }
}
