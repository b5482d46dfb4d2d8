//! The file that a cut makes: the original, less the other records and the mentions of them.

use ifclint_check::rules::RuleSet;
use ifclint_model::Model;
use ifclint_model::step::{File, Kind, Literal, Patch, RecordId, Span, Value};

use super::cut::{Cut, Presence};

pub(super) struct Writer<'f> {
    file: &'f File,
    header: Vec<(Span, Literal)>,
    /// The records after which stands more than blanks and comments, such as a new section or
    /// stray text. That stays, whichever records go.
    fences: Vec<RecordId>,
}

impl<'f> Writer<'f> {
    pub fn new(model: &'f Model, rules: &RuleSet) -> Self {
        let file = model.file();
        let is_fence = |&index: &u32| {
            let [this, next] = [index, index + 1].map(|it| file.statement_span(RecordId(it)));
            !is_blank(file.text(Span { start: this.end, end: next.start }))
        };
        let last = file.records().len().saturating_sub(1) as u32;
        Self {
            file,
            header: missing_header(model, rules),
            fences: (0..last).filter(is_fence).map(RecordId).collect(),
        }
    }

    pub fn bytes(&self, cut: &Cut) -> Vec<u8> {
        let mut patch = Patch::new(self.file);
        self.header.iter().for_each(|(span, filler)| patch.replace(*span, filler));
        if cut.ties.model.is_xml() {
            let fields = self.file.header().iter().flat_map(|it| self.file.parameters(it).iter());
            fields.for_each(|value| escape_texts(&mut patch, value));
        }
        let count = self.file.records().len() as u32;
        let mut run_start = None;
        let mut fences = self.fences.iter().peekable();
        for id in (0..count).map(RecordId) {
            let is_fence = fences.next_if_eq(&&id).is_some();
            if cut.has(id) {
                prune(&mut patch, cut, id);
                if cut.ties.model.is_xml() {
                    cut.ties.values(id).for_each(|value| escape_texts(&mut patch, value));
                }
                continue;
            }
            let first = *run_start.get_or_insert(id);
            if is_fence || id.0 + 1 == count || cut.has(RecordId(id.0 + 1)) {
                let end = self.file.statement_span(id).end;
                patch.replace(Span { start: self.start_of_run(first), end }, "");
                run_start = None;
            }
        }
        patch.bytes()
    }

    /// A record that goes takes the comments and the line end before it along.
    fn start_of_run(&self, first: RecordId) -> u32 {
        let previous = first.0.checked_sub(1).map(RecordId);
        match previous.filter(|it| self.fences.binary_search(it).is_err()) {
            Some(previous) => self.file.statement_span(previous).end,
            None => {
                let before = Span { start: 0, end: self.file.statement_span(first).start };
                self.file.text(before).trim_ascii_end().len() as u32
            }
        }
    }
}

/// ifcXML may leave out fields that STEP demands, and that are errors if they are empty.
fn missing_header(model: &Model, rules: &RuleSet) -> Vec<(Span, Literal)> {
    let views = rules.table("official_view_definitions", model.release());
    let view = views.and_then(|it| it[model.release().name()][0].as_str()).unwrap_or_default();
    let fields = [
        ("description", Literal::List(vec![Literal::Text(format!("ViewDefinition [{view}]"))])),
        ("name", Literal::Text(String::new())),
        ("time_stamp", Literal::Text("1970-01-01T00:00:00".into())),
        ("preprocessor_version", Literal::Text("Unknown".into())),
        ("originating_system", Literal::Text("Unknown - Unknown - 0".into())),
    ];
    let fill = |(name, filler)| {
        let value = model.header_field(name).filter(|it| it.kind() == Kind::Unset)?;
        Some((value.span(), filler))
    };
    fields.into_iter().filter(|_| model.is_xml()).filter_map(fill).collect()
}

/// The records that are made of ifcXML have its characters as they are, which STEP forbids.
fn escape_texts(patch: &mut Patch, value: Value) {
    let value = value.untyped();
    if let Some(list) = value.list() {
        list.iter().for_each(|item| escape_texts(patch, item));
    } else if let Some(text) = value.text().filter(|_| !value.written().is_ascii()) {
        patch.replace(value.span(), Literal::Text(text.into()));
    }
}

fn prune(patch: &mut Patch, cut: &Cut, id: RecordId) {
    let is_wanted = cut.presence(id) == Presence::Wanted;
    for (attribute, value) in cut.ties.values(id).enumerate() {
        if cut.ties.is_member_list(id, attribute, value) {
            let keeps_strays = is_wanted || refers_within(value, cut).is_none();
            patch.retain(value, |item| refers_within(item, cut).unwrap_or(keeps_strays));
        } else if value.reference().is_some_and(|body| !cut.has(body)) {
            patch.replace(value.span(), Literal::Unset);
        }
    }
}

/// Whether all that the value refers to is in the cut, if it refers to anything.
fn refers_within(value: Value, cut: &Cut) -> Option<bool> {
    let mut is_within = None;
    value.for_each_reference(&mut |id| is_within = Some(is_within != Some(false) && cut.has(id)));
    is_within
}

fn is_blank(mut text: &str) -> bool {
    while let Some((_, rest)) =
        text.trim_start().strip_prefix("/*").and_then(|it| it.split_once("*/"))
    {
        text = rest;
    }
    text.trim_start().is_empty()
}
