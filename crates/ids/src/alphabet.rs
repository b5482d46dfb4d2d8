//! Cuts Unicode down to the few characters that a pattern can tell apart.
//!
//! The engine copies a class for each time that it may repeat, and `\w` has hundreds of ranges, so
//! `\w{1,4000}` would take over 100 MB. But a pattern treats most characters alike. An [`Alphabet`]
//! has one stand-in for each such group, and both the pattern and the text are spelt with those.

use std::borrow::Cow;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

/// Real patterns have a handful, and each may split every group.
pub(super) const MAX_CLASSES: usize = 500;

#[derive(Debug)]
pub(super) struct Alphabet {
    /// Ascending ranges, each with its stand-in. Any other character stands for itself.
    groups: Vec<(ClassUnicodeRange, char)>,
}

impl Alphabet {
    /// The alphabet of a pattern, and the pattern in it. Nothing if it has too many classes.
    pub fn of(pattern: &Hir) -> Option<(Self, Hir)> {
        // Most texts are ASCII, and then need no new spelling.
        let (mut classes, mut kept) = (Vec::new(), vec![ClassUnicodeRange::new('\0', '\x7F')]);
        collect(pattern, &mut classes, &mut kept)?;
        let mut stand_ins = ClassUnicode::new(kept);
        let mut groups = vec![stand_ins.clone()];
        groups[0].negate();
        for class in classes {
            groups = groups.into_iter().flat_map(|group| split(group, class)).collect();
        }
        let ranges = groups.iter().flat_map(|group| {
            let first = group.iter().next().map(ClassUnicodeRange::start);
            group.iter().filter_map(move |&range| Some((range, first?)))
        });
        let mut groups = Vec::from_iter(ranges);
        groups.sort_unstable();
        let firsts = groups.iter().map(|&(_, first)| ClassUnicodeRange::new(first, first));
        stand_ins.union(&ClassUnicode::new(firsts));
        Some((Self { groups }, narrowed(pattern, &stand_ins)))
    }

    pub fn spell<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let stand_in = |character: char| {
            let next = self.groups.partition_point(|(range, _)| range.end() < character);
            let group = self.groups.get(next).filter(|(range, _)| range.start() <= character);
            group.map_or(character, |&(_, stand_in)| stand_in)
        };
        if text.is_ascii() { text.into() } else { text.chars().map(stand_in).collect() }
    }
}

/// Gathers each class once, and the characters that the pattern names outright.
fn collect<'p>(
    pattern: &'p Hir,
    classes: &mut Vec<&'p ClassUnicode>,
    named: &mut Vec<ClassUnicodeRange>,
) -> Option<()> {
    match pattern.kind() {
        HirKind::Literal(literal) => {
            let text = str::from_utf8(&literal.0).ok()?;
            named.extend(text.chars().map(|it| ClassUnicodeRange::new(it, it)));
        }
        HirKind::Class(Class::Unicode(class)) if !classes.contains(&class) => classes.push(class),
        other => other.subs().iter().try_for_each(|part| collect(part, classes, named))?,
    }
    (classes.len() <= MAX_CLASSES).then_some(())
}

/// What of a group is in the class, and what is not.
fn split(group: ClassUnicode, class: &ClassUnicode) -> impl Iterator<Item = ClassUnicode> {
    let (mut inside, mut outside) = (group.clone(), group);
    inside.intersect(class);
    outside.difference(class);
    [inside, outside].into_iter().filter(|part| !part.ranges().is_empty())
}

fn narrowed(pattern: &Hir, stand_ins: &ClassUnicode) -> Hir {
    let all = |parts: &[Hir]| parts.iter().map(|part| narrowed(part, stand_ins)).collect();
    match pattern.kind() {
        HirKind::Class(Class::Unicode(class)) => {
            let mut class = class.clone();
            class.intersect(stand_ins);
            Hir::class(Class::Unicode(class))
        }
        HirKind::Repetition(repetition) => {
            let sub = narrowed(&repetition.sub, stand_ins).into();
            Hir::repetition(Repetition { sub, ..*repetition })
        }
        HirKind::Concat(parts) => Hir::concat(all(parts)),
        HirKind::Alternation(parts) => Hir::alternation(all(parts)),
        _ => pattern.clone(),
    }
}
