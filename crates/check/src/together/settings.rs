//! What counts as a clash: the key `clashes` of `ifclint.yaml`.

use ifclint_geometry::clash::Demand;
use ifclint_model::message::Value;
use ifclint_model::schema::{Declaration, Release};
use ifclint_model::{Instance, Message, message, words};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::FilePattern;

const USUAL_TOLERANCE: Length = Length(0.01);
/// In metres. With more, every element would have to be measured against most others.
const MAX_LENGTH: f64 = 10.0;

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct ClashSettings {
    /// How deep two elements may overlap, such as `25 mm`. By default 10 mm.
    tolerance: Option<Length>,
    /// Whether the elements of one model are tested against each other too.
    #[serde(default, alias = "within_models")]
    pub(super) within_models: bool,
    /// Pairs of classes or files that are treated otherwise. The last that fits wins.
    #[serde(default)]
    pairs: Vec<Pair>,
}

/// A number with its unit: `mm`, `cm`, `m`, `in` or `ft`.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
struct Length(f64);

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(try_from = "WrittenPair")]
#[schemars(with = "WrittenPair")]
struct Pair(WrittenPair);

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct WrittenPair {
    /// Two sides. Each is a class, the name or glob of a file, or both, as in `IfcBeam in steel*`.
    between: [Side; 2],
    /// Whether they are left out.
    #[serde(default)]
    ignore: bool,
    /// How deep they may overlap.
    tolerance: Option<Length>,
    /// How far they must keep apart.
    clearance: Option<Length>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
struct Side {
    text: String,
    class: Option<String>,
    file: Option<FilePattern>,
}

/// For each pair of the settings, whether an element is on its first side and on its second.
pub(super) type Sides = Box<[[bool; 2]]>;

impl ClashSettings {
    /// The default, and furniture must keep 1 m from furniture, so that an example can show a gap.
    pub(crate) fn for_examples() -> Self {
        let class =
            || Side { text: String::new(), class: Some("IfcFurnishingElement".into()), file: None };
        let (between, clearance) = ([class(), class()], Some(Length(1.0)));
        let pair = WrittenPair { between, ignore: false, tolerance: None, clearance };
        Self { pairs: vec![Pair(pair)], ..Self::default() }
    }

    pub(super) fn sides_of(&self, element: Instance, fitting_files: &Sides) -> Sides {
        let pairs = self.pairs.iter().zip(fitting_files);
        let sides = pairs.map(|(Pair(pair), files)| {
            [0, 1].map(|side| files[side] && pair.between[side].has_class_of(element))
        });
        sides.collect()
    }

    pub(super) fn sides_of_file(&self, file: &str) -> Sides {
        let has_file = |side: &Side| side.file.as_ref().is_none_or(|it| it.matches(file));
        self.pairs.iter().map(|Pair(pair)| pair.between.each_ref().map(has_file)).collect()
    }

    /// Nothing for two that are left out.
    pub(super) fn demand(&self, one: &Sides, other: &Sides) -> Option<Demand> {
        let mut pairs = self.pairs.iter().zip(one.iter().zip(other));
        let fitting = pairs.rfind(|(_, (a, b))| a[0] && b[1] || a[1] && b[0]).map(|(it, _)| &it.0);
        if fitting.is_some_and(|pair| pair.ignore) {
            return None;
        }
        let Length(tolerance) = fitting.and_then(|it| it.tolerance).unwrap_or(self.tolerance());
        let clearance = fitting.and_then(|it| it.clearance).map_or(0.0, |Length(it)| it);
        Some(Demand { tolerance, clearance })
    }

    /// The same for the same settings, in any release. Nothing for the default.
    pub(super) fn key(&self) -> Option<String> {
        let length =
            |it: Option<Length>| it.map(|Length(metres)| metres.to_string()).unwrap_or_default();
        let pairs = self.pairs.iter().map(
            |Pair(WrittenPair { between: [one, other], ignore, tolerance, clearance })| {
                format!(
                    "|{}|{}|{ignore}|{}|{}",
                    one.text,
                    other.text,
                    length(*tolerance),
                    length(*clearance)
                )
            },
        );
        let is_default = self.tolerance.is_none() && !self.within_models && self.pairs.is_empty();
        (!is_default).then(|| {
            format!("{}|{}{}", length(self.tolerance), self.within_models, String::from_iter(pairs))
        })
    }

    fn tolerance(&self) -> Length {
        self.tolerance.unwrap_or(USUAL_TOLERANCE)
    }

    /// The widest clearance.
    pub(super) fn reach(&self) -> f64 {
        let clearances = self.pairs.iter().filter_map(|Pair(pair)| pair.clearance);
        clearances.map(|Length(it)| it).fold(0.0, f64::max)
    }

    /// `all` has the sides of every element.
    pub(super) fn terms(&self, all: &[Sides]) -> Vec<Message> {
        let tolerance = self.tolerance().shown();
        let general = match self.within_models {
            true => message!(
                "A clash is an overlap of more than {tolerance}, also within one model.",
                tolerance
            ),
            false => message!(
                "A clash is an overlap of more than {tolerance} between two models.",
                tolerance
            ),
        };
        let pairs = self.pairs.iter().enumerate().flat_map(|(place, Pair(pair))| {
            let is_idle = move |&side: &usize| !all.iter().any(|sides| sides[place][side]);
            let idle = (0..2).filter(is_idle).map(|side| {
                message!("No element fits {side}.", side = Value::quoted(&pair.between[side].text))
            });
            pair.terms().chain(idle)
        });
        [general].into_iter().chain(pairs).collect()
    }
}

impl WrittenPair {
    fn terms(&self) -> impl Iterator<Item = Message> + use<> {
        let [one, other] = &self.between.each_ref().map(|side| Value::quoted(&side.text));
        let terms = [
            self.ignore.then(|| message!("Left out: {one} against {other}.", one, other)),
            self.tolerance.map(Length::shown).map(|depth| {
                message!("{one} and {other} may overlap by {depth}.", one, other, depth)
            }),
            self.clearance.map(Length::shown).map(|distance| {
                message!("{one} and {other} must keep {distance} apart.", one, other, distance)
            }),
        ];
        terms.into_iter().flatten()
    }
}

impl TryFrom<WrittenPair> for Pair {
    type Error = &'static str;

    fn try_from(pair: WrittenPair) -> Result<Self, Self::Error> {
        match (pair.ignore, pair.tolerance.or(pair.clearance)) {
            (true, Some(_)) => Err("a pair that is ignored has no `tolerance` and no `clearance`"),
            (false, None) => Err("give the pair `ignore: true`, a `tolerance` or a `clearance`"),
            _ => Ok(Self(pair)),
        }
    }
}

impl Length {
    fn shown(self) -> Message {
        message!("{number} mm", number = self.0 * 1e3)
    }
}

impl TryFrom<String> for Length {
    type Error = String;

    /// A bare number is refused, since people mean metres by it as often as millimetres.
    fn try_from(text: String) -> Result<Self, String> {
        let number = text.trim().trim_end_matches(char::is_alphabetic);
        let unit = text.trim()[number.len()..].to_lowercase();
        let number = number.trim().parse::<f64>().ok();
        let metres = match &*unit {
            "mm" => Some(1e-3),
            "cm" => Some(1e-2),
            "m" => Some(1.0),
            "in" => Some(0.0254),
            "ft" => Some(0.3048),
            _ => number.filter(|&it| it == 0.0 && unit.is_empty()),
        };
        let text = words::clip(&text);
        match number.zip(metres).map(|(number, metres)| number * metres) {
            Some(length @ 0.0..=MAX_LENGTH) => Ok(Self(length)),
            Some(_) => Err(format!("`{text}` is not between 0 and {MAX_LENGTH} m")),
            None => Err(format!("`{text}` is no length: write it with a unit, as in `12.5 mm`")),
        }
    }
}

impl Side {
    /// IFC2X3 has no class for a duct, but one for its type.
    fn has_class_of(&self, element: Instance) -> bool {
        let Some(class) = &self.class else { return true };
        let schema = element.model().schema();
        match schema.find_renamed(class) {
            Some(Declaration::Entity(id)) => schema.entity(id).includes(element.entity_id()),
            _ => element.data().type_object().is_some_and(|it| it.is(&format!("{class}Type"))),
        }
    }
}

impl TryFrom<String> for Side {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let is_class = |word: &str| {
            word.to_ascii_lowercase().starts_with("ifc") && word.chars().all(char::is_alphanumeric)
        };
        let (class, file) = match (text.trim(), text.trim().split_once(" in ")) {
            ("", _) => return Err("name a class or a file".into()),
            (_, Some((class, file))) if is_class(class.trim()) => (Some(class.trim()), Some(file)),
            (class, _) if is_class(class) => (Some(class), None),
            (file, _) => (None, Some(file)),
        };
        let class = class.map(element_class).transpose()?;
        Ok(Self { class, file: file.map(FilePattern::new), text })
    }
}

