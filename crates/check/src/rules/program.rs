//! Rules compiled against one schema: every name is now an index.

use std::sync::Arc;

use ifclint_model::Message;
use ifclint_model::schema::{Entity, EntitySet, TypeId};

use super::builtins::Builtin;
use super::load::Table;
use super::regex::Regex;
use super::spec::Logic;
use super::syntax::{Arithmetic, Comparison, Format};
use super::{Mender, Rule, Severity};
use crate::fix::Safety;

#[derive(Default)]
pub struct Program<'r> {
    pub(super) rules: Vec<&'r Rule>,
    pub(super) checks: Vec<Check<'r>>,
    pub(super) functions: Vec<Function<'r>>,
    pub(super) members: Vec<Member>,
    pub(super) needs_solids: bool,
    pub(super) needs_clashes: bool,
    /// The fixes whose edits are wanted. A check only needs to know that there is a fix.
    pub(super) boldest_fixes: Option<Safety>,
    /// The classes whose `instances` a rule asks for, and which the schema lacks.
    pub absent_classes: Vec<(&'r Rule, String)>,
}

impl<'r> Program<'r> {
    pub fn rule(&self, place: usize) -> &'r Rule {
        self.rules[place]
    }

    pub(crate) fn needs_clashes(&self) -> bool {
        self.needs_clashes
    }
}

pub(super) struct Check<'r> {
    /// An index into [`Program::rules`], and the check's place in that rule.
    pub rule: usize,
    pub number: usize,
    pub subject: Subject,
    pub frame_size: usize,
    pub conditions: Vec<Expr<'r>>,
    /// The first condition is the rule's own and reads no `let`, so all checks get one answer.
    pub has_rule_condition: bool,
    pub each: Option<Each<'r>>,
    /// Absent in a coverage rule.
    pub demand: Option<Demand<'r>>,
}

pub(super) enum Subject {
    Model,
    Instances(EntitySet),
    /// Every value of these defined types, in whichever attribute.
    Values(Vec<TypeId>),
}

pub(super) struct Each<'r> {
    pub slot: usize,
    pub list: Expr<'r>,
    /// The slots of the `let` values that depend on the item.
    pub dependents: Vec<usize>,
}

/// What must hold, and what to say when it does not.
pub(super) struct Demand<'r> {
    pub require: Expr<'r>,
    pub logic: Logic,
    pub at: Option<Expr<'r>>,
    pub message: Wording<'r>,
    pub labels: Vec<(Expr<'r>, Wording<'r>)>,
    pub erratum: Option<Message>,
    pub severity: Severity,
    pub excess: Option<Expr<'r>>,
    pub spot: Option<Expr<'r>>,
    pub with: Option<Expr<'r>>,
    pub follows_from: Option<Expr<'r>>,
    pub fault: Option<Arc<str>>,
    pub advice: Advice<'r>,
    /// The first whose condition holds takes the place of `advice`.
    pub exceptions: Vec<(Expr<'r>, Advice<'r>)>,
    pub fix: Option<Fix<'r>>,
}

pub(super) struct Fix<'r> {
    pub title: Message,
    pub is_safe: Option<Expr<'r>>,
    pub when: Option<Expr<'r>>,
    /// Empty unless a file is to be repaired.
    pub edits: Vec<Edit<'r>>,
    /// The edits depend on the item of the check's `each`.
    pub varies: bool,
}

pub(super) struct Edit<'r> {
    /// The slot of the item, and the list.
    pub each: Option<(usize, Expr<'r>)>,
    pub when: Option<Expr<'r>>,
    pub action: Action<'r>,
}

