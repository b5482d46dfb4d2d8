//! A suite's reference models, which a program imports for a round trip.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use ifclint_model::input::{self, Unreadable};
use ifclint_model::schema::Release;
use ifclint_model::xml;
use ifclint_report::format::Refusal;
use ifclint_report::output;

use super::suite_files::SuiteFiles;
use super::{Error, Suite, Task};

/// One for each schema of the task, or none if the suite has no `pattern` for their paths.
pub(super) fn read(
    files: &SuiteFiles,
    pattern: Option<&str>,
    task: &Task,
) -> Result<BTreeMap<Release, Cow<'static, [u8]>>, Unreadable> {
    let paths = pattern.into_iter().flat_map(|pattern| {
        let path = |schema: &Release| pattern.replace("{schema}", schema.name());
        task.schemas.iter().map(move |schema| (*schema, path(schema).replace("{id}", &task.id)))
    });
    paths.map(|(schema, path)| Ok((schema, files.bytes(&files.path_of(path.as_ref()))?))).collect()
}

impl Suite {
    /// Writes the reference model of each case into a folder for its schema, as
    /// `ifclint certify SUITE --hand-out FOLDER` does, and gives their paths. If another file is
    /// in the way of one, it writes none.
    pub fn hand_out(&self, folder: impl AsRef<Path>) -> Result<Vec<PathBuf>, Error> {
        self.require_references()?;
        let mut models = Vec::new();
        for task in &self.tasks {
            for schema in &task.schemas {
                let Some(bytes) = task.references.get(schema) else { continue };
                let extension = if xml::recognises(bytes) { "ifcxml" } else { "ifc" };
                let name = format!("{}.{extension}", task.id);
                let path = folder.as_ref().join(schema.name()).join(name);
                if path.exists() && std::fs::read(&path).ok().as_deref() != Some(bytes) {
                    return Err(Refusal::Overwrites(input::name(&path), "another model").into());
                }
                models.push((path, bytes));
            }
        }
        for (path, bytes) in &models {
            output::write(path, bytes)?;
        }
        Ok(models.into_iter().map(|(path, _)| path).collect())
    }

    /// For exports that were made by importing the models of [`Self::hand_out`]. Each must then
    /// also keep the GlobalIds, names and data of its model.
    pub fn round_trip(self) -> Result<Self, Error> {
        self.require_references()?;
        Ok(Self { is_round_trip: true, ..self })
    }

    fn require_references(&self) -> Result<(), Error> {
        match self.tasks.iter().any(|task| task.references.is_empty()) {
            true => Err(Error::Argument("the suite has no `references` for a round trip".into())),
            false => Ok(()),
        }
    }
}
