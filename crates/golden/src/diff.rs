//! What differs between two goldens.
//!
//! [`Diff::between`] pairs the elements and the unused profiles, judges each pair, looks for common
//! causes, and then adds damage and the differences in data. A [`Diff`] borrows from both goldens.

use std::cmp::Reverse;

use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::causes::{self, ChangedPair, CommonCause};
use super::change::Changed;
use super::pairing::Pairing;
use super::{
    Aspects, Change, Difference, Golden, GoldenEntry, Version, compare, data, groups, judge,
    matching, wording,
};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// In metres. Anything below [`Options::MIN_TOLERANCE`] counts as that.
    pub tolerance: f64,
    pub matching: Matching,
    /// A renewed GlobalId is a difference.
    pub demands_stable_ids: bool,
    /// Data and objects without a shape that only the new side has are no difference.
    pub allows_more_data: bool,
}

impl Options {
    pub const DEFAULT_TOLERANCE: f64 = 1e-5;
    /// Ten times what a golden rounds lengths to.
    pub const MIN_TOLERANCE: f64 = 1e-6;

    pub fn valid_tolerance(metres: f64) -> Result<f64, String> {
        let least = Self::MIN_TOLERANCE;
        let valid = Some(metres).filter(|metres| metres.is_finite() && *metres >= least);
        valid.ok_or_else(|| format!("expected a number of metres, at least {least}"))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            tolerance: Self::DEFAULT_TOLERANCE,
            matching: Matching::Identity,
            demands_stable_ids: false,
            allows_more_data: false,
        }
    }
}

/// How an element is found again in the other model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    /// By GlobalId, and where that was renewed by class, name and place.
    Identity,
    /// By name alone, for models made independently. Profiles that no element uses are left out.
    Name,
}

#[derive(Clone, Debug, Default)]
pub struct Diff<'g> {
    /// The gravest first, then by class and name. Empty if the two are the same.
    pub differences: Vec<Difference<'g>>,
    /// What several of them have in common.
    pub causes: Vec<CommonCause>,
    /// How many elements were found on both sides.
    pub matched: usize,
    /// How many of those have another GlobalId.
    pub renewed: usize,
    /// The old and the new side of each element or object that has another GlobalId.
    pub renewals: Vec<[GoldenEntry<'g>; 2]>,
    /// That of the older side.
    pub version: Version,
    /// The kinds of data that were compared.
    pub aspects: Aspects,
    /// How many objects, with a shape or without, had their data compared.
    pub objects: usize,
}

impl<'g> Diff<'g> {
    pub fn between(old: &'g Golden, new: &'g Golden, options: Options) -> Self {
        let options =
            Options { tolerance: options.tolerance.max(Options::MIN_TOLERANCE), ..options };
        let tolerance = options.tolerance;
        let elements = matching::elements(old, new, options);
        let mut changed_pairs: Vec<_> =
            judged(&elements, GoldenEntry::Element, |a, b| judge::elements(a, b, tolerance));
        let mut differences = lone(&elements, GoldenEntry::Element);
        let mut causes = Vec::new();
        if options.matching == Matching::Identity {
            let profiles = matching::profiles(old, new, tolerance);
            changed_pairs.extend(judged(&profiles, GoldenEntry::Profile, |a, b| {
                compare::profiles(a, b, tolerance)
            }));
            differences.extend(lone(&profiles, GoldenEntry::Profile));
            causes = causes::find(&mut changed_pairs, elements.pairs.len(), tolerance);
        }
        differences.extend(changed_pairs.into_iter().map(
            |ChangedPair { sides, changed, cause }| Difference {
                cause,
                ..Difference::new(changed.change, sides.map(Some), changed.details)
            },
        ));
        if let Some(&CommonCause { scale, .. }) = causes.first().filter(|cause| cause.scale != 1.0)
        {
            excuse_scaled_profiles(&mut differences, [old, new], scale, tolerance);
        }
        differences.extend(damage(message!("the new model"), new, old));
        differences.extend(damage(message!("the old model"), old, new));
        let renewed = elements.pairs.iter().filter(|(old, new)| old.global_id != new.global_id);
        let renewals =
            Vec::from_iter(renewed.map(|&(old, new)| [old, new].map(GoldenEntry::Element)));
        let mut diff = Self {
            differences,
            causes,
            matched: elements.pairs.len(),
            renewed: renewals.len(),
            renewals,
            version: old.version.min(new.version),
            ..Self::default()
        };
        data::add_differences(&mut diff, [old, new], &elements.pairs, options);
        if options.demands_stable_ids {
            diff.add_renewals();
        }
        diff.differences.sort_by_cached_key(|it| {
            (Reverse(it.change), it.old.or(it.new).map(GoldenEntry::sort_key))
        });
        diff
    }

    fn add_renewals(&mut self) {
        let shared = self.renewal().filter(|_| self.renewals.len() > 1);
        let cause = shared.is_some().then_some(self.causes.len());
        self.causes.extend(shared.map(|message| CommonCause::new(Change::Renewed, message)));
        self.differences.extend(self.renewals.iter().map(|&sides| {
            let [old, new] = sides.map(|side| Value::clipped(side.global_id().unwrap_or_default()));
            let details = vec![message!("GlobalId {old} -> {new}", old, new)];
            Difference { cause, ..Difference::new(Change::Renewed, sides.map(Some), details) }
        }));
    }

    /// `new GlobalIds for 3 walls (Back, Front, Gable)`
    fn renewal(&self) -> Option<Message> {
        let entries = Vec::from_iter(self.renewals.iter().map(|&[old, _]| old));
        let (count, things, names) =
            (entries.len(), groups::counted(&entries), groups::names(&entries));
        (count > 0).then(|| {
            message!(
                "{count:a new GlobalId|new GlobalIds} for {things} ({names})",
                count,
                things,
                names
            )
        })
    }

