//! Under which keys of its entry a piece of text was written.
//!
//! A text is known by its [`Address`], since the same words may stand in several places.

use ifclint_model::yaml::Step;
use indexmap::IndexMap;

use super::*;

/// Tells one string of a loaded entry from all others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::rules) struct Address(usize);

impl Address {
    pub fn of(text: &str) -> Self {
        Self(text.as_ptr().addr())
    }
}

pub(in crate::rules) trait Written {
    /// The steps that lead to the text, the last one first.
    fn path_to(&self, text: Address) -> Option<Vec<Step>>;
}

fn below(step: impl Into<Step>, inner: &impl Written, text: Address) -> Option<Vec<Step>> {
    let mut path = inner.path_to(text)?;
    path.push(step.into());
    Some(path)
}

/// For each type, the keys under which a mistake can be found once it has been read.
macro_rules! written {
    ($($spec:ty: $($field:ident $key:literal),+;)+) => {$(
        impl Written for $spec {
            fn path_to(&self, text: Address) -> Option<Vec<Step>> {
                None$(.or_else(|| below($key, &self.$field, text)))+
            }
        }
    )+};
}

written! {
    RuleSpec: id "id", id_in "id_in", repeat "repeat", examples "examples", checks "checks",
        subjects "for", when "when", bindings "let", each "each", require "require", at "at",
        message "message", labels "labels", help "help", excess "excess", spot "spot",
        with "with", follows_from "follows_from", except "except", fix "fix";
    CheckSpec: subjects "for", when "when", bindings "let", each "each", require "require", at "at",
        message "message", labels "labels", help "help", excess "excess", spot "spot",
        with "with", follows_from "follows_from", except "except", fix "fix";
    ExceptionSpec: when "when", help "help";
    FixSpec: safe "safe", when "when", edits "edits";
    EditSpec: each "each", when "when", set "set", to "to", replace "replace", with "with",
        users "in", add "add", remove "remove";
    Examples: pass "pass", fail "fail", na "na";
    DefinitionSpec: define "define", bindings "let", value "value";
    DerivationSpec: subjects "for", bindings "let", value "value";
}

impl Written for String {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        (Address::of(self) == text).then(Vec::new)
    }
}

impl Written for Text {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.0.path_to(text)
    }
}

impl Written for Texts {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.0.path_to(text)
    }
}

impl Written for Wording {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        // A lone sentence has no key `else`, and the step is then not taken.
        self.cases.path_to(text).or_else(|| below("else", &self.otherwise, text))
    }
}

impl Written for Example {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        (Address::of(self.data()) == text).then(|| vec!["data".into()])
    }
}

impl<T: Written> Written for Option<T> {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.as_ref()?.path_to(text)
    }
}

impl<T: Written> Written for Vec<T> {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.iter().enumerate().find_map(|(index, item)| below(Step::Item(index), item, text))
    }
}

impl<T: Written> Written for IndexMap<String, T> {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.iter().find_map(|(key, value)| match key.path_to(text) {
            Some(_) => Some(vec![Step::Key(key.clone())]),
            None => below(&**key, value, text),
        })
    }
}

impl Written for IndexMap<Release, String> {
    fn path_to(&self, text: Address) -> Option<Vec<Step>> {
        self.iter().find_map(|(release, id)| below(release.name(), id, text))
    }
}
