//! The part of a suite that a vendor asks to be judged on.

use ifclint_model::schema::Release;
use ifclint_model::words;
use indexmap::IndexSet;
use serde::Serialize;

use super::{Error, Suite, Task};

/// What a program claims to export. An empty list sets no limit.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct DeclaredScope {
    /// Such as `IFC4`. Each is required, and no other is judged.
    pub schemas: Vec<String>,
    /// Each file must name one of these model views.
    pub views: Vec<String>,
    /// Only the tasks that show one of these are judged.
    pub topics: Vec<String>,
}

impl DeclaredScope {
    /// `schemas IFC4; topics Openings, Slabs`
    pub(crate) fn in_words(&self) -> String {
        let lists = [("schemas", &self.schemas), ("views", &self.views), ("topics", &self.topics)];
        let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
        Vec::from_iter(lists.map(|(what, names)| format!("{what} {}", names.join(", ")))).join("; ")
    }

    pub(super) fn releases(&self) -> impl Iterator<Item = Release> {
        Release::ALL.into_iter().filter(|it| self.schemas.iter().any(|own| own == it.name()))
    }
}

impl Suite {
    /// Only the part that a vendor declares. A certificate names it first, and what it leaves out.
    pub fn within(mut self, scope: DeclaredScope) -> Result<Self, Error> {
        if self.scope != DeclaredScope::default() {
            return Err(Error::Argument("the suite has a declared scope already".into()));
        }
        let topics = IndexSet::<_>::from_iter(self.tasks.iter().flat_map(|it| it.shows.clone()));
        let schemas = Release::ALL.into_iter().filter(|it| self.has_task_in(*it));
        let schemas = IndexSet::from_iter(schemas.map(|schema| schema.name().to_owned()));
        self.scope = DeclaredScope {
            schemas: spelt("schema", &scope.schemas, &schemas)?,
            topics: spelt("topic", &scope.topics, &topics)?,
            views: scope.views.iter().map(|view| view.trim().into()).collect(),
        };
        let scope = &self.scope;
        let is_inside = |task: &mut Task| {
            task.schemas.retain(|&schema| {
                scope.schemas.is_empty() || scope.releases().any(|it| it == schema)
            });
            // Another topic may have more tasks, so these cannot show it.
            task.shows.retain(|it| scope.topics.is_empty() || scope.topics.contains(it));
            !task.schemas.is_empty() && (scope.topics.is_empty() || !task.shows.is_empty())
        };
        self.left_out.extend(self.tasks.extract_if(.., |task| !is_inside(task)).map(|it| it.id));
        self.refuse_empty_claim()?;
        let beyond = |all: IndexSet<String>, declared: &[String]| {
            Vec::from_iter(
                all.into_iter().filter(|it| !declared.is_empty() && !declared.contains(it)),
            )
        };
        let lists = [
            ("Schemas", beyond(schemas, &scope.schemas)),
            ("Topics", beyond(topics, &scope.topics)),
            ("Tasks", self.left_out.clone()),
        ];
        let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
        self.outside_scope =
            lists.map(|(what, names)| format!("{what}: {}", names.join(", "))).collect();
        self.outside_scope
            .extend((!scope.views.is_empty()).then(|| "All other model views".into()));
        Ok(self)
    }

    /// A schema or a topic without a task would be claimed and never shown.
    fn refuse_empty_claim(&self) -> Result<(), Error> {
        let is_shown = |topic: &&String| self.tasks.iter().any(|task| task.shows.contains(topic));
        let topic = self.scope.topics.iter().find(|topic| !is_shown(topic)).map(String::as_str);
        let schema = self.scope.releases().find(|&it| !self.has_task_in(it)).map(Release::name);
        topic.or(schema).map_or(Ok(()), |claim| {
            Err(Error::Argument(format!("no task for {claim} is within the rest of the scope")))
        })
    }

    fn has_task_in(&self, schema: Release) -> bool {
        self.tasks.iter().any(|task| task.schemas.contains(&schema))
    }
}

/// Each name as the suite spells it.
fn spelt(what: &str, names: &[String], known: &IndexSet<String>) -> Result<Vec<String>, Error> {
    let spelling = |name: &String| {
        let own = known.iter().find(|own| own.to_lowercase() == name.trim().to_lowercase());
        own.cloned().ok_or_else(|| {
            let known = Vec::from_iter(known.iter().map(|it| words::quoted(it))).join(", ");
            let known = if known.is_empty() { "none".into() } else { known };
            Error::Argument(format!(
                "the suite has no {what} {}; it has {known}",
                words::quoted(name)
            ))
        })
    };
    names.iter().map(spelling).collect()
}
