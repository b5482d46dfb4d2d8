//! A model's profiles as plain data, each built once.

use std::sync::Arc;

use ifclint_model::{Instance, Model};
use indexmap::IndexMap;

use super::nested::Sketches;
use super::sketch::Sketch;
use crate::definition::Definitions;
use crate::error::{Fallible, invalid};
use crate::{Dimension, Error, Fingerprint, Outline};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    pub entity: String,
    /// Empty if it has none.
    pub name: String,
    pub dimensions: Vec<Dimension>,
    /// Empty if it cannot be built.
    pub outline: Outline,
    /// Of its defining values, if it cannot be built.
    pub definition: Option<Fingerprint>,
}

pub struct Profiles<'m>(IndexMap<Instance<'m>, (Arc<Profile>, Option<Error>)>);

impl<'m> FromIterator<(Instance<'m>, Arc<Profile>, Option<Error>)> for Profiles<'m> {
    fn from_iter<I: IntoIterator<Item = (Instance<'m>, Arc<Profile>, Option<Error>)>>(
        all: I,
    ) -> Self {
        Self(all.into_iter().map(|(it, profile, error)| (it, (profile, error))).collect())
    }
}

impl<'m> Profiles<'m> {
    pub fn of(model: &'m Model, definitions: &mut Definitions<'m>) -> Self {
        let instances = model.instances_of("IfcProfileDef");
        let mut sketches = Sketches::of_all(&instances);
        let profiles = instances.into_iter().map(|instance| {
            let outline = sketches.take(instance).and_then(Sketch::into_outline);
            let error = outline.as_ref().err().cloned();
            let profile = Profile {
                entity: instance.entity().name.into(),
                name: instance.name().unwrap_or_default().into(),
                dimensions: Dimension::of_profile(instance),
                outline: outline.unwrap_or_default(),
                definition: error.is_some().then(|| definitions.fingerprint(instance)),
            };
            (instance, Arc::new(profile), error)
        });
        profiles.collect()
    }

    /// In file order, each with the reason if it cannot be built.
    pub fn iter(&self) -> impl Iterator<Item = (Instance<'m>, &Arc<Profile>, Option<&Error>)> {
        self.0.iter().map(|(&instance, (profile, error))| (instance, profile, error.as_ref()))
    }

    /// The profile, even if it cannot be built.
    pub fn get(&self, instance: Instance<'m>) -> Option<Arc<Profile>> {
        self.0.get(&instance).map(|(profile, _)| profile.clone())
    }

    pub fn built(&self, instance: Instance<'m>) -> Fallible<Arc<Profile>> {
        match self.0.get(&instance) {
            Some((profile, None)) => Ok(profile.clone()),
            Some((_, Some(error))) => Err(error.clone()),
            None => Err(invalid!(instance, "{it} is not a profile")),
        }
    }
}
