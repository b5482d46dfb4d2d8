//! The standard's own names, each only where the standard uses it: `Kitchen` may be an enumerated
//! value of a property, but as the name of a space it is the user's.

use ifclint_check::rules::RuleSet;
use ifclint_model::Instance;
use ifclint_model::schema::Release;
use ifclint_model::schema::standard_sets::{self, StandardSets};
use rustc_hash::FxHashSet;
use serde_json::Value as Json;

const CONTEXT_TYPES: [&str; 3] = ["Model", "Plan", "NotDefined"];
/// Those that buildingSMART has published beside the ones that it now accepts.
const FORMER_VIEWS: [&str; 8] = [
    "CoordinationView",
    "DesignTransferView",
    "DesignTransferView_V1.0",
    "ReferenceView_V1.0",
    "ReferenceView_V1.1",
    "QuantityTakeOffAddOnView",
    "SpaceBoundary1stLevelAddOnView",
    "SpaceBoundary2ndLevelAddOnView",
];
/// The keywords of text styles, and the names of predefined colours, lines and fonts.
const STYLE_WORDS: &str = "top-left, top-middle, top-right, middle-left, center, middle-right, \
    bottom-left, bottom-middle, bottom-right, normal, italic, oblique, small-caps, bold, left, right, \
    justify, none, underline, overline, line-through, blink, capitalize, uppercase, lowercase, black, \
    blue, cyan, green, magenta, red, white, yellow, by layer, chain, chain double dash, continuous, \
    dashed, dotted, ISO 3098-1 font A, ISO 3098-1 font B, 100, 200, 300, 400, 500, 600, 700, 800, 900";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Topic {
    Set,
    Property,
    EnumeratedValue,
    Representation,
    Unit,
    Style,
    View,
    Method,
    PictureFormat,
    ReferenceSystem,
}

/// In lower case, since a name in the wrong case is still the standard's.
pub(super) struct Vocabulary(FxHashSet<(Topic, String)>);

impl Vocabulary {
    pub fn of(rules: &RuleSet) -> Self {
        let mut known = Self(FxHashSet::default());
        for release in Release::ALL {
            known.add_sets(standard_sets::of(release));
            let table = |name| rules.table(name, release).unwrap_or(&Json::Null);
            for name in ["known_shape_identifiers", "known_shape_types"] {
                known.add(Topic::Representation, children(table(name)).into_iter().flat_map(names));
            }
            known.add(
                Topic::Representation,
                ["shape_types", "topology_types"].map(table).into_iter().flat_map(names),
            );
            for name in ["recommended_units", "other_known_units"] {
                known.add(Topic::Unit, children(table(name)).into_iter().flat_map(names));
            }
            known.add(
                Topic::View,
                children(table("official_view_definitions")).into_iter().flat_map(names),
            );
        }
        known.add(Topic::Representation, CONTEXT_TYPES);
        known.add(Topic::View, FORMER_VIEWS);
        known.add(Topic::Style, STYLE_WORDS.split(", "));
        known.add(Topic::Set, ["BaseQuantities"]);
        known.add(Topic::Method, ["BaseQuantities"]);
        known.add(Topic::PictureFormat, ["BMP", "GIF", "JPG", "PNG"]);
        known.add(Topic::ReferenceSystem, ["WKT"]);
        known
    }

    fn add(&mut self, topic: Topic, words: impl IntoIterator<Item: AsRef<str>>) {
        self.0.extend(words.into_iter().map(|word| (topic, word.as_ref().to_lowercase())));
    }

    fn add_sets(&mut self, sets: &StandardSets) {
        self.add(Topic::Set, sets.keys());
        for (name, property) in sets.values().flat_map(|set| &set.members) {
            self.add(Topic::Property, [name]);
            self.add(Topic::EnumeratedValue, &property.values);
        }
    }

    pub fn has(&self, topic: Topic, word: &str) -> bool {
        self.0.contains(&(topic, word.to_lowercase()))
    }
}

impl Topic {
    /// What sort of name the standard may have for this attribute.
    pub fn of(instance: Instance, attribute: &str) -> Option<Self> {
        let is_any = |entities: &[&str]| entities.iter().any(|it| instance.is(it));
        Some(match attribute {
            "Name"
                if is_any(&[
                    "IfcPropertySetDefinition",
                    "IfcExtendedProperties",
                    "IfcPropertySetTemplate",
                ]) =>
            {
                Self::Set
            }
            "Name" if is_any(&["IfcProperty", "IfcPhysicalQuantity", "IfcPropertyTemplate"]) => {
                Self::Property
            }
            "Name" if instance.is("IfcNamedUnit") => Self::Unit,
            "Name" if instance.is("IfcPreDefinedItem") => Self::Style,
            "Name" if instance.is("IfcCoordinateReferenceSystem") => Self::ReferenceSystem,
            "EnumerationValues" => Self::EnumeratedValue,
            "RasterFormat" => Self::PictureFormat,
            "MethodOfMeasurement" => Self::Method,
            "RepresentationIdentifier"
            | "RepresentationType"
            | "ContextIdentifier"
            | "ContextType" => Self::Representation,
            "BoxAlignment" | "FontStyle" | "FontVariant" | "FontWeight" | "TextAlign"
            | "TextDecoration" | "TextTransform" => Self::Style,
            _ => return None,
        })
    }
}

/// The texts of a list, or the keys of a map.
fn names(json: &Json) -> Vec<&str> {
    let texts = json.as_array().into_iter().flatten().filter_map(Json::as_str);
    texts
        .chain(json.as_object().into_iter().flat_map(|map| map.keys().map(String::as_str)))
        .collect()
}

fn children(json: &Json) -> Vec<&Json> {
    json.as_object().into_iter().flat_map(|map| map.values()).collect()
}
