//! What binds a finding of one model to the others.

use std::sync::Arc;

use ifclint_model::Message;

use super::Party;

/// Every finding of the `coordination` layer has one.
#[derive(Clone, Debug, Default)]
pub struct Tie {
    /// What its rule gives under `with`.
    pub other: Option<Counterpart>,
    /// The model whose misplacement explains it.
    pub follows_from: Option<usize>,
    pub(crate) group: Arc<Group>,
}

/// The other party to a fault.
#[derive(Clone, Debug)]
pub struct Counterpart {
    pub party: Party,
    pub is_element: bool,
    /// As the user knows it.
    pub file: Arc<str>,
    /// The name that its model had when a baseline first recorded it.
    pub lasting_file: Arc<str>,
    pub global_id: Option<String>,
    pub(super) first_global_id: Option<String>,
    /// That one, and those that a baseline knows it had.
    pub(crate) global_ids: Box<[String]>,
}

/// The problem that a finding is a part of.
#[derive(Debug, Default)]
pub(crate) struct Group {
    pub key: Arc<str>,
    /// What its findings have in common beside their headline, if that is more than two models.
    pub subject: Option<Message>,
}

impl Tie {
    /// The key of its problem.
    pub fn problem(&self) -> &Arc<str> {
        &self.group.key
    }
}

impl Counterpart {
    /// The GlobalId that it first had, if it is an element.
    pub(super) fn lasting_element(&self) -> Option<String> {
        self.first_global_id.clone().filter(|_| self.is_element)
    }
}
