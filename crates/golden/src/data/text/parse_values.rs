//! Reads what `values` writes.

use glam::{DAffine3, DVec3};
use ifclint_model::words;

use super::values::{LIST, RECORD, SET};
use crate::data::{Content, FactValue, Nameplate};
use crate::parse::{GoldenParser, short_fingerprint};
use crate::tokens::{Parsed, Tokens, quoted};

/// Well above what is ever written.
const MAX_DEPTH: usize = 64;

impl<'t> GoldenParser<'t> {
    /// Takes further lines too, if the value has several.
    /// `closing` is the bracket that may follow it.
    pub(super) fn detail(
        &mut self,
        tokens: &mut Tokens<'t>,
        closing: Option<&str>,
        depth: usize,
    ) -> Parsed<FactValue> {
        if depth > MAX_DEPTH {
            return Err(format!("values are nested more than {MAX_DEPTH} deep"));
        }
        let mut ahead = *tokens;
        if let Ok(target) = nameplate(&mut ahead) {
            *tokens = ahead;
            return Ok(Content::Object(target.into()).into());
        }
        let entity = tokens.entity().unwrap_or_default();
        let member = |parser: &mut Self, tokens: &mut Tokens<'t>, closing: Option<&str>| {
            parser.detail(tokens, closing, depth + 1)
        };
        let content = if !entity.is_empty() && tokens.accept(RECORD[0]) {
            let fields = self.members(tokens, RECORD[1], |parser, tokens, closing| {
                let is_name = |word: &&str| word.bytes().all(|byte| byte.is_ascii_alphanumeric());
                let name = tokens.take("an attribute", |word| Some(word).filter(is_name))?;
                Ok((name.into(), member(parser, tokens, closing)?))
            })?;
            return Ok(FactValue::record(&entity, fields));
        } else if tokens.accept(LIST[0]) {
            Content::List(self.members(tokens, LIST[1], member)?.into())
        } else if tokens.accept(SET[0]) {
            Content::Set(self.members(tokens, SET[1], member)?.into())
        } else if tokens.accept("at") {
            Content::Point(vector(tokens)? / 1e3)
        } else if tokens.accept("towards") {
            Content::Direction(vector(tokens)?)
        } else if tokens.accept("frame") {
            Content::Frame(frame(tokens)?.into())
        } else if tokens.accept("digest") {
            Content::Digest(short_fingerprint(tokens)?.into())
        } else {
            plain(tokens, closing)?.content
        };
        Ok(FactValue { data_type: entity.into(), content })
    }

    /// After the opening bracket: the rest of its line, or if that is empty, a line for each.
    fn members<T>(
        &mut self,
        tokens: &mut Tokens<'t>,
        closing: &str,
        read: impl Fn(&mut Self, &mut Tokens<'t>, Option<&str>) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut members = Vec::new();
        if tokens.peek().is_empty() {
            while self.optional(closing, |_| Ok(()))?.is_none() {
                let mut line =
                    self.line_if(|_| true).ok_or_else(|| self.unexpected(&quoted(closing)))?;
                members.push(read(self, &mut line, None)?);
                line.end()?;
            }
            return Ok(members);
        }
        while !tokens.accept(closing) {
            if !members.is_empty() {
                tokens.expect("|")?;
            }
            members.push(read(self, tokens, Some(closing))?);
        }
        Ok(members)
    }
}

pub(super) fn nameplate(tokens: &mut Tokens) -> Parsed<Nameplate> {
    let (name, entity, global_id) = (tokens.text()?, tokens.entity()?, tokens.text()?);
    Ok(Nameplate { entity: entity.into(), name: name.into(), global_id: global_id.into() })
}

/// A text, a truth value or a number. `closing` is the bracket that may follow it.
pub(super) fn plain(tokens: &mut Tokens, closing: Option<&str>) -> Parsed<FactValue> {
    let data_type = tokens.entity().unwrap_or_default().into();
    let truths = [("true", Some(true)), ("false", Some(false)), ("unknown", None)];
    let content = if tokens.peek().starts_with('"') {
        Content::Text(tokens.text()?.into())
    } else if let Some((_, truth)) = truths.into_iter().find(|(word, _)| tokens.accept(word)) {
        Content::Truth(truth)
    } else {
        let finite = |word: &str| word.parse().ok().filter(|number: &f64| number.is_finite());
        let number = tokens.take("a value", finite)?;
        let is_unit =
            |word: &&str| *word != "|" && Some(*word) != closing && words::printable(word) == *word;
        let unit = tokens.take("a unit", |word| Some(word).filter(is_unit)).unwrap_or_default();
        Content::Number(number, unescaped(unit).into())
    };
    Ok(FactValue { data_type, content })
}

/// A unit has no quotes, but `°` is written `\u00b0` where only ASCII is safe.
fn unescaped(unit: &str) -> String {
    let read = unit.contains("\\u").then(|| serde_json::from_str::<String>(&format!("\"{unit}\"")));
    let is_word =
        |read: &String| !read.contains(char::is_whitespace) && words::printable(read) == *read;
    read.and_then(Result::ok).filter(is_word).unwrap_or_else(|| unit.into())
}

/// Its z may be left out.
fn vector(tokens: &mut Tokens) -> Parsed<DVec3> {
    let [x, y] = tokens.numbers()?;
    Ok(DVec3::new(x, y, tokens.number().unwrap_or(0.0)))
}

fn frame(tokens: &mut Tokens) -> Parsed<DAffine3> {
    let origin = vector(tokens)? / 1e3;
    let mut axis = |name, expected| if tokens.accept(name) { vector(tokens) } else { Ok(expected) };
    let (x, z) = (axis("x", DVec3::X)?, axis("z", DVec3::Z)?);
    Ok(DAffine3::from_cols(x, axis("y", z.cross(x))?, z, origin))
}
