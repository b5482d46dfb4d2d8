//! What differs between two goldens.

use std::fmt;

use rayon::prelude::*;

use super::compare::{self, Verdict};
use super::pairing::Pairing;
use super::{Element, Golden, matching, wording, write};
use crate::geometry::Outline;
use crate::geometry::solid::Profile;
use crate::words;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// In metres. Anything below [`Options::MIN_TOLERANCE`] counts as that.
    pub tolerance: f64,
    pub matching: Matching,
}

impl Options {
    pub const DEFAULT_TOLERANCE: f64 = 1e-5;
    /// Ten times what a golden rounds lengths to.
    pub const MIN_TOLERANCE: f64 = 1e-6;
}

impl Default for Options {
    fn default() -> Self {
        Self { tolerance: Self::DEFAULT_TOLERANCE, matching: Matching::Identity }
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

/// From the mildest to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    /// The same shape in the same place, under another name or class.
    Renamed,
    /// The same shape in the same place, written another way.
    Rewritten,
    Moved,
    Reshaped,
    Added,
    Removed,
    /// One side could not be read in full, so the comparison is not to be trusted.
    Damaged,
}

impl Change {
    pub fn name(self) -> &'static str {
        match self {
            Self::Renamed => "renamed",
            Self::Rewritten => "rewritten",
            Self::Moved => "moved",
            Self::Reshaped => "reshaped",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Damaged => "damaged",
        }
    }

    pub fn keeps_shape(self) -> bool {
        self <= Self::Rewritten
    }
}

/// One side of a difference.
#[derive(Clone, Copy, Debug)]
pub enum Entry<'g> {
    Element(&'g Element),
    /// One that no element uses.
    Profile(&'g Profile),
}

impl<'g> Entry<'g> {
    pub fn entity(self) -> &'g str {
        match self {
            Self::Element(element) => &element.entity,
            Self::Profile(profile) => &profile.entity,
        }
    }

    pub fn name(self) -> &'g str {
        match self {
            Self::Element(element) => &element.name,
            Self::Profile(profile) => &profile.name,
        }
    }

    pub fn element(self) -> Option<&'g Element> {
        match self {
            Self::Element(element) => Some(element),
            Self::Profile(_) => None,
        }
    }

    fn profile_entities(self) -> Vec<&'g str> {
        let mut entities: Vec<_> = match self {
            Self::Element(element) => element.profiles().map(|it| &*it.entity).collect(),
            Self::Profile(profile) => vec![&profile.entity],
        };
        entities.sort_unstable();
        entities.dedup();
        entities
    }
}

#[derive(Clone, Debug)]
pub struct Difference<'g> {
    pub change: Change,
    /// Neither side is given for damage.
    pub old: Option<Entry<'g>>,
    pub new: Option<Entry<'g>>,
    /// `column C-12`. Safe to print.
    pub subject: String,
    /// `corner radius 20 -> 25 mm`, and so on. Safe to print.
    pub details: Vec<String>,
}

impl<'g> Difference<'g> {
    fn new(change: Change, sides: [Option<Entry<'g>>; 2], details: Vec<String>) -> Self {
        let [old, new] = sides;
        let subject = old.or(new).map(wording::subject).unwrap_or_default();
        let details = details.iter().map(|it| words::printable(it).into_owned()).collect();
        Self { change, old, new, subject, details }
    }

    /// Whether both sides use the same kinds of profile. A rewritten element that does not has the
    /// right shape, but has lost its parameters.
    pub fn keeps_profile_entities(&self) -> bool {
        self.old.map(Entry::profile_entities) == self.new.map(Entry::profile_entities)
    }

    /// The old and the new outline to lay over each other, in metres: of the section that differs
    /// most, or where there is none, of the box as seen from above.
    pub fn outlines(&self) -> [Option<Outline>; 2] {
        super::overlay::outlines(self.old, self.new)
    }

    /// The hunks of a unified diff between the golden texts of the two sides.
    pub fn unified(&self) -> String {
        let [old, new] = [self.old, self.new].map(|it| it.map(write::entry).unwrap_or_default());
        // Patience stays fast on long outlines that share few lines.
        let mut differ = similar::TextDiff::configure();
        differ
            .algorithm(similar::Algorithm::Patience)
            .diff_lines(&old, &new)
            .unified_diff()
            .to_string()
    }
}

/// `column C-12: corner radius 20 -> 25 mm`
impl fmt::Display for Difference<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lead = match self.change {
            Change::Rewritten => "same shape, written another way: ",
            _ => "",
        };
        write!(formatter, "{}: {lead}{}", self.subject, self.details.join("; "))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Diff<'g> {
    /// The gravest first, then by subject. Empty if the two are the same.
    pub differences: Vec<Difference<'g>>,
    /// How many elements were found on both sides.
    pub matched: usize,
    /// How many of those have another GlobalId, which is no difference.
    pub renewed: usize,
}

impl<'g> Diff<'g> {
    pub fn between(old: &'g Golden, new: &'g Golden, options: Options) -> Self {
        let options =
            Options { tolerance: options.tolerance.max(Options::MIN_TOLERANCE), ..options };
        let tolerance = options.tolerance;
        let elements = matching::elements(old, new, options);
        let mut differences =
            judged(&elements, Entry::Element, |a, b| compare::elements(a, b, tolerance));
        if options.matching == Matching::Identity {
            let profiles = matching::profiles(old, new, tolerance);
            differences.extend(judged(&profiles, Entry::Profile, |a, b| {
                compare::profiles(a, b, tolerance)
            }));
        }
        differences
            .extend(damage(old, "the old model").into_iter().chain(damage(new, "the new model")));
        differences.sort_by(|a, b| b.change.cmp(&a.change).then_with(|| a.subject.cmp(&b.subject)));
        let renewed = elements.pairs.iter().filter(|(old, new)| old.global_id != new.global_id);
        Self { differences, matched: elements.pairs.len(), renewed: renewed.count() }
    }

    pub fn is_empty(&self) -> bool {
        self.differences.is_empty()
    }
}

fn damage<'g>(golden: &Golden, side: &str) -> Option<Difference<'g>> {
    let causes = words::listed(golden.damage.iter(), "and");
    let details = vec![format!("damaged, so shapes may be missing or wrong ({causes})")];
    let difference = Difference::new(Change::Damaged, [None, None], details);
    (!golden.damage.is_empty()).then(|| Difference { subject: side.into(), ..difference })
}

fn judged<'g, T: Sync>(
    pairing: &Pairing<'g, T>,
    entry: fn(&'g T) -> Entry<'g>,
    compare: impl Fn(&T, &T) -> Verdict + Sync,
) -> Vec<Difference<'g>> {
    let lone = |change: Change, item, sides: fn(_) -> _| {
        let details = vec![format!("{}{}", change.name(), wording::whereabouts(entry(item)))];
        Difference::new(change, sides(Some(entry(item))), details)
    };
    let removed = pairing.old.iter().map(|&it| lone(Change::Removed, it, |it| [it, None]));
    let added = pairing.new.iter().map(|&it| lone(Change::Added, it, |it| [None, it]));
    let mut differences: Vec<_> = removed.chain(added).collect();
    differences.par_extend(pairing.pairs.par_iter().filter_map(|&(old, new)| {
        let (change, details) = compare(old, new)?;
        Some(Difference::new(change, [old, new].map(|it| Some(entry(it))), details))
    }));
    differences
}