/// As the schemas spell it.
fn element_class(name: &str) -> Result<String, String> {
    let schemas = Release::ALL.map(Release::schema);
    let families = schemas.iter().flat_map(|schema| {
        let element = schema.find_entity("IfcElement");
        element.into_iter().flat_map(|it| &schema.entities()[it.family()])
    });
    let classes = families.map(|entity| entity.name);
    let found = classes.clone().find(|class| class.eq_ignore_ascii_case(name));
    found.map(Into::into).ok_or_else(|| match words::nearest(name, classes) {
        Some(nearest) => format!("`{name}` is no class of elements: did you mean `{nearest}`?"),
        None => format!("`{}` is no class of elements", words::clip(name)),
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("25 mm", Some(0.025))]
    #[case(" 5CM ", Some(0.05))]
    #[case("1 in", Some(0.0254))]
    #[case("0", Some(0.0))]
    #[case("25", None)]
    #[case("2,5 cm", None)]
    #[case("-1 mm", None)]
    #[case("NaN m", None)]
    #[case("11 m", None)]
    fn a_length_needs_its_unit(#[case] text: &str, #[case] metres: Option<f64>) {
        assert_eq!(Length::try_from(text.to_owned()).ok().map(|it| it.0), metres);
    }

    #[rstest]
    #[case("ifcwall", Some("IfcWall"), None)]
    #[case("ifc-steel*", None, Some("ifc-steel*"))]
    #[case("IfcBeam in steel in hall.ifc", Some("IfcBeam"), Some("steel in hall.ifc"))]
    #[case("built in 1990.ifc", None, Some("built in 1990.ifc"))]
    fn a_side_is_a_class_or_a_file_or_both(
        #[case] text: &str,
        #[case] class: Option<&str>,
        #[case] file: Option<&str>,
    ) {
        let side = Side::try_from(text.to_owned()).unwrap();
        assert_eq!((side.class.as_deref(), side.file.as_ref().map(|it| &*it.text)), (class, file));
    }
}
