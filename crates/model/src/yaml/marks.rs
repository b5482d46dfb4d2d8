//! Where each value of a YAML text is written.

use std::ops::Range;

use rustc_hash::FxHashMap;
use saphyr_parser::{Event, Marker, Parser, ScalarStyle, Span};

/// One step from a map or a list to something in it. A lone text may stand for either, and so
/// every step from it stays there.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// To the value of a key.
    Value(String),
    /// To the key itself.
    Key(String),
    /// To an item of a list.
    Item(usize),
}

impl From<&str> for Step {
    fn from(key: &str) -> Self {
        Self::Value(key.into())
    }
}

/// The nodes of a text. The root is the first, and each comes before what it holds.
#[derive(Default)]
pub struct Marks<'t> {
    text: &'t str,
    line_starts: Vec<usize>,
    pub(super) nodes: Vec<Node>,
}

pub(super) struct Node {
    pub kind: Kind,
    /// The items of a list, or the keys and values of a map in turn.
    pub children: Vec<usize>,
    pub parent: Option<usize>,
    /// It has a flaw, and is read as if it were not there.
    pub is_left_out: bool,
    span: Span,
}

pub(super) enum Kind {
    Scalar(String, ScalarStyle),
    List,
    Map,
    Alias(usize),
}

impl<'t> Marks<'t> {
    /// `None` unless the text is one well-formed document.
    pub fn of(text: &'t str) -> Option<Self> {
        let mut nodes: Vec<Node> = Vec::new();
        let (mut parent, mut anchors) = (None::<usize>, FxHashMap::default());
        for event in Parser::new_from_str(text) {
            let (event, span) = event.ok()?;
            let (kind, anchor) = match event {
                Event::Scalar(value, style, anchor, _) => {
                    (Kind::Scalar(value.into(), style), anchor)
                }
                Event::SequenceStart(anchor, _) => (Kind::List, anchor),
                Event::MappingStart(anchor, _) => (Kind::Map, anchor),
                Event::Alias(anchor) => (Kind::Alias(*anchors.get(&anchor)?), 0),
                Event::SequenceEnd | Event::MappingEnd => {
                    let closed = &mut nodes[parent?];
                    closed.span.end = span.end;
                    parent = closed.parent;
                    continue;
                }
                Event::DocumentStart(_) if !nodes.is_empty() => return None,
                _ => continue,
            };
            let (id, opens) = (nodes.len(), matches!(kind, Kind::List | Kind::Map));
            anchors.insert(anchor, id);
            nodes.push(Node { kind, children: Vec::new(), parent, is_left_out: false, span });
            parent.inspect(|&parent| nodes[parent].children.push(id));
            parent = if opens { Some(id) } else { parent };
        }
        let breaks = text.match_indices(['\n', '\r']).map(|(at, _)| at);
        let starts = breaks.filter(|&at| !text[at..].starts_with("\r\n")).map(|at| at + 1);
        let line_starts = [0].into_iter().chain(starts).collect();
        (!nodes.is_empty()).then_some(Self { text, line_starts, nodes })
    }

    /// Where `part` of the text at `path` is written, or without a part the whole value. A path
    /// that leads nowhere gives the last thing that it does reach.
    pub fn span(&self, path: &[Step], part: Option<Range<usize>>) -> Option<Range<usize>> {
        self.nodes.first()?;
        let mut id = 0;
        for step in path {
            let Some(inner) = self.follow(id, step) else { return Some(self.outline(id)) };
            id = inner;
        }
        let part = part.and_then(|part| self.part_of(self.resolve(id), part));
        Some(part.unwrap_or_else(|| self.outline(id)))
    }

    /// Whether the root has this key.
    pub fn has_key(&self, key: &str) -> bool {
        !self.nodes.is_empty() && self.follow(0, &key.into()).is_some()
    }

    fn follow(&self, id: usize, step: &Step) -> Option<usize> {
        let pair = |name: &str| self.pairs(id).find(|&(key, _)| self.scalar(key) == Some(name));
        match step {
            _ if self.scalar(id).is_some() => Some(id),
            Step::Value(name) => Some(pair(name)?.1),
            Step::Key(name) => Some(pair(name)?.0),
            Step::Item(index) => self.items(id).nth(*index),
        }
    }

    pub(super) fn resolve(&self, id: usize) -> usize {
        if let Kind::Alias(target) = self.nodes[id].kind { target } else { id }
    }

