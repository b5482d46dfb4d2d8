//! The syntax tree of an expression.

use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Syntax,
    pub span: Range<usize>,
}

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Range<usize>,
}

#[derive(Clone, Debug)]
pub enum Syntax {
    Number(f64),
    /// A string, or an enumeration item without its dots.
    Text(String),
    Name(String),
    List(Vec<Node>),
    Comprehension {
        value: Box<Node>,
        clauses: Vec<Clause>,
    },
    Member(Box<Node>, Name),
    Index(Box<Node>, Box<Node>),
    Call(Name, Vec<Node>),
    Not(Box<Node>),
    Negate(Box<Node>),
    Binary(Operator, Box<Node>, Box<Node>),
    Is(Box<Node>, TypeNames),
    As(Box<Node>, TypeNames),
    If {
        condition: Box<Node>,
        then: Box<Node>,
        otherwise: Box<Node>,
    },
    Match {
        value: Box<Node>,
        arms: Vec<(Pattern, Node)>,
    },
}

#[derive(Clone, Debug)]
pub enum Clause {
    For(Name, Node),
    Let(Name, Node),
    If(Node),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Types(TypeNames),
    Values(Vec<Node>),
    Anything,
}

/// `IfcA | IfcB`, or `exactly IfcA` without its subtypes.
#[derive(Clone, Debug)]
pub struct TypeNames {
    pub names: Vec<Name>,
    pub exactly: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Implies,
    Or,
    Xor,
    And,
    In,
    Otherwise,
    Compare(Comparison),
    Calculate(Arithmetic),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// A parameter of a definition: `curve`, `curve as IfcCurve` or `curves as [IfcCurve]`.
#[derive(Debug)]
pub struct Parameter {
    pub name: Name,
    pub types: Option<TypeNames>,
    pub is_list: bool,
}
