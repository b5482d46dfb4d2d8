//! Reads the data of a golden.

use std::hash::Hash;
use std::sync::Arc;

use ifclint_model::words;
use rustc_hash::FxHashSet;

use super::{DataTopic, Fact, FactKind, FactValue, Nameplate, Object, Scalar};
use crate::parse::GoldenParser;
use crate::tokens::{Parsed, Tokens, quoted};
use crate::{Aspect, Aspects};

impl GoldenParser<'_> {
    /// The line that says which aspects the golden holds, if it holds any.
    pub fn aspects(&mut self) -> Parsed<Aspects> {
        let stated = self.optional("with", |tokens| {
            let mut aspects = Aspects::default();
            while aspects.is_empty() || !tokens.peek().is_empty() {
                let named = |word| Aspect::ALL.into_iter().find(|aspect| aspect.name() == word);
                aspects = aspects | tokens.take("an aspect", named)?.into();
            }
            Ok(aspects)
        })?;
        Ok(stated.unwrap_or_default())
    }

    pub fn object(&mut self, aspects: Aspects) -> Parsed<Option<Object>> {
        let Some(nameplate) = self.optional("object", nameplate)? else { return Ok(None) };
        let topics = self.repeated(|parser| parser.topic(aspects))?;
        if let Some((aspect, name)) = first_repeated(topics.iter().map(|it| (it.aspect, &it.name)))
        {
            return Err(format!("this object has {} {} twice", aspect.name(), shown(name)));
        }
        Ok(Some(Object { nameplate, topics }))
    }

    fn topic(&mut self, aspects: Aspects) -> Parsed<Option<Arc<DataTopic>>> {
        let keywords = Aspect::ALL.map(|aspect| (aspect.name(), aspect));
        let heading = self.any(&keywords, |aspect, tokens| {
            if !aspects.contains(aspect) {
                return Err(format!("the \"with\" line does not name {}", aspect.name()));
            }
            Ok((aspect, if tokens.peek().is_empty() { String::new() } else { tokens.text()? }))
        })?;
        let Some((aspect, name)) = heading else { return Ok(None) };
        let kinds = FactKind::ALL.map(|kind| (kind.keyword(), kind));
        let facts = self.repeated(|parser| parser.any(&kinds, fact))?;
        if let Some(name) = first_repeated(facts.iter().map(|fact| &fact.name)) {
            return Err(format!("{} is given twice", shown(name)));
        }
        Ok(Some(Arc::new(DataTopic { aspect, name, facts })))
    }
}

fn first_repeated<K: Hash + Eq + Copy>(mut keys: impl Iterator<Item = K>) -> Option<K> {
    let mut seen = FxHashSet::default();
    keys.find(|&key| !seen.insert(key))
}

fn shown(name: &str) -> String {
    quoted(&words::clip(name))
}

fn nameplate(tokens: &mut Tokens) -> Parsed<Nameplate> {
    let (name, entity, global_id) = (tokens.text()?, tokens.entity()?, tokens.text()?);
    Ok(Nameplate { entity, name, global_id })
}

fn fact(kind: FactKind, tokens: &mut Tokens) -> Parsed<Fact> {
    let mut fact = Fact { kind, name: tokens.text()?, values: Vec::new() };
    let mut has_more = !tokens.peek().is_empty();
    while has_more {
        fact.values.push(match kind {
            FactKind::Link => Scalar::Object(nameplate(tokens)?.into()).into(),
            _ => value(tokens)?,
        });
        has_more = tokens.accept("|");
    }
    Ok(fact)
}

fn value(tokens: &mut Tokens) -> Parsed<FactValue> {
    let data_type = tokens.entity().unwrap_or_default().into();
    let truths = [("true", Some(true)), ("false", Some(false)), ("unknown", None)];
    let scalar = if tokens.peek().starts_with('"') {
        Scalar::Text(tokens.text()?)
    } else if let Some((_, truth)) = truths.into_iter().find(|(word, _)| tokens.accept(word)) {
        Scalar::Truth(truth)
    } else {
        let finite = |word: &str| word.parse().ok().filter(|number: &f64| number.is_finite());
        let number = tokens.take("a value", finite)?;
        let is_unit = |word: &&str| *word != "|" && words::printable(word) == *word;
        let unit = tokens.take("a unit", |word| Some(word).filter(is_unit)).unwrap_or_default();
        Scalar::Number(number, unescaped(unit).into())
    };
    Ok(FactValue { data_type, scalar })
}

/// A unit has no quotes, but `°` is written `\u00b0` where only ASCII is safe.
fn unescaped(unit: &str) -> String {
    let read = unit.contains("\\u").then(|| serde_json::from_str::<String>(&format!("\"{unit}\"")));
    let is_word =
        |read: &String| !read.contains(char::is_whitespace) && words::printable(read) == *read;
    read.and_then(Result::ok).filter(is_word).unwrap_or_else(|| unit.into())
}
