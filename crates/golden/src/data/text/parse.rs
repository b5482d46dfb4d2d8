//! Reads the objects of a golden.

use std::hash::Hash;
use std::sync::Arc;

use ifclint_model::words;
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;
use strum::VariantArray;

use super::parse_values::{nameplate, plain};
use crate::data::{Content, DataTopic, Fact, FactKind, FactValue, Inventory, Object, Pool};
use crate::parse::GoldenParser;
use crate::tokens::{Parsed, Tokens, quoted};
use crate::{Aspect, Aspects};

type Topics = Vec<Arc<DataTopic>>;

/// What an object can refer to.
struct Known<'t> {
    aspects: Aspects,
    pool: Pool,
    /// By their tags.
    shared: FxHashMap<&'t str, Arc<DataTopic>>,
    /// Sorted by their keys.
    common: Topics,
    /// Where each common fact is that stands directly under its aspect.
    direct: FxHashMap<SmolStr, (usize, usize)>,
}

impl Known<'_> {
    fn set_common(&mut self, common: Topics) {
        let direct = common.iter().enumerate().filter(|(_, topic)| topic.name.is_empty());
        let places = direct.flat_map(|(index, topic)| {
            topic.facts.iter().enumerate().map(move |(place, it)| (it.name.clone(), (index, place)))
        });
        (self.direct, self.common) = (places.collect(), common);
    }
}

impl<'t> GoldenParser<'t> {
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

    pub fn inventory(&mut self, aspects: Aspects) -> Parsed<Inventory> {
        let mut known = Known {
            aspects,
            pool: Pool::default(),
            shared: FxHashMap::default(),
            common: Vec::new(),
            direct: FxHashMap::default(),
        };
        while let Some(tag) = self.optional("shared", |tokens| tokens.take("a tag", Some))? {
            let topic = self.topic(&known)?.ok_or_else(|| self.unexpected("an aspect"))?;
            known.shared.insert(tag, topic);
        }
        let mut objects = Vec::new();
        loop {
            known.set_common(Vec::new());
            let count = self.optional("common", |tokens| {
                tokens.expect("to")?.take("a count", |word| word.parse::<usize>().ok())
            })?;
            let Some(count) = count else {
                let Some(object) = self.object(&known)? else {
                    return Ok(Inventory { aspects, objects, pool: known.pool.into() });
                };
                objects.push(object);
                continue;
            };
            known.set_common(self.topics(&known)?);
            for _ in 0..count {
                objects.push(
                    self.object(&known)?.ok_or_else(|| self.unexpected("one more \"object\""))?,
                );
            }
        }
    }

    fn object(&mut self, known: &Known) -> Parsed<Option<Object>> {
        let Some(nameplate) = self.optional("object", nameplate)? else { return Ok(None) };
        let lacking = self.repeated(|parser| parser.optional("without", topic_key))?;
        let lacking = FxHashSet::from_iter(lacking.iter().map(|(aspect, name)| (*aspect, &**name)));
        let mut common = known.common.clone();
        while let Some((name, tokens)) = self.short_line()? {
            let &(topic, place) = known.direct.get(&*name).ok_or_else(|| not_common(&name))?;
            let usual = &mut Arc::make_mut(&mut common[topic]).facts[place];
            *usual = self.fact_like(usual, tokens, &known.pool)?;
        }
        let mut topics = self.topics(known)?;
        topics.extend(common.into_iter().filter(|topic| !lacking.contains(&topic.key())));
        // Its own come first, and so are those that stay.
        topics.sort_by(|one, other| one.key().cmp(&other.key()));
        topics.dedup_by(|later, first| later.key() == first.key());
        Ok(Some(Object { nameplate, topics }))
    }

    /// Sorted by their keys.
    fn topics(&mut self, known: &Known) -> Parsed<Topics> {
        let mut topics = self.repeated(|parser| parser.topic(known))?;
        if let Some((aspect, name)) = first_repeated(topics.iter().map(|topic| topic.key())) {
            return Err(format!("this object has {} {} twice", aspect.name(), shown(name)));
        }
        topics.sort_by(|one, other| one.key().cmp(&other.key()));
        Ok(topics)
    }

