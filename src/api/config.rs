//! Reads an `ifclint.yaml`. `settings` decides what overrides it.

use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use ifclint_check::rules::spec::Texts;
use ifclint_check::rules::{RuleSet, Severity};
use ifclint_check::{ClashSettings, Selection, Selector};
use ifclint_ids::IdsSet;
use ifclint_model::document::{Document, DocumentError, MAX_MISTAKES, Salvage};
use ifclint_model::yaml::{Marks, Step};
use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Keys {
    /// The layers, rule ids and globs that run, in place of the default.
    select: Option<Texts>,
    /// Layers, rule ids and globs that are added to `select`, or to the default.
    #[serde(alias = "extend_select")]
    extend_select: Option<Texts>,
    /// The layers, rule ids and globs that do not run.
    ignore: Option<Texts>,
    /// The severity for a layer, a rule id or a glob. The last that matches wins.
    severity: Option<IndexMap<String, Severity>>,
    /// Folders or files of your own rules, which `custom` selects.
    rules: Option<Texts>,
    /// IDS files that say what the models must hold.
    ids: Option<Texts>,
    /// The file of known findings that `--write-baseline` made, or an earlier JSON or HTML report.
    baseline: Option<PathBuf>,
    /// The file of findings that have been accepted, with reasons.
    waivers: Option<PathBuf>,
    /// For `--packages`: each author's name, with the names or globs of their files.
    authors: Option<IndexMap<String, Texts>>,
    /// For `--together`: what counts as a clash.
    #[serde(default)]
    clashes: ClashSettings,
    /// Whether a warning, or an undecided rule that can only warn, fails the run too.
    #[serde(default, alias = "deny_warnings")]
    deny_warnings: bool,
}

/// Empty where there is no file.
#[derive(Default)]
pub(crate) struct Config {
    keys: Keys,
    document: Document,
    /// Paths in the file are relative to this.
    folder: PathBuf,
}

type ConfigResult<T> = Result<T, Box<DocumentError>>;

impl Config {
    /// If the file has mistakes, `load` gives what its patterns can name, so that theirs come too.
    pub fn read(
        path: &Path,
        load: impl FnOnce(&Self) -> Option<(RuleSet, IdsSet)>,
    ) -> ConfigResult<Self> {
        let document = Document::read(path)?;
        let folder = path.parent().unwrap_or(path);
        // Reports name the IDS files, and a path from the working folder reads best.
        let here = std::env::current_dir().unwrap_or_default();
        let folder = match here.ancestors().position(|above| above == folder) {
            Some(levels_up) => std::iter::repeat_n(Component::ParentDir, levels_up).collect(),
            None => folder.to_owned(),
        };
        let first = match document.parse_yaml() {
            Ok(keys) => return Ok(Self { keys, document, folder }),
            Err(first) => first,
        };
        let Salvage { value, error, marks, gaps } = document.salvage(first);
        let lacks_rules =
            gaps.iter().flat_map(|gap| gap.keys.last()).any(|it| it == "rules" || it == "ids");
        let Some(keys) = value.filter(|_| !lacks_rules) else { return Err(error) };
        let rest = Self { keys, document: Document::default(), folder };
        let faults = load(&rest).map(|(rules, ids)| rest.patterns(&rules, &ids).1);
        let mut errors = locate(&document, &marks, faults.unwrap_or_default());
        errors.extend(error.into_each());
        errors.sort_by_key(DocumentError::offset);
        DocumentError::of_all(errors).map_or(Ok(rest), Err)
    }

    pub fn rule_folders(&self) -> Vec<PathBuf> {
        self.paths(&self.keys.rules)
    }

    pub fn names_rules(&self) -> bool {
        let Keys { select, extend_select, ignore, severity, rules, .. } = &self.keys;
        [select, extend_select, ignore, rules].iter().any(|key| key.is_some()) || severity.is_some()
    }

    pub fn ids_files(&self) -> Vec<PathBuf> {
        self.paths(&self.keys.ids)
    }

