//! What a golden holds.
//!
//! A [`Golden`] has profiles, [`GoldenElement`]s whose sections share those profiles, and data. An
//! [`GoldenEntry`] points at any one of these, so that a difference can name its two sides.

use std::borrow::Cow;
use std::sync::Arc;

use glam::DVec3;
use ifclint_geometry::Fingerprint;
use ifclint_geometry::solid::{Box3, Net, Part, Placed, Profile, Role};
use ifclint_model::step::RecordId;
use ifclint_model::words;
use rustc_hash::FxHashSet;

use super::Aspects;
use super::data::{Inventory, Object};

/// How much a golden knows of its model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    /// It has no net solids, and its openings are elements of their own.
    First = 1,
    /// It has no details, and only the first six aspects. Version 2 is the same without data.
    Third = 3,
    #[default]
    Fourth = 4,
}

#[derive(Clone, Debug, Default)]
pub struct Golden {
    pub version: Version,
    /// What was too broken to read. Such a golden equals nothing, and is not worth storing.
    pub damage: Vec<String>,
    /// Each distinct profile once, whether an element uses it or not.
    pub profiles: Vec<Arc<Profile>>,
    pub elements: Vec<GoldenElement>,
    pub data: Inventory,
    /// Of the model that it was made from. The text does not hold it.
    pub project: Option<String>,
}

impl Golden {
    /// The kinds of data that it holds, and is compared on.
    pub fn aspects(&self) -> Aspects {
        self.data.aspects
    }

    /// Tells one project from another, as well as a stored golden can.
    pub fn project_identity(&self) -> Option<&str> {
        let mut objects = self.data.objects.iter().map(|object| &object.nameplate);
        let stated = || Some(&*objects.find(|it| it.entity == "IfcProject")?.global_id);
        let lowest = || self.elements.iter().map(|element| &*element.global_id).min();
        self.project.as_deref().or_else(stated).or_else(lowest)
    }

    pub fn unused_profiles(&self) -> impl Iterator<Item = &Profile> {
        let used =
            self.elements.iter().flat_map(GoldenElement::all_profiles).map(std::ptr::from_ref);
        let used: FxHashSet<_> = used.collect();
        let all = self.profiles.iter().map(|profile| &**profile);
        all.filter(move |&profile| !used.contains(&std::ptr::from_ref(profile)))
    }

    /// Only the shapes of the elements, and of the openings, that have one of some names.
    pub fn only(&self, is_wanted: impl Fn(&str) -> bool) -> Self {
        let all = self.elements.iter().chain(self.distinct_openings());
        let elements = all.filter(|element| is_wanted(&element.name)).cloned().collect();
        Self { version: self.version, elements, ..Self::default() }
    }

