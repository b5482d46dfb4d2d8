//! All that is known of one checked file.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_golden::Roster;
use ifclint_model::message::Value;
use ifclint_model::step::{File, Position};
use ifclint_model::{Binding, Message, Source, Verdict, message};

use super::{
    AppliedWaiver, Basis, Doubt, Finding, Known, NamedView, SpecificationResult, Standing, Waiver,
};
use crate::rules::{Layer, Rule, Severity};
use crate::together::Scrutiny;

pub struct Checked {
    /// The file as the user knows it.
    pub name: String,
    pub subject: Subject,
    /// Only where a record of acceptance is written.
    pub receipt: Option<Receipt>,
    /// Of an IDS, it holds only the text.
    pub model: ModelWithSolids,
    /// The names and texts of the other files that findings point into.
    pub(crate) cited: Vec<(String, File)>,
    /// The new ones: errors first, then by layer, then in file order.
    pub findings: Vec<Finding>,
    pub doubts: Vec<Doubt>,
    /// For each rule that applies.
    pub verdicts: BTreeMap<Arc<str>, Verdict>,
    /// For each rule that fails or is undecided.
    pub purposes: BTreeMap<Arc<str>, Purpose>,
    /// The parts of IFC that the file uses: each coverage rule that applies, with its title.
    pub coverage: BTreeMap<Arc<str>, Message>,
    /// In the order of the IDS files.
    pub specifications: Vec<SpecificationResult>,
    pub views: Vec<NamedView>,
    pub own_rules: OwnRules,
    pub known: Known,
    /// Those that bear on this file, in the order of their own.
    pub waivers: Vec<AppliedWaiver>,
    /// Only if it was checked together with other models.
    pub(crate) scrutiny: Option<Arc<Scrutiny>>,
    /// Once a baseline has asked for it.
    pub(crate) roster: OnceLock<Roster>,
    pub costs: Vec<Cost>,
    /// Some rules were not selected, or were given another severity.
    pub is_partial: bool,
    /// In the order of [`Basis::ALL`].
    pub(crate) standings: [Standing; 3],
}

/// What a record of acceptance must know of a file, and no other report.
pub struct Receipt {
    /// Of the file as it came, zipped or not.
    pub sha256: String,
    /// A rule that could give an error did not run, whatever the others have found.
    pub leaves_out_rules: bool,
}

/// What kind of file was checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Model,
    Ids,
}

/// Whether a finding fails the run, and if not, what excuses it.
#[derive(Clone, Copy)]
pub enum Status<'c> {
    New,
    Known,
    Waived(&'c Waiver),
}

impl Status<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Known => "known",
            Self::Waived(_) => "waived",
        }
    }
}

/// What a rule asks, in one line, and why that matters.
#[derive(Clone, Default)]
pub struct Purpose {
    pub summary: Message,
    pub why: Message,
}

/// The user's own rules and specifications, and what they have not looked at.
#[derive(Default)]
pub struct OwnRules {
    pub selected: BTreeSet<Arc<str>>,
    /// They applied to nothing.
    pub idle: Vec<Arc<str>>,
    /// They did not run, since their `schemas` leave out the model's.
    pub of_other_schemas: BTreeSet<Arc<str>>,
    /// They ran in part, since the schema lacks these of their classes.
    pub absent_classes: BTreeMap<Arc<str>, BTreeSet<String>>,
}

/// The time that a rule, or a family of rules, took.
pub struct Cost {
    pub layer: Layer,
    pub work: String,
    pub time: Duration,
}

impl Checked {
    pub(crate) fn new(
        name: String,
        subject: Subject,
        model: ModelWithSolids,
        is_partial: bool,
    ) -> Self {
        let (cited, findings, doubts, verdicts, purposes, coverage) = Default::default();
        let (specifications, views, own_rules, known, costs, standings) = Default::default();
        Self {
            name,
            subject,
            receipt: None,
            model,
            cited,
            findings,
            doubts,
            verdicts,
            purposes,
            coverage,
            specifications,
            views,
            own_rules,
            known,
            waivers: Vec::new(),
            scrutiny: None,
            roster: OnceLock::new(),
            costs,
            is_partial,
            standings,
        }
    }

    pub fn standing(&self, basis: Basis) -> Standing {
        self.standings.get(basis as usize).copied().unwrap_or_default()
    }

    /// Notes how a rule came out, unless it has a graver verdict already. Gives its id.
    pub(crate) fn add_verdict(&mut self, rule: &Rule, verdict: Verdict) -> Arc<str> {
        let id: Arc<str> = rule.id(self.model.release()).into();
        let stored = self.verdicts.entry(id.clone()).or_insert(verdict);
        *stored = verdict.max(*stored);
        if rule.is_coverage() {
            self.coverage.insert(id.clone(), Message::of_text(&rule.summary()));
        }
        if verdict != Verdict::Pass {
            let why = rule.fill(rule.spec.why.as_deref().unwrap_or_default().trim_end());
            let (summary, why) = (Message::of_text(&rule.summary()), Message::of_text(&why));
            self.purposes.insert(id.clone(), Purpose { summary, why });
        }
        id
    }

    /// Empty for a rule that has passed.
    pub fn purpose(&self, rule: &str) -> Purpose {
        self.purposes.get(rule).cloned().unwrap_or_default()
    }