    pub(super) fn scalar(&self, id: usize) -> Option<&str> {
        if let Kind::Scalar(value, _) = &self.nodes[self.resolve(id)].kind {
            Some(value)
        } else {
            None
        }
    }

    pub(super) fn items(&self, id: usize) -> impl Iterator<Item = usize> {
        let children = self.nodes[self.resolve(id)].children.iter().copied();
        children.filter(|&item| !self.nodes[item].is_left_out)
    }

    pub(super) fn pairs(&self, id: usize) -> impl Iterator<Item = (usize, usize)> {
        let (pairs, _) = self.nodes[self.resolve(id)].children.as_chunks();
        let kept = pairs.iter().filter(|pair| pair.iter().all(|&it| !self.nodes[it].is_left_out));
        kept.map(|&[key, value]| (key, value))
    }

    /// All of a node, in bytes. The parser counts characters.
    pub(super) fn extent(&self, id: usize) -> Range<usize> {
        let offset = |marker: Marker| {
            let line = *self.line_starts.get(marker.line().checked_sub(1)?)?;
            Some(line + self.text[line..].char_indices().nth(marker.col())?.0)
        };
        let Span { start, end, .. } = self.nodes[id].span;
        let [start, end] = [start, end].map(|it| offset(it).unwrap_or(self.text.len()));
        start..end.max(start)
    }

    /// The first line of a node. An empty value is shown by what comes before it, such as its key.
    pub(super) fn outline(&self, id: usize) -> Range<usize> {
        let is_empty =
            matches!(&self.nodes[id].kind, Kind::Scalar(it, ScalarStyle::Plain) if it.is_empty());
        let follows_key = self.nodes[id]
            .parent
            .is_some_and(|it| it + 1 < id && matches!(self.nodes[it].kind, Kind::Map));
        let extent = self.extent(if is_empty && follows_key { id - 1 } else { id });
        let line = self.text[extent.clone()].lines().next().unwrap_or_default();
        extent.start..extent.start + line.trim_end().len()
    }

    /// Folding and indentation change only white space, so the other characters are counted.
    fn part_of(&self, id: usize, part: Range<usize>) -> Option<Range<usize>> {
        let Kind::Scalar(value, style) = &self.nodes[id].kind else { return None };
        let count = |end| {
            let before = &value[..value.floor_char_boundary(end)];
            before.chars().filter(|it| !it.is_whitespace()).count()
        };
        let last = count(part.end).max(1) - 1;
        // An empty part, such as the end of an expression, is shown as the character before it.
        let first = count(part.start).min(last);
        let visible =
            || visible_characters(self.text, self.extent(id), *style).take(count(value.len()));
        Some(visible().nth(first)?.start..visible().nth(last)?.end)
    }
}

/// Where each character of a scalar's value is written, but for white space.
fn visible_characters(
    text: &str,
    extent: Range<usize>,
    style: ScalarStyle,
) -> impl Iterator<Item = Range<usize>> {
    let mut written = &text[extent.clone()];
    // An anchor, a tag and comments may come first.
    while written.starts_with(['&', '!', '#']) {
        let ends =
            if written.starts_with('#') { &['\n', '\r'][..] } else { &['\n', '\r', ' ', '\t'] };
        written = written[written.find(ends).unwrap_or(written.len())..].trim_start();
    }
    let start = extent.end - written.len();
    let mut at = match style {
        ScalarStyle::Plain => 0,
        ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted => 1,
        ScalarStyle::Literal | ScalarStyle::Folded => written.find(['\n', '\r']).unwrap_or(0),
    };
    let characters = std::iter::from_fn(move || {
        let rest = written.get(at..)?;
        let (length, is_space) = match (style, rest.chars().next()?) {
            (ScalarStyle::SingleQuoted, '\'') => (2, false),
            (ScalarStyle::DoubleQuoted, '\\') => escape(rest)?,
            (_, plain) => (plain.len_utf8(), plain.is_whitespace()),
        };
        at += length;
        Some((!is_space).then_some(start + at - length..start + at))
    });
    characters.flatten()
}

/// The length of the escape that `text` starts with, and whether it stands for white space.
fn escape(text: &str) -> Option<(usize, bool)> {
    let length = match text.chars().nth(1)? {
        'x' => 4,
        'u' => 6,
        'U' => 10,
        letter => return Some((2, letter.is_whitespace() || "tnvfrN_LP".contains(letter))),
    };
    let character = char::from_u32(u32::from_str_radix(text.get(2..length)?, 16).ok()?)?;
    Some((length, character.is_whitespace()))
}