    /// An opening of a whole stands under each part that it cuts, and comes once here.
    pub(super) fn distinct_openings(&self) -> impl Iterator<Item = &GoldenElement> {
        let mut seen = FxHashSet::default();
        let openings = self.elements.iter().flat_map(|element| &element.openings);
        openings.filter(move |opening| {
            seen.insert((&opening.global_id, opening.place().to_array().map(f64::to_bits)))
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct GoldenElement {
    pub entity: String,
    /// Empty if it has none.
    pub name: String,
    pub global_id: String,
    /// The product that it was read from. A stored golden does not know it.
    pub record: Option<RecordId>,
    pub parts: Vec<Part>,
    /// How its booleans combine its parts, if it has any. Before version 4, that is not known.
    pub recipe: Option<Box<Fingerprint>>,
    /// Those that are subtracted from it, with their parts alone.
    pub openings: Vec<GoldenElement>,
    /// In version 1, how many openings void it.
    pub unsubtracted: usize,
    /// A lone prism has none, since its part says all.
    pub net: Option<Box<Net>>,
    /// Of the values that define its body, if its net solid could not be evaluated.
    pub definition: Option<Box<Fingerprint>>,
}

impl GoldenElement {
    /// The profile of each section that is not subtracted, so the same one may come more than once.
    pub fn profiles(&self) -> impl Iterator<Item = &Profile> {
        let material = self.parts.iter().filter(|part| part.role != Role::Cut);
        material.flat_map(|part| &part.sections).map(|section| &*section.profile)
    }

    pub(super) fn all_profiles(&self) -> impl Iterator<Item = &Profile> {
        self.sections().map(|section| &*section.profile)
    }

    /// Those of its openings too.
    pub(super) fn all_parts(&self) -> impl Iterator<Item = &Part> {
        self.parts.iter().chain(self.openings.iter().flat_map(|opening| &opening.parts))
    }

    pub(super) fn sections(&self) -> impl Iterator<Item = &Placed> {
        self.all_parts().flat_map(|part| &part.sections)
    }

    pub fn sections_mut(&mut self) -> impl Iterator<Item = &mut Placed> {
        let holes = self.openings.iter_mut().flat_map(|opening| &mut opening.parts);
        self.parts.iter_mut().chain(holes).flat_map(|part| &mut part.sections)
    }

    pub(super) fn is_lone_prism(&self) -> bool {
        self.openings.is_empty() && Part::is_lone_prism(&self.parts)
    }

    /// Its net solid, if that is known.
    pub(super) fn solid(&self) -> Option<Cow<'_, Net>> {
        match &self.net {
            Some(net) => Some(Cow::Borrowed(net)),
            None => self.is_lone_prism().then(|| Net::of_prism(&self.parts[0]).map(Cow::Owned))?,
        }
    }

    /// Its net solid with a mesh, if it has one or its parts give one.
    pub fn meshed_solid(&self, tolerance: f64) -> Option<Cow<'_, Net>> {
        let net = self.solid()?;
        if net.surface.is_some() {
            return Some(net);
        }
        let openings = self.openings.iter().map(|opening| &opening.parts[..]);
        net.remade(&self.parts, openings, tolerance).map(Cow::Owned)
    }

    /// The box of its parts before anything is subtracted, or that of its net solid if a part has
    /// no measures.
    pub fn rough_bounds(&self) -> Option<Box3> {
        let is_measured =
            self.parts.iter().all(|part| part.role == Role::Cut || part.measures.is_some());
        let net = self.net.as_ref().and_then(|net| net.bounds);
        net.filter(|_| !is_measured).or_else(|| Part::rough_bounds_of(&self.parts))
    }

    pub(super) fn place(&self) -> DVec3 {
        self.rough_bounds().map(Box3::centre).unwrap_or_default()
    }
}

/// One side of a difference.
#[derive(Clone, Copy, Debug)]
pub enum GoldenEntry<'g> {
    Element(&'g GoldenElement),
    /// One that no element uses.
    Profile(&'g Profile),
    /// The data of an element, or of something that has no shape.
    Object(&'g Object),
}

impl<'g> GoldenEntry<'g> {
    pub fn entity(self) -> &'g str {
        match self {
            Self::Element(element) => &element.entity,
            Self::Profile(profile) => &profile.entity,
            Self::Object(object) => &object.nameplate.entity,
        }
    }

    pub fn name(self) -> &'g str {
        match self {
            Self::Element(element) => &element.name,
            Self::Profile(profile) => &profile.name,
            Self::Object(object) => &object.nameplate.name,
        }
    }

    pub fn global_id(self) -> Option<&'g str> {
        match self {
            Self::Element(element) => Some(&element.global_id),
            Self::Profile(_) => None,
            Self::Object(object) => Some(&object.nameplate.global_id),
        }
    }

    /// Its name, or its GlobalId if it has none.
    pub(super) fn label(self) -> &'g str {
        Some(self.name()).filter(|name| !name.is_empty()).or(self.global_id()).unwrap_or_default()
    }

    /// By class and then by label, in whatever language they are shown.
    pub(super) fn sort_key(self) -> String {
        match self {
            Self::Profile(profile) if profile.name.is_empty() => {
                format!("unnamed {}", profile.entity)
            }
            Self::Profile(profile) => format!("profile {}", profile.name),
            _ => format!("{} {}", words::noun(self.entity()), self.label()),
        }
    }

    pub fn element(self) -> Option<&'g GoldenElement> {
        match self {
            Self::Element(element) => Some(element),
            Self::Profile(_) | Self::Object(_) => None,
        }
    }

    pub(super) fn profile_entities(self) -> Vec<&'g str> {
        let mut entities: Vec<_> = match self {
            Self::Element(element) => element.profiles().map(|it| &*it.entity).collect(),
            Self::Profile(profile) => vec![&profile.entity],
            Self::Object(_) => Vec::new(),
        };
        entities.sort_unstable();
        entities.dedup();
        entities
    }
}
