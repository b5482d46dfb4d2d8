//! The kinds of data that a golden can hold besides shapes.

use std::fmt;
use std::ops::{BitAnd, BitOr, Sub};
use std::str::FromStr;

use ifclint_model::words;
use serde::{Deserialize, Deserializer, de};
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Aspect {
    /// With quantities, the type, and plain attributes such as `Description`.
    Properties,
    Materials,
    Classifications,
    Structure,
    Georeferencing,
    Colours,
    /// With textures, and all of a style but its colour.
    Styles,
    PresentationLayers,
    Placements,
    Axes,
    Footprints,
    Annotations,
    /// Those that no other aspect takes, how a body is declared, and the contexts.
    Representations,
    TypeShapes,
    Grids,
    Alignments,
    /// With ports.
    Connections,
    SpaceBoundaries,
    /// Structural members, supports, loads and results.
    Analysis,
    Tasks,
    /// Whatever is left.
    Other,
}

impl Aspect {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether representations go by it.
    pub(super) fn holds_drawings(self) -> bool {
        (Self::Axes..=Self::Alignments).contains(&self) || self == Self::Analysis
    }
}

/// A set of aspects; by default none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Aspects(u32);

impl Aspects {
    pub const ALL: Self = Self::up_to(Aspect::Other);
    pub const NONE: Self = Self(0);

    /// The first ones, to `last`.
    pub(super) const fn up_to(last: Aspect) -> Self {
        Self((2 << last as u32) - 1)
    }

    /// The words that [`FromStr`] knows.
    pub fn names() -> impl Iterator<Item = &'static str> {
        ["all", "none"].into_iter().chain(Self::ALL.iter().map(Aspect::name))
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn contains(self, aspect: Aspect) -> bool {
        self.0 & Self::from(aspect).0 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Aspect> {
        Aspect::ALL.iter().copied().filter(move |&aspect| self.contains(aspect))
    }

    pub fn to_names(self) -> Vec<&'static str> {
        self.iter().map(Aspect::name).collect()
    }
}

impl From<Aspect> for Aspects {
    fn from(aspect: Aspect) -> Self {
        Self(1 << aspect as u8)
    }
}

impl BitOr for Aspects {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Aspects {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Aspects {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl<T: Into<Self>> FromIterator<T> for Aspects {
    fn from_iter<I: IntoIterator<Item = T>>(members: I) -> Self {
        members.into_iter().map(T::into).fold(Self::default(), Self::bitor)
    }
}

/// `all`, `none`, or the name of one aspect.
impl FromStr for Aspects {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        let named = Self::ALL.iter().filter(|aspect| word == "all" || word == aspect.name());
        Some(Self::from_iter(named)).filter(|found| !found.is_empty() || word == "none").ok_or_else(
            || {
                let known = Vec::from_iter(Self::names()).join(", ");
                format!("{} is no aspect; expected one of {known}", words::quoted(word))
            },
        )
    }
}

/// From a list of names, such as `[properties, colours]` or `[all]`.
impl<'de> Deserialize<'de> for Aspects {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let names = Vec::<String>::deserialize(deserializer)?;
        names.iter().map(|name| name.parse::<Self>().map_err(de::Error::custom)).collect()
    }
}

/// `properties, materials and colours`
impl fmt::Display for Aspects {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&words::listed(self.to_names().into_iter(), "and"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_names_is_a_set() {
        let read = |text| serde_json::from_str::<Aspects>(text).map_err(|error| error.to_string());
        assert_eq!(
            read(r#"["colours", "materials"]"#).unwrap().to_string(),
            "materials and colours"
        );
        assert_eq!(read(r#"["all", "colours"]"#), Ok(Aspects::ALL));
        assert_eq!(Vec::from_iter(Aspects::ALL.iter()), Aspect::ALL);
        assert_eq!(read(r#"["none"]"#), Ok(Aspects::NONE));
        assert!(read(r#"["color"]"#).unwrap_err().starts_with("\"color\" is no aspect"));
    }
}