    fn paths(&self, texts: &Option<Texts>) -> Vec<PathBuf> {
        texts.as_deref().unwrap_or_default().iter().map(|path| self.folder.join(&**path)).collect()
    }

    pub fn baseline(&self) -> Option<PathBuf> {
        Some(self.folder.join(self.keys.baseline.as_ref()?))
    }

    pub fn waivers(&self) -> Option<PathBuf> {
        Some(self.folder.join(self.keys.waivers.as_ref()?))
    }

    /// Each name with each of its patterns.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command makes packages"))]
    pub fn authors(&self) -> impl Iterator<Item = (&str, &str)> {
        let authors = self.keys.authors.iter().flatten();
        authors.flat_map(|(name, patterns)| patterns.iter().map(|pattern| (&**name, &**pattern)))
    }

    pub fn clashes(&self) -> &ClashSettings {
        &self.keys.clashes
    }

    /// The other keys of `document` must be well formed, but have no effect.
    pub fn take_clashes_of(&mut self, document: &Document) -> ConfigResult<()> {
        self.keys.clashes = document.parse_yaml::<Keys>()?.clashes;
        Ok(())
    }

    pub fn denies_warnings(&self) -> bool {
        self.keys.deny_warnings
    }

    pub fn selection(&self, rules: &RuleSet, ids: &IdsSet) -> ConfigResult<Selection> {
        let (selection, faults) = self.patterns(rules, ids);
        if faults.is_empty() {
            return Ok(selection);
        }
        let marks = Marks::of(&self.document.text).unwrap_or_default();
        DocumentError::of_all(locate(&self.document, &marks, faults)).map_or(Ok(selection), Err)
    }

    fn patterns(&self, rules: &RuleSet, ids: &IdsSet) -> (Selection, Vec<Fault>) {
        let mut faults = Vec::new();
        let mut pattern = |text: &str, start: usize, key, step: Step| {
            if faults.len() > MAX_MISTAKES {
                return None;
            }
            let parsed = text.parse::<Selector>().map_err(|cause| (cause.to_string(), None));
            let verified = parsed.and_then(|pattern| match pattern.verify(rules, ids) {
                Ok(()) => Ok(pattern),
                Err(unknown) => Err((unknown.to_string(), Some(unknown.help))),
            });
            let part = start..start + text.len();
            verified
                .map_err(|(message, help)| faults.push(Fault { message, help, key, step, part }))
                .ok()
        };
        let mut list = |key, texts: &Option<Texts>| {
            let mut patterns = Vec::new();
            for (index, texts) in texts.as_deref().unwrap_or_default().iter().enumerate() {
                let mut start = 0;
                for text in texts.split(',') {
                    patterns.extend(pattern(text, start, key, Step::Item(index)));
                    start += text.len() + 1;
                }
            }
            patterns
        };
        let select = list("select", &self.keys.select);
        let extend = list("extend-select", &self.keys.extend_select);
        let ignore = list("ignore", &self.keys.ignore);
        let severities = self.keys.severity.iter().flatten().filter_map(|(text, severity)| {
            Some((pattern(text, 0, "severity", Step::Key(text.clone()))?, *severity))
        });
        (
            Selection {
                select,
                extend,
                ignore,
                severities: severities.collect(),
                is_together: false,
            },
            faults,
        )
    }
}

/// A pattern that is malformed or names nothing, and the way to it.
struct Fault {
    message: String,
    help: Option<String>,
    key: &'static str,
    step: Step,
    part: Range<usize>,
}

fn locate(document: &Document, marks: &Marks, faults: Vec<Fault>) -> Vec<DocumentError> {
    let error = |Fault { message, help, key, step, part }| {
        let key = if marks.has_key(key) { key.into() } else { key.replace('-', "_") };
        *document.error(message, help, marks.span(&[Step::Value(key), step], Some(part)))
    };
    let mut errors = Vec::from_iter(faults.into_iter().map(error));
    errors.sort_by_key(DocumentError::offset);
    errors
}
