//! Lays out the objects of a golden so that what they share stands once.
//!
//! Neighbours share through a `common` block. A topic that would still be written several times is
//! `shared` under a tag, which comes from its content, so that one more does not relabel the others.

use std::fmt::{self, Write};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::common::{Common, Exceptions};
use crate::data::Object;
use crate::write::tag;

#[derive(Default)]
struct Layout {
    blocks: Vec<Block>,
    /// By the whole text of each topic.
    topics: IndexMap<String, Uses, FxBuildHasher>,
}

/// An object, or what some have in common.
struct Block {
    opening: String,
    /// Each with its index among the layout's, and its exceptions unless it is written whole.
    topics: Vec<(usize, Option<Exceptions>)>,
}

#[derive(Default)]
struct Uses {
    count: usize,
    /// In bytes, if it is not shared.
    cost: usize,
    tag: Option<String>,
}

pub fn write_objects(out: &mut impl Write, objects: &[Object]) -> fmt::Result {
    let mut layout = Layout::default();
    objects.chunk_by(|one, next| one.kind() == next.kind()).for_each(|it| layout.add_group(it));
    layout.write_shared(out)?;
    layout.blocks.iter().try_for_each(|block| layout.write_block(out, block))
}

fn heading(topic: &str) -> &str {
    topic.lines().next().unwrap_or_default()
}

impl Layout {
    fn add_group(&mut self, group: &[Object]) {
        let common = Common::to(group);
        if !common.topics.is_empty() {
            let texts = common.topics.values().map(|topic| {
                let facts = String::from_iter(topic.facts.iter().map(|(_, text)| &**text));
                (format!("  {}\n{facts}", topic.heading), None)
            });
            self.add_block(format!("common to {}\n", group.len()), texts);
        }
        for object in group {
            let has = |key| object.topics.binary_search_by_key(key, |topic| topic.key()).is_ok();
            let lacking = common.topics.iter().filter(|(key, _)| !has(key));
            let lacking =
                String::from_iter(lacking.map(|(_, it)| format!("  without {}\n", it.heading)));
            let own = object.topics.iter().filter_map(|topic| match common.exceptions(topic) {
                Some(Exceptions::None) => None,
                exceptions => Some((topic.to_string(), exceptions)),
            });
            self.add_block(format!("object {}\n{lacking}", object.nameplate), own);
        }
    }

    fn add_block(
        &mut self,
        opening: String,
        topics: impl Iterator<Item = (String, Option<Exceptions>)>,
    ) {
        let topics = topics.map(|(whole, exceptions)| {
            let cost = exceptions.as_ref().map_or(whole.len(), |it| it.text().len());
            let entry = self.topics.entry(whole);
            let (index, uses) = (entry.index(), entry.or_default());
            (uses.count, uses.cost) = (uses.count + 1, uses.cost + cost);
            (index, exceptions)
        });
        let topics = topics.collect();
        self.blocks.push(Block { opening, topics });
    }

    /// Gives a tag to each topic that is worth it.
    fn write_shared(&mut self, out: &mut impl Write) -> fmt::Result {
        /// In bytes. A reader who must look a topic up should be spared more than a line.
        const LEAST_SAVING: usize = 60;
        let is_worth_it = |(text, uses): &(&String, &mut Uses)| {
            uses.cost > text.len() + uses.count * (heading(text).len() + LEAST_SAVING)
        };
        let mut shared = Vec::from_iter(self.topics.iter_mut().filter(is_worth_it));
        shared.sort_by_key(|&(text, _)| text);
        let mut taken = FxHashSet::default();
        for (text, uses) in shared {
            let tag = tag(text, |tag| taken.insert(tag));
            write!(out, "\nshared {tag}\n{text}")?;
            uses.tag = Some(tag);
        }
        Ok(())
    }

    fn write_block(&self, out: &mut impl Write, block: &Block) -> fmt::Result {
        write!(out, "\n{}", block.opening)?;
        let mut headed = String::new();
        for (index, exceptions) in &block.topics {
            let Some((whole, uses)) = self.topics.get_index(*index) else { continue };
            match (&uses.tag, exceptions) {
                (Some(tag), _) => writeln!(headed, "{} as {tag}", heading(whole))?,
                (None, Some(Exceptions::Direct(lines))) => out.write_str(lines)?,
                (None, exceptions) => {
                    headed += exceptions.as_ref().map_or(&**whole, Exceptions::text)
                }
            }
        }
        out.write_str(&headed)
    }
}
