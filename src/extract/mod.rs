//! Cuts a model down to one fault or to some elements, and proves the result.
//!
//! An [`Extractor`] starts from a `cut` that holds the project, and adds the records that are asked
//! for with all that they need, which `ties` knows. `writing` makes a file of a cut, and a `trial`
//! checks it. If the fault is gone or an error is new, `widening` adds neighbours until it passes,
//! and has `minimise` take back the idle ones. `anonymise` then works on the small file alone.

mod anonymise;
mod cut;
mod minimise;
mod ties;
mod trial;
mod widening;
mod writing;

use ifclint_check::rules::RuleSet;
use ifclint_check::{Checked, Checker, Finding};
use ifclint_model::step::RecordId;
use ifclint_model::{Message, message};
use ifclint_report::say;
use indexmap::IndexSet;

use crate::Error;
use cut::Cut;
use ties::Ties;
use trial::{Examiner, Trial};
use widening::Search;
use writing::Writer;

/// So many occurrences of a fault are compared, spread over the file.
const MAX_CANDIDATES: usize = 24;
/// So many of the smallest are tried, where they grow in their trial or cannot be anonymised whole.
const MAX_ATTEMPTS: usize = 3;

/// Serves any number of extracts of one model.
pub(crate) struct Extractor<'o> {
    rules: &'o RuleSet,
    examiner: Examiner<'o>,
    ties: Ties<'o>,
    writer: Writer<'o>,
    is_anonymous: bool,
}

/// A file that has passed its trial.
pub(crate) struct Extracted {
    pub bytes: Vec<u8>,
    pub records: usize,
    pub original_records: usize,
    pub elements: usize,
    /// The rule, and what it says of this file.
    pub fault: Option<(String, Message)>,
    /// What is left of the original, if it is anonymised.
    pub revealed: Option<Vec<String>>,
}

impl<'o> Extractor<'o> {
    /// `original` is what `checker` has made of the model.
    pub fn new(checker: &'o Checker<'o>, original: &'o Checked, is_anonymous: bool) -> Self {
        Self {
            rules: checker.rules,
            examiner: Examiner::new(checker, original),
            ties: Ties::of(&original.model),
            writer: Writer::new(&original.model, checker.rules),
            is_anonymous,
        }
    }

    /// Keeps the one of the findings that gives a small file.
    pub fn fault(&self, findings: &[&Finding]) -> Result<Extracted, Error> {
        let project = Cut::of_project(&self.ties);
        let around = |finding| project.with(trial::records_of(self.ties.model, finding));
        let sample = findings.iter().step_by(findings.len().div_ceil(MAX_CANDIDATES).max(1));
        let mut candidates = Vec::from_iter(sample.map(|&it| (self.weight(&around(it)), it)));
        candidates.sort_by_key(|&(weight, _)| weight);

        let mut best = Err(Error::Argument("there is no finding to extract".into()));
        let rank = |it: &Extracted| (it.revealed.as_ref().map_or(0, Vec::len), it.bytes.len());
        for (_, finding) in candidates.into_iter().take(MAX_ATTEMPTS) {
            let cut = around(finding);
            let attempt = self.finish(&cut, Some(finding));
            let has_grown = |it: &Extracted| it.records > 2 * cut.records().len();
            let is_good = attempt.as_ref().is_ok_and(|it| !has_grown(it) && rank(it).0 == 0);
            best = match (best, attempt) {
                (Ok(best), Ok(next)) => Ok(std::cmp::min_by_key(best, next, rank)),
                (best, attempt) => best.or(attempt),
            };
            if is_good {
                break;
            }
        }
        best
    }