    pub(crate) fn sort_findings(&mut self) {
        self.findings.sort_by_cached_key(|finding| {
            (finding.severity, finding.layer, finding.span().map(|span| span.start))
        });
    }

    /// The new findings, the known ones, and those of each waiver. No group is empty.
    pub fn by_status(&self) -> impl Iterator<Item = (Status<'_>, &[Finding])> {
        let waived = self.waivers.iter().map(|it| (Status::Waived(&it.waiver), it.accepted()));
        let open = [(Status::New, &*self.findings), (Status::Known, &self.known.findings)];
        open.into_iter().chain(waived).filter(|(_, findings)| !findings.is_empty())
    }

    /// In the order of [`Self::by_status`].
    pub fn all_findings(&self) -> impl Iterator<Item = &Finding> {
        self.by_status().flat_map(|(_, findings)| findings)
    }

    pub fn waived_findings(&self) -> impl Iterator<Item = &Finding> {
        self.waivers.iter().flat_map(AppliedWaiver::accepted)
    }

    /// Whether a baseline or a waiver has had a say, so that "new" means something.
    pub fn has_statuses(&self) -> bool {
        self.known.predecessor.is_some() || self.waived_findings().next().is_some()
    }

    pub fn has_errors(&self) -> bool {
        self.all_findings().any(|finding| finding.severity == Severity::Error)
    }

    /// Those between it and other models aside.
    pub fn has_own_errors(&self) -> bool {
        self.all_findings().any(|it| it.severity == Severity::Error && it.tie().is_none())
    }

    /// Whether it has no error, and no undecided rule that may hide one. Neither a baseline nor a
    /// waiver makes a file conform.
    pub fn conforms(&self) -> bool {
        !self.has_errors() && self.doubts.iter().all(|doubt| doubt.severity != Severity::Error)
    }

    /// Whether it makes the exit status 1.
    pub fn fails_run(&self, denies_warnings: bool) -> bool {
        self.findings.iter().any(|it| denies_warnings || it.severity == Severity::Error)
            || self.doubts.iter().any(|doubt| doubt.fails_run(denies_warnings))
    }

    /// Its name and its text.
    pub fn source(&self, source: Source) -> (&str, &File) {
        match source {
            Source::Subject => (&self.name, self.model.file()),
            Source::Cited(place) => {
                let (name, file) = &self.cited[usize::from(place)];
                (name, file)
            }
        }
    }

    /// In the file that was checked.
    pub fn position(&self, finding: &Finding) -> Option<Position> {
        Some(self.model.file().position(finding.span()?))
    }

    /// The number after `#` of the record at fault.
    pub fn step_name(&self, finding: &Finding) -> Option<u64> {
        Some(self.model.step_name(finding.instance?))
    }

    /// The number by which a finding is known again in an edited copy. A habit of spelling has
    /// none, since it is reported wherever it first shows.
    pub fn lasting_step_name(&self, finding: &Finding) -> Option<u64> {
        self.step_name(finding).filter(|_| finding.layer != Layer::Syntax)
    }

    /// The entity of the record at fault, or its keyword if the schema has no such entity.
    pub fn entity_name(&self, finding: &Finding) -> Option<&str> {
        let (id, file) = (finding.instance?, self.model.file());
        let keyword = || file.keyword(&file.records()[id.index()]);
        Some(self.model.entity_of(id).map_or_else(keyword, |entity| entity.name))
    }

    /// What the reader should know about the schema that the file was checked against.
    pub fn schema_note(&self) -> Option<Message> {
        let (Binding::Nearest(declared), true) = (self.model.binding(), self.is_ifc()) else {
            return None;
        };
        let release = self.model.release();
        Some(match declared.as_deref().map(Value::quoted) {
            Some(declared) => message!(
                "the file declares {declared} and was checked against {release}, the nearest supported schema",
                declared,
                release
            ),
            None => message!(
                "the file declares no schema and was checked against {release}, which fits it best",
                release
            ),
        })
    }

    /// Why the file is no whole model, if so. Such a file must not replace what is expected of one.
    pub fn export_failure(&self) -> Option<Message> {
        match self.model.record_count() {
            _ if self.is_audit() => None,
            _ if !self.is_ifc() => self.all_findings().next().map(|refusal| refusal.message()),
            _ if self.model.file().is_cut_off() => Some(message!("the file is cut off")),
            0 => Some(message!("the file holds no record")),
            _ => None,
        }
    }

    /// The findings about records that could not be read.
    pub fn losses(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.is_loss)
    }

    /// Whether it is a model, all of it could be read, and it says how long its lengths are.
    pub fn is_whole(&self) -> bool {
        self.is_ifc()
            && self.model.project_unit("LENGTHUNIT").is_some()
            && self.export_failure().is_none()
            && !self.all_findings().any(|it| it.is_loss)
    }

    pub fn is_audit(&self) -> bool {
        self.subject == Subject::Ids
    }

    /// False for an IDS, and for a file that was turned away whole.
    pub fn is_ifc(&self) -> bool {
        !self.is_audit()
            && !self.model.file().is_refused()
            && !matches!(self.model.binding(), Binding::NotIfc(_))
    }
}