    fn topic(&mut self, known: &Known) -> Parsed<Option<Arc<DataTopic>>> {
        let Some((aspect, mut tokens)) = self.line_starting(aspect) else { return Ok(None) };
        if !known.aspects.contains(aspect) {
            return Err(format!("the \"with\" line does not name {}", aspect.name()));
        }
        let name = topic_name(&mut tokens)?;
        let key = (aspect, &*name);
        if tokens.accept("as") {
            let shared = |tag| known.shared.get(tag).filter(|topic| topic.key() == key).cloned();
            let topic = tokens.take("the tag of such a \"shared\" block", shared)?;
            return tokens.end().map(|()| Some(topic));
        }
        let has_only_exceptions = tokens.accept("except");
        tokens.end()?;
        let facts = match known.common.binary_search_by_key(&key, |topic| topic.key()) {
            _ if !has_only_exceptions => self.repeated(|parser| parser.fact(&known.pool))?,
            Ok(place) => self.with_exceptions(&known.common[place].facts, &known.pool)?,
            Err(_) => return Err(not_common(&name)),
        };
        if let Some((_, name)) = first_repeated(facts.iter().map(|fact| fact.key())) {
            return Err(format!("{} is given twice", shown(name)));
        }
        Ok(Some(known.pool.topic(aspect, &name, facts)))
    }

    fn with_exceptions(&mut self, common: &[Arc<Fact>], pool: &Pool) -> Parsed<Vec<Arc<Fact>>> {
        let places = FxHashMap::from_iter(common.iter().map(|fact| fact.key()).zip(0_usize..));
        let mut facts = common.to_vec();
        loop {
            let fact = match self.short_line()? {
                Some((name, tokens)) => {
                    let place = [false, true]
                        .iter()
                        .find_map(|&is_detail| places.get(&(is_detail, &*name)));
                    self.fact_like(&common[*place.ok_or_else(|| not_common(&name))?], tokens, pool)?
                }
                None => match self.fact(pool)? {
                    Some(fact) => fact,
                    None => return Ok(facts),
                },
            };
            let place = *places.get(&fact.key()).ok_or_else(|| not_common(&fact.name))?;
            facts[place] = fact;
        }
    }

    /// One that starts with the name of a fact. Gives that and the rest.
    fn short_line(&mut self) -> Parsed<Option<(String, Tokens<'t>)>> {
        let Some(mut tokens) = self.line_if(|line| line.starts_with('"')) else { return Ok(None) };
        Ok(Some((tokens.text()?, tokens)))
    }

    /// With the kind, the name and the data types of the `usual` one.
    fn fact_like(&mut self, usual: &Fact, tokens: Tokens<'t>, pool: &Pool) -> Parsed<Arc<Fact>> {
        let mut values = self.values(usual.kind, tokens)?;
        for (value, usual) in values.iter_mut().zip(&usual.values) {
            value.data_type = usual.data_type.clone();
        }
        Ok(pool.fact(usual.kind, &usual.name, values))
    }

    fn fact(&mut self, pool: &Pool) -> Parsed<Option<Arc<Fact>>> {
        let kind = |word: &str| FactKind::VARIANTS.iter().copied().find(|it| it.keyword() == word);
        let Some((kind, mut tokens)) = self.line_starting(kind) else { return Ok(None) };
        Ok(Some(pool.fact(kind, &tokens.text()?, self.values(kind, tokens)?)))
    }

    fn values(&mut self, kind: FactKind, mut tokens: Tokens<'t>) -> Parsed<Vec<FactValue>> {
        let mut values = Vec::new();
        let mut has_more = kind.is_detail() || !tokens.peek().is_empty();
        while has_more {
            values.push(match kind {
                FactKind::Link => Content::Object(nameplate(&mut tokens)?.into()).into(),
                FactKind::Detail | FactKind::Echo => self.detail(&mut tokens, None, 0)?,
                _ => plain(&mut tokens, None)?,
            });
            has_more = !kind.is_detail() && tokens.accept("|");
        }
        tokens.end().map(|()| values)
    }
}

fn not_common(name: &str) -> String {
    format!("no \"common\" block has {}", shown(name))
}

fn aspect(word: &str) -> Option<Aspect> {
    Aspects::ALL.iter().find(|aspect| aspect.name() == word)
}

fn topic_key(tokens: &mut Tokens) -> Parsed<(Aspect, SmolStr)> {
    Ok((tokens.take("an aspect", aspect)?, topic_name(tokens)?))
}

fn topic_name(tokens: &mut Tokens) -> Parsed<SmolStr> {
    Ok(if matches!(tokens.peek(), "" | "except" | "as") {
        "".into()
    } else {
        tokens.text()?.into()
    })
}

fn first_repeated<K: Hash + Eq + Copy>(mut keys: impl Iterator<Item = K>) -> Option<K> {
    let mut seen = FxHashSet::default();
    keys.find(|&key| !seen.insert(key))
}

fn shown(name: &str) -> String {
    quoted(&words::clip(name))
}
