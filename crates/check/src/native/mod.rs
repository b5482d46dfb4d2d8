//! The rules that are written in Rust, since they come before any model can be relied on.
//!
//! `catalogue` lists them. `syntax` and `xml` make findings of the faults that reading has met,
//! `header` looks at the header, and `schema` at each record, with `values`, `inverses` and `identity`.

mod catalogue;
pub(crate) mod fixes;
mod header;
mod identity;
mod inverses;
mod schema;
mod syntax;
mod values;
mod xml;

use ifclint_model::{Message, Model, Verdict};
use web_time::Instant;

pub use catalogue::ALL;
pub(crate) use catalogue::UNIQUE;
pub(crate) use header::drop_consequences;

use crate::finding::Pool;
use crate::rules::Layer;
use crate::{Checked, Checker, Cost, Finding, Purpose};

pub struct Native {
    pub id: &'static str,
    pub layer: Layer,
    pub title: Message,
    pub headline: Message,
    pub why: Message,
}

impl Native {
    /// Some rules are about one notation only.
    fn applies_to(&self, model: &Model) -> bool {
        use catalogue::*;
        let of_xml = [XML.id, UNKNOWN_ATTRIBUTE.id];
        let of_step = [ENCODING.id, CASE.id, STRING.id, RECORD.id, HEADER.id, ATTRIBUTE_COUNT.id];
        let of_the_other = if model.is_xml() { &of_step[..] } else { &of_xml };
        !of_the_other.contains(&self.id)
    }

    pub(crate) fn finding(&self, message: Message, help: Message) -> Finding {
        Finding::error(self.id.into(), self.layer, self.headline.clone(), message, help)
    }

    pub(crate) fn purpose(&self) -> Purpose {
        Purpose { summary: self.title.clone(), why: self.why.clone() }
    }
}

/// Those for models, and those for IDS files.
pub fn listed() -> impl Iterator<Item = &'static Native> {
    ALL.iter().copied().chain(super::audit::RULES)
}

/// Gives a file that cannot be checked at all its one finding, and says whether it is such a file.
pub(crate) fn refuse(checked: &mut Checked) -> bool {
    let Some(refusal) = syntax::refusal(&checked.model) else { return false };
    let native = ALL.iter().find(|native| native.id == &*refusal.rule);
    checked.purposes.extend(native.map(|native| (refusal.rule.clone(), native.purpose())));
    checked.findings.push(refusal);
    true
}

impl Checker<'_> {
    pub(crate) fn run_native(&self, checked: &mut Checked) {
        let model = &checked.model;
        let applying = || ALL.iter().filter(|native| native.applies_to(model));
        let selected = Vec::from_iter(applying().filter(|native| self.admits_native(native)));
        // The selected rules pass whatever they cannot see, so no selection may hide a loss.
        let is_selected = |id: &str| selected.iter().any(|native| native.id == id);
        let admit = |finding: Finding| {
            let severity =
                self.selection.severity([&finding.rule], finding.layer, finding.severity);
            let finding = match finding.offer.is_some() && model.is_xml() {
                true => finding.with(|kind| kind.offer = None),
                false => finding,
            };
            (finding.is_loss || is_selected(&finding.rule)).then(|| finding.weighed(severity))
        };
        let mut pool = Pool::default();
        let of_text = syntax::findings(model).chain(header::findings(model));
        pool.extend(of_text.chain(xml::findings(model)).filter_map(admit));
        if selected.iter().any(|native| native.layer == Layer::Schema) {
            let started = Instant::now();
            schema::add_findings(model, &admit, &mut pool.findings);
            let (work, time) = ("schema.*".into(), started.elapsed());
            checked.costs.push(Cost { layer: Layer::Schema, work, time });
        } else {
            pool.extend(schema::losses(model).filter_map(admit));
        }
        for native in applying() {
            if pool.findings.iter().any(|finding| &*finding.rule == native.id) {
                checked.verdicts.insert(native.id.into(), Verdict::Fail);
                checked.purposes.insert(native.id.into(), native.purpose());
            } else if is_selected(native.id) {
                checked.verdicts.insert(native.id.into(), Verdict::Pass);
            }
        }
        checked.findings = pool.findings;
    }
}
