//! Reads the objects of a golden.

use std::hash::Hash;
use std::sync::Arc;

use ifclint_model::words;
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;
use strum::VariantArray;

use super::parse_values::nameplate;
use crate::data::{Content, DataTopic, Fact, FactKind, Object};
use crate::parse::GoldenParser;
use crate::tokens::{Parsed, Tokens, quoted};
use crate::{Aspect, Aspects};

type Topics = Vec<Arc<DataTopic>>;

impl GoldenParser<'_> {
    /// The line that says which aspects the golden holds, if it holds any.
    pub fn aspects(&mut self) -> Parsed<Aspects> {
        let stated = self.optional("with", |tokens| {
            let mut aspects = Aspects::NONE;
            while aspects.is_empty() || !tokens.peek().is_empty() {
                aspects = aspects | tokens.take("an aspect", aspect)?.into();
            }
            Ok(aspects)
        })?;
        Ok(stated.unwrap_or_default())
    }

    pub fn objects(&mut self, aspects: Aspects) -> Parsed<Vec<Object>> {
        let mut objects = Vec::new();
        loop {
            let count = self.optional("common", |tokens| {
                tokens.expect("to")?.take("a count", |word| word.parse::<usize>().ok())
            })?;
            let Some(count) = count else {
                let Some(object) = self.object(aspects, &[])? else { return Ok(objects) };
                objects.push(object);
                continue;
            };
            let common = self.topics(aspects, &[])?;
            for _ in 0..count {
                let object = self.object(aspects, &common)?;
                objects.push(object.ok_or_else(|| self.unexpected("one more \"object\""))?);
            }
        }
    }

    fn object(&mut self, aspects: Aspects, common: &[Arc<DataTopic>]) -> Parsed<Option<Object>> {
        let Some(nameplate) = self.optional("object", nameplate)? else { return Ok(None) };
        let lacking = self.repeated(|parser| parser.optional("without", topic_key))?;
        let lacking = FxHashSet::from_iter(lacking.iter().map(|(aspect, name)| (*aspect, &**name)));
        let mut topics = self.topics(aspects, common)?;
        topics.extend(common.iter().filter(|topic| !lacking.contains(&topic.key())).cloned());
        // Its own come first, and so are those that stay.
        topics.sort_by(|one, other| one.key().cmp(&other.key()));
        topics.dedup_by(|later, first| later.key() == first.key());
        Ok(Some(Object { nameplate, topics }))
    }

    /// Sorted by their keys.
    fn topics(&mut self, aspects: Aspects, common: &[Arc<DataTopic>]) -> Parsed<Topics> {
        let mut topics = self.repeated(|parser| parser.topic(aspects, common))?;
        if let Some((aspect, name)) = first_repeated(topics.iter().map(|topic| topic.key())) {
            return Err(format!("this object has {} {} twice", aspect.name(), shown(name)));
        }
        topics.sort_by(|one, other| one.key().cmp(&other.key()));
        Ok(topics)
    }

    fn topic(
        &mut self,
        aspects: Aspects,
        common: &[Arc<DataTopic>],
    ) -> Parsed<Option<Arc<DataTopic>>> {
        let Some((aspect, mut tokens)) = self.line_starting(aspect) else { return Ok(None) };
        if !aspects.contains(aspect) {
            return Err(format!("the \"with\" line does not name {}", aspect.name()));
        }
        let (name, has_only_exceptions) = (topic_name(&mut tokens)?, tokens.accept("except"));
        tokens.end()?;
        let mut facts = self.repeated(Self::fact)?;
        if let Some((_, name)) = first_repeated(facts.iter().map(Fact::key)) {
            return Err(format!("{} is given twice", shown(name)));
        }
        if has_only_exceptions {
            let place = common.binary_search_by_key(&(aspect, &*name), |topic| topic.key());
            let place = place.map_err(|_| "no \"common\" block has what this excepts from")?;
            facts = with_exceptions(&common[place].facts, &facts)?;
        }
        Ok(Some(Arc::new(DataTopic { aspect, name, facts: facts.into() })))
    }

    fn fact(&mut self) -> Parsed<Option<Fact>> {
        let kind = |word: &str| FactKind::VARIANTS.iter().copied().find(|it| it.keyword() == word);
        let Some((kind, mut tokens)) = self.line_starting(kind) else { return Ok(None) };
        let (name, mut values) = (tokens.text()?.into(), Vec::new());
        let mut has_more = kind.is_detail() || !tokens.peek().is_empty();
        while has_more {
            values.push(match kind {
                FactKind::Link => Content::Object(nameplate(&mut tokens)?.into()).into(),
                FactKind::Detail | FactKind::Echo => self.detail(&mut tokens, 0)?,
                _ => super::parse_values::plain(&mut tokens, None)?,
            });
            has_more = !kind.is_detail() && tokens.accept("|");
        }
        tokens.end().map(|()| Some(Fact { kind, name, values: values.into() }))
    }
}

fn aspect(word: &str) -> Option<Aspect> {
    Aspects::ALL.iter().find(|aspect| aspect.name() == word)
}

fn topic_key(tokens: &mut Tokens) -> Parsed<(Aspect, SmolStr)> {
    Ok((tokens.take("an aspect", aspect)?, topic_name(tokens)?))
}

fn topic_name(tokens: &mut Tokens) -> Parsed<SmolStr> {
    Ok(if matches!(tokens.peek(), "" | "except") { "".into() } else { tokens.text()?.into() })
}

fn with_exceptions(common: &[Fact], exceptions: &[Fact]) -> Parsed<Vec<Fact>> {
    let mut left = FxHashMap::from_iter(exceptions.iter().map(|fact| (fact.key(), fact)));
    let facts = common.iter().map(|usual| left.remove(&usual.key()).unwrap_or(usual).clone());
    let facts = facts.collect();
    match left.into_keys().min() {
        Some((_, name)) => Err(format!("the \"common\" block lacks {}", shown(name))),
        None => Ok(facts),
    }
}

fn first_repeated<K: Hash + Eq + Copy>(mut keys: impl Iterator<Item = K>) -> Option<K> {
    let mut seen = FxHashSet::default();
    keys.find(|&key| !seen.insert(key))
}

fn shown(name: &str) -> String {
    quoted(&words::clip(name))
}
