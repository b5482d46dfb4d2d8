//! Checks rules against a schema and resolves their names.
//!
//! One [`Compiler`] fills one [`Program`]. Each check, definition or derived attribute gets a
//! `scope`, which holds its names and hands out the slots of its frame. The scope's methods are
//! spread by what they compile: `checks`, `fixes`, `expression`, `operators`, `calls`, `members` and `names`.
//! Each gives an expression with its static type, a [`Ty`].
//!
//! Definitions and `let` values are compiled when they are first used, and a branch that the schema
//! rules out never is, so one rule can serve schemas that differ. `spelling` checks names that are
//! given as text, and only while rules are validated. `units` settles how messages show measures.
//!
//! Validation goes on after a faulty expression, as if that had a value of any type.

mod calls;
mod checks;
mod constants;
mod expression;
mod fixes;
mod members;
mod names;
mod operators;
mod scope;
mod spelling;
mod types;
mod units;

use ifclint_model::Model;
use ifclint_model::document::DocumentError;
use ifclint_model::schema::{Declaration, Release, Schema};
use rustc_hash::FxHashMap;

use super::Rule;
use super::load::{Mistake, Mistakes, RuleSet};
use super::program::{Expr, Program};
use super::rule::WHOLE_MODEL;
use crate::fix::Safety;
use spelling::Notes;
use types::Ty;

type Compiled<T> = Result<T, Mistake>;

/// An expression and its type.
type Typed<'r> = (Expr<'r>, Ty);

struct Compiler<'r> {
    set: &'r RuleSet,
    schema: &'static Schema,
    program: Program<'r>,
    /// The index of each definition that has been met, by the address of its specification.
    functions: FxHashMap<*const (), usize>,
    signatures: Vec<FunctionType>,
    /// The index of each attribute name, as built-in rules (true) or a user's see it.
    members: FxHashMap<(String, bool), usize>,
    /// The function that lists the instances of each entity, by its name.
    populations: FxHashMap<&'static str, usize>,
    /// Only while rules are validated.
    notes: Option<Notes<'r>>,
    /// Those that validation has gone on after.
    mistakes: Vec<Mistake>,
}

#[derive(Clone, Default)]
struct FunctionType {
    parameters: Vec<Ty>,
    /// Anything, while the function is still being compiled.
    result: Ty,
}

impl<'r> Compiler<'r> {
    fn new(set: &'r RuleSet, release: Release) -> Self {
        Self {
            set,
            schema: release.schema(),
            program: Program::default(),
            functions: FxHashMap::default(),
            signatures: Vec::new(),
            members: FxHashMap::default(),
            populations: FxHashMap::default(),
            notes: None,
            mistakes: Vec::new(),
        }
    }

    fn validating(set: &'r RuleSet, release: Release) -> Self {
        Self { notes: Some(Notes::default()), ..Self::new(set, release) }
            .with_edits(Some(Safety::Unsafe))
    }

    fn with_edits(self, boldest_fixes: Option<Safety>) -> Self {
        Self { program: Program { boldest_fixes, ..self.program }, ..self }
    }

    fn program_of(
        mut self,
        rules: impl IntoIterator<Item = &'r Rule>,
    ) -> Result<Program<'r>, Box<DocumentError>> {
        for rule in rules {
            self.rule(rule).map_err(|mistake| self.set.error(mistake))?;
        }
        Ok(self.program)
    }

    /// Validation notes a mistake and goes on. Compiling for a model ends there.
    fn survive(&mut self, mistake: Mistake) -> Compiled<()> {
        if self.notes.is_none() {
            return Err(mistake);
        }
        self.mistakes.push(mistake);
        Ok(())
    }

    /// Whether a name that this schema lacks is known to another. Validation asks them all. Later
    /// the answer can only be yes, and a check need not read the other schemas.
    fn some_schema(&self, knows: impl Fn(&'static Schema) -> bool) -> bool {
        self.notes.is_none() || Release::ALL.into_iter().map(Release::schema).any(knows)
    }
}

impl<'r> Program<'r> {
    /// Compiles those of the rules that have something to look at in the model.
    pub fn compile(
        set: &'r RuleSet,
        rules: impl IntoIterator<Item = &'r Rule>,
        model: &Model,
    ) -> Result<Self, Box<DocumentError>> {
        Self::with_edits(set, rules, model, None)
    }

    /// The same, and the findings get the edits of their fixes, up to the boldest that is wanted.
    pub(crate) fn with_edits(
        set: &'r RuleSet,
        rules: impl IntoIterator<Item = &'r Rule>,
        model: &Model,
        boldest_fixes: Option<Safety>,
    ) -> Result<Self, Box<DocumentError>> {
        let schema = model.schema();
        let occurs = |subject: &str| match schema.find_renamed(subject) {
            Some(Declaration::Entity(id)) => !model.ids_of(schema.entity(id)).is_empty(),
            Some(Declaration::Type(_)) => true,
            None => subject == WHOLE_MODEL,
        };
        let views = model.views();
        let is_for_model = |rule: &&Rule| {
            (rule.spec.views.is_empty() || views.iter().any(|view| rule.checks_view(view)))
                && rule.has_subject(schema.release, occurs)
        };
        let rules = rules.into_iter().filter(is_for_model);
        Compiler::new(set, schema.release).with_edits(boldest_fixes).program_of(rules)
    }

    /// Compiles rules of a release for any number of its models.
    pub fn compile_all(
        set: &'r RuleSet,
        rules: impl IntoIterator<Item = &'r Rule>,
        release: Release,
    ) -> Result<Self, Box<DocumentError>> {
        Compiler::new(set, release).program_of(rules)
    }
}

/// Compiles every built-in entry, or every one of a user's, for the sake of its mistakes.
pub(super) fn validate(set: &RuleSet, release: Release, built_in: bool, found: &mut Mistakes) {
    let mut compiler = Compiler::validating(set, release);
    let rules = set.rules().iter().filter(|rule| rule.is_built_in() == built_in);
    for rule in rules.filter(|rule| rule.may_run_in(release)) {
        if found.is_full() {
            return;
        }
        let last = compiler.rule(rule).err();
        compiler.mistakes.drain(..).chain(last).for_each(|mistake| found.add(mistake));
    }
    let derivations = set.derivations.values().flatten();
    for entry in derivations.filter(|entry| entry.origin.is_built_in == built_in) {
        if found.is_full() {
            return;
        }
        let last = compiler.member_index(&entry.spec.derive, &entry.origin).err();
        compiler.mistakes.drain(..).chain(last).for_each(|mistake| found.add(mistake));
    }
}

/// Whether a rule has no mistake in a release.
pub(super) fn fits<'r>(set: &'r RuleSet, rule: &'r Rule, release: Release) -> bool {
    let mut compiler = Compiler::validating(set, release);
    compiler.rule(rule).is_ok() && compiler.mistakes.is_empty()
}