    /// Keeps the elements with their parts, and the relationships between them.
    pub fn elements(&self, elements: &[RecordId]) -> Result<Extracted, Error> {
        let ties = &self.ties;
        let mut wanted = IndexSet::<_>::from_iter(elements.iter().copied());
        let mut passed = 0;
        while let Some(&whole) = wanted.get_index(passed) {
            passed += 1;
            // The parts of a site or a project are the whole model.
            if !ties.is_spatial(whole) && !ties.is(whole, "IfcProject") {
                let ties_to_parts = ties.users(whole).filter(|&user| {
                    !ties.is_companion(user)
                        && ["IfcRelDecomposes", "IfcRelAdheresToElement"]
                            .iter()
                            .any(|it| ties.is(user.0, it))
                });
                wanted.extend(ties_to_parts.flat_map(|(user, _)| ties.members(user).flatten()));
            }
        }
        let links = self.links_between(&wanted);
        self.finish(&Cut::of_project(ties).with(wanted.into_iter().chain(links)), None)
    }

    /// The relationships without a list, such as a joint, whose objects are all among these.
    fn links_between(&self, elements: &IndexSet<RecordId>) -> IndexSet<RecordId> {
        let ties = &self.ties;
        let is_link = |&id: &RecordId| {
            ties.is(id, "IfcRelConnects")
                && ties.values(id).enumerate().all(|(attribute, value)| match value.reference() {
                    Some(end) => elements.contains(&end) || !ties.is(end, "IfcRoot"),
                    None => !ties.is_member_list(id, attribute, value),
                })
        };
        elements
            .iter()
            .flat_map(|&id| ties.users(id))
            .map(|(user, _)| user)
            .filter(is_link)
            .collect()
    }

    /// Its bytes, with each product counted as a fair-sized shape, since few are easier to read.
    fn weight(&self, cut: &Cut) -> usize {
        const PRODUCT_BYTES: usize = 5000;
        const MAX_LIST_BYTES: usize = 200;
        let file = self.ties.model.file();
        let weight = |&id: &RecordId| match file.span(&file.records()[id.index()]).range().len() {
            _ if self.ties.is(id, "IfcProduct") => PRODUCT_BYTES,
            bytes if self.ties.members(id).next().is_some() => bytes.min(MAX_LIST_BYTES),
            bytes => bytes,
        };
        cut.records().iter().map(weight).sum()
    }

    fn finish(&self, cut: &Cut, fault: Option<&Finding>) -> Result<Extracted, Error> {
        let examiner = &self.examiner;
        let mut trial = Search { examiner, writer: &self.writer, fault }.settle(cut)?;
        if !trial.passes() {
            return Err(Error::Argument(say(&self.failure(&trial))));
        }
        let mut revealed = None;
        if self.is_anonymous {
            let (anonymous, left) =
                anonymise::anonymise(&trial, self.rules, |bytes| examiner.examine(bytes, fault))?;
            (trial, revealed) = (anonymous, Some(left));
        }
        let model = &trial.checked.model;
        let products = model.instances_of("IfcProduct").into_iter();
        let is_container = |it: &ifclint_model::Instance| {
            it.is("IfcSpatialElement") || it.is("IfcSpatialStructureElement")
        };
        Ok(Extracted {
            records: model.record_count(),
            original_records: self.ties.model.record_count(),
            elements: products
                .filter(|it| !is_container(it) && !it.is("IfcFeatureElement"))
                .count(),
            fault: trial.fault().map(|it| (it.rule.to_string(), it.message())),
            revealed,
            bytes: trial.bytes,
        })
    }

    fn failure(&self, whole: &Trial) -> Message {
        let rules = IndexSet::<_>::from_iter(whole.new_errors().map(|it| &*it.rule));
        let rules = message::Value::all_of(rules);
        match (self.ties.model.is_xml(), whole.has_lost_fault) {
            (true, true) => message!(
                "an extract is written as STEP, which cannot hold this fault of an ifcXML file"
            ),
            (true, false) => message!(
                "an extract is written as STEP, in which this ifcXML file has new errors under {rules}",
                rules
            ),
            (false, true) => message!("no extract was found that still has the fault"),
            (false, false) => {
                message!("no extract was found without new errors under {rules}", rules)
            }
        }
    }
}
