//! The functions that Rust supplies to rules. They are general: none knows a rule.
//!
//! Each file is a table of [`Builtin`]s, listed in [`FAMILIES`]. An entry's [`ValueType`]s are what
//! the compiler checks calls against, and its `doc` becomes its line in `docs/rule-functions.md`.

mod curves;
mod data;
mod drafts;
mod facets;
mod infrastructure;
mod instances;
mod lists;
mod numbers;
mod places;
mod profiles;
mod reach;
mod solids;
mod text;
mod together;

use std::sync::{LazyLock, OnceLock};

use ifclint_geometry::solid::{ModelWithSolids, Solids};
use ifclint_model::step::RecordId;
use ifclint_model::{Model, Quantity};
use rustc_hash::{FxHashMap, FxHashSet};

use super::value::{Evaluated, Undecided, Value};
use crate::together::Federation;

/// Each family of functions, under the heading that the manual gives it.
pub static FAMILIES: &[(&str, &[Builtin])] = &[
    ("An element's data", data::FUNCTIONS),
    ("Lists", lists::FUNCTIONS),
    ("Numbers and vectors", numbers::FUNCTIONS),
    ("Text", text::FUNCTIONS),
    ("Instances", instances::FUNCTIONS),
    ("Profiles", profiles::FUNCTIONS),
    ("Plane curves", curves::FUNCTIONS),
    ("Shells, faces and polylines", facets::FUNCTIONS),
    ("Placements and curves in the building", places::FUNCTIONS),
    ("Solids in the building", solids::FUNCTIONS),
    ("Several models", together::FUNCTIONS),
    ("Reach", reach::FUNCTIONS),
    ("Alignments and maps", infrastructure::FUNCTIONS),
    ("What a fix writes", drafts::FUNCTIONS),
];

pub struct Builtin {
    pub name: &'static str,
    /// For the manual: the parameters' names in parentheses, then what the function gives.
    pub doc: &'static str,
    /// If an argument is unset and its parameter is not [`ValueType::Any`], the result is unset and
    /// `run` is not called.
    pub parameters: &'static [ValueType],
    pub result: ValueType,
    /// Gets exactly one argument for each parameter.
    pub run: for<'m> fn(&Context<'m>, &[Value<'m>]) -> Evaluated<'m>,
}

impl Builtin {
    pub(super) fn needs_solids(&self) -> bool {
        solids::FUNCTIONS.iter().any(|function| function.name == self.name)
    }

    pub(super) fn needs_clashes(&self) -> bool {
        together::SURVEYING.contains(&self.name)
    }

    /// Whether the instances that it is given must all be of one model.
    pub(super) fn is_of_one_model(&self) -> bool {
        static BLIND: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
            let families =
                [lists::FUNCTIONS, numbers::FUNCTIONS, text::FUNCTIONS, together::FUNCTIONS];
            families.into_iter().flatten().map(|function| function.name).collect()
        });
        !BLIND.contains(self.name)
    }
}

/// What a function may look at beside its arguments.
pub struct Context<'m> {
    pub model: &'m Model,
    /// Only for the `coordination` layer.
    pub(super) federation: Option<&'m Federation<'m>>,
    solids: Option<&'m Solids<'m>>,
    renewed_global_ids: OnceLock<FxHashMap<RecordId, String>>,
}

impl<'m> Context<'m> {
    /// The solids are read here, on all threads, since rules that ask for them would only wait.
    pub(super) fn new(model: &'m ModelWithSolids, needs_solids: bool) -> Self {
        let solids = needs_solids.then(|| model.solids().with_parts());
        Self { model, federation: None, solids, renewed_global_ids: OnceLock::new() }
    }

    /// That of another model of the federation.
    pub(super) fn of_other(&self, model: &'m Model) -> Self {
        let solids =
            self.federation.map(|all| all.participants[all.index_of(model)].model.solids());
        Self { model, federation: self.federation, solids, renewed_global_ids: OnceLock::new() }
    }
}

/// A shape that cannot be built leaves a rule undecided.
impl From<ifclint_geometry::Error> for Undecided {
    fn from(error: ifclint_geometry::Error) -> Self {
        Self::because(error.message().clone())
    }
}

/// The type of a parameter or a result.
#[derive(Debug, PartialEq)]
pub enum ValueType {
    Any,
    Logical,
    Number,
    /// A number in the file's units, which messages show with its unit.
    Measure(Quantity),
    /// A result whose numbers are not simply in the file's units.
    Scaled(Scaling, &'static ValueType),
    Text,
    /// A regular expression, compiled with the rule.
    Pattern,
    /// Text that names something in the schema, and whose spelling is checked where it is known.
    Name(Vocabulary),
    Instance,
    /// An instance as the first argument, which is `self` if the call leaves it out.
    Subject,
    List(&'static ValueType),
    Record(&'static [(&'static str, ValueType)]),
    /// A result of the first argument's type.
    LikeFirst,
    /// A result of the type of the first argument's items.
    ItemOfFirst,
    /// The keys of the table that is the first argument.
    KeysOfFirst,
}

/// The unit of a result, which a message needs to know to show it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scaling {
    Si,
    /// It takes the file's unit of length out of the first argument.
    ToMetres,
    /// That of the arguments multiplied.
    Product,
    Root,
    /// That of the first argument, to the power of the second.
    Power,
}

/// A kind of name in the schema.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Vocabulary {
    /// In any case.
    Entity,
    /// An entity or a type, in any case.
    Class,
    /// An entity or a type, as the schema spells it.
    ExactClass,
    /// An explicit attribute.
    Attribute,
    Inverse,
    UnitType,
}

const LIST: ValueType = ValueType::List(&ValueType::Any);
const NUMBERS: ValueType = ValueType::List(&ValueType::Number);
const SI_NUMBER: ValueType = ValueType::Scaled(Scaling::Si, &ValueType::Number);
const SI_NUMBERS: ValueType = ValueType::Scaled(Scaling::Si, &NUMBERS);

impl ValueType {
    /// The kind of name that it is, or is a list of.
    pub(super) fn vocabulary(&self) -> Option<Vocabulary> {
        match self {
            Self::Name(vocabulary) => Some(*vocabulary),
            Self::List(item) => item.vocabulary(),
            _ => None,
        }
    }
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    FAMILIES.iter().flat_map(|(_, functions)| *functions)
}

pub(super) fn find(name: &str) -> Option<&'static Builtin> {
    all().find(|builtin| builtin.name == name)
}
