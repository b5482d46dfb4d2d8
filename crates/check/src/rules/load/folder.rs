//! A user's own rules, which are validated as they are loaded.

use std::path::Path;
use std::sync::Arc;

use ifclint_model::document::{Document, DocumentError};
use ifclint_model::schema::Release;
use rustc_hash::FxHashSet;
use walkdir::WalkDir;

use super::{Mistake, Origin, RuleSet};
use crate::rules::spec::{Item, TableSpec};
use crate::rules::{Rule, compile};

/// No more are kept, since each holds a copy of its file.
const MAX_WARNINGS: usize = 100;

type Loaded<T> = Result<T, Box<DocumentError>>;

impl RuleSet {
    /// Adds every YAML file in and below each folder, or the file that a path names.
    pub fn add_folders(&mut self, folders: &[impl AsRef<Path>]) -> Loaded<()> {
        let Some(first) = folders.first() else { return Ok(()) };
        let before = self.rules.len();
        for folder in folders {
            self.add_folder(folder.as_ref())?;
        }
        self.admit(before, first.as_ref().display().to_string(), " in a .yaml or .yml file")
    }

    /// Adds the rules in one text. The files of its tables are sought from the working folder.
    pub fn add_text(&mut self, document: Document) -> Loaded<()> {
        let (before, name) = (self.rules.len(), document.name.clone());
        self.add_document(document, &name, Path::new(""))?;
        self.admit(before, name, "")
    }

    /// Validates what was added from `source` since there were `before` rules. If that is nothing,
    /// `sought` ends the error by saying where rules were looked for.
    fn admit(&mut self, before: usize, source: String, sought: &str) -> Loaded<()> {
        if self.rules.len() == before {
            let named = Document { name: source, ..Document::default() };
            return Err(named.error(format!("holds no rule{sought}"), None, None));
        }
        self.drop_superseded_rules();
        self.validate(false)
    }

    /// A built-in rule that is off by default gives way to a user's rule of the same id, which may
    /// have been written before it.
    fn drop_superseded_rules(&mut self) {
        let own = self.rules.iter().filter(|rule| !rule.is_built_in()).flat_map(Rule::ids);
        let taken: FxHashSet<_> = own.map(|id| id.to_ascii_lowercase()).collect();
        self.rules.retain(|rule| {
            let is_taken = || rule.ids().any(|id| taken.contains(&id.to_ascii_lowercase()));
            !(rule.is_built_in() && rule.layer.is_off_by_default() && is_taken())
        });
    }

    fn add_folder(&mut self, folder: &Path) -> Loaded<()> {
        let named = Document { name: folder.display().to_string(), ..Document::default() };
        for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name() {
            let entry = entry.map_err(|error| {
                let cause = error.io_error().map_or_else(|| error.to_string(), |it| it.to_string());
                named.error(format!("cannot read the rule folder: {cause}"), None, None)
            })?;
            let extension = entry.path().extension().unwrap_or_default().to_ascii_lowercase();
            let is_yaml = extension == "yaml" || extension == "yml";
            if !(entry.file_type().is_file() && is_yaml) {
                continue;
            }
            let relative = entry.path().strip_prefix(folder).unwrap_or(entry.path());
            // At depth 0, `folder` is itself the file.
            let root = if entry.depth() == 0 { folder.parent().unwrap_or(folder) } else { folder };
            let relative = relative.to_string_lossy().replace('\\', "/");
            self.add_document(Document::read(entry.path())?, &relative, root)?;
        }
        Ok(())
    }

    /// Adds one file without validating it. `path` is relative to `root`, as table files are.
    pub fn add_document(&mut self, document: Document, path: &str, root: &Path) -> Loaded<()> {
        let mut items: Vec<Item> = document.parse_yaml()?;
        for item in &mut items {
            if let Item::Table(TableSpec { rows, file: Some(file), .. }) = item {
                let table = Document::read(&root.join(file))?;
                let parsed = serde_json::from_str(&table.text);
                *rows = Some(parsed.map_err(|error| table.error(error.to_string(), None, None))?);
            }
        }
        let origin = Origin { document: Arc::new(document), is_built_in: false };
        self.add(path, items, &origin).map_err(Mistake::into_error)
    }

    /// Compiles either the built-in entries or a user's against every schema that they are for,
    /// and keeps their warnings.
    pub fn validate(&mut self, built_in: bool) -> Loaded<()> {
        for release in Release::ALL {
            self.bar_renames(release);
            compile::validate(self, release, built_in).map_err(Mistake::into_error)?;
            self.refuse_repeated_ids(release)?;
        }
        self.refuse_idle_rules(built_in).map_err(Mistake::into_error)?;
        let warnings = self.idle_examples(built_in).take(MAX_WARNINGS);
        self.warnings = warnings.map(|warning| *warning.into_error()).collect();
        Ok(())
    }

    /// A rule follows a class to its name in another release, unless that release has its own
    /// definition of the rule, or lacks something else that the rule needs.
    fn bar_renames(&mut self, release: Release) {
        for index in 0..self.rules.len() {
            let rule = &self.rules[index];
            let has_own_definition = || {
                let id = rule.id(release);
                self.find(&id).any(|other| other.is_in(release) && !other.follows_rename(release))
            };
            if rule.follows_rename(release)
                && (has_own_definition() || !compile::fits(self, rule, release))
            {
                self.rules[index].barred.push(release);
            }
        }
    }

    fn refuse_repeated_ids(&self, release: Release) -> Loaded<()> {
        let mut ids = FxHashSet::default();
        for rule in self.rules.iter().filter(|rule| rule.is_in(release)) {
            let id = rule.id(release);
            if !ids.insert(id.to_ascii_lowercase()) {
                let mistake = Mistake::new(format!("{release} already has a rule `{id}`"));
                return Err(mistake.within(&rule.origin, &rule.spec.id).into_error());
            }
        }
        Ok(())
    }
}