    /// What is to be said of renewed GlobalIds where they are no difference.
    pub fn note_on_renewals(&self) -> Option<Message> {
        self.renewal()
            .filter(|_| self.differences.last().is_none_or(|it| it.change != Change::Renewed))
    }

    /// The kinds of data that were not compared.
    pub fn left_out(&self) -> Aspects {
        Aspects::ALL - self.aspects
    }

    /// A sentence on all that was not compared, if anything was not.
    pub fn omissions(&self) -> Option<Message> {
        let names = |aspects: Aspects| Value::joined(aspects.to_names(), Joint::And);
        let (compared, left_out) = (names(self.aspects), names(self.left_out()));
        let is_mostly_left_out = self.left_out().iter().count() > self.aspects.iter().count();
        Some(match self.version {
            Version::First => message!(
                "Net solids and data were not compared, since a golden of version 1 has none."
            ),
            Version::Third if self.aspects.is_empty() => {
                message!("Only shapes were compared, with a golden from an earlier release.")
            }
            Version::Third => message!(
                "Not compared, since the golden is from an earlier release: {left_out}, and the details of the rest.",
                left_out
            ),
            _ if self.left_out().is_empty() => return None,
            _ if self.aspects.is_empty() => message!("Only shapes were compared, and no data."),
            _ if is_mostly_left_out => {
                message!("Of the data, all but {compared} was left out.", compared)
            }
            _ => message!("Not compared: {left_out}.", left_out),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.differences.is_empty()
    }

    /// Whether every difference is of a kind that is accepted.
    pub fn passes(&self, accepted: &[Change]) -> bool {
        self.differences.iter().all(|difference| accepted.contains(&difference.change))
    }

    /// The differences that no cause accounts for.
    pub fn unexplained(&self) -> impl Iterator<Item = &Difference<'g>> {
        self.differences.iter().filter(|difference| difference.cause.is_none())
    }

    /// The differences that the cause at this index explains.
    pub fn effects_of(&self, cause: usize) -> impl Iterator<Item = &Difference<'g>> {
        self.differences.iter().filter(move |difference| difference.cause == Some(cause))
    }
}

/// What some damage means for a golden with the given aspects.
pub fn harm(damage: &[String], aspects: Aspects) -> Message {
    let causes = Value::all_of(damage);
    match aspects.is_empty() {
        true => message!("damaged, so shapes may be missing or wrong ({causes})", causes),
        false => message!("damaged, so shapes or data may be missing or wrong ({causes})", causes),
    }
}

/// Why one side cannot be trusted. Two goldens with different aspects must not pass for the same.
fn damage<'g>(
    subject: Message,
    own: &Golden,
    other: &Golden,
) -> impl Iterator<Item = Difference<'g>> {
    let harm = (!own.damage.is_empty()).then(|| harm(&own.damage, own.aspects()));
    let lacking = Some(other.aspects() - own.aspects()).filter(|it| !it.is_empty());
    let lack = lacking.map(|lacking| {
        let aspects = Value::all_of(lacking.to_names());
        message!("its golden lacks {aspects}, so no data was compared", aspects)
    });
    harm.into_iter().chain(lack).map(move |detail| Difference {
        subject: subject.clone(),
        ..Difference::new(Change::Damaged, [None, None], vec![detail])
    })
}

/// Unused profiles are paired by their size, which a slip of units spoils. So each is put down to
/// the first cause if the other side has it at all, scaled.
fn excuse_scaled_profiles(
    differences: &mut [Difference],
    [old, new]: [&Golden; 2],
    scale: f64,
    tolerance: f64,
) {
    let lacking = [(old, new, scale), (new, old, scale.recip())].into_iter().flat_map(
        |(own, other, scale)| matching::lacking(own, other, scale, tolerance * scale.max(1.0)),
    );
    let lacking: FxHashSet<_> = lacking.map(std::ptr::from_ref).collect();
    let is_scaled = |side: GoldenEntry| match side {
        GoldenEntry::Profile(profile) => !lacking.contains(&std::ptr::from_ref(profile)),
        _ => false,
    };
    for difference in differences {
        if [difference.old, difference.new].into_iter().flatten().all(is_scaled) {
            difference.cause = Some(0);
        }
    }
}

/// What is on one side only.
fn lone<'g, T>(
    pairing: &Pairing<'g, T>,
    entry: fn(&'g T) -> GoldenEntry<'g>,
) -> Vec<Difference<'g>> {
    let place = |item| entry(item).element().map(|element| wording::vector(element.place()));
    let removed = pairing.old.iter().map(|&item| {
        let detail =
            place(item).map_or(message!("removed"), |place| message!("removed at {place}", place));
        Difference::new(Change::Removed, [Some(entry(item)), None], vec![detail])
    });
    let added = pairing.new.iter().map(|&item| {
        let detail =
            place(item).map_or(message!("added"), |place| message!("added at {place}", place));
        Difference::new(Change::Added, [None, Some(entry(item))], vec![detail])
    });
    removed.chain(added).collect()
}

fn judged<'g, T: Sync>(
    pairing: &Pairing<'g, T>,
    entry: fn(&'g T) -> GoldenEntry<'g>,
    compare: impl Fn(&T, &T) -> Option<Changed> + Sync,
) -> Vec<ChangedPair<'g>> {
    let changed_pairs = pairing.pairs.par_iter().filter_map(|&(old, new)| {
        Some(ChangedPair { sides: [old, new].map(entry), changed: compare(old, new)?, cause: None })
    });
    changed_pairs.collect()
}