pub(super) enum Action<'r> {
    Set { place: Expr<'r>, value: Expr<'r> },
    Replace { target: Expr<'r>, new: Expr<'r>, users: Option<Expr<'r>> },
    Add(Expr<'r>),
    Remove(Expr<'r>),
}

impl<'r> Demand<'r> {
    pub fn wordings_mut(&mut self) -> impl Iterator<Item = &mut Wording<'r>> {
        let labels = self.labels.iter_mut().map(|(_, text)| text);
        let exceptions = self.exceptions.iter_mut().map(|(_, advice)| &mut advice.help);
        [&mut self.message, &mut self.advice.help].into_iter().chain(labels).chain(exceptions)
    }
}

/// What all the findings of one cause are told.
pub(super) struct Advice<'r> {
    pub headline: Message,
    pub help: Wording<'r>,
    pub mended_by: Mender,
}

/// The first sentence whose condition holds is said.
pub(super) type Wording<'r> = Vec<Sentence<'r>>;

pub(super) struct Sentence<'r> {
    pub when: Option<Expr<'r>>,
    pub template: Message,
    /// The same without a full stop, for where more follows.
    pub clause: Message,
    pub values: Vec<(Expr<'r>, Format)>,
}

/// A definition or a derived attribute. Its arguments fill the first slots of its frame.
#[derive(Default)]
pub(super) struct Function<'r> {
    pub name: &'r str,
    pub frame_size: usize,
    pub is_cached: bool,
    pub body: Expr<'r>,
}

/// Where each entity keeps the attribute of some name.
pub(super) struct Member {
    pub name: String,
    pub places: Vec<Place>,
}

/// There is one for each entity and each name in use, so it is kept small.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Absent,
    /// An index into the entity's attributes.
    Explicit(u32),
    /// An index into its inverses.
    Inverse(u32),
    /// An index into [`Program::functions`].
    Derived(u32),
}

#[derive(Default)]
pub(super) enum Expr<'r> {
    #[default]
    Unset,
    Unknown,
    Bool(bool),
    Number(f64),
    Text(Box<str>),
    Pattern(Regex),
    Table(&'r Table),
    HeaderField(&'static str),
    Local(usize),
    /// A `let` value, which fills its slot when it is first needed.
    Lazy(usize, Arc<Self>),
    List(Vec<Self>),
    Loop(Fold, Vec<Clause<'r>>, Box<Self>),
    /// An index into [`Program::members`].
    Member(Box<Self>, usize),
    Field(Box<Self>, Box<str>),
    Index(Box<[Self; 2]>),
    Not(Box<Self>),
    And(Box<[Self; 2]>),
    Or(Box<[Self; 2]>),
    Otherwise(Box<[Self; 2]>),
    In(Box<[Self; 2]>),
    Compare(Comparison, Box<[Self; 2]>),
    Calculate(Arithmetic, Box<[Self; 2]>),
    Is(Box<Self>, TypeTest),
    As(Box<Self>, TypeTest),
    If(Box<[Self; 3]>),
    Match(Box<Self>, Vec<(Pattern<'r>, Self)>),
    /// An index into [`Program::functions`].
    Call(usize, Vec<Self>),
    /// A function without parameters, evaluated once per model.
    Shared(usize),
    Builtin(&'static Builtin, Vec<Self>),
    Instances(&'static Entity),
    /// The instances of an entity that refer to a value, by any attribute or by one.
    Referrers(Box<Self>, &'static Entity, Option<usize>),
}

/// What becomes of the values of a comprehension.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fold {
    Collect,
    All,
    Any,
    Count,
    First,
}

pub(super) enum Clause<'r> {
    For(usize, Expr<'r>),
    Let(usize, Expr<'r>),
    If(Expr<'r>),
}

pub(super) enum Pattern<'r> {
    Types(TypeTest),
    Values(Vec<Expr<'r>>),
    Anything,
}

#[derive(Default)]
pub(super) struct TypeTest {
    pub entities: EntitySet,
    pub types: Vec<TypeId>,
}

impl TypeTest {
    /// Whether nothing in this schema can pass it.
    pub fn is_void(&self) -> bool {
        self.entities.is_clear() && self.types.is_empty()
    }
}
