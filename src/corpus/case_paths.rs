//! Where the files of a case are.

use std::path::{Path, PathBuf};

use ifclint_model::input;

use super::case_file;

pub(super) struct CasePaths {
    pub model: PathBuf,
    /// Where the model would be if it stood beside its case file.
    home: PathBuf,
}

impl CasePaths {
    pub fn beside(model: PathBuf) -> Self {
        Self { home: model.clone(), model }
    }

    /// For one of the `exports`, which is a folder or that model alone. Its other files are at the
    /// same place in `cases`.
    pub fn apart(model: PathBuf, exports: &Path, cases: &Path) -> Self {
        let root = if exports.is_dir() { exports } else { exports.parent().unwrap_or(exports) };
        Self { home: cases.join(model.strip_prefix(root).unwrap_or(&model)), model }
    }

    /// For a path that the case file gives.
    pub fn resolve(&self, relative: &Path) -> PathBuf {
        self.home.with_file_name(relative)
    }

    /// The case file or the golden. Of models that differ only in their extension, just one goes
    /// without it in these names, since they need not have the same findings.
    pub fn companion(&self, extension: &str) -> PathBuf {
        const BY_PRECEDENCE: [&str; 5] = ["ifc", "IFC", "ifczip", "ifcZIP", "IFCZIP"];
        let Self { model, home } = self;
        let own = model.extension().unwrap_or_default();
        let mut rivals = BY_PRECEDENCE.iter().take_while(|it| !own.eq_ignore_ascii_case(it));
        let has_twin =
            input::is_model_name(model) && rivals.any(|it| model.with_extension(it).exists());
        match has_twin || home.with_added_extension(case_file::EXTENSION).exists() {
            true => home.with_added_extension(extension),
            false => home.with_extension(extension),
        }
    }
}
