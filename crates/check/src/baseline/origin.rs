//! What the ids of a model's topics are made of.

use std::sync::{Mutex, PoisonError};

use ifclint_model::input::without_folder;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::Checked;

/// What a model was called when it was first recorded.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Origin {
    pub project: String,
    /// Without its folder.
    pub file: String,
    /// How many other files of its run were called the same.
    #[serde(default)]
    pub twins: u16,
}

/// Those of one run. If two files shared one, each could close the other's topics.
#[derive(Default)]
pub struct Origins(Mutex<FxHashSet<Origin>>);

impl Origins {
    pub fn give_own_to(&self, checked: &mut Checked) {
        let mut taken = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut origin = checked.origin();
        while !taken.insert(origin.clone()) && origin.twins < u16::MAX {
            origin.twins += 1;
        }
        checked.known.origin = Some(origin);
    }
}

impl Checked {
    /// Stays the same from revision to revision, as long as each is held against the one before.
    pub fn origin(&self) -> Origin {
        self.known.origin.clone().unwrap_or_else(|| Origin {
            project: self.model.project_identity().unwrap_or_default(),
            file: without_folder(&self.name),
            twins: 0,
        })
    }
}

impl Origin {
    /// What the other models of a delivery know it by.
    pub(crate) fn lasting_name(&self) -> String {
        match self.twins {
            0 => self.file.clone(),
            twins => format!("{} ({twins})", self.file),
        }
    }
}
