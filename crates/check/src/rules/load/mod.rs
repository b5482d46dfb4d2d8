//! Gathers rules and definitions from the binary and from folders.
//!
//! Both ways end in [`RuleSet::add`], which makes the rules that each `repeat` stands for and files
//! the other entries by name, each with its [`Origin`]. `embedded` trusts the built-in files.
//! `folder` compiles a user's at once, so that every [`Mistake`] surfaces at load. [`Mistakes`]
//! gathers them and finds their lines. `idle` finds what never runs.

mod embedded;
mod folder;
mod idle;
mod locate;
mod mistake;
mod source;

use std::sync::{Arc, OnceLock};

use ifclint_model::document::{Document, DocumentError};
use ifclint_model::schema::Release;
use ifclint_model::yaml::Step;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

pub use embedded::Embedded;
pub(super) use locate::Mistakes;
pub(super) use mistake::Mistake;

use super::spec::{
    self, DefinitionSpec, DerivationSpec, FixtureSpec, Item, RuleSpec, TableSpec, Texts,
};
use super::{Layer, Rule};

/// One `repeat` may make this many rules.
const MAX_REPEATS: usize = 10_000;

/// Where an entry was written.
#[derive(Clone, Debug)]
pub(super) struct Origin {
    /// Without its text for an embedded file.
    pub document: Arc<Document>,
    /// The number of the entry in it.
    pub entry: usize,
    pub is_built_in: bool,
}

/// A definition, a derivation, a table or a fixture, and where it was written.
#[derive(Debug)]
pub(super) struct Entry<T> {
    pub spec: T,
    pub origin: Origin,
}

#[derive(Debug)]
pub(super) struct Table {
    pub spec: TableSpec,
    /// The text of an embedded file, which is parsed only if a rule looks into it.
    embedded: &'static str,
    parsed: OnceLock<serde_json::Value>,
}

impl Table {
    /// A list of the standard is one table for each release.
    fn all_of(spec: TableSpec, files: Embedded) -> Vec<Self> {
        let table = |spec, embedded| Self { spec, embedded, parsed: OnceLock::new() };
        let Some(standard) = spec.standard else {
            let text = spec.file.as_deref().map_or("", |path| files.table(path));
            return vec![table(spec, text)];
        };
        let releases = Release::ALL.into_iter().filter(|&it| spec::admits(&spec.schemas, it));
        let of_release = |release| {
            let spec = TableSpec { schemas: Some(vec![release]), ..spec.clone() };
            Some(table(spec, standard.json(release)?))
        };
        releases.filter_map(of_release).collect()
    }

    pub fn rows(&self) -> &serde_json::Value {
        let parse = || serde_json::from_str(self.embedded).unwrap_or_default();
        self.spec.rows.as_ref().unwrap_or_else(|| self.parsed.get_or_init(parse))
    }
}

/// A name may have several entries: for different schemas or entities, or built in and a user's.
type ByName<T> = FxHashMap<String, Vec<Entry<T>>>;

/// Rules, and the definitions that they share.
#[derive(Debug, Default)]
pub struct RuleSet {
    rules: Vec<Rule>,
    pub(super) definitions: ByName<DefinitionSpec>,
    pub(super) derivations: ByName<DerivationSpec>,
    pub(super) tables: ByName<Table>,
    pub(super) fixtures: ByName<FixtureSpec>,
    embedded: Embedded,
    warnings: Vec<DocumentError>,
}

impl RuleSet {
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The examples of a user's rules that run in no schema.
    pub fn warnings(&self) -> &[DocumentError] {
        &self.warnings
    }

