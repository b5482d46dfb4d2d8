//! A user's own rules, which are validated as they are loaded.

use std::path::Path;
use std::sync::Arc;

use ifclint_model::document::{Document, DocumentError, MAX_MISTAKES, Salvage};
use ifclint_model::schema::Release;
use rustc_hash::FxHashSet;
use walkdir::WalkDir;

use super::{Mistake, Mistakes, Origin, RuleSet};
use crate::rules::compile;
use crate::rules::spec::{Item, TableSpec};

type Loaded<T> = Result<T, Box<DocumentError>>;

impl RuleSet {
    /// Adds every YAML file in and below each folder, or the file that a path names.
    pub fn add_folders(&mut self, folders: &[impl AsRef<Path>]) -> Loaded<()> {
        let Some(first) = folders.first() else { return Ok(()) };
        let (before, mut mistakes) = (self.rules.len(), Mistakes::default());
        for folder in folders {
            self.add_folder(folder.as_ref(), &mut mistakes)?;
        }
        self.admit(
            before,
            mistakes,
            first.as_ref().display().to_string(),
            " in a .yaml or .yml file",
        )
    }

    /// Adds the rules in one text. The files of its tables are sought from the working folder.
    pub fn add_text(&mut self, document: Document) -> Loaded<()> {
        let (before, name, mut mistakes) =
            (self.rules.len(), document.name.clone(), Mistakes::default());
        self.add_file(document, &name, Path::new(""), &mut mistakes);
        self.admit(before, mistakes, name, "")
    }

    /// Adds one file, which need hold no rule. The files of its tables are sought from `root`.
    pub fn add_document(&mut self, document: Document, root: &Path) -> Loaded<()> {
        let mut mistakes = Mistakes::default();
        self.add_file(document, "", root, &mut mistakes);
        self.validate_after(false, mistakes)
    }

    /// Validates what was added from `source` since there were `before` rules. If that is nothing,
    /// `sought` ends the error by saying where rules were looked for.
    fn admit(
        &mut self,
        before: usize,
        mistakes: Mistakes,
        source: String,
        sought: &str,
    ) -> Loaded<()> {
        if self.rules.len() == before && mistakes.is_empty() {
            let named = Document { name: source, ..Document::default() };
            return Err(named.error(format!("holds no rule{sought}"), None, None));
        }
        self.validate_after(false, mistakes)
    }

    fn add_folder(&mut self, folder: &Path, mistakes: &mut Mistakes) -> Loaded<()> {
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
            match Document::read(entry.path()) {
                Ok(document) => self.add_file(document, &relative, root, mistakes),
                Err(error) => {
                    mistakes.note_lost(error.text());
                    mistakes.add_error(*error);
                }
            }
            if mistakes.is_full() {
                break;
            }
        }
        Ok(())
    }

    /// Adds what can be read of one file. `path` is relative to `root`, as table files are.
    fn add_file(&mut self, document: Document, path: &str, root: &Path, mistakes: &mut Mistakes) {
        let document = Arc::new(document);
        mistakes.note_file(&document.name);
        let mut items: Vec<Item> = document.parse_yaml().unwrap_or_else(|first| {
            let Salvage { value, error, marks, gaps } = document.salvage(first);
            mistakes.add_error(*error);
            mistakes.note_gaps(&document, &marks, gaps);
            value.unwrap_or_else(|| {
                mistakes.note_lost(&document.text);
                Vec::new()
            })
        });
        for item in &mut items {
            if let Item::Table(TableSpec { table, rows, file: Some(file), .. }) = item
                && !mistakes.is_full()
            {
                match read_rows(&root.join(file)) {
                    Ok(read) => *rows = Some(read),
                    Err(error) => {
                        mistakes.add_error(*error);
                        mistakes.note_lost(table);
                        // With no rows, every field that a rule reads would seem misspelt.
                        table.clear();
                    }
                }
            }
        }
        let origin = Origin { document, entry: 0, is_built_in: false };
        self.add(path, items, &origin).into_iter().for_each(|mistake| mistakes.add(mistake));
    }

    /// Compiles either the built-in entries or a user's against every schema that they are for,
    /// and keeps their warnings.
    pub fn validate(&mut self, built_in: bool) -> Loaded<()> {
        self.validate_after(built_in, Mistakes::default())
    }

    fn validate_after(&mut self, built_in: bool, mut mistakes: Mistakes) -> Loaded<()> {
        for release in Release::ALL {
            self.bar_renames(release);
            compile::validate(self, release, built_in, &mut mistakes);
            self.refuse_repeated_ids(release, &mut mistakes);
        }
        self.refuse_idle_rules(built_in, &mut mistakes);
        DocumentError::of_all(mistakes.into_errors(self)).map_or(Ok(()), Err)?;
        let mut warnings = Mistakes::default();
        self.idle_examples(built_in).take(MAX_MISTAKES).for_each(|it| warnings.add(it));
        self.warnings = warnings.into_errors(self);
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

    fn refuse_repeated_ids(&self, release: Release, mistakes: &mut Mistakes) {
        let mut ids = FxHashSet::default();
        for rule in self.rules.iter().filter(|rule| rule.is_in(release)) {
            let id = rule.id(release);
            if !ids.insert(id.to_ascii_lowercase()) {
                let written = rule.spec.id_in.get(&release).unwrap_or(&rule.spec.id);
                let mistake = Mistake::new(format!("{release} already has a rule `{id}`"));
                let mistake = mistake.help("give this one another id").in_text(written, None);
                mistakes.add(mistake.within(&rule.origin));
            }
        }
    }
}

fn read_rows(path: &Path) -> Loaded<serde_json::Value> {
    let table = Document::read(path)?;
    serde_json::from_str(&table.text).map_err(|error| table.error(error.to_string(), None, None))
}
