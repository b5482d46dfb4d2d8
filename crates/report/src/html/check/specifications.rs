//! The page's section for IDS: each specification with its pass rate, and that of each requirement.

use ifclint_check::{Checked, SpecificationResult};
use ifclint_model::{Verdict, input};
use minijinja::{Value, context};

use crate::check::tally;
use crate::html::page::{self, Room};
use crate::say;

pub(super) struct SpecificationCards {
    /// One for each model and IDS file.
    groups: Vec<Value>,
    room: Room,
}

impl Default for SpecificationCards {
    fn default() -> Self {
        Self { groups: Vec::new(), room: Room::of(page::ROOM / 8) }
    }
}

impl SpecificationCards {
    /// `index` is the model's place among the files that the page lists.
    pub fn add(&mut self, name: &str, index: usize, checked: &Checked) {
        let all = Vec::from_iter(&checked.specifications);
        for results in all.chunk_by(|a, b| a.source == b.source) {
            let (file, title) = &results[0].source;
            let count = |verdict| results.iter().filter(|it| it.outcome.verdict == verdict).count();
            let idle =
                results.iter().filter(|it| checked.own_rules.idle.contains(&it.rule)).count();
            let cards =
                Value::from_iter(results.iter().filter_map(|result| self.card(checked, result)));
            self.groups.push(context! {
                index,
                model => page::one_paragraph(name),
                file => page::one_paragraph(input::shareable(file)),
                title => title.as_deref().map(page::one_paragraph),
                tally => tally(results),
                passed => count(Verdict::Pass),
                failed => count(Verdict::Fail),
                idle,
                total => results.len(),
                cards,
            });
        }
    }

    fn card(&mut self, checked: &Checked, result: &SpecificationResult) -> Option<Value> {
        let outcome = &result.outcome;
        if !self.room.take_card() {
            return None;
        }
        let mut text = |text: &str| {
            self.room.take_text(text);
            page::one_paragraph(text)
        };
        let requirements = Value::from_iter(result.requirements.iter().map(|requirement| {
            context! {
                demand => text(&say(&requirement.demand)),
                instructions => requirement.instructions.as_deref().map(&mut text),
                passed => outcome.applicable - requirement.failed,
            }
        }));
        let is_idle = checked.own_rules.idle.contains(&result.rule);
        let general = checked
            .findings
            .iter()
            .find(|finding| finding.rule == result.rule && finding.instance.is_none());
        let notes = match general {
            Some(finding) => vec![text(&say(&finding.message()))],
            None => outcome.notes.iter().map(|note| text(&say(note))).collect(),
        };
        Some(context! {
            status => if is_idle { "idle" } else { outcome.verdict.name() },
            rule => text(&result.rule),
            name => text(&result.name),
            summary => text(&say(&outcome.summary)),
            description => result.description.as_deref().map(&mut text),
            instructions => result.instructions.as_deref().map(&mut text),
            scope => text(&say(&result.scope)),
            applicable => outcome.applicable,
            passed => outcome.applicable - outcome.failed.len(),
            notes,
            requirements,
        })
    }

    pub fn value(&self) -> Value {
        context! { groups => self.groups.clone() }
    }
}