    /// How many definitions, derived attributes and tables it has.
    pub fn definition_count(&self) -> usize {
        fn count<T>(entries: &ByName<T>) -> usize {
            entries.values().map(Vec::len).sum()
        }
        count(&self.definitions) + count(&self.derivations) + count(&self.tables)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    /// The rows of a built-in table.
    pub fn table(&self, name: &str, release: Release) -> Option<&serde_json::Value> {
        let mut tables = self.tables.get(name)?.iter().filter(|entry| entry.origin.is_built_in);
        tables
            .find(|entry| spec::admits(&entry.spec.spec.schemas, release))
            .map(|entry| entry.spec.rows())
    }

    /// The rules that have this id in some release, whatever its case.
    pub fn find<'a>(&'a self, id: &'a str) -> impl Iterator<Item = &'a Rule> {
        self.rules.iter().filter(move |rule| rule.ids().any(|own| own.eq_ignore_ascii_case(id)))
    }

    /// Adds the entries of one file. `path` is relative to its folder and may imply a layer.
    fn add(&mut self, path: &str, items: Vec<Item>, file: &Origin) -> Vec<Mistake> {
        fn insert<T>(map: &mut ByName<T>, name: String, spec: T, origin: &Origin) {
            map.entry(name).or_default().push(Entry { spec, origin: origin.clone() });
        }
        let layer = path.split_once('/').and_then(|(folder, _)| Layer::named(folder));
        // A rule of these layers would not run in a plain check, so no folder's name makes one.
        let layer = layer.filter(|layer| !matches!(layer, Layer::Ids | Layer::Coordination));
        let mut mistakes = Vec::new();
        for (entry, item) in items.into_iter().enumerate() {
            let origin = &Origin { entry, ..file.clone() };
            match item {
                Item::Rule(spec) => mistakes.extend(self.add_rule(Arc::from(spec), layer, origin)),
                Item::Definition(spec) => {
                    insert(&mut self.definitions, spec.name().into(), spec, origin);
                }
                Item::Derivation(spec) => {
                    insert(&mut self.derivations, spec.derive.clone(), spec, origin);
                }
                Item::Fixture(spec) => {
                    insert(&mut self.fixtures, spec.fixture.clone(), spec, origin)
                }
                Item::Table(spec) => {
                    for table in Table::all_of(spec, self.embedded) {
                        insert(&mut self.tables, table.spec.table.clone(), table, origin);
                    }
                }
            }
        }
        mistakes
    }

    fn add_rule(
        &mut self,
        spec: Arc<RuleSpec>,
        layer: Option<Layer>,
        origin: &Origin,
    ) -> Vec<Mistake> {
        let layer = spec.layer.or(layer).unwrap_or(Layer::Custom);
        let (once, mut mistakes) = ([IndexMap::new()], Vec::new());
        let groups = if spec.repeat.is_empty() { &once[..] } else { &spec.repeat };
        for (group, values) in groups.iter().enumerate() {
            let mut refuse = |message, inner: &[Step]| {
                let steps = [&["repeat".into(), Step::Item(group)], inner].concat();
                mistakes.push(Mistake::new(message).under(steps).within(origin));
            };
            let schemas = values.get("schemas").map(|names| {
                let release = |(index, name): (_, &spec::Text)| {
                    name.parse()
                        .map_err(|it| refuse(it, &["schemas".into(), Step::Item(index)]))
                        .ok()
                };
                names.iter().enumerate().filter_map(release).collect()
            });
            let schemas = schemas.or_else(|| spec.schemas.clone());
            for substitutions in
                combinations(values).map_err(|it| refuse(it, &[])).unwrap_or_default()
            {
                let (spec, origin, schemas) = (spec.clone(), origin.clone(), schemas.clone());
                let barred = Vec::new();
                self.rules.push(Rule {
                    spec,
                    layer,
                    origin,
                    schemas,
                    barred,
                    group,
                    substitutions,
                });
            }
        }
        mistakes
    }
}

/// The entries of a name that code from `origin` sees. A user's rules and the built-in ones do not
/// see each other's definitions, so that neither can break the other.
pub(super) fn visible<'r, T>(
    entries: &'r ByName<T>,
    name: &str,
    schemas: impl Fn(&T) -> &Option<Vec<Release>>,
    (origin, release): (&Origin, Release),
) -> impl Iterator<Item = &'r Entry<T>> {
    let is_built_in = origin.is_built_in;
    entries.get(name).into_iter().flatten().filter(move |entry| {
        entry.origin.is_built_in == is_built_in && spec::admits(schemas(&entry.spec), release)
    })
}

/// Every way to pick one value for each placeholder of a `repeat` group.
fn combinations(group: &IndexMap<String, Texts>) -> Result<Vec<Vec<(String, String)>>, String> {
    let mut picks = vec![Vec::new()];
    for (name, values) in group.iter().filter(|(name, _)| *name != "schemas") {
        if picks.len() * values.len() > MAX_REPEATS {
            return Err(format!("this `repeat` makes more than the limit of {MAX_REPEATS} rules"));
        }
        let extend = |pick: &Vec<_>| -> Vec<_> {
            let with =
                |value: &str| [pick.clone(), vec![(format!("<{name}>"), value.into())]].concat();
            values.iter().map(|value| with(value)).collect()
        };
        picks = picks.iter().flat_map(extend).collect();
    }
    Ok(picks)
}
