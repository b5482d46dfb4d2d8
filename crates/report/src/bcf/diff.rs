//! Differences as topics: one for each common change, and one for each other difference.

use std::collections::BTreeSet;
use std::io::{self, Write};

use ifclint_check::rules::Severity;
use ifclint_golden::{Change, Diff, Difference, Golden};
use ifclint_model::Message;
use ifclint_model::input::without_folder;
use ifclint_model::words::counted;

use super::markup::{self, BcfTopic, Source};
use super::viewpoint::{Component, ViewpointContent};
use super::{Bcf, MAX_SELECTED};
use crate::say_printably;
use crate::scene::{DiffScene, Tint};

/// More differences of one kind than these share a topic, since nobody works through them singly.
const MAX_SINGLE: usize = 25;

/// The differences of one topic.
struct Group<'d> {
    /// Tells it from the other topics, and stays the same from one comparison to the next.
    /// It is made of facts, since words change with the release and the language.
    key: String,
    title: String,
    change: Change,
    differences: Vec<&'d Difference<'d>>,
}

/// `names` are those of the old and the new file.
pub fn diff(
    out: &mut dyn Write,
    diff: &Diff,
    new: &Golden,
    accepted: &[Change],
    names: &[String; 2],
) -> io::Result<()> {
    let mut archive = Bcf::default();
    if diff.is_empty() {
        return archive.write(out);
    }
    let [old_name, name] = names.each_ref().map(|name| without_folder(name));
    let identity = new.project_identity().unwrap_or_default().into();
    let source = Source::undated(name, identity);
    let sides = DiffScene::of(diff, new);
    let topics = groups(diff).into_iter().map(|Group { key, title, change, differences }| {
        let is_accepted = accepted.contains(&change);
        let severity = if is_accepted { Severity::Warning } else { Severity::Error };
        let labels = [change.name()].into_iter().chain(is_accepted.then_some("accepted"));
        let heading = format!("{} from {old_name}", counted(differences.len(), "difference"));
        let description =
            markup::list(&heading, differences.iter().map(|it| say_printably(&it.message())));
        let id = archive.topic_id(&source, &key);
        let topic = BcfTopic::new(id, &source, severity, &title, labels, description);
        let components = differences.iter().copied().filter_map(component).take(MAX_SELECTED);
        let components = components.collect();
        (topic, vec![ViewpointContent { components, highlight: sides.highlight(differences) }])
    });
    let topics: Vec<_> = topics.collect();
    archive.add(&topics, &sides.scene)?;
    archive.write(out)
}

fn groups<'d>(diff: &'d Diff) -> Vec<Group<'d>> {
    let causes = diff.causes.iter().enumerate().map(|(index, cause)| {
        Group::new(cause.change, &cause.message, diff.effects_of(index).collect())
    });
    let mut groups: Vec<_> = causes.collect();
    let unexplained: Vec<_> = diff.unexplained().collect();
    for alike in unexplained.chunk_by(|a, b| a.change == b.change) {
        let change = alike[0].change;
        if alike.len() <= MAX_SINGLE {
            groups.extend(alike.iter().map(|&it| Group::new(change, &it.message(), vec![it])));
        } else {
            let title = format!("{}: {}", counted(alike.len(), "difference"), change.name());
            groups.push(Group {
                key: change.name().into(),
                title,
                change,
                differences: alike.into(),
            });
        }
    }
    groups
}

impl<'d> Group<'d> {
    fn new(change: Change, title: &Message, differences: Vec<&'d Difference<'d>>) -> Self {
        let entries = differences.iter().filter_map(|it| it.old.or(it.new));
        let identities = entries.map(|entry| match entry.global_id() {
            Some(global_id) => global_id.into(),
            None => format!("{} {}", entry.entity(), entry.name()),
        });
        let identities = Vec::from_iter(BTreeSet::from_iter(identities)).join(" ");
        let key = format!("{} {identities}", change.name());
        Self { key, title: say_printably(title), change, differences }
    }
}

/// The element in the new model, or in the old one if it was removed.
fn component(difference: &Difference) -> Option<Component> {
    let side = difference.new.or(difference.old)?;
    Component::new(side.global_id()?, side.entity(), Tint::of_change(difference.change))
}
