//! What differs between two goldens.

use std::fmt;

use rayon::prelude::*;

use super::pairing::Pairing;
use super::{Element, Golden, compare, wording, write};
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
        let elements = pair_elements(old, new, options);
        let mut differences = unpaired(&elements, Entry::Element);
        differences.par_extend(elements.pairs.par_iter().filter_map(|&(old, new)| {
            let (change, details) = compare::elements(old, new, options.tolerance)?;
            Some(Difference::new(change, [old, new].map(|it| Some(Entry::Element(it))), details))
        }));
        if options.matching == Matching::Identity {
            differences.extend(unused_profiles(old, new, options.tolerance));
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

fn unpaired<'g, T>(pairing: &Pairing<'g, T>, entry: fn(&'g T) -> Entry<'g>) -> Vec<Difference<'g>> {
    let lone = |change: Change, item, sides: fn(_) -> _| {
        let details = vec![format!("{}{}", change.name(), wording::whereabouts(entry(item)))];
        Difference::new(change, sides(Some(entry(item))), details)
    };
    let removed = pairing.old.iter().map(|&it| lone(Change::Removed, it, |it| [it, None]));
    removed.chain(pairing.new.iter().map(|&it| lone(Change::Added, it, |it| [None, it]))).collect()
}

fn pair_elements<'g>(old: &'g Golden, new: &'g Golden, options: Options) -> Pairing<'g, Element> {
    let tolerance = options.tolerance;
    let same_shape = |group: &mut Pairing<Element>, allowed: Option<Change>| {
        let is_alike =
            |old: &_, new: &_| compare::elements(old, new, tolerance).map(|it| it.0) <= allowed;
        group.alike(|it| compare::rank(it.place()), compare::reach(tolerance), is_alike);
    };
    let by_place = |group: &mut Pairing<Element>, reach| {
        same_shape(group, None);
        same_shape(group, Some(Change::Rewritten));
        group.nearest(Element::place, reach);
    };
    let at_any_distance = |group: &mut Pairing<Element>| {
        group.only_ones();
        by_place(group, f64::INFINITY);
    };
    let mut pairing = Pairing::new(&old.elements, &new.elements);
    if options.matching == Matching::Name {
        pairing.within(|it| &it.name, at_any_distance);
        return pairing;
    }
    pairing.within(|it| &it.global_id, at_any_distance);
    // Where most ids last, a new one far from any old element really is a new element.
    let ids_last = pairing.pairs.len() > pairing.old.len().min(pairing.new.len());
    pairing.within(
        |it| (&it.entity, &it.name),
        |group| if ids_last { by_place(group, NEARBY) } else { at_any_distance(group) },
    );
    same_shape(&mut pairing, Some(Change::Rewritten));
    pairing
}

/// Within this many metres, an element of the same class and name is the same one.
const NEARBY: f64 = 0.5;

fn unused_profiles<'g>(old: &'g Golden, new: &'g Golden, tolerance: f64) -> Vec<Difference<'g>> {
    let key = |it: &'g Profile| (&it.entity, &it.name);
    let alike = |group: &mut Pairing<Profile>, allowed: Option<Change>| {
        let is_alike =
            |old: &_, new: &_| compare::profiles(old, new, tolerance).map(|it| it.0) <= allowed;
        group.alike(
            |it| compare::rank(compare::profile_place(it)),
            compare::reach(tolerance),
            is_alike,
        );
    };
    // A profile that only gained or lost its last user, or a twin, has not changed.
    let lacking = |own: &'g Golden, other: &'g Golden| {
        let mut pairing =
            Pairing::new(own.unused_profiles(), other.profiles.iter().map(|it| &**it));
        loop {
            pairing.within(key, |group| alike(group, None));
            if pairing.pairs.is_empty() || pairing.old.is_empty() {
                return pairing.old;
            }
            pairing.new = pairing.pairs.drain(..).map(|(_, other)| other).collect();
        }
    };
    let mut pairing = Pairing::new(lacking(old, new), lacking(new, old));
    let nearest = |group: &mut Pairing<Profile>| {
        alike(group, Some(Change::Rewritten));
        group.nearest(compare::profile_place, f64::INFINITY);
    };
    pairing.within(key, nearest);
    pairing.within(|it| &it.name, nearest);
    alike(&mut pairing, Some(Change::Rewritten));

    let mut differences = unpaired(&pairing, Entry::Profile);
    differences.extend(pairing.pairs.iter().filter_map(|&(old, new)| {
        let (change, details) = compare::profiles(old, new, tolerance)?;
        Some(Difference::new(change, [old, new].map(|it| Some(Entry::Profile(it))), details))
    }));
    differences
}
