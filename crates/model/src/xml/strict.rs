//! Holds a text to every rule of XML and of its namespaces.
//!
//! The cursor goes on past what is broken, and so looks only at what it needs. This second reading
//! looks at the rest: names, declarations, prefixes, and what stands in the parts that are skipped.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use xmlparser::{ElementEnd, StrSpan, Token, Tokenizer, XmlCharExt};

use super::cursor::MAX_MALFORMATIONS;
use super::fault::{FaultKind, Malformation, XmlFlaw};

const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

/// The first use of each prefix that is not declared, and the first other malformation.
pub(super) fn flaws(text: &str) -> Vec<XmlFlaw<'_>> {
    let mut names = Names::default();
    names.namespaces.insert("xml", vec![XML_NAMESPACE]);
    let culprit = first_culprit(text, &mut names);
    let undeclared = names.undeclared.into_iter().map(|it| (Malformation::UndeclaredPrefix, it));
    let other = culprit.map(|part| (Malformation::Other, part.trim_ascii_end()));
    let all = undeclared.take(MAX_MALFORMATIONS).chain(other);
    all.map(|(malformation, part)| (FaultKind::Malformed(malformation), part)).collect()
}

fn first_culprit<'t>(text: &'t str, names: &mut Names<'t>) -> Option<&'t str> {
    let mut read = 0;
    for token in Tokenizer::from(text) {
        let Ok(token) = token else {
            return text.get(read..)?.trim_ascii_start().split_inclusive(['>', '\n']).next();
        };
        let culprit = match token {
            Token::ElementStart { prefix, .. } => {
                names.start(prefix.as_str());
                None
            }
            Token::Attribute { prefix, local, value, span } => {
                let is_allowed = names.attribute(prefix.as_str(), local.as_str(), value.as_str());
                bad_reference(value).or((!is_allowed).then_some(span.as_str()))
            }
            Token::ElementEnd { end, .. } => names.end(end),
            Token::Text { text } => bad_reference(text),
            Token::ProcessingInstruction { target, span, .. } => {
                let rest = text.get(target.end()..).unwrap_or_default();
                let is_name = !target.eq_ignore_ascii_case("xml") && !target.contains(':');
                let is_apart = rest.starts_with("?>") || rest.starts_with(|it: char| it <= ' ');
                (!is_name || !is_apart).then_some(span.as_str())
            }
            _ => None,
        };
        if culprit.is_some() {
            return culprit;
        }
        read = token.span().end();
    }
    None
}

/// The first `&` that starts no reference to a character or to one of XML's own entities.
fn bad_reference(text: StrSpan<'_>) -> Option<&str> {
    let text = text.as_str();
    let mut references = memchr::memchr_iter(b'&', text.as_bytes())
        .filter_map(|at| text[at..].split_inclusive([';', ' ']).next());
    references.find(|reference| {
        !quick_xml::escape::unescape(reference)
            .is_ok_and(|it| it.chars().all(|it| it.is_xml_char()))
    })
}

/// The prefixes that are in force, and those that the tag being read uses.
#[derive(Default)]
struct Names<'t> {
    /// For each prefix, what it stands for, the innermost last.
    namespaces: FxHashMap<&'t str, Vec<&'t str>>,
    /// The prefixes that open elements declare, each with that element's depth.
    declared: Vec<(usize, &'t str)>,
    depth: usize,
    /// Prefixes and local names. That of the element itself has no local name.
    used: Vec<(&'t str, &'t str)>,
    undeclared: IndexSet<&'t str>,
}

impl<'t> Names<'t> {
    fn start(&mut self, prefix: &'t str) {
        self.depth += 1;
        self.used.extend((!prefix.is_empty()).then_some((prefix, "")));
    }

    /// Whether XML allows it.
    fn attribute(&mut self, prefix: &'t str, local: &'t str, value: &'t str) -> bool {
        match (prefix, local) {
            ("", "xmlns") => ![XML_NAMESPACE, XMLNS_NAMESPACE].contains(&value),
            ("", _) => true,
            ("xmlns", _) => {
                self.namespaces.entry(local).or_default().push(value);
                self.declared.push((self.depth, local));
                (local == "xml") == (value == XML_NAMESPACE)
                    && local != "xmlns"
                    && !["", XMLNS_NAMESPACE].contains(&value)
            }
            _ => {
                self.used.push((prefix, local));
                true
            }
        }
    }

    /// Gives an attribute that the tag has twice, under two prefixes for one namespace.
    fn end(&mut self, end: ElementEnd) -> Option<&'t str> {
        let (mut seen, mut repeated) = (FxHashSet::default(), None);
        let has_several = self.used.len() > 1;
        for (prefix, local) in self.used.drain(..) {
            match self.namespaces.get(prefix).and_then(|all| all.last()) {
                None => _ = self.undeclared.insert(prefix),
                Some(&namespace) if has_several && !seen.insert((namespace, local)) => {
                    repeated = Some(local);
                }
                Some(_) => {}
            }
        }
        if end != ElementEnd::Open {
            while let Some((_, prefix)) = self.declared.pop_if(|(depth, _)| *depth == self.depth) {
                self.namespaces.entry(prefix).or_default().pop();
            }
            self.depth = self.depth.saturating_sub(1);
        }
        repeated
    }
}
